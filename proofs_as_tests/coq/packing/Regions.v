(** A region is a union of triangle components, with the free vertices next to them. *)
From mathcomp Require Import all_ssreflect.
From Trikernel Require Import Statements graphs.Basics graphs.Optima packing.Sizes packing.Largest.
From Trikernel Require Import packing.Turns.
Set Implicit Arguments.
Unset Strict Implicit.

Section Regions.
Variables (T : finType) (G : graph T) (S : {set {set T}}).
Implicit Types (f r u v : T) (X Y e t : {set T}) (K W : {set {set T}}).
Hypotheses (simpleG : simple G) (irr : irreducible Packing G) (bestS : best G S).

Record region X : Prop := {
  region_vertices : X \subset V G;
  region_uncut : uncut S X;
  region_free : forall f u, f \notin cover S -> adjacent G f u -> (f \in X) = (u \in X) }.

Definition inside X := [set t in S | t \subset X].

Lemma insideP X t : reflect (t \in S /\ t \subset X) (t \in inside X).
Proof. exact: setIdP. Qed.

Lemma inside_packed X : inside X \subset S.
Proof. by apply/subsetP => t /insideP[]. Qed.

Lemma cover_inside X : cover (inside X) \subset X.
Proof. by apply/bigcupsP => t /insideP[]. Qed.

Lemma inside_at X t u : region X -> t \in S -> u \in t -> u \in X -> t \in inside X.
Proof. by case=> _ whole _ tS ut uX; rewrite inE tS (whole t u). Qed.

Lemma region_all : region (V G).
Proof.
split=> // [t u /(best_triangle bestS)/(triangle_vertices simpleG) //|f u _ fu].
by rewrite (adjacent_vertex simpleG fu) (@adjacent_vertex _ G simpleG u f) // adjacentC.
Qed.

Lemma regionD X Y : region X -> region Y -> region (Y :\: X).
Proof.
move=> [_ wholeX freeX] [YV wholeY freeY]; split; first exact: subset_trans (subsetDl Y X) YV.
  move=> t u tS ut /setDP[uY uX]; apply/subsetDP; split; first exact: wholeY uY.
  by apply/disjointP => v vt /(wholeX t v tS vt)/subsetP/(_ u ut); apply/negP.
by move=> f u fS fu; rewrite !inE (freeX f u) ?(freeY f u).
Qed.

Lemma region_neighbor X v : region X -> v \in X -> exists2 u, adjacent G v u & u \in X.
Proof.
move=> [XV whole free] vX; have [/coverP[t tS vt]|vS] := boolP (v \in cover S); last first.
  by have [u vu] := has_neighbor simpleG irr (subsetP XV v vX); exists u; rewrite // -(free v).
have tG := best_triangle bestS tS; have [u /setD1P[uv ut]] := side_has_end (opposite_side tG vt).
exists u; last exact: subsetP (whole t v tS vt vX) u ut.
by apply: triangle_adjacent tG vt ut _; rewrite eq_sym.
Qed.

(** r can be freed by turns in triangles of W, from a free vertex of F. *)
Definition freed (F : {set T}) W r := exists2 f, f \in F :\: cover S & frees G f W r.

Lemma repack_inside X W r : region X -> W \subset inside X -> freed X W r -> exists S',
  [/\ best G S', uncut S' X, r \in X, r \notin cover S' & {subset S :\: W <= S'}].
Proof.
move=> [_ whole _] WX [f /setDP[fX fS] fr].
have [S' [bS' rS' kept new _]] := repack bestS fS (subset_trans WX (inside_packed X)) fr.
have sub : f |: cover W \subset X.
  by rewrite subUset sub1set fX (subset_trans (coverS WX) (cover_inside X)).
exists S'; split=> // [t u /new[/whole|tW _ _]||t /setDP[]]; auto.
- exact.
- exact: subset_trans sub.
exact/(subsetP sub)/(freed_among fr).
Qed.

Lemma freed_neighbors X W r u : region X -> W \subset inside X -> freed X W r ->
  adjacent G r u -> u \in X.
Proof.
move=> rgX WX /(repack_inside rgX WX)[S' [[lS' _] whole rX rS' _]].
have [x rx xX] := region_neighbor rgX rX.
exact: (free_neighbors_inside simpleG irr lS' whole rS' rx xX).
Qed.

Lemma freed_same_side X W r z t e e' : region X -> W \subset inside X -> freed X W r ->
  t \in inside X :\: W -> z \notin X -> e \in sides t -> e' \in sides t ->
  spans G z e -> spans G r e' -> e' = e.
Proof.
move=> rgX WX /(repack_inside rgX WX)[S' [[lS' _] whole rX rS' kept]].
case/setDP => /insideP[tS tX] tW zX et e't ze re'.
apply: (loose_spanners lS' (kept t _) et e't ze re' _ (free_loose rS')); first exact/setDP.
  exact: outside_loose whole zX (subset_trans (side_sub et) tX).
