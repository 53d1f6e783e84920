(** Two graphs in which Rules 2 and 4 are exhausted, and that map back to the same graph, differ
    only in names. Two vertices are [twins] if they have an edge with the same origin. *)
From mathcomp Require Import all_ssreflect.
From Trikernel Require Import Statements graphs.Basics graphs.Crowns graphs.Conditions rules.Split.
From Trikernel Require Import core.Claims core.Origins core.TheoremC.
Set Implicit Arguments.
Unset Strict Implicit.

Definition twins (T : finType) (K K' : graph T) (f f' : T -> T) v v' := (f v == f' v') &&
  [exists u, exists u', [&& adjacent K v u, adjacent K' v' u' & f u == f' u']].

Section Twins.
Variables (T : finType) (K K' : graph T) (f f' : T -> T).
Hypotheses (faithfulK : faithful K f) (faithfulK' : faithful K' f').
Hypotheses (same : mapped_back K f = mapped_back K' f') (done : exhausted K set0 [:: 2; 4]).
Local Notation twin := (twins K K' f f').

Lemma twins_sym v v' : twin v v' -> twins K' K f' f v' v.
Proof.
case/andP => /eqP fv /existsP[u /existsP[u' /and3P[vu vu' /eqP fu]]]; rewrite /twins fv eqxx.
by apply/existsP; exists u'; apply/existsP; exists u; rewrite vu vu' fu eqxx.
Qed.

Lemma twin_edge a b : adjacent K a b -> exists a' b', [/\ adjacent K' a' b', twin a a' & twin b b'].
Proof.
move=> ab; have := adjacent_back f ab; rewrite same => /(lift_edge faithfulK')[a' [b' [ab' fa fb]]].
exists a', b'; split; rewrite // /twins ?fa ?fb eqxx; apply/existsP.
  by exists b; apply/existsP; exists b'; rewrite ab ab' fb eqxx.
by exists a; apply/existsP; exists a'; rewrite adjacentC ab adjacentC ab' fa eqxx.
Qed.

Lemma twin_exists v : v \in V K -> exists2 v', v' \in V K' & twin v v'.
Proof.
case/(vertex_in_triangle (@done 2 isT)) => t tK /(triangle_at tK)[a [b def_t]].
move: tK; rewrite def_t (triangle3 faithfulK) => /andP[/twin_edge[v' [a' [va' vv' _]]] _].
by exists v'; first exact: (adjacent_vertex faithfulK' va').
Qed.

(** The neighbors of v are connected, so a twin has copies of all the edges at v. *)
Lemma twin_unique v v1 v2 : twin v v1 -> twin v v2 -> v1 = v2.
Proof.
case/andP => /eqP fv /existsP[u /existsP[u1 /and3P[vu vu1 /eqP fu]]].
case/andP => /eqP fv2 /existsP[w /existsP[w2 /and3P[vw vw2 /eqP fw]]].
pose copied x := [exists x', adjacent K' v1 x' && (f x == f' x')].
suff /existsP[w1 /andP[vw1 /eqP fw1]] : copied w.
  by have [||] // := same_spoke faithfulK' vw1 vw2; rewrite -?fv -?fw1.
apply: (neighbors_connected faithfulK (@done 4 isT) vu) vw => [|x y vx vy xy].
  by apply/existsP; exists u1; rewrite vu1 fu eqxx.
case/existsP => x' /andP[vx' /eqP fx].
have /(triple_back faithfulK) : (v, x, y) \in triples K by apply/(triplesP faithfulK).
rewrite same fv fx => /(lift_corner faithfulK' vx')[y' /(triplesP faithfulK')[_ vy' _] fy].
by apply/existsP; exists y'; rewrite vy' fy eqxx.
Qed.
End Twins.

Theorem theorem_C_split_holds : theorem_C_split.
Proof.
move=> T p G K1 K2 f1 f2 d1 d2 simpleG run1 done1 run2 done2.
have [same _] := theorem_C_holds simpleG run1 done1 run2 done2.
have [[faithful1 _ _ _] _] := reduces_tracks simpleG run1.
have [[faithful2 _ _ _] _] := reduces_tracks simpleG run2.
case: done1 done2 => -[done1 _ _] _ [[done2 _ _] _].
pose g v := odflt v [pick v' | twins K1 K2 f1 f2 v v'].
have gE v v' : twins K1 K2 f1 f2 v v' -> g v = v'.
  move=> vv'; rewrite /g; case: pickP => [w vw|/(_ v')]; last by rewrite vv'.
  exact: (twin_unique faithful1 faithful2 same done1 vw).
have gP v : v \in V K1 -> g v \in V K2 /\ twins K1 K2 f1 f2 v (g v).
  by case/(twin_exists faithful1 faithful2 same done1) => v' ? /[dup]/gE->.
have vertices : g @: V K1 = V K2.
  apply/setP => v'; apply/imsetP/idP => [[v /gP[? _] ->] //|].
  by case/(twin_exists faithful2 faithful1 (esym same) done2) => v ? /twins_sym/gE; exists v.
exists g; split; last by apply/forall_inP => v /gP[_ /andP[/eqP->]].
  have -> : K2 = Graph (V K2) (E K2) by case: (K2).
  congr Graph => //; apply/setP => e'.
  apply/imsetP/idP => [[_ /(edgeP faithful1)[a [b [+ ->]]] ->]|].
    by rewrite imset2 => /(twin_edge faithful2 same)[a' [b' [? /gE-> /gE->]]].
  case/(edgeP faithful2) => a' [b' [/(twin_edge faithful1 (esym same))[a [b [ab]]] + + ->]].
  by move=> /twins_sym/gE<- /twins_sym/gE<-; exists [set a; b]; rewrite ?imset2.
rewrite -vertices card_in_imset // => u v /gP[_ /twins_sym gu] /gP[_ /twins_sym gv] same_twin.
by rewrite same_twin in gu; apply: (twin_unique faithful2 faithful1 (esym same) done2 gu).
Qed.
