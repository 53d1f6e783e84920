(** Where the checker's tests pass, the rule of Statements.v applies. *)
From Coq Require Import BinPos BinNat.
From mathcomp Require Import all_ssreflect.
From Trikernel Require Import Statements Basics Optima Crowns.
From Trikernel Require Import Certificate PositiveSets Adjacency Inspect Models.
Set Implicit Arguments.
Unset Strict Implicit.

Section Apply.
Variables (T : finType) (name : T -> positive) (g : adjacency) (G : graph T).
Hypothesis M : models name g G.
Let inj := name_injective M.
Let simpleG := model_simple M.
Implicit Types (a b c d u v x : T) (s : seq positive) (es : seq edge).

Lemma spanned_withinP A u v :
  reflect (forall x, adjacent G u x -> adjacent G v x -> member (name x) A)
          (spanned_within g A (name u, name v)).
Proof.
apply: (iffP (all_listedP _ _)) => within x => [ux vx|].
  by apply: within; rewrite (name_spans M) ux.
by rewrite member_spanners => /andP[/(neighborP M)[w -> uw]]; rewrite (model_joined M); apply: within.
Qed.

Lemma unspannedP u v :
  reflect (forall x, adjacent G u x -> adjacent G v x -> False) (unspanned g (name u) (name v)).
Proof.
apply: (iffP (emptyP _)) => none x => [ux vx|].
  by have := none (name x); rewrite (name_spans M) ux vx.
rewrite member_spanners; apply/andP => -[/(neighborP M)[w -> uw]].
by rewrite (model_joined M); apply: none.
Qed.

Lemma within_among A es u v x : all (spanned_within g A) es -> among es (name u) (name v) ->
  adjacent G u x -> adjacent G v x -> member (name x) A.
Proof. by move=> /allP ok /orP[]/ok/spanned_withinP; auto. Qed.

Lemma idle_edge_found u v :
  adjacent G u v -> unspanned g (name u) (name v) -> idle_edge G [set u; v].
Proof.
move=> uv /unspannedP none; split=> // t tG; rewrite pair_in_sides; apply/and3P => -[neq ut vt].
have [w def_t] := triangle_on tG ut vt neq.
by move: tG; rewrite def_t triangle3 // => /and3P[_]; apply: none.
Qed.

Lemma idle_vertex_found v :
  v \in V G -> all (unspanned g (name v)) (around g (name v)) -> idle_vertex G v.
Proof.
move=> vG /allP none; split=> // t tG; apply/negP => /(triangle_at tG)[a [b def_t]].
by move: tG; rewrite def_t triangle3 // -(name_around M) => /and3P[/none/unspannedP]; apply.
Qed.

Lemma among_six_sides a b c d u v : u != v ->
  ([set u; v] \in sides [set a; b; c; d]) =
  among (six_sides (name a) (name b) (name c) (name d)) (name u) (name v).
Proof.
move=> uv; rewrite pair_in_sides uv /among !inE !xpair_eqE !(inj_eq inj).
have both x : ~~ ((u == x) && (v == x)) by apply: contra uv => /andP[/eqP-> /eqP->].
move: (both a) (both b) (both c) (both d).
by case: (u == a) (u == b) (u == c) (u == d) (v == a) (v == b) (v == c) (v == d) => [] [] [] [] [] [] [] [].
Qed.

Lemma lone_k4_found a b c d (es := six_sides (name a) (name b) (name c) (name d)) :
  all (fun e => joined g e.1 e.2) es ->
  all (spanned_within g (collect [:: name a; name b; name c; name d])) es ->
  lone_k4 G [set a; b; c; d].
Proof.
move=> edges lone; split.
- move: edges; rewrite /= !(model_joined M) andbT => /and4P[ad bd cd /and3P[ab ac bc]].
  rewrite -!setUA !cardsU1 cards1 !inE.
  by do 6!rewrite (negbTE (adjacent_neq simpleG _)) //.
- apply/subsetP => e /[dup]/sidesP[u [v [uv _ _ ->]]].
  by rewrite among_six_sides // => /orP[]/(allP edges); rewrite (model_joined M) // adjacentC.
move=> t tG /meetP[e /sidesP[u [v [uv ut vt ->]]] inside].
have [w def_t] := triangle_on tG ut vt uv; move: tG; rewrite def_t triangle3 // => /and3P[_ uw vw].
have := inside; rewrite pair_in_sides !subUset !sub1set => /and3P[_ -> ->] /=.
rewrite among_six_sides // in inside.
by have := within_among lone inside uw vw; rewrite member_collect !inE !(inj_eq inj) !orbA.
Qed.

Lemma splits_found v s (A := collect s) : ~~ is_empty A -> all (joined g (name v)) s ->
  has (fun p => ~~ member p A) (around g (name v)) ->
  all (fun p => spanned_within g A (name v, p)) s -> splits G v (set_of name s).
Proof.
move=> /nonemptyP[p] + /allP near /hasP[q] + + /allP closed; rewrite !member_collect in_around.
move=> /[dup]/near/(neighborP M)[u -> _] us /(neighborP M)[w -> vw] ws; split.
- by apply/set0Pn; exists u; rewrite inE.
- apply/properP; split; last by exists w; rewrite inE.
  by apply/subsetP => x; rewrite !inE -(model_joined M) => /near.
move=> a x; rewrite !inE triangle3 // -member_collect => + /and3P[_ vx ax].
by rewrite member_collect => /closed/spanned_withinP/(_ x vx ax); rewrite member_collect.
Qed.

Lemma capP a b c x : triangle G [set a; b; c] ->
  reflect (cap G [set a; b; c] x) (is_cap g (name a, name b, name c) (name x)).
Proof.
set t := [set a; b; c] => tG; rewrite /is_cap; set A := collect _.
have inA w : member (name w) A = (w == x) || (w \in t).
  by rewrite member_collect !inE !(inj_eq inj) !orbA.
have [a_t bt ct] : [/\ a \in t, b \in t & c \in t] by rewrite !inE !eqxx !orbT.
apply: (iffP andP) => [[near within]|[_ xt only]].
  have {}near u : u \in t -> adjacent G u x.
    by move: near; rewrite /= !(model_joined M) => /and4P[? ? ? _] /set3P[]->.
  split=> //; first by apply/negP => /near; rewrite adjacent_irr.
  move=> e w /[dup]/sidesP[u [v [uv ut vt ->]]]; rewrite (among_three_sides M) // => side wt.
  rewrite spans2 // !(adjacentC G w) (triangle_adjacent tG ut vt uv) andbT.
  apply/andP/eqP => [[uw vw]|->]; last by rewrite !near.
  by have := within_among within side uw vw; rewrite inA (negbTE wt) orbF => /eqP.
have side u v : u \in t -> v \in t -> adjacent G u v ->
    [/\ adjacent G u x, adjacent G v x & spanned_within g A (name u, name v)].
  move=> ut vt uv; have /only one : [set u; v] \in sides t.
    by rewrite pair_in_sides (adjacent_neq simpleG uv) ut.
  have := one x xt; rewrite eqxx spans2 // !(adjacentC G x) => /and3P[ux vx _]; split=> //.
  apply/spanned_withinP => w uw vw; rewrite inA orbC; case: (boolP (w \in t)) => //= /one<-.
  by rewrite spans2 // !(adjacentC G w) uw vw.
move: tG; rewrite triangle3 //= !(model_joined M) => /and3P[].
by move=> /side[] // -> -> -> /side[] // _ -> -> /side[] // _ _ ->.
Qed.

Lemma card_image_le (X : finType) Y (f : Y -> X) (r : seq Y) : #|[set y in map f r]| <= size r.
Proof. by rewrite cardsE -(size_map f) card_size. Qed.

Section Crown.
Variables (s : seq positive) (head : seq edge) (ws : seq triple).
Let C := set_of name s.
Let h := link (edgeless [::]) head.
Let at_crown f := all (fun p => all (f p) (around g p)) s.
Hypotheses (in_graph : all (exists_in g) s) (some : head != [::]).
Hypothesis apart : at_crown (fun _ p => ~~ member p (collect s)).
Hypothesis spans_head : at_crown (fun q p => all (joined h p) (listed (spanners g q p))).
Hypothesis near_head : at_crown (fun _ p => ~~ is_empty (row h p)).
Hypotheses (as_many : size ws = size head) (packs : peel g ws).
Hypothesis through : all (fun t => has (member^~ (collect s)) (corners t)) ws.
Hypothesis edges : all (fun e => joined g e.1 e.2) head.

Lemma crown_found : crown G C (edge_set name head) /\ #|edge_set name head| = size head.
Proof.
set H := edge_set name head; set W := triangle_set name ws.
have at_crownP f v u : at_crown f -> v \in C -> adjacent G v u -> f (name v) (name u).
  by rewrite inE -(name_around M) => /allP ok /ok/allP; apply.
have in_h p q : joined h p q = among head p q by rewrite joined_link joined_edgeless orbF.
have ind : independent G C.
  apply/independentP => v u vC; apply: contraL => /(at_crownP _ _ _ apart vC).
  by rewrite member_collect inE.
have span_H : span G C \subset H.
  apply/subsetP => e /spanP[v vC /[dup]/spans_edge/(edgeP simpleG)[a [b [ab ->]]]].
  rewrite spans2 // (in_edge_set inj) ?(adjacent_neq simpleG) // -in_h => /and3P[va vb _].
  by move/all_listedP: (at_crownP _ _ _ spans_head vC va); apply; rewrite (name_spans M) vb.
have [packW size_W] : packing G W /\ #|W| = size head.
  by move: packs; case E: (peel g ws) => // _; have [? -> _] := peel_packs M E.
have stands t : t \in W -> exists v e, [/\ v \in C, spans G v e & t = v |: e].
  move=> tW; have tG := packing_triangle packW tW.
  suff [v vC vt] : exists2 v, v \in C & v \in t.
    by exists v, (t :\ v); rewrite spans_opposite ?setD1K.
  move: tW; rewrite inE => /mapP[[[p q] r] /(allP through)/hasP[y corner] /[swap] def_t].
  rewrite member_collect => /[dup]/(allP in_graph)/(vertex_named M)[v def_y] ys.
  by exists v; rewrite ?def_t inE -def_y.
have many : #|W| <= #|span G C|.
  apply: packing_le_hitting packW _ => t /stands[v [e [vC ve ->]]].
  by exists e; [apply: spans_side ve | apply/spanP; exists v].
have few : #|H| <= size head by apply: card_image_le.
have def_H : span G C = H by apply/eqP; rewrite eqEcard span_H (leq_trans few) -?size_W.
have size_H : #|H| = size head by apply/eqP; rewrite eqn_leq few -size_W -def_H.
split=> //; exists W; split=> //.
- split; last by apply/subsetP => v; rewrite inE -(model_vertex M) => /(allP in_graph).
  have /card_gt0P[t /stands[v [e [vC _ _]]]] : 0 < #|W| by rewrite size_W lt0n size_eq0.
  by apply/set0Pn; exists v.
- move=> v vC; apply/subsetP => u; rewrite inE => /(at_crownP _ _ _ near_head vC)/nonemptyP[q].
  rewrite -/(joined h _ q) in_h => uq.
  have /(neighborP M)[w def_q uw] : joined g (name u) q.
    by case/orP: uq => /(allP edges) //; rewrite (joinedC M).
  apply/coverP; exists [set u; w]; rewrite ?set21 //.
  by rewrite (in_edge_set inj) -?def_q ?(adjacent_neq simpleG).
split; rewrite ?size_H // => t /stands[v [e [vC ve ->]]].
by rewrite -def_H (crown_corner ind) // (crown_side ind) // !cards1.
Qed.
End Crown.
End Apply.
