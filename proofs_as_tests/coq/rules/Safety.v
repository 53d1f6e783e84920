(** The claims about single rules, from the lemmas that prove them. *)
From mathcomp Require Import all_ssreflect.
From Trikernel Require Import Statements graphs.Basics graphs.Optima.
From Trikernel Require Export rules.Deletion rules.Split rules.Swaps.
Set Implicit Arguments.
Unset Strict Implicit.

Theorem all_safe rule : safe rule.
Proof.
move=> T p G G' d simpleG [v idle|e idle|K lone|v P v' vP new|C H crownC|t x -> capt];
  (split; first by [apply: simple_delete | apply: simple_split]); rewrite ?addn0.
- exact: idle_vertex_safe.
- exact: idle_edge_safe.
- exact: lone_k4_safe.
- exact: split_safe.
- exact: crown_safe.
- exact: cap_safe capt.
Qed.

Theorem rule_2_holds : rule_2. Proof. exact: all_safe. Qed.
Theorem rule_3_holds : rule_3. Proof. exact: all_safe. Qed.
Theorem lemma_3_holds : lemma_3. Proof. exact: all_safe. Qed.
Theorem lemma_4_holds : lemma_4. Proof. exact: all_safe. Qed.
Theorem cap_rule_holds : cap_rule. Proof. exact: all_safe. Qed.
Theorem lemma_4_search_holds : lemma_4_search. Proof. exact: greedy_splits. Qed.
Theorem rules_6_to_8_holds : rules_6_to_8. Proof. exact: swap_packs. Qed.

Lemma optimum_empty (T : finType) (G : graph T) p : simple G -> V G = set0 -> optimum p G = 0.
Proof.
move=> simpleG empty; have /eqP tau0 : tau G == 0.
  rewrite -leqn0 -(cards0 [finType of {set T}]); apply: tau_le_hitting => t tG.
  by move: (subset_leq_card (triangle_vertices simpleG tG));
    rewrite empty cards0 (card_triangle tG).
case: p => //=; have [S /packing_le_tau + <-] := nu_attained G.
by rewrite tau0 leqn0 => /eqP.
Qed.

Theorem rule_1_holds : rule_1.
Proof.
move=> T G k simpleG; split=> // empty.
by move: (optimum_empty Packing simpleG empty) (optimum_empty Covering simpleG empty) => /= -> ->.
Qed.

Theorem rule_5_holds : rule_5.
Proof.
move=> T G S k pS more /=; rewrite -ltnNge (leq_trans more (packing_le_tau pS)).
by rewrite (leq_trans (ltnW more) (nu_max pS)).
Qed.

Theorem rule_9_holds : rule_9.
Proof. by move=> T p G S C H [[W crownC _] _ _]; apply: crown_safe; exists W. Qed.
