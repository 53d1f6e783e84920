(** The parts of a packing: how many there are, which have an edge leaving them, and the rank. *)
From mathcomp Require Import all_ssreflect.
From Trikernel Require Import Lemmas graphs.Basics graphs.Optima packing.Sizes.
From Trikernel Require Import ledger.Packed ledger.Components odd.Claims odd.Sums.
Set Implicit Arguments.
Unset Strict Implicit.

Section Parts.
Variables (T : finType) (G : graph T).
Implicit Types (a b u v : T) (K t : {set T}) (S : {set {set T}}).
Hypothesis simpleG : simple G.

Lemma partsE S : parts G S = component S @: V G.
Proof. by []. Qed.

Lemma packed_edge S a b : packing G S -> packed S a b -> adjacent G a b.
Proof. by move/packing_edges/subsetP; apply. Qed.

Lemma componentS S S' v : S \subset S' -> component S v \subset component S' v.
Proof.
move=> /edges_ofS/subsetP sub; apply: component_least component_self _ => a b av /sub.
exact: component_step.
Qed.

Lemma component_vertices S v : packing G S -> v \in V G -> component S v \subset V G.
Proof.
move=> pS /component_least; apply=> a b _; rewrite packedC.
by move/(packed_edge pS)/(adjacent_vertex simpleG).
Qed.

Lemma lone_component S v : v \notin cover S -> component S v \subset [set v].
Proof.
move=> vS; apply: component_least (set11 v) _ => _ b /set1P-> /packed_cover.
by rewrite (negbTE vS).
Qed.

Lemma nontrivial_part S a b : packed S a b -> 1 < #|component S a|.
Proof.
move=> ab; apply/card_gt1P; exists a, b; rewrite component_self (component_step component_self ab).
by case/packedP: ab => t _ [].
Qed.

(** A part is not a whole component exactly when an edge leaves it. *)
Lemma open_part S v a b : v \in V G -> adjacent G a b -> a \in component S v ->
  b \notin component S v -> component S v \in parts G S :\: components G.
Proof.
move=> vG ab av bv; rewrite in_setD partsE imset_f // andbT; apply: contra bv => /imsetP[u _ same].
by move: av; rewrite same !inE => /connect_trans; apply; apply: connect1.
Qed.

Lemma leaving_edge S K : packing G S -> K \in parts G S :\: components G ->
  exists a b, [/\ adjacent G a b, K = component S a & b \notin K].
Proof.
rewrite partsE => pS /setDP[/imsetP[v vG def_K] /negP open].
have [/exists_inP[a aK /exists_inP[b /setCP/negP bK ab]]|/exists_inPn shut] :=
  boolP [exists a in K, exists b in ~: K, adjacent G a b].
  by exists a, b; split=> //; rewrite def_K in aK *; rewrite (component_eq aK).
case: open; apply/imsetP; exists v => //; apply/setP => u; rewrite inE; apply/idP/idP.
  by rewrite def_K in_component; apply: connect_sub => a b /(packed_edge pS)/connect1.
have closedK : closed (adjacent G) K.
  apply: intro_closed => [|a b ab /shut/exists_inPn/(_ b)]; first exact/sym_connect_sym/adjacentC.
  by rewrite inE => /contraTT; apply.
by move/(closed_connect closedK) <-; rewrite def_K component_self.
Qed.

Lemma smallest_part_le S K : K \in parts G S :\: components G -> 1 < #|K| ->
  smallest_part G S <= #|K|.
Proof.
move=> open large; rewrite /smallest_part; elim: (index_enum _) (mem_index_enum K) => // K' r IH.
rewrite inE big_cons => /predU1P[<-|/IH le]; first by rewrite open large geq_minl.
by case: ifP; rewrite // geq_min le orbT.
Qed.

Lemma smallest_part_le_order S : smallest_part G S <= #|V G|.
Proof. by rewrite /smallest_part; elim/big_rec: _ => // K m _; rewrite geq_min orbC => ->. Qed.

