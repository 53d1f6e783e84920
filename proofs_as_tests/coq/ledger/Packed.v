(** Packed, unpacked and labeled edges, and free vertices, under a maximal packing. *)
From mathcomp Require Import all_ssreflect.
From Trikernel Require Import Statements graphs.Basics graphs.Optima.
Set Implicit Arguments.
Unset Strict Implicit.

Section Edges.
Variables (T : finType) (G : graph T) (S : {set {set T}}).
Implicit Types (a b c q u v w x y : T) (e t : {set T}).

Definition packed : rel T := adjacent (Graph (cover S) (edges_of S)).
Definition unpacked u v := adjacent G u v && ~~ packed u v.

Lemma packedC : symmetric packed.
Proof. exact: adjacentC. Qed.

Lemma packedP u v : reflect (exists2 t, t \in S & [/\ u != v, u \in t & v \in t]) (packed u v).
Proof.
apply: (iffP (edges_ofP _ _)) => -[t tS uv]; exists t; move: uv;
  by rewrite // pair_in_sides => /and3P.
Qed.

Lemma in_cover (A : {set {set T}}) t u : t \in A -> u \in t -> u \in cover A.
Proof. by move=> tA ut; apply/coverP; exists t. Qed.

Lemma packed_cover u v : packed u v -> u \in cover S.
Proof. by case/packedP => t tS [_ ut _]; apply: in_cover ut. Qed.

Lemma free_not_packed q u : q \in free G S -> packed q u = false.
Proof. by case/setDP => _; apply: contraNF; apply: packed_cover. Qed.

Lemma free_unpacked q u : q \in free G S -> adjacent G q u -> unpacked q u.
Proof. by move=> qF qu; rewrite /unpacked qu free_not_packed. Qed.

Lemma labeled_packed u v : [set u; v] \in labeled G S -> packed u v.
Proof. by case/setIP. Qed.

Lemma labeled_spanner e : e \in labeled G S -> exists2 q, q \in free G S & spans G q e.
Proof. by case/setIP => _ /spanP. Qed.

Lemma labeled_cover u : u \in cover (labeled G S) -> u \in cover S.
Proof.
by case/coverP => e /setIP[/edges_ofP[t tS /side_sub/subsetP et] _] /et; apply: in_cover.
Qed.

Lemma set31 a b c : a \in [set a; b; c]. Proof. by rewrite !inE eqxx. Qed.
Lemma set32 a b c : b \in [set a; b; c]. Proof. by rewrite !inE eqxx orbT. Qed.
Lemma set33 a b c : c \in [set a; b; c]. Proof. by rewrite !inE eqxx orbT. Qed.

Lemma set3_rotate a b c : [set a; b; c] = [set b; c; a].
Proof. by rewrite set3C12 set3C23. Qed.

(** Which side of a triangle lies in a given set of edges. *)
Lemma meets_sides a b c (H : {set {set T}}) : triangle G [set a; b; c] ->
  ~~ [disjoint sides [set a; b; c] & H] =
  [|| [set a; b] \in H, [set a; c] \in H | [set b; c] \in H].
Proof.
move/triangle_sides->; rewrite -setI_eq0 !setIUl !setU_eq0 !setI_eq0 !disjoints1.
by rewrite !negb_and !negbK orbA.
Qed.

Hypotheses (simpleG : simple G) (maxS : maximal G S).

Lemma packed_triangle t : t \in S -> triangle G t.
Proof. exact: packing_triangle maxS.1. Qed.

Lemma cover_vertex v : v \in cover S -> v \in V G.
Proof. by case/coverP => t /packed_triangle/(triangle_vertices simpleG)/subsetP; apply. Qed.

Lemma packed_adjacent u v : packed u v -> adjacent G u v.
Proof. exact: subsetP (packing_edges maxS.1) _. Qed.

Lemma packed_neq u v : packed u v -> u != v.
Proof. by case/packedP => t _ []. Qed.

Lemma packed_sides a b c : [set a; b; c] \in S -> [/\ packed a b, packed a c & packed b c].
Proof.
move=> tS; have /andP[+ _] := packed_triangle tS; rewrite cards3 => /and3P[ab ac bc].
by split; apply/packedP; exists [set a; b; c]; rewrite // ?set31 ?set32 ?set33.
Qed.

Lemma packed_third u v : packed u v -> exists w, [set u; v; w] \in S.
Proof.
case/packedP => t tS [uv ut vt].
by have [w def_t] := triangle_on (packed_triangle tS) ut vt uv; exists w; rewrite -def_t.
Qed.

Lemma packed_at v : v \in cover S -> exists a b, [set v; a; b] \in S.
Proof.
case/coverP => t tS /(triangle_at (packed_triangle tS))[a [b def_t]].
by exists a, b; rewrite -def_t.
Qed.

(** Two packed triangles share at most one vertex. *)
Lemma share_one t t' u v : t \in S -> t' \in S -> t != t' ->
  u \in t -> u \in t' -> v \in t -> v \in t' -> u = v.
Proof.
move=> tS t'S + ut ut' vt vt'; apply: contraNeq => uv; apply/eqP.
by apply: (packing_unique (e := [set u; v]) maxS.1); rewrite // pair_in_sides uv ?ut ?ut'.
Qed.

Lemma some_side_packed a b c : adjacent G a b -> adjacent G a c -> adjacent G b c ->
  [|| packed a b, packed a c | packed b c].
Proof.
move=> ab ac bc; have tG : triangle G [set a; b; c] by rewrite triangle3 // ab ac.
by have := maxS.2 _ tG; rewrite meets_sides.
Qed.

Lemma spansP q e : spans G q e ->
  exists a b, [/\ e = [set a; b], adjacent G q a, adjacent G q b & adjacent G a b].
Proof.
move=> qe; have /(edgeP simpleG)[a [b [_ def_e]]] := spans_edge qe.
by move: qe; rewrite def_e spans2 // => /and3P[]; exists a, b.
Qed.

Lemma free_spans_labeled q e : q \in free G S -> spans G q e -> e \in labeled G S.
Proof.
move=> qF qe; apply/setIP; split; last by apply/spanP; exists q.
have [a [b [-> qa qb ab]]] := spansP qe.
by have := some_side_packed qa qb ab; rewrite !(free_not_packed _ qF).
Qed.

Lemma labeled_ends u v : [set u; v] \in labeled G S ->
  exists2 q, q \in free G S & unpacked q u /\ unpacked q v.
Proof.
case/labeled_spanner => q qF; rewrite spans2 // => /and3P[qu qv _].
by exists q; rewrite // !free_unpacked.
Qed.

Lemma card_labeled e : e \in labeled G S -> #|e| = 2.
Proof. by case/setIP => /edges_ofP[t _ /card_side]. Qed.
End Edges.
Arguments set31 {T a b c}.
Arguments set32 {T a b c}.
Arguments set33 {T a b c}.
