(** Graphs, and what the rules look for. The claims about them are in Lemmas.v.

    #|A|      the size of A         A :|: B   union          [set a; b]         {a, b}
    x \in A   x is a member of A    A :&: B   intersection   [set x in A | P]   {x in A : P}
    set0      the empty set         A :\: B   difference     [set f x | x in A] f(A), or f @: A
    cover S   the union of S        x |: A    A with x       A :\ x             A without x
    f x y     f(x, y)               {set T}   a set of Ts    fun x => y         the map from x to y
    /\ &&  and      \/  or      ~ ~~  not      -> ==>  implies      == !=  equal, unequal
    [/\ P, Q & R]  P and Q and R         exists2 x, P & Q  some x has P and Q
    [:: a; b]      a list                (...)%Z           in the integers; other numbers are natural
    Lines that start with From, Set, Unset, Section, End, Implicit, Arguments or Local are for Coq. *)
From Coq Require Import BinInt.
From mathcomp Require Import all_ssreflect.
Set Implicit Arguments.
Unset Strict Implicit.

Inductive problem := Packing | Covering.

(** * Graphs. Vertices have names from a finite set T. Edges and triangles are sets of vertices. *)
Section Graphs.
Variable T : finType.
Record graph := Graph { V : {set T}; E : {set {set T}} }.
Implicit Types (G : graph) (u v x : T) (C P K e t : {set T}) (S H W Old New : {set {set T}}).

(** In a simple graph, each edge is two of the vertices. *)
Definition simple G := forall e, e \in E G -> e \subset V G /\ #|e| = 2.
(** Adjacent vertices, or neighbors, form an edge. An independent set has no two of them. *)
Definition adjacent G u v := [set u; v] \in E G.
Definition neighbors G v := [set u | adjacent G v u].
Definition independent G C := [forall u in C, forall v in C, ~~ adjacent G u v].
(** A component is the set of the vertices that paths reach from some vertex. *)
Definition components G := [set [set u | connect (adjacent G) v u] | v in V G].
(** The sides of a set are its pairs. The edges of a family are the sides of its members. *)
Definition sides t := [set e : {set T} | e \subset t & #|e| == 2].
Definition edges_of S := \bigcup_(t in S) sides t.
(** A triangle is three vertices whose sides are edges. *)
Definition triangle G t := (#|t| == 3) && (sides t \subset E G).
(** A vertex spans an edge if they make a triangle. The span of C is all that its vertices span. *)
Definition spans G v e := (v \notin e) && triangle G (v |: e).
Definition span G C := [set e | [exists v in C, spans G v e]].
(** A packing is a set of triangles, no two with a side in common. nu is the largest size of one. *)
Definition packing G S :=
  [forall t in S, triangle G t && [forall t' in S :\ t, [disjoint sides t & sides t']]].
Definition nu G := \max_(S | packing G S) #|S|.
(** A covering is a set of edges with a side of every triangle. tau is the least size of one. *)
Definition covering G H :=
  (H \subset E G) && [forall t, triangle G t ==> ~~ [disjoint sides t & H]].
Definition tau G := \big[minn/#|E G|]_(H | covering G H) #|H|.

(** Delete the vertices C, with their edges, and the edges H. *)
Definition delete G C H := Graph (V G :\: C) [set e in E G :\: H | [disjoint e & C]].
(** Move the edges between v and P over to the new vertex v'. *)
Definition split_off G v P v' := Graph (v' |: V G)
  (E G :\: [set [set v; u] | u in P] :|: [set [set v'; u] | u in P]).
(** Identify the vertices of P with v. *)
Definition glue G v P := let image u := if u \in P then v else u in
  Graph (image @: V G) [set image @: e | e : {set T} in E G].

(** * What the rules look for *)
(** An idle vertex or edge lies in no triangle. *)
Definition idle_vertex G v := v \in V G /\ forall t, triangle G t -> v \notin t.
Definition idle_edge G e := e \in E G /\ forall t, triangle G t -> e \notin sides t.
(** The edges of a lone K4 lie in no triangles but its own. *)
Definition lone_k4 G K := [/\ #|K| = 4, sides K \subset E G &
  forall t, triangle G t -> ~~ [disjoint sides t & sides K] -> t \subset K].
(** P splits v if it holds some neighbors of v, not all, and no triangle at v leads out of it. *)
Definition splits G v P := [/\ P != set0, P \proper neighbors G v &
  forall u x, u \in P -> triangle G [set v; u; x] -> x \in P].
(** A cap is a triangle t such that x, and no other vertex outside t, spans each of its sides. *)
Definition cap G t x := [/\ triangle G t, x \notin t &
  forall e v, e \in sides t -> v \notin t -> spans G v e = (v == x)].

(** A witness packs |H| triangles, each with one vertex in C and one side in H. *)
Definition witness G C H W := [/\ packing G W, #|W| = #|H| &
  forall t, t \in W -> #|t :&: C| = 1 /\ #|sides t :&: H| = 1].
(** A crown is a non-empty independent C with its span H, which touches all its neighbors, and a
    witness. It is matched if no two triangles of the witness use the same vertex of C. *)
Definition crown_with G C H W := [/\ C != set0 /\ C \subset V G, independent G C, H = span G C,
  forall v, v \in C -> neighbors G v \subset cover H & witness G C H W].
Definition matched_crown G C H :=
  exists2 W, crown_with G C H W & {in W &, injective (fun t => t :&: C)}.
(** A free vertex is in no triangle of S. A labeled edge is in one, and a free vertex spans it. *)
Definition free G S := V G :\: cover S.
Definition labeled G S := edges_of S :&: span G (free G S).
(** A labeled crown is matched, its H is labeled, and its C touches no labeled edge. *)
Definition labeled_crown G S C H :=
  [/\ matched_crown G C H, [disjoint C & cover (labeled G S)] & H \subset labeled G S].
(** A swap trades triangles of S for a packing that uses only their edges and unpacked ones. It
    gives two for one, three for two, or two for two with more vertices, all theirs or free. *)
Definition swap G S Old New := [/\ Old \subset S, packing G New &
  edges_of New \subset (E G :\: edges_of S) :|: edges_of Old].
Definition one_for_two G S Old New := [/\ swap G S Old New, #|Old| = 1 & #|New| = 2].
Definition two_for_three G S Old New := [/\ swap G S Old New, #|Old| = 2 & #|New| = 3].
Definition wider_pair G S Old New := [/\ swap G S Old New, #|Old| = 2, #|New| = 2,
  cover New \subset free G S :|: cover Old & #|cover Old| < #|cover New|].
End Graphs.
