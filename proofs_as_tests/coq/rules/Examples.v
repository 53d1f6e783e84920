(** For each claim about the rules, a graph that meets its hypotheses. *)
From mathcomp Require Import all_ssreflect.
From Trikernel Require Import Statements graphs.Basics graphs.Optima.
From Trikernel Require Import rules.Deletion rules.CrownSearch rules.Termination.
From Trikernel Require Import compute.Named compute.Hypotheses.

Local Notation complete n := (named n (sublists 2 (iota 0 n))).
Local Notation set_of s := (vset (vertices s)).
Local Notation S012 := (fam (sets [:: [:: 0; 1; 2]])).
Local Notation diamond := (named 4 [:: [:: 0; 1]; [:: 0; 2]; [:: 1; 2]; [:: 0; 3]; [:: 1; 3]]).
Local Notation bowtie :=
  (named 5 [:: [:: 0; 1]; [:: 0; 2]; [:: 1; 2]; [:: 0; 3]; [:: 0; 4]; [:: 3; 4]]).
(** The triangle 012 stands in the way of 013 and 024. *)
Local Notation fan :=
  (named 5 [:: [:: 0; 1]; [:: 0; 2]; [:: 1; 2]; [:: 0; 3]; [:: 1; 3]; [:: 0; 4]; [:: 2; 4]]).

