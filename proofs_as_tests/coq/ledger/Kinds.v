(** Bad, pretty-good and excellent triangles, the sets V1 and V2, and Lemma 10. *)
From mathcomp Require Import all_ssreflect.
From Trikernel Require Import Statements.
From Trikernel Require Import graphs.Basics graphs.Optima graphs.Crowns graphs.Conditions.
From Trikernel Require Import ledger.Packed.
Set Implicit Arguments.
Unset Strict Implicit.

Section Kinds.
Variables (T : finType) (G : graph T) (S : {set {set T}}).
Hypotheses (simpleG : simple G) (maxS : maximal G S).
Implicit Types (a b c u v w : T) (e t : {set T}).
Local Notation L := (labeled G S).
Local Notation bad := (bad G S).
Local Notation pretty_good := (pretty_good G S).
Local Notation V1 := (V1 G S).

Lemma bad_packed t : t \in bad -> t \in S.
Proof. by case/setIdP. Qed.

Lemma pretty_good_packed t : t \in pretty_good -> t \in S.
Proof. by case/setIdP => /setDP[]. Qed.

Lemma good_label t : t \in S -> t \notin bad -> exists2 e, e \in sides t & e \in L.
Proof. by move=> tS; rewrite inE tS => /meetP. Qed.

Lemma good_corners t : t \in S -> t \notin bad ->
  exists u v w, t = [set u; v; w] /\ [set u; v] \in L.
Proof.
move=> tS /(good_label tS)[_ /sidesP[u [v [uv ut vt ->]]] uvL].
by have [w ->] := triangle_on (packed_triangle maxS tS) ut vt uv; exists u, v, w.
Qed.

Lemma triangle_without_labels t :
  triangle (delete G set0 L) t = triangle G t && [disjoint sides t & L].
Proof.
rewrite /triangle -andbA -subsetD; congr (_ && (_ \subset _)) => /=.
by apply: congr1; apply/setP => e; rewrite inE -setI_eq0 setI0 eqxx andbT.
Qed.

(** A good triangle is pretty-good once a side of it lies in a triangle of G - L. *)
Lemma exposed_pretty_good t a b c : t \in S -> t \notin bad -> a \in t -> b \in t ->
  triangle G [set a; b; c] -> ~~ [|| [set a; b] \in L, [set a; c] \in L | [set b; c] \in L] ->
  t \in pretty_good.
Proof.
move=> tS good a_t bt tG; rewrite -(meets_sides _ tG) negbK => clear.
apply/setIdP; split; first exact/setDP.
apply/existsP; exists [set a; b; c]; rewrite triangle_without_labels tG clear.
move: tG; rewrite triangle3 // => /andP[/(adjacent_neq simpleG) ab _].
by apply/meetP; exists [set a; b]; rewrite pair_in_sides ab ?a_t ?set31 ?set32.
Qed.

Lemma V1P v : reflect
  [/\ v \in cover S, v \notin cover L, v \notin cover pretty_good & v \notin cover bad] (v \in V1).
Proof. by rewrite in_setD !in_setU !negb_or andbC -!andbA; apply: and4P. Qed.

Lemma V1_unlabeled v a : v \in V1 -> ([set v; a] \in L) = false.
Proof. by case/V1P => _ + _ _; apply: contraNF => /in_cover; apply; apply: set21. Qed.

Lemma V1_or_V2 v : v \in cover S -> v \notin cover L -> v \notin cover bad ->
  (v \in V1) || (v \in V2 G S).
Proof.
move=> vS vL vB; rewrite [v \in V2 G S]inE vL.
by case: (boolP (v \in cover pretty_good)) => vP; rewrite ?orbT // orbF; apply/V1P.
Qed.

(** A triangle on a packed edge at a vertex of V1 has its far side labeled. *)
Lemma V1_far_side v a b : v \in V1 -> packed S v a -> adjacent G v b -> adjacent G a b ->
  [set a; b] \in L.
Proof.
move=> v1 va vb ab; have /V1P[_ _ + vB] := v1; apply: contraNT => abL.
have /packedP[t tS [_ vt a_t]] := va; apply: in_cover (vt).
apply: (exposed_pretty_good (c := b) tS _ vt a_t).
- by apply: contra vB => /in_cover; apply.
- by rewrite triangle3 // (packed_adjacent maxS va) vb.
- by rewrite !(V1_unlabeled _ v1).
Qed.

Theorem free_V1_independent : ~ applies G S 2 -> independent G (free G S :|: V1).
Proof.
move=> rule2; have unpacked u v w : u \in free G S :|: V1 -> v \in free G S :|: V1 ->
    adjacent G u v -> adjacent G u w -> adjacent G v w -> ~~ packed S u v && ~~ packed S u w.
  case/setUP => [uF|u1] vI uv uw vw; first by rewrite !(free_not_packed _ uF).
  have vwL : [set v; w] \notin L.
    case/setUP: vI => [vF|/V1_unlabeled-> //].
    by apply/negP => /labeled_packed; rewrite (free_not_packed _ vF).
  apply/andP; split; apply: contra vwL => /(V1_far_side u1); first exact.
  by rewrite set2C; apply; rewrite // adjacentC.
apply/independentP => u v uI vI; apply/negP => uv.
have [w uw vw] := common_neighbor simpleG (edge_in_triangle rule2) uv.
have /andP[/negPf no_uv /negPf no_uw] := unpacked u v w uI vI uv uw vw.
have /andP[_ /negPf no_vw] := unpacked v u w vI uI (etrans (adjacentC _ _ _) uv) vw uw.
by have := some_side_packed simpleG maxS uv uw vw; rewrite no_uv no_uw no_vw.
Qed.
End Kinds.

Theorem lemma_10_holds : lemma_10.
Proof. by move=> T G S [simpleG maxS rule]; apply: free_V1_independent (rule 2 isT). Qed.
