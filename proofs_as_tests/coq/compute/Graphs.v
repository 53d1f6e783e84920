(** The vocabulary of Statements.v on lists. Each [x_l] computes [x], and the lemma [xE] says so. *)
From mathcomp Require Import all_ssreflect.
From Trikernel Require Import Statements graphs.Basics.
From Trikernel Require Export compute.Lists.
Set Implicit Arguments.
Unset Strict Implicit.

(** A conjunction that [vm_compute] leaves as soon as it fails. *)
Notation "a &> b" := (if a then b else false) (at level 75, right associativity, only parsing).
Notation same_vertex := eq_op (only parsing).
Notation same_set := (equal eq_op) (only parsing).

Section Sets.
Variable T : finType.
Implicit Types (u v : T) (c e t : seq T) (ss : seq (seq T)).

Definition vset c : {set T} := set_by id c.
Definition fam ss : {set {set T}} := set_by vset ss.
Definition graph_of vs es := Graph (vset vs) (fam es).

Lemma same_vertexE : decides (@id T) same_vertex. Proof. by []. Qed.
Lemma same_setE : decides vset same_set. Proof. exact: (equalE same_vertexE). Qed.

Lemma in_vset v c : (v \in vset c) = (v \in c).
Proof. by rewrite inE map_id. Qed.

Lemma vset0 : set0 = vset [::]. Proof. by rewrite /vset set_nil. Qed.
Lemma fam0 : set0 = fam [::]. Proof. by rewrite /fam set_nil. Qed.
Lemma vset_cons v c : v |: vset c = vset (v :: c). Proof. by rewrite /vset set_cons. Qed.
Lemma vset1 v : [set v] = vset [:: v]. Proof. by rewrite -vset_cons -vset0 setU0. Qed.
Lemma fam1 t : [set vset t] = fam [:: t]. Proof. by rewrite /fam set_cons set_nil setU0. Qed.
Lemma vset2 u v : [set u; v] = vset [:: u; v]. Proof. by rewrite (vset1 v) vset_cons. Qed.
Lemma vset3 u v w : [set u; v; w] = vset [:: u; v; w].
Proof. by rewrite -set3E vset2 vset_cons. Qed.

