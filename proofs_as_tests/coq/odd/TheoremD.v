(** Theorem D: choose the part K and the vertex z. Then the bound on the number of vertices. *)
From mathcomp Require Import all_ssreflect.
From Trikernel Require Import Lemmas graphs.Basics graphs.Optima graphs.Crowns.
From Trikernel Require Import graphs.Conditions ledger.Packed ledger.Components.
From Trikernel Require Import odd.Claims odd.Parts odd.Stuck odd.Rims.
Set Implicit Arguments.
Unset Strict Implicit.

Section Choice.
Variables (T : finType) (G : graph T) (S : {set {set T}}).
Hypotheses (simpleG : simple G) (rule2 : ~ applies G set0 2) (rule4 : ~ applies G set0 4).

(** By (a) an edge between two parts lies in a triangle, and another side of that is packed. *)
Lemma some_open_part : maximal G S -> #|components G| < #|parts G S| ->
  exists2 K, K \in parts G S :\: components G & 1 < #|K|.
Proof.
move=> [pS maxS] many; have /set0Pn[K] : parts G S :\: components G != set0.
  by rewrite setD_eq0; apply: contraTN many => /subset_leq_card; rewrite leqNgt.
move=> open; have [a [b [ab def_K bK]]] := leaving_edge pS open; rewrite {K}def_K in open bK.
have [w aw bw] := common_neighbor simpleG (edge_in_triangle rule2) ab.
have tG : triangle G [set a; b; w] by rewrite triangle3 // ab aw.
have := maxS _ tG; rewrite (meets_sides _ tG).
case/or3P => /nontrivial_part large; try by exists (component S a).
rewrite adjacentC componentC in ab bK; exists (component S b) => //.
exact: open_part (adjacent_vertex simpleG ab) ab component_self bK.
Qed.

(** By (b), a triangle at a has one more corner in its part, and one outside. *)
Lemma outside_spanner a b : packing G S -> adjacent G a b -> b \notin component S a ->
  1 < #|component S a| ->
  exists2 z, z \notin component S a & exists2 e, spans G z e & e \subset component S a.
Proof.
move=> pS ab bK large; have [u au] : exists u, packed S a u.
  apply/existsP; apply: contraLR large => /existsPn lone; rewrite -leqNgt -(cards1 a).
  by apply/subset_leq_card/component_least => [|_ u /set1P->]; rewrite ?set11 ?(negbTE (lone u)).
have [/exists_inP[z /setCP/negP zK /exists_inP[x xK zax]]|/exists_inPn none] :=
  boolP [exists z in ~: component S a, exists x in component S a, spans G z [set a; x]].
  by exists z => //; exists [set a; x]; rewrite // subUset !sub1set component_self.
case/negP: bK; apply: (neighbors_connected simpleG (P := mem (component S a)) rule4
  (packed_edge pS au) (component_step component_self au)) ab => x y ax ay xy xK.
apply: contraT => /negP/setCP/none/exists_inPn/(_ x xK).
by rewrite spans2 // !(adjacentC G y) ay xy ax.
Qed.
End Choice.

Theorem theorem_D_holds : theorem_D.
Proof.
move=> T G S simpleG rules no_cap pS many.
have [/exists_inP[S' pS' /betterP]|/exists_inPn none] :=
  boolP [exists (S' | packing G S'), packing_rank G S < packing_rank G S'].
  by left; exists S'.
have unbettered S' : packing G S' -> ~ better G S' S by move/none/betterP.
have maxS : maximal G S.
  split=> // t tG; apply/negP => /(packingU1 pS tG)[/unbettered worse size].
  by apply/worse/Or31; rewrite size.
have [K0 open0 large0] := some_open_part simpleG (rules 2 isT) maxS many.
have [K [/(leaving_edge pS)[a [b [ab -> bK]]] large least]] :=
  smallest_part_attained simpleG pS open0 large0.
have [z zK spanner] := outside_spanner simpleG (rules 4 isT) pS ab bK large.
have stuckK := part_stuck simpleG pS unbettered (adjacent_vertex simpleG ab) large least zK spanner.
by right; do 3 eexists; apply: stuck_odd_crown simpleG stuckK no_cap.
Qed.

Theorem theorem_D_progress_holds : theorem_D_progress.
Proof.
move=> T G S simpleG rules no_cap pS /leq_trans/(_ (vertices_le_parts pS)); rewrite ltn_add2l.
case/(theorem_D_holds simpleG rules no_cap pS) => [[S' pS' /betterP]|]; last by right.
by left; exists S'.
Qed.

Theorem theorem_D_bound_holds : theorem_D_bound.
Proof.
move=> T G simpleG rules no_cap no_crown.
have [S pS highest] := arg_maxnP (packing_rank G) (packing0 G).
apply: leq_trans (leq_add (leq_mul (leqnn 2) (nu_max pS)) (leqnn _)); rewrite leqNgt; apply/negP.
by case/(theorem_D_progress_holds simpleG rules no_cap pS) => // -[S' /highest/leq_gtF->].
Qed.
