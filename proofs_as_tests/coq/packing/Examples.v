(** For each claim about packing, a graph that meets its hypotheses: the wheel with five spokes,
    on which Theorem B is tight, or two of them. *)
From mathcomp Require Import all_ssreflect.
From Trikernel Require Import Statements graphs.Basics graphs.Optima compute.Named.
From Trikernel Require Import compute.Hypotheses packing.Sizes packing.TheoremB.

Definition wheel_edges hub :=
  flatten [seq [:: [:: hub; hub + i]; [:: hub + i; hub + (i %% 5).+1]] | i <- iota 1 5].
Local Notation wheel := (named 6 (wheel_edges 0)).
Local Notation two_wheels := (named 12 (wheel_edges 0 ++ wheel_edges 6)).

Lemma wheel_simple : simple wheel. Proof. simple_graph. Qed.
Lemma wheel_irreducible : irreducible Packing wheel. Proof. by_test irreducibleP. Qed.
Lemma two_wheels_simple : simple two_wheels. Proof. simple_graph. Qed.
Lemma two_wheels_irreducible : irreducible Packing two_wheels. Proof. by_test irreducibleP. Qed.

Lemma wheel_connected : {in V wheel &, forall u v, connect (adjacent wheel) u v}.
Proof.
have spoke u : u \in V wheel -> connect (adjacent wheel) (vertex 0) u.
  have : all (fun u => (vertex 0 == u) || adjacent_l (sets (wheel_edges 0)) (vertex 0) u)
    (vertices (iota 0 6)) by [].
  rewrite in_vset => /allP near /near/predU1P[->|]; first exact: connect0.
  by rewrite -(adjacentE (vertices (iota 0 6))); apply: connect1.
move=> u v /spoke + /spoke; rewrite (sym_connect_sym (adjacentC _)); apply: connect_trans.
Qed.

Theorem theorem_B_example : hypotheses theorem_B.
Proof. by exists name, two_wheels; have := two_wheels_simple; have := two_wheels_irreducible. Qed.

Theorem theorem_B_connected_example : hypotheses theorem_B_connected.
Proof.
by exists name, wheel; have := wheel_simple; have := wheel_irreducible; have := wheel_connected.
Qed.

(** No three of the five triangles are a packing. *)
Theorem theorem_B_tight : 2 * #|V wheel| = 5 * nu wheel + 2.
Proof.
have := theorem_B_connected_holds wheel_simple wheel_irreducible wheel_connected.
suff : nu wheel <= 2 by rewrite vset_card -[distinct _ _]/6; sizes.
have [S pS <-] := nu_attained wheel; rewrite leqNgt; apply/negP => /card_geqP[s [once size sub]].
pose ts := triangles (vertices (iota 0 6)) (sets (wheel_edges 0)).
have : exists S', packing wheel S' /\ #|S'| = 3.
  exists [set t in s]; rewrite cardsE (card_uniqP once); split=> //.
  by apply: packingS pS; apply/subsetP => t; rewrite inE; apply: sub.
apply/(@search_choices _ _ _ _ (@same_setE name) _
  (fun ss => packing_l (sets (wheel_edges 0)) ss && (distinct same_set ss == 3)) 3 ts).
- move=> S' [pS' three]; split=> //; apply/subsetP => t /(packing_triangle pS').
  by rewrite (trianglesE wheel_simple).
- by move=> ss; rewrite packingE fam_card; apply: (andPP idP eqP).
by vm_compute.
Qed.

Lemma hubs_scattered : scattered two_wheels (vertex 0 |: [set vertex 6]).
Proof.
split; first by rewrite vset2 vset_sub.
have first_wheel : closed (adjacent two_wheels) [pred u : name | u < 6].
  pose vs := vertices (iota 0 12); pose es := sets (wheel_edges 0 ++ wheel_edges 6).
  have /allP same : all (fun u : name =>
    all (fun v : name => adjacent_l es u v ==> ((u < 6) == (v < 6))) vs) vs by vm_compute.
  have listed u v : adjacent two_wheels u v -> u \in vs.
    by move/(adjacent_vertex two_wheels_simple); rewrite in_vset.
  move=> u v uv; have vu : adjacent two_wheels v u by rewrite adjacentC.
  by move/allP/(_ v (listed v u vu)): (same u (listed u v uv)); rewrite -(adjacentE vs) uv => /eqP.
by move=> u v /set2P[]-> /set2P[]-> // /(closed_connect first_wheel).
Qed.

Theorem gluing_safe_example : hypotheses gluing_safe.
Proof.
exists name, Packing, two_wheels, (vertex 0), [set vertex 6].
by have := two_wheels_simple; have := hubs_scattered.
Qed.

(** For k = 0 the answer is yes, and for k = 6 it is left open. *)
Theorem kernel_5k_2_example : hypotheses kernel_5k_2.
Proof.
have := two_wheels_simple; have := two_wheels_irreducible.
split; [exists name, two_wheels, 0 | exists name, two_wheels, 6]; rewrite -card_gt0 vset_card //.
by do 4 (split=> //); rewrite -[distinct _ _]/12; sizes.
Qed.
