(** Two models of one graph have the same optima, and a renumbered graph has the same models. *)
From Coq Require Import BinPos BinNat.
From mathcomp Require Import all_ssreflect.
From Trikernel Require Import Statements Basics Optima.
From Trikernel Require Import Certificate PositiveSets Adjacency Checker Models.
Set Implicit Arguments.
Unset Strict Implicit.

Section Copy.
Variables (T T' : finType) (K : graph T) (G : graph T') (f : T -> T').
Hypotheses (simpleK : simple K) (simpleG : simple G) (inj : injective f).
Hypothesis f_adjacent : forall u v, adjacent G (f u) (f v) = adjacent K u v.
Hypothesis onto : {subset V G <= codom f}.
Implicit Types (e t : {set T}) (S : {set {set T}}).
Let F (s : {set T}) := f @: s.
Let F_inj : injective F := imset_inj inj.

Lemma copy_triangle t : triangle G (F t) = triangle K t.
Proof.
have [/eqP|not3] := eqVneq #|t| 3; last by rewrite /triangle card_imset // (negbTE not3).
rewrite cardE -{2 3}[t]set_enum; case: (enum _) => [|a [|b [|c []]]] // _.
have -> : [set x in [:: a; b; c]] = [set a; b; c] by apply/setP => x; rewrite !inE orbA.
by rewrite /F !imsetU !imset_set1 !triangle3 // !f_adjacent.
Qed.

Lemma copy_side e t : (F e \in sides (F t)) = (e \in sides t).
Proof.
rewrite !inE card_imset //; congr andb; apply/idP/idP => [/subsetP sub|]; last exact: imsetS.
by apply/subsetP => x /(imset_f f)/sub; rewrite mem_imset.
Qed.

Lemma copy_onto (s : {set T'}) : s \subset V G -> s = F (f @^-1: s).
Proof.
move=> /subsetP sG; apply/setP => y; apply/idP/imsetP => [ys|[x + ->]]; last by rewrite inE.
by have /codomP[x yx] := onto (sG y ys); exists x; rewrite // inE -yx.
Qed.

Lemma copy_onto_side (t e : {set T'}) : triangle G t -> e \in sides t -> exists e', e = F e'.
Proof. by move=> /triangle_edge/[apply]/simpleG[/copy_onto-> _]; eexists. Qed.

Lemma copy_packing S : packing G (F @: S) = packing K S.
Proof.
apply/packingP/packingP => -[triangles alone]; split.
- by move=> t /(imset_f F)/triangles; rewrite copy_triangle.
- by move=> t t' e *; apply/F_inj/(alone _ _ (F e)); rewrite ?copy_side ?imset_f.
- by move=> _ /imsetP[t /triangles + ->]; rewrite copy_triangle.
move=> _ _ e /imsetP[t tS ->] /imsetP[t' t'S ->] et.
have [|e' def_e] := copy_onto_side _ et; first by rewrite copy_triangle triangles.
by move: et; rewrite def_e !copy_side => et /(alone t t' e' tS t'S et)->.
Qed.

Lemma copy_nu : nu G = nu K.
Proof.
apply/eqP; rewrite eqn_leq; apply/andP; split; last first.
  by have [S + <-] := nu_attained K; rewrite -copy_packing -(card_imset _ F_inj) => /nu_max.
have [S packs <-] := nu_attained G; have def_S : S = F @: (F @^-1: S).
  apply/setP => t; apply/idP/imsetP => [tS|[t' + ->]]; last by rewrite inE.
  have /copy_onto def_t := triangle_vertices simpleG (packing_triangle packs tS).
  by exists (f @^-1: t); rewrite // inE -def_t.
by move: packs; rewrite def_S copy_packing card_imset // => /nu_max.
Qed.

Lemma copy_tau : tau G = tau K.
Proof.
apply/eqP; rewrite eqn_leq; apply/andP; split.
  have [H /coveringP[_ hits] <-] := tau_attained K; rewrite -(card_imset _ F_inj).
  apply: tau_le_hitting => t /[dup]/(triangle_vertices simpleG)/copy_onto->.
  by rewrite copy_triangle => /hits[e ? ?]; exists (F e); rewrite ?copy_side ?imset_f.
have [H /coveringP[_ hits] <-] := tau_attained G; apply: (@leq_trans #|F @^-1: H|); last first.
  by rewrite -(card_imset _ F_inj); apply/subset_leq_card/subsetP => _ /imsetP[e /[!inE] ? ->].
apply: tau_le_hitting => t; rewrite -copy_triangle => /[dup]/hits[e et eH] tG.
by have [e' def_e] := copy_onto_side tG et; exists e'; rewrite -?copy_side -?def_e // inE -def_e.
Qed.
End Copy.

Section TwoModels.
Variables (T T' : finType) (name : T -> positive) (g : adjacency) (K : graph T).
Hypotheses (M : models name g K) (full : V K = setT).

Lemma every_name v : exists_in g (name v).
Proof. by rewrite (model_vertex M) full inE. Qed.

Lemma same_optimum p (name' : T' -> positive) G : models name' g G -> optimum p G = optimum p K.
Proof.
move=> M'; have /fin_all_exists[f same] v := vertex_named M' (every_name v).
have inj : injective f by move=> u v fuv; apply: (name_injective M); rewrite !same fuv.
have adj u v : adjacent G (f u) (f v) = adjacent K u v.
  by rewrite -(model_joined M') -!same (model_joined M).
have onto : {subset V G <= codom f}.
  move=> y; rewrite -(model_vertex M') => /(vertex_named M)[v].
  by rewrite same => /(name_injective M')->; apply: codom_f.
case: p; [apply: copy_nu inj adj onto | apply: copy_tau inj adj onto];
  by [apply: model_simple M | apply: model_simple M'].
Qed.

Lemma embedsP a b f f' p : embeds a b f f' -> exists_in a p ->
  [/\ exists_in b (f p), f' (f p) = p & forall q, joined a p q -> joined b (f p) (f q)].
Proof. by move=> /all_listedP ok /ok/and3P[? /Pos.eqb_eq ? /all_listedP edges]; split. Qed.

Lemma models_renumbered (name' : T' -> positive) h G old new : models name' h G ->
  embeds g h old new -> embeds h g new old -> models (old \o name) h K.
Proof.
move=> M' /embedsP there /embedsP back.
have undo v : new (old (name v)) = name v by case: (there _ (every_name v)).
have in_h v : exists_in h (old (name v)) by case: (there _ (every_name v)).
have named q : exists_in h q -> exists v, q = old (name v).
  by case/back => /(vertex_named M)[v qv] <- _; exists v; rewrite qv.
split=> //= [u v /(congr1 new)||v|u v|q r].
- by rewrite /= !undo => /(name_injective M).
- exact: model_simple M.
- by rewrite in_h full inE.
- rewrite -(model_joined M); apply/idP/idP; last by have [_ _] := there _ (every_name u); apply.
  by have [_ _ /[apply]] := back _ (in_h u); rewrite !undo.
case/(joinedP M') => x [y [-> -> xy]].
have end_named a b : adjacent G a b -> exists v, name' a = old (name v).
  by move/(adjacent_vertex (model_simple M')); rewrite -(model_vertex M') => /named.
have [u ->] := end_named _ _ xy; rewrite adjacentC in xy.
by have [v ->] := end_named _ _ xy; exists u, v.
Qed.
End TwoModels.
