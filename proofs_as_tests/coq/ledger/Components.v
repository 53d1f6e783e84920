(** Triangle components: their size, the free vertices beside them, and sums over them. *)
From mathcomp Require Import all_ssreflect zify.
From Trikernel Require Import Statements.
From Trikernel Require Import graphs.Basics graphs.Optima graphs.Crowns graphs.Conditions.
From Trikernel Require Import ledger.Packed.
Set Implicit Arguments.
Unset Strict Implicit.

Section Components.
Variables (T : finType) (G : graph T) (S : {set {set T}}).
Implicit Types (a b q u v : T) (K U X e t : {set T}) (A : {set {set T}}).
Local Notation component := (component S).
Local Notation L := (labeled G S).

Definition inside K A := [set s in A | s \subset K].
Definition beside K := [set q in free G S | [exists u in K, adjacent G q u]].

Lemma in_component u v : (u \in component v) = connect (packed S) v u.
Proof. by rewrite inE. Qed.

Lemma component_self v : v \in component v.
Proof. by rewrite in_component. Qed.

Lemma component_eq u v : u \in component v -> component u = component v.
Proof.
rewrite in_component => vu; apply/setP => a; rewrite !in_component.
by rewrite (same_connect (sym_connect_sym (@packedC _ S)) vu).
Qed.

Lemma componentC u v : (u \in component v) = (v \in component u).
Proof. by rewrite !in_component (sym_connect_sym (@packedC _ S)). Qed.

Lemma component_step v a b : a \in component v -> packed S a b -> b \in component v.
Proof. by rewrite !in_component => va /connect1; apply: connect_trans. Qed.

