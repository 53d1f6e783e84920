(** The statements of the lemmas, with the definitions that they need beyond Statements.v, which has
    the legend. A claim [c] is proved elsewhere, by the theorem [c_holds]. *)
From mathcomp Require Import all_ssreflect.
From Trikernel Require Export Statements.
Set Implicit Arguments.
Unset Strict Implicit.

Section Conditions.
Variable T : finType.
Implicit Types (G : graph T) (C t : {set T}) (S H : {set {set T}}).

Definition optimum p G := if p is Packing then nu G else tau G.
Definition is_yes p G k := if p is Packing then k <= nu G else tau G <= k.
(** The paper's crowns need not be matched. *)
Definition crown G C H := exists W, crown_with G C H W.
Definition maximal G S := packing G S /\ forall t, triangle G t -> ~~ [disjoint sides t & edges_of S].
(** Rules 1 and 5 look at k, and stand apart. *)
Definition applies G S (rule : nat) : Prop := match rule with
  | 2 => (exists v, idle_vertex G v) \/ (exists e, idle_edge G e)
  | 3 => exists K, lone_k4 G K
  | 4 => exists v P, splits G v P
  | 6 => exists Old New, one_for_two G S Old New
  | 7 => exists Old New, two_for_three G S Old New
  | 8 => exists Old New, wider_pair G S Old New
  | 9 => exists C H, labeled_crown G S C H
  | _ => False end.
Definition exhausted G S (rules : seq nat) := forall rule, rule \in rules -> ~ applies G S rule.
Definition reduced G S := maximal G S /\ exhausted G S [:: 2; 3; 4; 6; 7; 8; 9].
(** No rule of the crown method applies: Rules 2 and 4, any matched crown, and for packing a cap. *)
Definition irreducible p G := [/\ exhausted G set0 [:: 2; 4], ~ (exists C H, matched_crown G C H) &
  p = Packing -> ~ (exists t x, cap G t x)].
End Conditions.

(** * What a rule does to an instance, and a run of rules *)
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

(** * The rules are safe *)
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

(** * Crowns can be found, and the rules stop *)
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

(** * The kernels of the crown method *)
Definition theorem_A := forall T (G : graph T), simple G -> irreducible Covering G ->
  #|V G| <= 2 * tau G.
Definition kernel_2k := forall T (G : graph T) k, simple G -> irreducible Covering G ->
  2 * k < #|V G| -> ~~ is_yes Covering G k.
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
