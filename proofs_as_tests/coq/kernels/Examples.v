(** Each method has a run that ends in an answer, and one that leaves an instance. The instances of
    the 3k, 2k and 2k - 1 kernels are as large as their bounds allow. *)
From Coq Require Import BinInt.
From mathcomp Require Import all_ssreflect.
From Trikernel Require Import Statements.
From Trikernel Require Import compute.Named compute.Hypotheses compute.Replay packing.Examples.

Section Listed.
Variables (method : seq (seq rule)) (p : problem) (n : nat) (edges : seq (seq nat)) (k : Z).
Local Notation G := (named n edges).

Section Moves.
(** A move is a rule and the triangles that it packs. There are s spare names. *)
Variables (s : nat) (moves : seq (rule * seq (seq nat))).
Definition old := map (fun i => inl (vertex i) : [finType of name + 'I_s]).
Definition replayed := replay (16 + s) p method (old (iota 0 n)) (map old edges) k [::]
  [seq (m.1, OnSwap [::] (map old m.2), [::]) | m <- moves].

Lemma replayed_runs : ends_as (runs method p (with_spares s G) k set0 (size moves)) replayed.
Proof.
have -> : with_spares s G = graph_of (old (iota 0 n)) (map old edges).
  rewrite /with_spares image_graph -!map_comp; congr graph_of.
  by apply: eq_map => e; rewrite /= -map_comp.
rewrite fam0 /replayed; set listed := [seq _ | m <- moves].
have -> : size moves = size listed by rewrite size_map.
by apply: replay_runs; rewrite card_sum !card_ord.
Qed.
End Moves.

Local Notation spares := (2 * distinct same_set (sets edges) + 1).
Local Notation run := (runs method p (with_spares (2 * #|E G| + 1) G) k set0).

Lemma says moves : simple G -> (if replayed spares moves is Answered _ then true else false) ->
  simple G /\ exists i yes, run i (Says yes) /\ True.
Proof.
rewrite [#|E G|]fam_card; case: replayed (replayed_runs spares moves) => // yes ran ? _.
by split=> //; exists (size moves), yes.
Qed.

Lemma leaves order moves : simple G ->
  (if replayed spares moves is Left vs _ _ then distinct same_vertex vs == order else false) ->
  simple G /\ exists i G' k', run i (Leaves G' k') /\ True.
Proof.
rewrite [#|E G|]fam_card; case: replayed (replayed_runs spares moves) => // vs es k' ran ? _.
by split=> //; exists (size moves), (graph_of vs es), k'.
Qed.
End Listed.

Local Ltac pauses n edges :=
  exists name, (named n edges), 0%Z; split; [simple_graph | exists 0; eexists; split; constructor].
Local Ltac answers n edges k moves :=
  exists name, (named n edges), k;
    apply: (@says _ _ n edges k moves); [simple_graph | by vm_compute].
Local Ltac keeps n edges k moves := exists name, (named n edges), k;
  apply: (@leaves _ _ n edges k n moves); [simple_graph | by vm_compute].
Local Notation pairs n := (sublists 2 (iota 0 n)).
Local Notation nothing := (@nil (seq nat)).

Theorem paper_3k_example : hypotheses paper_3k.
Proof.
split; [| split]; exists Covering; first pauses 3 (pairs 3).
  answers 3 (pairs 3) 0%Z [:: (Greedy, [:: [:: 0; 1; 2]]); (Rule5, nothing)].
keeps 3 (pairs 3) 1%Z [:: (Greedy, [:: [:: 0; 1; 2]])].
Qed.

Theorem covering_2k_example : hypotheses covering_2k.
Proof.
split; [pauses 4 (pairs 4) | split]; first answers 4 (pairs 4) 1%Z [:: (TheoremA, nothing)].
keeps 4 (pairs 4) 2%Z (@nil (rule * seq (seq nat))).
Qed.

Theorem packing_5k_2_example : hypotheses packing_5k_2.
Proof.
split; [pauses 6 (wheel_edges 0) | split].
  answers 6 (wheel_edges 0) 2%Z [:: (TheoremB, nothing)].
keeps 6 (wheel_edges 0) 3%Z (@nil (rule * seq (seq nat))).
Qed.

Theorem packing_2k_1_example : hypotheses packing_2k_1.
Proof.
pose two := (BetterPacking, [:: [:: 0; 1; 2]; [:: 0; 3; 4]]).
split; [pauses 5 (pairs 5) | split];
  first answers 5 (pairs 5) 2%Z [:: two; (EnoughPacked, nothing)].
keeps 5 (pairs 5) 3%Z [:: two].
Qed.
