(** The plain triangles of a region, and the independent set of partners.
    Steps 5 and 6 of Theorem B. *)
From mathcomp Require Import all_ssreflect.
From Trikernel Require Import Statements graphs.Basics graphs.Optima graphs.Crowns packing.Sizes.
From Trikernel Require Import packing.Largest packing.Turns packing.Wheels packing.Regions.
Set Implicit Arguments.
Unset Strict Implicit.

Section Partners.
Variables (T : finType) (G : graph T) (S : {set {set T}}) (X : {set T}).
Implicit Types (f g i r s u : T) (I e t : {set T}) (P W : {set {set T}}).
Hypotheses (simpleG : simple G) (irr : irreducible Packing G) (bestS : best G S).
Hypothesis regionX : region G S X.
Local Notation K := (inside S X).
Local Notation F := (X :\: cover S).

(** All that steps 7 and 8 use. P holds the plain triangles, and the rest of K are in wheels. *)
Record layout P I : Prop := {
  plain_inside : P \subset K;
  layout_count : 2 * #|F| + #|P| <= #|K| + #|I|;
  rim_freed : forall t e, t \in K :\: P -> e \in sides t ->
    exists2 r, r \in e & freed G S X (K :\: P) r;
  wheels_unspanned : forall t e r, t \in K :\: P -> e \in sides t -> freed G S I P r ->
    ~~ spans G r e;
  partners_inside : I \subset X;
  partners_freed : forall i, i \in I -> freed G S I P i;
  partners_independent : independent G I;
  spanned_plain : span G I \subset edges_of P;
  spanner_freed : forall t e, t \in P -> e \in sides t -> e \in span G I ->
    exists2 r, freed G S I (P :\ t) r & spans G r e;
  one_spanned_side : forall t e e', t \in P -> e \in sides t -> e' \in sides t ->
    e \in span G I -> e' \in span G I -> e' = e }.

Let unpacked f : f \in F -> f \notin cover S. Proof. by case/setDP. Qed.

Lemma spanned_inside f t e : f \in F -> t \in S -> e \in sides t -> spans G f e -> t \in K.
Proof.
move=> /setDP[fX fS] tS et fe; have [u ue] := side_has_end et.
apply: inside_at regionX tS (in_side et ue) _.
by rewrite -(region_free regionX fS (spans_adjacent fe ue)).
Qed.

Section Matched.
(** Each free vertex f has a triangle of its own, and spans the side opposite its partner w f. *)
Variables (own : T -> {set T}) (w : T -> T).
Hypothesis own_inj : {in F &, injective own}.
Hypothesis ownP : forall f, f \in F -> [/\ own f \in S, w f \in own f & spans G f (own f :\ w f)].

