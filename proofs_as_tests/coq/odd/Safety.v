(** The odd crown is safe for packing: no packing has more than |P| triangles that share an edge
    with P, since each takes an edge of H, or two of one Xi, for itself. *)
From mathcomp Require Import all_ssreflect.
From Trikernel Require Import Statements graphs.Basics graphs.Optima rules.Deletion odd.Claims.
Set Implicit Arguments.
Unset Strict Implicit.

Section Safety.
Variables (T : finType) (G : graph T).
Implicit Types (t : {set T}) (S P H X : {set {set T}}) (Xs : seq {set {set T}}).

Lemma packing_le_half S X : packing G S -> {in S, forall t, 1 < #|sides t :&: X|} ->
  #|S| <= #|X|./2.
Proof.
move=> pS two; rewrite -divn2 leq_divRL // -sum_nat_const.
apply: leq_trans (leq_sum _ two) _; under eq_bigr do rewrite -sum1_card.
rewrite (exchange_big_dep (mem X)) /= => [|t e _ /setIP[] //].
rewrite -sum1_card leq_sum // => e _; rewrite sum1dep_card; apply/card_le1_eqP => t t'.
case/setIdP => tS /setIP[et _] /setIdP[t'S /setIP[et' _]].
exact: packing_unique pS t'S tS et' et.
Qed.

Lemma packing_le_odd_cover S H Xs : packing G S ->
  {in S, forall t, ~~ [disjoint sides t & H] \/ exists2 X, X \in Xs & 1 < #|sides t :&: X|} ->
  #|S| <= #|H| + \sum_(X <- Xs) #|X|./2.
Proof.
elim: Xs S => [|X Xs IH] S pS hit.
  by rewrite big_nil addn0; apply: packing_le_hitting pS _ => t /hit[/meetP|[]].
rewrite big_cons addnCA -(cardsID [set t | 1 < #|sides t :&: X|] S) leq_add //.
  by apply: packing_le_half (packingS (subsetIl _ _) pS) _ => t /setIP[_]; rewrite inE.
apply: IH (packingS (subsetDl _ _) pS) _ => t /setDP[/hit[|[Y]]]; first by left.
by rewrite !inE => /predU1P[-> -> //|YXs two _]; right; exists Y.
Qed.

Theorem odd_crown_safe P H Xs : odd_crown G P H Xs ->
  nu G = nu (delete G set0 (edges_of P)) + #|P|.
Proof.
case=> pP _ hit count; apply: nu_delete => // [|S pS gone].
  by apply/disjointP => e eP; rewrite delete_edge eP andbF.
by apply: leq_trans (packing_le_odd_cover pS _) count => t /gone/lost_side[]; apply: hit.
Qed.
End Safety.

Theorem odd_crown_rule_holds : odd_crown_rule.
Proof. by move=> T G P H Xs sG /odd_crown_safe; split=> //; apply: simple_delete. Qed.
