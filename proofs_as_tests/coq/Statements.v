(** THE KERNELS. Four theorems end this page, and above them is all that they mean.
    A claim [c] is proved elsewhere, by the theorem [c_holds]. Examples.v tries the definitions out.

    #|A|      the size of A       A :|: B  union         [set a; b]          {a, b}
    x \in A   x is a member of A  A :&: B  intersection  [set x in A | P]    {x in A : P}
    set0      the empty set       A :\: B  difference    [set f x | x in A]  f(A), also f @: A
    cover S   the union of S      x |: A   A with x      A :\ x              A without x
    f x y     f(x, y)             {set T}  a set of Ts   fun x => y          the map from x to y
    x : T     x is a T            n./2     half, rounded down     [:: a; b]  a list, or seq
    /\ &&  and     \/  or     ~ ~~  not     -> ==>  implies     ==  equal     != <>  unequal
    [/\ P, Q & R]  P, Q and R      [\/ P, Q | R]  P, Q or R      exists2 x, P & Q  some x has both
    \big[minn/d]_(x | P) f  the least f among the x with P, or d if there is none; \max is the most
    (...)%Z is computed in the integers Z, where <=? tests <=. All other numbers are natural.
    An Inductive lists all the cases of something, one after each |. Skip the lines that start with
    From, Set, Unset, Section, End, Implicit, Arguments or Local: they are for Coq. *)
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

(** An odd crown is a non-empty packing P, with edge sets H and X1, ..., Xr. Every triangle that
    shares an edge with P has an edge in H or two in one Xi, and |H| plus the halves of the |Xi|,
    each rounded down, is at most |P|. *)
