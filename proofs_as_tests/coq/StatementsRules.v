(** What is claimed of the rules, which is part of what a reader must trust. *)
From mathcomp Require Import all_ssreflect.
From Trikernel Require Import Statements.
Set Implicit Arguments.
Unset Strict Implicit.

Section Effects.
Variables (T : finType) (p : problem).
Implicit Types (G : graph T) (A : {set T}) (S Old New : {set {set T}}) (M : {set T * {set T}}).
(** [turns G rule G' d]: the rule turns (G, k) into (G', k - d). 9 takes any crown; 10 is cap. *)
Inductive turns G : nat -> graph T -> nat -> Prop :=
  | DeleteVertex v : idle_vertex G v -> turns G 2 (delete G [set v] set0) 0
  | DeleteEdge e : idle_edge G e -> turns G 2 (delete G set0 [set e]) 0
  | DeleteK4 K : lone_k4 G K -> turns G 3 (delete G set0 (sides K)) (if p is Packing then 1 else 2)
  | Split v P v' : splits G v P -> v' \notin V G -> turns G 4 (split_off G v P v') 0
  | RemoveCrown C H : crown G C H -> turns G 9 (delete G C H) #|H|
  | Cap t x : p = Packing -> cap G t x -> turns G 10 (delete G set0 (sides t)) 1.
(** [run G S n G' S']: n steps, in any order. A swap that enlarges S is greedy, Rule 6 or Rule 7. *)
Inductive run G S : nat -> graph T -> {set {set T}} -> Prop :=
  | Stop : run G S 0 G S
  | Turn rule G1 d S1 n G' S' :
      turns G rule G1 d -> packing G1 S1 -> run G1 S1 n G' S' -> run G S n.+1 G' S'
  | Swap Old New n G' S' : swap G S Old New /\ #|Old| < #|New| \/ wider_pair G S Old New ->
      run G (S :\: Old :|: New) n G' S' -> run G S n.+1 G' S'.
Definition matching G A M := [/\ {in M &, injective fst}, {in M &, injective snd} &
  forall v e, (v, e) \in M -> v \in A /\ spans G v e].
End Effects.

(** The optimum falls by d, so the answer stays for every k, whatever the sign of k - d. *)
Definition safe rule := forall T p (G G' : graph T) d, simple G -> turns p G rule G' d ->
  simple G' /\ optimum p G = optimum p G' + d.
Definition rule_1 := forall T (G : graph T) k, simple G -> is_yes Packing G 0 /\
  (V G = set0 -> ~~ is_yes Packing G k.+1 /\ is_yes Covering G k).
Definition rule_2 := safe 2.
Definition rule_3 := safe 3.
Definition lemma_4 := safe 4.
Definition lemma_3 := safe 9.
Definition cap_rule := safe 10.
Definition lemma_4_search := forall T (G : graph T) v u P, simple G -> adjacent G v u ->
  splits G v P -> splits G v [set x | connect (fun a b => triangle G [set v; a; b]) u x].
Definition rule_5 := forall T (G : graph T) S k, packing G S -> k < #|S| ->
  is_yes Packing G k /\ ~~ is_yes Covering G k.
Definition rules_6_to_8 := forall T (G : graph T) S Old New, packing G S -> swap G S Old New ->
  packing G (S :\: Old :|: New) /\ #|S :\: Old :|: New| + #|Old| = #|S| + #|New|.
Definition rule_9 := forall T p (G : graph T) S C H, labeled_crown G S C H ->
  optimum p G = optimum p (delete G C H) + #|H|.
Definition hall_theorem := forall (X Y : finType) (r : X -> Y -> bool) (A : {set X}), A != set0 ->
  (forall C : {set X}, C \subset A -> #|C| <= #|[set y | [exists x in C, r x y]]|) ->
  exists2 f, {in A &, injective f} & {in A, forall x, r x (f x)}.
Definition lemma_1 := forall T (G : graph T) (I : {set T}), simple G -> exhausted G set0 [:: 2] ->
  I \subset V G -> independent G I -> #|span G I| < #|I| ->
  exists C H, [/\ matched_crown G C H, C \subset I, H \subset span G I & H != set0].
(** Of the vertices A' that span only edges of B, keep those from which no alternating path leads
    to an unmatched edge. They are the largest matched crown in (A, B), if any (errata 2, 3). *)
Definition lemma_2 := forall T (G : graph T) (A : {set T}) B M, simple G ->
  exhausted G set0 [:: 2] -> A \subset V G -> [disjoint A & cover B] ->
  let A' := [set v in A | span G [set v] \subset B] in
  matching G A' M -> (forall M', matching G A' M' -> #|M'| <= #|M|) ->
  let next v u := [exists e, spans G v e && ((u, e) \in M)] in
  let C := [set v in A' | [forall u, connect next v u ==> (span G [set u] \subset snd @: M)]] in
  (C != set0 -> matched_crown G C (span G C) /\ span G C \subset B) /\
  forall C' H, matched_crown G C' H -> C' \subset A -> H \subset B -> C' \subset C.
(** A run is short, and can go on while any rule applies, if T has n + 2m + 1 names for Rule 4. *)
Definition lemma_5 := forall T p (G G' : graph T) S S' steps, simple G -> packing G S ->
  run p G S steps G' S' -> let n := #|V G| in let m := #|E G| in
  steps < (n + 5 * m + 1) * (m + 1) ^ 2 /\ (n + 2 * m < #|T| ->
    (forall G2 S2, ~ run p G' S' 1 G2 S2) -> reduced G' S' /\ irreducible p G').
Definition theorem_A := forall T (G : graph T), simple G -> irreducible Covering G ->
  #|V G| <= 2 * tau G.
Definition kernel_2k := forall T (G : graph T) k, simple G -> irreducible Covering G ->
  2 * k < #|V G| -> ~~ is_yes Covering G k.