Lemma component_triangle v t a : t \in S -> a \in t -> a \in component v -> t \subset component v.
Proof.
move=> tS a_t aK; apply/subsetP => b bt; case: (eqVneq a b) => [<- //|ab].
by apply: component_step aK _; apply/packedP; exists t.
Qed.

Lemma component_label v e a : e \in L -> a \in e -> a \in component v -> e \subset component v.
Proof.
case/setIP => /edges_ofP[t tS /side_sub et] _ /(subsetP et) a_t aK.
exact: subset_trans et (component_triangle tS a_t aK).
Qed.

Lemma component_least v X : v \in X -> (forall a b, a \in X -> packed S a b -> b \in X) ->
  component v \subset X.
Proof.
move=> vX closedX; apply/subsetP => u; rewrite in_component => /connectP[p + ->].
by elim: p v vX => //= a p IH v vX /andP[/(closedX _ _ vX)/IH].
Qed.

Lemma component_cover v : v \in cover S -> component v \subset cover S.
Proof. by move/component_least; apply=> a b _; rewrite packedC; apply: packed_cover. Qed.

Lemma insideS X K A : X \subset K -> inside X A \subset inside K A.
Proof. by move=> XK; apply/subsetP => s; rewrite !inE => /andP[-> /subset_trans->]. Qed.

Lemma inside_sub K A : inside K A \subset A.
Proof. by apply/subsetP => s /setIdP[]. Qed.

Lemma labels_inside v : inside (component v) L \subset edges_of (inside (component v) S) :&: L.
Proof.
apply/subsetP => e /setIdP[eL eK]; rewrite inE eL andbT.
have /setIP[/edges_ofP[t tS et] _] := eL; apply/edges_ofP; exists t => //.
have /card_gt0P[a ae] : 0 < #|e| by rewrite (card_side et).
by rewrite inE tS (component_triangle tS (subsetP (side_sub et) a ae) (subsetP eK a ae)).
Qed.

Hypotheses (simpleG : simple G) (maxS : maximal G S).

(** A part X grows to the whole component, by at most two vertices for each further triangle. *)
Lemma component_growth v X : v \in X -> X \subset component v ->
  #|component v| + 2 * #|inside X S| <= #|X| + 2 * #|inside (component v) S|.
Proof.
have [n] := ubnP (#|component v| - #|X|); elim: n X => // n IH X small vX XK.
have [/exists_inP[t tS /andP[/meetP[a a_t aX] tX]]|/exists_inPn closedX] :=
  boolP [exists t in S, ~~ [disjoint t & X] && ~~ (t \subset X)]; last first.
  suff -> : component v = X by [].
  apply/eqP; rewrite eqEsubset XK component_least // => a b aX /packedP[t /closedX + [_ a_t bt]].
  by case/nandP => /negPn => [/disjointP/(_ a) []|/subsetP->].
have X'K : X :|: t \subset component v.
  by rewrite subUset XK (component_triangle tS a_t (subsetP XK a aX)).
have more : #|inside X S| < #|inside (X :|: t) S|.
  apply/proper_card/properP; split; first exact/insideS/subsetUl.
  by exists t; rewrite inE tS ?subsetUr.
have larger : #|X| < #|X :|: t| by apply/proper_card/properUl.
have shared : 0 < #|X :&: t| by apply/card_gt0P; exists a; apply/setIP.
have := cardsUI X t; rewrite (card_triangle (packed_triangle maxS tS)) => sizes.
have bounded := subset_leq_card X'K.
by have := IH (X :|: t); rewrite inE vX X'K; lia.
Qed.

Lemma component_size v : #|component v| <= 2 * #|inside (component v) S| + 1.
Proof. by have := component_growth (set11 v); rewrite sub1set component_self cards1; lia. Qed.

Lemma component_has_triangle v : v \in cover S -> 0 < #|inside (component v) S|.
Proof.
case/coverP => t tS vt; apply/card_gt0P; exists t.
by rewrite inE tS (component_triangle tS vt (component_self v)).
Qed.

Lemma spanner_beside v e q : q \in free G S -> spans G q e -> e \subset component v ->
  q \in beside (component v).
Proof.
move=> qF /(spansP simpleG)[a [b [-> qa _ _]]] /subsetP eK; rewrite inE qF.
by apply/exists_inP; exists a; rewrite ?eK ?set21.
Qed.

Hypothesis rule2 : ~ applies G S 2.

Lemma free_neighbor q u : q \in free G S -> adjacent G q u -> u \in cover S.
Proof.
move=> qF qu; have [w qw uw] := common_neighbor simpleG (edge_in_triangle rule2) qu.
have := some_side_packed simpleG maxS qu qw uw.
by rewrite !(free_not_packed _ qF); apply: packed_cover.
Qed.

Lemma has_home u : u \in V G ->
  exists2 v, v \in cover S & u \in component v :|: beside (component v).
Proof.
move=> uG; have [uS|uS] := boolP (u \in cover S); first by exists u; rewrite // inE component_self.
have uF : u \in free G S by apply/setDP.
have [t tG /(triangle_at tG)[a [b def_t]]] := vertex_in_triangle rule2 uG.
move: tG; rewrite def_t triangle3 // => /andP[ua _]; exists a; first exact: free_neighbor ua.
by apply/setUP; right; rewrite inE uF; apply/exists_inP; exists a; rewrite ?component_self.
Qed.

(** A bound that holds for each component, with the free vertices beside it, holds in all. *)
Lemma sum_components U A c : U \subset V G -> set0 \notin A ->
  {in cover S, forall v,
    #|U :&: (component v :|: beside (component v))| <= c * #|inside (component v) A|} ->
  #|U| <= c * #|A|.
Proof.
move=> /subsetP UG A0 each; pose Ks := component @: cover S.
apply: (@leq_trans (\sum_(K in Ks) #|U :&: (K :|: beside K)|)).
  apply: (@leq_trans #|\bigcup_(K in Ks) (U :&: (K :|: beside K))|).
    apply/subset_leq_card/subsetP => u uU; have [v vS home] := has_home (UG u uU).
    by apply/bigcupP; exists (component v); [apply: imset_f | apply/setIP].
  elim/big_rec2: _ => [|K n X _ IH]; first by rewrite cards0.
  by rewrite (leq_trans (leq_card_setU _ _)) // leq_add2l.
apply: (@leq_trans (\sum_(K in Ks) c * #|inside K A|)).
  by apply: leq_sum => _ /imsetP[v /each ? ->].
rewrite -big_distrr leq_mul //=; under eq_bigr do rewrite -sum1dep_card.
rewrite (exchange_big_dep (mem A)) /= => [|K s _ /andP[] //].
rewrite -sum1_card leq_sum // => s sA; rewrite sum1dep_card.
have /set0Pn[a a_s] : s != set0 by apply: contraNneq A0 => <-.
rewrite -(cards1 (component a)); apply/subset_leq_card/subsetP => K.
by rewrite !inE => /and3P[/imsetP[v _ ->] _ /subsetP/(_ a a_s)/component_eq->].
Qed.

Hypotheses (rule4 : ~ applies G S 4) (rule9 : ~ applies G S 9).

(** By Rule 4, all neighbors of a free vertex are in one component. *)
Lemma beside_spans v : span G (beside (component v)) \subset inside (component v) L.
Proof.
apply/subsetP => e /spanP[q /setIdP[qF /exists_inP[u uK qu]] qe].
rewrite inE (free_spans_labeled simpleG maxS qF qe); apply/subsetP => a /(spans_adjacent qe).
apply: (neighbors_connected simpleG (P := mem (component v)) rule4 qu uK) => x y qx qy xy xK.
apply: component_step xK (labeled_packed (free_spans_labeled simpleG maxS qF _)).
by rewrite spans2 // qx qy.
Qed.

(** By Rule 9, the free vertices beside a component are fewer than its labeled edges. *)
Lemma beside_few v :
  0 < #|beside (component v)| -> #|beside (component v)| < #|inside (component v) L|.
Proof.
rewrite card_gt0 => some; apply: leq_trans (subset_leq_card (beside_spans v)).
apply: (spans_more_labeled simpleG rule2 rule9 some).
- by apply/subsetP => q /setIdP[/setDP[]].
- apply/independentP => p q /setIdP[pF _] /setIdP[/setDP[_ +] _].
  by apply: contra; apply: free_neighbor.
- by apply/disjointP => q /setIdP[/setDP[_ /negP qS] _] /labeled_cover.
- exact: subset_trans (beside_spans v) (inside_sub _ _).
Qed.
End Components.
Arguments component_self {T S v}.
