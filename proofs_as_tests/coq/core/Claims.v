(** What is claimed of the crown search and of the core, with no proof. Graphs, crowns, matchings,
    the rules and the notation are those of Statements.v. *)
From mathcomp Require Import all_ssreflect.
From Trikernel Require Import Statements Lemmas.
Set Implicit Arguments.
Unset Strict Implicit.

(** * Finding a crown, with no set given *)
Section Search.
Variables (T : finType) (G : graph T).
Implicit Types (u v : T) (A C : {set T}) (M : {set T * {set T}}).
(** The vertices of C that have no neighbor in C. *)
Definition isolated_in C := [set v in C | [disjoint neighbors G v & C]].
(** M matches vertices of A to edges that they span, and no such matching has more pairs. *)
Definition maximum_matching A M := matching G A M /\ forall M', matching G A M' -> #|M'| <= #|M|.
(** An arc leads from v to u if v spans the edge that is matched to u. *)
Definition has_arc M v u := [exists e, spans G v e && ((u, e) \in M)].
(** All that v reaches along arcs, v included. *)
Definition reached M v := [set u | connect (has_arc M) v u].
(** v is blocked if it reaches a vertex that spans an unmatched edge. *)
Definition blocked M v := exists u e, [/\ u \in reached M v, spans G u e & e \notin snd @: M].
(** The triangles that the matched vertices of C make with their edges. *)
Definition matched_triangles M C := [set pair.1 |: pair.2 | pair in M & pair.1 \in C].
End Search.

(** Once Rule 2 is exhausted, |span C'| - |C'| <= |span C| - |C|, where C' is what is isolated in C. *)
Definition fact_0 := forall T (G : graph T) (C : {set T}), simple G -> exhausted G set0 [:: 2] ->
  let C' := isolated_in G C in C \subset V G -> #|span G C'| + #|C| <= #|span G C| + #|C'|.

(** A non-empty independent set that no arc leaves, with no blocked vertex, is a matched crown, and
    the matching gives its witness. The matching need not be maximum. *)
Definition search_sound := forall T (G : graph T) (A C : {set T}) M, simple G ->
  exhausted G set0 [:: 2] -> matching G A M -> C != set0 -> C \subset V G -> independent G C ->
  (forall v u, v \in C -> has_arc G M v u -> u \in C) -> (forall v, v \in C -> ~ blocked G M v) ->
  matched_crown G C (span G C) /\ witness G C (span G C) (matched_triangles M C).

(** Take any maximum matching of A, which is all of V when no set is given. If there is a matched
    crown in A, then what some unblocked vertex v reaches is one. All of it reaches v in turn, so it
    is a strong component that no arc leaves. *)
Definition search_complete := forall T (G : graph T) (A C0 : {set T}) H0 M, simple G ->
  exhausted G set0 [:: 2] -> maximum_matching G A M -> matched_crown G C0 H0 -> C0 \subset A ->
  exists v, let C := reached G M v in
  [/\ v \in A, ~ blocked G M v, matched_crown G C (span G C) & [forall u in C, v \in reached G M u]].
