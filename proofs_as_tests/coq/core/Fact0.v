(** Fact 0. Each vertex of C with a neighbor in C is paid for by spanned edges that touch C.
    Counting in halves, such an edge has 2 to share among its ends in C. *)
From mathcomp Require Import all_ssreflect.
From Trikernel Require Import Statements graphs.Basics graphs.Crowns graphs.Conditions core.Claims.
Set Implicit Arguments.
Unset Strict Implicit.

Section Fact0.
Variables (T : finType) (G : graph T) (C : {set T}).
Local Notation C' := (isolated_in G C).

Lemma isolated_sub : C' \subset C.
Proof. by apply/subsetP => v /setIdP[]. Qed.

Lemma isolated_apart v u : v \in C' -> adjacent G v u -> u \notin C.
Proof. by case/setIdP => _ apart vu; rewrite (disjointFr apart) ?in_neighbors. Qed.

Lemma isolated_independent : independent G C'.
Proof.
by apply/independentP => v u vC' /(subsetP isolated_sub); apply/contraL/isolated_apart.
Qed.

Hypotheses (simpleG : simple G) (busy : no_idle_edge G).
Let touching := span G C :\: span G C'.
Let share (e : {set T}) := if e \subset C then 1 else 2.

Lemma spans_touching u v w : u \in C -> v \in C -> spans G u [set v; w] -> [set v; w] \in touching.
Proof.
move=> uC vC uvw; apply/setDP; split; last apply/spanP => -[x xC' /spans_adjacent xv].
  by apply/spanP; exists u.
by case/negP: (isolated_apart xC' (xv v (set21 v w))).
Qed.

Lemma vertex_paid v : v \in C :\: C' -> 2 <= \sum_(e in touching | v \in e) share e.
Proof.
case/setDP => vC; rewrite inE vC => /meetP[u /[1!in_neighbors] vu uC].
have [w vw uw] := common_neighbor simpleG busy vu.
rewrite (bigD1 [set v; w]) /=; last first.
  by rewrite set21 (spans_touching uC) // spans2 // adjacentC vu uw.
rewrite {1}/share subUset !sub1set vC /=; case: ifP => // wC.
rewrite (bigD1 [set v; u]) /=; first by rewrite /share; case: ifP.
rewrite set21 (spans_touching wC) ?spans2 ?(adjacentC G w) ?vw ?uw //= eq_set2.
by rewrite (negbTE (adjacent_neq simpleG uw)) (negbTE (adjacent_neq simpleG vw)) andbF.
Qed.

Lemma edge_pays e : e \in touching -> \sum_(v in C :\: C' | v \in e) share e <= 2.
Proof.
case/setDP => /spanP[x _ /spans_side/card_side two] _; rewrite sum_nat_cond_const.
set ends := [set v | _]; have sub : ends \subset e :&: C.
  by apply/subsetP => v; rewrite inE => /andP[/setDP[vC _] ve]; apply/setIP.
rewrite /share; case: ifPn => [_|out].
  by rewrite muln1 -two subset_leq_card // (subset_trans sub) ?subsetIl.
rewrite -[X in _ <= X]mul1n leq_mul2r /= -ltnS -two proper_card //.
exact: sub_proper_trans sub (properIl out).
Qed.

Theorem isolated_spans_less : #|span G C'| + #|C| <= #|span G C| + #|C'|.
Proof.
rewrite -(cardsID C' C) -(cardsID (span G C') (span G C)).
rewrite (setIidPr isolated_sub) (setIidPr (spanS G isolated_sub)) -addnA leq_add2l addnC leq_add2r.
rewrite -(@leq_pmul2r 2) // -!sum_nat_const.
apply: leq_trans (leq_sum _ vertex_paid) (leq_trans _ (leq_sum _ edge_pays)).
rewrite (exchange_big_dep (mem touching)) => [|v e _ /andP[] //] /=.
by apply: leq_sum => e ->.
Qed.
End Fact0.

Theorem fact_0_holds : fact_0.
Proof.
by move=> T G C simpleG /(_ 2 isT)/edge_in_triangle busy C' _; apply: isolated_spans_less.
Qed.
