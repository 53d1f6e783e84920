(** Where the rules apply, by exhaustive search: each test is the stated definition, read
    on lists. [reducedP] and [irreducibleP] prove that the two agree on every simple graph. *)
From mathcomp Require Import all_ssreflect.
From Trikernel Require Import Statements graphs.Basics graphs.Optima.
From Trikernel Require Export compute.Graphs.
Set Implicit Arguments.
Unset Strict Implicit.

Lemma and3PP (P Q R : Prop) p q r :
  reflect P p -> reflect Q q -> reflect R r -> reflect [/\ P, Q & R] (p &> q &> r).
Proof. by do 3 (case=> ?); constructor=> // -[]. Qed.

Lemma and4PP (P Q R U : Prop) p q r u : reflect P p -> reflect Q q -> reflect R r -> reflect U u ->
  reflect [/\ P, Q, R & U] (p &> q &> r &> u).
Proof. by do 4 (case=> ?); constructor=> // -[]. Qed.

Section Rules.
Variables (T : finType) (vs : seq T) (es : seq (seq T)).
Implicit Types (u v x : T) (c e t : seq T) (ss old new hs w : seq (seq T)).
Local Notation G := (graph_of vs es).
Local Notation count_v := (distinct same_vertex).
Local Notation count_s := (distinct same_set).
Hypothesis simpleG : simple G.

(** A [let] before a [fun] is evaluated once for all the sites that a search tries. *)
Definition idle_vertex_l := let ts := triangles vs es in
  fun v => (v \in vs) &> every (fun t => v \notin t) ts.
Definition idle_edge_l := let ts := triangles vs es in
  fun e => member same_set e es &> every (fun t => ~~ member same_set e (sides_l t)) ts.

Lemma idle_vertexP v : reflect (idle_vertex G v) (idle_vertex_l v).
Proof.
rewrite /idle_vertex in_vset; apply: (andPP idP); apply: (check_triangles simpleG) => t.
by rewrite in_vset; apply: idP.
Qed.

Lemma idle_edgeP e : reflect (idle_edge G (vset e)) (idle_edge_l e).
Proof.
rewrite /idle_edge in_fam; apply: (andPP idP); apply: (check_triangles simpleG) => t.
by rewrite !setsE; apply: idP.
Qed.

Definition lone_k4_l := let ts := triangles vs es in
  fun c => (count_v c == 4) &> included same_set (sides_l c) es &>
  every (fun t => ~~ apart same_set (sides_l t) (sides_l c) ==> included same_vertex t c) ts.

Lemma lone_k4P c : reflect (lone_k4 G (vset c)) (lone_k4_l c).
Proof.
rewrite /lone_k4 /= sidesE fam_sub vset_card; apply: (and3PP eqP idP).
by apply: (check_triangles simpleG) => t; rewrite !setsE; apply: implyP.
Qed.

Lemma lone_k4_within K : lone_k4 G K -> K \subset V G /\ #|K| = 4.
Proof.
case=> K4 /subsetP KE _; split=> //; apply/subsetP => v vK.
have /card_gt0P[u /setD1P[uv uK]] : 0 < #|K :\ v| by move: K4; rewrite (cardsD1 v) vK => -[->].
by apply: (@adjacent_vertex _ _ simpleG v u); apply: KE; rewrite pair_in_sides eq_sym uv vK.
Qed.

Definition splits_l v := let around := neighbors_l vs es v in fun c =>
  ~~ same_set c [::] &> (included same_vertex c around &> ~~ included same_vertex around c) &>
  every (fun u => every (fun x => if x \in c then true else ~~ triangle_l es [:: v; u; x]) vs) c.

Lemma splitsP v c : reflect (splits G v (vset c)) (splits_l v c).
Proof.
rewrite /splits properE neighborsE // vset0 !setsE; apply: (and3PP idP idP).
rewrite everyE; apply: (iffP allP) => [shut u x + tG|shut u uc]; last first.
  rewrite everyE; apply/allP => x _;
    rewrite -/(_ || _) orbC -implybE -(triangleE vs) -vset3 -in_vset.
  by apply/implyP/shut; rewrite in_vset.
