(** For each claim of Section 5, an instance with a free vertex that meets its hypotheses, and on
    which the sets that the claim speaks of are not empty. *)
From mathcomp Require Import all_ssreflect.
From Trikernel Require Import Statements graphs.Basics compute.Named.
From Trikernel Require Import ledger.Packed ledger.Components ledger.Kinds.
From Trikernel Require Import ledger.Step2 ledger.Pairs ledger.Step3.
Set Implicit Arguments.
Unset Strict Implicit.

Section AnyInstance.
Variables (T : finType) (G : graph T) (S : {set {set T}}).

Lemma given_fewer rules : given G S rules -> forall fewer, all (mem rules) fewer -> given G S fewer.
Proof. by move=> [simpleG maxS rule] fewer /allP sub; split=> // r /sub/rule. Qed.

Lemma free_wait f : step_2 G S f -> at_0 f (free G S) = free G S.
Proof.
move=> run; suff zero q : q \notin cover S -> f q = 0.
  by apply/setP => q; rewrite in_at_0 andb_idr // => /setDP[_ /zero->].
elim: run q => [|g u v _ IH /and3P[vu gu _] _] q qS.
  apply/eqP; rewrite step_1_zero; apply/andP; split; apply: contra qS; first exact: labeled_cover.
  by case/coverP => t /bad_packed; apply: in_cover.
have uS : u \in cover S by apply: contraLR gu => /IH->.
by rewrite IH //; case: (q =P v) qS => // ->; rewrite (subsetP (component_cover uS)).
Qed.

Lemma some_packed_at_0 f : maximal G S -> step_2 G S f ->
  2 * #|labeled G S| + 3 * #|bad G S| < #|cover S| -> exists z, z \in at_0 f (cover S).
Proof.
move=> maxS run short; apply/set0Pn; apply: contraTneq short => none; rewrite -leqNgt.
apply: (@leq_trans (\sum_(a in cover S) f a)).
  rewrite -sum1_card leq_sum // => a aS; move/setP/(_ a): none.
  by rewrite in_at_0 aS inE lt0n => /negbT.
rewrite (step_2_sum maxS run (@component_cover _ S)).
by rewrite leq_add // leq_mul // subset_leq_card // inside_sub.
Qed.
End AnyInstance.

Lemma badE vs es (ss : seq (seq name)) : bad (graph_of vs es) (fam ss) =
  fam [seq t <- ss | apart same_set (sides_l t) (labeled_l vs es ss)].
Proof. by apply: set_filter => t; rewrite /= labeledE sidesE fam_apart. Qed.

Local Ltac evaluate :=
  rewrite -?card_gt0 ?vset3 ?vset2 ?badE ?labeledE ?freeE ?triangleE ?adjacentE ?setsE;
  vm_compute; reflexivity.
Local Ltac meets_rules := split; [simple_graph | by_test maximalP | by_test exhaustedP].

(** The smallest reduced instance that needs Step 3: 025 and 135 are a pair, and 4 is free. *)
Module Pair.
Notation G := (named 6 [:: [:: 0; 2]; [:: 0; 3]; [:: 0; 5]; [:: 1; 3]; [:: 1; 4]; [:: 1; 5];
                           [:: 2; 4]; [:: 2; 5]; [:: 3; 5]; [:: 4; 5]]).
Notation S := (fam (sets [:: [:: 0; 2; 5]; [:: 1; 3; 5]])).

Lemma rules : given G S [:: 2; 3; 4; 6; 7; 8; 9].
Proof. meets_rules. Qed.

Lemma has_free : free G S != set0.
Proof. evaluate. Qed.

Lemma is_pair : step_3_pair G S (vertex 5) (vertex 2) (vertex 0) (vertex 1) (vertex 3).
Proof.
have [simpleG _ _] := rules; split; [apply/setD1P; split | | evaluate..]; first evaluate.
  by apply: (exposed_pretty_good simpleG (c := vertex 3) _ _ set31 set33); evaluate.
by apply: (exposed_pretty_good simpleG (c := vertex 0) _ _ set31 set33); evaluate.
Qed.

Lemma has_V2 : V2 G S != set0.
Proof.
apply/set0Pn; exists (vertex 3); apply/setDP; split; last evaluate.
by case: is_pair => _ tP _ _ _; apply: in_cover tP set33.
Qed.
End Pair.

