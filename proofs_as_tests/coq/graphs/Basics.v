(** Edges, triangles and spans, in terms of adjacency. *)
From mathcomp Require Import all_ssreflect.
From Trikernel Require Export Statements Lemmas.
Set Implicit Arguments.
Unset Strict Implicit.

Section Sets.
Variable T : finType.
Implicit Types (a b c d u v : T) (A B e t : {set T}) (S : {set {set T}}).

Lemma disjointP A B : reflect (forall u, u \in A -> u \in B -> False) [disjoint A & B].
Proof.
by rewrite disjoint_subset; apply: (iffP subsetP) => AB u /AB; rewrite inE => /negP.
Qed.

Lemma meetP A B : reflect (exists2 u, u \in A & u \in B) (~~ [disjoint A & B]).
Proof.
rewrite -setI_eq0; apply: (iffP (set0Pn _)) => [[u /setIP[]]|[u uA uB]]; exists u => //.
exact/setIP.
Qed.

Lemma set2C a b : [set a; b] = [set b; a].
Proof. exact: setUC. Qed.

Lemma set3C12 a b c : [set a; b; c] = [set b; a; c].
Proof. by rewrite (set2C a). Qed.

Lemma set3C23 a b c : [set a; b; c] = [set a; c; b].
Proof. exact: setUAC. Qed.

Lemma set3E a b c : a |: [set b; c] = [set a; b; c].
Proof. exact: setUA. Qed.

Lemma set3P u a b c : reflect [\/ u = a, u = b | u = c] (u \in [set a; b; c]).
Proof.
rewrite !inE -orbA; apply: (iffP or3P) => [[]/eqP|[]/eqP];
  by [apply: Or31 | apply: Or32 | apply: Or33].
Qed.

Lemma eq_set2 a b c d :
  ([set a; b] == [set c; d]) = (a == c) && (b == d) || (a == d) && (b == c).
