(** What holds once a rule is exhausted: conditions (a), (b) and (c) of the crown method, and the
    form of (c) that Rule 9 gives. *)
From mathcomp Require Import all_ssreflect.
From Trikernel Require Import Statements graphs.Basics graphs.Crowns.
Set Implicit Arguments.
Unset Strict Implicit.

Section Conditions.
Variables (T : finType) (G : graph T) (S : {set {set T}}).
Implicit Types (u v x : T) (C I P e t : {set T}).

(** (a) Every vertex and every edge lies in a triangle. *)
Lemma vertex_in_triangle v : ~ applies G S 2 -> v \in V G -> exists2 t, triangle G t & v \in t.
Proof.
move=> rule2 vG; apply/exists_inP; apply: contraT => /exists_inPn idle.
by case: rule2; left; exists v.
Qed.

Lemma edge_in_triangle : ~ applies G S 2 -> no_idle_edge G.
Proof.
move=> rule2 e eG; apply/exists_inP; apply: contraT => /exists_inPn idle.
by case: rule2; right; exists e.
Qed.

Hypothesis simpleG : simple G.

(** (b) The neighbors of v induce a connected graph: what holds of one of them, and passes along
    the edges between them, holds of all. *)
Lemma neighbors_connected v (P : pred T) u0 : ~ applies G S 4 -> adjacent G v u0 -> P u0 ->
  (forall u x, adjacent G v u -> adjacent G v x -> adjacent G u x -> P u -> P x) ->
  forall u, adjacent G v u -> P u.
Proof.
move=> rule4 vu0 Pu0 passes u vu; apply/negPn/negP => Pu; apply: rule4.
exists v, [set x in neighbors G v | P x]; split.
- by apply/set0Pn; exists u0; rewrite !inE vu0.
- apply/properP; split; first by apply/subsetP => x /setIdP[].
  by exists u; rewrite !inE vu.
- move=> x y; rewrite !inE triangle3 // => /andP[_ Px] /and3P[vx vy xy].
  by rewrite vy (passes x y).
Qed.

(** (c) Every non-empty independent set spans more edges than it has vertices. *)
Lemma spans_more I : ~ applies G S 2 -> ~ (exists C H, matched_crown G C H) ->
  I != set0 -> I \subset V G -> independent G I -> #|I| < #|span G I|.
Proof.
move=> /edge_in_triangle busy no_crown I0 IV ind; rewrite ltnNge; apply/negP.
by case/(crown_within simpleG busy I0 IV ind) => C _ crownC; apply: no_crown; exists C, (span G C).
Qed.

(** Rule 9 gives (c) for the sets that span only labeled edges. *)
Lemma spans_more_labeled I : ~ applies G S 2 -> ~ applies G S 9 ->
  I != set0 -> I \subset V G -> independent G I ->
  [disjoint I & cover (labeled G S)] -> span G I \subset labeled G S -> #|I| < #|span G I|.
Proof.
move=> /edge_in_triangle busy rule9 I0 IV ind apart IL; rewrite ltnNge; apply/negP.
case/(crown_within simpleG busy I0 IV ind) => C CI crownC; apply: rule9; exists C, (span G C).
by split; [| apply: disjointWl apart | apply: subset_trans (spanS G CI) IL].
Qed.
End Conditions.
