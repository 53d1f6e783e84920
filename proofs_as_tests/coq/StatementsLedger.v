(** The claims of Section 5, which are part of what a reader must trust. *)
From mathcomp Require Import all_ssreflect.
From Trikernel Require Import Statements.
Set Implicit Arguments.
Unset Strict Implicit.

Section Discharging.
Variables (T : finType) (G : graph T) (S : {set {set T}}).
Definition given rules := [/\ simple G, maximal G S & exhausted G S rules].
Definition component v := [set u | connect (adjacent (Graph (cover S) (edges_of S))) v u].
End Discharging.

Definition lemma_6 := forall T (G : graph T) S t, given G S [:: 3; 6; 8] ->
  t \in S -> #|sides t :&: labeled G S| <= 1.
Definition theorem_1 := forall T (G : graph T) S k, simple G -> reduced G S -> #|S| <= k ->
  #|V G| <= 3 * #|S| <= 3 * k.
