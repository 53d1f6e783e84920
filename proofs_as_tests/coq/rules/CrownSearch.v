(** Lemma 2: one maximum matching shows the largest matched crown inside (A, B). *)
From mathcomp Require Import all_ssreflect.
From Trikernel Require Import Statements.
From Trikernel Require Import graphs.Basics graphs.Optima graphs.Crowns graphs.Conditions.
Set Implicit Arguments.
Unset Strict Implicit.

Section Matchings.
Variables (T : finType) (G : graph T) (A : {set T}).
Implicit Types (u v : T) (C e : {set T}) (H : {set {set T}}) (M N : {set T * {set T}}).

Lemma span1 v e : (e \in span G [set v]) = spans G v e.
Proof. by apply/spanP/idP => [[_ /set1P->] //|]; exists v; rewrite ?set11. Qed.

Lemma matchingS M N : N \subset M -> matching G A M -> matching G A N.
Proof.
by move=> /subsetP sub [one two good]; split;
  [apply: sub_in2 one | apply: sub_in2 two | move=> v e /sub/good].
Qed.

Lemma matchingU M N : matching G A M -> matching G A N ->
  {in M & N, forall a b, a.1 != b.1 /\ a.2 != b.2} ->
  matching G A (M :|: N) /\ #|M :|: N| = #|M| + #|N|.
Proof.
move=> [M1 M2 goodM] [N1 N2 goodN] apart; split; last first.
  by apply/eqP; rewrite (leq_card_setU M N).2; apply/disjointP => a aM /(apart _ _ aM)[/eqP].
split=> [a b /setUP[]aM /setUP[]bM|a b /setUP[]aM /setUP[]bM|v e /setUP[/goodM|/goodN] //];
  try by [apply: M1 | apply: N1 | apply: M2 | apply: N2].
- by case: (apart a b aM bM) => /eqP.
- by move/esym; case: (apart b a bM aM) => /eqP.
- by case: (apart a b aM bM) => _ /eqP.
- by move/esym; case: (apart b a bM aM) => _ /eqP.
Qed.

(** The witness of a matched crown pairs each head edge with a crown vertex. *)
Lemma crown_matching C H : matched_crown G C H -> C \subset A ->
  exists N, [/\ matching G A N, #|N| = #|H| & {in N, forall a, a.1 \in C /\ a.2 \in H}].
Proof.
case=> W [[/set0Pn[v0 _] _] _ def_H _ [pW size one]] own /subsetP CA.
pose tip t := odflt v0 [pick v in t :&: C]; pose pair t := (tip t, t :\ tip t).
have tipE t : t \in W -> t :&: C = [set tip t].
  case/one => /eqP/cards1P[v def_v] _; rewrite /tip def_v.
  by case: pickP => [_ /set1P->|/(_ v)]; rewrite ?set11.
have tipP t : t \in W -> tip t \in t /\ tip t \in C
  by move/tipE=> tC; apply/setIP; rewrite tC set11.
have base t : t \in W -> spans G (tip t) (t :\ tip t).
  by move=> tW; apply: spans_opposite (packing_triangle pW tW) (tipP t tW).1.
have tip_inj : {in W &, injective tip}
  by move=> t t' tW t'W same; apply: own; rewrite // !tipE // same.
exists (pair @: W); split; first split.
- by move=> _ _ /imsetP[t tW ->] /imsetP[t' t'W ->] /(tip_inj _ _ tW t'W)->.
- move=> _ _ /imsetP[t tW ->] /imsetP[t' t'W ->] /= same; congr pair.
  have side s : s \in W -> s :\ tip s \in sides s.
    by move=> sW; apply: opposite_side (packing_triangle pW sW) (tipP s sW).1.
  by apply: (packing_unique pW tW t'W (side t tW)); rewrite same side.
- by move=> v e /imsetP[t tW [-> ->]]; rewrite base // CA //; case: (tipP t tW).
- by rewrite -size; apply: card_in_imset => t t' tW t'W [/tip_inj->].
move=> _ /imsetP[t tW ->]; have [_ tC] := tipP t tW; split=> //.
by rewrite def_H; apply/spanP; exists (tip t); last apply: base.
Qed.

Definition maximum M := matching G A M /\ forall M', matching G A M' -> #|M'| <= #|M|.

(** Otherwise, rematch the head by the witness, and gain. *)
Lemma head_matched M C H : maximum M -> matched_crown G C H -> C \subset A -> H \subset snd @: M.
Proof.
move=> [mM most] crownC /(crown_matching crownC)[N [mN size inside]].
have [W [_ _ def_H _ _] _] := crownC; pose on_head := [set a : T * {set T} | a.2 \in H].
have [a b /setDP[aM] /[!inE] aH /inside[bC bH]|] :=
  matchingU (matchingS (subsetDl M on_head) mM) mN.
  split; apply: contraNneq aH => same; last by rewrite same.
  have [_ _ /(_ a.1 a.2)[|_ ?]] := mM; first by rewrite -surjective_pairing.
  by rewrite def_H; apply/spanP; exists a.1; rewrite // same.
move=> /most + total; rewrite total -(cardsID on_head M) addnC leq_add2r size => le.
suff <- : snd @: (M :&: on_head) = H by apply/imsetS/subsetIl.
apply/eqP; rewrite eqEcard card_in_imset ?le ?andbT.
  by apply/subsetP => _ /imsetP[a /setIP[_ /[!inE] ?] ->].
by case: (matchingS (subsetIl M on_head) mM).
Qed.

Lemma rematch M u e e' : maximum M -> (u, e) \in M -> spans G u e' -> e' \notin snd @: M ->
  let M' := M :\ (u, e) :|: [set (u, e')] in maximum M' /\ e \notin snd @: M'.
Proof.
move=> [mM most] ue ue' unused; have [M1 M2 good] := mM.
have new : matching G A [set (u, e')].
  split=> [? ? /set1P-> /set1P->|? ? /set1P-> /set1P->|? ? /set1P[-> ->]] //.
  by case: (good _ _ ue).
have [a _ /setD1P[other aM] /set1P->|mM' size] := matchingU (matchingS (subD1set M (u, e)) mM) new.
  split; first by apply: contra_neq other; apply: (M1 a (u, e)).
  by apply: contraNneq unused => /= <-; apply: imset_f.
split; first by split=> // N /most; rewrite size cards1 (cardsD1 (u, e) M) ue addnC.
apply/imsetP => -[a /setUP[/setD1P[/eqP other aM] /esym/(M2 a _ aM ue) //|/set1P-> /= same]].
by case/imsetP: unused; exists (u, e).
Qed.

Definition next M v u := [exists e, spans G v e && ((u, e) \in M)].

(** Shift the matching along an alternating path, from its far end, to free an edge of v. *)
Lemma shift M v p : maximum M -> path (next M) v p -> uniq p ->
  ~~ (span G [set last v p] \subset snd @: M) -> exists M',
  [/\ maximum M', ~~ (span G [set v] \subset snd @: M') &
    {in M, forall a, a.1 \notin p -> a \in M'}].
Proof.
move=> best; elim: p v => [|u p IH] v /=; first by exists M; split.
case/andP=> /existsP[e /andP[ve ue]] /IH{}IH /andP[up /IH{}IH] /IH[M' [best' /subsetPn[e']]].
rewrite span1 => ue' unused kept; have [best'' freed] := rematch best' (kept _ ue up) ue' unused.
exists (M' :\ (u, e) :|: [set (u, e')]); split=> //; first by apply/subsetPn; exists e;
  rewrite ?span1.
move=> a aM /norP[au ap]; apply/setUP; left; apply/setD1P; split; last exact: kept.
by apply: contra_neq au => ->.
Qed.

Lemma crown_unblocked M C H v u : maximum M -> matched_crown G C H -> C \subset A -> v \in C ->
  connect (next M) v u -> span G [set u] \subset snd @: M.
Proof.
move=> best crownC CA vC /connectP[p0 /shortenP[p vp /andP[_ once] _] ->].
apply: contraT => /(shift best vp once)[M' [best' /negP[]]].
apply: subset_trans (head_matched best' crownC CA); have [W [_ _ -> _ _] _] := crownC.
by rewrite spanS ?sub1set.
Qed.

(** If M matches all that C spans into C, then C is a matched crown. *)
Lemma closed_crown M C : simple G -> no_idle_edge G -> matching G A M ->
  C != set0 -> C \subset V G -> independent G C ->
  {in span G C, forall e, exists2 u, u \in C & (u, e) \in M} -> matched_crown G C (span G C).
Proof.
move=> simpleG busy [M1 M2 good] C0 CV ind into.
pose f u := odflt set0 [pick e | (u, e) \in M]; pose D := [set u in C | (u, f u) \in M].
have fE u e : (u, e) \in M -> f u = e.
  by move=> ue; rewrite /f; case: pickP => [e' /M1/(_ ue erefl)[]|/(_ e)] //; rewrite ue.
apply: (@matching_crown _ _ simpleG busy C D f) => //.
- by apply/subsetP => u /setIdP[].
- by move=> u v /setIdP[_ uM] /setIdP[_ vM] /(M2 _ _ uM vM)[].
- by move=> u /setIdP[_ /good[]].
apply: leq_trans (leq_imset_card f D); apply/subset_leq_card/subsetP => e /into[u uC ue].
by apply/imsetP; exists u; rewrite ?inE (fE u e) ?uC.
Qed.
End Matchings.

Theorem lemma_2_holds : lemma_2.
Proof.
move=> T G A B M simpleG /(_ 2 isT)/edge_in_triangle busy AV AB A' mM most next' C.
have CA' : C \subset A' by apply/subsetP => v /setIdP[].
have A'A : A' \subset A by apply/subsetP => v /setIdP[].
have A'B : span G A' \subset B.
  by apply/subsetP => e /spanP[v /setIdP[_ /subsetP vB] ve]; rewrite vB ?span1.
split=> [C0|C' H crownC' C'A HB]; last first.
  have C'A' : C' \subset A'.
    apply/subsetP => v vC'; rewrite inE (subsetP C'A) //; apply: subset_trans HB.
    by have [W [_ _ -> _ _] _] := crownC'; rewrite spanS ?sub1set.
  apply/subsetP => v vC'; rewrite inE (subsetP C'A') //; apply/forallP => u; apply/implyP.
  exact: crown_unblocked (conj mM most) crownC' C'A' vC'.
split; last exact: subset_trans (spanS G CA') A'B.
apply: (closed_crown simpleG busy mM C0 (subset_trans CA' (subset_trans A'A AV))).
  apply/(independentS CA')/independentP => v u vA' /(subsetP A'A)/(disjointFr AB).
  apply: contraFN => vu; have /subsetP/(_ u) := neighbors_in_span simpleG busy vA'.
  by rewrite inE => /(_ vu)/coverP[e /(subsetP A'B) eB ue]; apply/coverP; exists e.
move=> e /spanP[v /setIdP[_ /forall_inP unblocked] ve].
have /imsetP[[u e'] + /= def_e] : e \in snd @: M
  by rewrite (subsetP (unblocked v _)) ?span1 ?connect0.
rewrite -def_e => ue; exists u => //; have [_ _ /(_ u e ue)[uA' _]] := mM.
rewrite inE uA'; apply/forall_inP => x ux; apply/unblocked/(connect_trans (connect1 _) ux).
by apply/existsP; exists e; rewrite ve.
Qed.
