(** Rules 6-8 keep S a packing, and Rule 8 widens it. *)
From mathcomp Require Import all_ssreflect zify.
From Trikernel Require Import Statements graphs.Basics graphs.Optima.
Set Implicit Arguments.
Unset Strict Implicit.

Section Swaps.
Variables (T : finType) (G : graph T) (S Old New : {set {set T}}).

Theorem swap_packs : packing G S -> swap G S Old New ->
  packing G (S :\: Old :|: New) /\ #|S :\: Old :|: New| + #|Old| = #|S| + #|New|.
Proof.
move=> pS [OldS pNew room]; have [|-> ->] := packingU (packingS (subsetDl S Old) pS) pNew.
  apply/disjointP => e /edges_ofP[t /setDP[tS tOld] et] /(subsetP room)/setUP[].
    by case/setDP => _ /edges_ofP[]; exists t.
  case/edges_ofP => t' t'Old et'.
  by rewrite (packing_unique pS tS (subsetP OldS _ t'Old) et et') t'Old in tOld.
by rewrite addnAC cardsDS // subnK // subset_leq_card.
Qed.

Lemma wider_pair_widens : wider_pair G S Old New -> #|cover S| < #|cover (S :\: Old :|: New)|.
Proof.
case=> _ _ _ /subsetP inside wider.
have apart : [disjoint cover S :\: cover Old & cover New].
  by apply/disjointP => v /setDP[vS /negP vOld] /inside/setUP[/setDP[_ /negP]|].
have /subset_leq_card : cover S :\: cover Old :|: cover New \subset cover (S :\: Old :|: New).
  apply/subsetP => v /setUP[/setDP[/coverP[t tS vt] vOld]|/coverP[t tNew vt]]; apply/coverP.
    by exists t; rewrite // !inE tS andbT (contraNN _ vOld) // => tOld; apply/coverP; exists t.
  by exists t; rewrite // inE tNew orbT.
apply: leq_trans; rewrite cardsU (disjoint_setI0 apart) cards0 subn0.
rewrite -(cardsID (cover Old) (cover S)) addnC ltn_add2l (leq_ltn_trans _ wider) //.
exact/subset_leq_card/subsetIr.
Qed.
End Swaps.