(** A reduced instance whose three triangles form a cycle. Its free vertex 2 waits for Step 4. *)
Module Cycle.
Notation G := (named 7 [:: [:: 0; 3]; [:: 0; 4]; [:: 0; 6]; [:: 1; 4]; [:: 1; 5]; [:: 1; 6];
  [:: 2; 4]; [:: 2; 5]; [:: 2; 6]; [:: 3; 5]; [:: 3; 6]; [:: 4; 5]; [:: 4; 6]; [:: 5; 6]]).
Notation S := (fam (sets [:: [:: 0; 4; 6]; [:: 1; 4; 5]; [:: 3; 5; 6]])).

Lemma rules : given G S [:: 2; 3; 4; 6; 7; 8; 9].
Proof. meets_rules. Qed.

Lemma has_free : free G S != set0.
Proof. evaluate. Qed.

Lemma connected z : z \in cover S -> vertex 6 \in component S z.
Proof.
have near a b : a \in component S (vertex 6) -> packed S a b -> b \in component S (vertex 6).
  exact: component_step.
have four : vertex 4 \in component S (vertex 6).
  by apply: near component_self _; rewrite /packed /adjacent; cbn [E]; evaluate.
rewrite componentC => /coverP[t tS zt].
suff /orP[] : (vertex 6 \in t) || (vertex 4 \in t).
- by move=> six; apply: subsetP (component_triangle tS six component_self) z zt.
- by move=> in_t; apply: subsetP (component_triangle tS in_t four) z zt.
by case/set_byP: tS => c + ->; rewrite !in_vset; move: c; apply/allP.
Qed.

Lemma run : exists2 f, after_step_3 G S f (labeled G S) & at_0 f (free G S) = free G S.
Proof.
have [_ maxS _] := rules; have [f ended] := step_2_ends G S.
exists f; last exact: free_wait ended.1.
split=> [|v u w x y z [_ _ /labeled_packed/packed_cover vS _ _] zK]; first exact: Start3.
rewrite lt0n; apply/eqP => fz; have six := connected (subsetP (component_cover vS) z zK).
suff : ~~ packed S (vertex 4) (vertex 5).
  by apply/negP/negPn; rewrite /packed /adjacent; cbn [E]; evaluate.
by apply: (no_cycle maxS ended fz (u := vertex 0) (x := vertex 3) six); evaluate.
Qed.
End Cycle.