Definition doubled f := [set t in S :\ own f |
  [exists e in sides t, exists e' in sides t, [&& e' != e, spans G f e & spans G (w f) e']]].
Definition wheels f := \bigcup_(t in doubled f) [set own f; t].
Let F0 := [set f in F | doubled f != set0].
Let F1 := F :\: F0.
Let P := K :\: \bigcup_(f in F) wheels f.
Let I := F1 :|: w @: F1.

Let F1F f : f \in F1 -> f \in F. Proof. by case/setDP. Qed.

Lemma own_side f : f \in F -> own f :\ w f \in sides (own f).
Proof. by case/ownP => /(best_triangle bestS) tG wt _; apply: opposite_side tG wt. Qed.

Lemma own_inside f : f \in F -> own f \in K.
Proof. by move=> fF; have [tS _] := ownP fF; apply: spanned_inside fF tS (own_side fF). Qed.

Lemma own_packed f : f \in F -> [set own f] \subset S.
Proof. by case/ownP; rewrite sub1set. Qed.

Lemma pair_freed f r : f \in F -> r \in [set f; w f] -> frees G f [set own f] r.
Proof.
case/ownP => _ wt fe /set2P[]->; first exact: frees_self.
exact: frees_turn (set11 _) (frees_self _ _ _) wt fe.
Qed.

Lemma wheelsP f : f \in F -> wheel G S f (wheels f).
Proof.
move=> fF t' /bigcupP[t tD t'W]; have [t0S wt0 fe0] := ownP fF.
have /setIdP[/setD1P[tt0 tS] /exists_inP[e et /exists_inP[e' e't /and3P[ne fe we']]]] := tD.
have [t'S spanned rim] :=
  wheel_of_partners simpleG bestS (unpacked fF) t0S wt0 fe0 tS tt0 et e't ne fe we' t'W.
split=> // d /rim[r rd fr]; exists r => //; apply: freesS fr.
exact: (bigcup_sup t).
Qed.

Lemma wheels_apart f g t : f \in F -> g \in F -> t \in wheels f -> t \in wheels g -> f = g.
Proof.
move=> fF gF tf /(wheelsP gF)[_ [e et ge] _].
exact: (wheel_own simpleG irr bestS (unpacked fF) (unpacked gF) (wheelsP fF) tf et).
Qed.

Lemma own_in_wheels f g : f \in F -> g \in F -> own g \in wheels f -> f = g.
Proof.
move=> fF gF tf; have [_ _] := ownP gF.
exact: (wheel_own simpleG irr bestS (unpacked fF) (unpacked gF) (wheelsP fF) tf (own_side gF)).
Qed.

Lemma wheels_inside f : f \in F -> wheels f \subset K :\: P.
Proof.
move=> fF; apply/subsetP => t tf; have [tS [e et fe] _] := wheelsP fF tf.
rewrite 2!in_setD (spanned_inside fF tS et fe) !andbT negbK.
by apply/bigcupP; exists f.
Qed.

Lemma not_plain t : t \in K :\: P -> exists2 f, f \in F & t \in wheels f.
Proof. by case/setDP => tK; rewrite in_setD tK andbT negbK => /bigcupP. Qed.

Lemma undoubled f : f \in F1 -> doubled f = set0.
Proof. by case/setDP => fF; rewrite inE fF negbK => /eqP. Qed.

Lemma no_wheel f t : f \in F1 -> t \notin wheels f.
Proof. by move/undoubled; rewrite /wheels => ->; rewrite big_set0 inE. Qed.

Lemma own_plain f : f \in F1 -> [set own f] \subset P.
Proof.
move=> fF1; have fF := F1F fF1; rewrite sub1set in_setD own_inside // andbT.
apply/bigcupP => -[g gF tg]; case/negP: (no_wheel (own f) fF1).
by rewrite -{2}(own_in_wheels gF fF tg).
Qed.

Lemma partnersP i : reflect (exists2 f, f \in F1 & i \in [set f; w f]) (i \in I).
Proof.
apply: (iffP setUP) => [[iF1|/imsetP[f fF1 ->]]|[f fF1 /set2P[]->]].
- by exists i; rewrite ?set21.
- by exists f; rewrite ?set22.
- by left.
- by right; apply: imset_f.
Qed.

Lemma start_free f : f \in F1 -> f \in I :\: cover S.
Proof. by move=> fF1; rewrite in_setD in_setU fF1 unpacked ?F1F. Qed.

Lemma own_apart f g : f \in F -> g \in F -> f != g -> [disjoint [set own f] & [set own g]].
Proof. by move=> fF gF; rewrite disjoints1 inE (inj_in_eq own_inj). Qed.

Lemma partner_not_adjacent f : f \in F -> ~~ adjacent G f (w f).
Proof.
move=> fF; have [tS wt fe] := ownP fF; apply/negP => fw.
have [[lS' _] /negP[]] := turn bestS (unpacked fF) tS wt fe.
have [u ue] := side_has_end (own_side fF); have /setD1P[uw ut] := ue.
have side : [set w f; u] \in sides (own f) by rewrite pair_in_sides eq_sym uw wt.
suff /setP/(_ (w f)) : [set w f; u] = own f :\ w f by rewrite set21 setD11.
apply: (one_labeled_side simpleG irr bestS (unpacked fF) (unpacked fF) tS (own_side fF) side fe).
by rewrite spans2 // fw (spans_adjacent fe ue); apply: triangle_edge (best_triangle bestS tS) side.
Qed.

Lemma pairs_not_adjacent f g r s : f \in F -> g \in F -> r \in [set f; w f] -> s \in [set g; w g] ->
  ~~ adjacent G r s.
Proof.
move=> fF gF; have [<-|fg fr gs] := eqVneq f g.
  case/set2P=> -> /set2P[]->; rewrite ?adjacent_irr ?partner_not_adjacent //.
  by rewrite adjacentC partner_not_adjacent.
have [S' [[lS' _] rS' sS' _ _]] := free_together bestS (unpacked fF) (unpacked gF) fg
  (own_packed fF) (own_packed gF) (own_apart fF gF fg) (pair_freed fF fr) (pair_freed gF gs).
by apply: contra sS'; apply: free_neighbor_packed.
Qed.

(** In its own triangle, a partner spans only what f spans. *)
Lemma spanner_without t e : e \in sides t -> e \in span G I -> exists f r,
  [/\ f \in F1, r \in [set f; w f], frees G f ([set own f] :\ t) r & spans G r e].
Proof.
move=> et /spanP[i /partnersP[f fF1 fi] ie]; exists f; have fF := F1F fF1.
have [same|other] := eqVneq (own f) t; last first.
  by exists i; split=> //; apply: freesS (pair_freed fF fi); rewrite sub1set !inE other eqxx.
exists f; split; rewrite ?set21 //; first exact: frees_self.
case/set2P: fi ie => -> // /andP[we _]; have [_ _] := ownP fF; congr (spans _ _ _).
apply/esym/eqP; rewrite eqEcard (card_side et) (card_side (own_side fF)) subsetD1 we.
by rewrite same side_sub.
Qed.

Lemma same_side t e e' : t \in S -> e \in sides t -> e' \in sides t ->
  e \in span G I -> e' \in span G I -> e' = e.
Proof.
move=> tS et e't /(spanner_without et)[f [r [fF1 fr fre re]]].
case/(spanner_without e't) => g [s [gF1 gs gse se']]; have fF := F1F fF1; have gF := F1F gF1.
have packed h : h \in F -> [set own h] :\ t \subset S.
  by move/own_packed; apply/subset_trans/subD1set.
have [fg|fg] := eqVneq f g; last first.
  have [|S' [bS' rS' sS' _ kept]] :=
    free_together bestS (unpacked fF) (unpacked gF) fg (packed f fF) (packed g gF) _ fre gse.
    exact: disjointW (subD1set _ _) (subD1set _ _) (own_apart fF gF fg).
  by apply: (one_labeled_side simpleG irr bS' rS' sS' (kept t _ _ _) et e't re se');
    rewrite ?setD11.
rewrite -{g gF1 gF}fg in gs gse.
have [rs|rs] := eqVneq r s.
  have [S' [bS' rS' kept _ _]] := repack bestS (unpacked fF) (packed f fF) fre.
  by apply: (one_labeled_side simpleG irr bS' rS' rS' (kept t _ _) et e't re); rewrite ?setD11 ?rs.
have single d d' : d \in sides t -> d' \in sides t -> frees G f ([set own f] :\ t) (w f) ->
    spans G f d -> spans G (w f) d' -> d' = d.
  move=> dt d't fw fd wd'; have [t0S wt0 _] := ownP fF.
  have /setD1P[other _] := freed_within bestS (unpacked fF) (packed f fF) fw t0S wt0.
  apply: contraFeq (in_set0 t) => ne; rewrite -(undoubled fF1) !inE eq_sym other tS.
  by apply/exists_inP; exists d => //; apply/exists_inP; exists d'; rewrite ?ne ?fd.
case/set2P: fr rs fre re => ->; case/set2P: gs gse se' => ->; rewrite ?eqxx // => gse se' _ fre re.
  exact: single.
exact/esym/single.
Qed.

Lemma card_partners : #|I| = 2 * #|F1|.
Proof.
have apart : [disjoint F1 & w @: F1].
  apply/disjointP => u /F1F/unpacked/negP uS /imsetP[f /F1F/ownP[tS wt _] uw].
  by apply: uS; rewrite uw (in_cover tS).
rewrite cardsU (disjoint_setI0 apart) cards0 subn0 card_in_imset ?addnn ?mul2n //.
move=> f g /F1F fF /F1F gF same; apply: own_inj => //.
have [fS wf _] := ownP fF; have [gS wg _] := ownP gF; rewrite -same in wg.
exact: (freed_private bestS (unpacked fF) (own_packed fF) (pair_freed fF (set22 _ _))).
Qed.

(** Each wheel has the own triangle of its free vertex, and one that is nobody's own. *)
Lemma card_wheels : 2 * #|F0| <= #|K :\: P|.
Proof.
have unique (D : {set {set T}}) f g t :
    f \in F0 -> g \in F0 -> t \in D -> t \in wheels f -> t \in wheels g -> f = g.
  by move=> /setIdP[fF _] /setIdP[gF _] _; apply: wheels_apart.
rewrite -(cardsID (own @: F) (K :\: P)) mul2n -addnn.
apply: leq_add; apply: (@card_le_related _ _ (fun f t => t \in wheels f)) (unique _);
  move=> f /setIdP[fF /set0Pn[t tD]].
  have tf : own f \in wheels f by apply/bigcupP; exists t; rewrite ?set21.
  by exists (own f); rewrite // in_setI imset_f // (subsetP (wheels_inside fF)).
have tf : t \in wheels f by apply/bigcupP; exists t; rewrite ?set22.
exists t; rewrite // in_setD (subsetP (wheels_inside fF)) // andbT.
apply/imsetP => -[g gF def_t]; rewrite def_t in tf tD.
by move: tD; rewrite (own_in_wheels fF gF tf) !inE eqxx.
Qed.

Lemma matched_layout : layout P I.
Proof.
have PK : P \subset K := subsetDl _ _; have PS := subset_trans PK (inside_packed S X).
have IX : I \subset X.
  apply/subsetP => i /partnersP[f /F1F fF /set2P[]->]; first by case/setDP: fF.
  by have [_ wt _] := ownP fF; have /insideP[_ /subsetP->] := own_inside fF.
have I_freed i : i \in I -> freed G S I P i.
  case/partnersP => f fF1 fi; exists f; first exact: start_free.
  exact: freesS (own_plain fF1) (pair_freed (F1F fF1) fi).
have unspanned t e r : t \in K :\: P -> e \in sides t -> freed G S I P r -> ~~ spans G r e.
  move=> /not_plain[f fF tf] et [g /setDP[/partnersP[h hF1 hg] gS] gr].
  have gF1 : g \in F1.
    case/set2P: hg gS => -> //; have [tS wt _] := ownP (F1F hF1).
    by rewrite (in_cover tS wt).
  apply: (wheel_unspanned simpleG irr bestS (unpacked fF) gS _ (wheelsP fF) PS _ gr tf et).
    by apply: contraTneq tf => ->; apply: no_wheel.
  by case/subsetDP: (wheels_inside fF).
split=> //.
- have : F0 \subset F by apply/subsetP => f /setIdP[].
  move=> /setIidPr sub; rewrite card_partners -(cardsID P K) (setIidPr PK) -(cardsID F0 F) sub -/F1.
  by move: card_wheels; sizes.
- move=> t e /not_plain[f fF /(wheelsP fF)[_ _ rim]] /rim[r re fr].
  by exists r => //; exists f => //; apply: freesS (wheels_inside fF) fr.
- apply/independentP => r s /partnersP[f /F1F fF fr] /partnersP[g /F1F gF].
  exact: pairs_not_adjacent fF gF fr.
- apply/subsetP => e /spanP[i iI ie]; have /partnersP[f fF1 fi] := iI; have fF := F1F fF1.
  have [S' [[lS' _] iS' _ new _]] := repack bestS (unpacked fF) (own_packed fF) (pair_freed fF fi).
  have [t /new[tS|sub] et] := free_spans_packed lS' iS' ie; apply/edges_ofP.
    exists t => //; apply: contraTT (ie) => tP; apply: (unspanned t e i _ et (I_freed i iI)).
    have [u ue] := side_has_end et; rewrite in_setD tP (inside_at regionX tS (in_side et ue)) //.
    apply: (freed_neighbors simpleG irr bestS regionX PK _ (spans_adjacent ie ue)).
    by exists f => //; apply: freesS (own_plain fF1) (pair_freed fF fi).
  exists (own f); first by rewrite -sub1set own_plain.
  rewrite in_sides (card_side et) andbT; apply/subsetP => u ue.
  move/(subsetP sub): (in_side et ue) (spans_adjacent ie ue); rewrite cover1 => /setU1P[->|//].
  by rewrite (negbTE (pairs_not_adjacent fF fF fi (set21 _ _))).
- move=> t e _ et /(spanner_without et)[f [r [fF1 _ fr re]]]; exists r => //.
  by exists f; [apply: start_free | apply: freesS (setSD _ (own_plain fF1)) fr].
by move=> t e e' /(subsetP PS); apply: same_side.
Qed.
End Matched.

(** By (c), Hall's theorem gives each free vertex a side, and by step 3 a triangle, of its own. *)
Theorem layout_exists : exists P I, layout P I.
Proof.
have [D DF|m m_inj mP] := @hall_spans _ G F setT.
  rewrite setIT; have [->|D0] := eqVneq D set0; first by rewrite cards0.
  apply/ltnW/(surplus simpleG irr D0).
    exact: subset_trans DF (subset_trans (subsetDl _ _) (region_vertices regionX)).
  apply/independentP => f g /(subsetP DF)/unpacked fS /(subsetP DF)/unpacked.
  exact/contra/(free_neighbor_packed simpleG irr bestS.1 fS).
have /fin_all_exists[w wP] f : exists c, f \in F -> c \notin m f /\ c |: m f \in S.
  have [fF|] := boolP (f \in F); last by exists f.
  have [t tS] := free_spans_packed bestS.1 (unpacked fF) (mP f fF).1.
  by case/(side_spanned (best_triangle bestS tS)) => c /andP[cm _] def_t; exists c; rewrite -def_t.
do 2!eexists; apply: (@matched_layout (fun f => w f |: m f) w); last first.
  by move=> f fF; have [wm tS] := wP f fF; rewrite setU11 setU1K // (mP f fF).1.
have side f : f \in F -> m f \in sides (w f |: m f).
  by case/mP => /spans_side/card_side m2 _; rewrite in_sides subsetUr m2.
move=> f g fF gF same; apply: m_inj => //.
apply: (one_labeled_side simpleG irr bestS (unpacked gF) (unpacked fF) (wP g gF).2 (side g gF)).
- by rewrite -same side.
- by case: (mP g gF).
by case: (mP f fF).
Qed.
End Partners.
