(** What holds when the verified checker accepts. The theorem [checker_sound_holds] proves it.
    [Z] is the integers, and ['I_n] is the numbers 0 to n - 1. A k of [None] means that none was asked. *)
From Coq Require Import BinInt.
From mathcomp Require Import all_ssreflect.
From Trikernel Require Import Statements Lemmas Certificate.
From Trikernel Require Checker.

(** The vertices that a list names. The checker writes vertex v as the [positive] number v + 1. *)
Definition members n (s : seq positive) := [set v : 'I_n | v.+1 \in map Pos.to_nat s].

(** The graph on the vertices 0 to n - 1 that has the listed edges. *)
Definition listed_graph n edges :=
  Graph [set: 'I_n] [set e in [seq members n [:: x.1; x.2] | x <- edges]].

(** The paper's bound, for a kernel K with n vertices: the listed triangles are a maximal packing S,
    and n <= 3|S| <= 3k. *)
Definition within_3k n K (k : option Z) (triangles : seq triple) :=
  let S := [set t in [seq members n [:: x.1.1; x.1.2; x.2] | x <- triangles]] in
  [/\ maximal K S, n <= 3 * #|S| & forall k', k = Some k' -> (Z.of_nat #|S| <= k')%Z].

(** The bounds of the other two methods. For packing by odd crowns, n <= 2k - 1, or without k,
    n <= 2 nu + components. Otherwise n <= 5k/2 for packing and n <= 2k for covering, or without k,
    K is irreducible. *)
Definition within_crown_bound m p n (K : graph (ordinal_finType n)) (k : option Z) : Prop :=
  match m, p, k with
  | ByOddCrowns, Packing, Some k' => (Z.of_nat n <= 2 * k' - 1)%Z
  | ByOddCrowns, Packing, None => n <= 2 * nu K + #|components K|
  | _, Packing, Some k' => (2 * Z.of_nat n <= 5 * k')%Z
  | _, Covering, Some k' => (Z.of_nat n <= 2 * k')%Z
  | _, _, None => irreducible p K
  end.

(** A kernel is within the bound of its method m. Only the paper's comes with a packing. *)
Definition is_small m p n K k packed :=
  if m is ByPaper then exists2 triangles, packed = Some triangles & within_3k n K k triangles
  else within_crown_bound m p n K k.

(** Let the checker accept a claim about the graph G. Then G is simple. An answer is the true one
    for k. A kernel K is simple and small, its optimum is that of G less the offset, and its k' is
    k less the offset. *)
Definition checker_sound := forall n edges lines m is_packing k offset result,
  Checker.check n edges lines = Checker.Verified m (Claim is_packing k offset result) ->
  let G := listed_graph n edges in let p := if is_packing then Packing else Covering in
  simple G /\ match result with
  | Answer yes => exists2 k0, k = Some k0 &
    yes = (if is_packing then k0 <=? Z.of_nat (nu G) else Z.of_nat (tau G) <=? k0)%Z
  | Kernel n' edges' k' packed _ => let K := listed_graph n' edges' in
    [/\ simple K, optimum p G = optimum p K + offset,
        k' = omap (fun k0 => k0 - Z.of_N offset)%Z k & is_small m p n' K k' packed] end.
