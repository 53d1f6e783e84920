(** The rules that delete: Rules 2 and 3, crowns (Lemma 3) and cap. Each splits the triangles into
    those that remain and those that are lost, and settles the lost ones on their own. *)
From mathcomp Require Import all_ssreflect zify.
From Trikernel Require Import Statements graphs.Basics graphs.Optima.
Set Implicit Arguments.
Unset Strict Implicit.

Section Delete.
Variables (T : finType) (G : graph T) (C : {set T}) (H : {set {set T}}).
Implicit Types (e t : {set T}) (S W X : {set {set T}}).
Local Notation G' := (delete G C H).

Lemma delete_edge e : (e \in E G') = [&& e \in E G, e \notin H & [disjoint e & C]].
Proof. by rewrite !inE -andbA andbCA. Qed.

Lemma delete_edges : E G' \subset E G.
Proof. by apply/subsetP => e; rewrite delete_edge => /andP[]. Qed.

Lemma simple_delete : simple G -> simple G'.
Proof. by move=> sG e; rewrite delete_edge subsetD => /and3P[/sG[-> ->] _ ->]. Qed.

Lemma delete_triangle t :
  triangle G' t = [&& triangle G t, [disjoint sides t & H] & [disjoint t & C]].
Proof.
apply/idP/and3P => [tG'|[tG /disjointP tH tC]]; last first.
  rewrite /triangle (card_triangle tG); apply/subsetP => e et.
  by rewrite delete_edge (triangle_edge tG et) (disjointWl (side_sub et) tC) andbT; apply/negP/tH.
split; first by case/andP: tG' => t3 /subset_trans/(_ delete_edges) tE; apply/andP.
  by apply/disjointP => e /(triangle_edge tG'); rewrite delete_edge => /and3P[_ /negP].
apply/disjointP => v vt vC.
have /card_gt0P[u /setD1P[uv ut]] : 0 < #|t :\ v| by rewrite (card_side (opposite_side tG' vt)).
have := triangle_adjacent tG' ut vt uv; rewrite /adjacent delete_edge.
by case/and3P => _ _ /disjointP/(_ v (set22 _ _) vC).
Qed.

Definition lost t := triangle G t && ~~ triangle G' t.

Lemma packing_undelete S : packing G' S -> packing G S.
Proof.
by case/packingP => tri uniq; apply/packingP; split=> // t /tri; rewrite delete_triangle => /andP[].
Qed.

(** W is a largest packing of the lost triangles, and uses no edge that remains. *)
Lemma nu_delete W : packing G W -> [disjoint edges_of W & E G'] ->
  (forall S, packing G S -> {in S, forall t, lost t} -> #|S| <= #|W|) -> nu G = nu G' + #|W|.
Proof.
move=> pW gone most; apply/eqP; rewrite eqn_leq; apply/andP; split.
  have [S pS <-] := nu_attained G; rewrite -(cardsID [set t | triangle G' t] S) leq_add //.
    apply/nu_max/packingP; split=> [t /setIP[_]|t t' e /setIP[tS _] /setIP[t'S _]].
      by rewrite inE.
    exact: packing_unique pS tS t'S.
  apply: most (packingS (subsetDl _ _) pS) _ => t /setDP[/(packing_triangle pS) tG].
  by rewrite inE /lost tG.
have [S pS <-] := nu_attained G'.
have [|/nu_max + <-] // := packingU (packing_undelete pS) pW.
by rewrite disjoint_sym (disjointWr (packing_edges pS)).
Qed.

(** X covers the lost triangles, and no covering has fewer deleted edges. *)
Lemma tau_delete X : (forall t, lost t -> exists2 e, e \in sides t & e \in X) ->
  (forall Y, covering G Y -> #|X| <= #|Y :\: E G'|) -> tau G = tau G' + #|X|.
Proof.
move=> covers least; apply/eqP; rewrite eqn_leq; apply/andP; split.
  have [Y /coveringP[_ hit] <-] := tau_attained G'.
  apply: leq_trans (leq_card_setU Y X); apply: tau_le_hitting => t tG.
  have [/hit[e et eY]|tG'] := boolP (triangle G' t); first by exists e; rewrite // inE eY.
  by have [|e et eX] := covers t; [apply/andP | exists e; rewrite // inE eX orbT].
have [Y cY <-] := tau_attained G; rewrite -(cardsID (E G') Y) leq_add ?least //.
apply: tau_le_hitting => t tG'; have /coveringP[_ /(_ t)[|e et eY]] := cY.
  by move: tG'; rewrite delete_triangle => /andP[].
by exists e; rewrite // inE eY (triangle_edge tG').
Qed.

(** Both at once, when the lost triangles have a packing and a covering of one size. *)
Lemma optimum_delete p W X : packing G W -> [disjoint edges_of W & E G'] -> #|W| = #|X| ->
  (forall t, lost t -> exists2 e, e \in sides t & e \in X) -> optimum p G = optimum p G' + #|X|.
Proof.
move=> pW gone size covers; case: p => /=.
  rewrite -size; apply: nu_delete => // S pS all_lost.
  by rewrite size; apply: packing_le_hitting pS _ => t /all_lost/covers.
apply: tau_delete => // Y /coveringP[_ hit]; rewrite -size.
apply: (packing_le_hitting pW) => t tW; have [e et eY] := hit t (packing_triangle pW tW).
by exists e; rewrite // inE eY (disjointFr gone) //; apply/edges_ofP; exists t.
Qed.

Lemma nothing_lost p : (forall t, triangle G t -> triangle G' t) -> optimum p G = optimum p G'.
Proof.
move=> kept; rewrite (@optimum_delete p set0 set0) ?cards0 ?addn0 ?packing0 //.
  by rewrite /edges_of big_set0 -setI_eq0 set0I.
by move=> t /andP[/kept->].
Qed.
End Delete.

Section Rules.
Variables (T : finType) (G : graph T).
Implicit Types (v x : T) (C K e t : {set T}) (H S : {set {set T}}).

Lemma disjoint_set0 (X : finType) (A : {set X}) : [disjoint A & set0].
Proof. by rewrite -setI_eq0 setI0. Qed.

Theorem idle_vertex_safe p v : idle_vertex G v -> optimum p G = optimum p (delete G [set v] set0).
Proof.
case=> _ idle; apply: nothing_lost => t tG.
by rewrite delete_triangle tG disjoint_set0 disjoint_sym disjoints1 idle.
Qed.

Theorem idle_edge_safe p e : idle_edge G e -> optimum p G = optimum p (delete G set0 [set e]).
Proof.
case=> _ idle; apply: nothing_lost => t tG.
by rewrite delete_triangle tG disjoint_set0 disjoint_sym disjoints1 idle.
Qed.

Theorem crown_safe p C H : crown G C H -> optimum p G = optimum p (delete G C H) + #|H|.
Proof.
case=> W [_ ind def_H _ [pW size one]]; apply: (optimum_delete p pW) => //.
  apply/disjointP => e /edges_ofP[t tW et]; rewrite delete_edge => /and3P[_ /negP eH eC].
  have tG := packing_triangle pW tW; have [v ve def_t] := side_spanned tG et.
  have /card_gt0P[u /setIP[ut uC]] : 0 < #|t :&: C| by case: (one t tW) => ->.
  apply: eH; rewrite def_H; apply/spanP; exists u => //.
  by move: ut; rewrite def_t in_setU1 (disjointFl eC uC) orbF => /eqP->.
move=> t /andP[tG]; rewrite delete_triangle tG /= negb_and => /orP[/meetP //|/meetP[v vt vC]].
exists (t :\ v); first exact: opposite_side tG vt.
by rewrite def_H; apply/spanP; exists v; last apply: spans_opposite.
Qed.

Lemma lost_side H t : lost G set0 H t -> triangle G t /\ ~~ [disjoint sides t & H].
Proof. by case/andP => tG; rewrite delete_triangle tG disjoint_set0 andbT. Qed.

(** Among four vertices, any two triangles share an edge. *)
Lemma nu_within_four K H t0 : #|K| = 4 -> triangle G t0 -> sides t0 \subset H ->
  (forall t, triangle G t -> ~~ [disjoint sides t & H] -> t \subset K) ->
  nu G = nu (delete G set0 H) + 1.
Proof.
move=> K4 t0G t0H inside; rewrite -(cards1 t0); apply: nu_delete (packing1 t0G) _ _.
  apply/disjointP => e; rewrite /edges_of big_set1 delete_edge => /(subsetP t0H)->.
  by rewrite andbF.
move=> S pS all_lost; rewrite cards1; apply/card_le1_eqP => t t' tS t'S.
have [[tG /(inside _ tG) tK] [t'G /(inside _ t'G) t'K]] :=
  (lost_side (all_lost t tS), lost_side (all_lost t' t'S)).
suff /meetP[e et et'] : ~~ [disjoint sides t & sides t'] by apply: packing_unique pS t'S tS et' et.
have : #|t :|: t'| <= 4 by rewrite -K4 subset_leq_card // subUset tK.
by rewrite disjoint_sides cardsU (card_triangle tG) (card_triangle t'G); lia.
Qed.

Theorem cap_safe t x : cap G t x -> nu G = nu (delete G set0 (sides t)) + 1.
Proof.
case=> tG xt only; apply: (@nu_within_four (x |: t) _ t) => //.
  by rewrite cardsU1 xt (card_triangle tG).
move=> t' t'G /meetP[e et' et]; have [v ve ->] := side_spanned t'G et'.
rewrite subUset (subset_trans (side_sub et) (subsetUr _ _)) sub1set !inE andbT.
by have [_|vt] := boolP (v \in t); rewrite ?orbT // -(only e v) ?ve.
Qed.

Lemma k4_triangle K v : lone_k4 G K -> v \in K -> triangle G (K :\ v).
Proof.
case=> K4 KE _ vK; rewrite /triangle (subset_trans (sidesS (subD1set K v)) KE) andbT.
by move: K4; rewrite (cardsD1 v) vK => -[->].
Qed.

(** Two opposite edges cover a K4. One edge does not: it misses the triangle without its end. *)
Lemma tau_lone_k4 K : lone_k4 G K -> tau G = tau (delete G set0 (sides K)) + 2.
Proof.
move=> lone; have [K4 _ inside] := lone.
have /card_gt0P[e eK] : 0 < #|sides K| by rewrite card_sides K4.
have [sub e2] := (side_sub eK, card_side eK).
have /card_gt0P[a ae] : 0 < #|e| by rewrite e2.
have two : #|[set e; K :\: e]| = 2.
  by rewrite cards2; case: eqP => // /setP/(_ a); rewrite inE ae.
rewrite -two; apply: tau_delete => [t /lost_side[tG /(inside _ tG) tK]|Y /coveringP[_ hit]].
  have full (f : {set T}) : #|f| = 2 -> 1 < #|t :&: f| -> f \in sides t.
    by move=> f2 big; rewrite inE f2 andbT; apply/setIidPr/eqP; rewrite eqEcard subsetIr f2.
  have [big|small] := ltnP 1 #|t :&: e|; first by exists e; rewrite ?set21 ?full.
  exists (K :\: e); rewrite ?set22 // full //; first by rewrite cardsDS // K4 e2.
  by move: (cardsID e t) small; rewrite setIDA (setIidPl tK) (card_triangle tG); lia.
have avoid v : v \in K -> exists f : {set T},
    [/\ f \in Y :\: E (delete G set0 (sides K)), f \in sides K & v \notin f].
  move=> /(k4_triangle lone)/hit[f side fY]; have fK := subsetP (sidesS (subD1set K v)) f side.
  exists f; rewrite in_setD delete_edge fK fY andbF; split=> //.
  by move/side_sub: side; rewrite subsetD1 => /andP[].
have [f [fY fK _]] := avoid a (subsetP sub a ae).
have /card_gt0P[b bf] : 0 < #|f| by rewrite (card_side fK).
have [g [gY _ bg]] := avoid b (subsetP (side_sub fK) b bf).
by rewrite two; apply/card_gt1P; exists f, g; split=> //; apply: contraNneq bg => <-.
Qed.

Theorem lone_k4_safe p K : lone_k4 G K ->
  optimum p G = optimum p (delete G set0 (sides K)) + (if p is Packing then 1 else 2).
Proof.
case: p => lone; last exact: tau_lone_k4.
have [K4 _ inside] := lone; have /card_gt0P[v vK] : 0 < #|K| by rewrite K4.
exact: nu_within_four K4 (k4_triangle lone vK) (sidesS (subD1set K v)) inside.
Qed.
End Rules.
