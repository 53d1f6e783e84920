(** All that a reader must trust: graphs, the two problems, the rules, and what is claimed of them.
    An edge is a set of two vertices and a triangle a set of three, from any finite type [T].
    [#|A|] is a size; [:|:], [:&:] and [:\:] are union, intersection and difference;
    [x |: A] adds a member; [cover S] is the union of the members of S, the paper's V(S). *)
From mathcomp Require Import all_ssreflect.
Set Implicit Arguments.
Unset Strict Implicit.

Inductive problem := Packing | Covering.

Section Graphs.
Variable T : finType.
Record graph := Graph { V : {set T}; E : {set {set T}} }.
Implicit Types (G : graph) (u v x : T) (C P K e t : {set T}) (S H W Old New : {set {set T}}).

(** * Section 2: graphs, packings and coverings *)
Definition simple G := forall e, e \in E G -> e \subset V G /\ #|e| = 2.
Definition adjacent G u v := [set u; v] \in E G.
Definition neighbors G v := [set u | adjacent G v u].
Definition independent G C := [forall u in C, forall v in C, ~~ adjacent G u v].
Definition sides t := [set e : {set T} | e \subset t & #|e| == 2].
Definition edges_of S := \bigcup_(t in S) sides t.
Definition triangle G t := (#|t| == 3) && (sides t \subset E G).
Definition spans G v e := (v \notin e) && triangle G (v |: e).
Definition span G C := [set e | [exists v in C, spans G v e]].
Definition packing G S :=
  [forall t in S, triangle G t && [forall t' in S :\ t, [disjoint sides t & sides t']]].
Definition covering G H :=
  (H \subset E G) && [forall t, triangle G t ==> ~~ [disjoint sides t & H]].
Definition nu G := \max_(S | packing G S) #|S|.
Definition tau G := \big[minn/#|E G|]_(H | covering G H) #|H|.
Definition optimum p G := if p is Packing then nu G else tau G.
Definition is_yes p G k := if p is Packing then k <= nu G else tau G <= k.
Definition delete G C H := Graph (V G :\: C) [set e in E G :\: H | [disjoint e & C]].

(** * Section 3: crowns. In a matched one each head edge has a crown vertex of its own. *)
Definition witness G C H W := [/\ packing G W, #|W| = #|H| &
  forall t, t \in W -> #|t :&: C| = 1 /\ #|sides t :&: H| = 1].
Definition crown_with G C H W := [/\ C != set0 /\ C \subset V G, independent G C, H = span G C,
  forall v, v \in C -> neighbors G v \subset cover H & witness G C H W].
Definition crown G C H := exists W, crown_with G C H W.
Definition matched_crown G C H :=
  exists2 W, crown_with G C H W & {in W &, injective (fun t => t :&: C)}.

(** * Section 4: where each rule applies, and what it does *)
Definition idle_vertex G v := v \in V G /\ forall t, triangle G t -> v \notin t.
Definition idle_edge G e := e \in E G /\ forall t, triangle G t -> e \notin sides t.
Definition lone_k4 G K := [/\ #|K| = 4, sides K \subset E G &
  forall t, triangle G t -> ~~ [disjoint sides t & sides K] -> t \subset K].
Definition splits G v P := [/\ P != set0, P \proper neighbors G v &
  forall u x, u \in P -> triangle G [set v; u; x] -> x \in P].
Definition split_off G v P v' := Graph (v' |: V G)
  (E G :\: [set [set v; u] | u in P] :|: [set [set v'; u] | u in P]).

Definition maximal G S := packing G S /\ forall t, triangle G t -> ~~ [disjoint sides t & edges_of S].
Definition free G S := V G :\: cover S.
Definition labeled G S := edges_of S :&: span G (free G S).
(** The new triangles use only unpacked edges and those of the old ones (erratum 1). *)
Definition swap G S Old New := [/\ Old \subset S, packing G New &
  edges_of New \subset (E G :\: edges_of S) :|: edges_of Old].
Definition one_for_two G S Old New := [/\ swap G S Old New, #|Old| = 1 & #|New| = 2].
Definition two_for_three G S Old New := [/\ swap G S Old New, #|Old| = 2 & #|New| = 3].
Definition wider_pair G S Old New := [/\ swap G S Old New, #|Old| = 2, #|New| = 2,
  cover New \subset free G S :|: cover Old & #|cover Old| < #|cover New|].
Definition labeled_crown G S C H :=
  [/\ matched_crown G C H, [disjoint C & cover (labeled G S)] & H \subset labeled G S].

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

(** * The crown method: Rules 2 and 4, any matched crown, and for packing a cap *)
Definition cap G t x := [/\ triangle G t, x \notin t &
  forall e v, e \in sides t -> v \notin t -> spans G v e = (v == x)].
Definition irreducible p G := [/\ exhausted G set0 [:: 2; 4], ~ (exists C H, matched_crown G C H) &
  p = Packing -> ~ (exists t x, cap G t x)].
Definition components G := [set [set u | connect (adjacent G) v u] | v in V G].
(** Identify the vertices of P with v. *)
Definition glue G v P := let image u := if u \in P then v else u in
  Graph (image @: V G) [set image @: e | e : {set T} in E G].
End Graphs.