Lemma in_fam t ss : (vset t \in fam ss) = member same_set t ss.
Proof. exact: (memberE same_setE). Qed.
Lemma vset_sub c c' : (vset c \subset vset c') = included same_vertex c c'.
Proof. exact: (includedE same_vertexE). Qed.
Lemma fam_sub ss ss' : (fam ss \subset fam ss') = included same_set ss ss'.
Proof. exact: (includedE same_setE). Qed.
Lemma vset_apart c c' : [disjoint vset c & vset c'] = apart same_vertex c c'.
Proof. exact: (apartE same_vertexE). Qed.
Lemma fam_apart ss ss' : [disjoint fam ss & fam ss'] = apart same_set ss ss'.
Proof. exact: (apartE same_setE). Qed.
Lemma vset_card c : #|vset c| = distinct same_vertex c.
Proof. exact: (distinctE same_vertexE). Qed.
Lemma fam_card ss : #|fam ss| = distinct same_set ss.
Proof. exact: (distinctE same_setE). Qed.
Lemma vsetU c c' : vset c :|: vset c' = vset (c ++ c').
Proof. exact: set_cat. Qed.
Lemma famU ss ss' : fam ss :|: fam ss' = fam (ss ++ ss').
Proof. exact: set_cat. Qed.
Lemma vsetI c c' : vset c :&: vset c' = vset (meet same_vertex c c').
Proof. exact: (meetE same_vertexE). Qed.
Lemma famI ss ss' : fam ss :&: fam ss' = fam (meet same_set ss ss').
Proof. exact: (meetE same_setE). Qed.
Lemma vsetD c c' : vset c :\: vset c' = vset (minus same_vertex c c').
Proof. exact: (minusE same_vertexE). Qed.
Lemma famD ss ss' : fam ss :\: fam ss' = fam (minus same_set ss ss').
Proof. exact: (minusE same_setE). Qed.

Definition sides_l t := choices same_vertex 2 t.
Definition edges_l ss := flatten (map sides_l ss).

Lemma sidesE t : sides (vset t) = fam (sides_l t).
Proof. by apply/setP => e; rewrite in_sides; apply/(choicesP same_vertexE)/set_byP. Qed.

Lemma edgesE ss : edges_of (fam ss) = fam (edges_l ss).
Proof.
rewrite /edges_of; elim: ss => [|t ss IH]; first by rewrite -fam0 big_set0.
by rewrite {1}/fam set_cons bigcup_setU big_set1 IH sidesE famU.
Qed.

Lemma coverE ss : cover (fam ss) = vset (flatten ss).
Proof.
rewrite /cover; elim: ss => [|t ss IH]; first by rewrite -fam0 big_set0 -vset0.
by rewrite {1}/fam set_cons bigcup_setU big_set1 IH vsetU.
Qed.
End Sets.

(** [rewrite !setsE] turns operations on [vset _] and [fam _] into operations on lists. *)
Definition setsE := (sidesE, edgesE, coverE, (vsetU, famU, vsetI, famI, vsetD, famD),
  (in_vset, in_fam, same_setE, vset_sub, fam_sub, vset_apart, fam_apart, vset_card, fam_card)).

Section Graph.
Variables (T : finType) (vs : seq T) (es : seq (seq T)).
Implicit Types (u v : T) (c e t : seq T) (ss : seq (seq T)).
Local Notation G := (graph_of vs es).

Definition simple_l := every (fun e => included same_vertex e vs &> distinct same_vertex e == 2) es.
Definition adjacent_l u v := member same_set [:: u; v] es.
Definition neighbors_l v := [seq u <- vs | adjacent_l v u].
Definition independent_l c := every (fun u => every (fun v => ~~ adjacent_l u v) c) c.
Definition triangle_l t := (distinct same_vertex t == 3) &> included same_set (sides_l t) es.
Definition triangles := [seq t <- choices same_vertex 3 vs | triangle_l t].
Definition spans_l v e := (v \notin e) &> triangle_l (v :: e).
Definition span_l c := [seq e <- es | any (spans_l^~ e) c].
Definition packing_l ss := every (fun t =>
  every (fun t' => distinct same_vertex (meet same_vertex t t') <= 1) (minus same_set ss [:: t]) &>
  triangle_l t) ss.
Definition maximal_l ss :=
  let packed := edges_l ss in
  packing_l ss &> every (fun t => ~~ apart same_set (sides_l t) packed) triangles.
Definition free_l ss := minus same_vertex vs (flatten ss).
Definition labeled_l ss := meet same_set (edges_l ss) (span_l (free_l ss)).

Lemma simpleP : reflect (simple G) simple_l.
Proof. by apply: check_members => e; rewrite /= !setsE; apply: (iffP andP) => -[? /eqP]. Qed.

Lemma adjacentE u v : adjacent G u v = adjacent_l u v.
Proof. by rewrite /adjacent vset2 in_fam. Qed.

Lemma independentE c : independent G (vset c) = independent_l c.
Proof. by apply: forall_every => u; apply: forall_every => v; rewrite adjacentE. Qed.

Lemma triangleE t : triangle G (vset t) = triangle_l t.
Proof. by rewrite /triangle /= !setsE. Qed.

Lemma spansE v e : spans G v (vset e) = spans_l v e.
Proof. by rewrite /spans vset_cons triangleE in_vset. Qed.

Lemma spanE c : span G (vset c) = fam (span_l c).
Proof.
rewrite /fam -(@set_filter _ _ _ (mem (span G (vset c)))) => [|e].
  by apply/setP => e; rewrite [RHS]in_set andb_idl // => /spanP[v _ /spans_edge].
by rewrite /= inE; apply: exists_any => v; apply: spansE.
Qed.

Lemma packingE ss : packing G (fam ss) = packing_l ss.
Proof.
apply: forall_every => t; rewrite triangleE andbC fam1 famD; congr (_ && _).
by apply: forall_every => t'; rewrite disjoint_sides !setsE.
Qed.

Lemma freeE ss : free G (fam ss) = vset (free_l ss).
Proof. by rewrite /free /= !setsE. Qed.

Lemma labeledE ss : labeled G (fam ss) = fam (labeled_l ss).
Proof. by rewrite /labeled freeE spanE !setsE. Qed.

Lemma deleteE c hs : delete G (vset c) (fam hs) =
  graph_of (minus same_vertex vs c) [seq e <- minus same_set es hs | apart same_vertex e c].
Proof.
by rewrite /delete /= vsetD famD; congr Graph; apply: set_filter => e; apply: vset_apart.
Qed.

Hypothesis simpleG : simple G.

Lemma neighborsE v : neighbors G v = vset (neighbors_l v).
Proof.
apply/setP => u; rewrite in_neighbors in_vset mem_filter -adjacentE andb_idr // adjacentC.
by move/(adjacent_vertex simpleG); rewrite in_vset.
Qed.

Lemma trianglesE (t : {set T}) : triangle G t = (t \in fam triangles).
Proof.
apply/idP/set_byP => [tG|[c + ->]]; last by rewrite mem_filter triangleE => /andP[].
have /(choicesP (@same_vertexE T))[c chosen def_t] : (t \subset vset vs) && (#|t| == 3).
  by rewrite (triangle_vertices simpleG tG) (card_triangle tG).
by exists c; rewrite // mem_filter -triangleE /vset -def_t tG.
Qed.

Lemma check_triangles (P : {set T} -> Prop) p : (forall t, reflect (P (vset t)) (p t)) ->
  reflect (forall t : {set T}, triangle G t -> P t) (every p triangles).
Proof.
move=> test; apply: (iffP (check_members _ test)) => all t; first by rewrite trianglesE; apply: all.
by rewrite -trianglesE; apply: all.
Qed.

Lemma maximalP ss : reflect (maximal G (fam ss)) (maximal_l ss).
Proof.
rewrite /maximal packingE; apply: (andPP idP); apply: check_triangles => t.
by rewrite !setsE; apply: idP.
Qed.
End Graph.