Definition odd_crown G (P H : {set {set T}}) (Xs : seq {set {set T}}) := [/\ packing G P, P != set0,
  forall t, triangle G t -> ~~ [disjoint sides t & edges_of P] ->
    ~~ [disjoint sides t & H] \/ exists2 X, X \in Xs & 1 < #|sides t :&: X|
  & #|H| + \sum_(X <- Xs) #|X|./2 <= #|P|].

(** The parts of a packing are the components of the graph of all vertices and the packed edges. *)
Definition parts G S := components (Graph (V G) (edges_of S)).
(** The size of a smallest part that is neither one vertex nor a whole component; n if none is. *)
Definition smallest_part G S :=
  \big[minn/#|V G|]_(K in parts G S :\: components G | 1 < #|K|) #|K|.
(** S' is better than S if it has more triangles; or as many and fewer parts; or as many of both
    and a smaller smallest part. *)
Definition better G S' S := [\/ #|S| < #|S'|,
  #|S'| = #|S| /\ #|parts G S'| < #|parts G S| |
  [/\ #|S'| = #|S|, #|parts G S'| = #|parts G S| & smallest_part G S' < smallest_part G S]].
End Graphs.

(** * The rules *)
Local Coercion Z.of_nat : nat >-> Z.
(** The true answer: can k triangles be packed? Can k edges cover all triangles? *)
Definition answer T p (G : graph T) (k : Z) : bool :=
  match p with Packing => (k <=? nu G)%Z | Covering => (tau G <=? k)%Z end.

(** The paper's nine rules and its greedy packing, then the rules of the crown methods. *)
Inductive rule := Rule1 | Rule2 | Rule3 | Rule4 | Rule5 | Rule6 | Rule7 | Rule8 | Rule9 | Greedy
  | AnyCrown | AnyCap | TheoremA | TheoremB | GlueUp | AnyOddCrown | BetterPacking | EnoughPacked.
(** A rule may say yes (true) or no (false); change the graph to G' and lower k by d; change S to
    S'; or change the graph to G' and end the run. *)
Inductive action T := Say (yes : bool) | Reduce (G' : graph T) (d : nat)
  | Repack (S' : {set {set T}}) | EndAt (G' : graph T).
Arguments Say {T}.

(** A rule looks at the problem p, the graph G with its n vertices and c components, the integer k,
    and a packing S. Each case below has a name, its conditions, and the action that they allow. *)
Section Rules.
Variables (T : finType) (p : problem) (G : graph T) (k : Z) (S : {set {set T}}).
Implicit Type P : {set T}.
Local Notation n := #|V G|.
Local Notation c := #|components G|.
Inductive allows : rule -> action T -> Prop :=
  | PackNone : p = Packing -> (k <= 0)%Z -> allows Rule1 (Say true)
  | PackEmpty : p = Packing -> (0 < k)%Z -> n = 0 -> allows Rule1 (Say false)
  | CoverNone : p = Covering -> (k < 0)%Z -> allows Rule1 (Say false)
  | CoverEmpty : p = Covering -> (0 <= k)%Z -> n = 0 -> allows Rule1 (Say true)
  | DropVertex v : idle_vertex G v -> allows Rule2 (Reduce (delete G [set v] set0) 0)
  | DropEdge e : idle_edge G e -> allows Rule2 (Reduce (delete G set0 [set e]) 0)
  | DropK4 K : lone_k4 G K ->
      allows Rule3 (Reduce (delete G set0 (sides K)) (if p is Packing then 1 else 2))
  | SplitOff v P v' : splits G v P -> v' \notin V G -> allows Rule4 (Reduce (split_off G v P v') 0)
  | AddSome New : swap G S set0 New -> New != set0 -> allows Greedy (Repack (S :|: New))
  | OverK : (k < #|S|)%Z -> allows Rule5 (Say (if p is Packing then true else false))
  | Swap12 Old New : one_for_two G S Old New -> allows Rule6 (Repack (S :\: Old :|: New))
  | Swap23 Old New : two_for_three G S Old New -> allows Rule7 (Repack (S :\: Old :|: New))
  | Swap22 Old New : wider_pair G S Old New -> allows Rule8 (Repack (S :\: Old :|: New))
  | DropLabeled C H : labeled_crown G S C H -> allows Rule9 (Reduce (delete G C H) #|H|)
  (* The rest are not the paper's. *)
  | DropCrown C H : matched_crown G C H -> allows AnyCrown (Reduce (delete G C H) #|H|)
  | DropCap t x : cap G t x -> allows AnyCap (Reduce (delete G set0 (sides t)) 1)
  | OverA : (2 * k < n)%Z -> allows TheoremA (Say false)
  | OverB : (5 * (k - 1) < 2 * (n - c))%Z -> allows TheoremB (Say true)
  | OneOfEach v P : 1 < c -> v \in P -> P \subset V G ->
      (forall K, K \in components G -> #|K :&: P| = 1) -> allows GlueUp (EndAt (glue G v P))
  | DropOdd Q H Xs : 2 * #|S| + c < n -> odd_crown G Q H Xs ->
      allows AnyOddCrown (Reduce (delete G set0 (edges_of Q)) #|Q|)
  | Improve S' : 2 * #|S| + c < n -> packing G S' -> better G S' S ->
      allows BetterPacking (Repack S')
  | AtLeastK : (k <= #|S|)%Z -> allows EnoughPacked (Say true).

(** A method is a list of groups of rules. It offers all that the rules of its first group allow,
    and turns to the later groups only if that is nothing. *)
Definition allowed rules a := exists2 r, List.In r rules & allows r a.
Fixpoint offers method a := if method is rules :: later
  then allowed rules a \/ ~ (exists b, allowed rules b) /\ offers later a else False.
End Rules.

(** * Runs *)
(** A finished run says yes or no, or leaves an instance (G', k'). *)
Inductive ending T := Unfinished | Says (yes : bool) | Leaves (G' : graph T) (k' : Z).
Arguments Unfinished {T}. Arguments Says {T}.
(** [runs method p G k S i e]: i steps, each any that the method offers, lead from G, k and S to e.
    A run finishes when a step ends it or none is offered. When the graph changes, any packing of
    the new graph may take the place of S. *)
Inductive runs T method p (G : graph T) k S : nat -> ending T -> Prop :=
  | Pauses : runs method p G k S 0 Unfinished
  | NoneLeft : ~ (exists a, offers p G k S method a) -> runs method p G k S 0 (Leaves G k)
  | Answers yes : offers p G k S method (Say yes) -> runs method p G k S 1 (Says yes)
  | Ends G' : offers p G k S method (EndAt G') -> runs method p G k S 1 (Leaves G' k)
  | Repacks S' i e : offers p G k S method (Repack S') ->
      runs method p G k S' i e -> runs method p G k S (i + 1) e
  | Reduces G' d S' i e : offers p G k S method (Reduce G' d) -> packing G' S' ->
      runs method p G' (k - d)%Z S' i e -> runs method p G k S (i + 1) e.
(** The same graph, with s more names for Rule 4 to give to new vertices. *)
Definition with_spares T s (G : graph T) : graph [finType of T + 'I_s] :=
  Graph (inl @: V G) [set inl @: e | e : {set T} in E G].

(** * The theorems *)
(** A method is a kernel if, for every simple graph with n vertices and m edges and every integer k:
    some run finishes; no run has more than [steps n m] steps; every answer is true; and every
    instance that a run leaves is simple, has the same answer, has k' <= k, and has n' vertices
    with [small n' k']. Runs start with S empty. *)
Definition is_kernel method p (small : Z -> Z -> Prop) (steps : nat -> nat -> nat) :=
  forall T (G : graph T) (k : Z), simple G ->
  let run := runs method p (with_spares (2 * #|E G| + 1) G) k set0 in
  [/\ exists i e, run i e /\ e <> Unfinished,
      forall i e, run i e -> i <= steps #|V G| #|E G|,
      forall i yes, run i (Says yes) -> yes = answer p G k &
      forall i G' k', run i (Leaves G' k') ->
        [/\ simple G', answer p G' k' = answer p G k, (k' <= k)%Z & small #|V G'| k']].

(** The four methods. *)
Definition paper_method : seq (seq rule) :=
  [:: [:: Rule1; Rule2; Rule3; Rule4; Greedy; Rule5; Rule6; Rule7; Rule8; Rule9]].
Definition crown_covering : seq (seq rule) :=
  [:: [:: Rule1; Rule2; Rule4; AnyCrown]; [:: TheoremA]].
Definition crown_packing : seq (seq rule) :=
  [:: [:: Rule1; Rule2; Rule4; AnyCrown; AnyCap]; [:: TheoremB]; [:: GlueUp]].
Definition odd_crown_packing : seq (seq rule) :=
  [:: [:: Rule1; Rule2; Rule4; AnyCrown; AnyCap; AnyOddCrown; BetterPacking; EnoughPacked];
      [:: GlueUp]].

(** The paper's Theorem 1: its rules, as the errata repair them, leave at most 3k vertices,
    for both problems. *)
Definition paper_3k := forall p, is_kernel paper_method p
  (fun n k => n <= 3 * k)%Z (fun n m => (n + 5 * m + 1) * (m + 1) ^ 2).
(** The crown method leaves at most 2k vertices for covering. *)
Definition covering_2k := is_kernel crown_covering Covering
  (fun n k => n <= 2 * k)%Z (fun n m => n + 5 * m + 1).
(** The crown method leaves fewer than 5k/2 vertices for packing. *)
Definition packing_5k_2 := is_kernel crown_packing Packing
  (fun n k => 2 * n < 5 * k)%Z (fun n m => n + 5 * m + 1).
(** The odd-crown method leaves at most 2k - 1 vertices for packing. *)
Definition packing_2k_1 := is_kernel odd_crown_packing Packing
  (fun n k => n <= 2 * k - 1)%Z (fun n m => (n + 5 * m + 1) * ((m + 1) * (n + 2 * m + 1) ^ 2)).