have : x \in V G by apply: (subsetP (triangle_vertices simpleG tG)); rewrite !inE eqxx orbT.
rewrite !in_vset => xV /shut; rewrite everyE => /allP/(_ x xV).
by rewrite -(triangleE vs) -vset3 tG; case: (x \in c).
Qed.

Section Swaps.
Variable ss : seq (seq T).
Definition room old := minus same_set es (edges_l ss) ++ edges_l old.
Definition swap_l old new :=
  included same_set old ss &> packing_l es new &> included same_set (edges_l new) (room old).

Lemma swapP old new : reflect (swap G (fam ss) (fam old) (fam new)) (swap_l old new).
Proof. by rewrite /swap packingE /= !setsE; apply: and3P. Qed.

(** Whether some i triangles of S can be swapped for j, in a way that passes the test. *)
Definition some_swap i j (test : seq (seq T) -> pred (seq (seq T))) :=
  let ts := triangles vs es in
  any (fun old => let edges := room old in
    any (fun new => test old new &> swap_l old new &> (count_s old == i) &> (count_s new == j))
      (choices same_set j [seq t <- ts | included same_set (sides_l t) edges]))
    (choices same_set i ss).

Lemma some_swapP i j (Q : {set {set T}} -> {set {set T}} -> Prop) test :
  (forall old new, reflect (Q (fam old) (fam new)) (test old new)) ->
  reflect (exists Old New, [/\ Q Old New, swap G (fam ss) Old New, #|Old| = i & #|New| = j])
    (some_swap i j test).
Proof.
move=> testP; apply: (search_choices (@same_setE T)) => [Old [New [_ []]] //|old].
apply: (search_choices (@same_setE T)) => [New [_ [_ pNew fits] _ size]|new]; last first.
  by rewrite !fam_card; apply: (and4PP (testP _ _) (swapP _ _) eqP eqP).
split=> //.
rewrite -(@set_filter _ _ _ (fun t : {set T} => sides t \subset fam (room old))) => [|t].
  apply/subsetP => t tNew; rewrite in_set -trianglesE // (packing_triangle pNew tNew).
  by move: fits; rewrite /= edgesE famD edgesE famU; apply/subset_trans/bigcup_sup.
by rewrite !setsE.
Qed.

Definition wider_l old new := (count_v (flatten old) < count_v (flatten new)) &>
  included same_vertex (flatten new) (free_l vs ss ++ flatten old).
End Swaps.

Definition witness_l c hs w := packing_l es w &> (count_s w == count_s hs) &>
  every (fun t => (count_v (meet same_vertex t c) == 1) &>
                  (count_s (meet same_set (sides_l t) hs) == 1)) w.
Definition matched_l c w := every (fun t => every (fun t' =>
  same_set (meet same_vertex t c) (meet same_vertex t' c) ==> same_set t t') w) w.
Definition matched_crown_l c :=
  (~~ same_set c [::] &> included same_vertex c vs) &> independent_l es c &>
  let hs := span_l es c in
  every (fun v => included same_vertex (neighbors_l vs es v) (flatten hs)) c &>
  any (fun w => witness_l c hs w &> matched_l c w)
    (choices same_set (count_s hs) [seq t <- triangles vs es | ~~ apart same_vertex t c]).

Lemma witnessP c hs w : reflect (witness G (vset c) (fam hs) (fam w)) (witness_l c hs w).
Proof.
rewrite /witness packingE !fam_card; apply: (and3PP idP eqP); apply: check_members => t.
by rewrite !setsE; apply: (andPP eqP eqP).
Qed.

Lemma matchedP c w :
  reflect {in fam w &, injective (fun t : {set T} => t :&: vset c)} (matched_l c w).
Proof.
apply: (@equivP (forall t : {set T}, t \in fam w -> forall t' : {set T}, t' \in fam w ->
  t :&: vset c = t' :&: vset c -> t = t')); last by split=> inj ? ? ? ?; apply: inj.
apply: check_members => t; apply: check_members => t'.
by rewrite !vsetI -!same_setE; apply: (implyPP eqP eqP).
Qed.

Lemma matched_crownP c : reflect (matched_crown G (vset c) (span G (vset c))) (matched_crown_l c).
Proof.
set C := vset c; set H := span G C.
apply: (@equivP [/\ C != set0 /\ C \subset V G, independent G C,
    forall v, v \in C -> neighbors G v \subset cover H &
    exists W, witness G C H W /\ {in W &, injective (fun t : {set T} => t :&: C)}]); last first.
  by split=> [[? ? ? [W [? ?]]]|[W [? ? _ ? ?] ?]]; [exists W | split=> //; exists W].
rewrite /H /C spanE independentE vset0 /= !setsE; apply: (and4PP andP idP).
  by apply: check_members => v; rewrite neighborsE // !setsE; apply: idP.
apply: (search_choices (@same_setE T)) => [W [[pW size one] _]|w]; last first.
  exact: andPP (witnessP _ _ _) (matchedP _ _).
split; last by rewrite size fam_card.
rewrite -(@set_filter _ _ _ (fun t : {set T} => ~~ [disjoint t & vset c])) => [|t]; last first.
  by rewrite vset_apart.
apply/subsetP => t tW; rewrite in_set -trianglesE // (packing_triangle pW tW).
by rewrite -setI_eq0 -cards_eq0 (one t tW).1.
Qed.

Definition some_crown (test : pred (seq T)) :=
  any (fun c => independent_l es c &> test c &> matched_crown_l c) (all_choices same_vertex vs).

Lemma some_crownP (Q : {set T} -> {set {set T}} -> Prop) test :
  (forall c, reflect (Q (vset c) (span G (vset c))) (test c)) ->
  reflect (exists C H, matched_crown G C H /\ Q C H) (some_crown test).
Proof.
move=> testP; apply: (search_subsets (@same_vertexE T)) => [C [H [[W [[]]]]] //|c].
apply: (iffP (and3PP idP (testP c) (matched_crownP c))) => [[]|[H [crownC QC]]].
  by exists (span G (vset c)).
by rewrite -(independentE vs); have [W [_ ? <- _ _] _] := crownC.
Qed.

Definition cap_l t x := triangle_l es t &> (x \notin t) &>
  every (fun e => every (fun v => (v \notin t) ==> (spans_l es v e == (v == x))) (x :: vs))
    (sides_l t).

Lemma capP t x : reflect (cap G (vset t) x) (cap_l t x).
Proof.
rewrite /cap triangleE in_vset sidesE; apply: (and3PP idP idP).
apply: (@equivP (forall e : {set T}, e \in fam (sides_l t) ->
  forall v, v \notin vset t -> spans G v e = (v == x))); last by split=> only ? ? ? ?; apply: only.
apply: check_members => e; rewrite everyE; apply: (iffP allP) => [only v|only v _]; last first.
  by apply/implyP; rewrite -in_vset -(spansE vs) => /only->.
rewrite in_vset => vt; have [/only|] := boolP (v \in x :: vs); first by rewrite vt spansE => /eqP.
by rewrite inE -(in_vset v vs) => /norP[/negbTE->]; apply/contraNF/(spans_vertex simpleG).
Qed.

Definition some_cap := any (fun t => any (cap_l t) vs) (triangles vs es).

Lemma some_capP : reflect (exists (t : {set T}) x, cap G t x) some_cap.
Proof.
apply: (@search_members _ _ (@vset T)) => [t [x [+ _ _]]|t]; first by rewrite trianglesE.
apply: (@search_members _ _ id) => [x [tG xt only]|x]; last exact: capP.
have [e et] := triangle_has_side tG.
by apply: (@spans_vertex _ _ simpleG x e); rewrite only.
Qed.

Definition applies_l ss rule := match rule with
  | 2 => any idle_vertex_l vs || any idle_edge_l es
  | 3 => any lone_k4_l (choices same_vertex 4 vs)
  | 4 => any (fun v => any (splits_l v) (all_choices same_vertex (neighbors_l vs es v))) vs
  | 6 => some_swap ss 1 2 (fun _ _ => true)
  | 7 => some_swap ss 2 3 (fun _ _ => true)
  | 8 => some_swap ss 2 2 (wider_l ss)
  | 9 => let L := labeled_l vs es ss in
         some_crown (fun c => apart same_vertex c (flatten L) &> included same_set (span_l es c) L)
  | _ => false end.

Theorem appliesP ss rule : reflect (applies G (fam ss) rule) (applies_l ss rule).
Proof.
have growth i j : reflect (exists Old New, [/\ swap G (fam ss) Old New, #|Old| = i & #|New| = j])
    (some_swap ss i j (fun _ _ => true)).
  apply: (iffP (@some_swapP ss i j (fun _ _ => True) _ (fun _ _ => ReflectT _ I)));
  by case=> Old [New []]; exists Old, New.
case: rule => [|[|[|[|[|[|[|[|[|[|rule]]]]]]]]]]; try by right.
- apply: orPP; first by apply: (@search_members _ _ id) idle_vertexP => v [].
  by apply: (@search_members _ _ (@vset T)) idle_edgeP => e [].
- exact: (search_choices (@same_vertexE T) lone_k4_within lone_k4P).
- apply: (@search_members _ _ id) => [v [P [/set0Pn[u uP] /proper_sub/subsetP/(_ u uP)]]|v].
    by rewrite in_neighbors => /(adjacent_vertex simpleG).
  apply: (search_subsets (@same_vertexE T)) (splitsP v) => P [_ /proper_sub].
  by rewrite neighborsE.
- exact: growth.
- exact: growth.
- pose wider Old New :=
  #|cover Old| < #|cover New| /\ cover New \subset free G (fam ss) :|: cover Old.
  apply: (iffP (@some_swapP ss 2 2 wider _ _)).
  + by move=> old new; rewrite /wider freeE !setsE; apply: andP.
  + by case=> Old [New [[]]]; exists Old, New.
  + by case=> Old [New []]; exists Old, New.
pose L := labeled G (fam ss).
apply: (iffP (@some_crownP (fun C H => [disjoint C & cover L] /\ H \subset L) _ _)).
- by move=> c; rewrite /L labeledE spanE !setsE; apply: andP.
- by case=> C [H [? []]]; exists C, H.
- by case=> C [H []]; exists C, H.
Qed.

Definition exhausted_l ss rules := every (fun rule => ~~ applies_l ss rule) rules.
Definition reduced_l ss := maximal_l vs es ss &> exhausted_l ss [:: 2; 3; 4; 6; 7; 8; 9].
Definition irreducible_l p := exhausted_l [::] [:: 2; 4] &> ~~ some_crown xpredT &>
  (if p is Packing then ~~ some_cap else true).

Theorem exhaustedP ss rules : reflect (exhausted G (fam ss) rules) (exhausted_l ss rules).
Proof. by rewrite /exhausted_l everyE; apply: (iffP allP) => none rule /none/appliesP. Qed.

Theorem reducedP ss : reflect (reduced G (fam ss)) (reduced_l ss).
Proof. exact: andPP (maximalP simpleG ss) (exhaustedP _ _). Qed.

Lemma any_crownP : reflect (exists C H, matched_crown G C H) (some_crown xpredT).
Proof.
apply: (iffP (@some_crownP (fun _ _ => True) _ (fun _ => ReflectT _ I))) => [[C [H []]]|[C [H]]];
by exists C, H.
Qed.

Theorem irreducibleP p : reflect (irreducible p G) (irreducible_l p).
Proof.
rewrite /irreducible fam0; apply: (and3PP (exhaustedP _ _) (negPP any_crownP)).
by case: p; [apply: (iffP (negPP some_capP)) => [|/(_ erefl)] | left].
Qed.
End Rules.

(** Every finite simple graph, with any S, is given by some lists. *)
Theorem lists_suffice (T : finType) (G : graph T) (S : {set {set T}}) :
  exists vs es ss, G = graph_of vs es /\ S = fam ss.
Proof.
have vsetK (A : {set T}) : vset (enum A) = A by apply/setP => v; rewrite in_vset mem_enum.
have famK (F : {set {set T}}) : fam [seq enum A | A : {set T} <- enum F] = F.
  by apply/setP => A; rewrite inE -map_comp (eq_map vsetK) map_id mem_enum.
case: G => V E; exists (enum V), [seq enum A | A : {set T} <- enum E].
by exists [seq enum A | A : {set T} <- enum S]; rewrite /graph_of vsetK !famK.
Qed.
