(** The sets of Section 5 on lists. [structure_of] computes them, and [structure_ofP] proves that
    they are those of Lemmas.v, in every simple graph and for every S. *)
From mathcomp Require Import all_ssreflect.
From Trikernel Require Import Lemmas graphs.Basics.
From Trikernel Require Export compute.Graphs.
Set Implicit Arguments.
Unset Strict Implicit.

Section Components.
Variable T : finType.
Implicit Types (u v : T) (c t : seq T) (ss rest : seq (seq T)).

(** Add to c, at most n times, one of the remaining triangles that meets it. *)
Fixpoint absorb n c rest := if n is n'.+1 then
  if [seq t <- rest | has (mem c) t] is t :: _ then absorb n' (t ++ c) (rem t rest) else c else c.
Definition component_l ss v := undup (absorb (size ss) [:: v] ss).

Definition shut (A : pred T) ss := forall t u v, t \in ss -> u \in t -> v \in t -> A u -> A v.

Lemma absorb_least (A : pred T) n c rest : shut A rest -> all A c -> all A (absorb n c rest).
Proof.
elim: n c rest => //= n IH c rest shutA cA; case near: (filter _ _) => [//|t ?].
have : t \in [seq t <- rest | has (mem c) t] by rewrite near mem_head.
rewrite mem_filter => /andP[/hasP[u ut /(allP cA) uA] t_rest].
apply: IH => [t' a b /mem_rem|]; first exact: shutA.
by rewrite all_cat cA andbT; apply/allP => v vt; apply: shutA uA; [apply: t_rest | ..].
Qed.

Lemma absorb_grows n c rest : {subset c <= absorb n c rest}.
Proof.
elim: n c rest => [|n IH] c rest v vc //=; case: (filter _ _) => // t _.
by apply: IH; rewrite mem_cat vc orbT.
Qed.

Lemma absorb_shut n c rest : size rest <= n -> shut (mem (absorb n c rest)) rest.
Proof.
elim: n c rest => [c []//|n IH c rest short t u v t_rest ut vt /=].
case near: (filter _ _) => [|t' ?].
  move=> uc; suff : t \in [::] by [].
  by rewrite -near mem_filter t_rest andbT; apply/hasP; exists u.
have : t' \in [seq t <- rest | has (mem c) t] by rewrite near mem_head.
rewrite mem_filter => /andP[_ t'_rest].
move: t_rest; rewrite (perm_mem (perm_to_rem t'_rest)) inE => /predU1P[<- _|t_rest].
  by apply: absorb_grows; rewrite mem_cat vt.
by apply: IH t_rest ut vt; rewrite size_rem // -subn1 leq_subLR.
Qed.

Lemma packed_listP ss u v : reflect (exists2 t, t \in ss & [&& u != v, u \in t & v \in t])
  (adjacent (Graph (cover (fam ss)) (edges_of (fam ss))) u v).
Proof.
apply: (iffP (edges_ofP _ _)) => [[_ /set_byP[t ? ->]]|[t ? ?]].
  by rewrite pair_in_sides !in_vset; exists t.
by exists (vset t); [apply: set_by_f | rewrite pair_in_sides !in_vset].
Qed.

Lemma componentE ss v : component (fam ss) v = vset (component_l ss v).
Proof.
apply/setP => u; rewrite in_vset mem_undup inE; apply/idP/idP; last first.
  apply/allP: u; apply: absorb_least => [t a b ts a_t bt va|]; last by rewrite /= connect0.
  have [<- //|ab] := eqVneq a b; apply: connect_trans va (connect1 _).
  by apply/packed_listP; exists t; rewrite ?ab ?a_t.
case/connectP => walk + ->; have := absorb_grows (size ss) ss (mem_head v [::]).
elim: walk {1 3 4}v => //= b walk IH a reached /andP[/packed_listP[t ts /and3P[_ a_t bt]]].
by apply: IH; apply: absorb_shut ts a_t bt reached.
Qed.

Lemma component_packed ss u v : v \in component (fam ss) u -> u != v -> u \in flatten ss.
Proof.
rewrite inE => /connectP[[_ -> /eqP//|b walk /andP[/packed_listP[t ts /and3P[_ ut _]] _] _ _]].
by apply/flattenP; exists t.
Qed.
End Components.

Section Structure.
Variables (T : finType) (vs : seq T) (es ss : seq (seq T)).
Implicit Types (u v w x y : T) (t : seq T) (ls good : seq (seq T)).
Local Notation G := (graph_of vs es).
Local Notation S := (fam ss).

(** A pair of Step 3 is written (v, u, w, (x, y)). *)
Record structure := Structure {
  F_of : seq T; L_of : seq (seq T); S1_of : seq (seq T); S2_of : seq (seq T); S3_of : seq (seq T);
  V1_of : seq T; V2_of : seq T; components_of : seq (seq T); pairs_of : seq (T * T * T * (T * T)) }.

(** Lemmas.v has no name for the excellent triangles: they are the rest of S. *)
Record describes (s : structure) : Prop := Describes {
  F_is : free G S = vset (F_of s);
  L_is : labeled G S = fam (L_of s);
  S1_is : S :\: bad G S :\: pretty_good G S = fam (S1_of s);
  S2_is : pretty_good G S = fam (S2_of s);
  S3_is : bad G S = fam (S3_of s);
  V1_is : V1 G S = vset (V1_of s);
  V2_is : V2 G S = vset (V2_of s);
  components_are : [set component S v | v in cover S] = fam (components_of s);
  pairs_are : forall v u w x y, step_3_pair G S v u w x y <-> (v, u, w, (x, y)) \in pairs_of s }.

Definition bad_l ls := [seq t <- ss | apart same_set (sides_l t) ls].
Definition pretty_good_l ls good :=
  let es' := [seq e <- minus same_set es ls | apart same_vertex e [::]] in
  let left := triangles (minus same_vertex vs [::]) es' in
  [seq t <- good | any (fun t' => ~~ apart same_set (sides_l t) (sides_l t')) left].
(** Each (v, u, w) that is one of these triangles and has vu labeled. *)
Definition corners ls good := [seq c <- flatten
    [seq [seq (vu, w) | vu <- [seq (v, u) | v <- t, u <- t], w <- t] | t <- good] |
  let: (v, u, w) := c in member same_set [:: v; u; w] good &> member same_set [:: v; u] ls].
Definition pairs_l ls good := let cs := corners ls good in
  [seq (p.1, (p.2.1.2, p.2.2)) | p <- [seq (c, c') | c <- cs, c' <- cs] &
    let: (v, u, w, (v', x, y)) := p in
    (v == v') &> ~~ same_set [:: v; u; w] [:: v; x; y] &> adjacent_l es w y].

Definition structure_of :=
  let L := labeled_l vs es ss in let S3 := bad_l L in
  let good := minus same_set ss S3 in let S2 := pretty_good_l L good in
  {| F_of := free_l vs ss; L_of := L; S1_of := minus same_set good S2; S2_of := S2; S3_of := S3;
     V1_of := minus same_vertex (flatten ss) ((flatten L ++ flatten S2) ++ flatten S3);
     V2_of := minus same_vertex (flatten S2) (flatten L);
     components_of := map (component_l ss) (undup (flatten ss)); pairs_of := pairs_l L S2 |}.

Lemma in_corners ls good v u w :
  ((v, u, w) \in corners ls good) = ([set v; u; w] \in fam good) && ([set v; u] \in fam ls).
Proof.
rewrite mem_filter -!in_fam -vset3 -vset2 -/(_ && _) andb_idr // => /andP[/set_byP[t tg def_t] _].
apply/flatten_mapP; exists t => //.
by rewrite !allpairs_f // -in_vset -def_t !inE eqxx ?orbT.
Qed.

Lemma pairsP ls good v u w x y : reflect
  [/\ [set v; u; w] \in fam good :\ [set v; x; y], [set v; x; y] \in fam good,
      [set v; u] \in fam ls, [set v; x] \in fam ls & adjacent G w y]
  ((v, u, w, (x, y)) \in pairs_l ls good).
Proof.
apply: (iffP mapP) => [[[c [[v' x'] y']] + [def_c -> ->]]|[/setD1P[other ?] ? ? ? wy]].
  rewrite -def_c mem_filter -same_setE -!vset3 -(adjacentE vs).
  case/andP => /and3P[/eqP<- ? ?] /allpairsP[[a b] [+ + [def_a def_b]]].
  rewrite [_.1]/= [_.2]/= -def_a -def_b !in_corners => /andP[? ?] /andP[? ?].
  by split=> //; apply/setD1P.
exists (v, u, w, (v, x, y)) => //.
rewrite mem_filter -same_setE -!vset3 -(adjacentE vs) eqxx other wy.
by apply: allpairs_f; rewrite in_corners; apply/andP.
Qed.

Lemma badE : bad G S = fam (bad_l (labeled_l vs es ss)).
Proof. by apply: set_filter => t; rewrite /= labeledE sidesE fam_apart. Qed.

Hypothesis simpleG : simple G.

Lemma pretty_goodE : pretty_good G S = fam (S2_of structure_of).
Proof.
have simple' : simple (delete G set0 (labeled G S)).
  by move=> e /setIdP[/setDP[/simpleG ? _] _]; rewrite [V _]setD0.
move: simple'; rewrite /pretty_good badE famD labeledE vset0 deleteE => simple'.
apply: set_filter => t; under eq_existsb => t' do rewrite (trianglesE simple').
by apply: exists_any => t'; rewrite !sidesE fam_apart.
Qed.

Theorem structure_ofP : describes structure_of.
Proof.
split; rewrite /V1 /V2 /step_3_pair ?pretty_goodE ?badE ?labeledE ?freeE ?coverE ?famD ?vsetU
  ?vsetD; try reflexivity; last by move=> v u w x y; split=> /pairsP.
apply/setP => K; apply/imsetP/set_byP => [[v + ->]|[_ /mapP[v + ->] ->]].
  by rewrite in_vset componentE; exists (component_l ss v); rewrite // map_f ?mem_undup.
by rewrite mem_undup -in_vset -componentE; exists v.
Qed.

(** Field by field, whether two structures have the same sets. *)
Definition same_sets s s' := [::
  same_set (F_of s) (F_of s'); equal same_set (L_of s) (L_of s');
  equal same_set (S1_of s) (S1_of s'); equal same_set (S2_of s) (S2_of s');
  equal same_set (S3_of s) (S3_of s'); same_set (V1_of s) (V1_of s'); same_set (V2_of s) (V2_of s');
  equal same_set (components_of s) (components_of s'); equal eq_op (pairs_of s) (pairs_of s')].

Lemma same_famE : decides (@fam T) (equal same_set).
Proof. exact: (equalE (@same_setE T)). Qed.

Lemma same_sets_describe s s' : describes s -> all id (same_sets s s') -> describes s'.
Proof.
case=> F L S1 S2 S3 V1 V2 parts pairs; rewrite /same_sets -!same_famE.
rewrite -[same_set (F_of s) _]same_setE -[same_set (V1_of s) _]same_setE.
rewrite -[same_set (V2_of s) _]same_setE -(@same_setE [finType of T * T * T * (T * T)]).
do 8 case/andP => /eqP ?; case/andP => /eqP same _; split; try congruence.
by move=> v u w x y; rewrite -in_vset -same in_vset.
Qed.
End Structure.
