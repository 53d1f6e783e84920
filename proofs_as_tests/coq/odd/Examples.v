(** For each claim about odd crowns, a graph that meets its hypotheses. The wheel with five spokes
    has an odd crown, which is not safe for covering. K5 has none. *)
From mathcomp Require Import all_ssreflect.
From Trikernel Require Import Lemmas graphs.Basics graphs.Optima compute.Named.
From Trikernel Require Import compute.Hypotheses rules.CoveringBound packing.Sizes packing.Examples.
From Trikernel Require Import odd.Claims odd.Parts.

Local Notation wheel := (named 6 (wheel_edges 0)).
Local Notation spokes := (fam (sets [seq [:: 0; i] | i <- iota 1 5])).
Local Notation two_triangles := (fam (sets [:: [:: 0; 1; 2]; [:: 0; 3; 4]])).

Lemma two_triangles_packing : packing wheel two_triangles.
Proof. by rewrite packingE. Qed.

Lemma wheel_odd_crown : odd_crown wheel two_triangles set0 [:: spokes].
Proof.
split; [exact: two_triangles_packing | by rewrite -card_gt0 fam_card | move=> t tG _ |]; last first.
  by rewrite big_seq1 cards0 !fam_card.
right; exists spokes; first exact: mem_head.
move: t tG; apply/(check_triangles wheel_simple) => [t|]; first by rewrite !setsE; apply: idP.
by vm_compute.
Qed.

Theorem odd_crown_rule_example : hypotheses odd_crown_rule.
Proof.
exists name, wheel, two_triangles, set0, [:: spokes].
by split; [apply: wheel_simple | split; first apply: wheel_odd_crown].
Qed.

(** No triangle is left, yet by Theorem A the wheel needs three edges. *)
Theorem odd_crown_not_for_covering_holds : odd_crown_not_for_covering.
Proof.
exists name, wheel, two_triangles, set0, [:: spokes].
split; [exact: wheel_simple | exact: wheel_odd_crown |].
have irr : irreducible Covering wheel by by_test irreducibleP.
suff : tau (delete wheel set0 (edges_of two_triangles)) <= #|set0 : {set {set name}}|.
  have := theorem_A_holds wheel_simple irr; rewrite cards0 vset_card fam_card leqn0 => + /eqP->.
  by rewrite -[distinct _ _]/6 -[distinct _ _]/2; move: (tau _) => k; sizes.
apply: tau_le_hitting => t; rewrite vset0 edgesE deleteE trianglesE; last simple_graph.
by rewrite (_ : triangles _ _ = [::]) -?fam0 ?in_set0 //; vm_compute.
Qed.

Theorem odd_crown_not_for_covering_example : hypotheses odd_crown_not_for_covering.
Proof. by []. Qed.

Theorem parts_bound_example : hypotheses parts_bound.
Proof.
exists name, wheel, two_triangles.
by split; [apply: wheel_simple | split; first apply: two_triangles_packing].
Qed.

Lemma better_than_none : better wheel two_triangles set0.
Proof. by apply: Or31; rewrite cards0 fam_card. Qed.

Theorem better_rank_example : hypotheses better_rank.
Proof.
have sG := wheel_simple; have p0 := packing0 wheel; have p2 := two_triangles_packing.
have improves := better_than_none; have /betterP rises := improves.
by meet_hypotheses.
Qed.

