(** Identifying vertices of different components merges no edges and makes no triangle. *)
From mathcomp Require Import all_ssreflect.
From Trikernel Require Import Statements graphs.Basics rules.Split.
Set Implicit Arguments.
Unset Strict Implicit.

Section Gluing.
Variables (T : finType) (G : graph T) (v : T) (P : {set T}).
Implicit Types (a b c u x y : T) (e t : {set T}).
Local Notation G' := (glue G v P).
Local Notation joined := (connect (adjacent G)).

Definition glued u := if u \in P then v else u.

Lemma glued_vertices : v \in V G -> V G' = V G :\: (P :\ v).
Proof.
move=> vG; apply/setP => u; apply/imsetP/idP => [[x xG ->]|].
  by rewrite !inE; case: ifP => [_|->]; rewrite ?eqxx ?andbF.
by rewrite !inE => /andP[kept uG]; exists u => //; case: ifP kept; rewrite // andbT negbK => _ /eqP.
Qed.

Lemma glued_same a b : glued a = glued b -> a = b \/ [/\ glued a = v, a \in v |: P & b \in v |: P].
Proof.
rewrite /glued !inE; case: (a \in P); case: (b \in P) => same; try by left.
all: by right; rewrite -?same ?same ?eqxx ?orbT.
Qed.

Hypotheses (simpleG : simple G) (apart : scattered G (v |: P)).

Lemma glued_joined a b : joined a b -> glued a = glued b -> a = b.
Proof. by move=> ab /glued_same[//|[_ aP bP]]; apply: apart.2. Qed.

Lemma glued_ends a b : adjacent G a b -> glued a != glued b.
Proof. by move=> ab; apply: contra_neq (adjacent_neq simpleG ab); apply/glued_joined/connect1. Qed.

Lemma glued_edge a b : adjacent G a b -> adjacent G' (glued a) (glued b).
Proof. by move=> ab; apply/imsetP; exists [set a; b]; rewrite // (imset2 glued). Qed.

Lemma simple_glue : simple G'.
Proof.
move=> _ /imsetP[e eG ->]; split; first exact/imsetS/(simpleG eG).1.
by have /(edgeP simpleG)[a [b [ab ->]]] := eG; rewrite (imset2 glued) cards2 glued_ends.
Qed.

Lemma glued_adjacent x y : adjacent G' x y ->
  exists a b, [/\ adjacent G a b, x = glued a & y = glued b].
Proof.
case/imsetP => _ /(edgeP simpleG)[a [b [ab ->]]] /eqP; rewrite (imset2 glued) eq_set2.
by case/orP => /andP[/eqP-> /eqP->]; [exists a, b | exists b, a; rewrite adjacentC].
Qed.

(** One end of an edge is not glued, and it fixes the component. *)
Lemma glued_edges : {in E G &, injective (fun e => glued @: e)}.
Proof.
have ends a b c d : adjacent G a b -> adjacent G c d ->
    glued a = glued c -> glued b = glued d -> a = c.
  move=> ab cd ac bd; case: (glued_same ac) (glued_ends ab) => [//|[-> _ _]].
  case: (glued_same bd) => [same _|[-> _ _]]; last by rewrite eqxx.
  by apply: glued_joined ac; rewrite (connect_trans (connect1 ab)) // same connect1 // adjacentC.
move=> _ _ /(edgeP simpleG)[a [b [ab ->]]] /(edgeP simpleG)[c [d [cd ->]]] /eqP.
have ba : adjacent G b a by rewrite adjacentC.
have dc : adjacent G d c by rewrite adjacentC.
rewrite !imset2 eq_set2 => /orP[]/andP[/eqP same /eqP same'].
  by rewrite (ends a b c d) // (ends b a d c).
by rewrite (ends a b d c) // (ends b a c d) // set2C.
Qed.

(** Two corners of a triangle are not glued, so its edges come from a path in one component. *)
Lemma glued_triangles t : triangle G' t -> exists2 t', triangle G t' & t = glued @: t'.
Proof.
have lift x y z : y != v -> z != v -> triangle G' [set x; y; z] ->
    exists2 t', triangle G t' & [set x; y; z] = glued @: t'.
  move=> yv zv; rewrite (triangle3 simple_glue) => /and3P[].
  move=> /glued_adjacent[a [b [ab xa yb]]] /glued_adjacent[a' [c [ac xa' zc]]].
  case/glued_adjacent => b' [c' [bc yb' zc']].
  have only u w w' : u != v -> u = glued w -> u = glued w' -> w = w'.
    by move=> /eqP uv uw; rewrite uw => /glued_same[//|[]]; rewrite -uw.
  rewrite (only y b' b) // (only z c' c) // in bc.
  have same : a = a'.
    apply: glued_joined; last by rewrite -xa.
    rewrite (connect_trans (connect1 ab)) // (connect_trans (connect1 bc)) //.
    by rewrite connect1 // adjacentC.
  by exists [set a; b; c]; rewrite ?imset3 -?xa -?yb -?zc // triangle3 // ab same ac.
move=> tG; have [x [y [z [def_t yv zv]]]] : exists x y z, [/\ t = [set x; y; z], y != v & z != v].
  have [vt|vt] := boolP (v \in t).
    have [y [z def_t]] := triangle_at tG vt; exists v, y, z.
    by move/card_triangle/eqP: tG; rewrite def_t cards3 !(eq_sym v) => /and3P[].
  have [x [y [z def_t]]] := triangle_corners tG; exists x, y, z.
  by move: vt; rewrite def_t !inE !negb_or !(eq_sym v) => /andP[/andP[]].
by rewrite def_t in tG *; apply: lift.
Qed.
End Gluing.

Theorem gluing_safe_holds : gluing_safe.
Proof.
move=> T p G v P simpleG apart; have simpleG' := simple_glue simpleG apart; split=> //.
apply: (fold_optimum simpleG' simpleG (@glued_edge _ G v P)).
  exact: glued_edges.
exact: glued_triangles.
Qed.