(** K4 minus an edge, before Rule 9: on a reduced instance V1' would be empty. *)
Module Diamond.
Notation G := (named 4 [:: [:: 0; 1]; [:: 0; 2]; [:: 1; 2]; [:: 0; 3]; [:: 1; 3]]).
Notation S := (fam (sets [:: [:: 0; 1; 2]])).

Lemma rules : given G S [:: 2; 3; 4; 6; 7; 8].
Proof. meets_rules. Qed.

Lemma has_free : free G S != set0.
Proof. evaluate. Qed.

Lemma run : exists2 f, after_step_3 G S f (labeled G S) & exists z, z \in at_0 f (V1 G S).
Proof.
have [simpleG maxS rule] := rules; have [f ended] := step_2_ends G S.
have over : after_step_3 G S f (labeled G S).
  split=> [|v u w x y z /pair_triangles[tS t'S /eqP[]]]; first exact: Start3.
  have /card_le1_eqP one : #|S| <= 1 by evaluate.
  exact: one.
exists f => //; have [|z /setIdP[zS fz]] := some_packed_at_0 maxS ended.1; first evaluate.
exists z; apply/setIdP; split=> //; have /andP[zL zB] := step_2_zero ended.1 (eqP fz).
case/orP: (V1_or_V2 zS zL zB) => // /(V2_is_paid simpleG maxS (rule 6 isT) (rule 8 isT) over).
by rewrite fz.
Qed.
End Diamond.

Theorem lemma_6_example : exists T (G : graph T) S t,
  [/\ given G S [:: 3; 6; 8], t \in S, free G S != set0 & #|sides t :&: labeled G S| == 1].
Proof.
exists name, Pair.G, Pair.S, (vset (vertices [:: 0; 2; 5])).
by split; [apply: (given_fewer Pair.rules) | evaluate..].
Qed.

Theorem lemma_7_example : exists T (G : graph T) S f z,
  [/\ given G S [:: 8], after_step_2 G S f, z \in at_0 f (cover S),
      ~~ [disjoint component S z & cover (pretty_good G S)] & free G S != set0].
Proof.
have [_ maxS _] := Pair.rules; have [f ended] := step_2_ends Pair.G Pair.S.
have [|z z0] := some_packed_at_0 maxS ended.1; first evaluate.
exists name, Pair.G, Pair.S, f, z.
split; [by apply: (given_fewer Pair.rules) | by [] | by [] | | exact: Pair.has_free].
apply/meetP; exists (vertex 5); last by case: Pair.is_pair => _ tP _ _ _; apply: in_cover tP set31.
have /setIdP[/coverP[t tS zt] _] := z0; apply: (subsetP (component_triangle tS zt component_self)).
by case/set_byP: tS => c + ->; rewrite in_vset; move: c; apply/allP.
Qed.

Theorem lemma_8_example : exists T (G : graph T) S v u w x y q,
  [/\ given G S [:: 7; 8], step_3_pair G S v u w x y, u \in [set u; x], free G S != set0 &
    forall a, a \in [set u; x] ->
    [set p in (free G S :|: V1 G S) :\: component S v | spans G p [set v; a]] = [set q]].
Proof.
have rules : given Pair.G Pair.S [:: 7; 8] by apply: (given_fewer Pair.rules).
have [q only] := lemma_8_holds rules Pair.is_pair; exists name, Pair.G, Pair.S; do 6!eexists.
by split; [| apply: Pair.is_pair | apply: set21 | apply: Pair.has_free | apply: only].
Qed.

Theorem lemma_9_example : exists T (G : graph T) S f L',
  [/\ given G S [:: 6; 8], after_step_3 G S f L', free G S != set0 & V2 G S != set0].
Proof.
have [f [L' over]] := step_3_ends Pair.G Pair.S; exists name, Pair.G, Pair.S, f, L'.
by split; [apply: (given_fewer Pair.rules) | | apply: Pair.has_free | apply: Pair.has_V2].
Qed.

Theorem lemma_10_example : exists T (G : graph T) S,
  [/\ given G S [:: 2], free G S != set0 & V1 G S != set0].
Proof.
have [f _ [z /setIdP[z1 _]]] := Diamond.run; exists name, Diamond.G, Diamond.S.
by split; [apply: (given_fewer Diamond.rules) | apply: Diamond.has_free | apply/set0Pn; exists z].
Qed.

Lemma waiting_example rules : all (mem [:: 2; 3; 4; 6; 7; 8; 9]) rules ->
  exists T (G : graph T) S f L',
  [/\ given G S rules, after_step_3 G S f L' & at_0 f (free G S) != set0].
Proof.
move=> sub; have [f over waits] := Cycle.run; exists name, Cycle.G, Cycle.S, f; eexists.
by split; [apply: (given_fewer Cycle.rules) | apply: over | rewrite waits; apply: Cycle.has_free].
Qed.

Theorem lemma_11_example : exists T (G : graph T) S f L',
  [/\ given G S [:: 7], after_step_3 G S f L' & at_0 f (free G S) != set0].
Proof. exact: waiting_example. Qed.

Theorem lemma_12_example : exists T (G : graph T) S f L',
  [/\ given G S [:: 4; 8], after_step_3 G S f L', free G S != set0 & at_0 f (V1 G S) != set0].
Proof.
have [f over /set0Pn some] := Diamond.run; exists name, Diamond.G, Diamond.S, f; eexists.
by split; [apply: (given_fewer Diamond.rules) | apply: over | apply: Diamond.has_free |].
Qed.

Theorem lemma_13_example : exists T (G : graph T) S f L',
  [/\ given G S [:: 2; 4; 9], after_step_3 G S f L' & at_0 f (free G S) != set0].
Proof. exact: waiting_example. Qed.

Theorem theorem_1_ledger_example : exists T (G : graph T) S f L',
  [/\ given G S [:: 2; 3; 4; 6; 8; 9], after_step_3 G S f L' & at_0 f (free G S) != set0].
Proof. exact: waiting_example. Qed.

Theorem discharging_ends_example : exists T (G : graph T) S, given G S [::] /\ free G S != set0.
Proof.
by exists name, Pair.G, Pair.S; split; [apply: (given_fewer Pair.rules) | apply: Pair.has_free].
Qed.

(** Here the bound is met. *)
Theorem theorem_1_example : exists T (G : graph T) S k,
  [/\ simple G, reduced G S, #|S| <= k, free G S != set0 & #|V G| == 3 * k].
Proof.
have [simpleG maxS rule] := Pair.rules; exists name, Pair.G, Pair.S, 2.
by split; [| split | evaluate | apply: Pair.has_free | cbn [V graph_of]; evaluate].
Qed.
