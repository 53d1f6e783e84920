(** Theorem 1 by counting: a component of x triangles has at most 2x + 1 vertices, and at most
    x - 1 free vertices beside it. This needs neither Rule 7 nor the discharging. *)
From mathcomp Require Import all_ssreflect zify.
From Trikernel Require Import Statements graphs.Basics.
From Trikernel Require Import ledger.Packed ledger.OneLabel ledger.Components.
Set Implicit Arguments.
Unset Strict Implicit.

Theorem kernel_bound T (G : graph T) S :
  simple G -> maximal G S -> exhausted G S [:: 2; 3; 4; 6; 8; 9] -> #|V G| <= 3 * #|S|.
Proof.
move=> simpleG maxS rule; apply: (sum_components simpleG maxS (rule 2 isT)) => // [|v vS].
  by apply/negP => /(packed_triangle maxS)/card_triangle; rewrite cards0.
apply: leq_trans (subset_leq_card (subsetIr _ _)) (leq_trans (leq_card_setU _ _) _).
have size := component_size maxS v.
have some := component_has_triangle vS.
have few := beside_few simpleG maxS (rule 2 isT) (rule 4 isT) (rule 9 isT) (v := v).
have labels := leq_trans (subset_leq_card (labels_inside G S v))
  (few_labels simpleG maxS (rule 3 isT) (rule 6 isT) (rule 8 isT) (inside_sub _ _)).
lia.
Qed.

Theorem theorem_1_holds : theorem_1.
Proof.
move=> T G S k simpleG [maxS rule] Sk; rewrite leq_mul2l Sk andbT kernel_bound // => r listed.
by apply: rule; move: r listed; apply/allP.
Qed.

Theorem lemma_6_holds : lemma_6.
Proof. by move=> T G S t [simpleG maxS rule]; apply: one_label => //; apply: rule. Qed.
