(** Small cases that would fail if a definition of Statements.v were wrong. Read the statements and
    skip the proofs. [named n edges] is a graph on 0 to n - 1, and [points] and [family] turn lists
    into a set of vertices and a set of such sets. *)
From Coq Require Import BinInt.
From mathcomp Require Import all_ssreflect.
From Trikernel Require Import Statements graphs.Basics graphs.Optima rules.Deletion.
From Trikernel Require Import kernels.Actions compute.Named compute.Sites.
From Trikernel Require odd.Examples.

Local Notation points s := (vset (vertices s)).
Local Notation family ss := (fam (sets ss)).
Local Notation "a -- b" := [:: a; b] (at level 30, only parsing).
Local Notation tri a b c := [:: a; b; c] (only parsing).

Local Notation K n := (named n (sublists 2 (iota 0 n))). (* the complete graph *)
Local Notation square := (named 4 [:: 0--1; 1--2; 2--3; 3--0]).
Local Notation diamond := (named 4 [:: 0--1; 0--2; 1--2; 0--3; 1--3]).
Local Notation bowtie := (named 5 [:: 0--1; 0--2; 1--2; 0--3; 0--4; 3--4]).
Local Notation two_triangles := (named 6 [:: 5--1; 5--2; 1--2; 0--3; 0--4; 3--4]).
Local Notation fan := (named 5 [:: 0--1; 0--2; 1--2; 0--3; 1--3; 0--4; 2--4]).
Local Notation spokes := [:: 0--1; 0--2; 0--3; 0--4; 0--5].
Local Notation wheel := (named 6 (spokes ++ [:: 1--2; 2--3; 3--4; 4--5; 5--1])).
(** Five triangles in a row: 012, 123, 234, 345 and 456. *)
Local Notation strip :=
  (named 7 [:: 0--1; 0--2; 1--2; 1--3; 2--3; 2--4; 3--4; 3--5; 4--5; 4--6; 5--6]).
