(** What is claimed of the crown method for packing. *)
From mathcomp Require Import all_ssreflect.
From Trikernel Require Import Statements.

Definition theorem_B := forall T (G : graph T), simple G -> irreducible Packing G ->
  2 * #|V G| <= 5 * nu G + 2 * #|components G|.
Definition theorem_B_connected := forall T (G : graph T), simple G -> irreducible Packing G ->
  {in V G &, forall u v, connect (adjacent G) u v} -> 2 * #|V G| <= 5 * nu G + 2.
(** The vertices of P lie in different components. *)
Definition scattered {T} (G : graph T) (P : {set T}) :=
  P \subset V G /\ {in P &, forall u v, connect (adjacent G) u v -> u = v}.
Definition gluing_safe := forall T p (G : graph T) v P, simple G -> scattered G (v |: P) ->
  simple (glue G v P) /\ optimum p (glue G v P) = optimum p G.
Definition kernel_5k_2 := forall T (G : graph T) k, simple G -> irreducible Packing G ->
  V G != set0 -> let yes := (k == 0) || (5 * (k - 1) < 2 * (#|V G| - #|components G|)) in
  (yes -> is_yes Packing G k) /\
  (~~ yes -> exists v P, scattered G (v |: P) /\ 2 * #|V (glue G v P)| < 5 * k).
