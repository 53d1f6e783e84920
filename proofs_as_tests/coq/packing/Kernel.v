(** The 5k/2 kernel: Theorem B answers, or gluing one vertex of every component leaves few. *)
From mathcomp Require Import all_ssreflect.
From Trikernel Require Import Statements graphs.Basics packing.Sizes.
From Trikernel Require Import packing.TheoremB packing.Gluing.
Set Implicit Arguments.
Unset Strict Implicit.

Section Kernel.
Variables (T : finType) (G : graph T).
Hypothesis simpleG : simple G.

Lemma glued_size v P : v |: P \subset V G -> #|V (glue G v P)| + #|v |: P| = #|V G| + 1.
Proof.
rewrite subUset sub1set => /andP[vG PG].
have sub : P :\ v \subset V G := subset_trans (subD1set P v) PG.
rewrite glued_vertices // -(cardsID (P :\ v) (V G)) (setIidPr sub) cardsU1 (cardsD1 v P).
by case: (v \in P) => /=; sizes.
Qed.

Lemma one_of_each : exists2 Q, scattered G Q & #|components G| <= #|Q|.
Proof.
have symG : connect_sym (adjacent G) by apply/sym_connect_sym/adjacentC.
pose leader := fingraph.root (adjacent G); exists (leader @: V G); first split.
- apply/subsetP => _ /imsetP[u uG ->].
  rewrite -(@closed_connect _ _ (V G) _ u _ (connect_root (adjacent G) u)) // => a b ab.
  by rewrite (adjacent_vertex simpleG ab) (@adjacent_vertex _ G simpleG b a) // adjacentC.
- by move=> _ _ /imsetP[a _ ->] /imsetP[b _ ->] /(fingraph.rootP symG); rewrite !root_root.
apply: leq_trans (leq_imset_card (fun v => [set u | connect (adjacent G) v u]) _).
apply/subset_leq_card/subsetP => _ /imsetP[v vG ->]; apply/imsetP; exists (leader v).
  exact: imset_f.
by apply/setP => u; rewrite !inE (same_connect symG (connect_root _ v)).
Qed.
End Kernel.

Theorem kernel_5k_2_holds : kernel_5k_2.
Proof.
move=> T G k simpleG irr /set0Pn[u uG]; have bound := theorem_B_holds simpleG irr.
split; first by move: bound; rewrite /is_yes; sizes.
have [Q apart many] := one_of_each simpleG.
have /card_gt0P[v] : 0 < #|Q| by apply/(leq_trans _ many)/card_gt0P; eexists; apply: imset_f uG.
rewrite -sub1set => /setUidPr def_Q small; exists v, Q; rewrite def_Q; split=> //.
by move: (@glued_size _ G v Q) small many; rewrite def_Q => /(_ apart.1); sizes.
Qed.
