(** What is claimed of the crown method for packing. *)
From mathcomp Require Import all_ssreflect.
From Trikernel Require Import Statements.

Definition theorem_B := forall T (G : graph T), simple G -> irreducible Packing G ->
  2 * #|V G| <= 5 * nu G + 2 * #|components G|.
Definition theorem_B_connected := forall T (G : graph T), simple G -> irreducible Packing G ->
  {in V G &, forall u v, connect (adjacent G) u v} -> 2 * #|V G| <= 5 * nu G + 2.
