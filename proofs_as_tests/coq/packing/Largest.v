(** What a largest packing leaves no room for. Step 1 of the proof of Theorem B. *)
From mathcomp Require Import all_ssreflect.
From Trikernel Require Import Statements graphs.Basics graphs.Optima graphs.Crowns.
From Trikernel Require Import graphs.Conditions.
Set Implicit Arguments.
Unset Strict Implicit.

Section Largest.
Variables (T : finType) (G : graph T).
Implicit Types (f u v x : T) (X e t : {set T}) (S : {set {set T}}).

Definition largest S := packing G S /\ nu G <= #|S|.

(** No packed edge joins v to an end of e. *)
Definition loose S v e := forall u t, u \in e -> t \in S -> u \in t -> v \notin t.

(** No packed triangle has corners both in X and outside it. *)
Definition uncut S X := forall t u, t \in S -> u \in t -> u \in X -> t \subset X.

Lemma in_cover S t u : t \in S -> u \in t -> u \in cover S.
Proof. by move=> tS ut; apply/coverP; exists t. Qed.

Lemma in_side e t u : e \in sides t -> u \in e -> u \in t.
Proof. by move/side_sub/subsetP; apply. Qed.

Lemma side_has_end e t : e \in sides t -> exists u, u \in e.
Proof. by move/card_side=> e2; apply/card_gt0P; rewrite e2. Qed.

Lemma free_loose S f e : f \notin cover S -> loose S f e.
Proof. by move=> fS u t _ tS _; apply: contra fS; apply: in_cover. Qed.

Lemma outside_loose S X v e : uncut S X -> v \notin X -> e \subset X -> loose S v e.
Proof.
move=> whole vX /subsetP eX u t /eX uX tS ut.
by apply: contra vX; apply/subsetP/(whole t u).
Qed.

Lemma loose_outside S t v e : t \in S -> e \in sides t -> loose S v e -> v \notin t.
Proof. by move=> tS et ve; have [u ue] := side_has_end et; apply: ve ue tS (in_side et ue). Qed.

Lemma spanned_sides v e e' : spans G v e -> e' \in sides (v |: e) ->
  e' = e \/ exists2 u, u \in e & e' = [set v; u].
Proof.
move=> ve /sidesP[a [b [+ + + ->]]] => + /setU1P[def_a|ae] /setU1P[def_b|be];
  rewrite ?def_a ?def_b ?eqxx // => ab.
- by right; exists b.
- by right; exists a; rewrite // set2C.
left; apply/eqP; rewrite eqEcard subUset !sub1set ae be cards2 ab.
by rewrite (card_side (spans_side ve)).
Qed.

Lemma loose_side S v e t e' : spans G v e -> loose S v e ->
  t \in S -> e' \in sides t -> e' \in sides (v |: e) -> e' = e.
Proof.
move=> ve apart tS e't /(spanned_sides ve)[//|[u ue def_e']].
by move: e't; rewrite def_e' pair_in_sides => /and3P[_ vt /(apart u t ue tS)/negP].
Qed.

Lemma loose_packed S v e : largest S -> spans G v e -> loose S v e ->
  exists2 t, t \in S & e \in sides t.
Proof.
move=> [pS large] ve apart; have [|_] := largest_maximal pS.
  by apply/eqP; rewrite eqn_leq nu_max.
