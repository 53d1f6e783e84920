(** What is claimed of the crown search and of the core, with no proof. Graphs, crowns, matchings,
    the rules and the notation are those of Statements.v and Lemmas.v. *)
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

(** Once Rule 2 is exhausted, |span C'| - |C'| <= |span C| - |C|, with C' isolated in C. *)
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
  exists v, let C := reached G M v in [/\ v \in A, ~ blocked G M v,
    matched_crown G C (span G C) & [forall u in C, v \in reached G M u]].

(** * The core does not depend on any choice *)
Section Core.
Variables (T : finType) (p : problem).
Implicit Types (G K : graph T) (origin : T -> T).
(** [reduces G K origin d]: steps in some order turn (G, k) into (K, k - d), and each vertex v of K
    is a copy of the vertex [origin v] of G. A step is Rule 2, Rule 3, a cap (10, for packing only),
    any matched crown, or a split under any name that is not in use. *)
Inductive reduces G : graph T -> (T -> T) -> nat -> Prop :=
  | NoStep : reduces G G id 0
  | RuleStep K origin d rule K' d' : reduces G K origin d ->
      rule \in [:: 2; 3; 10] -> turns p K rule K' d' -> reduces G K' origin (d + d')
  | CrownStep K origin d C H : reduces G K origin d ->
      matched_crown K C H -> reduces G (delete K C H) origin (d + #|H|)
  | SplitStep K origin d v P v' : reduces G K origin d -> splits K v P -> v' \notin V K ->
      reduces G (split_off K v P v') (fun u => origin (if u == v' then v else u)) d.
(** No step is left. For packing a lone K4 holds a cap, so only covering needs to exclude it. *)
Definition fully_reduced K := irreducible p K /\ (p = Covering -> ~ exists Q, lone_k4 K Q).
(** K with each vertex replaced by its origin. If K is fully reduced, this is the core. *)
Definition mapped_back K origin := Graph (origin @: V K) [set origin @: e | e : {set T} in E K].
End Core.

(** Any two runs that cannot go on leave the same subgraph of the input, and the same offset. *)
Definition theorem_C := forall T p (G K1 K2 : graph T) origin1 origin2 d1 d2, simple G ->
  reduces p G K1 origin1 d1 -> fully_reduced p K1 ->
  reduces p G K2 origin2 d2 -> fully_reduced p K2 ->
  mapped_back K1 origin1 = mapped_back K2 origin2 /\ d1 = d2.

(** The two graphs themselves differ only in the names of the copies. *)
Definition theorem_C_split := forall T p (G K1 K2 : graph T) origin1 origin2 d1 d2, simple G ->
  reduces p G K1 origin1 d1 -> fully_reduced p K1 ->
  reduces p G K2 origin2 d2 -> fully_reduced p K2 ->
  exists rename, [/\ mapped_back K1 rename = K2, #|V K1| = #|V K2| &
    [forall v in V K1, origin2 (rename v) == origin1 v]].

(** There is such a run, if T has n + 2m + 1 names. *)
Definition core_exists := forall T p (G : graph T), simple G -> #|V G| + 2 * #|E G| < #|T| ->
  exists K origin d, reduces p G K origin d /\ fully_reduced p K.

(** What any run leaves, and so the core, is a subgraph with the input's optimum less the offset. *)
Definition core_optimum := forall T p (G K : graph T) origin d, simple G ->
  reduces p G K origin d -> let core := mapped_back K origin in
  [/\ simple core, V core \subset V G, E core \subset E G & optimum p G = optimum p core + d].
