(** In a graph, matched crowns, caps and lone K4s are moves. Once Rules 2 and 4 are exhausted, there
    is no move without one of them. *)
From mathcomp Require Import all_ssreflect.
From Trikernel Require Import Statements graphs.Basics graphs.Conditions rules.CrownSearch.
From Trikernel Require Import core.Claims core.Moves core.Joining core.Origins.
Set Implicit Arguments.
Unset Strict Implicit.

Section RulesAsMoves.
Variables (T : finType) (G : graph T).
Hypothesis simpleG : simple G.
Implicit Types (a b c u v w x : T) (B C K e t : {set T}) (H X : {set {set T}}).
Local Notation D := (triples G).
Local Notation triplesP := (triplesP simpleG).

Lemma spans_triple v a b : spans G v [set a; b] = ((v, a, b) \in D).
Proof. by rewrite in_triples spans2 ?triangle3. Qed.

Lemma crown_head C H : matched_crown G C H -> exists owns, head D H owns.
Proof.
move=> crownC; have [W [_ /independentP ind def_H _ _] _] := crownC.
have [N [[N1 N2 good] size ends]] := crown_matching crownC (subxx C).
have onto : snd @: N = H.
  apply/eqP; rewrite eqEcard (card_in_imset N2) size leqnn andbT.
  by apply/subsetP => _ /imsetP[a /ends[_ ?] ->].
exists (fun e v u => ((v, e) \in N) && adjacent G v u); split.
- by move=> e v u w _ /andP[-> _] /triplesP[].
- move=> e v u w _ /andP[/good[vC _] _] vuw.
  by rewrite def_H; apply/spanP; exists v; rewrite ?spans_triple.
