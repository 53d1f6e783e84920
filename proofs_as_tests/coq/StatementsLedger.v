(** The claims of Section 5, which are part of what a reader must trust. *)
From mathcomp Require Import all_ssreflect.
From Trikernel Require Import Statements.
Set Implicit Arguments.
Unset Strict Implicit.

(** * Section 5: the discharging. [f] gives the vertices' values, and a true [u == v] counts 1. *)
Section Discharging.
Variables (T : finType) (G : graph T) (S : {set {set T}}).
Local Notation L := (labeled G S).
Definition given rules := [/\ simple G, maximal G S & exhausted G S rules].
Definition bad := [set t in S | [disjoint sides t & L]].
Definition pretty_good := [set t in S :\: bad |
  [exists t', triangle (delete G set0 L) t' && ~~ [disjoint sides t & sides t']]].
Definition V1 := cover S :\: (cover L :|: cover pretty_good :|: cover bad).
Definition V2 := cover pretty_good :\: cover L.
Definition component v := [set u | connect (adjacent (Graph (cover S) (edges_of S))) v u].
Definition step_3_pair v u w x y := [/\ [set v; u; w] \in pretty_good :\ [set v; x; y],
  [set v; x; y] \in pretty_good, [set v; u] \in L, [set v; x] \in L & adjacent G w y].
Definition can_pay (f : T -> nat) u v := [&& v \in component u, 1 < f u & f v == 0].
Inductive step_2 : (T -> nat) -> Prop :=
  | Step1 : step_2 (fun v => #|[set s in L :|: bad | v \in s]|)
  | Step2 f u v : step_2 f -> can_pay f u v -> ([exists w in V1, can_pay f u w] -> v \in V1) ->
      step_2 (fun a => f a - (a == u) + (a == v)).
Definition after_step_2 f := step_2 f /\ forall u v, ~~ can_pay f u v.
(** A pair pays only while its component has a vertex z at 0 (erratum 4). The set is L'. *)
Inductive step_3 : (T -> nat) -> {set {set T}} -> Prop :=
  | Start3 f : after_step_2 f -> step_3 f L
  | Step3 f L' v u w x y z q : step_3 f L' -> step_3_pair v u w x y -> z \in component v ->
      f z = 0 -> q \in free G S -> spans G q [set v; x] ->
      step_3 (fun a => f a + (a == q) + (a == z)) (L' :\ [set v; u] :\ [set v; x]).
Definition after_step_3 f L' := step_3 f L' /\
  forall v u w x y z, step_3_pair v u w x y -> z \in component v -> 0 < f z.
Definition at_0 (f : T -> nat) (A : {set T}) := [set v in A | f v == 0].
End Discharging.

Definition lemma_6 := forall T (G : graph T) S t, given G S [:: 3; 6; 8] ->
  t \in S -> #|sides t :&: labeled G S| <= 1.
Definition lemma_7 := forall T (G : graph T) S f z, given G S [:: 8] -> after_step_2 G S f ->
  z \in at_0 f (cover S) -> let K := component S z in [/\ at_0 f K = [set z],
  [disjoint K & cover (bad G S)] & ~~ [disjoint K & cover (pretty_good G S)] -> z \in V2 G S].
Definition lemma_8 := forall T (G : graph T) S v u w x y, given G S [:: 7; 8] ->
  step_3_pair G S v u w x y -> exists q, forall a, a \in [set u; x] ->
  [set p in (free G S :|: V1 G S) :\: component S v | spans G p [set v; a]] = [set q].
Definition lemma_9 := forall T (G : graph T) S f L', given G S [:: 6; 8] ->
  after_step_3 G S f L' -> at_0 f (V2 G S) = set0.
Definition lemma_10 := forall T (G : graph T) S, given G S [:: 2] ->
  independent G (free G S :|: V1 G S).
Definition lemma_11 := forall T (G : graph T) S f L', given G S [:: 7] ->
  after_step_3 G S f L' -> span G (at_0 f (free G S)) \subset L'.
Definition lemma_12 := forall T (G : graph T) S f L', given G S [:: 4; 8] ->
  after_step_3 G S f L' -> span G (at_0 f (V1 G S)) \subset L'.
Definition lemma_13 := forall T (G : graph T) S f L', given G S [:: 2; 4; 9] ->
  after_step_3 G S f L' -> #|at_0 f (free G S :|: V1 G S)| <= #|L'|.
Definition discharging_ends := forall T (G : graph T) S, given G S [::] ->
  exists f L', after_step_3 G S f L'.
(** The total is 3|S|, and L' holds enough for Step 4 to pay every vertex still at 0. *)
Definition theorem_1_ledger := forall T (G : graph T) S f L', given G S [:: 2; 3; 4; 6; 8; 9] ->
  after_step_3 G S f L' ->
  [/\ \sum_(v in V G) f v + #|L'| = 3 * #|S|, #|at_0 f (V G)| <= #|L'| & #|V G| <= 3 * #|S|].
Definition theorem_1 := forall T (G : graph T) S k, simple G -> reduced G S -> #|S| <= k ->
  #|V G| <= 3 * #|S| <= 3 * k.
