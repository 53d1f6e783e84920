(** A region has at most half as many free vertices as packed triangles, and one fewer if an edge
    leaves it. Steps 7 and 8 of Theorem B. *)
From mathcomp Require Import all_ssreflect.
From Trikernel Require Import Statements graphs.Basics graphs.Optima graphs.Crowns.
From Trikernel Require Import graphs.Conditions packing.Sizes packing.Largest packing.Turns.
From Trikernel Require Import packing.Regions packing.Partners.
Set Implicit Arguments.
Unset Strict Implicit.

Section Count.
Variables (T : finType) (G : graph T) (S : {set {set T}}) (X : {set T}).
Implicit Types (f i o r u v : T) (e t : {set T}) (W : {set {set T}}).
Hypotheses (simpleG : simple G) (irr : irreducible Packing G) (bestS : best G S).
Hypothesis regionX : region G S X.
Local Notation K := (inside S X).

Lemma outside_spanner u v : adjacent G u v -> u \in X -> v \notin X ->
  exists z t e, [/\ z \notin X, t \in K, e \in sides t & spans G z e].
Proof.
move=> uv uX vX; have [x ux xX] := region_neighbor simpleG irr bestS regionX uX.
have /existsP[p /existsP[z /and3P[pX zX zup]]] :
    [exists p, exists z, [&& p \in X, z \notin X & spans G z [set u; p]]].
  apply: contraNT vX => /existsPn none.
  apply: (neighbors_connected simpleG (P := fun y => y \in X) (no_split irr) ux xX _ uv).
  move=> p z up uz pz pX.
  by move/existsPn/(_ z): (none p); rewrite pX spans2 // !(adjacentC G z) uz pz up /= andbT negbK.
have [|t tS et] := loose_packed bestS.1 zup (outside_loose (region_uncut regionX) zX _).
  by rewrite subUset !sub1set uX.
by exists z, t, [set u; p]; rewrite (inside_at regionX tS (in_side et (set21 u p))).
Qed.

Section Layout.
Variables (P : {set {set T}}) (I : {set T}).
Hypothesis laid : layout G S X P I.
Local Notation B := (span G I).
Let PK := plain_inside laid.
Let PS := subset_trans PK (inside_packed S X).
Let IX := partners_inside laid.
Let XV := region_vertices regionX.

Lemma freed_from_region W r : freed G S I W r -> freed G S X W r.
Proof. by case=> f /(subsetP (setSD _ IX)); exists f. Qed.

Lemma plain_neighbors r u : freed G S I P r -> adjacent G r u -> u \in X.
Proof. by move/freed_from_region; apply: freed_neighbors. Qed.

Lemma plain_private r : freed G S I P r -> private S r.
Proof. by case=> f /setDP[_ fS]; apply: freed_private. Qed.

Lemma only_plain r t : freed G S I P r -> t \in S -> r \in t -> t \in P.
Proof. by case=> f /setDP[_ fS]; apply: freed_within. Qed.

Lemma span_le W : W \subset P -> B \subset edges_of W -> #|B| <= #|W|.
Proof.
move=> /subsetP WP /subsetP BW; apply: (@card_le_related _ _ (fun e t => e \in sides t)).
  by move=> e /BW/edges_ofP.
by move=> e e' t eB e'B /WP tP et e't; apply: (one_spanned_side laid tP).
Qed.

Lemma partners_lt_span : I != set0 -> #|I| < #|B|.
Proof.
by move=> I0; apply: surplus I0 (subset_trans IX XV) (partners_independent laid).
Qed.

(** Step 7. *)
Lemma partners_le_plain : #|I| <= #|P|.
Proof.
have [->|/partners_lt_span/ltnW IB] := eqVneq I set0; first by rewrite cards0.
exact: leq_trans IB (span_le (subxx P) (spanned_plain laid)).
Qed.

(** Step 8. A vertex z outside the region spans the side e0 of t0 inside it. *)
Variables (z : T) (t0 e0 : {set T}).
Hypotheses (zX : z \notin X) (t0K : t0 \in K) (e0t0 : e0 \in sides t0) (ze0 : spans G z e0).

Lemma crossed_plain : t0 \in P.
Proof.
apply: contraNT zX => t0P; have [|r re0 fr] := rim_freed laid _ e0t0; first exact/setDP.
apply: (freed_neighbors simpleG irr bestS regionX (subsetDl K P) fr).
by rewrite adjacentC (spans_adjacent ze0).
Qed.

Lemma two_plain : 1 < #|P|.
Proof.
rewrite ltnNge; apply/negP => /card_le1_eqP/(_ t0 _ crossed_plain) single.
have /insideP[t0S t0X] := t0K; have zt0 := contra (subsetP t0X z) zX.
apply: (no_sole_spanner simpleG irr (best_triangle bestS t0S) zt0 e0t0 ze0).
move=> e e' v et0 e't0 vt0 ze ve' vz; case: (eqVneq e' e) => // /eqP other.
apply: (loose_spanners bestS.1 t0S et0 e't0 ze ve' _ _ vz).
  exact: outside_loose (region_uncut regionX) zX (subset_trans (side_sub et0) t0X).
