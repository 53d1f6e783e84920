(** The core exists: a run can go on until the graph is fully reduced, and each step makes it
    lighter. So the diamond meets the hypotheses of the claims about the core. *)
From mathcomp Require Import all_ssreflect.
From Trikernel Require Import Statements graphs.Basics rules.Safety rules.Termination.
From Trikernel Require Import compute.Named compute.Hypotheses core.Claims.
Set Implicit Arguments.
Unset Strict Implicit.

Section Existence.
Variables (T : finType) (p : problem) (G : graph T).

Lemma step_or_done K f d v' : reduces p G K f d -> simple K -> v' \notin V K ->
  fully_reduced p K \/ exists K' f' d', [/\ reduces p G K' f' d', simple K' & lighter K' K].
Proof.
move=> runs simpleK new; set goal := _ \/ _.
have step rule K' d' f' : turns p K rule K' d' -> forall d2, reduces p G K' f' d2 -> goal.
  move=> turn d2 runs'; right; exists K', f', d2.
  by split; [| apply: (all_safe simpleK turn).1 | apply: turns_lighter turn].
have rule_step rule K' d' : turns p K rule K' d' -> rule \in [:: 2; 3; 10] -> goal.
  by move=> turn ours; apply: step (RuleStep runs ours turn); apply: turn.
have [vs [es [ss [def_K none]]]] := lists_suffice K set0.
have simpleL : simple (graph_of vs es) by rewrite -def_K.
have decide rule : decidable (applies K set0 rule) by rewrite def_K none; apply/decP/appliesP.
have [[[v /(DeleteVertex p)]|[e /(DeleteEdge p)]] /rule_step|rule2] := decide 2; try exact.
have [[Q /(DeleteK4 p)/rule_step]|rule3] := decide 3; first exact.
have [[v [P vP]]|rule4] := decide 4; first exact: step (Split p vP new) _ (SplitStep runs vP new).
have [] := decP (any_crownP simpleL); rewrite -def_K => crowns.
  have [C [H /[dup] crownC [W crownW _]]] := crowns.
  exact: step (RemoveCrown p (ex_intro _ W crownW)) _ (CrownStep runs crownC).
have no_cap : (p = Packing -> ~ exists t x, cap K t x) -> goal.
  by move=> caps; left; do 2 split=> //; move=> rule; rewrite !inE => /orP[]/eqP->.
have [] := decP (some_capP simpleL); rewrite -def_K => caps; last exact: no_cap.
have [packs|covers] : p = Packing \/ p = Covering by case: (p); [left | right].
  by have [t [x /(Cap packs)/rule_step]] := caps; apply.
by apply: no_cap; rewrite covers.
Qed.

Lemma run_ends K f d : reduces p G K f d -> simple K -> #|V K| + excess K < #|T| ->
  exists K f d, reduces p G K f d /\ fully_reduced p K.
Proof.
have [n] := ubnP (weight K); elim: n K f d => // n IH K f d /ltnSE light runs simpleK names.
have /card_gt0P[v' /[1!inE] new] : 0 < #|~: V K|.
  by rewrite cardsCs setCK subn_gt0 (leq_ltn_trans (leq_addr _ _) names).
have [done|[K' [f' [d' [runs' simpleK' [_ fewer less]]]]]] := step_or_done runs simpleK new.
  by exists K, f, d.
exact: IH (leq_trans less light) runs' simpleK' (leq_ltn_trans fewer names).
Qed.
End Existence.

Theorem core_exists_holds : core_exists.
Proof.
move=> T p G simpleG names; apply: (run_ends (NoStep p G) simpleG (leq_ltn_trans _ names)).
by rewrite leq_add2l excess_bound.
Qed.

Local Notation diamond := (named 4 [:: [:: 0; 1]; [:: 0; 2]; [:: 1; 2]; [:: 0; 3]; [:: 1; 3]]).

Theorem core_exists_example : hypotheses core_exists.
Proof.
by exists name, Packing, diamond; split; [simple_graph | rewrite vset_card fam_card card_ord].
Qed.

Theorem theorem_C_example : hypotheses theorem_C.
Proof.
have [T [p [G [simpleG [names _]]]]] := core_exists_example.
have [K [f [d [runs done]]]] := core_exists_holds p simpleG names.
by exists T, p, G, K, K, f, f, d, d.
Qed.

Theorem theorem_C_split_example : hypotheses theorem_C_split.
Proof. exact: theorem_C_example. Qed.

Theorem core_optimum_example : hypotheses core_optimum.
Proof.
have [T [p [G [K [_ [f [_ [d [_ [simpleG [runs _]]]]]]]]]]] := theorem_C_example.
by exists T, p, G, K, f, d.
Qed.
