(** The checker's evidence that a graph is irreducible, and its count of components, are right. *)
From Coq Require Import BinPos BinNat.
From mathcomp Require Import all_ssreflect.
From Trikernel Require Import Statements Basics.
From Trikernel Require Import Certificate PositiveSets Adjacency Inspect Models RulesApply.
Set Implicit Arguments.
Unset Strict Implicit.

Lemma mem_catrev (X : eqType) (x : X) r s : (x \in catrev r s) = (x \in r) || (x \in s).
Proof. by rewrite catrevE mem_cat mem_rev. Qed.

Lemma foldl_keeps A (X : eqType) (P : A -> Prop) f (s : seq X) a :
  P a -> (forall a x, x \in s -> P a -> P (f a x)) -> P (foldl f a s).
Proof.
elim: s a => //= x s IH a Pa step; apply: IH => [|b y ys]; apply: step => //.
  exact: mem_head.
exact: mem_behead.
Qed.

(** What holds at the start, and passes along edges, holds of all that a search finds. *)
Lemma search_finds g (P : positive -> Prop) fuel todo rest found :
  (forall p q, P p -> joined g p q -> member q rest -> P q) -> {in todo, forall p, P p} ->
  forall q, member q rest -> member q (search g fuel todo rest found).1 \/ P q.
Proof.
elim: fuel todo rest found => [|_ fuel IH] [|p todo] rest found passes start q /=; auto.
set new := listed _ => q_rest; have fresh x : x \in new -> P x.
  by rewrite in_listed member_meet => /andP[? ?]; apply: (passes p) => //; apply/start/mem_head.
have [/fresh|old] := boolP (q \in new); first by right.
apply: IH; last by rewrite member_minus old.
  by move=> a b Pa ab; rewrite member_minus => /andP[_]; apply: passes ab.
by move=> x; rewrite mem_catrev => /orP[/fresh //|?]; apply/start/mem_behead.
Qed.

Lemma matched_crown_small (T : finType) (G : graph T) C H : matched_crown G C H -> #|H| <= #|C|.
Proof.
case=> W [_ _ _ _ [_ <- one]] /card_in_imset<-; apply: leq_trans (leq_imset_card set1 C).
apply/subset_leq_card/subsetP => _ /imsetP[t /one[/eqP/cards1P[v def_v] _] ->].
by rewrite def_v imset_f //; have /setIP[] : v \in t :&: C by rewrite def_v set11.
Qed.

Section Evidence.
Variables (T : finType) (name : T -> positive) (g : adjacency) (G : graph T).
Hypothesis M : models name g G.
Let inj := name_injective M.
Let simpleG := model_simple M.
Implicit Types (a b c u v x : T) (s : seq positive).

Lemma nothing_idle : all (fun p => ~~ is_empty (row g p)) (vertices g) ->
  all_edges g (fun p q => ~~ unspanned g p q) -> ~ applies G set0 2.
Proof.
move=> /allP busy spanned.
have edge u v : adjacent G u v -> ~ (forall x, ~~ triangle G [set u; v; x]).
  move=> uv none; case/orP: (all_edgesP M spanned uv) => /(unspannedP M); apply=> x ? ?;
  by case/negP: (none x); rewrite triangle3 //; apply/and3P.
case=> [[v []]|[e [/(edgeP simpleG)[u [v [uv ->]]]] idle]].
  rewrite -(name_in_vertices M) => /busy/nonemptyP[q /(neighborP M)[u _ /edge + idle]].
  by apply=> x; apply/negP => /idle; rewrite !inE eqxx.
apply: edge (uv) _ => x; apply/negP => /idle.
by rewrite pair_in_sides (adjacent_neq simpleG uv) !inE !eqxx orbT.
Qed.

Lemma nothing_splits : all (cannot_split g) (vertices g) -> ~ applies G set0 4.
Proof.
move=> /allP whole [v [P [/set0Pn[a aP] /properP[/subsetP near [b + bP]] closed]]].
rewrite inE => vb; have := near a aP; rewrite inE => va.
have /whole : name v \in vertices g by rewrite (name_in_vertices M) (adjacent_vertex simpleG va).
rewrite /cannot_split; have := name_around M v; have := in_around g (name v).
case: (around _ _) => [_ /(_ a)|p s /(_ p)]; rewrite ?va // mem_head.
move=> /esym/(neighborP M)[u -> vu] _ /emptyP done.
pose Q q := exists x, [/\ q = name x, adjacent G v x & (x \in P) = (u \in P)].
suff same x : adjacent G v x -> (x \in P) = (u \in P) by rewrite same // -(same a) // aP in bP.
have [-> //|xu vx] := eqVneq x u.
have [||||[y [/inj-> _ //]]] := @search_finds g Q (name u :: s) [:: name u]
  (without (name u) (row g (name v))) [::] _ _ (name x); rewrite ?done //.
- move=> _ q [y [-> vy same]] /(neighborP M)[z -> yz].
  rewrite member_without -/(joined g _ _) (model_joined M) => /andP[_ vz]; exists z; split=> //.
  by rewrite -same; apply/idP/idP => /closed; apply; rewrite triangle3 // vy vz // adjacentC.
- by move=> q /[!inE]/eqP->; exists u.
by rewrite member_without inj_eq // xu -/(joined g _ _) (model_joined M).
Qed.

Lemma nothing_capped : no_cap g -> ~ (exists t x, cap G t x).
Proof.
move=> none [t [x capped]]; have [tG _ _] := capped.
have [a [b [c def_t]]] := triangle_corners tG.
have ab : adjacent G a b by move: tG; rewrite def_t triangle3 // => /andP[].
move: (all_edgesP M none ab) => {none ab} /orP none.
wlog {none} : a b def_t / is_true (if listed (spanners g (name a) (name b)) is [:: p; q]
    then ~~ (is_cap g (name a, name b, p) q || is_cap g (name a, name b, q) p) else true).
  by move=> sym; case: none; [apply: (sym a b) | apply: (sym b a); rewrite set3C12].
rewrite {t}def_t in tG capped; have found := introT (capP M x tG) capped.
have := found; rewrite /is_cap /= !(model_joined M).
case/andP => /and4P[ax bx cx _] /andP[/(spanned_withinP M) only _].
move: tG; rewrite triangle3 // => /and3P[_ ac bc].
have : perm_eq (listed (spanners g (name a) (name b))) [:: name c; name x].
  apply: uniq_perm (listed_uniq _) _ _ => [|q].
    by rewrite /= inE inj_eq // (adjacent_neq simpleG cx).
  rewrite in_listed !inE; apply/idP/idP; last by case/orP => /eqP->; rewrite (name_spans M) ?ac ?ax.
  rewrite member_spanners => /andP[/(neighborP M)[w -> aw]]; rewrite (model_joined M) => bw.
  have := only w aw bw; rewrite member_collect !inE !(inj_eq inj) ![w == _]eq_sym.
  by rewrite (negbTE (adjacent_neq simpleG aw)) (negbTE (adjacent_neq simpleG bw)) orbC.
case: (listed _) => [|p [|q [|? ?]]] /[dup]/perm_size // _ /perm_mem same.
move: (same (name c)) (same (name x)) (adjacent_neq simpleG cx).
rewrite -(inj_eq inj) !inE !eqxx orbT; rewrite /is_cap /= in found.
by do 2!case/orP => /eqP<-; rewrite ?eqxx // found ?orbT.
Qed.

(** * No crown. A crown would own every edge that it spans, so its earliest vertex would fail. *)
Section Matching.
Variables (matching : seq triple) (owners : table (table positive)).
Let order := map (fun t : triple => t.1.1) matching.
Hypotheses (everyone : all (member^~ (collect order)) (vertices g)).
Hypotheses (spanning : all (is_triangle g) matching) (owned : all (owns owners) matching).

Lemma ownerC p q : owner owners p q = owner owners q p.
Proof. by rewrite /owner Pos.min_comm Pos.max_comm. Qed.

Lemma crown_owns C H v a b : matched_crown G C H -> v \in C -> spans G v [set a; b] ->
  exists2 u, u \in C & owner owners (name a) (name b) = Some (name u).
Proof.
move=> /[dup]/matched_crown_small few [W [[_ /subsetP CG] _ def_H _ _] _] vC vab.
pose mine u e := forall a b, e = [set a; b] -> owner owners (name a) (name b) = Some (name u).
have /fin_all_exists[f fP] u : exists e, u \in C -> spans G u e /\ mine u e.
  case: (boolP (u \in C)) => [/CG|]; last by exists set0.
  rewrite -(name_in_vertices M) => /(allP everyone); rewrite member_collect => /mapP[t listed].
  have /(is_triangleP M)[w [x [y [def_t tG]]]] := allP spanning t listed.
  move: (allP owned t listed); rewrite def_t /= => + /inj uw; rewrite -{}uw in tG *.
  case E: (owner _ _ _) => [q|] // /Pos.eqb_eq qu; exists [set x; y] => _; rewrite spans2 // -triangle3 //.
  by split=> // c d /eqP; rewrite eq_set2 -qu => /orP[]/andP[/eqP<- /eqP<-]; rewrite // ownerC.
have f_inj : {in C &, injective f}.
  move=> u w /fP[/spans_edge/(edgeP simpleG)[c [d [_ fu]]] /(_ c d fu) + ] /fP[_ /(_ c d)].
  by move=> -> /[swap]<- /(_ fu)[/inj].
have /eqP onto : f @: C == H.
  rewrite eqEcard card_in_imset // few andbT def_H; apply/subsetP => _ /imsetP[u uC ->].
  by apply/spanP; exists u => //; case: (fP u).
have /imsetP[u uC /esym fu] : [set a; b] \in f @: C by rewrite onto def_H; apply/spanP; exists v.
by exists u => //; apply: (fP u uC).2.
Qed.

Section InCrown.
Variables (C : {set T}) (H : {set {set T}}).
Hypothesis crownC : matched_crown G C H.
Let inside p := exists2 u, u \in C & p = name u.

Lemma owner_inside (v : positive) p q : inside v -> p \in around g v -> q \in listed (spanners g v p) ->
  exists2 r, inside r & owner owners p q = Some r.
Proof.
case=> u uC ->; rewrite in_around in_listed member_spanners.
case/(neighborP M) => a -> ua /andP[/(neighborP M)[b -> ub]]; rewrite (model_joined M) => ab.
have [|w wC ->] := @crown_owns C H u a b crownC uC; first by rewrite spans2 // ua ub.
by exists (name w) => //; exists w.
Qed.

Lemma successors_inside (v : positive) : inside v -> {in successors g owners v, forall r, inside r}.
Proof.
move=> vC; pose P s := {in s, forall r, inside r}; apply: (foldl_keeps (P := P)) => // s p vp Ps.
apply: (foldl_keeps (P := P)) => // {Ps}s q vq Ps; case: ifP => // _.
by have [r rC ->] := owner_inside vC vp vq => x /predU1P[->|/Ps].
Qed.

Lemma reaches_no_edge fuel todo seen : {in todo, forall p, inside p} ->
  (forall p, member p seen -> inside p) -> reaches_an_edge g owners fuel todo seen = false.
Proof.
elim: fuel todo seen => // _ fuel IH [|p todo] //= seen start old.
set new := kept _ _; set seen' := foldl _ _ _.
have fresh q : q \in new -> inside q.
  by rewrite /new keptE mem_filter => /andP[_]; apply/successors_inside/start/mem_head.
have now : forall q, member q seen' -> inside q.
  apply: (foldl_keeps (P := fun A => forall q, member q A -> inside q)) => // A q /fresh qC AC x.
  by rewrite member_put => /predU1P[->|/AC].
rewrite IH // ?orbF => [|q]; last first.
  by rewrite mem_catrev => /orP[/fresh //|?]; apply/start/mem_behead.
apply/hasP => -[q /fresh[u uC ->] /nonemptyP[r]]; rewrite member_meet => /andP[/now[w wC ->]].
have [W [_ /independentP ind _ _ _] _] := crownC.
by rewrite -/(joined g _ _) (model_joined M); apply/negP/ind.
Qed.

Lemma none_inside fuel earlier s : in_no_crown g owners fuel earlier s ->
  (forall p, member p earlier -> ~ inside p) -> {in s, forall p, ~ inside p}.
Proof.
elim: s earlier => //= v s IH earlier /andP[passes /IH later] outside.
have out : ~ inside v.
  move=> vC; rewrite reaches_no_edge ?orbF in passes; first last.
  - by move=> p; rewrite member_put member_nothing orbF => /eqP->.
  - by move=> p /[!inE]/eqP->.
  by case/hasP: passes => p vp /hasP[q /(owner_inside vC vp)[r rC ->] /outside].
move=> p /predU1P[-> //|]; apply: later => q.
by rewrite member_put => /predU1P[->|/outside].
Qed.
End InCrown.

Lemma no_crown fuel : in_no_crown g owners fuel nothing order -> ~ (exists C H, matched_crown G C H).
Proof.
move=> passes [C [H crownC]]; have [W [[/set0Pn[v vC] /subsetP CG] _ _ _ _] _] := crownC.
apply: (@none_inside C H crownC _ _ _ passes _ (name v)); last by exists v.
  by move=> p; rewrite member_nothing.
by rewrite -member_collect (allP everyone) // (name_in_vertices M) CG.
Qed.
End Matching.

(** * Components *)
Lemma roots_reach v : v \in V G -> exists2 r, name r \in roots g & connect (adjacent G) r v.
Proof.
move=> vG; pose P (state : pset * seq (positive * seq positive)) :=
  member (name v) state.1 \/ exists2 r, name r \in map fst state.2 & connect (adjacent G) r v.
rewrite /roots; have : P (explore g (vertices g)); last first.
  case: (explore _ _) => rest parts [left|[r ? ?]]; [exists v | exists r];
  by rewrite // mem_catrev mappedE in_listed; apply/orP; auto.
apply: (foldl_keeps (P := P)) => [|[rest parts] p]; first by left; rewrite -(model_vertex M) in vG.
rewrite in_listed => /(vertex_named M)[r ->]; case: ifP => //= _.
have := @search_finds g (fun q => exists2 u, q = name u & connect (adjacent G) r u)
  (vertices g) [:: name r] (without (name r) rest) [::] _ _ (name v).
case: (search _ _ _ _ _) => rest' found finds [/= left|[u ? ?]]; last first.
  by right; exists u => //; apply: mem_behead.
suff [|rv] : member (name v) rest' \/ connect (adjacent G) r v; first by left.
  by right; exists r; rewrite ?mem_head.
have [->|vr] := eqVneq v r; first by right.
case: finds => [_ q [u -> ru] /(neighborP M)[w -> uw] _|q /[!inE]/eqP->|||[u /inj->]]; auto.
- by exists w => //; apply: connect_trans ru (connect1 uw).
- by exists r.
by rewrite member_without inj_eq // vr.
Qed.

Lemma few_components : #|components G| <= size (roots g).
Proof.
have sym := sym_connect_sym (@adjacentC _ G).
have : #|set_of name (roots g)| <= size (roots g).
  rewrite cardE -(size_map name) uniq_leq_size ?map_inj_uniq ?enum_uniq // => _ /mapP[v + ->].
  by rewrite mem_enum inE.
apply/leq_trans/(leq_trans _ (leq_imset_card (fun v => [set u | connect (adjacent G) v u]) _)).
apply/subset_leq_card/subsetP => _ /imsetP[v /roots_reach[r root rv] ->].
by apply/imsetP; exists r; rewrite ?inE //; apply/setP => u; rewrite !inE (same_connect sym rv).
Qed.

Lemma apart_scattered s :
  apart g s -> {in set_of name s &, forall u v, connect (adjacent G) u v -> u = v}.
Proof.
rewrite /apart; set labels := foldl _ _ _.
pose label v := if look labels (name v) is Some q then Npos q else N0.
case/andP => /allP own constant u v /[!inE] /own/N.eqb_eq at_u /own/N.eqb_eq at_v uv.
suff : label u = label v by rewrite /label at_u at_v => -[/inj].
case/connectP: uv {at_u at_v} => walk + ->; elim: walk u => //= w walk IH u /andP[uw /IH<-].
by case/orP: (all_edgesP M constant uw) => /N.eqb_eq.
Qed.
End Evidence.
