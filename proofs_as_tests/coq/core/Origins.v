(** The map from the copies of a run to their origins is [faithful]: it is one to one on edges and
    on triangles. Splits and deletions keep it so. *)
From mathcomp Require Import all_ssreflect.
From Trikernel Require Import Statements graphs.Basics rules.Safety core.Claims core.Moves.
Set Implicit Arguments.
Unset Strict Implicit.

Section Triples.
Variables (T : finType) (G : graph T).
Hypothesis simpleG : simple G.

Definition triples := [set t | triangle G [set t.1.1; t.1.2; t.2]].

Lemma in_triples a b c : ((a, b, c) \in triples) = triangle G [set a; b; c].
Proof. by rewrite inE. Qed.

Lemma triplesP a b c :
  reflect [/\ adjacent G a b, adjacent G a c & adjacent G b c] ((a, b, c) \in triples).
Proof. by rewrite in_triples triangle3 //; apply: and3P. Qed.

Lemma state_triples : state triples.
Proof.
move=> a b c /[dup]/triplesP[/(adjacent_neq simpleG) ab _ _].
by rewrite !in_triples (set3C12 b) (set3C23 a c).
Qed.
End Triples.

Lemma triples_left (T : finType) (G G' : graph T) (X : {set {set T}}) :
  (forall t, triangle G' t = triangle G t && [disjoint sides t & X]) ->
  triples G' = cut (triples G) X.
Proof.
move=> left; apply/setP => -[[a b] c]; rewrite in_cut !in_triples left; apply: andb_id2l => tG.
by rewrite (triangle_sides tG) disjoints_subset !subUset !sub1set !in_setC -andbA.
Qed.

Section Faithful.
Variable T : finType.
Implicit Types (G : graph T) (f : T -> T) (a b c : T) (e t : {set T}) (X : {set {set T}}).

Definition images f X := [set f @: e | e : {set T} in X].

Record faithful G f : Prop := Faithful {
  simple_copy :> simple G;
  no_loop : forall e, e \in E G -> #|f @: e| = 2;
  edges_apart : {in E G &, injective (fun e => f @: e)};
  triangle_lifts : forall t, triangle (mapped_back G f) t ->
    exists2 t', triangle G t' & t = f @: t' }.

Lemma mapped_back_id G : mapped_back G id = G.
Proof.
by case: G => V E; rewrite /mapped_back /= (eq_imset _ (@imset_id T : forall e, _)) !imset_id.
Qed.

Lemma faithful_id G : simple G -> faithful G id.
Proof.
move=> simpleG; split=> // [e /simpleG[]|e e' _ _|t]; rewrite ?imset_id // mapped_back_id.
by exists t; rewrite ?imset_id.
Qed.

Variables (G : graph T) (f : T -> T).
Hypothesis faithfulG : faithful G f.
Let simpleG := simple_copy faithfulG.
Local Notation G0 := (mapped_back G f).

Lemma simple_back : simple G0.
Proof.
move=> _ /imsetP[e eG ->]; rewrite (no_loop faithfulG eG).
by have [/(imsetS f)] := simpleG eG.
Qed.

Lemma adjacent_back a b : adjacent G a b -> adjacent G0 (f a) (f b).
Proof. by move=> ab; rewrite /adjacent -imset2; apply: imset_f. Qed.

Lemma origins_differ a b : adjacent G a b -> f a != f b.
Proof. by move/adjacent_back/(adjacent_neq simple_back). Qed.

Lemma same_spoke a b a' b' : adjacent G a b -> adjacent G a' b' -> f a = f a' -> f b = f b' ->
  a = a' /\ b = b'.
Proof.
move=> ab ab' fa fb; have /eqP : [set a; b] = [set a'; b'].
  by apply: (edges_apart faithfulG); rewrite //= !imset2 fa fb.
rewrite eq_set2 => /orP[]/andP[/eqP one /eqP two] //.
by case/eqP: (origins_differ ab); rewrite fa two.
Qed.

Lemma lift_edge a0 b0 : adjacent G0 a0 b0 -> exists a b, [/\ adjacent G a b, a0 = f a & b0 = f b].
Proof.
case/imsetP => _ /(edgeP simpleG)[a [b [ab ->]]] /eqP; rewrite imset2 eq_set2.
by case/orP => /andP[/eqP-> /eqP->]; [exists a, b | exists b, a; rewrite adjacentC].
Qed.

Lemma in_images X e : X \subset E G -> e \in E G -> (f @: e \in images f X) = (e \in X).
Proof.
move=> /subsetP XE eG; apply/imsetP/idP => [[e' e'X same]|]; last by exists e.
by rewrite (edges_apart faithfulG eG (XE _ e'X) same).
Qed.

Lemma side_back t e : triangle G t -> e \in E G -> (f @: e \in sides (f @: t)) = (e \in sides t).
Proof. exact: (fold_side simple_back simpleG adjacent_back (edges_apart faithfulG)). Qed.

Lemma triple_back a b c : (a, b, c) \in triples G -> (f a, f b, f c) \in triples G0.
Proof. by case/(triplesP simpleG) => *; apply/(triplesP simple_back); rewrite !adjacent_back. Qed.

Lemma lift_corner a b c0 : adjacent G a b -> (f a, f b, c0) \in triples G0 ->
  exists2 c, (a, b, c) \in triples G & c0 = f c.
Proof.
move=> ab /[dup]/(corners_differ (state_triples simple_back))[fab fac fbc].
rewrite in_triples => /(triangle_lifts faithfulG)[t tG def_t].
have : [set a; b] \in sides t.
  by rewrite -side_back // -def_t imset2 pair_in_sides fab !inE !eqxx orbT.
rewrite pair_in_sides => /and3P[ne a_t bt]; have [c tE] := triangle_on tG a_t bt ne.
exists c; first by rewrite in_triples -tE.
move/setP/(_ c0): def_t; rewrite tE imset3 !inE eqxx orbT !(eq_sym c0) (negbTE fac) (negbTE fbc).
by move/esym/eqP.
Qed.

Lemma lift_triple a0 b0 c0 : (a0, b0, c0) \in triples G0 ->
  exists a b c, [/\ (a, b, c) \in triples G, a0 = f a, b0 = f b & c0 = f c].
Proof.
move=> /[dup]/(triplesP simple_back)[/lift_edge[a [b [ab -> ->]]] _ _] /(lift_corner ab)[c abc ->].
by exists a, b, c.
Qed.

Lemma spares_back X a b c : X \subset E G -> (a, b, c) \in triples G ->
  spares (images f X) (f a) (f b) (f c) = spares X a b c.
Proof. by move=> XE /(triplesP simpleG)[ab ac bc]; rewrite /spares -!imset2 !in_images. Qed.

Lemma optimum_back p : optimum p G0 = optimum p G.
Proof.
exact: fold_optimum simple_back simpleG adjacent_back (edges_apart faithfulG)
  (triangle_lifts faithfulG) p.
Qed.

Lemma faithful_delete C X : faithful (delete G C X) f.
Proof.
have sub := delete_edges G C X; have inG := subsetP sub.
split=> [|e /inG/(no_loop faithfulG) //||t /andP[t3 tE]]; first exact: simple_delete.
  exact: sub_in2 (edges_apart faithfulG).
have [|t' t'G def_t] := triangle_lifts faithfulG (t := t).
  by rewrite /triangle t3 (subset_trans tE) ?imsetS.
exists t' => //; rewrite /triangle (card_triangle t'G); apply/subsetP => e et.
have eG := triangle_edge t'G et.
by rewrite -(in_images sub eG) (subsetP tE) // def_t side_back.
Qed.

Section Split.
Variables (v : T) (P : {set T}) (v' : T).
Hypotheses (splitsP : splits G v P) (new : v' \notin V G).
Local Notation G' := (split_off G v P v').

Lemma split_back : mapped_back G' (f \o merge v v') = G0.
Proof.
have [/set0Pn[u /(part_adjacent splitsP)/(adjacent_vertex simpleG) vG] _ _] := splitsP.
rewrite /mapped_back (eq_imset _ (fun e => imset_comp f (merge v v') e)) imset_comp.
rewrite (imset_comp (fun e => f @: e) (fun e => merge v v' @: e)) -/(images _ (E G')).
suff [-> ->] : merge v v' @: V G' = V G /\ images (merge v v') (E G') = E G by [].
split.
  rewrite imsetU1 {1}/merge eqxx (@eq_in_imset _ _ _ id) ?imset_id => [|w].
    by apply/setUidPr; rewrite sub1set.
  by rewrite /merge; case: eqP => // ->; rewrite (negbTE new).
apply/setP => e; apply/imsetP/idP => [[e' /(merge_edge simpleG splitsP new) ? ->] //|eG].
have [/imsetP[w wP ->]|stays] := boolP (e \in [set [set v; w] | w in P]).
  exists [set v'; w]; last by rewrite (merge_moved simpleG splitsP new).
  by apply/setUP; right; apply/imsetP; exists w.
by exists e; rewrite ?(merge_kept v simpleG new) //= in_setU in_setD stays eG.
Qed.

Lemma faithful_split : faithful G' (f \o merge v v').
Proof.
have edge := merge_edge simpleG splitsP new.
split=> [|e /edge eG|e e' eG e'G|t]; first exact: simple_split.
- by rewrite imset_comp (no_loop faithfulG).
- rewrite /= (imset_comp f _ e) (imset_comp f _ e').
  move/(edges_apart faithfulG (edge _ eG) (edge _ e'G)).
  exact: (merge_injective simpleG splitsP new).
rewrite split_back => /(triangle_lifts faithfulG)[_ /(merge_onto simpleG splitsP new)[t' tG ->] ->].
by exists t'; rewrite // [RHS]imset_comp.
Qed.
End Split.
End Faithful.

(** To delete edges from the copy is to cut their origins from the state. *)
Lemma delete_back (T : finType) (G : graph T) f (C : {set T}) (H X : {set {set T}}) :
  faithful G f -> X \subset E G -> triples (delete G C H) = cut (triples G) X ->
  triples (mapped_back (delete G C H) f) = cut (triples (mapped_back G f)) (images f X).
Proof.
move=> faithfulG XE left; have faithfulG' := faithful_delete faithfulG C H.
apply/setP => -[[a0 b0] c0]; apply/idP/cutP => [|[]].
  case/(lift_triple faithfulG') => a [b [c [+ -> -> ->]]]; rewrite left => /cutP[abc].
  by rewrite (spares_back faithfulG) ?triple_back.
case/(lift_triple faithfulG) => a [b [c [abc -> -> ->]]].
rewrite (spares_back faithfulG) // => kept.
by rewrite triple_back // left in_cut abc.
Qed.
