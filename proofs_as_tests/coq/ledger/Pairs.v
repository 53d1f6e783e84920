(** The pairs of triangles that Step 3 draws on: Lemma 8, and where such a pair must exist. *)
From mathcomp Require Import all_ssreflect.
From Trikernel Require Import Statements graphs.Basics graphs.Optima.
From Trikernel Require Import ledger.Packed ledger.Swaps ledger.Components ledger.Kinds.
Set Implicit Arguments.
Unset Strict Implicit.

Section Pairs.
Variables (T : finType) (G : graph T) (S : {set {set T}}).
Hypotheses (simpleG : simple G) (maxS : maximal G S).
Implicit Types (a b c p q u v w x y : T) (e t : {set T}).
Local Notation L := (labeled G S).
Local Notation component := (component S).

Lemma pair_triangles v u w x y : step_3_pair G S v u w x y ->
  [/\ [set v; u; w] \in S, [set v; x; y] \in S & [set v; u; w] != [set v; x; y]].
Proof. by case=> /setD1P[ne /pretty_good_packed tS] /pretty_good_packed t'S. Qed.

Lemma free_outside q v a : q \in free G S -> packed S v a -> q \notin component v.
Proof.
by case/setDP => _ + /packed_cover/component_cover/subsetP vS; apply: contra; apply: vS.
Qed.

Lemma outside_unpacked p v a : p \notin component v -> packed S v a -> spans G p [set v; a] ->
  unpacked G S p v /\ unpacked G S p a.
Proof.
move=> pK va; rewrite spans2 // /unpacked !(packedC S p) => /and3P[-> -> _].
have vK : v \in component v := component_self.
by split; apply: contra pK; apply: component_step; last apply: component_step va.
Qed.

(** If wy is not packed, Rule 7 leaves the two labeled edges one spanner outside the component. *)
Lemma pair_spanner v u w x y : ~ applies G S 7 -> step_3_pair G S v u w x y -> ~~ packed S w y ->
  exists2 q, q \in free G S & forall a p, a \in [set u; x] ->
    (p \notin component v) && spans G p [set v; a] = (p == q).
