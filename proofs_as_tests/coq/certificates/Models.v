(** What it means for the checker's graph to stand for a graph of Statements.v,
    and that each edit keeps it so. *)
From Coq Require Import BinPos BinNat.
From mathcomp Require Import all_ssreflect.
From Trikernel Require Import Statements Basics Optima Deletion.
From Trikernel Require Import Certificate PositiveSets Adjacency.
Set Implicit Arguments.
Unset Strict Implicit.

Section Models.
Variables (T : finType) (name : T -> positive).
Implicit Types (g : adjacency) (G : graph T) (u v : T) (p q : positive) (s : seq positive).

Record models g G : Prop := Models {
  name_injective : injective name;
  model_simple : simple G;
  model_vertex v : exists_in g (name v) = (v \in V G);
  model_joined u v : joined g (name u) (name v) = adjacent G u v;
  vertex_named p : exists_in g p -> exists v, p = name v;
  ends_named p q : joined g p q -> exists u v, p = name u /\ q = name v }.

(** T has a vertex for each of the numbers 1 to n. *)
Definition has_names n := forall p, N.le (Npos p) n -> exists v, p = name v.

Definition set_of s := [set v | name v \in s].
Definition edge_set (es : seq edge) := [set e in [seq set_of [:: x.1; x.2] | x <- es]].
Definition triangle_set (ts : seq triple) :=
  [set t in [seq set_of [:: x.1.1; x.1.2; x.2] | x <- ts]].

Lemma simple_of_pairs G : (forall e, e \in E G -> exists u v, e = [set u; v]) ->
  (forall u v, adjacent G u v -> u != v /\ u \in V G) -> simple G.
Proof.
move=> pairs ends e /[dup]/pairs[u [v ->]] uv; have [neq uG] := ends u v uv.
have [|_ vG] := ends v u; first by rewrite adjacentC.
by rewrite subUset !sub1set uG vG cards2 neq.
Qed.

Section Injective.
Hypothesis inj : injective name.

Lemma set_of1 v : set_of [:: name v] = [set v].
Proof. by apply/setP => x; rewrite !inE inj_eq. Qed.

Lemma set_of2 u v : set_of [:: name u; name v] = [set u; v].
Proof. by apply/setP => x; rewrite !inE !inj_eq. Qed.

Lemma set_of3 u v w : set_of [:: name u; name v; name w] = [set u; v; w].
Proof. by apply/setP => x; rewrite !inE !(inj_eq inj) orbA. Qed.

Lemma in_edge_set es u v : u != v -> ([set u; v] \in edge_set es) = among es (name u) (name v).
Proof.
move=> uv; rewrite inE; apply/mapP/orP => [[[p q] pq /setP same]|[] pq]; last 2 first.
- by exists (name u, name v); rewrite ?set_of2.
- by exists (name v, name u); rewrite // set_of2 set2C.
move: (same u) (same v) uv; rewrite -(inj_eq inj) !inE !eqxx orbT /=.
by do 2!move/esym/orP => []/eqP->; rewrite ?eqxx; auto.
Qed.

Lemma models_load n es g : has_names n -> load n es = Some g ->
  models g (Graph [set v | N.leb (Npos (name v)) n] (edge_set es)).
Proof.
rewrite /load => names; case: allP => // fit [<-]; set G := Graph _ _.
have within p : exists_in (edgeless (up_to n)) p = N.leb (Npos p) n.
  by rewrite /exists_in member_collect in_up_to.
have ends p q : among es p q -> [/\ p != q, N.leb (Npos p) n & N.leb (Npos q) n].
  by case/orP => /fit/and3P[]; rewrite !within // eqbE eq_sym.
have named p q : among es p q -> exists u v, p = name u /\ q = name v.
  by case/ends => _ /N.leb_le/names[u ->] /N.leb_le/names[v ->]; exists u, v.
have simpleG : simple G.
  move=> e; rewrite inE => /mapP[[p q] pq ->]; have {}pq : among es p q by apply/orP; left.
  have [u [v [pu qv]]] := named _ _ pq; move/ends: pq; rewrite /= pu qv inj_eq // => -[uv ? ?].
  by rewrite set_of2 cards2 uv subUset !sub1set !inE; split=> //; apply/andP.
split=> // [v|u v|p|p q]; rewrite ?exists_link ?within ?joined_link ?joined_edgeless ?orbF ?inE //.
- have [->|uv] := eqVneq u v; last by rewrite /adjacent in_edge_set.
  by rewrite adjacent_irr //; apply/negP => /ends[/eqP].
- by move/N.leb_le/names.
- exact: named.
Qed.
End Injective.

Section Model.
Variables (g : adjacency) (G : graph T).
Hypothesis M : models g G.
Let inj := name_injective M.
Let simpleG := model_simple M.

Lemma joinedP p q : joined g p q -> exists u v, [/\ p = name u, q = name v & adjacent G u v].
Proof. by move=> /[dup]/(ends_named M)[u [v [-> ->]]]; rewrite (model_joined M); exists u, v. Qed.

Lemma neighborP u q : joined g (name u) q -> exists2 v, q = name v & adjacent G u v.
Proof. by case/joinedP => _ [v [/inj<- -> ?]]; exists v. Qed.

Lemma joinedC : symmetric (joined g).
Proof. by move=> p q; apply/idP/idP => /joinedP[u [v [-> ->]]]; rewrite (model_joined M) adjacentC. Qed.

