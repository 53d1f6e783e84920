(** Each step that the checker takes keeps the optimum plus the offset, and each answer is true. *)
From Coq Require Import BinPos BinNat BinInt.
From mathcomp Require Import all_ssreflect zify.
From Trikernel Require Import Statements Basics Optima Deletion rules.Split.
From Trikernel Require Import CoveringBound TheoremB Gluing.
From Trikernel Require Import Certificate PositiveSets Adjacency Inspect Steps.
From Trikernel Require Import Models RulesApply NoRuleApplies OddCrownFound.
From Trikernel Require odd.Safety.
Set Implicit Arguments.
Unset Strict Implicit.

Section Edits.
Variables (T : finType) (name : T -> positive) (g : adjacency) (G : graph T).
Hypothesis M : models name g G.
Let inj := name_injective M.
Let simpleG := model_simple M.

Lemma models_split v s v' : splits G v (set_of name s) -> v' \notin V G ->
  all (joined g (name v)) s ->
  models name (link (insert (cut g (star (name v) s)) (name v')) (star (name v') s))
    (split_off G v (set_of name s) v').
Proof.
move=> splitsP new /allP near; set g1 := insert _ _.
have in_g1 p : exists_in g1 p = (p == name v') || exists_in g p.
  by rewrite -(exists_cut g (star (name v) s)); apply: member_put.
have joined_g1 p q : joined g1 p q = joined (cut g (star (name v) s)) p q by [].
split=> // [|u|a b|p|p q]; rewrite ?exists_link ?in_g1 ?joined_link ?joined_g1 ?joined_cut ?among_star.
- exact: simple_split.
- by rewrite !inE (model_vertex M) inj_eq.
- by rewrite split_adjacent !inE !(inj_eq inj) (model_joined M) orbC.
- by case/predU1P => [->|/(vertex_named M) //]; exists v'.
case/orP => [|/andP[_ /(ends_named M) //]].
by case/orP => /andP[/eqP-> /near/(neighborP M)[u -> _]]; do 2!eexists.
Qed.

Lemma models_glue v s (P := set_of name s) : v \notin P -> scattered G (v |: P) ->
  let moved := foldl (fun r q => catrev (around g q) r) [::] s in
  models name (link (erase g s) (star (name v) moved)) (glue G v P).
Proof.
move=> vP scatter moved; have [/subsetP inG alone] := scatter.
have in_moved p : (p \in moved) = has (joined g ^~ p) s.
  rewrite {}/moved; elim/last_ind: (s) => // r q IH.
  by rewrite foldl_rcons has_rcons mem_catrev in_around IH.
have movedP b : reflect (exists2 a, a \in P & adjacent G a b) (name b \in moved).
  rewrite in_moved; apply: (iffP hasP) => [[p + /(joinedP M)[a [_ [pa /inj<- ab]]]]|[a]].
    by exists a; rewrite // inE -pa.
  by rewrite inE -(model_joined M); exists (name a).
have outside a b : a \in P -> adjacent G a b -> (b \in P) = false.
  move=> aP ab; apply: contraNF (adjacent_neq simpleG ab) => bP.
  by apply/eqP/alone/connect1; rewrite // setU1r.
have inP u : (name u \in s) = (u \in P) by rewrite inE.
split=> // [|u|x y|p|p q]; rewrite ?exists_link ?exists_erase ?joined_link ?among_star
  ?(joined_erase _ _ _ (joinedC M)) ?inP ?(inj_eq inj) ?(model_joined M).
- exact: simple_glue.
- rewrite glued_vertices ?inG ?setU11 // (model_vertex M) in_setD in_setD1.
  by case: eqP => // ->; rewrite vP.
- apply/idP/idP => [|/(glued_adjacent simpleG)[a [b [ab -> ->]]]].
    have near b : name b \in moved -> adjacent (glue G v P) v b.
      by case/movedP => a aP ab; have := glued_edge v P ab; rewrite /glued aP (outside a b).
    case/orP => [/orP[]/andP[/eqP-> /near] //|/and3P[xP yP /(glued_edge v P)]].
      by rewrite adjacentC.
    by rewrite /glued (negbTE xP) (negbTE yP).
  rewrite /glued; case aP: (a \in P).
    by rewrite (outside a b) // eqxx (introT (movedP b)) //; exists a.
  case bP: (b \in P); last by rewrite aP bP ab orbT.
  by rewrite eqxx (introT (movedP a)) ?orbT //; exists b; rewrite // adjacentC.
- by case/andP => _ /(vertex_named M).
case/orP => [|/and3P[_ _ /(ends_named M) //]].
by case/orP => /andP[/eqP->]; rewrite in_moved => /hasP[r _ /(ends_named M)[_ [u [_ ->]]]]; do 2!eexists.
Qed.
End Edits.

Definition problem_of asked := if for_packing asked then Packing else Covering.

(** Said of every model, so that it holds of the kernel however that is numbered. *)
Definition shown_irreducible p g :=
  forall (T : finType) (name : T -> positive) G, models name g G -> irreducible p G.

Definition shown_bounded (size : N) g := forall (T : finType) (name : T -> positive) G,
  models name g G -> size <= nu G /\ #|V G| <= 2 * nu G + #|components G|.

(** Unlike [case], these do not try to evaluate the state. *)
Lemma Ok_inj {A} {x y : A} : Ok x = Ok y -> x = y.
Proof. by case. Qed.

Lemma required {A} {b : bool} {rest : checked A} {why x} :
  (require b else why; rest) = Ok x -> b /\ rest = Ok x.
Proof. by case: b. Qed.

Ltac past_checks := repeat lazymatch goal with
  | |- Wrong _ = _ -> _ => by []
  | |- match ?x with _ => _ end = _ -> _ => destruct x
  end.

Lemma take_step_grows asked st s st' :
  take_step asked st s = Ok st' -> N.le (last_vertex st) (last_vertex st').
Proof.
rewrite /take_step; do 2!case: ifP => // _.
case: s => [? ?|[? ?]|?|? ? ? ?|v s v'|? ?|? ? ?|? ? ?|? ?|?|? ? ?|?|?]; last 9 first.
  by rewrite /split_vertex; do 3!case: ifP => // _; case: ifP => // /andP[/N.eqb_eq next _] [<-] /=; lia.
all: cbv delta [decide Steps.delete_edge delete_vertex delete_k4 swap_triangles repack remove_crown
  remove_cap show_irreducible remove_odd_crown show_bound glue_components edited entering] beta zeta.
all: by past_checks; move/Ok_inj<-; apply: N.le_refl.
Qed.

Section Steps.
Variables (T : finType) (name : T -> positive) (asked : question).
(** The optimum of the input. *)
Variable value : nat.
Local Notation p := (problem_of asked).

Definition true_answer yes := exists2 k, budget asked = Some k &
  yes = (if for_packing asked then k <=? Z.of_nat value else Z.of_nat value <=? k)%Z.
Definition invariant st :=
  (exists2 G, models name (current st) G & value = optimum p G + offset st) /\
  match stage st with
  | ShownIrreducible => shown_irreducible p (current st)
  | Bounded size => shown_bounded size (current st)
  | Answered yes => true_answer yes
  | _ => True
  end.

Section OneStep.
Variables (st st' : state) (G : graph T).
Local Notation g := (current st).
Hypotheses (M : models name g G) (total : value = optimum p G + offset st).
Let inj := name_injective M.
Let simpleG := model_simple M.

Lemma edited_sound g' G' S (gain : N) : models name g' G' -> optimum p G = optimum p G' + gain ->
  edited st g' S gain = Ok st' -> invariant st'.
Proof. by move=> M' falls [<-]; split=> //; exists G' => //=; lia. Qed.

(** What the earlier steps must have shown, for an answer by this rule. *)
Definition grounds rule := match rule, stage st with
  | (TheoremA | TheoremB), _ => irreducible p G
  | TheoremD, Bounded size => size <= nu G
  | _, _ => True end.

Lemma is_large_sound rule k large : grounds rule ->
  is_large asked st rule k = Some large ->
  large = (if for_packing asked then k <=? Z.of_nat (optimum p G) else k <? Z.of_nat (optimum p G))%Z.
Proof.
rewrite /grounds /is_large /z_count !count_ofE (count_vertices M); case: rule.
- case: ifP => [small _ [<-]|]; first by case: (for_packing _) small; lia.
  case: emptyP => // none positive _ [<-]; suff -> : optimum p G = 0.
    by case: (for_packing _) positive; lia.
  have no_triangle t : ~~ triangle G t.
    apply/negP => /[dup]/triangle_corners[a [b [c ->]]]; rewrite triangle3 // => /andP[].
    by move/(adjacent_vertex simpleG); rewrite -(model_vertex M) /exists_in none.
  have : tau G <= #|set0 : {set {set T}}| by apply: tau_le_hitting => t; rewrite (negbTE (no_triangle t)).
  by have [S /packing_le_tau] := nu_attained G; rewrite cards0; case: (p) => /=; lia.
- case E: (peel _ _); rewrite ?andbF //; case: ifP => // many _ [<-].
  have [/(packing_le_optimum p) + size_S _] := peel_packs M E.
  by rewrite size_S; case: (for_packing _); lia.
- rewrite /problem_of; case: (for_packing _) => // /(covering_bound simpleG) bound.
  by case: ifP => // many [<-]; rewrite [optimum _ _]/=; lia.
- rewrite /problem_of; case: (for_packing _) => // /(theorem_B_holds simpleG) bound.
  by case: ifP => // many [<-]; have := few_components M; rewrite [optimum _ _]/=; lia.
rewrite /problem_of; case: (for_packing _) => //; case: (stage st) => // size bound.
by case: ifP => // many [<-]; rewrite [optimum _ _]/=; lia.
Qed.

Lemma decide_sound rule yes : grounds rule -> decide asked st rule yes = Ok st' -> invariant st'.
Proof.
move=> /is_large_sound sound; rewrite /decide /remaining; case E: (budget _) => [k|] //=.
case L: (is_large _ _ _ _) => [large|] //; case: ifP => // /Bool.eqb_prop-> [<-].
split; first by exists G.
exists k; rewrite // (sound _ _ L) total; move: (optimum _ _) => x.
by case: (for_packing _); lia.
Qed.

Lemma delete_edge_sound a b : Steps.delete_edge st a b = Ok st' -> invariant st'.
Proof.
rewrite /Steps.delete_edge; case/required => /(joinedP M)[u [v [-> -> uv]]].
case/required => /(idle_edge_found M uv)/(idle_edge_safe p) safe.
apply: (@edited_sound _ (delete G set0 [set [set u; v]])); last by rewrite addn0.
apply: models_cut => // x y _.
by rewrite /among !inE eq_set2 !xpair_eqE !(inj_eq inj) [(y == u) && _]andbC.
Qed.

Lemma delete_vertex_sound q : delete_vertex st q = Ok st' -> invariant st'.
Proof.
rewrite /delete_vertex; case/required => /[dup]/(vertex_named M)[v ->]; rewrite (model_vertex M) => vG.
case/required => /(idle_vertex_found M vG)/(idle_vertex_safe p) safe.
apply: (@edited_sound _ (delete G [set v] set0)); last by rewrite addn0.
by rewrite -(set_of1 inj); apply: (models_remove M (es := [::])) => x y _; rewrite inE.
Qed.

Lemma delete_k4_sound a b c d : delete_k4 asked st a b c d = Ok st' -> invariant st'.
Proof.
rewrite /delete_k4; case/required => /[dup]/and4P[/(ends_named M)[a' [d' [da dd]]]].
move=> /(ends_named M)[b' [_ [db _]]] /(ends_named M)[c' [_ [dc _]]] _.
simpl in da, db, dc, dd; subst a b c d => edges.
case/required => /(lone_k4_found M edges)/(lone_k4_safe p) safe.
apply: edited_sound (models_cut M (among_six_sides M a' b' c' d')) _.
by rewrite safe /problem_of; case: (for_packing _).
Qed.

Lemma split_sound q s q' : has_names name (last_vertex st') ->
  split_vertex st q s q' = Ok st' -> invariant st'.
Proof.
rewrite /split_vertex => names; case/required => _; case/required => /and3P[some near].
case/nonemptyP => r0; rewrite member_minus => /andP[outside joined_r0].
have more : has (fun r => ~~ member r (collect s)) (around g q).
  by apply/hasP; exists r0; rewrite ?in_around ?member_collect.
have [v def_q] : exists v, q = name v.
  by case/hasP: more => r; rewrite in_around => /(ends_named M)[v [_ [-> _]]]; exists v.
subst q; case/required => /(splits_found M some near more) splitsP.
case/required => /andP[_ new] /Ok_inj def_st'; rewrite -def_st' in names *.
have [v' def_q'] := names q' (N.le_refl _); rewrite def_q' (model_vertex M) in new *.
split=> //; exists (split_off G v (set_of name s) v'); first exact: models_split.
by rewrite -split_safe.
Qed.

Lemma repack_sound removed added : repack st removed added = Ok st' -> invariant st'.
Proof.
rewrite /repack; case: unpack_all => // S; case: pack_all => // S'.
by apply: edited_sound M _; rewrite addn0.
Qed.

Lemma swap_sound rule removed added : swap_triangles st rule removed added = Ok st' -> invariant st'.
Proof. by rewrite /swap_triangles; past_checks; apply: repack_sound. Qed.

Lemma crown_sound s head ws : remove_crown asked st s head ws = Ok st' -> invariant st'.
Proof.
rewrite /remove_crown; case/required => in_graph; case/required => _; case/required => edges.
case/required => apart; case/required => spanned; case/required => near.
case/required => /and3P[/N.eqb_eq many packs through]; case/required => _.
have [|||/(crown_safe p) safe size_H] := @crown_found _ _ _ _ M s head ws in_graph _ _ spanned near _
  packs through edges; try by case: (head) apart.
  by move: many; rewrite !count_ofE => /Nnat.Nat2N.inj.
by apply: edited_sound (models_remove M s (in_edge_set inj head)) _; rewrite count_ofE; lia.
Qed.

Lemma cap_sound t q : remove_cap asked st t q = Ok st' -> invariant st'.
Proof.
rewrite /remove_cap; case/required => packing; case/required => /(is_triangleP M)[a [b [c [-> tG]]]].
case/required => /[dup]/andP[/andP[/(neighborP M)[x -> _] _] _] /(capP M x tG)/cap_safe safe.
by apply: edited_sound (models_cut M (among_three_sides M a b c)) _; rewrite /problem_of packing.
Qed.

Lemma irreducible_sound matching : show_irreducible asked st matching = Ok st' -> invariant st'.
Proof.
rewrite /show_irreducible mappedE; case/required => /andP[busy spanned]; case/required => whole.
case/required => uncapped; case/required => /andP[_ everyone]; case/required => spanning.
case/required => owned; case/required => ordered [<-]; split; first by exists G.
move=> /= T' name' G' M'; split.
- move=> rule /[!inE]/orP[]/eqP->; first exact: nothing_idle M' busy spanned.
  exact: nothing_splits M' whole.
- exact: (no_crown M' everyone spanning owned ordered).
by move: uncapped; rewrite /problem_of; case: (for_packing _) => // /(nothing_capped M').
Qed.

Lemma odd_crown_sound ts heads rims : remove_odd_crown asked st ts heads rims = Ok st' -> invariant st'.
Proof.
rewrite /remove_odd_crown; case/required => packing; case/required => /andP[some packs].
case/required => _; case/required => few; case/required => counted.
have [/odd.Safety.odd_crown_safe safe size_P] := odd_crown_found M some packs few counted.
apply: edited_sound (models_cut M (among_all_sides M packs)) _.
by rewrite /problem_of packing count_ofE /= safe size_P; lia.
Qed.

Lemma bound_sound ts : show_bound st ts = Ok st' -> invariant st'.
Proof.
rewrite /show_bound; case/required; case E: (peel g ts) => [rest|] // _.
case/required => /andP[few alone] /Ok_inj<-; split; first by exists G.
move=> T' name' G' M'; have [/nu_max + size_S _] := peel_packs M' E.
move: few (many_components M' alone); rewrite /z_count !count_ofE (count_vertices M') size_S.
by move: (nu _) (size _) (size _) #|_| #|_|; clear; lia.
Qed.

Lemma glue_sound s : glue_components asked st s = Ok st' -> invariant st'.
Proof.
rewrite /glue_components; case/required => _; case/required => /allP in_graph; case/required => _.
case def_s: {1}s => [|q [|? ?]] //; case/required => /(apart_scattered M) alone.
have : foldl Pos.min q s \in s.
  apply: (foldl_keeps (P := fun r => r \in s)) => [|a b]; first by rewrite def_s mem_head.
  by rewrite /Pos.min; case: Pos.compare.
move: (foldl _ _ _) => r /[dup]/in_graph/(vertex_named M)[v ->] vs.
rewrite keptE; set others := filter _ _ => /Ok_inj<-; set P := set_of name others.
have scatter : scattered G (v |: P).
  have -> : v |: P = set_of name s.
    by apply/setP => u; rewrite !inE mem_filter eqbE inj_eq //; case: eqP => // ->.
  by split=> //; apply/subsetP => u; rewrite inE -(model_vertex M) => /in_graph.
split=> //; exists (glue G v P); last by rewrite (gluing_safe_holds p simpleG scatter).2.
by apply: models_glue; rewrite // inE mem_filter eqbE eqxx.
Qed.
End OneStep.

Theorem take_step_sound st s st' : has_names name (last_vertex st') ->
  invariant st -> take_step asked st s = Ok st' -> invariant st'.
Proof.
move=> names [[G M total] shown]; rewrite /take_step; case/required => _; case/required.
case: s => [rule yes turn|[a b] _|v _|a b c d _|v s v' _|? ? _|? ? ? _|? ? ? _|? ? _|? _|? ? ? _|? _|? _].
- apply: (decide_sound M total); move: turn shown; rewrite /in_turn /grounds.
  by case: rule => //; case: (stage st) => //; [move=> _ /(_ _ _ _ M) ..| move=> size _ /(_ _ _ _ M)[]].
- exact: (delete_edge_sound M total).
- exact: (delete_vertex_sound M total).
- exact: (delete_k4_sound M total).
- exact: (split_sound M total).
- exact: (repack_sound M total).
- exact: (swap_sound M total).
- exact: (crown_sound M total).
- exact: (cap_sound M total).
- exact: (irreducible_sound M total).
- exact: (odd_crown_sound M total).
- exact: (bound_sound M total).
- exact: (glue_sound M total).
Qed.
End Steps.
