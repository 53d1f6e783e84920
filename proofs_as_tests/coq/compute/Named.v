(** Concrete graphs, on vertices named 0 to 15. *)
From mathcomp Require Import all_ssreflect.
From Trikernel Require Export compute.Rules.

Definition name := [finType of 'I_16].
Definition vertex (i : nat) : name := Ordinal (ltn_pmod i (isT : 0 < 16)).
Definition vertices := map vertex.
Definition sets := map vertices.
(** The graph on 0 to n - 1 with these edges. *)
Notation named n edges := (graph_of (vertices (iota 0 n)) (sets edges)).

(** Proves that a concrete graph is simple, reduced and so on, by running the verified test. *)
Ltac simple_graph := apply/simpleP; vm_compute; reflexivity.
Ltac by_test test := apply/test; [simple_graph | vm_compute; reflexivity].
