(** Theorem A. Color the components of a covering H. A color with e edges has at most e + 1 of
    H's vertices, and by (b) and (c) at most e - 1 other vertices have their neighbors in it. *)
From mathcomp Require Import all_ssreflect.
From Trikernel Require Import Statements.
From Trikernel Require Import graphs.Basics graphs.Optima graphs.Crowns graphs.Conditions.
Set Implicit Arguments.
Unset Strict Implicit.

Lemma card_fibers (X Y : finType) (f : X -> Y) (A : {set X}) (R : {set Y}) :
  {in A, forall x, f x \in R} -> #|A| = \sum_(r in R) #|[set x in A | f x == r]|.
Proof.
move=> into; rewrite -sum1_card (partition_big f (mem R)) //=.
by apply: eq_bigr => r _; rewrite sum1dep_card.
Qed.

(** Each edge merges at most two colors. *)
Lemma component_colors (T : finType) (X : {set T}) (es : seq {set T}) :
  {in es, forall e : {set T}, #|e| = 2} -> exists2 c : T -> T,
  {in es, forall e : {set T}, {in e &, forall u v, c u = c v}} & #|X| <= size es + #|c @: X|.
Proof.
elim: es => [_|e es IH pairs]; first by exists id; rewrite ?imset_id.
have [e' e'es|c same many] := IH; first by apply: pairs; rewrite inE e'es orbT.
have /eqP/cards2P[a [b [_ ->]]] := pairs e (mem_head _ _).
pose c' u := if c u == c a then c b else c u; exists c'.
  move=> e' /predU1P[-> u v|/same ce u v ue ve]; last by rewrite /c' (ce u v).
  by do 2 case/set2P=> ->; rewrite /c' ?eqxx ?if_same.
have /subset_leq_card : c @: X :\ c a \subset c' @: X.
  apply/subsetP => r /setD1P[/negbTE ra /imsetP[u uX def_r]].
  by apply/imsetP; exists u; rewrite // /c' -def_r ra.
move=> le; apply: leq_trans many _; rewrite addSnnS leq_add2l (cardsD1 (c a)).
exact: leq_add (leq_b1 _) le.
Qed.

Section Covering.
Variables (T : finType) (G : graph T) (H : {set {set T}}).
Hypotheses (simpleG : simple G) (coversH : covering G H).
Hypotheses (rule2 : ~ applies G set0 2) (rule4 : ~ applies G set0 4).
Hypothesis no_crown : ~ exists C H, matched_crown G C H.
Local Notation outside := (V G :\: cover H).

Lemma outside_spans v e : v \in outside -> spans G v e -> e \in H.
Proof.
move=> /setDP[_ vH] ve; have /coveringP[_ /(_ _ (spans_triangle ve))[e' side e'H]] := coversH.
suff <- : e' = e by [].
apply/eqP; rewrite eqEcard (card_side side) (card_side (spans_side ve)) andbT.
apply/subsetP => u ue'; have /setU1P[uv|//] := subsetP (side_sub side) u ue'.
by case/coverP: vH; exists e'; rewrite -?uv.
Qed.

Lemma outside_neighbor v u : v \in outside -> adjacent G v u -> u \in cover H.
Proof.
move=> out vu; have [w vw uw] := common_neighbor simpleG (edge_in_triangle rule2) vu.
by apply/coverP; exists [set u; w]; rewrite ?set21 // (outside_spans out) // spans2 // vu vw.
Qed.

Variables (c : T -> T) (v0 : T).
Hypothesis same_color : {in H, forall e : {set T}, {in e &, forall u v, c u = c v}}.

Definition color (A : {set T}) := c (odflt v0 [pick u in A]).

Lemma colorE (A : {set T}) u : u \in A -> {in A, forall x, c x = c u} -> color A = c u.
Proof. by move=> uA same; rewrite /color; case: pickP => [x /same|/(_ u)] //; rewrite uA. Qed.

Lemma edge_color e u : e \in H -> u \in e -> color e = c u.
Proof. by move=> eH ue; apply: colorE => // x xe; apply: same_color eH _ _ xe ue. Qed.

Lemma outside_color v u : v \in outside -> adjacent G v u -> color (neighbors G v) = c u.
Proof.
move=> out vu; apply: colorE => [|x]; rewrite inE // => vx; apply/eqP; move: x vx.
apply: (@neighbors_connected _ _ _ simpleG v (fun x => c x == c u) u rule4) =>
  // a b va vb ab /eqP<-.
have /(outside_spans out)/same_color same : spans G v [set a; b] by rewrite spans2 // va vb.
by rewrite (same a b) ?set21 ?set22.
Qed.

Lemma color_bound r : r \in c @: cover H ->
  #|[set v in outside | color (neighbors G v) == r]| < #|[set e in H | color e == r]|.
Proof.
case/imsetP => u /coverP[e eH ue] def_r; set I := [set v in outside | _].
have [->|I0] := eqVneq I set0.
  by rewrite cards0; apply/card_gt0P; exists e; rewrite inE eH def_r (edge_color eH ue) /=.
apply: leq_trans (spans_more simpleG rule2 no_crown I0 _ _) (subset_leq_card _).
- by apply/subsetP => v /setIdP[/setDP[]].
- apply/independentP => a b /setIdP[out _] /setIdP[/setDP[_ bH] _].
  by apply: contra bH; apply: outside_neighbor.
apply/subsetP => e' /spanP[v /setIdP[out /eqP<-] ve']; have e'H := outside_spans out ve'.
have /card_gt0P[a ae'] : 0 < #|e'| by rewrite (card_side (spans_side ve')).
by rewrite inE e'H (edge_color e'H ae') (outside_color out (spans_adjacent ve' ae')) /=.
Qed.

Lemma outside_bound : #|outside| + #|c @: cover H| <= #|H|.
Proof.
rewrite (@card_fibers _ _ color H (c @: cover H)) => [|e eH]; last first.
  have /andP[/subsetP/(_ e eH)/(edgeP simpleG)[a [b [_ def_e]]] _] := coversH.
  have ae : a \in e by rewrite def_e set21.
  by rewrite (edge_color eH ae) imset_f //; apply/coverP; exists e.
rewrite (@card_fibers _ _ (fun v => color (neighbors G v)) outside (c @: cover H)) => [|v out].
  by rewrite -sum1_card -big_split; apply: leq_sum => r /color_bound; rewrite /= addn1.
have /setDP[/(vertex_in_triangle rule2)[t tG vt] _] := out.
have [a [b def_t]] := triangle_at tG vt; move: tG; rewrite def_t triangle3 // => /andP[va _].
by rewrite (outside_color out va) imset_f // (outside_neighbor out va).
Qed.
End Covering.

Theorem covering_bound (T : finType) (G : graph T) :
  simple G -> irreducible Covering G -> #|V G| <= 2 * tau G.
Proof.
move=> simpleG [done no_crown _]; have [->|[v0 _]] := set_0Vmem (V G); first by rewrite cards0.
have [H coversH <-] := tau_attained G.
have [e|c same] := @component_colors _ (cover H) (enum H).
  by have /andP[/subsetP sub _] := coversH; rewrite mem_enum => /sub/simpleG[].
have {}same : {in H, forall e : {set T}, {in e &, forall u v, c u = c v}}.
  by move=> e eH; apply: same; rewrite mem_enum.
rewrite -cardE -(cardsID (cover H) (V G)) mul2n -addnn => few.
apply: leq_trans (leq_add (leq_trans (subset_leq_card (subsetIr _ _)) few) (leqnn _)) _.
rewrite -addnA leq_add2l addnC.
exact: (outside_bound simpleG coversH (done 2 isT) (done 4 isT) no_crown v0 same).
Qed.

Theorem theorem_A_holds : theorem_A.
Proof. exact: covering_bound. Qed.

Theorem kernel_2k_holds : kernel_2k.
Proof.
move=> T G k simpleG /(covering_bound simpleG) bound /leq_trans/(_ bound).
by rewrite ltn_mul2l /= -ltnNge.
Qed.
