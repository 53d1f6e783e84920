(** Steps 5 to 8 of Theorem D: the triangles of A0 that meet C are an odd crown, with the heads as H
    and the edges from a hub to one of its rims as each Xi. *)
From mathcomp Require Import all_ssreflect.
From Trikernel Require Import Lemmas graphs.Basics graphs.Optima packing.Sizes.
From Trikernel Require Import packing.Largest ledger.Packed odd.Claims odd.Sums odd.Turns.
Set Implicit Arguments.
Unset Strict Implicit.

Section Rims.
Variables (T : finType) (G : graph T) (A0 : {set {set T}}) (z : T).
Implicit Types (a b c d h o u x y : T) (R e t : {set T}) (A U : {set {set T}}).
Hypotheses (simpleG : simple G) (stuckA0 : stuck G A0 z).
Local Notation W := (z |: cover A0).
Local Notation C := (holes G A0 z).
Local Notation state := (state G A0 z).

Definition link h a b := [&& a \in C, b \in C & triangle G [set h; a; b]].
Definition rim h a := [set y | connect (link h) a y].
Definition on_rim h R t := (h \in t) && (t :\ h \subset R).

Lemma linkC h : symmetric (link h).
Proof. by move=> a b; rewrite /link andbCA set3C23. Qed.

Lemma rim_eq h a y : y \in rim h a -> rim h y = rim h a.
Proof.
by rewrite inE => ay; apply/setP => u; rewrite !inE (same_connect (sym_connect_sym (linkC h)) ay).
Qed.

Lemma rim_self h a : a \in rim h a.
Proof. by rewrite inE. Qed.

Lemma rim_link h a x y : x \in rim h a -> link h x y -> y \in rim h a.
Proof. by move=> /rim_eq <- xy; rewrite inE connect1. Qed.

Lemma rim_holes h a y : a \in C -> y \in rim h a -> y \in C.
Proof.
move=> aC; rewrite inE => /closed_connect-/(_ (mem C)) same.
by rewrite -[_ \in _]same // => u v /and3P[/= -> ->].
Qed.

Section Hub.
Variable h : T.
Hypotheses (hW : h \in W) (hC : h \notin C).

Lemma rim_turn A c u : state A c -> link h c u -> exists o,
  [/\ link h u o, [set h; u; o] \in A & state ([set h; u; c] |: A :\ [set h; u; o]) o].
