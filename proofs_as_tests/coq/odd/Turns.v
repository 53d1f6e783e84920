(** Steps 1 to 4 of Theorem D. A0 is the triangles of a part K, and z a vertex outside that spans
    an edge of K. Turns move the hole, at first z, around W = K + z; C is the set of all holes. *)
From mathcomp Require Import all_ssreflect.
From Trikernel Require Import Lemmas graphs.Basics graphs.Optima packing.Sizes.
From Trikernel Require Import packing.Largest ledger.Packed ledger.Components.
Set Implicit Arguments.
Unset Strict Implicit.

Section Turns.
Variables (T : finType) (G : graph T) (A0 : {set {set T}}) (z : T).
Implicit Types (a b c o u v y : T) (e t : {set T}) (A : {set {set T}}) (Q : pred {set T}).
Local Notation K := (cover A0).
Local Notation W := (z |: K).

Definition near t := 1 < #|t :&: K|.

(** A packs W but for the hole c, in one piece, with as many triangles as A0. *)
Definition fills A c := [/\ packing G A, #|A| = #|A0|, c \in W, cover A \subset W :\ c &
  {in cover A, forall u, W :\ c \subset component A u}].

(** All that is needed of a packing that cannot be bettered: no more near triangles fit, and if as
    many leave W in at most two pieces, then one piece is a single vertex. *)
Record stuck : Prop := {
  stuck_fills : fills A0 z;
  stuck_spanner : exists2 e, spans G z e & e \subset K;
  stuck_full : forall A, packing G A -> {in A, forall t, near t} -> #|A| <= #|A0|;
  stuck_pieces : forall A u o, packing G A -> #|A| = #|A0| -> cover A \subset W ->
    W \subset component A u :|: component A o -> u \in cover A -> o \notin cover A }.
Hypothesis stuckA0 : stuck.