Lemma turns_example p (G G' : graph name) rule d : turns p G rule G' d -> simple G ->
  exists T p (G G' : graph T) d, simple G /\ turns p G rule G' d /\ True.
Proof. by exists name, p, G, G', d. Qed.
Arguments turns_example {p G G' rule d}.

Theorem rule_1_example : hypotheses rule_1.
Proof. by exists name, (complete 0), 0; split; [simple_graph | rewrite vset0]. Qed.

Theorem rule_2_example : hypotheses rule_2.
Proof.
have idle : idle_edge (complete 2) (set_of [:: 0; 1]) by by_test idle_edgeP.
by apply: (turns_example (DeleteEdge Packing idle)); simple_graph.
Qed.

Theorem rule_3_example : hypotheses rule_3.
Proof.
have [K lone] : applies (complete 4) S012 3 by by_test appliesP.
by apply: (turns_example (DeleteK4 Covering lone)); simple_graph.
Qed.

Lemma bowtie_splits : splits bowtie (vertex 0) (set_of [:: 1; 2]).
Proof. by_test splitsP. Qed.

Theorem lemma_4_example : hypotheses lemma_4.
Proof.
have new : vertex 5 \notin V bowtie by rewrite in_vset.
by apply: (turns_example (Split Packing bowtie_splits new)); simple_graph.
Qed.

Theorem lemma_4_search_example : hypotheses lemma_4_search.
Proof.
exists name, bowtie, (vertex 0), (vertex 3), (set_of [:: 1; 2]); rewrite adjacentE.
by split; [simple_graph | split=> //; split=> //; apply: bowtie_splits].
Qed.

Theorem rule_9_example : hypotheses rule_9.
Proof.
have [C [H crownC]] : applies diamond S012 9 by by_test appliesP.
by exists name, Packing, diamond, S012, C, H.
Qed.

Theorem lemma_3_example : hypotheses lemma_3.
Proof.
have [C [H [W crownC _]]] : exists C H, matched_crown diamond C H by by_test any_crownP.
by apply: (turns_example (RemoveCrown Covering (ex_intro _ W crownC))); simple_graph.
Qed.

Theorem cap_rule_example : hypotheses cap_rule.
Proof.
have capped : cap (complete 4) (set_of [:: 0; 1; 2]) (vertex 3) by by_test capP.
by apply: (turns_example (Cap erefl capped)); simple_graph.
Qed.

Theorem rule_5_example : hypotheses rule_5.
Proof. by exists name, (complete 3), S012, 0; rewrite packingE fam_card. Qed.

Lemma fan_swaps : applies fan S012 6.
Proof. by_test appliesP. Qed.

Theorem rules_6_to_8_example : hypotheses rules_6_to_8.
Proof.
have [Old [New [swaps _ _]]] := fan_swaps.
by exists name, fan, S012, Old, New; rewrite packingE.
Qed.

(** Rule 2 deletes a lone vertex, and the lemma's own bound leaves no room for a further step. *)
Theorem lemma_5_example : hypotheses lemma_5.
Proof.
have idle : idle_vertex (complete 1) (vertex 0) by by_test idle_vertexP.
have turn := DeleteVertex Packing idle; set G' := delete _ _ _ in turn.
have simpleG : simple (complete 1) by simple_graph.
exists name, Packing, (complete 1), G', set0, set0, 1; rewrite packing0 vset_card fam_card card_ord.
do 3 (split=> //); first exact: Turn turn (packing0 _) (Stop _ _ _).
do 2 (split=> //); move=> G2 S2 /(lemma_5_holds (simple_delete simpleG) (packing0 _))[+ _].
by rewrite vset1 fam0 deleteE vset_card fam_card.
Qed.

Theorem hall_theorem_example : hypotheses hall_theorem.
Proof.
have some : [set: name] != set0 by apply/set0Pn; exists (vertex 0).
have enough (C : {set name}) : #|C| <= #|[set y | [exists x in C, x == y]]|.
  by apply/subset_leq_card/subsetP => x xC; rewrite inE; apply/exists_inP; exists x.
split; exists name, name, eq_op, setT; (split=> //; split=> [C _|]; first exact: enough);
  exists id; (split; first by split).
- by exists (vertex 0), (vertex 0); rewrite inE.
- by exists (vertex 0); rewrite inE.
Qed.

Theorem lemma_1_example : hypotheses lemma_1.
Proof.
exists name, diamond, (set_of [:: 2; 3]); rewrite fam0 independentE spanE !setsE.
by split; [simple_graph | split; first by_test exhaustedP].
Qed.

Theorem lemma_2_example : hypotheses lemma_2.
Proof.
pose A := set_of [:: 2]; pose side := set_of [:: 0; 1]; pose M := [set (vertex 2, side)].
pose A' := [set v in A | span diamond [set v] \subset [set side]].
have simpleG : simple diamond by simple_graph.
have rule2 : exhausted diamond set0 [:: 2] by rewrite fam0; by_test exhaustedP.
have AV : A \subset V diamond by rewrite !setsE.
have AB : [disjoint A & cover [set side]] by rewrite fam1 !setsE.
have matches : matching diamond A' M.
  split=> [? ? /set1P-> /set1P->|? ? /set1P-> /set1P->|v e /set1P[-> ->]] //.
  by rewrite in_set vset1 fam1 spanE spansE !setsE.
have most M' : matching diamond A' M' -> #|M'| <= #|M|.
  case=> one _ good; rewrite cards1; apply/card_le1_eqP => -[u e] [v f] ue vf; apply: one => //=.
  by move: (good _ _ ue).1 (good _ _ vf).1;
    rewrite /A' /A /= -vset1 => /setIdP[/set1P-> _] /setIdP[/set1P->].
have crownA : matched_crown diamond A (span diamond A) by by_test matched_crownP.
have HB : span diamond A \subset [set side] by rewrite spanE fam1 fam_sub.
have [_ /(_ _ _ crownA (subxx _) HB) found] := lemma_2_holds simpleG rule2 AV AB matches most.
split; exists name, diamond, A, [set side], M; do 6 (split; first assumption).
  by split=> //; apply: subset_neq0 found _; rewrite -card_gt0 vset_card.
by exists A, (span diamond A); rewrite subxx.
Qed.

Theorem theorem_A_example : hypotheses theorem_A.
Proof. by exists name, (complete 4); split; [simple_graph | split; first by_test irreducibleP]. Qed.

Theorem kernel_2k_example : hypotheses kernel_2k.
Proof.
exists name, (complete 4), 1; rewrite vset_card.
by split; [simple_graph | split; first by_test irreducibleP].
Qed.
