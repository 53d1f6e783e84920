(** Packings and coverings, and the two optima. *)
From mathcomp Require Import all_ssreflect.
From Trikernel Require Import Statements graphs.Basics.
Set Implicit Arguments.
Unset Strict Implicit.

Section Optima.
Variables (T : finType) (G : graph T).
Implicit Types (e t : {set T}) (S H : {set {set T}}).

Lemma packingP S : reflect
  ({in S, forall t, triangle G t} /\
   forall t t' e, t \in S -> t' \in S -> e \in sides t -> e \in sides t' -> t = t')
  (packing G S).
Proof.
apply: (iffP forall_inP) => [pS|[tri uniq] t tS].
  split=> [t /pS/andP[] //|t t' e /pS/andP[_ /forall_inP apart] t'S et et'].
  case: (eqVneq t' t) => // ne.
  by have /apart/disjointP/(_ e et et') : t' \in S :\ t by rewrite !inE ne.
rewrite tri //; apply/forall_inP => t' /setD1P[/eqP ne t'S].
by apply/disjointP => e et et'; apply: ne; apply: uniq et' et.
Qed.

Lemma packing_triangle S t : packing G S -> t \in S -> triangle G t.
Proof. by case/packingP => tri _ /tri. Qed.

Lemma packing_unique S t t' e :
  packing G S -> t \in S -> t' \in S -> e \in sides t -> e \in sides t' -> t = t'.
Proof. by case/packingP => _; apply. Qed.

Lemma packing_edges S : packing G S -> edges_of S \subset E G.
Proof. by move=> pS; apply/bigcupsP => t /(packing_triangle pS)/andP[]. Qed.

Lemma packing0 : packing G set0.
Proof. by apply/forall_inP => t; rewrite inE. Qed.

Lemma packing1 t : triangle G t -> packing G [set t].
Proof. by move=> tG; apply/packingP; split=> [? /set1P->|? ? ? /set1P-> /set1P->]. Qed.

Lemma packingS S S' : S' \subset S -> packing G S -> packing G S'.
Proof.
move=> /subsetP sub /packingP[tri uniq]; apply/packingP.
by split=> [t /sub/tri //|t t' e /sub tS /sub t'S]; apply: uniq.
Qed.

Lemma packingU S S' : packing G S -> packing G S' -> [disjoint edges_of S & edges_of S'] ->
  packing G (S :|: S') /\ #|S :|: S'| = #|S| + #|S'|.
Proof.
move=> /packingP[tri uniq] /packingP[tri' uniq'] /disjointP apart.
have clash t t' e : t \in S -> t' \in S' -> e \in sides t -> e \in sides t' -> False.
  by move=> tS t'S et et'; apply: (apart e); apply/edges_ofP; [exists t | exists t'].
split.
  apply/packingP; split=> [t /setUP[/tri|/tri'] //|t t' e /setUP[]tS /setUP[]t'S et et'].
  - exact: uniq et et'.
  - by case: (clash t t' e).
  - by case: (clash t' t e).
  - exact: uniq' et et'.
apply/eqP; rewrite (leq_card_setU S S').2; apply/disjointP => t tS tS'.
by have [e et] := triangle_has_side (tri t tS); apply: (clash t t e).
Qed.

Lemma packingU1 S t : packing G S -> triangle G t -> [disjoint sides t & edges_of S] ->
  packing G (t |: S) /\ #|t |: S| = #|S|.+1.
Proof.
move=> pS tG apart; have [|-> ->] := packingU (packing1 tG) pS; last by rewrite cards1.
by rewrite {1}/edges_of big_set1.
Qed.

(** Each triangle of S that H meets has an edge of H to itself. *)
Lemma packing_le_hitting S H :
  packing G S -> {in S, forall t, exists2 e, e \in sides t & e \in H} -> #|S| <= #|H|.
Proof.
move=> pS hit; pose f t := odflt set0 [pick e in sides t :&: H].
have fP t : t \in S -> f t \in sides t /\ f t \in H.
  by case/hit=> e et eH; rewrite /f; case: pickP => [? /setIP //|/(_ e)]; rewrite inE et eH.
rewrite -(@card_in_imset _ _ f).
  by apply/subset_leq_card/subsetP => _ /imsetP[t /fP[_ ?] ->].
move=> t t' tS t'S same; apply: (packing_unique pS tS t'S (fP t tS).1).
by rewrite same; case: (fP t').
Qed.

Lemma coveringP H : reflect
  (H \subset E G /\ forall t, triangle G t -> exists2 e, e \in sides t & e \in H) (covering G H).
Proof.
apply: (iffP andP) => -[sub hit]; split=> //.
  by move=> t /(implyP (forallP hit t))/meetP.
by apply/forallP => t; apply/implyP => /hit/meetP.
Qed.

Lemma covering_all : covering G (E G).
Proof.
apply/coveringP; split=> // t tG; have [e et] := triangle_has_side tG.
by exists e; last apply: triangle_edge et.
Qed.

Lemma nu_max S : packing G S -> #|S| <= nu G.
Proof. exact: leq_bigmax_cond. Qed.

Lemma nu_attained : exists2 S, packing G S & #|S| = nu G.
Proof.
by rewrite /nu (bigmax_eq_arg _ packing0); case: (arg_maxnP _ packing0) => S; exists S.
Qed.

Lemma tau_min H : covering G H -> tau G <= #|H|.
Proof.
move=> cH; rewrite /tau; elim: (index_enum _) (mem_index_enum H) => // H' r IH.
rewrite inE big_cons => /predU1P[<-|/IH le]; first by rewrite cH geq_minl.
by case: ifP; rewrite // geq_min le orbT.
Qed.

Lemma tau_attained : exists2 H, covering G H & #|H| = tau G.
Proof.
rewrite /tau; elim/big_ind: _ => [|m n ? ?|H]; last by exists H.
  by exists (E G); first exact: covering_all.
by rewrite /minn; case: ifP.
Qed.

(** A set that meets every triangle bounds tau, whether or not all its members are edges. *)
Lemma tau_le_hitting H :
  (forall t, triangle G t -> exists2 e, e \in sides t & e \in H) -> tau G <= #|H|.
Proof.
move=> hit; apply: leq_trans (subset_leq_card (subsetIl H (E G))); apply/tau_min/coveringP.
split=> [|t tG]; first exact: subsetIr.
by have [e et eH] := hit t tG; exists e; rewrite // inE eH (triangle_edge tG).
Qed.

Lemma packing_le_tau S : packing G S -> #|S| <= tau G.
Proof.
move=> pS; have [H /coveringP[_ hit] <-] := tau_attained.
by apply: (packing_le_hitting pS) => t /(packing_triangle pS)/hit.
Qed.

Lemma packing_le_optimum p S : packing G S -> #|S| <= optimum p G.
Proof. by case: p; [apply: nu_max | apply: packing_le_tau]. Qed.

Lemma largest_maximal S : packing G S -> #|S| = nu G -> maximal G S.
Proof.
move=> pS largest; split=> // t tG; apply/negP => /(packingU1 pS tG)[/nu_max + size].
by rewrite size largest ltnn.
Qed.
End Optima.