by apply: contraNneq zX => <-.
Qed.

(** Grow a set of triangles for as long as each new one brings at most two vertices. *)
Lemma triangle_component t0 : t0 \in S -> forall Y, region Y -> t0 \subset Y ->
  exists K, [/\ t0 \in K, K \subset inside Y, #|cover K| <= 2 * #|K| + 1 &
                forall t u, t \in S -> u \in t -> u \in cover K -> t \in K].
Proof.
move=> t0S Y rgY t0Y.
pose thin K := [&& t0 \in K, K \subset inside Y & #|cover K| <= 2 * #|K| + 1].
have [|K /and3P[t0K KY few] most] := @arg_maxnP _ [set t0] thin (fun K => #|K|).
  rewrite /thin set11 sub1set inE t0S t0Y cards1 cover1.
  by rewrite (card_triangle (best_triangle bestS t0S)).
exists K; split=> // t u tS ut uK; apply/negPn/negP => tK.
suff /most : thin (t |: K) by rewrite /= cardsU1 tK ltnn.
rewrite /thin setU1r // subUset sub1set KY (inside_at rgY tS ut) /=; last first.
  exact/(subsetP (cover_inside Y))/(subsetP (coverS KY)).
have : 0 < #|t :&: cover K| by apply/card_gt0P; exists u; apply/setIP.
rewrite cardsU1 tK {2}/cover big_setU1 //= -/(cover K) cardsU.
by rewrite (card_triangle (best_triangle bestS tS)); move: few; sizes.
Qed.

Lemma thin_region Y : region Y -> Y != set0 -> exists X,
  [/\ region X, X != set0, X \subset Y & #|X :&: cover S| <= 2 * #|inside X| + 1].
Proof.
move=> rgY /set0Pn[y yY]; have [YV wholeY freeY] := rgY.
have [v /coverP[t0 t0S vt0] vY] : exists2 v, v \in cover S & v \in Y.
  have [yS|yS] := boolP (y \in cover S); first by exists y.
  have [u yu uY] := region_neighbor rgY yY.
  by exists u; first exact: free_neighbor_packed bestS.1 yS yu.
have [K [t0K KY few full]] := triangle_component t0S rgY (wholeY t0 v t0S vt0 vY).
have KS := subset_trans KY (inside_packed Y).
have wholeK : uncut S (cover K) by move=> t u tS ut /(full t u tS ut); apply: bigcup_sup.
pose X := cover K :|: [set f | f \notin cover S & [exists u in cover K, adjacent G f u]].
have packed u : u \in cover S -> (u \in X) = (u \in cover K) by rewrite !inE => ->; rewrite orbF.
have XY : X \subset Y.
  have sub := subset_trans (coverS KY) (cover_inside Y); rewrite subUset sub.
  apply/subsetP => f; rewrite inE => /andP[fS /exists_inP[u /(subsetP sub) uY fu]].
  by rewrite (freeY f u).
exists X; split=> //; first split.
- exact: subset_trans YV.
- move=> t u tS ut; rewrite packed ?(in_cover tS) // => /(wholeK t u tS ut) tK.
  exact: subset_trans tK (subsetUl _ _).
- move=> f u fS fu; rewrite (packed u (free_neighbor_packed simpleG irr bestS.1 fS fu)).
  rewrite !inE fS (contraNF (subsetP (coverS KS) f)) //=.
  apply/exists_inP/idP => [[x xK fx]|]; last by exists u.
  exact: (free_neighbors_inside simpleG irr bestS.1 wholeK fS fx xK).
- by apply/set0Pn; exists v; rewrite inE (in_cover t0K).
apply: leq_trans (leq_trans few _).
  by apply/subset_leq_card/subsetP => u /setIP[+ /packed same]; rewrite same.
rewrite leq_add2r leq_mul2l; apply/subset_leq_card/subsetP => t tK.
by rewrite inE (subsetP KS) // subsetU // (bigcup_sup t).
Qed.
End Regions.