Lemma smallest_part_attained S K0 : packing G S -> K0 \in parts G S :\: components G ->
  1 < #|K0| ->
  exists K, [/\ K \in parts G S :\: components G, 1 < #|K| & #|K| <= smallest_part G S].
Proof.
move=> pS open0 large0; pose P K := (K \in parts G S :\: components G) && (1 < #|K|).
have [|K /andP[open large] least] := @arg_minnP _ K0 P (fun K => #|K|); first exact/andP.
exists K; split=> //; rewrite /smallest_part; elim/big_rec: _ => [|K' m /least].
  by case/setDP: open => /imsetP[v /(component_vertices pS)/subset_leq_card + ->].
by rewrite leq_min => ->.
Qed.

Lemma vertices_le_parts S : packing G S -> #|V G| <= 2 * #|S| + #|parts G S|.
Proof.
move=> pS; pose G' := Graph (V G) (edges_of S).
have maxS : maximal G' S.
  split=> [|t tG]; last first.
    by have [e et] := triangle_has_side tG; apply/meetP; exists e; last apply: triangle_edge tG et.
  have /packingP[tri once] := pS; apply/packingP; split=> // t tS.
  by rewrite /triangle (card_triangle (tri t tS)) (bigcup_sup t).
apply: (@leq_trans (\sum_(K in parts G S) (2 * #|inside K S| + 1))).
  apply: leq_trans (@card_le_sum _ _ (parts G S) id _ _) (leq_sum _ _) => [v vG|_ /imsetP[v _ ->]].
    by exists (component S v); rewrite ?component_self // partsE imset_f.
  exact: (component_size maxS).
rewrite big_split -big_distrr sum1_card leq_add2r leq_mul //.
apply: sum_le_card => [K _|]; first exact: inside_sub.
rewrite partsE => _ _ t /imsetP[u _ ->] /imsetP[v _ ->].
case/setIdP => tS /subsetP tu /setIdP[_ /subsetP tv].
have /card_gt0P[a a_t] : 0 < #|t| by rewrite (card_triangle (packing_triangle pS tS)).
by rewrite -(component_eq (tu a a_t)) (component_eq (tv a a_t)).
Qed.

Lemma digits_lt n x y d e : d <= n -> e <= n ->
  (x * (n + 1) + d < y * (n + 1) + e) = (x < y) || (x == y) && (d < e).
Proof. by case: (ltngtP x y) => [||->] /=; nia. Qed.

Lemma digits_eq n x y d e : d <= n -> e <= n ->
  (x * (n + 1) + d == y * (n + 1) + e) = (x == y) && (d == e).
Proof. by move=> dn en; rewrite eqn_leq leqNgt (leqNgt (y * _ + e)) !digits_lt //; lia. Qed.

Lemma betterP S' S : reflect (better G S' S) (packing_rank G S < packing_rank G S').
Proof.
have few S1 : #|parts G S1| <= #|V G| by apply: leq_imset_card.
rewrite /packing_rank !digits_lt ?digits_eq ?leq_subr // /better.
move: (few S) (few S') (smallest_part_le_order S) (smallest_part_le_order S').
move: #|V G| #|S| #|S'| #|parts G S| #|parts G S'| (smallest_part G S) (smallest_part G S').
clear => n x x' p p' s s' pn p'n sn s'n; apply: (iffP idP) => [|[|[]|[]]]; try lia.
by case/orP => [/orP[]|] ?; [apply: Or31 | apply: Or32 | apply: Or33; split]; lia.
Qed.

Lemma packing_rank_lt S : packing G S -> packing_rank G S < (#|E G| + 1) * (#|V G| + 1) ^ 2.
Proof.
move=> pS; have := leq_trans (packing_le_tau pS) (tau_min (covering_all G)).
rewrite -mulnn mulnA -[X in _ < X]addn0 -[X in _ < X * _ + _]addn0 /packing_rank.
by rewrite !digits_lt ?leq_subr // addn1 ltnS => ->.
Qed.
End Parts.

Theorem parts_bound_holds : parts_bound.
Proof. by move=> T G S _; apply: vertices_le_parts. Qed.

Theorem better_rank_holds : better_rank.
Proof. by move=> T G S S' _ pS _; split; [split=> /betterP | apply: packing_rank_lt]. Qed.