Lemma near_within t : triangle G t -> t \subset W -> near t.
Proof.
move=> tG tW; apply: (@leq_trans #|t :\ z|).
  by move: (cardsD1 z t); rewrite (card_triangle tG); case: (z \in t) => /=; sizes.
by apply: subset_leq_card; rewrite subsetI subD1set subDset.
Qed.

Lemma fills_within A c t : fills A c -> t \in A -> t \subset W /\ c \notin t.
Proof.
by case=> _ _ _ sub _ /(bigcup_sup _ (F := id))/subset_trans/(_ sub)/subsetD1P.
Qed.

Lemma hole_side A c e t e' : fills A c -> spans G c e -> t \in A ->
  e' \in sides t -> e' \in sides (c |: e) -> e' = e.
Proof. by move=> fA ce; apply: loose_side ce _ => u t' _ /(fills_within fA)[]. Qed.

Lemma hole_spans_packed A c e : fills A c -> spans G c e -> near (c |: e) ->
  exists2 o, spans G o e & o |: e \in A.
Proof.
move=> fA ce close; have [pA size _ _ _] := fA.
have [apart|/meetP[e' e'ce /edges_ofP[t tA e't]]] := boolP [disjoint sides (c |: e) & edges_of A].
  have [/(stuck_full stuckA0) few more] := packingU1 pA (spans_triangle ce) apart.
  suff /few : {in (c |: e) |: A, forall t, near t} by rewrite more size ltnn.
  by move=> t /setU1P[-> //|tA]; apply: near_within (packing_triangle pA tA) (fills_within fA tA).1.
have et : e \in sides t by rewrite -(hole_side fA ce tA e't e'ce).
by have [o oe def_t] := side_spanned (packing_triangle pA tA) et; exists o; rewrite -?def_t.
Qed.

Definition turned A c o e := (c |: e) |: A :\ (o |: e).

Lemma turned_fills A c o e : fills A c -> spans G c e -> spans G o e -> o |: e \in A ->
  fills (turned A c o e) o.
Proof.
move=> fA ce oe tA; have [pA size cW _ joined] := fA; set B := turned _ _ _ _.
have [|pB] := packingU1 (packingS (subD1set A (o |: e)) pA) (spans_triangle ce).
  apply/disjointP => e' e'ce /edges_ofP[t /setD1P[/eqP other t'A] e't].
  apply/other/(packing_unique pA t'A tA e't).
  by rewrite (hole_side fA ce t'A e't e'ce) (spans_side oe).
rewrite -/(turned _ _ _ _) -/B => sizeB.
have {}sizeB : #|B| = #|A0| by rewrite sizeB -size (cardsD1 (o |: e) A) tA.
have [u ue] := side_has_end (spans_side ce).
have new : c |: e \in B by apply: setU11.
have := (fills_within fA tA).1; rewrite subUset sub1set => /andP[oW eW].
have BW : cover B \subset W.
  apply/bigcupsP => t /setU1P[->|/setD1P[_ /(fills_within fA)[]] //].
  by rewrite subUset sub1set cW.
have /subsetP with_u := component_triangle new (setU1r c ue) component_self.
have two : W \subset component B u :|: component B o.
  apply/subsetP => w wW; have [->|wc] := eqVneq w c; first by rewrite inE with_u ?setU11.
  have /subsetP/(_ w) := joined o (in_cover tA (setU11 o e)).
  rewrite in_setD1 wc => /(_ wW); apply/subsetP/component_least.
    by rewrite inE component_self orbT.
  move=> a b near_a /packedP[t t'A [ab a_t bt]]; have [def_t|other] := eqVneq t (o |: e).
    move: bt; rewrite def_t in_setU1 in_setU => /predU1P[->|be].
      by rewrite component_self orbT.
    by rewrite with_u ?setU1r.
  have ab' : packed B a b by apply/packedP; exists t; rewrite // !inE other t'A orbT.
  by case/setUP: near_a => /component_step/(_ ab') near_b; apply/setUP; [left | right].
have oB := stuck_pieces stuckA0 pB sizeB BW two (in_cover new (setU1r c ue)).
have rest : W :\ o \subset component B u.
  rewrite subDset (setUC [set o]) (subset_trans two) // setUS // component_least ?set11 //.
  by move=> _ b /set1P-> /packed_cover; rewrite (negbTE oB).
have BWo : cover B \subset W :\ o by apply/subsetD1P.
by split=> // v /(subsetP BWo)/(subsetP rest)/component_eq->.
Qed.

Definition turn (s s' : {set {set T}} * T) :=
  [exists e, [&& spans G s.2 e, spans G s'.2 e, s'.2 |: e \in s.1 & s'.1 == turned s.1 s.2 s'.2 e]].
Definition state A c := connect turn (A0, z) (A, c).
Definition holes := [set c | [exists A, state A c]].
Local Notation C := holes.

Lemma holesP c : reflect (exists A, state A c) (c \in C).
Proof. by rewrite inE; apply: existsP. Qed.

Lemma state_hole A c : state A c -> c \in C.
Proof. by move=> sA; apply/holesP; exists A. Qed.

Lemma state0 : state A0 z.
Proof. exact: connect0. Qed.

Lemma state_turned A c o e : state A c -> spans G c e -> spans G o e -> o |: e \in A ->
  state (turned A c o e) o.
Proof.
move=> sA ce oe tA; apply: connect_trans sA (connect1 _).
by apply/existsP; exists e; apply/and4P.
Qed.

Lemma state_ind (R : {set {set T}} -> T -> Prop) : R A0 z ->
  (forall A c o e, state A c -> spans G c e -> spans G o e -> o |: e \in A ->
     R A c -> R (turned A c o e) o) ->
  forall A c, state A c -> R A c.
Proof.
move=> start step A c /connectP[p]; elim/last_ind: p A c => [A c _ [-> ->] //|p s IH B o].
rewrite rcons_path last_rcons => /andP[walk +] def_s; rewrite -def_s.
case def_last: (last _ p) => [A c] /existsP[e /and4P[/= ce oe tA /eqP->]].
by apply: step (IH A c walk (esym def_last)) => //; apply/connectP; exists p.
Qed.

Lemma state_fills A c : state A c -> fills A c.
Proof.
move: A c; apply: state_ind => [|A c o e _ ce oe tA fA]; first exact: stuck_fills.
exact: turned_fills.
Qed.

Lemma holes_within c : c \in C -> c \in W.
Proof. by case/holesP => A /state_fills[]. Qed.

Lemma state_triangle A c t : state A c -> t \in A -> triangle G t.
Proof. by case/state_fills => pA _ _ _ _; apply: packing_triangle. Qed.

(** Step 2: a near triangle that meets C lies inside W. *)
Lemma near_hole_within t c : triangle G t -> near t -> c \in t -> c \in C -> t \subset W.
Proof.
move=> tG close ct cC; have /holesP[A /state_fills fA] := cC.
have [|o _ /(fills_within fA)[+ _]] := hole_spans_packed fA (spans_opposite tG ct).
  by rewrite setD1K.
by rewrite -{2}(setD1K ct) !subUset !sub1set (holes_within cC) => /andP[].
Qed.

Lemma state_turn A c e : state A c -> spans G c e -> e \subset W ->
  exists o, [/\ spans G o e, o |: e \in A & state (turned A c o e) o].
Proof.
move=> sA ce eW; have [|o oe tA] := hole_spans_packed (state_fills sA) ce.
  by rewrite near_within ?(spans_triangle ce) // subUset sub1set (holes_within (state_hole sA)).
by exists o; split=> //; apply: state_turned.
Qed.

Definition tally Q A := #|[set t in A | Q t]|.

Lemma tally_turned Q A c o e : state A c -> o |: e \in A ->
  tally Q (turned A c o e) + Q (o |: e) = tally Q A + Q (c |: e).
Proof.
move=> /state_fills fA tA; rewrite /tally -!sum1dep_card !big_mkcondr /= (big_setD1 _ tA).
rewrite big_setU1 /=; first by rewrite addnC addnA addnAC.
by apply/negP => /setD1P[_ /(fills_within fA)[_]]; rewrite setU11.
Qed.

(** Step 5: what no turn changes is as frequent in every state. *)
Lemma tally_kept Q A c :
  (forall a b e, a \in C -> b \in C -> spans G a e -> spans G b e -> Q (a |: e) -> Q (b |: e)) ->
  state A c -> tally Q A = tally Q A0.
Proof.
move=> kept; move: A c; apply: state_ind => // A c o e sA ce oe tA <-.
have cC := state_hole sA; have oC := state_hole (state_turned sA ce oe tA).
apply: (@addIn (Q (o |: e))); rewrite tally_turned //; congr (_ + nat_of_bool _).
by apply/idP/idP; apply: kept.
Qed.

(** Step 3: each vertex of C but the hole is in exactly one triangle. *)
Lemma hole_degree A c y : state A c -> y \in C -> tally (fun t => y \in t) A + (y == c) = 1.
Proof.
pose degree A c := tally (fun t => y \in t) A + (y == c).
have same : forall A c, state A c -> degree A c = degree A0 z.
  apply: state_ind => // B a o e sB /andP[ae _] /andP[oe _] tB <-.
  have := tally_turned (fun t => y \in t) sB tB; rewrite /degree /= !in_setU1.
  have [ye|_] := boolP (y \in e); last by rewrite !orbF.
  by rewrite (negbTE (memPn ae y ye)) (negbTE (memPn oe y ye)) => /addIn->.
move=> sA /holesP[B sB]; rewrite -/(degree A c) same // -(same B y sB) /degree eqxx addn1.
congr _.+1; apply: eq_card0 => t; apply/negP => /setIdP[/(fills_within (state_fills sB))[_]].
exact/negP.
Qed.

Lemma hole_covered A c y : state A c -> y \in C -> y != c -> exists2 t, t \in A & y \in t.
Proof.
move=> sA /(hole_degree sA) + /negbTE yc; rewrite yc addn0 => one.
by have /card_gt0P[t /setIdP[]] := eq_leq (esym one); exists t.
Qed.

Lemma hole_private A c y t t' : state A c -> y \in C ->
  t \in A -> t' \in A -> y \in t -> y \in t' -> t = t'.
Proof.
move=> sA /(hole_degree sA)/eq_leq/(leq_trans (leq_addr _ _))/card_le1_eqP one tA t'A yt yt'.
by apply: one; apply/setIdP.
Qed.

Lemma first_turn : exists2 t, t \in A0 & ~~ [disjoint t & C].
Proof.
have [e ze eK] := stuck_spanner stuckA0.
have [o [_ tA /state_hole oC]] := state_turn state0 ze (subset_trans eK (subsetU1 z K)).
by exists (o |: e) => //; apply/meetP; exists o; rewrite ?setU11.
Qed.

(** Step 4: if a triangle lies in C, then W is a K4 of holes, and K is a cap. *)
Lemma four_holes t : triangle G t -> t \subset C -> W \subset C /\ #|W| <= 4.
Proof.
move=> tG /subsetP tC; have /card_gt0P[c ct] : 0 < #|t| by rewrite (card_triangle tG).
have /holesP[A sA] := tC c ct; have [_ _ _ _ joined] := state_fills sA.
have [|o [oe tA /state_hole oC]] := state_turn sA (spans_opposite tG ct).
  by apply/subsetP => a /setD1P[_ /tC/holes_within].
have t'C a : a \in o |: t :\ c -> a \in C by case/setU1P => [->|/setD1P[_ /tC]].
have sub : W \subset c |: (o |: t :\ c).
  rewrite -subDset (subset_trans (joined o (in_cover tA (setU11 _ _)))) //.
  apply: component_least (setU11 _ _) _ => a b a_t /packedP[t' t'A [_ a_t' bt']].
  by rewrite (hole_private sA (t'C a a_t) tA t'A).
split; first by apply/subsetP => a /(subsetP sub)/setU1P[->|/t'C //]; apply: tC.
by rewrite (leq_trans (subset_leq_card sub)) // cardsU1 (card_triangle (spans_triangle oe));
  case: (_ \notin _).
Qed.

Lemma triangle_of_holes t : simple G -> triangle G t -> t \subset C -> cap G K z.
Proof.
move=> simpleG tG /(four_holes tG)[/subsetP WC four].
have rest c : c \in W -> triangle G (W :\ c).
  move=> cW; have /holesP[A sA] := WC c cW; have fA := state_fills sA.
  have /card_gt0P[t' t'A] : 0 < #|A|.
    by have [_ -> _ _ _] := fA; have [t' ? _] := first_turn; apply/card_gt0P; exists t'.
  have t'G := state_triangle sA t'A; suff /eqP<- : t' == W :\ c by [].
  rewrite eqEcard (card_triangle t'G); have /subsetD1P-> := fills_within fA t'A.
  by rewrite (cardsD1 c) cW in four.
have zK : z \notin K by have [_ _ _ /subsetD1P[]] := stuck_fills stuckA0.
have KG : triangle G K by rewrite -(setU1K zK) rest ?setU11.
split=> // e v eK vK; have [u ue] := side_has_end eK; apply/idP/eqP => [ve|->].
  have close : near (v |: e).
    by rewrite /near -(card_side eK) subset_leq_card // subsetI subsetU1 side_sub.
  have uC := WC u (setU1r z (in_side eK ue)).
  have /subsetP/(_ v (setU11 v e)) := near_hole_within (spans_triangle ve) close (setU1r v ue) uC.
  by rewrite in_setU1 (negbTE vK) orbF => /eqP.
have [c /andP[ce _] def_K] := side_spanned KG eK.
have cK : c \in K by rewrite def_K setU11.
rewrite /spans (contra (in_side eK)) //= -(@setU1K _ c (z |: e)).
  by rewrite setUCA -def_K rest ?setU1r.
by rewrite in_setU1 negb_or ce (memPn zK).
Qed.
End Turns.