- by move=> e e' v u _ _ /andP[ve _] /andP[ve' _]; case: (N1 _ _ ve ve' erefl).
- by move=> e e' v u _ _ /andP[/good[vC _] vu] /andP[/good[uC _] _]; case/negP: (ind v u vC uC).
rewrite -onto => _ /imsetP[[v e] ve ->] /=; have [_ spanned] := good _ _ ve.
have /(edgeP simpleG)[u [w [_ def_e]]] := spans_edge spanned.
by exists v, u, w; rewrite -spans_triple -def_e ve (spans_adjacent spanned) // def_e set21.
Qed.

Lemma clique_complete K : sides K \subset E G -> forall a b c, a \in K -> b \in K -> c \in K ->
  a != b -> a != c -> b != c -> (a, b, c) \in D.
Proof.
move=> /subsetP KE a b c aK bK cK ab ac bc.
by apply/triplesP; split; apply: KE; rewrite pair_in_sides; apply/and3P.
Qed.

Lemma lone_k4_quad p K : lone_k4 G K -> quad p D K K.
Proof.
case=> K4 KE inside; split=> //; [by rewrite K4; case: p | exact: clique_complete |].
move=> a b c /[dup]/triplesP[/(adjacent_neq simpleG) ab _ _] /[1!in_triples] /inside sub aK bK.
apply: (subsetP (sub _)); last by rewrite !inE eqxx orbT.
by apply/meetP; exists [set a; b]; rewrite pair_in_sides ab ?aK // !inE !eqxx orbT.
Qed.

Lemma cap_quad t x : cap G t x -> quad Packing D (x |: t) t.
Proof.
case=> tG xt only; have t3 := card_triangle tG.
have to_x u : u \in t -> adjacent G x u.
  case/(triangle_at tG) => a [b def_t].
  apply: (@spans_adjacent _ _ _ [set u; a]); rewrite ?set21 //.
  by rewrite only ?eqxx //; move: tG; rewrite def_t => /triangle_sides->; rewrite !in_setU set11.
split; rewrite ?cardsU1 ?xt ?t3 ?subsetUr //.
  apply/clique_complete/subsetP => _ /sidesP[a [b [ab aK bK ->]]].
  case/setU1P: aK ab => [->|a_t]; case/setU1P: bK => [->|bt].
  - by rewrite eqxx.
  - by move=> _; apply: to_x.
  - by move=> _; rewrite set2C; apply: to_x.
  - exact: triangle_adjacent tG a_t bt.
move=> a b c abc a_t bt; rewrite !inE; have [_|ct] := boolP (c \in t); rewrite ?orbT //.
have stateD := state_triples simpleG; have [ab _ _] := corners_differ stateD abc.
rewrite -(only [set a; b]) ?pair_in_sides ?ab ?a_t // spans_triple.
by rewrite (swap12 stateD (swap23 stateD abc)).
Qed.

Section Quad.
Variables (p : problem) (K B : {set T}).
Hypothesis quadK : quad p D K B.

Lemma quad_clique : sides K \subset E G.
Proof.
apply/subsetP => e /[dup]/side_sub/cardsDS + /sidesP[a [b [ab aK bK def_e]]].
rewrite (four quadK) def_e cards2 ab => two.
have /card_gt0P[c /setDP[cK]] : 0 < #|K :\: [set a; b]| by rewrite two.
by rewrite !inE !(eq_sym c) => /norP[ac bc]; case/triplesP: (complete quadK aK bK cK ab ac bc).
Qed.

Lemma quad_sealed v e : e \in sides B -> spans G v e -> v \in K.
Proof.
case/sidesP => a [b [_ aB bB ->]]; rewrite spans_triple => /(rotate (state_triples simpleG)) abv.
exact: (sealed quadK abv).
Qed.

Lemma quad_lone_k4 : p = Covering -> lone_k4 G K.
Proof.
move=> covers; have BK : B = K.
  by apply/eqP; rewrite eqEcard (inner quadK) (four quadK); move: (large quadK); rewrite covers.
split=> [||t tG /meetP[e et eK]]; [exact: four quadK | exact: quad_clique |].
have [v ve ->] := side_spanned tG et.
by rewrite subUset (side_sub eK) sub1set (quad_sealed _ ve) ?BK.
Qed.

Lemma quad_cap : exists t x, cap G t x.
Proof.
have /card_gt0P[t] : 0 < #|[set t : {set T} | t \subset B & #|t| == 3]|.
  by rewrite cards_draws bin_gt0 (three_sealed quadK).
rewrite inE => /andP[tB /eqP t3]; have tK := subset_trans tB (inner quadK).
have /cards1P[x def_x] : #|K :\: t| == 1 by rewrite cardsDS // (four quadK) t3.
have /setDP[xK xt] : x \in K :\: t by rewrite def_x set11.
have inside (s : {set T}) : s \subset K -> #|s| = 3 -> triangle G s.
  by move=> /sidesS sK s3; rewrite /triangle s3 (subset_trans sK quad_clique).
exists t, x; split=> // [|e v et vt]; first exact: inside.
apply/idP/eqP => [ve|->].
  by apply/set1P; rewrite -def_x inE vt (quad_sealed _ ve) // (subsetP (sidesS tB)).
have xe : x \notin e by apply: contra xt; apply/subsetP/side_sub.
rewrite /spans xe inside ?cardsU1 ?xe ?(card_side et) //.
by rewrite subUset sub1set xK (subset_trans (side_sub et)).
Qed.
End Quad.

(** With Rule 4 exhausted, a vertex has one copy. So the vertices with an owned spoke are an
    independent set that spans only H, and that has a vertex for each edge of H. *)
Lemma no_head p H owns : irreducible p G -> head D H owns -> H = set0.
Proof.
case=> done no_crown _ headH; have [rule2 rule4] := (done 2 isT, done 4 isT).
pose of_edge e v := [exists u, adjacent G v u && owns e v u].
have around e v u : e \in H -> of_edge e v -> adjacent G v u -> owns e v u.
  move=> eH /existsP[u0 /andP[vu0 own]]; apply: (neighbors_connected simpleG rule4 vu0 own).
  by move=> a b va vb ab /(spreads headH eH); apply; apply/triplesP.
pose C := [set v | [exists e in H, of_edge e v]].
have inC v : v \in C -> exists2 e, e \in H & of_edge e v by rewrite inE => /exists_inP.
have enough : #|H| <= #|C|.
  apply: (@card_le_partners _ _ of_edge) => [e eH|e e' v eH e'H ev /existsP[u /andP[vu]]].
    have [v [u [w [/triplesP[vu _ _] _ own]]]] := matched headH eH.
    have ev : of_edge e v by apply/existsP; exists u; rewrite vu.
    by exists v; rewrite // inE; apply/exists_inP; exists e.
  exact: (one_owner headH eH e'H (around _ _ _ eH ev vu)).
have only : span G C \subset H.
  apply/subsetP => f /spanP[v /inC[e eH ev] /[dup]/spans_edge/(edgeP simpleG)[u [w [_ ->]]]].
  rewrite spans_triple => /[dup]/triplesP[vu _ _].
  exact: (based headH eH (around _ _ _ eH ev vu)).
apply/eqP; rewrite -cards_eq0 -leqn0; apply: (leq_trans enough); rewrite leqn0 cards_eq0.
apply: contraTT (leq_trans (subset_leq_card only) enough) => C0; rewrite -ltnNge.
apply: (spans_more simpleG rule2 no_crown C0).
  by apply/subsetP => v /inC[e _ /existsP[u /andP[/(adjacent_vertex simpleG)]]].
apply/independentP => v u /inC[e eH ev] /inC[e' e'H e'u]; apply/negP => vu.
apply: (one_way headH eH e'H (around _ _ _ eH ev vu) (around _ _ _ e'H e'u _)).
by rewrite adjacentC.
Qed.

Lemma no_quad p K B : fully_reduced p G -> ~ quad p D K B.
Proof.
case: p => -[[_ _ no_cap] no_k4] quadK; first exact: no_cap erefl (quad_cap quadK).
by apply: (no_k4 erefl); exists K; apply: quad_lone_k4 quadK _.
Qed.
End RulesAsMoves.
