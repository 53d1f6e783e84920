(** The claim about the verified checker. It is proved by the theorem [checker_sound_holds]. *)
From Coq Require Import BinInt.
From mathcomp Require Import all_ssreflect.
From Trikernel Require Import Statements Lemmas.
From Trikernel Require Certificate Checker.

(** * Certificates: what holds when the checker accepts. It writes vertex v as the [positive] v + 1. *)
Definition members n (s : seq positive) := [set v : 'I_n | v.+1 \in map Pos.to_nat s].
Definition listed_graph n edges :=
  Graph [set: 'I_n] [set e in [seq members n [:: x.1; x.2] | x <- edges]].
Definition is_small n p (K : graph (ordinal_finType n)) (k : option Z) packed := match packed, k with
  | Some ts, _ => let S := [set t in [seq members n [:: x.1.1; x.1.2; x.2] | x <- ts]] in
    [/\ maximal K S, n <= 3 * #|S| & forall k', k = Some k' -> (Z.of_nat #|S| <= k')%Z]
  | None, Some k' => (if p is Packing then 2 * Z.of_nat n <= 5 * k' else Z.of_nat n <= 2 * k')%Z
  | None, None => irreducible p K end.
Definition checker_sound := forall n edges lines is_packing k offset result,
  Checker.check n edges lines = Checker.Verified (Certificate.Claim is_packing k offset result) ->
  let G := listed_graph n edges in let p := if is_packing then Packing else Covering in
  simple G /\ match result with
  | Certificate.Answer yes => exists2 k0, k = Some k0 &
    yes = (if is_packing then k0 <=? Z.of_nat (nu G) else Z.of_nat (tau G) <=? k0)%Z
  | Certificate.Kernel n' edges' k' packed _ => let K := listed_graph n' edges' in
    [/\ simple K, optimum p G = optimum p K + offset,
        k' = omap (fun k0 => k0 - Z.of_N offset)%Z k & is_small n' p K k' packed] end.
