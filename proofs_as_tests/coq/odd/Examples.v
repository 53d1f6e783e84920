(** For each claim about odd crowns, a graph that meets its hypotheses. *)
From mathcomp Require Import all_ssreflect.
From Trikernel Require Import Statements graphs.Basics graphs.Optima compute.Named.
From Trikernel Require Import compute.Hypotheses odd.Claims.

(** The wheel with five spokes. Two of its triangles are an odd crown, with the spokes as X1. *)
Local Notation spokes := [seq [:: 0; i] | i <- iota 1 5].
Local Notation wheel := (named 6 (spokes ++ [seq [:: i; (i %% 5).+1] | i <- iota 1 5])).
Local Notation two_triangles := (fam (sets [:: [:: 0; 1; 2]; [:: 0; 3; 4]])).

Lemma five_wheel_simple : simple wheel. Proof. simple_graph. Qed.

Lemma wheel_odd_crown : odd_crown wheel two_triangles set0 [:: fam (sets spokes)].
Proof.
split; [by rewrite packingE | by rewrite -card_gt0 fam_card | move=> t tG _ |]; last first.
  by rewrite big_seq1 cards0 !fam_card.
right; exists (fam (sets spokes)); first exact: mem_head.
move: t tG; apply/(check_triangles five_wheel_simple) => [t|].
  by rewrite !setsE; apply: idP.
by vm_compute.
Qed.

Theorem odd_crown_rule_example : hypotheses odd_crown_rule.
Proof.
exists name, wheel, two_triangles, set0, [:: fam (sets spokes)].
by split; [apply: five_wheel_simple | split; first apply: wheel_odd_crown].
Qed.