move=> u t /(in_side e't0) ut0 tS ut; apply/negP => vt.
have [||r /set2P[]-> fr] := @rim_freed _ _ _ _ _ _ laid t [set u; v].
- rewrite in_setD (inside_at regionX tS ut (subsetP t0X u ut0)) andbT.
  by apply: contra vt0 => /single <-.
- by rewrite pair_in_sides ut vt !andbT; apply: contraNneq vt0 => <-.
- have [f /setDP[_ fS] fu] := fr.
  have wheelsS := subset_trans (subsetDl K P) (inside_packed S X).
  by have /setDP[_] := freed_within bestS fS wheelsS fu t0S ut0; rewrite crossed_plain.
apply/other/(freed_same_side bestS regionX (subsetDl K P) fr _ zX et0 e't0 ze ve').
by rewrite 2!in_setD crossed_plain.
Qed.

(** From here on, suppose that there is just one more plain triangle than there are partners. *)
Section Tight.
Hypothesis tight : #|P| <= #|I|.+1.

Lemma plain_le_span : #|P| <= #|B|.
Proof.
by apply: leq_trans tight (partners_lt_span _); rewrite -card_gt0 -ltnS (leq_trans two_plain).
Qed.

Lemma plain_spanned t : t \in P -> exists2 e, e \in sides t & e \in B.
Proof.
move=> tP; apply/meetP; apply: contraTN plain_le_span => apart.
rewrite -ltnNge (cardsD1 t P) tP ltnS span_le ?subD1set //.
apply/subsetP => e eB; have /edges_ofP[t' t'P et'] := subsetP (spanned_plain laid) e eB.
apply/edges_ofP; exists t'; rewrite // in_setD1 t'P andbT.
by apply: contraFneq (disjointFl apart eB) => <-.
Qed.

Lemma crossed_spanned : e0 \in B.
Proof.
have [e et0 eB] := plain_spanned crossed_plain.
have [r /freed_from_region fr re] := spanner_freed laid crossed_plain et0 eB.
have WK := subset_trans (subD1set P t0) PK.
by rewrite -(freed_same_side bestS regionX WK fr _ zX e0t0 et0 ze0 re) // in_setD setD11.
Qed.

(** A matching of z and the partners onto B can stand in for the plain triangles. *)
Lemma replace_plain : exists2 m : T -> {set T},
  {in z |: I, forall j, spans G j (m j) /\ m j \in B} &
  largest G ([set j |: m j | j in z |: I] :|: S :\: P).
Proof.
have [D DJ|m m_inj mP] := @hall_spans _ G (z |: I) B.
  have DI : D :\ z \subset I by rewrite subDset.
  rewrite (cardsD1 z D); have [->|D0] := eqVneq (D :\ z) set0.
    rewrite cards0 addn0; case: (boolP (z \in D)) => // zD; apply/card_gt0P; exists e0.
    by rewrite in_setI crossed_spanned andbT; apply/spanP; exists z.
  apply: leq_trans (leq_add (leq_b1 _) (leqnn _)) (leq_trans (surplus simpleG irr D0 _ _) _).
  - exact: subset_trans DI (subset_trans IX XV).
  - exact: independentS DI (partners_independent laid).
  by apply: subset_leq_card; rewrite subsetI !spanS ?subD1set.
exists m => //; have [pS large] := bestS.1.
have zi i : i \in I -> ~~ adjacent G i z.
  by move/(partners_freed laid)/plain_neighbors => near; apply: contra zX; apply: near.
have [|pM size] := matching_packs _ m_inj (fun j jJ => (mP j jJ).1).
  apply/independentP => i j /setU1P[->|iI] /setU1P[->|jI]; rewrite ?adjacent_irr ?zi //.
    by rewrite adjacentC zi.
  exact/(independentP _ _ (partners_independent laid)).
have [|pS' size'] := packingU pM (packingS (subsetDl S P) pS).
  apply/disjointP => e /edges_ofP[_ /imsetP[j jJ ->] ej] /edges_ofP[t /setDP[tS /negP tP] et].
  have [jm /(subsetP (spanned_plain laid))/edges_ofP[t' t'P mt']] := mP j jJ.
  case: (spanned_sides jm ej) et => [-> mt|[u um ->]].
    by apply: tP; rewrite (packing_unique pS tS (subsetP PS t' t'P) mt mt').
  rewrite pair_in_sides => /and3P[_ jt ut]; case/setU1P: jJ => [jz|/(partners_freed laid) fj].
    have /insideP[_ /subsetP/(_ u (in_side mt' um)) uX] := subsetP PK t' t'P.
    by case/negP: zX; rewrite -jz (subsetP (region_uncut regionX tS ut uX)).
  exact/tP/(only_plain fj).
split; rewrite // size' size cardsU1 (contra (subsetP IX z) zX) (leq_trans large) //.
by rewrite -(cardsID P S) (setIidPr PS) leq_add2r.
Qed.

(** The corner opposite the spanned side, in a plain triangle that holds no partner. *)
Lemma spare_corner : exists o, [/\ o \in X, o \notin I, o \notin cover B & freed G S I P o].
Proof.
have /exists_inP[t tP apart] : [exists t in P, [disjoint t & I]].
  have I0 : I != set0 by rewrite -card_gt0 -ltnS (leq_trans two_plain).
  have := leq_trans (partners_lt_span I0) (span_le (subxx P) (spanned_plain laid)).
  apply: contraTT => /exists_inPn meets; rewrite -leqNgt.
  apply: (@card_le_related _ _ (fun t i => i \in t)) => [t /meets/meetP[i]|t t' i].
    by exists i.
  by move=> /(subsetP PS) tS /(subsetP PS) t'S /(partners_freed laid)/plain_private; apply.
have [e et eB] := plain_spanned tP; have /insideP[tS tX] := subsetP PK t tP.
have [o /andP[oe _] def_t] := side_spanned (best_triangle bestS tS) et.
have ot : o \in t by rewrite def_t setU11.
have fo : freed G S I P o.
  have [r [f fI fr] re] := spanner_freed laid tP et eB; exists f => //.
  by apply: frees_turn tP fr ot _; rewrite def_t setU1K.
exists o; split; rewrite ?(subsetP tX) ?(disjointFr apart) //.
apply: contra oe => /coverP[e' e'B oe'].
have /edges_ofP[t' t'P e't'] := subsetP (spanned_plain laid) e' e'B.
have same := plain_private fo tS (subsetP PS t' t'P) ot (in_side e't' oe').
by rewrite -(one_spanned_side laid tP et _ eB e'B) // same.
Qed.

(** That corner is free in the new packing. So with the partners it spans only B: a crown. *)
Lemma not_tight : False.
Proof.
have [o [oX oI oB fo]] := spare_corner; have [m mP lS'] := replace_plain.
have io i : i \in I -> ~~ adjacent G i o.
  move/(neighbors_in_span simpleG (edge_in_triangle (no_idle irr)))/subsetP/(_ o).
  by rewrite inE => /contra; apply.
have : #|o |: I| < #|span G (o |: I)|.
  apply: (surplus simpleG irr); first by apply/set0Pn; exists o; apply: setU11.
    by apply: subset_trans XV; rewrite subUset sub1set oX.
  apply/independentP => i j /setU1P[->|iI] /setU1P[->|jI]; rewrite ?adjacent_irr ?io //.
    by rewrite adjacentC io.
  exact/(independentP _ _ (partners_independent laid)).
rewrite cardsU1 oI ltnNge => /negP; apply; apply: leq_trans tight.
apply: leq_trans (span_le (subxx P) (spanned_plain laid)).
apply/subset_leq_card/subsetP => e /spanP[i /setU1P[-> oe|iI ie]]; last by apply/spanP; exists i.
have [|t] := free_spans_packed lS' _ oe.
  apply/coverP => -[t /setUP[/imsetP[j jJ ->]|/setDP[tS /negP tP]]]; last first.
    by move/(only_plain fo tS).
  case/setU1P => [oj|/(in_cover (mP j jJ).2)]; last exact/negP.
  by move: jJ; rewrite -oj in_setU1 (negbTE oI) orbF => /eqP oz; case/negP: zX; rewrite -oz.
case/setUP => [/imsetP[j jJ ->]|/setDP[tS tP] et].
  have [jm mB] := mP j jJ; case/(spanned_sides jm) => [-> //|[u _ def_e]].
  have oj : adjacent G o j by rewrite (spans_adjacent oe) // def_e set21.
  case/setU1P: jJ => [jz|/io]; last by rewrite adjacentC oj.
  by case/negP: zX; rewrite -jz (plain_neighbors fo oj).
have [u ue] := side_has_end et; have uX := plain_neighbors fo (spans_adjacent oe ue).
apply: contraTT oe => _; apply: (wheels_unspanned laid _ et fo).
by rewrite in_setD tP (inside_at regionX tS (in_side et ue)).
Qed.
End Tight.
End Layout.

Theorem few_free : 2 * #|X :\: cover S| <= #|K|.
Proof.
have [P [I laid]] := layout_exists simpleG irr bestS regionX.
by move: (layout_count laid) (partners_le_plain laid); sizes.
Qed.

Theorem fewer_free u v : adjacent G u v -> u \in X -> v \notin X ->
  2 * #|X :\: cover S| + 2 <= #|K|.
Proof.
move=> uv uX /(outside_spanner uv uX)[z [t [e [zX tK et ze]]]].
have [P [I laid]] := layout_exists simpleG irr bestS regionX.
by move: (layout_count laid) (not_tight laid zX tK et ze); sizes.
Qed.
End Count.