Proof.
apply/idP/idP => [|/orP[]/andP[/eqP-> /eqP->] //]; last by rewrite set2C.
rewrite eqEsubset !subUset !sub1set !inE ![c == _]eq_sym ![d == _]eq_sym.
by case: (a == c) (a == d) (b == c) (b == d) => [] [] [] [].
Qed.

Lemma cards3 a b c : (#|[set a; b; c]| == 3) = [&& a != b, a != c & b != c].
Proof.
by rewrite -set3E cardsU1 cards2 !inE; case: (a == b) (a == c) (b == c) => [] [] [].
Qed.

Lemma in_sides e t : (e \in sides t) = (e \subset t) && (#|e| == 2).
Proof. by rewrite inE. Qed.

Lemma pair_in_sides u v t : ([set u; v] \in sides t) = [&& u != v, u \in t & v \in t].
Proof. by rewrite inE subUset !sub1set cards2 andbC; case: (u == v). Qed.

Lemma sidesP e t :
  reflect (exists u v, [/\ u != v, u \in t, v \in t & e = [set u; v]]) (e \in sides t).
Proof.
apply: (iffP idP) => [et|[u [v [uv ut vt ->]]]]; last by rewrite pair_in_sides uv ut.
have := et; rewrite inE => /andP[_ /cards2P[u [v [_ def_e]]]].
by move: et; rewrite def_e pair_in_sides => /and3P[]; exists u, v.
Qed.

Lemma side_sub e t : e \in sides t -> e \subset t.
Proof. by rewrite inE => /andP[]. Qed.

Lemma card_side e t : e \in sides t -> #|e| = 2.
Proof. by rewrite inE => /andP[_ /eqP]. Qed.

Lemma sidesS A B : A \subset B -> sides A \subset sides B.
Proof. by move=> AB; apply/subsetP => e; rewrite !inE => /andP[/subset_trans->]. Qed.

Lemma card_sides t : #|sides t| = 'C(#|t|, 2).
Proof. exact: cards_draws. Qed.

Lemma sides3 a b c : a != b -> a != c -> b != c ->
  sides [set a; b; c] = [set [set a; b]; [set a; c]; [set b; c]].
Proof.
move=> ab ac bc; apply/setP => e; apply/idP/idP.
  case/sidesP => u [v [+ /set3P[]Hu /set3P[]Hv ->]]; rewrite Hu Hv ?eqxx // => _;
  by rewrite !inE !eq_set2 !eqxx ?orbT.
by rewrite !in_setU !in_set1 -orbA => /or3P[]/eqP->; rewrite pair_in_sides !inE !eqxx ?orbT !andbT.
Qed.

(** Two triangles share no edge exactly when they share at most one vertex. *)
Lemma disjoint_sides A B : [disjoint sides A & sides B] = (#|A :&: B| <= 1).
Proof.
rewrite -setI_eq0 -cards_eq0; have -> : sides A :&: sides B = sides (A :&: B).
  by apply/setP => e; rewrite !inE subsetI andbACA andbb.
by rewrite card_sides eqn0Ngt bin_gt0 -leqNgt.
Qed.

Lemma edges_ofP e S : reflect (exists2 t, t \in S & e \in sides t) (e \in edges_of S).
Proof. exact: bigcupP. Qed.

Lemma coverP u S : reflect (exists2 t, t \in S & u \in t) (u \in cover S).
Proof. exact: bigcupP. Qed.

Lemma edges_ofS S S' : S \subset S' -> edges_of S \subset edges_of S'.
Proof. by move=> /subsetP sub; apply/bigcupsP => t /sub; apply: bigcup_sup. Qed.
End Sets.

Section AnyGraph.
Variables (T : finType) (G : graph T).
Implicit Types (u v : T) (C e t : {set T}).

Lemma adjacentC u v : adjacent G u v = adjacent G v u.
Proof. by rewrite /adjacent set2C. Qed.

Lemma in_neighbors u v : (u \in neighbors G v) = adjacent G v u.
Proof. by rewrite inE. Qed.

Lemma independentP C : reflect {in C &, forall u v, ~~ adjacent G u v} (independent G C).
Proof.
apply: (iffP forall_inP) => [ind u v /ind/forall_inP|ind u uC]; first exact.
by apply/forall_inP => v; apply: ind.
Qed.

Lemma independentS C C' : C' \subset C -> independent G C -> independent G C'.
Proof. by move=> /subsetP sub /independentP ind; apply/independentP; apply: sub_in2 ind. Qed.

Lemma card_triangle t : triangle G t -> #|t| = 3.
Proof. by case/andP => /eqP. Qed.

Lemma triangle_edge t e : triangle G t -> e \in sides t -> e \in E G.
Proof. by case/andP => _ /subsetP; apply. Qed.

Lemma triangle_adjacent t u v : triangle G t -> u \in t -> v \in t -> u != v -> adjacent G u v.
Proof. by move=> tG ut vt uv; apply: triangle_edge tG _; rewrite pair_in_sides uv ut. Qed.

Lemma triangle_has_side t : triangle G t -> exists e, e \in sides t.
Proof. by move/card_triangle=> t3; apply/card_gt0P; rewrite card_sides t3. Qed.

Lemma spanP C e : reflect (exists2 v, v \in C & spans G v e) (e \in span G C).
Proof. by rewrite inE; apply: exists_inP. Qed.

Lemma spanS C C' : C \subset C' -> span G C \subset span G C'.
Proof.
by move=> /subsetP sub; apply/subsetP => e /spanP[v /sub vC ve]; apply/spanP; exists v.
Qed.

Lemma spans_triangle v e : spans G v e -> triangle G (v |: e).
Proof. by case/andP. Qed.

Lemma spans_side v e : spans G v e -> e \in sides (v |: e).
Proof.
by case/andP => ve /card_triangle; rewrite inE subsetUr cardsU1 ve => -[->].
Qed.

Lemma spans_edge v e : spans G v e -> e \in E G.
Proof. by move=> ve; apply: triangle_edge (spans_triangle ve) (spans_side ve). Qed.

Lemma spans_adjacent v e u : spans G v e -> u \in e -> adjacent G v u.
Proof.
case/andP => ve tG ue; apply: triangle_adjacent tG (setU11 _ _) (setU1r _ ue) _.
by apply: contraNneq ve => ->.
Qed.

Lemma spans_opposite t v : triangle G t -> v \in t -> spans G v (t :\ v).
Proof. by move=> tG vt; rewrite /spans setD11 setD1K. Qed.

Lemma opposite_side t v : triangle G t -> v \in t -> t :\ v \in sides t.
Proof. by move=> tG vt; have := spans_side (spans_opposite tG vt); rewrite setD1K. Qed.

Lemma side_spanned t e : triangle G t -> e \in sides t -> exists2 v, spans G v e & t = v |: e.
Proof.
move=> tG et; have /cards1P[v def_v] : #|t :\: e| == 1.
  by rewrite cardsDS ?side_sub // (card_triangle tG) (card_side et).
have def_t : t = v |: e by rewrite -def_v setUC -{1}(setID t e) (setIidPr (side_sub et)).
by exists v; rewrite // /spans -def_t tG andbT; have /setDP[] : v \in t :\: e
  by rewrite def_v set11.
Qed.

Lemma triangle_on t u v : triangle G t -> u \in t -> v \in t -> u != v ->
  exists w, t = [set u; v; w].
Proof.
move=> tG ut vt uv; have [|w _ ->] := @side_spanned t [set u; v] tG.
  by rewrite pair_in_sides uv ut.
by exists w; rewrite setUC.
Qed.

Lemma triangle_at t v : triangle G t -> v \in t -> exists a b, t = [set v; a; b].
Proof.
move=> tG vt; have /sidesP[a [b [_ _ _ ab]]] := opposite_side tG vt.
by exists a, b; rewrite -set3E -ab setD1K.
Qed.

Lemma triangle_corners t : triangle G t -> exists a b c, t = [set a; b; c].
Proof.
move=> tG; have /card_gt0P[a a_t] : 0 < #|t| by rewrite (card_triangle tG).
by exists a; apply: triangle_at.
Qed.

Lemma triangle_sides a b c : triangle G [set a; b; c] ->
  sides [set a; b; c] = [set [set a; b]; [set a; c]; [set b; c]].
Proof. by case/andP; rewrite cards3 => /and3P[ab ac bc] _; apply: sides3. Qed.
End AnyGraph.

Section SimpleGraph.
Variables (T : finType) (G : graph T).
Hypothesis simpleG : simple G.
Implicit Types (a b c u v : T) (e t : {set T}).

Lemma adjacent_neq u v : adjacent G u v -> u != v.
Proof. by case/simpleG => _; rewrite cards2; case: (u == v). Qed.

Lemma adjacent_irr v : adjacent G v v = false.
Proof. by apply/negP => /adjacent_neq/eqP. Qed.

Lemma adjacent_vertex u v : adjacent G u v -> u \in V G.
Proof. by case/simpleG => /subsetP-> //; rewrite set21. Qed.

Lemma edgeP e : reflect (exists u v, adjacent G u v /\ e = [set u; v]) (e \in E G).
Proof.
apply: (iffP idP) => [eG|[u [v [uv ->]]] //].
have [_ /eqP/cards2P[u [v [_ def_e]]]] := simpleG eG.
by exists u, v; rewrite /adjacent -def_e.
Qed.

Lemma triangle3 a b c :
  triangle G [set a; b; c] = [&& adjacent G a b, adjacent G a c & adjacent G b c].
Proof.
apply/idP/and3P => [tG|[ab ac bc]].
  by have /andP[_] := tG; rewrite (triangle_sides tG) !subUset !sub1set -andbA => /and3P.
rewrite /triangle cards3 sides3 ?adjacent_neq // !subUset !sub1set /= -andbA.
exact/and3P.
Qed.

Lemma spans2 v a b :
  spans G v [set a; b] = [&& adjacent G v a, adjacent G v b & adjacent G a b].
Proof.
rewrite /spans set3E triangle3 andb_idl // => /and3P[va vb _].
by rewrite !inE negb_or !adjacent_neq.
Qed.

Lemma triangle_vertices t : triangle G t -> t \subset V G.
Proof.
move=> tG; apply/subsetP => v /(triangle_at tG)[a [b def_t]].
by move: tG; rewrite def_t triangle3 => /andP[/adjacent_vertex].
Qed.

Lemma spans_vertex v e : spans G v e -> v \in V G.
Proof. by move/spans_triangle/triangle_vertices/subsetP; apply; apply: setU11. Qed.
End SimpleGraph.
