(** The four kernels. Each follows its method's groups of rules, down to the bound on the
    vertices. *)
From Coq Require Import BinInt.
From mathcomp Require Import all_ssreflect.
From Trikernel Require Import Statements graphs.Basics rules.Termination ledger.KernelBound.
From Trikernel Require Import packing.Sizes odd.Claims odd.Parts odd.TheoremD.
From Trikernel Require Import kernels.Runs kernels.Actions.
Set Implicit Arguments.
Unset Strict Implicit.

(** Takes the first group of a method, when a search settles each of its rules. *)
Local Ltac group simpleG pS new :=
  apply: (works_first simpleG pS); [by apply: (all_settled _ _ simpleG pS new) | by [] |].

Lemma idle_and_split T (G : graph T) S :
  ~ applies G S 2 -> ~ applies G S 4 -> exhausted G set0 [:: 2; 4].
Proof. by move=> ? ? r; rewrite !inE => /orP[]/eqP->. Qed.

Theorem paper_3k_holds : paper_3k.
Proof.
move=> p.
apply: (@method_is_kernel _ _ _ (fun T G => progress #|E G|) (fun _ m => (m + 1) ^ 2)) => //.
  move=> T G k S v' simpleG pS new; group simpleG pS new.
  case=> _ [rule2 [rule3 [rule4 [maxS [few [rule6 [_ [rule8 [rule9 _]]]]]]]]]; apply: works_last.
  suff : #|V G| <= 3 * #|S| by move: few; rewrite /absent; sizes.
  by apply: kernel_bound => // r; rewrite !inE; do ![case/predU1P => [->//|]] => /eqP->.
move=> T G S n m _ pS _ few; have [] := packing_digits pS (leqnn _); rewrite /progress.
by move: #|S| #|cover S| #|E G| few; clear; nia.
Qed.

Theorem covering_2k_holds : covering_2k.
Proof.
apply: (@method_is_kernel _ _ _ (fun _ _ _ => 0) (fun _ _ => 1)) => // [|n m];
  last by rewrite muln1.
move=> T G k S v' simpleG pS new; group simpleG pS new; case=> _ [rule2 [rule4 [no_crown _]]].
have irr : irreducible Covering G by split=> //; apply: idle_and_split rule2 rule4.
by group simpleG pS new; case=> fits _; apply: works_last.
Qed.

Theorem packing_5k_2_holds : packing_5k_2.
Proof.
apply: (@method_is_kernel _ _ _ (fun _ _ _ => 0) (fun _ _ => 1)) => // [|n m];
  last by rewrite muln1.
move=> T G k S v' simpleG pS new; group simpleG pS new.
case=> _ [rule2 [rule4 [no_crown [no_cap _]]]].
have irr : irreducible Packing G by split=> //; apply: idle_and_split rule2 rule4.
group simpleG pS new; case=> fits _.
have glued : (2 * (Z.of_nat #|V G| - Z.of_nat #|components G| + 1) < 5 * k)%Z.
  by move: fits; rewrite /absent; sizes.
by group simpleG pS new; case=> one _; apply: works_last; move: one glued; rewrite /absent; sizes.
Qed.

(** Theorem D: while the graph is too large, the odd-crown method has a step to take. *)
Lemma odd_rules_settled T (G : graph T) k S v' : simple G -> packing G S -> v' \notin V G ->
  settled Packing G k S (head [::] odd_crown_packing).
Proof.
move=> simpleG pS new; have [//|[a [r listed ra]]|] :=
  @all_settled _ Packing _ k _ _ simpleG pS new
    [:: Rule1; Rule2; Rule4; AnyCrown; AnyCap; EnoughPacked].
  by left; exists a, r => //; move: listed => /=; clear; tauto.
case=> ? [rule2 [rule4 [? [no_cap [? _]]]]].
case: (leqP #|V G| (2 * #|S| + #|components G|)) => [|large]; [by right | left].
have [[S' pS' /(better_rank_holds simpleG pS pS').1.2 gain]|[Q [H [Xs oddQ]]]] :=
  theorem_D_progress_holds simpleG (idle_and_split rule2 rule4) no_cap pS large.
  by exists (Repack S'), BetterPacking; [rewrite /=; clear; tauto | apply: Improve].
by eexists; exists AnyOddCrown; [rewrite /=; clear; tauto | apply: DropOdd oddQ].
Qed.

Theorem packing_2k_1_holds : packing_2k_1.
Proof.
apply: (@method_is_kernel _ _ _ packing_rank (fun n m => (m + 1) * (n + 1) ^ 2)) => //; last first.
  move=> T G S n m simpleG pS few_n few_m.
  by rewrite (leq_trans (better_rank_holds simpleG pS pS).2) // leq_mul ?leq_sqr ?leq_add2r.
move=> T G k S v' simpleG pS new.
apply: (works_first simpleG pS (odd_rules_settled k simpleG pS new)) => //.
case=> _ [_ [_ [_ [_ [fits [_ [few _]]]]]]].
have glued : (Z.of_nat #|V G| - Z.of_nat #|components G| + 1 <= 2 * k - 1)%Z.
  by move: fits few; rewrite /absent; sizes.
by group simpleG pS new; case=> one _; apply: works_last; move: one glued; rewrite /absent; sizes.
Qed.
