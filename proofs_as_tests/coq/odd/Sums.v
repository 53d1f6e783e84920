(** Sums of the sizes of sets, against the size of their union. *)
From mathcomp Require Import all_ssreflect.
Set Implicit Arguments.
Unset Strict Implicit.

Section Sums.
Variables (I T : finType) (J : {set I}) (F : I -> {set T}) (A : {set T}).

Lemma card_le_sum : {in A, forall a, exists2 i, i \in J & a \in F i} ->
  #|A| <= \sum_(i in J) #|F i|.
Proof.
move=> covered; apply: (@leq_trans #|\bigcup_(i in J) F i|).
  by apply/subset_leq_card/subsetP => a /covered/bigcupP.
elim/big_rec2: _ => [|i n X _ IH]; first by rewrite cards0.
by rewrite (leq_trans (leq_card_setU _ _)) // leq_add2l.
Qed.

Lemma sum_le_card : {in J, forall i, F i \subset A} ->
  (forall i j a, i \in J -> j \in J -> a \in F i -> a \in F j -> i = j) ->
  \sum_(i in J) #|F i| <= #|A|.
Proof.
move=> sub apart; under eq_bigr do rewrite -sum1_card.
rewrite (exchange_big_dep (mem A)) /= => [|i a /sub/subsetP]; last exact.
rewrite -sum1_card leq_sum // => a _; rewrite sum1dep_card; apply/card_le1_eqP => i j.
by case/setIdP => iJ ai /setIdP[jJ aj]; apply: apart aj ai.
Qed.
End Sums.
