(** Theorem C. Each step of a run is a move on the triangles of the input, or leaves them alone, and
    a run that cannot go on has no move left. *)
From mathcomp Require Import all_ssreflect.
From Trikernel Require Import Statements graphs.Basics graphs.Conditions rules.Safety.
From Trikernel Require Import core.Claims core.Moves core.Joining core.Origins.
From Trikernel Require Import core.RulesAsMoves core.Transfer.
Set Implicit Arguments.
Unset Strict Implicit.

Section Runs.
Variables (T : finType) (p : problem).
Implicit Types (G K : graph T) (f : T -> T) (C t : {set T}) (H X : {set {set T}}).

(** K' is K with something deleted, and it has lost just the triangles that a move destroys. *)
Inductive by_move K : graph T -> Prop :=
  ByMove C H X : move p (triples K) X -> X \subset E K ->
    (forall t, triangle (delete K C H) t = triangle K t && [disjoint sides t & X]) ->
    by_move K (delete K C H).

Lemma quad_by_move K Q B :
  simple K -> quad p (triples K) Q B -> by_move K (delete K set0 (sides B)).
Proof.
move=> simpleK quadQ; apply: ByMove (QuadMove quadQ) _ _ => [|t].
  exact: subset_trans (sidesS (inner quadQ)) (quad_clique simpleK quadQ).
by rewrite delete_triangle disjoint_set0 andbT.
Qed.

Lemma rule_by_move K rule K' d :
  simple K -> turns p K rule K' d -> rule \in [:: 2; 3; 10] -> by_move K K'.
Proof.
move=> simpleK [v [_ idle]|e [_ idle]|Q lone|//|//|t x packs capt] _.
- apply: ByMove (move0 _ _) (sub0set _) _ => t; rewrite delete_triangle disjoint_set0.
  by apply: andb_id2l => /idle; rewrite disjoint_sym disjoints1.
- apply: ByMove (move0 _ _) (sub0set _) _ => t; rewrite delete_triangle !disjoint_set0.
  by apply: andb_id2l => /idle; rewrite disjoint_sym disjoints1 => ->.
- exact: quad_by_move (lone_k4_quad simpleK p lone).
by apply: (@quad_by_move _ (x |: t)); rewrite // packs; apply: cap_quad.
Qed.

Lemma crown_by_move K C H : simple K -> matched_crown K C H -> by_move K (delete K C H).
Proof.
move=> simpleK /[dup]/(crown_head simpleK)[owns headH] [W [_ _ def_H _ _] _].
apply: ByMove (CrownMove p headH) _ _ => [|t].
  by rewrite def_H; apply/subsetP => e /spanP[v _ /spans_edge].
rewrite delete_triangle; apply: andb_id2l => tK; apply/andb_idr/contraLR => /meetP[v vt vC].
apply/meetP; exists (t :\ v); first exact: opposite_side tK vt.
by rewrite def_H; apply/spanP; exists v; last apply: spans_opposite.
Qed.

(** What holds all along a run from G. *)
Definition tracks G K f := let K0 := mapped_back K f in
  [/\ faithful K f, V K0 \subset V G, E K0 \subset E G & moves p (triples G) (triples K0)].

Lemma tracks_move G K K' f : tracks G K f -> by_move K K' -> tracks G K' f.
Proof.
case=> faithfulK VG EG steps [C H X moveX XE /triples_left left]; split.
- exact: faithful_delete.
- exact: subset_trans (imsetS _ (subsetDl _ _)) VG.
- exact: subset_trans (imsetS _ (delete_edges _ _ _)) EG.
by rewrite (delete_back faithfulK XE left); apply: OneMore steps (move_back faithfulK moveX).
Qed.

Lemma reduces_tracks G K f d : simple G -> reduces p G K f d ->
  tracks G K f /\ optimum p G = optimum p K + d.
Proof.
move=> simpleG; elim=> {K f d} [|K f d rule K' d' _ [track ->] ours turn
  |K f d C H _ [track ->] crownC|K f d v P v' _ [[faithfulK VG EG steps] ->] splitsP new].
- by rewrite /tracks mapped_back_id addn0; do 2 split=> //; [apply: faithful_id | apply: NoMove].
- have [[simpleK _ _ _] _ _ _] := track; rewrite (all_safe simpleK turn).2 addnAC addnA.
  by split; first exact: tracks_move track (rule_by_move simpleK turn ours).
- have [[simpleK _ _ _] _ _ _] := track; split.
    exact: tracks_move track (crown_by_move simpleK crownC).
  by have [W crownW _] := crownC; rewrite (crown_safe p (ex_intro _ W crownW)) addnAC addnA.
rewrite (split_safe faithfulK splitsP new) /tracks (split_back faithfulK splitsP new).
by do 2 split=> //; apply: faithful_split.
Qed.

Lemma reduced_final K f : faithful K f -> fully_reduced p K -> final p (triples (mapped_back K f)).
Proof. by move=> faithfulK done X /(no_move_left faithfulK done)->; apply: cut0. Qed.

(** With Rule 2 exhausted, the triangles determine the graph. *)
Lemma back_within K f G : faithful K f -> fully_reduced p K -> simple G ->
  triples (mapped_back K f) = triples G ->
  V (mapped_back K f) \subset V G /\ E (mapped_back K f) \subset E G.
Proof.
move=> faithfulK [[/(_ 2 isT) rule2 _ _] _] simpleG same.
have edge a b c : triangle K [set a; b; c] -> adjacent G (f a) (f b).
  by rewrite -in_triples => /(triple_back faithfulK); rewrite same => /(triplesP simpleG)[].
split; apply/subsetP.
  move=> _ /imsetP[v /(vertex_in_triangle rule2)[t tK /(triangle_at tK)[a [b def_t]]] ->].
  by rewrite def_t in tK; apply: adjacent_vertex (edge _ _ _ tK).
move=> _ /imsetP[e /(edge_in_triangle rule2)[t tK /sidesP[a [b [ab a_t bt ->]]]] ->].
by have [c def_t] := triangle_on tK a_t bt ab; rewrite imset2; apply: (edge a b c); rewrite -def_t.
Qed.
End Runs.

Theorem core_optimum_holds : core_optimum.
Proof.
move=> T p G K f d simpleG /(reduces_tracks simpleG)[[faithfulK VG EG _] ->] /=.
by split=> //; [apply: simple_back | rewrite optimum_back].
Qed.

Theorem theorem_C_holds : theorem_C.
Proof.
move=> T p G K1 K2 f1 f2 d1 d2 simpleG.
move=> /(reduces_tracks simpleG)[[faithful1 _ _ steps1] optimum1] done1.
move=> /(reduces_tracks simpleG)[[faithful2 _ _ steps2] optimum2] done2.
have same := final_unique (state_triples simpleG)
  steps1 (reduced_final faithful1 done1) steps2 (reduced_final faithful2 done2).
have [V12 E12] := back_within faithful1 done1 (simple_back faithful2) same.
have [V21 E21] := back_within faithful2 done2 (simple_back faithful1) (esym same).
have one_core : mapped_back K1 f1 = mapped_back K2 f2.
  by congr Graph; apply/eqP; rewrite eqEsubset; apply/andP.
split=> //; apply: (@addnI (optimum p K1)).
by rewrite -optimum1 -(optimum_back faithful1) one_core optimum_back.
Qed.
