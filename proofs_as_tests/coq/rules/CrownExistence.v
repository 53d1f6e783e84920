(** Hall's theorem and Lemma 1, as Statements.v words them. *)
From mathcomp Require Import all_ssreflect.
From Trikernel Require Import Statements graphs.Basics graphs.Hall graphs.Crowns graphs.Conditions.

Theorem hall_theorem_holds : hall_theorem.
Proof.
move=> X Y r A A0 roomy; have /card_gt0P[y0 _] : 0 < #|partners r A|.
  by apply: leq_trans (roomy A _); rewrite ?card_gt0.
exact: hall y0 _ roomy.
Qed.

Theorem lemma_1_holds : lemma_1.
Proof.
move=> T G I simpleG /(_ 2 isT) rule2 IV ind few.
have I0 : I != set0 by rewrite -card_gt0 (leq_ltn_trans _ few).
have [C CI crownC] := crown_within simpleG (edge_in_triangle rule2) I0 IV ind (ltnW few).
exists C, (span G C); split; rewrite ?spanS //.
have [W [[/set0Pn[v vC] /subsetP/(_ v vC) vV] _ _ _ _] _] := crownC.
have [t tG vt] := vertex_in_triangle rule2 vV.
by apply/set0Pn; exists (t :\ v); apply/spanP; exists v; last apply: spans_opposite.
Qed.