Lemma wheel_too_large : 2 * #|two_triangles| + #|components wheel| < #|V wheel|.
Proof.
suff : #|components wheel| <= 1.
  by rewrite vset_card [#|two_triangles|]fam_card -[distinct _ _]/2 -[distinct _ _]/6; sizes.
apply/card_le1_eqP => _ _ /imsetP[u uV ->] /imsetP[v vV ->]; apply/setP => x; rewrite !in_set.
by apply/idP/idP; apply/connect_trans/wheel_connected.
Qed.

Theorem theorem_D_progress_example : hypotheses theorem_D_progress.
Proof.
exists name, wheel, two_triangles; have [rules _ /(_ erefl) no_cap] := wheel_irreducible.
by move: wheel_simple two_triangles_packing wheel_too_large.
Qed.

Theorem theorem_D_example : hypotheses theorem_D.
Proof.
exists name, wheel, two_triangles; have [rules _ /(_ erefl) no_cap] := wheel_irreducible.
have := leq_trans wheel_too_large (vertices_le_parts two_triangles_packing); rewrite ltn_add2l.
by move: wheel_simple two_triangles_packing.
Qed.

(** If each edge is in at most d triangles, then P meets at most 3d|P|/2 triangles. *)
Section FewTriangles.
Variables (T : finType) (G : graph T) (d : nat).
Implicit Types (e t : {set T}) (A X : {set {set T}}).
Hypothesis degree : forall e, #|[set t | triangle G t & e \in sides t]| <= d.

Lemma incidences A X k : {in A, forall t, triangle G t /\ k <= #|sides t :&: X|} ->
  #|A| * k <= #|X| * d.
Proof.
move=> many; rewrite -!sum_nat_const; apply: leq_trans (leq_sum _ (fun t tA => (many t tA).2)) _.
under eq_bigr do rewrite -sum1_card.
rewrite (exchange_big_dep (mem X)) /= => [|t e _ /setIP[] //].
apply: leq_sum => e _; rewrite sum1dep_card; apply: leq_trans (degree e).
by apply/subset_leq_card/subsetP => t /setIdP[/many[tG _] /setIP[et _]]; apply/setIdP.
Qed.

Lemma odd_crown_meets_few P H Xs : odd_crown G P H Xs ->
  2 * #|[set t | triangle G t & ~~ [disjoint sides t & edges_of P]]| <= 3 * d * #|P|.
Proof.
case=> _ _ hit /(leq_mul (leqnn (3 * d))); apply: leq_trans; set A := [set t | _ & _].
have {hit} : {in A, forall t, triangle G t /\
    (~~ [disjoint sides t & H] \/ exists2 X, X \in Xs & 1 < #|sides t :&: X|)}.
  by move=> t /setIdP[tG /(hit t tG)].
elim: Xs A => [|X Xs IH] A hit.
  suff : #|A| * 1 <= #|H| * d by rewrite big_nil; clear; nia.
  by apply: incidences => t /hit[tG [|[] //]]; rewrite card_gt0 setI_eq0.
rewrite big_cons addnCA -(cardsID [set t | 1 < #|sides t :&: X|] A) mulnDr mulnDr leq_add //.
  set B := _ :&: _; have [->|/set0Pn[t /setIP[_]]] := eqVneq B set0; first by rewrite cards0.
  rewrite inE => /leq_trans/(_ (subset_leq_card (subsetIr _ _))) two.
  suff : #|B| * 2 <= #|X| * d.
    rewrite mulnC mulnAC => /leq_trans; apply; rewrite leq_mul //.
    by move: two; sizes.
  by apply: incidences => t' /setIP[/hit[tG _]]; rewrite inE.
apply: IH => t /setDP[/hit[tG [|[Y]]]]; first by split=> //; left.
by rewrite !inE => /predU1P[-> -> //|YXs two _]; split=> //; right; exists Y.
Qed.
End FewTriangles.

Local Notation k5_edges := (sets (sublists 2 (iota 0 5))).
Local Notation K5 := (graph_of (vertices (iota 0 5)) k5_edges).
Local Notation k5_triangles := (triangles (vertices (iota 0 5)) k5_edges).

Lemma k5_simple : simple K5. Proof. simple_graph. Qed.

Lemma k5_filter (Q : pred {set name}) q : (forall t, Q (vset t) = q t) ->
  #|[set t | triangle K5 t & Q t]| = distinct same_set (filter q k5_triangles).
Proof.
move=> same; rewrite -fam_card /fam -(set_filter _ same); apply: eq_card => t.
by rewrite in_set [RHS]in_set (trianglesE k5_simple).
Qed.

(** One triangle of K5 meets seven, and two meet all ten. *)
Lemma k5_no_odd_crown : ~ exists P H Xs, odd_crown K5 P H Xs.
Proof.
have degree e : #|[set t | triangle K5 t & e \in sides t]| <= 3.
  have [eG|eG] := boolP (e \in E K5); last first.
    by rewrite eq_card0 // => t; apply: contraNF eG => /setIdP[]; apply: triangle_edge.
  move: e eG; apply/check_members => [e|].
    by rewrite (@k5_filter _ (fun t => member same_set e (sides_l t))) => [|t];
      [apply: idP | rewrite !setsE].
  by vm_compute.
case=> P [H [Xs /[dup]/(odd_crown_meets_few _ _ _ degree) few [pP P0 _ _]]].
pose meets ss (t : seq name) := ~~ apart same_set (sides_l t) (edges_l ss).
pose small ss := packing_l k5_edges ss &> 0 < distinct same_set ss &>
  2 * distinct same_set (filter (meets ss) k5_triangles) <= 3 * 3 * distinct same_set ss.
pose crownlike S := [&& packing K5 S, 0 < #|S| &
  2 * #|[set t | triangle K5 t & ~~ [disjoint sides t & edges_of S]]| <= 3 * 3 * #|S|].
have listed S : crownlike S -> S \subset fam k5_triangles.
  case/andP => pS _; apply/subsetP => t /(packing_triangle pS).
  by rewrite (trianglesE k5_simple).
have test ss : reflect (crownlike (fam ss)) (small ss).
  rewrite /crownlike (@k5_filter _ (meets ss)) => [|t]; last by rewrite !setsE.
  by rewrite packingE fam_card; apply: idP.
refine (elimF (search_subsets (@same_setE name) listed test) _ _); first by vm_compute.
by exists P; rewrite /crownlike card_gt0; apply/and3P.
Qed.

Theorem theorem_D_bound_example : hypotheses theorem_D_bound.
Proof.
have [rules _ /(_ erefl) no_cap] : irreducible Packing K5 by by_test irreducibleP.
by exists name, K5; move: k5_simple k5_no_odd_crown.
Qed.
