(** Lemma 4. Merging v' back into v maps edges to edges and triangles to triangles, one to one. *)
From mathcomp Require Import all_ssreflect.
From Trikernel Require Import Statements graphs.Basics graphs.Optima.
Set Implicit Arguments.
Unset Strict Implicit.

(** A map of vertices that is one to one on edges and onto on triangles keeps both optima. *)
Section Folding.
Variables (T : finType) (G G' : graph T) (f : T -> T).
Implicit Types (e t : {set T}).
Local Notation F := (fun s : {set T} => f @: s).
Hypotheses (simpleG : simple G) (simpleG' : simple G').
Hypothesis f_adjacent : forall a b, adjacent G' a b -> adjacent G (f a) (f b).
Hypothesis f_edges : {in E G' &, injective F}.
Hypothesis f_onto : forall t, triangle G t -> exists2 t', triangle G' t' & t = f @: t'.

Lemma imset2 a b : f @: [set a; b] = [set f a; f b].
Proof. by rewrite imsetU !imset_set1. Qed.

Lemma imset3 a b c : f @: [set a; b; c] = [set f a; f b; f c].
Proof. by rewrite !imsetU !imset_set1. Qed.

Lemma fold_triangle t : triangle G' t -> triangle G (f @: t).
Proof.
move=> tG; have [a [b [c def_t]]] := triangle_corners tG.
by move: tG; rewrite def_t imset3 !triangle3 // => /and3P[*]; rewrite !f_adjacent.
Qed.

Lemma fold_sides t : triangle G' t -> sides (f @: t) = F @: sides t.
Proof.
move=> tG; have [a [b [c def_t]]] := triangle_corners tG; move: tG (fold_triangle tG).
rewrite def_t imset3 => /triangle_sides-> /triangle_sides->.
by rewrite -!imset2 [RHS]imsetU [in RHS](imsetU F) !(imset_set1 F).
Qed.

Lemma fold_side t e : triangle G' t -> e \in E G' -> (f @: e \in sides (f @: t)) = (e \in sides t).
Proof.
move=> tG eG; rewrite fold_sides //; apply/imsetP/idP => [[e' e't same]|et]; last by exists e.
by rewrite (f_edges eG (triangle_edge tG e't) same).
Qed.

Lemma fold_injective t t' : triangle G' t -> triangle G' t' -> f @: t = f @: t' -> t = t'.
Proof.
move=> tG t'G same; apply/eqP; rewrite eqEcard (card_triangle tG) (card_triangle t'G) andbT.
apply/subsetP => v vt; have [a [b def_t]] := triangle_at tG vt.
have side : [set v; a] \in sides t
  by move: tG; rewrite def_t => /triangle_sides->; rewrite !in_setU set11.
have eG := triangle_edge tG side.
by move: side; rewrite -fold_side // same fold_side // pair_in_sides => /and3P[].
Qed.

Lemma fold_packing (S : {set {set T}}) : {in S, forall t, triangle G' t} ->
  packing G (F @: S) = packing G' S /\ #|F @: S| = #|S|.
Proof.
move=> tri; split; last by apply: card_in_imset => t t' /tri tG /tri; apply: fold_injective.
apply/packingP/packingP => -[_ uniq]; split=> //.
- move=> t t' e tS t'S et et'; have eG := triangle_edge (tri t tS) et.
  apply: fold_injective; rewrite ?tri //.
  by apply: (uniq _ _ (f @: e)); rewrite ?fold_side ?tri ?(imset_f F).
- by move=> _ /imsetP[t /tri/fold_triangle ? ->].
move=> _ _ e0 /imsetP[t tS ->] /imsetP[t' t'S ->];
  rewrite {1}fold_sides ?tri // => /imsetP[e et ->].
by rewrite fold_side ?tri ?(triangle_edge (tri t tS)) // => /(uniq _ _ _ tS t'S et)->.
Qed.

Lemma fold_nu : nu G = nu G'.
Proof.
apply/eqP; rewrite eqn_leq; apply/andP; split; last first.
  have [S pS <-] := nu_attained G';
    have [same <-] := fold_packing (fun t => @packing_triangle _ _ _ t pS).
  by apply: nu_max; rewrite same.
have [S pS <-] := nu_attained G; pose S' := [set t | triangle G' t & f @: t \in S].
have def_S : S = F @: S'.
  apply/setP => t; apply/idP/imsetP => [tS|[t' /[!inE] /andP[_ ?] ->] //].
  by have [t' t'G def_t] := f_onto (packing_triangle pS tS); exists t'; rewrite // inE t'G -def_t.
have [t /[!inE] /andP[] //|same size] := @fold_packing S'.
by rewrite def_S size nu_max // -same -def_S.
Qed.

Lemma fold_tau : tau G = tau G'.
Proof.
apply/eqP; rewrite eqn_leq; apply/andP; split.
  have [H /coveringP[_ hit] <-] := tau_attained G'; apply: leq_trans (leq_imset_card F H).
  apply: tau_le_hitting => _ /f_onto[t tG ->]; have [e et eH] := hit t tG.
  by exists (f @: e); rewrite ?fold_sides ?(imset_f F).
have [H /coveringP[_ hit] <-] := tau_attained G; pose H' := [set e in E G' | f @: e \in H].
apply: (@leq_trans #|H'|).
  apply: tau_le_hitting => t tG; have [e0] := hit _ (fold_triangle tG).
  by rewrite fold_sides // => /imsetP[e et ->] eH; exists e; rewrite // inE (triangle_edge tG).
rewrite -(@card_in_imset _ _ F); last by move=> e e' /setIdP[eG _] /setIdP[e'G _]; apply: f_edges.
by apply/subset_leq_card/subsetP => _ /imsetP[e /setIdP[_ ?] ->].
Qed.

Lemma fold_optimum p : optimum p G = optimum p G'.
Proof. by case: p; [apply: fold_nu | apply: fold_tau]. Qed.
End Folding.

Section Split.
Variables (T : finType) (G : graph T) (v : T) (P : {set T}) (v' : T).
Hypotheses (simpleG : simple G) (splitsP : splits G v P) (new : v' \notin V G).
Local Notation G' := (split_off G v P v').

Lemma part_adjacent u : u \in P -> adjacent G v u.
Proof. by case: splitsP => _ /proper_sub/subsetP sub _ /sub; rewrite inE. Qed.

Lemma adjacent_old a b : adjacent G a b -> (a == v') = false /\ (b == v') = false.
Proof.
move=> ab; split; apply: contraNF new => /eqP<-; first exact: adjacent_vertex ab.
by rewrite adjacentC in ab; apply: adjacent_vertex ab.
Qed.

Lemma star_edge a b c :
  ([set a; b] \in [set [set c; u] | u in P]) = (a == c) && (b \in P) || (b == c) && (a \in P).
Proof.
apply/imsetP/idP => [[u uP /eqP]|/orP[]/andP[/eqP-> uP]]; last by exists a; rewrite // set2C.
  by rewrite eq_set2 => /orP[]/andP[/eqP-> /eqP->]; rewrite eqxx uP ?orbT.
by exists b.
Qed.

Lemma split_adjacent a b : adjacent G' a b =
  ~~ ((a == v) && (b \in P) || (b == v) && (a \in P)) && adjacent G a b ||
  ((a == v') && (b \in P) || (b == v') && (a \in P)).
Proof. by rewrite /adjacent /= in_setU in_setD !star_edge. Qed.

Lemma simple_split : simple G'.
Proof.
move=> e /setUP[/setDP[/simpleG[eV ->] _]|/imsetP[u /part_adjacent vu ->]].
  by rewrite (subset_trans eV (subsetUr _ _)).
rewrite cards2 eq_sym (adjacent_old vu).2 setUS // sub1set; rewrite adjacentC in vu.
exact: adjacent_vertex vu.
Qed.

Definition merge u := if u == v' then v else u.

Lemma merge_old a b : adjacent G a b -> merge a = a /\ merge b = b.
Proof. by rewrite /merge => /adjacent_old[-> ->]. Qed.

Lemma merge_kept e : e \in E G -> merge @: e = e.
Proof. by case/(edgeP simpleG) => a [b [/merge_old[ma mb] ->]]; rewrite imset2 ma mb. Qed.

Lemma merge_moved u : u \in P -> merge @: [set v'; u] = [set v; u].
Proof. by move=> /part_adjacent/merge_old[_ mu]; rewrite imset2 mu /merge eqxx. Qed.

Lemma merge_edge e : e \in E G' -> merge @: e \in E G.
Proof.
case/setUP => [/setDP[eG _]|/imsetP[u uP ->]]; first by rewrite merge_kept.
by rewrite merge_moved //; apply: part_adjacent.
Qed.

Lemma merge_injective : {in E G' &, injective (fun e : {set T} => merge @: e)}.
Proof.
move=> e e' /setUP[/setDP[eG stays]|/imsetP[u uP ->]] /setUP[/setDP[e'G stays']|/imsetP[x xP ->]].
- by rewrite !merge_kept.
- by rewrite merge_moved // merge_kept // => def_e; case/imsetP: stays; exists x.
- by rewrite merge_moved // merge_kept // => def_e; case/imsetP: stays'; exists u.
rewrite !merge_moved // => /eqP; rewrite eq_set2 (negbTE (adjacent_neq simpleG (part_adjacent xP))).
by rewrite eqxx orbF => /eqP->.
Qed.

(** A triangle stays, unless it has v and a vertex of P. Then both its edges at v move. *)
Lemma merge_onto t : triangle G t -> exists2 t', triangle G' t' & t = merge @: t'.
Proof.
move=> tG; have [moves|stays] := boolP [exists u in P, [set v; u] \in sides t].
  case/exists_inP: moves => u uP; rewrite pair_in_sides => /and3P[vu vt ut].
  have [x def_t] := triangle_on tG vt ut vu; rewrite {}def_t {t vt ut} in tG *.
  have xP : x \in P by case: splitsP => _ _ /(_ u x); apply.
  move: tG; rewrite triangle3 // => /and3P[_ /(adjacent_neq simpleG) vx ux].
  exists [set v'; u; x]; last by have [mu mx] := merge_old ux; rewrite imset3 mu mx /merge eqxx.
  rewrite (triangle3 simple_split) !split_adjacent eqxx uP xP ux !orbT /=.
  by rewrite ![_ == v]eq_sym (negbTE vu) (negbTE vx).
exists t.
  rewrite /triangle (card_triangle tG); apply/subsetP => e et.
  rewrite !inE (triangle_edge tG et) andbT; apply/orP; left.
  by apply: contra stays => /imsetP[u uP def_e]; apply/exists_inP; exists u; rewrite -?def_e.
rewrite -[LHS]imset_id; apply: eq_in_imset => u /(subsetP (triangle_vertices simpleG tG)) uV.
by rewrite /merge; case: eqP uV new => // -> ->.
Qed.

Theorem split_safe p : optimum p G = optimum p G'.
Proof.
apply: fold_optimum simpleG simple_split _ merge_injective merge_onto p.
by move=> a b /merge_edge; rewrite imset2.
Qed.
End Split.

(** The greedy search, from any edge vu, finds a split of v if there is one. *)
Lemma greedy_splits (T : finType) (G : graph T) v u P : simple G -> adjacent G v u ->
  splits G v P -> splits G v [set x | connect (fun a b => triangle G [set v; a; b]) u x].
Proof.
move=> simpleG vu [/set0Pn[a aP] /properP[/subsetP sub [b vb bP]] shut].
set joined := fun a b => triangle G _; split.
- by apply/set0Pn; exists u; rewrite inE connect0.
- have same_side x : connect joined u x -> (u \in P) = (x \in P).
    apply: closed_connect => y z yz; apply/idP/idP => /shut; apply=> //.
    by rewrite set3C23.
  apply/properP; split.
    apply/subsetP => x; rewrite inE => /(@closed_connect _ _ (neighbors G v)) <-; rewrite ?inE //.
    by move=> y z; rewrite /joined triangle3 // !inE => /and3P[-> ->].
  have [uP|uP] := boolP (u \in P).
    by exists b; rewrite // inE; apply: contra bP => /same_side<-.
  by exists a; rewrite ?sub // inE; apply: contra uP => /same_side->.
- by move=> x y; rewrite !inE => ux xy; apply: connect_trans ux (connect1 _).
Qed.