Proof.
move=> sA /and3P[_ uC tG]; have [||o [oe]] := state_turn stuckA0 (e := [set h; u]) sA.
- by rewrite spans2 // -triangle3 // set3C12.
- by rewrite subUset !sub1set hW (holes_within stuckA0).
move: (spans_triangle oe); rewrite /turned !(setUC [set _] [set h; u]) => t'G tA sA'.
by exists o; rewrite /link uC (state_hole sA').
Qed.

(** y is the hole, or is matched in its rim. *)
Definition served A c y := y = c \/ exists2 w, link h y w & [set h; y; w] \in A.

(** Step 6. The two states turn by turns, and each turn of A takes over one more triangle of U0. *)
Lemma chase U0 d A c U x : state U0 d -> state A c -> state U x -> link h x c ->
  U0 \subset A :|: U -> exists2 A', state A' d & forall y, served A' d y -> served A c y.
Proof.
move=> sU0; have [n] := ubnP #|U0 :\: A|; elim: n A c U x => // n IH A c U x few sA sU xc shared.
have [<-|cd] := eqVneq c d; first by exists A.
have cC := state_hole sA; have [t tU0 ct] := hole_covered stuckA0 sU0 cC cd.
have tA : t \notin A by apply: contraL ct => /(fills_within (state_fills stuckA0 sA))[].
have tU : t \in U by have := subsetP shared t tU0; rewrite inE (negbTE tA).
have [x' [cx' t'U sU']] := rim_turn sU xc; have [c' [x'c' oldA sA']] := rim_turn sA cx'.
have def_t := hole_private stuckA0 sU cC tU t'U ct set32.
rewrite -def_t in sU'; rewrite (set3C23 h x' c) -def_t in sA'.
have kept t' : t' \in U0 -> t' \in A -> t' \in t |: A :\ [set h; x'; c'].
  move=> t'U0 t'A; apply/setU1r/setD1P; split=> //; apply: contraNneq tA => def_t'.
  by rewrite (hole_private stuckA0 sU0 (state_hole sU') tU0 t'U0) // ?def_t ?def_t' ?set32 ?set33.
have [||A' sA'' back] := IH _ _ _ _ _ sA' sU' x'c'.
- rewrite -ltnS (leq_trans _ few) // ltnS; apply/proper_card/properP; split.
    by apply/subsetP => t' /setDP[t'U0 out]; rewrite inE t'U0 (contra (kept t' t'U0)).
  by exists t; rewrite in_setD ?tA ?setU11.
- apply/subsetP => t' t'U0; apply/setUP; have [->|other] := eqVneq t' t.
    by left; apply: setU11.
  by case/setUP: (subsetP shared t' t'U0) => ?; [left; apply: kept | right; apply/setU1r/setD1P].
exists A' => // y /back[->|[w yw /setU1P[same|/setD1P[_ ?]]]]; last by right; exists w.
  by right; exists x'; rewrite 1?linkC // set3C23.
have := @set32 _ h y w; rewrite same def_t => /set3P[def_y|->|->]; last by right; exists c'.
  by case/andP: yw; rewrite def_y (negbTE hC).
by left.
Qed.

Lemma rim_served A c y : state A c -> y \in rim h c -> served A c y.
Proof.
move=> sA; rewrite inE => /connectP[p + ->]; elim: p A c sA => [|d p IH] A c sA /=; first by left.
case/andP => cd walk; have /and3P[_ /holesP[U sU] _] := cd; rewrite linkC in cd.
by have [A' sA'] := chase sU sA sU cd (subsetUr A U); apply; apply: IH.
Qed.

Lemma on_rim_kept a c o e : c \in C -> o \in C -> spans G c e -> spans G o e ->
  on_rim h (rim h a) (c |: e) -> a \in C -> on_rim h (rim h a) (o |: e).
Proof.
move=> cC oC ce oe /andP[/setU1P[def_h|he] /subsetP sub] aC; first by case/negP: hC; rewrite def_h.
have /cards1P[u def_u] : #|e :\ h| == 1.
  by move: (cardsD1 h e); rewrite he (card_side (spans_side ce)) => -[->].
have uR : u \in rim h a by apply/sub/(subsetP (setSD _ (subsetU1 c e))); rewrite def_u set11.
have def_t : o |: e = [set h; u; o] by rewrite -def_u setD1K // setUC.
rewrite /on_rim def_t set31 subDset -setUA setUS // subUset !sub1set uR (rim_link uR) //.
by rewrite /link (rim_holes aC uR) oC -def_t (spans_triangle oe).
Qed.

(** Step 7: the triangles on a rim match all its vertices but one. *)
Lemma rim_count a : a \in C -> #|rim h a|./2 <= tally (on_rim h (rim h a)) A0.
Proof.
move=> aC; have /holesP[A sA] := aC; rewrite -(tally_kept stuckA0 _ sA); last first.
  by move=> c o e cC oC ce oe /(on_rim_kept cC oC ce oe); apply.
suff : #|rim h a :\ a| <= tally (on_rim h (rim h a)) A * 2.
  by rewrite (cardsD1 a (rim h a)) rim_self; move: (tally _ _) => m; sizes.
rewrite -sum_nat_const (eq_bigr (fun t => #|t :\ h|)) => [|t /setIdP[tA /andP[ht _]]]; last first.
  by rewrite (card_side (opposite_side (state_triangle stuckA0 sA tA) ht)).
apply: card_le_sum => y /setD1P[/eqP ya yR]; have [//|[w yw tA]] := rim_served sA yR.
exists [set h; y; w]; last by rewrite in_setD1 set32 (memPn hC) // (rim_holes aC yR).
by rewrite inE tA /on_rim set31 subDset -setUA setUS // subUset !sub1set yR (rim_link yR).
Qed.
End Hub.

Definition crown_triangles := [set t in A0 | ~~ [disjoint t & C]].
Definition heads := [set e in span G C | e \subset W :\: C].
Definition rims := [set (h, rim h a) | h in W :\: C, a in C].
Definition spokes (r : T * {set T}) := [set [set r.1; y] | y in r.2].
Local Notation P := crown_triangles.

Lemma without_hole c e : c \in C -> (c |: e) :\: C = e :\: C.
Proof. by rewrite -sub1set -setD_eq0 setDUl => /eqP->; rewrite set0U. Qed.

Lemma head_packed e : e \in heads -> exists2 t, t \in P & t :\: C = e.
Proof.
case/setIdP => /spanP[c cC ce] /subsetDP[eW /setDidPl eC]; have /holesP[A sA] := cC.
have [o [_ _ sB]] := state_turn stuckA0 sA ce eW.
have /card_gt0P[t /setIdP[tA0 /eqP def_e]] : 0 < tally (fun t => t :\: C == e) A0.
  rewrite -(tally_kept stuckA0 _ sB) => [|a b e' aC bC _ _]; last by rewrite !without_hole.
  by apply/card_gt0P; exists (c |: e); rewrite inE setU11 without_hole // eC /=.
exists t; rewrite // inE tA0; apply/negP => /setDidPl; rewrite def_e => same.
have := card_side (spans_side ce).
by rewrite same (card_triangle (state_triangle stuckA0 (state0 G A0 z) tA0)).
Qed.

Lemma on_rim_shape h a t : h \notin C -> a \in C -> t \in A0 -> on_rim h (rim h a) t ->
  t :\: C = [set h] /\ exists2 y, y \in t :&: C & y \in rim h a.
Proof.
move=> hC aC /(state_triangle stuckA0 (state0 G A0 z)) tG /andP[ht /subsetP sub]; split.
  apply/setP => y; rewrite in_setD in_set1; have [->|yh] := eqVneq y h; first by rewrite hC.
  by apply/andP => -[/negP yC yt]; apply/yC/(rim_holes aC)/sub/setD1P.
have [y /[dup]/sub yR /setD1P[_ yt]] := side_has_end (opposite_side tG ht).
by exists y; rewrite // in_setI yt (rim_holes aC yR).
Qed.

Lemma crown_count : #|heads| + \sum_(r in rims) #|spokes r|./2 <= #|P|.
Proof.
rewrite -(cardsID [set t | #|t :\: C| == 2] P) leq_add //.
  apply: leq_trans (leq_imset_card (fun t => t :\: C) _); apply/subset_leq_card/subsetP => e eH.
  have [t tP def_e] := head_packed eH; apply/imsetP; exists t; rewrite // in_setI tP inE def_e.
  by case/setIdP: eH => /spanP[c _ /spans_side/card_side->].
apply: (@leq_trans (\sum_(r in rims) tally (on_rim r.1 r.2) A0)).
  apply: leq_sum => _ /imset2P[h a /setDP[hW hC] aC ->].
  exact: leq_trans (half_leq (leq_imset_card _ _)) (rim_count hW hC aC).
apply: sum_le_card => [_ /imset2P[h a /setDP[_ hC] aC ->]|].
  apply/subsetP => t /setIdP[tA0 /(on_rim_shape hC aC tA0)[one [y /setIP[yt yC] _]]].
  by rewrite !inE one cards1 tA0; apply/meetP; exists y.
move=> _ _ t /imset2P[h a /setDP[_ hC] aC ->] /imset2P[h' b /setDP[_ h'C] bC ->].
case/setIdP => tA0 /(on_rim_shape hC aC tA0)[one [y /setIP[yt yC] /rim_eq <-]] /setIdP[_ on_b].
have [+ _] := on_rim_shape h'C bC tA0 on_b; rewrite one => /set1_inj same; rewrite -same in on_b *.
by case/andP: on_b => _ /subsetP/(_ y) /= yR; rewrite (rim_eq (yR _)) // in_setD1 (memPn hC).
Qed.

Hypothesis no_cap : ~ exists t x, cap G t x.

Lemma rim_triangle h a b : h \in W -> a \in C -> b \in C -> triangle G [set h; a; b] ->
  exists2 r, r \in rims & 1 < #|sides [set h; a; b] :&: spokes r|.
Proof.
move=> hW aC bC tG; have hC : h \notin C.
  apply/negP => hC; apply: no_cap; exists (cover A0), z.
  by apply: (triangle_of_holes stuckA0 simpleG tG); rewrite !subUset !sub1set hC aC.
exists (h, rim h a); first by apply/imset2P; exists h a => //; apply/setDP.
have /andP[+ _] := tG; rewrite cards3 => /and3P[ha hb ab].
have bR : b \in rim h a by apply/(rim_link (rim_self h a))/and3P.
apply/card_gt1P; exists [set h; a], [set h; b].
rewrite !in_setI !pair_in_sides set31 set32 set33 ha hb eq_set2 (negbTE ab) (negbTE hb) andbF.
by split=> //; apply: (imset_f (fun y => [set h; y])); rewrite ?rim_self.
Qed.

Lemma crown_covers t : triangle G t -> ~~ [disjoint sides t & edges_of P] ->
  ~~ [disjoint sides t & heads] \/ exists2 r, r \in rims & 1 < #|sides t :&: spokes r|.
Proof.
move=> tG /meetP[e et /edges_ofP[t0 /setIdP[t0A /meetP[c ct0 cC]] et0]].
have eK : e \subset cover A0 by apply: subset_trans (side_sub et0) (bigcup_sup _ t0A).
have [tC|/meetP[a a_t aC]] := boolP [disjoint t & C].
  have eC := disjointWl (side_sub et) tC; left; apply/meetP; exists e => //.
  apply/setIdP; split; last by rewrite subsetD eC (subset_trans eK (subsetU1 _ _)).
  have [v ve def_t0] := side_spanned (state_triangle stuckA0 (state0 G A0 z) t0A) et0.
  by apply/spanP; exists v; move: ct0; rewrite // def_t0 in_setU1 (disjointFl eC cC) orbF => /eqP<-.
have close : near A0 t by rewrite /near -(card_side et) subset_leq_card // subsetI side_sub.
have := near_hole_within stuckA0 tG close a_t aC; have [x [y def_t]] := triangle_at tG a_t.
rewrite def_t in tG *; rewrite !subUset !sub1set => /andP[/andP[_ xW] yW].
have [xC|xC] := boolP (x \in C).
  by right; rewrite -(set3_rotate y a x) in tG *; apply: rim_triangle.
have [yC|yC] := boolP (y \in C); first by right; rewrite set3C12 in tG *; apply: rim_triangle.
left; rewrite (meets_sides _ tG); apply/or3P/Or33/setIdP.
split; last by rewrite subUset !sub1set !in_setD xC yC xW.
by apply/spanP; exists a; rewrite // spans2 // -triangle3.
Qed.

Theorem stuck_odd_crown : odd_crown G P heads [seq spokes r | r in rims].
Proof.
split; last by rewrite big_image; apply: crown_count.
- by have [+ _ _ _ _] := stuck_fills stuckA0; apply/packingS/subsetP => t /setIdP[].
- by have [t tA0 meets] := first_turn stuckA0; apply/set0Pn; exists t; apply/setIdP.
move=> t tG /(crown_covers tG)[|[r rR two]]; [by left | right].
by exists (spokes r); first apply: image_f.
Qed.
End Rims.
