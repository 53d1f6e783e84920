(** What Step 3 leaves for Step 4: Lemmas 11-13, and Theorem 1 by the ledger. *)
From mathcomp Require Import all_ssreflect zify.
From Trikernel Require Import Statements graphs.Basics graphs.Optima graphs.Conditions.
From Trikernel Require Import ledger.Packed ledger.OneLabel ledger.Components ledger.Kinds.
From Trikernel Require Import ledger.Step2 ledger.Pairs ledger.Step3.
Set Implicit Arguments.
Unset Strict Implicit.

Section Remainder.
Variables (T : finType) (G : graph T) (S : {set {set T}}) (g f : T -> nat) (H : {set {set T}}).
Hypotheses (simpleG : simple G) (maxS : maximal G S) (past : history G S g f H).
Implicit Types (a b p q u v w x y z : T) (e t : {set T}).
Local Notation L := (labeled G S).
Local Notation V1 := (V1 G S).
Local Notation component := (component S).
Let ended := began past.
Let was_0 := stayed_at_0 past.

(** Rule 8 is not needed: where Step 3 runs there is no cycle, so wy is not packed. *)
Theorem free_spans_unspent p e : ~ applies G S 7 ->
  p \in free G S -> f p = 0 -> spans G p e -> e \in H.
Proof.
move=> rule7 pF fp pe; have eL := free_spans_labeled simpleG maxS pF pe.
have [a [b [def_e _ _ _]]] := spansP simpleG pe.
have eK : e \in inside (component a) L by rewrite def_e label_at -?def_e.
case: (spent past a) => [/subsetP-> //|[v u w x y z q pair def_K zK gz _ qF qx fq /subsetP two]].
apply/negPn/negP => eH; have [tS t'S ne] := pair_triangles pair.
have [vu _ _] := packed_sides maxS tS; rewrite def_K componentC in zK.
have [r _ only] := pair_spanner simpleG maxS rule7 pair (no_cycle maxS ended gz zK tS t'S ne).
have /eqP qr : q == r by rewrite -(only x) ?set22 // qx (free_outside qF vu).
suff /eqP pr : p == r by rewrite qr -pr fp in fq.
have /two/set2P[same|same] : e \in inside (component a) L :\: H by apply/setDP.
  by rewrite -(only u) ?set21 // -same pe (free_outside pF vu).
by rewrite -(only x) ?set22 // -same pe (free_outside pF vu).
Qed.

(** By Rule 4, all neighbors of a vertex of V1 are in its component. *)
Lemma V1_neighbors v a : ~ applies G S 4 -> v \in V1 -> adjacent G v a -> a \in component v.
Proof.
move=> rule4 v1; have /V1P[/(packed_at maxS)[u [w /(packed_sides maxS)[vu _ _]]] _ _ _] := v1.
apply: (neighbors_connected simpleG (P := mem (component v)) rule4 (packed_adjacent maxS vu)).
  exact: component_step component_self vu.
move=> x y vx vy xy xK; case/or3P: (some_side_packed simpleG maxS vx vy xy) => side.
- exact: component_step xK (labeled_packed (V1_far_side simpleG maxS v1 side vy xy)).
- exact: component_step component_self side.
- exact: component_step xK side.
Qed.

Theorem V1_spans_unspent v e : ~ applies G S 4 -> ~ applies G S 8 ->
  v \in V1 -> f v = 0 -> spans G v e -> e \in H.
Proof.
move=> rule4 rule8 v1 /was_0 gv /(spansP simpleG)[a [b [-> va vb ab]]].
have aK := V1_neighbors rule4 v1 va.
have excellent t c : c \in t -> c \in component v -> t \notin pretty_good G S.
  by move=> ct cK; apply: contraL v1 => tP; apply: (V1_is_paid simpleG maxS ended gv rule8 tP ct).
have abL : [set a; b] \in L.
  case/or3P: (some_side_packed simpleG maxS va vb ab) => side.
  - exact: V1_far_side side vb ab.
  - by rewrite set2C (V1_far_side simpleG maxS v1 side va) // adjacentC.
  have /packedP[t tS [_ a_t bt]] := side; apply: contraNT (excellent t a a_t aK) => abL.
  apply: (exposed_pretty_good simpleG (c := v) tS (none_bad maxS ended gv a_t aK) a_t bt).
    by rewrite triangle3 // ab !(adjacentC G _ v) va.
  by rewrite (set2C a v) (set2C b v) (V1_unlabeled a v1) (V1_unlabeled b v1) (negPf abL).
case: (spent past a) => [/subsetP-> //|[c u w x y z q [_ tP _ _ _] def_K _ _ _ _ _ _ _]].
  exact: label_at.
have cK : c \in component v by rewrite -(component_eq aK) def_K component_self.
by case/negP: (excellent [set c; x; y] c set31 cK).
Qed.

(** Count one component at a time. The paper's route, through Lemmas 10-12, needs Rules 7 and 8. *)
Theorem enough_unspent : ~ applies G S 2 -> ~ applies G S 4 -> ~ applies G S 9 ->
  #|at_0 f (V G)| <= #|H|.
Proof.
move=> rule2 rule4 rule9; apply: leq_trans (subset_leq_card (subsetIr L H)).
rewrite -[#|L :&: H|]mul1n; apply: (sum_components simpleG maxS rule2) => [||v vS].
- by apply/subsetP => a /setIdP[].
- by apply/setIP => -[/card_labeled]; rewrite cards0.
have few := beside_few simpleG maxS rule2 rule4 rule9 (v := v).
set K := component v in few *; set F := beside G S K in few *.
have -> : inside K (L :&: H) = inside K L :&: H by rewrite /inside !setIdE setIAC.
apply: (@leq_trans (#|at_0 f K| + #|at_0 f F|)).
  apply: leq_trans (leq_card_setU _ _); rewrite /at_0 !setIdE -setIUl setIC.
  exact/subset_leq_card/setIS/subsetIr.
have zerosF : at_0 f F \subset F by apply/subsetP => a /setIdP[].
case: (spent past v) => [/setIidPl->|was_paid].
  have := subset_leq_card zerosF.
  have [->|[z /setIdP[zK /eqP/was_0 gz]]] := set_0Vmem (at_0 f K).
    by rewrite cards0 -/K; clear -few; lia.
  have vz : v \in component z by rewrite componentC.
  have one : #|at_0 f K| <= 1.
    rewrite -(cards1 z) /K (component_eq vz); apply/subset_leq_card/subsetP => a.
    by case/setIdP => aK /eqP/was_0/(only_zero maxS ended gz aK)/set1P.
  suff : 0 < #|F| by rewrite -/K; clear -few one; lia.
  have /coverP[t tS vt] := vS.
  have [e /side_sub et /labeled_spanner[q qF qe]] := good_label tS (none_bad maxS ended gz vt vz).
  apply/card_gt0P; exists q; apply: (spanner_beside simpleG qF qe).
  exact: subset_trans et (component_triangle tS vt component_self).
have none : #|at_0 f K| = 0.
  by apply: eq_card0 => z; apply/setIdP => -[/(paid_no_zero maxS past was_paid)]; case: (f z).
case: was_paid => c u w x y z q [_ _ _ cxL _] def_K _ _ _ qF qx fq /subset_leq_card two.
have fewer : #|at_0 f F| < #|F|.
  apply/proper_card/properP; split=> //; exists q; last by rewrite in_at_0 eqn0Ngt fq andbF.
  by apply: (spanner_beside simpleG qF qx); rewrite def_K; case/setIdP: (label_at cxL).
by move: two (cardsID H (inside K L)); rewrite cards2 -/K; clear -few none fewer; lia.
Qed.

(** By Lemma 6, Initialization hands out exactly 3|S|. *)
Lemma total_value : ~ applies G S 3 -> ~ applies G S 6 -> ~ applies G S 8 ->
  \sum_(a in V G) f a + #|H| = 3 * #|S|.
Proof.
move=> rule3 rule6 rule8; have inV := cover_vertex simpleG maxS.
rewrite (total_kept past) (step_2_sum maxS ended.1); last first.
  move=> a /component_least; apply=> b c _; rewrite packedC => /packed_cover; exact: inV.
have all_inside (A : {set {set T}}) : {subset cover A <= cover S} -> inside (V G) A = A.
  move=> AS; apply/setP => s; rewrite inE andb_idr // => sA.
  by apply/subsetP => a /(in_cover sA)/AS/inV.
rewrite !all_inside; first last.
- exact: labeled_cover.
- by move=> a /coverP[t /bad_packed]; apply: in_cover.
suff : #|L| = #|S :\: bad G S|.
  have /subsetP/setIidPr same := @bad_packed _ G S.
  by have := cardsID (bad G S) S; rewrite same; clear; lia.
apply/eqP; rewrite eqn_leq; apply/andP; split.
  apply: leq_trans (few_labels simpleG maxS rule3 rule6 rule8 (subsetDl _ _)).
  apply/subset_leq_card/subsetP => e eL; have /setIP[/edges_ofP[t tS et] _] := eL.
  apply/setIP; split=> //; apply/edges_ofP; exists t => //.
  by rewrite !inE tS andbT; apply/meetP; exists e.
apply: (packing_le_hitting (packingS (subsetDl _ _) maxS.1)) => t /setDP[]; exact: good_label.
Qed.
End Remainder.

Theorem lemma_11_holds : lemma_11.
Proof.
move=> T G S f H [simpleG maxS rule] [/(step_3_history simpleG maxS)[g past] _].
apply/subsetP => e /spanP[p /setIdP[pF /eqP fp]].
exact: (free_spans_unspent simpleG maxS past (rule 7 isT)).
Qed.

Theorem lemma_12_holds : lemma_12.
Proof.
move=> T G S f H [simpleG maxS rule] [/(step_3_history simpleG maxS)[g past] _].
apply/subsetP => e /spanP[v /setIdP[v1 /eqP fv]].
exact: (V1_spans_unspent simpleG maxS past (rule 4 isT) (rule 8 isT)).
Qed.

Theorem lemma_13_holds : lemma_13.
Proof.
move=> T G S f H [simpleG maxS rule] [/(step_3_history simpleG maxS)[g past] _].
apply: leq_trans (enough_unspent simpleG maxS past (rule 2 isT) (rule 4 isT) (rule 9 isT)).
apply/subset_leq_card/subsetP => a /setIdP[aI fa]; apply/setIdP; split=> //.
by case/setUP: aI => /setDP[] // /(cover_vertex simpleG maxS).
Qed.

Theorem theorem_1_ledger_holds : theorem_1_ledger.
Proof.
move=> T G S f H [simpleG maxS rule] [/(step_3_history simpleG maxS)[g past] _].
have total := total_value simpleG maxS past (rule 3 isT) (rule 6 isT) (rule 8 isT).
have enough := enough_unspent simpleG maxS past (rule 2 isT) (rule 4 isT) (rule 9 isT).
split=> //; rewrite -total; apply: leq_trans (leq_add (leqnn _) enough).
rewrite -sum1dep_card big_mkcondr -big_split -sum1_card leq_sum // => a _ /=.
by case: (f a).
Qed.
