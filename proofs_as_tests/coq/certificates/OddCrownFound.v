(** The checker's evidence for an odd crown, and for the bound that follows, is right. *)
From Coq Require Import BinPos BinNat.
From mathcomp Require Import all_ssreflect zify.
From Trikernel Require Import Statements graphs.Basics graphs.Optima odd.Claims.
From Trikernel Require Import Certificate PositiveSets Adjacency Inspect Steps.
From Trikernel Require Import Models RulesApply NoRuleApplies.
Set Implicit Arguments.
Unset Strict Implicit.

Lemma joined_graph_of es p q : joined (graph_of es) p q = among es p q.
Proof. by rewrite joined_link joined_edgeless orbF. Qed.

Lemma rim_at_listed rims p q : exists2 rim, rim \in [::] :: rims & rim_at (rim_table rims) p q = graph_of rim.
Proof.
pose P m := forall p q, exists2 rim, rim \in [::] :: rims & rim_at m p q = graph_of rim.
move: p q; apply: (foldl_keeps (P := P)) => [p q|m rim listed Pm].
  by exists [::]; rewrite ?mem_head // /rim_at !look_blank.
apply: (foldl_keeps (P := P)) => // {Pm}m e _ Pm p q; have := Pm p q.
rewrite /rim_at look_store; case: eqP => // -> /=; rewrite look_store; case: eqP => // _ _.
by exists rim => //; apply: mem_behead.
Qed.

Lemma roomE heads rims : room heads rims = size heads + \sum_(rim <- rims) (size rim)./2 :> nat.
Proof.
elim/last_ind: rims => [|rims rim IH]; first by rewrite big_nil /room /= count_ofE; lia.
rewrite -[in RHS]cats1 big_cat big_seq1 /= addnA -IH /room foldl_rcons (count_ofE rim).
move: (foldl _ _ _) (size rim) => sum n; have := N.div2_odd (N.of_nat n).
by move: (N.div2 _) => half; clear; case: (N.odd _); rewrite [N.b2n _]/=; lia.
Qed.

Lemma in_all_sides ts e : (e \in all_sides ts) = has (fun t => e \in three_sides t) ts.
Proof. by elim/last_ind: ts => // ts t IH; rewrite /all_sides foldl_rcons mem_catrev has_rcons IH. Qed.

Lemma peel_triangles g ts : peel g ts -> all (is_triangle g) ts.
Proof.
elim: ts g => //= t ts IH g; case: ifP => // _ /IH; apply: sub_all => -[[a b] c].
by rewrite /is_triangle !joined_cut => /and3P[/andP[_ ->] /andP[_ ->] /andP[_ ->]].
Qed.

Section Found.
Variables (T : finType) (name : T -> positive) (g : adjacency) (G : graph T).
Hypothesis M : models name g G.
Let inj := name_injective M.
Let simpleG := model_simple M.

Lemma among_all_sides ts : peel g ts -> forall u v, u != v ->
  ([set u; v] \in edges_of (triangle_set name ts)) = among (all_sides ts) (name u) (name v).
Proof.
move=> /peel_triangles/allP real u v uv; rewrite /among !in_all_sides -has_predU.
have side t : t \in ts -> ([set u; v] \in sides (set_of name [:: t.1.1; t.1.2; t.2])) =
    among (three_sides t) (name u) (name v).
  by case/real/(is_triangleP M) => a [b [c [-> _]]]; rewrite set_of3 // (among_three_sides M).
apply/edges_ofP/hasP => [[t']|[t listed ?]].
  by rewrite inE => /mapP[t listed ->]; rewrite side //; exists t.
by exists (set_of name [:: t.1.1; t.1.2; t.2]); rewrite ?side // inE; apply/mapP; exists t.
Qed.

Section Counted.
Variables (heads : seq edge) (rims : seq (seq edge)).
Let counted t := ~~ [disjoint sides t & edge_set name heads] \/
  exists2 X, X \in map (edge_set name) rims & 1 < #|sides t :&: X|.

Lemma head_counts (t : {set T}) u v : u \in t -> v \in t -> u != v ->
  joined (graph_of heads) (name u) (name v) -> counted t.
Proof.
move=> ut vt uv; rewrite joined_graph_of -in_edge_set // => head; left.
by apply/meetP; exists [set u; v]; rewrite // pair_in_sides uv ut.
Qed.

Lemma rim_counts (t : {set T}) v a b : v \in t -> a \in t -> b \in t -> v != a -> v != b -> a != b ->
  in_one_rim (rim_table rims) (name v) (name a) (name b) -> counted t.
Proof.
move=> vt a_t bt va vb ab; rewrite /in_one_rim.
have [rim + ->] := rim_at_listed rims (name v) (name a); rewrite !joined_graph_of.
case/predU1P => [-> //|listed]; rewrite -!in_edge_set // => /andP[one two].
right; exists (edge_set name rim); first exact: map_f.
apply/card_gt1P; exists [set v; a], [set v; b].
by rewrite !in_setI !pair_in_sides one two va vb vt a_t bt eq_set2 (negbTE ab) (negbTE vb) andbF.
Qed.

Lemma edge_counts t u v : triangle G t -> [set u; v] \in sides t ->
  is_counted g (graph_of heads) (rim_table rims) (name u, name v) -> counted t.
Proof.
rewrite pair_in_sides => tG /and3P[uv ut vt] /orP[|/all_listedP each]; first exact: head_counts.
have [w def_t] := triangle_on tG ut vt uv; have wt : w \in t by rewrite def_t !inE eqxx orbT.
move: tG; rewrite {1}def_t triangle3 // => /and3P[_ uw vw].
have /each : member (name w) (spanners g (name u) (name v)) by rewrite (name_spans M) uw.
move: uw vw => /(adjacent_neq simpleG) uw /(adjacent_neq simpleG) vw.
case/or4P => [|||/orP[]]; [exact: head_counts | exact: head_counts | ..].
all: by apply: rim_counts; rewrite // eq_sym.
Qed.

Lemma odd_crown_found ts (P := triangle_set name ts) : ~~ N.eqb (count_of ts) N0 -> peel g ts ->
  N.leb (room heads rims) (count_of ts) ->
  all (is_counted g (graph_of heads) (rim_table rims)) (all_sides ts) ->
  odd_crown G P (edge_set name heads) (map (edge_set name) rims) /\ #|P| = size ts.
Proof.
rewrite count_ofE => some packs few /allP each.
have [packP size_P] : packing G P /\ #|P| = size ts.
  by move: packs; case E: (peel g ts) => // _; have [] := peel_packs M E.
split=> //; split=> // [|t tG /meetP[e /[dup]/sidesP[u [v [uv _ _ ->]]] side]|].
- by rewrite -card_gt0 size_P; case: (size ts) some.
- rewrite among_all_sides // => /orP[]/each; apply: edge_counts => //.
  by rewrite set2C.
apply: (@leq_trans (room heads rims)); last by rewrite size_P; move: few; clear; lia.
rewrite roomE big_map leq_add ?card_image_le // leq_sum // => rim _.
exact/half_leq/card_image_le.
Qed.
End Counted.

Lemma many_components : apart g (representatives g) -> size (representatives g) <= #|components G|.
Proof.
move/(apart_scattered M); rewrite /representatives keptE; set s := filter _ _ => alone.
have in_graph : {subset s <= vertices g} by move=> p; rewrite mem_filter => /andP[].
apply: (@leq_trans #|set_of name s|).
  rewrite cardE -(size_map name) uniq_leq_size ?filter_uniq ?listed_uniq // => p /[dup]/in_graph.
  by rewrite in_listed => /(vertex_named M)[v ->] vs; rewrite map_f // mem_enum inE.
rewrite -(@card_in_imset _ _ (fun v => [set u | connect (adjacent G) v u])).
  by apply/subset_leq_card/imsetS/subsetP => v; rewrite inE -(name_in_vertices M) => /in_graph.
by move=> u v us vs /setP/(_ v); rewrite !inE connect0; apply: alone.
Qed.
End Found.
