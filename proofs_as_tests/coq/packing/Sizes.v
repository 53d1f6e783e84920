(** Two tools for comparing sizes of sets. *)
From mathcomp Require Import all_ssreflect.
From mathcomp Require Export zify.
Set Implicit Arguments.
Unset Strict Implicit.

(** Linear arithmetic on the goal alone. The sizes are named first, since [lia] tells apart two
    copies of one size whose hidden arguments are written differently. *)
Ltac sizes := clear; do ?[move: #|_| => ?]; lia.

Lemma card_le_related (A B : finType) (R : A -> B -> bool) (D : {set A}) (D' : {set B}) :
  (forall a, a \in D -> exists2 b, b \in D' & R a b) ->
  (forall a a' b, a \in D -> a' \in D -> b \in D' -> R a b -> R a' b -> a = a') -> #|D| <= #|D'|.
Proof.
move=> total unique; pose h a := [pick b in D' | R a b].
have hP a : a \in D -> exists b, [/\ h a = Some b, b \in D' & R a b].
  case/total=> b bD' ab; rewrite /h; case: pickP => [c /andP[]|/(_ b)]; first by exists c.
  by rewrite bD' ab.
rewrite -(card_imset D' Some_inj) -(@card_in_imset _ _ h).
  by apply/subset_leq_card/subsetP => _ /imsetP[a /hP[b [-> bD' _]] ->]; apply: imset_f.
move=> a a' aD a'D; have [b [-> bD' ab]] := hP a aD; have [b' [-> _ a'b] [same]] := hP a' a'D.
by apply: unique ab _; rewrite // same.
Qed.