Lemma name_in_vertices v : (name v \in vertices g) = (v \in V G).
Proof. by rewrite in_listed -(model_vertex M). Qed.

Lemma name_around u v : (name v \in around g (name u)) = adjacent G u v.
Proof. by rewrite in_around (model_joined M). Qed.

Lemma name_spans u v x :
  member (name x) (spanners g (name u) (name v)) = adjacent G u x && adjacent G v x.
Proof. by rewrite member_spanners !(model_joined M). Qed.

Lemma count_vertices : size (vertices g) = #|V G|.
Proof.
rewrite cardE -(size_map name); apply/perm_size/uniq_perm => [||p].
- exact: listed_uniq.
- by rewrite map_inj_uniq ?enum_uniq.
apply/idP/mapP => [pg|[v + ->]]; last by rewrite mem_enum name_in_vertices.
have [|v pv] := vertex_named M (p := p); first by rewrite in_listed in pg.
by exists v; rewrite // mem_enum -name_in_vertices -pv.
Qed.

Lemma all_edgesP f u v : all_edges g f -> adjacent G u v -> f (name u) (name v) || f (name v) (name u).
Proof.
move=> /allP ok; wlog le : u v / ~~ Pos.ltb (name v) (name u).
  move=> sym; case: (Pos.ltb_spec (name v) (name u)) (sym u v) => [lt _|_]; last exact.
  by rewrite orbC adjacentC; apply: sym; apply/negbT/Pos.ltb_ge/Pos.lt_le_incl.
move=> uv; have /ok/allP/(_ (name v)) : name u \in vertices g.
  by rewrite name_in_vertices (adjacent_vertex simpleG uv).
by rewrite name_around (negbTE le) /= => ->.
Qed.

Lemma is_triangleP t : is_triangle g t ->
  exists a b c, t = (name a, name b, name c) /\ triangle G [set a; b; c].
Proof.
case: t => [[p q] r] /and3P[/joinedP[a [b [-> -> ab]]] /neighborP[c -> ac]].
by rewrite (model_joined M) => bc; exists a, b, c; rewrite triangle3 // ab ac.
Qed.

Lemma models_remove es s (H : {set {set T}}) :
  (forall u v, u != v -> ([set u; v] \in H) = among es (name u) (name v)) ->
  models (erase (cut g es) s) (delete G (set_of s) H).
Proof.
have sym : symmetric (joined (cut g es)) by move=> p q; rewrite !joined_cut joinedC /among orbC.
move=> def_H; split=> // [|v|u v|p|p q]; rewrite ?exists_erase ?exists_cut ?joined_erase ?joined_cut //.
- exact: simple_delete.
- by rewrite !inE (model_vertex M).
- rewrite (model_joined M) {2}/adjacent delete_edge -/(adjacent G u v).
  case uv: (adjacent G u v); rewrite ?andbF // def_H ?(adjacent_neq simpleG) //.
  by rewrite disjoints_subset subUset !sub1set !inE andbT andbA andbC.
- by case/andP => _ /(vertex_named M).
- by case/and4P => _ _ _ /(ends_named M).
Qed.

Lemma models_cut es (H : {set {set T}}) :
  (forall u v, u != v -> ([set u; v] \in H) = among es (name u) (name v)) ->
  models (cut g es) (delete G set0 H).
Proof. by move/(models_remove [::]); rewrite (_ : set_of _ = set0) //; apply/setP => v; rewrite !inE. Qed.

Lemma among_three_sides a b c u v : u != v ->
  ([set u; v] \in sides [set a; b; c]) = among (three_sides (name a, name b, name c)) (name u) (name v).
Proof.
move=> uv; rewrite pair_in_sides uv /among !inE !xpair_eqE !(inj_eq inj).
have both x : ~~ ((u == x) && (v == x)) by apply: contra uv => /andP[/eqP-> /eqP->].
move: (both a) (both b) (both c).
by case: (u == a) (u == b) (u == c) (v == a) (v == b) (v == c) => [] [] [] [] [] [].
Qed.
End Model.

Lemma peel_packs g G ts rest : models g G -> peel g ts = Some rest ->
  let S := triangle_set ts in
  [/\ packing G S, #|S| = size ts & exists2 R, models rest R &
      forall t, triangle G t -> [disjoint sides t & edges_of S] -> triangle R t].
Proof.
elim: ts g G => [|t ts IH] g G M /=.
  have -> : triangle_set [::] = set0 by apply/setP => t; rewrite !inE.
  by case=> <-; rewrite packing0 cards0; split=> //; exists G.
case: ifP => // /(is_triangleP M)[a [b [c [-> tG]]]].
have -> : triangle_set ((name a, name b, name c) :: ts) = [set a; b; c] |: triangle_set ts.
  by apply/setP => t'; rewrite !inE (set_of3 (name_injective M)).
case/(IH _ _ (models_cut M (among_three_sides M a b c))) => packs <- [R MR keeps].
have [|? ?] := packingU1 (packing_undelete packs) tG.
  by apply/disjointP => e et /(subsetP (packing_edges packs)); rewrite delete_edge et andbF.
split=> //; exists R => // t' t'G apart; apply: keeps.
  rewrite delete_triangle t'G disjoint_set0 andbT; apply: disjointWr apart.
  exact/bigcup_sup/setU11.
exact/disjointWr/apart/edges_ofS/subsetUr.
Qed.
End Models.