case/(_ _ (spans_triangle ve))/meetP => e' e've /edges_ofP[t tS e't].
by exists t; rewrite // -(loose_side ve apart tS e't e've).
Qed.

Lemma trade S t v e : largest S -> t \in S -> e \in sides t -> spans G v e -> loose S v e ->
  largest ((v |: e) |: S :\ t).
Proof.
move=> [pS large] tS et ve apart.
have [|pS' size] := packingU1 (packingS (subD1set S t) pS) (spans_triangle ve).
  apply/disjointP => e' e've /edges_ofP[t' /setD1P[/eqP other t'S] e't'].
  by apply/other/(packing_unique pS t'S tS e't'); rewrite (loose_side ve apart t'S e't' e've).
by split; rewrite // size (leq_trans large) // (cardsD1 t) tS.
Qed.

(** Otherwise two triangles would replace t. *)
Lemma loose_spanners S t v v' e e' : largest S -> t \in S -> e \in sides t -> e' \in sides t ->
  spans G v e -> spans G v' e' -> loose S v e -> loose S v' e' -> v' != v -> e' = e.
Proof.
move=> lS tS et e't ve v'e' apart apart' other.
have [|t'] := loose_packed (trade lS tS et ve apart) v'e'.
  move=> u t' ue' /setU1P[-> _|/setD1P[_]]; last exact: apart'.
  by rewrite !inE negb_or other (contra (in_side et)) // (loose_outside tS e't).
case/setU1P => [->|/setD1P[/eqP ne t'S] e't']; first exact: loose_side ve apart tS e't.
by case: ne; apply: packing_unique lS.1 t'S tS e't' e't.
Qed.

Hypotheses (simpleG : simple G) (irr : irreducible Packing G).

Lemma no_idle : ~ applies G set0 2. Proof. by case: irr => /(_ 2 isT). Qed.
Lemma no_split : ~ applies G set0 4. Proof. by case: irr => /(_ 4 isT). Qed.

Lemma surplus I : I != set0 -> I \subset V G -> independent G I -> #|I| < #|span G I|.
Proof. by apply: (spans_more simpleG no_idle); case: irr. Qed.

Lemma has_neighbor v : v \in V G -> exists u, adjacent G v u.
Proof.
case/(vertex_in_triangle no_idle) => t tG /(triangle_at tG)[a [b def_t]].
by move: tG; rewrite def_t triangle3 // => /andP[]; exists a.
Qed.

Lemma free_spans_packed S f e : largest S -> f \notin cover S -> spans G f e ->
  exists2 t, t \in S & e \in sides t.
Proof. by move=> lS fS fe; apply: loose_packed lS fe (free_loose fS). Qed.

Lemma free_neighbor_packed S f u : largest S -> f \notin cover S -> adjacent G f u ->
  u \in cover S.
Proof.
move=> lS fS fu; have [x fx ux] := common_neighbor simpleG (edge_in_triangle no_idle) fu.
have [|t tS et] := @free_spans_packed S f [set u; x] lS fS; first by rewrite spans2 // fu fx.
exact: in_cover tS (in_side et (set21 u x)).
Qed.

Lemma free_neighbors_inside S X f u : largest S -> uncut S X -> f \notin cover S ->
  adjacent G f u -> u \in X -> forall x, adjacent G f x -> x \in X.
Proof.
move=> lS whole fS fu uX; apply: (neighbors_connected simpleG no_split fu uX) => a b fa fb ab aX.
have [|t tS] := @free_spans_packed S f [set a; b] lS fS; first by rewrite spans2 // fa fb.
by rewrite pair_in_sides => /and3P[_ a_t]; apply/subsetP/(whole t a).
Qed.

(** If z spans a side of t, and then no other outside vertex spans another side, then either t is
    a cap, or the third corner has degree 2 and is a crown. *)
Lemma no_sole_spanner t z e0 : triangle G t -> z \notin t -> e0 \in sides t -> spans G z e0 ->
  ~ (forall e e' v, e \in sides t -> e' \in sides t -> v \notin t ->
       spans G z e -> spans G v e' -> v != z -> e' = e).
Proof.
move=> tG zt e0t ze0 sole; have [c ce0 def_t] := side_spanned tG e0t.
have ct : c \in t by rewrite def_t setU11.
have [zc|zc] := boolP (adjacent G z c).
  have z_all e : e \in sides t -> spans G z e.
    have zu u : u \in t -> adjacent G z u.
      by rewrite def_t => /setU1P[->|/(spans_adjacent ze0)].
    case/sidesP => a [b [ab a_t bt ->]].
    by rewrite spans2 // !zu // (triangle_adjacent tG).
  case: irr => _ _ /(_ erefl); apply; exists t, z; split=> // e v et vt.
  case: eqVneq => [->|vz]; first exact: z_all.
  have /card_gt0P[e' /setD1P[other e't]] : 0 < #|sides t :\ e|.
    by rewrite cardsDS ?sub1set // cards1 card_sides (card_triangle tG).
  by apply: contraNF other => ve; rewrite (sole e' e v) // z_all.
have [a ae0] := side_has_end e0t.
have inside : forall u, adjacent G c u -> u \in t.
  apply: (neighbors_connected simpleG no_split (spans_adjacent ce0 ae0) (in_side e0t ae0)).
  move=> u x cu cx ux ut; apply: contraTT (ce0) => xt.
  rewrite -(sole e0 [set c; u] x) // ?pair_in_sides ?(adjacent_neq simpleG cu) ?ct //.
  - by rewrite /spans set21.
  - by rewrite spans2 // !(adjacentC G x) cx ux.
  by apply: contraNneq zc => <-; rewrite adjacentC.
suff : #|[set c]| < #|[set e0]| by rewrite !cards1.
apply: leq_trans (surplus _ _ _) (subset_leq_card _).
- by rewrite -card_gt0 cards1.
- by rewrite sub1set (spans_vertex simpleG ce0).
- by apply/independentP => ? ? /set1P-> /set1P->; rewrite adjacent_irr.
apply/subsetP => e /spanP[_ /set1P-> ce].
rewrite inE eqEcard (card_side e0t) (card_side (spans_side ce)) andbT.
apply/subsetP => u /(spans_adjacent ce) cu; move: (inside u cu).
by rewrite def_t !inE eq_sym (negbTE (adjacent_neq simpleG cu)).
Qed.
End Largest.