Proof.
move=> rule7 pair wy; have [tS t'S ne] := pair_triangles pair; have [_ _ vuL vxL wGy] := pair.
have [vu vx] := (labeled_packed vuL, labeled_packed vxL).
have same p q : p \notin component v -> spans G p [set v; u] ->
    q \notin component v -> spans G q [set v; x] -> p = q.
  move=> pK /(outside_unpacked pK vu)[pv pu] qK /(outside_unpacked qK vx)[qv qx].
  by apply: (same_by_rule_7 simpleG maxS rule7 tS t'S ne) => //; apply/andP.
have [q qF qu] := labeled_spanner vuL; have qK := free_outside qF vu.
have [q' /free_outside/(_ vu) q'K qx] := labeled_spanner vxL.
have qq' := same q q' qK qu q'K qx; rewrite -{}qq' {q' q'K} in qx.
exists q => // a p /set2P[]->; apply/andP/eqP => [[pK pa]|->] //; first exact: same.
exact/esym/same.
Qed.

Hypothesis rule8 : ~ applies G S 8.

(** Erratum 9. *)
Lemma pair_unpacked v u w x y : step_3_pair G S v u w x y -> ~~ packed S w y.
Proof.
move=> pair; have [tS t'S ne] := pair_triangles pair; have [_ _ vuL _ _] := pair.
have [_ /packed_neq + _] := packed_sides maxS t'S.
apply: contra => /(tip_edges simpleG maxS rule8 tS vuL) yt.
exact/eqP/(share_one maxS tS t'S ne set31 set31 yt set33).
Qed.

Hypothesis rule6 : ~ applies G S 6.

(** If vuw is pretty-good because of vwy, and no triangle at v is bad, vy is in its partner. *)
Lemma exposed_pair v u w y : [set v; u; w] \in pretty_good G S -> [set v; u] \in L ->
  triangle G [set v; w; y] -> [disjoint sides [set v; w; y] & L] -> v \notin cover (bad G S) ->
  exists x, step_3_pair G S v u w x y.
Proof.
move=> tP vuL tG /negPn; rewrite (meets_sides _ tG) => /norP[vwL /norP[vyL wyL]] vB.
have tS := pretty_good_packed tP; have := tG; rewrite triangle3 // => /and3P[vw vy wy].
have yt : y \notin [set v; u; w].
  by apply/set3P => -[] def_y; move: vy wy vyL; rewrite def_y ?vuL ?(adjacent_irr simpleG).
have no_wy : ~~ packed S w y by apply: contra yt; apply: (tip_edges simpleG maxS rule8).
have /(packed_third maxS)[x t'S] : packed S v y.
  apply: contraR vwL => no_vy; have [q qF [qv qu]] := labeled_ends simpleG vuL.
  have qy : q = y.
    apply: (same_by_rule_6 simpleG maxS rule6 tS qv qu);
      by rewrite /unpacked adjacentC packedC ?vy ?wy.
  by apply: (free_spans_labeled simpleG maxS qF); rewrite spans2 // qy !(adjacentC G y) vy wy.
have ne : [set v; u; w] != [set v; y; x] by apply: contraNneq yt => ->; apply: set32.
have good : [set v; y; x] \notin bad G S by apply: contra vB => /in_cover; apply; apply: set31.
exists x; split; rewrite ?(set3C23 v x) ?in_setD1 ?ne //.
  apply: (exposed_pretty_good simpleG (c := w) t'S good set31 set32); first by rewrite set3C23.
  by rewrite (set2C y) !negb_or vyL vwL.
move: good; rewrite inE t'S (meets_sides _ (packed_triangle maxS t'S)) (negPf vyL) /=.
case/orP => // yxL.
rewrite set3_rotate in t'S ne; case/eqP: ne.
exact: (lone_tip simpleG maxS rule8 t'S yxL tS set31).
Qed.

(** So a vertex of V2 has a pair in its component, unless a triangle there is bad. *)
Lemma V2_pair w : w \in V2 G S -> {in component w, forall a, a \notin cover (bad G S)} ->
  exists v u x y, step_3_pair G S v u w x y /\ w \in component v.
Proof.
case/setDP => /coverP[t tP wt] wL no_bad; have tS := pretty_good_packed tP.
have /setIdP[/setDP[_ good] /existsP[t' /andP[]]] := tP.
rewrite triangle_without_labels => /andP[t'G clear] /meetP[e et et'].
have [a [b [c [def_t abL]]]] := good_corners maxS tS good.
have wc : w = c.
  move: wt wL; rewrite def_t => /set3P[]-> // /negP[]; apply: in_cover abL _;
    by rewrite ?set21 ?set22.
have [v [u [def_t' vuL def_e]]] :
    exists v u, [/\ t = [set v; u; w], [set v; u] \in L & e = [set v; w]].
  move: (et); rewrite wc def_t (triangle_sides (G := G)) -?def_t ?(packed_triangle maxS) //.
  case/set3P => def_e; first by rewrite -def_e (disjointFr clear et') in abL.
    by exists a, b.
  by exists b, a; rewrite (set2C b a).
move: et'; rewrite def_e pair_in_sides => /and3P[vw vt' wt'].
have [y def_y] := triangle_on t'G vt' wt' vw; rewrite def_y in t'G clear; rewrite def_t' in tP tS.
have vK : v \in component w := subsetP (component_triangle tS set33 component_self) v set31.
have [x pair] := exposed_pair tP vuL t'G clear (no_bad v vK).
by exists v, u, x, y; rewrite componentC.
Qed.
End Pairs.

Theorem lemma_8_holds : lemma_8.
Proof.
move=> T G S v u w x y [simpleG maxS rule] pair.
have [q qF only] := pair_spanner simpleG maxS (rule 7 isT) pair
  (pair_unpacked simpleG maxS (rule 8 isT) pair).
exists q => a /only-/(_ _) is_q; apply/setP => p.
by rewrite in_set1 inE in_setD andbAC is_q andb_idr // => /eqP->; rewrite inE qF.
Qed.
