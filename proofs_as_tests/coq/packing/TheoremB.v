(** Theorem B: add up the counts of the regions, one triangle component at a time. *)
From mathcomp Require Import all_ssreflect.
From Trikernel Require Import Statements graphs.Basics graphs.Optima packing.Sizes.
From Trikernel Require Import packing.Largest packing.Turns packing.Regions packing.Count.
Set Implicit Arguments.
Unset Strict Implicit.

Section TheoremB.
Variables (T : finType) (G : graph T) (S : {set {set T}}).
Implicit Types (C X Y : {set T}) (D : {set {set T}}).
Hypotheses (simpleG : simple G) (irr : irreducible Packing G) (bestS : best G S).

Lemma card_inside_split D X Y : set0 \notin D -> X \subset Y ->
  #|inside D X| + #|inside D (Y :\: X)| <= #|inside D Y|.
Proof.
move=> nonempty XY; rewrite -cardsUI (_ : _ :&: _ = set0) ?cards0 ?addn0.
  apply/subset_leq_card/subsetP => C /setUP[]/insideP[CD sub]; rewrite inE CD (subset_trans sub) //.
  exact: subsetDl.
apply/setP => C; rewrite in_set0; apply/setIP => -[/insideP[CD /setIidPl CX] /insideP[_]].
by case/subsetDP => _ /disjoint_setI0; rewrite CX => C0; rewrite -C0 CD in nonempty.
Qed.

Lemma thin_region_bound X : region G S X -> X != set0 ->
  #|X :&: cover S| <= 2 * #|inside S X| + 1 ->
  2 * #|X| <= 5 * #|inside S X| + 2 * #|inside (components G) X|.
Proof.
move=> rgX /set0Pn[x xX]; rewrite -(cardsID (cover S) X).
have [/exists_inP[u uX /exists_inP[v vX uv]]|/exists_inPn shut] :=
  boolP [exists u in X, exists v in ~: X, adjacent G u v].
  by rewrite inE in vX; move: (fewer_free simpleG irr bestS rgX uv uX vX); sizes.
suff : 0 < #|inside (components G) X| by move: (few_free simpleG irr bestS rgX); sizes.
apply/card_gt0P; exists [set u | connect (adjacent G) x u]; apply/insideP; split.
  exact/imset_f/(subsetP (region_vertices rgX)).
have closedX : closed (adjacent G) X.
  apply: intro_closed => [|u v uv /shut/exists_inPn/(_ v)]; first exact/sym_connect_sym/adjacentC.
  by rewrite inE => /contraTT; apply.
by apply/subsetP => u; rewrite inE => /(closed_connect closedX) <-.
Qed.

Lemma region_bound Y : region G S Y ->
  2 * #|Y| <= 5 * #|inside S Y| + 2 * #|inside (components G) Y|.
Proof.
have [n] := ubnP #|Y|; elim: n Y => // n IH Y small rgY.
have [->|/(thin_region simpleG irr bestS rgY)[X [rgX X0 XY thin]]] := eqVneq Y set0.
  by rewrite cards0.
have S0 : set0 \notin S by apply/negP => /(best_triangle bestS)/card_triangle; rewrite cards0.
have C0 : set0 \notin components G by apply/imsetP => -[v _ /setP/(_ v)]; rewrite !inE connect0.
have size := cardsID X Y; rewrite (setIidPr XY) in size.
have /IH/(_ (regionD rgX rgY)) : #|Y :\: X| < n.
  by move: X0 small; rewrite -card_gt0 -size; sizes.
move: (thin_region_bound rgX X0 thin) (card_inside_split S0 XY) (card_inside_split C0 XY).
by rewrite -size; sizes.
Qed.
End TheoremB.

Theorem theorem_B_holds : theorem_B.
Proof.
move=> T G simpleG irr; have [S bestS] := best_exists G.
apply: leq_trans (region_bound simpleG irr bestS (region_all simpleG bestS)) _.
apply: leq_add; rewrite leq_mul2l /=; last exact/subset_leq_card/inside_packed.
exact: leq_trans (subset_leq_card (inside_packed _ _)) (nu_max bestS.1.1).
Qed.

Theorem theorem_B_connected_holds : theorem_B_connected.
Proof.
move=> T G simpleG irr joined; apply: leq_trans (theorem_B_holds simpleG irr) _.
suff : #|components G| <= 1 by sizes.
apply/card_le1_eqP => _ _ /imsetP[u uV ->] /imsetP[v vV ->]; apply/setP => x; rewrite !inE.
by apply/idP/idP; apply/connect_trans/joined.
Qed.
