(** The claims about odd crowns and better packings, which Statements.v defines. A claim [c] is
    proved by the theorem [c_holds]. *)
From mathcomp Require Import all_ssreflect.
From Trikernel Require Import Lemmas.
Set Implicit Arguments.
Unset Strict Implicit.

Section OddCrowns.
Variable T : finType.
Implicit Types (G : graph T) (S : {set {set T}}).

(** The rank of a packing has the three measures of [better] as its digits, in base n + 1. *)
Definition packing_rank G S := let n := #|V G| in
  (#|S| * (n + 1) + (n - #|parts G S|)) * (n + 1) + (n - smallest_part G S).
End OddCrowns.

(** Deleting the edges of an odd crown P lowers the size of a largest packing by exactly |P|. *)
Definition odd_crown_rule := forall T (G : graph T) P H Xs, simple G -> odd_crown G P H Xs ->
  simple (delete G set0 (edges_of P)) /\ nu G = nu (delete G set0 (edges_of P)) + #|P|.
(** The rule is not safe for covering: some odd crown P lowers that optimum by more than |P|. *)
Definition odd_crown_not_for_covering := exists T (G : graph T) P H Xs,
  [/\ simple G, odd_crown G P H Xs & tau (delete G set0 (edges_of P)) + #|P| < tau G].
(** A packing with x triangles and p parts has at most 2x + p vertices, free ones included. *)
Definition parts_bound := forall T (G : graph T) S, simple G -> packing G S ->
  #|V G| <= 2 * #|S| + #|parts G S|.
(** Better means of higher rank, and ranks are below (m + 1)(n + 1)^2. *)
Definition better_rank := forall T (G : graph T) S S', simple G -> packing G S -> packing G S' ->
  (better G S' S <-> packing_rank G S < packing_rank G S') /\
  packing_rank G S < (#|E G| + 1) * (#|V G| + 1) ^ 2.
(** Once Rules 2 and 4 are exhausted and no cap is left, a packing with more parts than the graph
    has components can be bettered, or there is an odd crown. *)
Definition theorem_D := forall T (G : graph T) S, simple G -> exhausted G set0 [:: 2; 4] ->
  ~ (exists t x, cap G t x) -> packing G S -> #|components G| < #|parts G S| ->
  (exists2 S', packing G S' & better G S' S) \/ exists P H Xs, odd_crown G P H Xs.
(** So while n > 2|S| + c, with c components, the rank can rise or there is an odd crown. *)
Definition theorem_D_progress := forall T (G : graph T) S, simple G -> exhausted G set0 [:: 2; 4] ->
  ~ (exists t x, cap G t x) -> packing G S -> 2 * #|S| + #|components G| < #|V G| ->
  (exists2 S', packing G S' & packing_rank G S < packing_rank G S') \/
  exists P H Xs, odd_crown G P H Xs.
(** And with no odd crown, n is at most twice the size of a largest packing, plus c. *)
Definition theorem_D_bound := forall T (G : graph T), simple G -> exhausted G set0 [:: 2; 4] ->
  ~ (exists t x, cap G t x) -> ~ (exists P H Xs, odd_crown G P H Xs) ->
  #|V G| <= 2 * nu G + #|components G|.
