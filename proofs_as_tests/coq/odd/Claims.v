(** Odd crowns: the definitions and the claims. A claim [c] is proved by the theorem [c_holds]. *)
From mathcomp Require Import all_ssreflect.
From Trikernel Require Import Statements.
Set Implicit Arguments.
Unset Strict Implicit.

Section OddCrowns.
Variable T : finType.
Implicit Types (G : graph T) (t : {set T}).

(** An odd crown is a non-empty packing P, with edge sets H and X1, ..., Xr. Every triangle that
    shares an edge with P has an edge in H or two in one Xi, and |H| plus the halves of the |Xi|,
    each rounded down, is at most |P|. *)
Definition odd_crown G (P H : {set {set T}}) (Xs : seq {set {set T}}) := [/\ packing G P, P != set0,
  forall t, triangle G t -> ~~ [disjoint sides t & edges_of P] ->
    ~~ [disjoint sides t & H] \/ exists2 X, X \in Xs & 1 < #|sides t :&: X|
  & #|H| + \sum_(X <- Xs) #|X|./2 <= #|P|].
End OddCrowns.

(** Deleting the edges of an odd crown P lowers the size of a largest packing by exactly |P|. *)
Definition odd_crown_rule := forall T (G : graph T) P H Xs, simple G -> odd_crown G P H Xs ->
  simple (delete G set0 (edges_of P)) /\ nu G = nu (delete G set0 (edges_of P)) + #|P|.