(** The smallest graph in which the paper's rules leave a free vertex, with S = {025, 135}. *)
Local Notation reduced_6 :=
  (named 6 [:: 0--2; 0--3; 0--5; 1--3; 1--4; 1--5; 2--4; 2--5; 3--5; 4--5]).

(** Rule r can be used on G, with this k and with the triangles ss as S. The problem is packing. *)
Definition can r (G : graph name) k ss := exists a, allows Packing G k (family ss) r a.

Lemma canP vs es r k ss : simple (graph_of vs es) -> r <> AnyOddCrown -> r <> BetterPacking ->
  vertex 15 \notin vs -> packing_l es (sets ss) ->
  reflect (can r (graph_of vs es) k ss) (~~ absent_l 16 Packing vs es k (sets ss) r).
Proof.
rewrite -in_vset -(packingE vs) => sG odd better new pS.
case: absentP => // [|gone|there]; [by rewrite card_ord | right | left].
  by case=> a /allows_not_absent.
by case: (allows_or_absent Packing k sG pS new odd better).
Qed.

Lemma no_triangle p vs es : simple (graph_of vs es) -> @triangles name vs es = [::] ->
  optimum p (graph_of vs es) = 0.
Proof.
move=> sG none; apply/eqP; rewrite -leqn0 (@leq_trans (tau (graph_of vs es))) //.
  by case: p => //=; have [S /packing_le_tau + <-] := nu_attained (graph_of vs es).
by rewrite -(cards0 [finType of {set name}]) tau_le_hitting // => t;
  rewrite trianglesE // none -fam0 inE.
Qed.

Lemma optimum_K4 p : optimum p (K 4) = if p is Packing then 1 else 2.
Proof.
have lone : lone_k4 (K 4) (points (iota 0 4)) by by_test lone_k4P.
by rewrite (lone_k4_safe p lone) vset0 sidesE deleteE no_triangle; [| simple_graph | vm_compute].
Qed.

Local Ltac evaluate := by vm_compute.
Local Ltac try_rules := cbv zeta; split; apply/canP;
  lazymatch goal with |- simple _ => simple_graph | |- _ <> _ => discriminate | _ => evaluate end.
Local Ltac same_sets := apply/eqP; rewrite eqEsubset !setsE; evaluate.
Local Ltac same_graphs := apply: (f_equal2 (@Graph name)); same_sets.

(** * The two problems *)
Example nu_K4 : nu (K 4) = 1. Proof. exact: optimum_K4 Packing. Qed.
Example tau_K4 : tau (K 4) = 2. Proof. exact: optimum_K4 Covering. Qed.
Example square_has_no_triangle : nu square = 0 /\ tau square = 0.
Proof.
by split; [apply: (no_triangle Packing) | apply: (no_triangle Covering)]; try simple_graph.
Qed.
Example packed_triangles_may_share_a_vertex : packing bowtie (family [:: tri 0 1 2; tri 0 3 4]).
Proof. rewrite packingE; evaluate. Qed.
Example but_not_an_edge : ~~ packing diamond (family [:: tri 0 1 2; tri 0 1 3]).
Proof. rewrite packingE; evaluate. Qed.
Example answers_for_K4 :
  [seq answer Packing (K 4) k | k <- [:: -1; 0; 1; 2]%Z] = [:: true; true; true; false] /\
  [seq answer Covering (K 4) k | k <- [:: -1; 0; 1; 2]%Z] = [:: false; false; false; true].
Proof. by rewrite /answer nu_K4 tau_K4. Qed.
Example a_loop_is_not_simple : ~ simple (named 1 [:: 0--0]).
Proof. by move/simpleP. Qed.

(** * Sets and new graphs *)
Example span_in_diamond : span diamond (points [:: 2; 3]) = family [:: 0--1].
Proof. rewrite spanE; same_sets. Qed.
Example labeled_in_fan : labeled fan (family [:: tri 0 1 2]) = family [:: 0--1; 0--2].
Proof. rewrite labeledE; same_sets. Qed.
Example two_components : components two_triangles = family [:: tri 1 2 5; tri 0 3 4].
Proof. rewrite (@componentsE _ 16); [same_sets | simple_graph | by rewrite card_ord]. Qed.
Example deleting : delete diamond (points [:: 3]) (family [:: 0--1]) = named 3 [:: 0--2; 1--2].
Proof. rewrite deleteE; same_graphs. Qed.
Example splitting : split_off bowtie (vertex 0) (points [:: 1; 2]) (vertex 5) = two_triangles.
Proof. rewrite split_offE; same_graphs. Qed.
Example gluing : glue two_triangles (vertex 0) (points [:: 0; 5]) = bowtie.
Proof. rewrite glueE; same_graphs. Qed.

(** * Where each rule applies, and where it does not *)
Example Rule1_cases :
  [/\ can Rule1 (K 3) 0 [::], can Rule1 (K 0) 1 [::] & ~ can Rule1 (K 3) 1 [::]].
Proof. try_rules. Qed.
Example Rule2_cases :
  [/\ can Rule2 (K 1) 9 [::], can Rule2 square 9 [::] & ~ can Rule2 (K 3) 9 [::]].
Proof. try_rules. Qed.
Example Rule3_cases :
  [/\ can Rule3 (K 4) 9 [::], ~ can Rule3 (K 5) 9 [::] & ~ can Rule3 diamond 9 [::]].
Proof. try_rules. Qed.
Example Rule4_cases : can Rule4 bowtie 9 [::] /\ ~ can Rule4 fan 9 [::].
Proof. try_rules. Qed.
Example Greedy_cases : can Greedy bowtie 9 [:: tri 0 1 2] /\ ~ can Greedy fan 9 [:: tri 0 1 2].
Proof. try_rules. Qed.
Example Rule5_cases : can Rule5 (K 3) 0 [:: tri 0 1 2] /\ ~ can Rule5 (K 3) 1 [:: tri 0 1 2].
Proof. try_rules. Qed.
Example Rule6_cases : can Rule6 fan 9 [:: tri 0 1 2] /\ ~ can Rule6 (K 4) 9 [:: tri 0 1 2].
Proof. try_rules. Qed.
Example Rule7_cases :
  let S := [:: tri 1 2 3; tri 3 4 5] in can Rule7 strip 9 S /\ ~ can Rule6 strip 9 S.
Proof. try_rules. Qed.
Example Rule8_cases :
  can Rule8 strip 9 [:: tri 1 2 3; tri 3 4 5] /\ ~ can Rule8 wheel 9 [:: tri 0 1 2; tri 0 3 4].
Proof. try_rules. Qed.
(** A triangle is a crown, but with no free vertex it is not a labeled one. *)
Example crown_cases : [/\ can Rule9 diamond 9 [:: tri 0 1 2], ~ can Rule9 (K 3) 9 [:: tri 0 1 2],
  can AnyCrown (K 3) 9 [::] & ~ can AnyCrown (K 4) 9 [::]].
Proof. try_rules. Qed.
Example nothing_left_for_the_paper : let S := [:: tri 0 2 5; tri 1 3 5] in
  [/\ ~ can Rule6 reduced_6 2 S, ~ can Rule7 reduced_6 2 S, ~ can Rule8 reduced_6 2 S
    & ~ can Rule9 reduced_6 2 S].
Proof. try_rules. Qed.
Example cap_cases :
  [/\ can AnyCap (K 4) 9 [::], ~ can AnyCap (K 5) 9 [::] & ~ can AnyCap wheel 9 [::]].
Proof. try_rules. Qed.
Example bound_cases : [/\ can TheoremA (K 4) 1 [::], ~ can TheoremA (K 4) 2 [::],
  can TheoremB wheel 2 [::] & ~ can TheoremB wheel 3 [::]].
Proof. try_rules. Qed.
Example glue_cases : can GlueUp two_triangles 9 [::] /\ ~ can GlueUp bowtie 9 [::].
Proof. try_rules. Qed.
Example enough_cases :
  can EnoughPacked (K 3) 1 [:: tri 0 1 2] /\ ~ can EnoughPacked (K 3) 2 [:: tri 0 1 2].
Proof. try_rules. Qed.

(** Two triangles of the wheel are an odd crown, with the spokes as X1. K5 has none. *)
Example odd_crown_of_wheel :
  odd_crown wheel (family [:: tri 0 1 2; tri 0 3 4]) set0 [:: family spokes].
Proof. by rewrite fam0; apply: (odd_crown_listed _ (xs := [:: _])); [simple_graph | evaluate]. Qed.
Example no_odd_crown_in_K5 : ~ exists P H Xs, odd_crown (K 5) P H Xs.
Proof. exact: odd.Examples.k5_no_odd_crown. Qed.
Example more_is_better : better bowtie (family [:: tri 0 1 2; tri 0 3 4]) (family [:: tri 0 1 2]).
Proof. by apply: Or31; rewrite !fam_card. Qed.
Example parts_of_strip :
  parts strip (family [:: tri 0 1 2; tri 2 3 4]) = family [:: [:: 0; 1; 2; 3; 4]; [:: 5]; [:: 6]].
Proof.
rewrite /parts edgesE (@componentsE _ 16); [same_sets | simple_graph | by rewrite card_ord].
Qed.
