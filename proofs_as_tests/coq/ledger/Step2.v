(** Steps 1 and 2: what they keep, that they end, and Lemma 7. *)
From mathcomp Require Import all_ssreflect zify.
From Trikernel Require Import Statements graphs.Basics graphs.Optima.
From Trikernel Require Import ledger.Packed ledger.Swaps ledger.Components ledger.Kinds.
Set Implicit Arguments.
Unset Strict Implicit.

Section Values.
Variable T : finType.
Implicit Types (f g : T -> nat) (K : {set T}) (A : {set {set T}}).

Lemma sum_indicator K u : \sum_(a in K) (a == u) = (u \in K).
Proof.
rewrite big_mkcond (bigD1 u) //= eqxx big1 => [|a /negPf->]; last by case: ifP.
by case: ifP.
Qed.

(** Sets of n vertices give 1 to each member. *)
Lemma sum_memberships K A n : {in A, forall s : {set T}, #|s| = n} ->
  (forall (s : {set T}) a, s \in A -> a \in s -> a \in K -> s \subset K) -> 0 < n ->
  \sum_(a in K) #|[set s in A | a \in s]| = n * #|inside K A|.
Proof.
move=> size whole n0; under eq_bigr do rewrite -sum1dep_card.
rewrite (exchange_big_dep (mem (inside K A))) /= => [|a s aK /andP[sA a_s]]; last first.
  by rewrite inE sA (whole s a).
rewrite mulnC -sum_nat_const; apply: eq_bigr => s /setIdP[sA /subsetP sK].
rewrite -(size s sA) -sum1_card; apply: eq_bigl => a; rewrite sA /=; exact/andb_idl/sK.
Qed.

Lemma in_at_0 f K v : (v \in at_0 f K) = (v \in K) && (f v == 0).
Proof. by rewrite inE. Qed.

Lemma fewer_at_0 f g z : (forall a, g a = 0 -> f a = 0) -> f z = 0 -> 0 < g z ->
  #|at_0 g setT| < #|at_0 f setT|.
Proof.
move=> kept fz gz; apply/proper_card/properP; split.
  by apply/subsetP => a; rewrite !inE => /eqP/kept->.
by exists z; rewrite !inE ?fz // -lt0n.
Qed.
End Values.

Section Step2.
Variables (T : finType) (G : graph T) (S : {set {set T}}).
Hypotheses (simpleG : simple G) (maxS : maximal G S).
Implicit Types (a b c u v w z : T) (K e t : {set T}) (f : T -> nat).
Local Notation L := (labeled G S).
Local Notation bad := (bad G S).
Local Notation component := (component S).

Definition step_1 v := #|[set s in L :|: bad | v \in s]|.

Lemma step_1_zero v : (step_1 v == 0) = (v \notin cover L) && (v \notin cover bad).
Proof.
rewrite -negb_or -in_setU -bigcup_setU eqn0Ngt; congr (~~ _).
by apply/card_gt0P/bigcupP => [[s /setIdP[]]|[s sA vs]]; exists s => //; apply/setIdP.
Qed.

Lemma card_bad t : t \in bad -> #|t| = 3.
Proof. by move/bad_packed/(packed_triangle maxS)/card_triangle. Qed.

(** K is made of whole components. *)
Definition whole K := forall a, a \in K -> component a \subset K.

Lemma whole_component v : whole (component v).
Proof. by move=> a /component_eq->. Qed.

Lemma step_1_sum K : whole K -> \sum_(a in K) step_1 a = 2 * #|inside K L| + 3 * #|inside K bad|.
Proof.
move=> wK; rewrite -(sum_memberships (@card_labeled _ G S)) //; last first.
  by move=> e a eL ae /wK; apply/subset_trans/(component_label eL ae component_self).
rewrite -(sum_memberships card_bad) //; last first.
  move=> t a /bad_packed tS a_t /wK.
  by apply/subset_trans/(component_triangle tS a_t component_self).
rewrite -big_split; apply: eq_bigr => a _ /=; rewrite /step_1 !setIdE setIUl.
apply/eqP; rewrite (leq_card_setU _ _).2.
by apply/disjointP => s /setIP[/card_labeled two _] /setIP[/card_bad]; rewrite two.
Qed.

Lemma step_2_sum f K : step_2 G S f -> whole K ->
  \sum_(a in K) f a = 2 * #|inside K L| + 3 * #|inside K bad|.
Proof.
move=> + wK; elim=> [|{}f u v _ <- /and3P[vu fu _] _]; first exact: step_1_sum.
have same : (v \in K) = (u \in K).
  by apply/idP/idP => /wK/subsetP; apply; rewrite // componentC.
rewrite big_split /= sum_indicator same -sum_indicator -big_split; apply: eq_bigr => a _ /=.
by case: eqP => [->|_]; lia.
Qed.

Lemma payment_keeps f u v a : can_pay S f u v -> f a - (a == u) + (a == v) = 0 -> f a = 0.
Proof. by case/and3P => _ fu _; case: (a =P u) => [->|_]; lia. Qed.

Lemma step_2_zero f a : step_2 G S f -> f a = 0 -> (a \notin cover L) && (a \notin cover bad).
Proof.
by elim=> [/eqP|{}f u v _ IH pay _ /(payment_keeps pay)/IH]; rewrite -?step_1_zero.
Qed.

(** While a vertex of V1 waits, no other vertex of its component is paid. *)
Lemma step_2_priority f z w : step_2 G S f -> z \in V1 G S -> w \in component z ->
  w \notin V1 G S -> step_1 w = 0 -> f z = 0 -> f w = 0.
Proof.
move=> + z1 wz w1 w0; elim=> // {}f u v _ IH pay first /(payment_keeps pay) fz.
rewrite IH //; case: (w =P v) => // wv; case/negP: w1; rewrite wv first //.
have /and3P[vu fu _] := pay; apply/exists_inP; exists z; rewrite // /can_pay fu fz.
by rewrite -(component_eq vu) -wv componentC wz.
Qed.

Lemma step_2_ends : exists f, after_step_2 G S f.
Proof.
have := Step1 G S; move: (fun v => _) => f; have [n] := ubnP #|at_0 f setT|.
elim: n f => // n IH f small run.
have [/existsP[u /existsP[v0 pay0]]|/existsPn none] := boolP [exists u, exists v, can_pay S f u v];
  last by exists f; split=> // u; apply/existsPn.
have [v pay first] : exists2 v, can_pay S f u v &
    [exists w in V1 G S, can_pay S f u w] -> v \in V1 G S.
  by case: exists_inP => [[w]|]; [exists w | exists v0].
apply: IH (Step2 run pay first); apply: leq_trans (ltnSE small).
apply: (fewer_at_0 (z := v)) => [a||]; first exact: payment_keeps.
  by case/and3P: pay => _ _ /eqP.
by rewrite eqxx addn1.
Qed.

(** Each triangle of a component is bad, or has a labeled edge of its own in H. *)
Lemma triangles_le v (H : {set {set T}}) :
  (forall t, t \in inside (component v) S -> t \notin bad -> exists2 e, e \in sides t & e \in H) ->
  #|inside (component v) S| <= #|H| + #|inside (component v) bad|.
Proof.
move=> hit; rewrite -(cardsID bad) addnC leq_add //.
  apply: (packing_le_hitting (G := G)) => [|t /setDP[]]; last exact: hit.
  exact: packingS (subset_trans (subsetDl _ _) (inside_sub _ _)) maxS.1.
by apply/subset_leq_card/subsetP => t /setIP[/setIdP[_ tK] tB]; apply/setIdP.
Qed.

Lemma label_inside K t e : t \subset K -> e \in sides t -> e \in L -> e \in inside K L.
Proof. by move=> tK /side_sub et eL; rewrite inE eL (subset_trans et). Qed.

(** From here on, Step 2 has ended and left z at 0. *)
Variables (f : T -> nat) (z : T).
Hypotheses (ended : after_step_2 G S f) (fz : f z = 0).
Local Notation K := (component z).

Lemma tight : [/\ #|at_0 f K| = 1, #|inside K bad| = 0, #|inside K L| = #|inside K S| &
  #|K| = 2 * #|inside K S| + 1].
Proof.
have spread : \sum_(a in K) f a + #|at_0 f K| = #|K|.
  rewrite -sum1dep_card big_mkcondr -big_split -sum1_card; apply: eq_bigr => a aK /=.
  by have := ended.2 a z; rewrite /can_pay componentC aK fz; case: (f a) => [|[]].
rewrite (step_2_sum ended.1 (@whole_component z)) in spread.
have some : 0 < #|at_0 f K| by apply/card_gt0P; exists z; rewrite in_at_0 component_self fz.
have size := component_size maxS z.
have labels : #|inside K S| <= #|inside K L| + #|inside K bad|.
  apply: triangles_le => t /setIdP[tS tK] /(good_label tS)[e et eL].
  by exists e; last apply: label_inside et eL.
by split; lia.
Qed.

Lemma only_zero a : a \in K -> f a = 0 -> a = z.
Proof.
move=> aK fa; have [/eq_leq/card_le1_eqP one _ _ _] := tight.
by apply: one; rewrite in_at_0 ?aK ?component_self ?fa ?fz.
Qed.

Lemma none_bad t a : a \in t -> a \in K -> t \notin bad.
Proof.
move=> a_t aK; apply/negP => tB; have [_ /card0_eq/(_ t) + _ _] := tight.
by rewrite inE tB (component_triangle (bad_packed tB) a_t aK).
Qed.

Lemma only_label t e e' : t \in S -> t \subset K ->
  e \in sides t -> e \in L -> e' \in sides t -> e' \in L -> e' = e.
Proof.
move=> tS tK et eL e't e'L; apply/eqP/negPn/negP => ne; have [_ no_bad same _] := tight.
suff : #|inside K S| <= #|inside K L :\ e| + #|inside K bad|.
  by rewrite -same no_bad addn0 (cardsD1 e) (label_inside tK et eL) ltnn.
apply: triangles_le => s /setIdP[sS sK] /(good_label sS)[d ds dL].
have [de|de] := eqVneq d e; last by exists d; rewrite // in_setD1 de (label_inside sK).
rewrite de in ds; rewrite (packing_unique maxS.1 sS tS ds et).
by exists e'; rewrite // in_setD1 ne (label_inside tK).
Qed.

(** No three triangles of the component form a cycle. *)
Lemma no_cycle v u w x y : v \in K -> [set v; u; w] \in S -> [set v; x; y] \in S ->
  [set v; u; w] != [set v; x; y] -> ~~ packed S w y.
Proof.
move=> vK t1S t2S t12; apply/negP => /(packed_third maxS)[c t3S].
have [_ /packed_neq vw _] := packed_sides maxS t1S.
have [_ /packed_neq vy _] := packed_sides maxS t2S.
have t13 : [set v; u; w] != [set w; y; c].
  apply: contra vy => /eqP same; apply/eqP/(share_one maxS t1S t2S t12);
    by rewrite ?set31 ?set33 // same set32.
have t23 : [set v; x; y] != [set w; y; c].
  apply: contra vw => /eqP same; apply/eqP/(share_one maxS t1S t2S t12);
    by rewrite ?set31 ?set33 // same set31.
pose X := [set v; u; w] :|: [set x; y; c].
have three : 3 <= #|inside X S|.
  have /eqP<- : #|[set [set v; u; w]; [set v; x; y]; [set w; y; c]]| == 3 by rewrite cards3 t12 t13.
  apply/subset_leq_card/subsetP => t /set3P[]->;
  by rewrite inE ?t1S ?t2S ?t3S !subUset !sub1set !inE !eqxx ?orbT.
have six : #|X| <= 3 + 3.
  have small a b d : #|[set a; b; d]| <= 3.
    by rewrite -set3E cardsU1 cards2; case: (_ \notin _) (_ != _) => [] [].
  exact: leq_trans (leq_card_setU _ _) (leq_add (small _ _ _) (small _ _ _)).
have /subsetP t1K := component_triangle t1S set31 vK.
have /subsetP t2K := component_triangle t2S set31 vK.
have /subsetP t3K := component_triangle t3S set31 (t1K w set33).
have XK : X \subset component v.
  by rewrite (component_eq vK) !subUset !sub1set vK (t1K u set32) (t1K w set33)
    (t2K x set32) (t2K y set33) (t3K c set33).
have vX : v \in X by rewrite inE set31.
have := component_growth maxS vX XK; rewrite (component_eq vK).
by case: tight => _ _ _ ->; clear -three six; lia.
Qed.

(** By Rule 8 a pretty-good triangle has a vertex that waits behind V1 (erratum 8). *)
Lemma V1_is_paid t a : ~ applies G S 8 -> t \in pretty_good G S -> a \in t -> a \in K ->
  z \notin V1 G S.
Proof.
move=> rule8 tP a_t aK; apply/negP => z1; have tS := pretty_good_packed tP.
have tK := component_triangle tS a_t aK.
have [u [v [w [def_t uvL]]]] := good_corners maxS tS (none_bad a_t aK).
rewrite {a a_t aK}def_t in tP tS tK.
have wK := subsetP tK w set33.
have w1 : w \notin V1 G S by apply/V1P => -[_ _ /negP[]]; apply: in_cover tP set33.
suff /eqP w0 : step_1 w == 0.
  by case/negP: (w1); rewrite (only_zero wK (step_2_priority ended.1 z1 wK w1 w0 fz)).
rewrite step_1_zero; apply/andP; split; apply/coverP => -[s sA ws]; last first.
  by case/negP: (none_bad ws wK).
have /setIP[/edges_ofP[t' t'S st'] _] := sA.
have wt' := subsetP (side_sub st') w ws.
have same := lone_tip simpleG maxS rule8 tS uvL t'S wt'; rewrite {}same in st'.
have [/packed_neq uv /packed_neq/eqP uw /packed_neq/eqP vw] := packed_sides maxS tS.
move: ws; rewrite (only_label tS tK _ uvL st' sA) ?pair_in_sides ?uv ?set31 ?set32 //.
by case/set2P => /esym.
Qed.
End Step2.

Theorem lemma_7_holds : lemma_7.
Proof.
move=> T G S f z [simpleG maxS rule] ended /setIdP[zS /eqP fz]; split.
- apply/setP => a; rewrite in_at_0 in_set1; apply/andP/eqP => [[aK /eqP]|->].
    exact: (only_zero maxS ended fz).
  by rewrite component_self fz.
- by apply/disjointP => a aK /coverP[t + a_t]; apply/negP/(none_bad maxS ended fz a_t).
case/meetP => a aK /coverP[t tP a_t]; have /andP[zL zB] := step_2_zero ended.1 fz.
have := V1_or_V2 zS zL zB.
by rewrite (negPf (V1_is_paid simpleG maxS ended fz (rule 8 isT) tP a_t aK)).
Qed.
