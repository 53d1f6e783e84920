(** What every kernel needs of its runs. A method is a kernel if each step that it offers is sound,
    and it offers one until the graph is small. Steps are counted as in Lemma 5: the graph gets
    lighter, or it stays and the packing rises in rank. *)
From Coq Require Import BinInt.
From mathcomp Require Import all_ssreflect.
From Trikernel Require Import Statements graphs.Basics graphs.Optima.
From Trikernel Require Import packing.Sizes rules.Termination certificates.Renaming.
Set Implicit Arguments.
Unset Strict Implicit.

Lemma answer_shift T T' p (G : graph T) (G' : graph T') k d :
  optimum p G = optimum p G' + d -> answer p G' (k - Z.of_nat d) = answer p G k.
Proof. by case: p => /= ->; [move: (nu G') | move: (tau G')]; lia. Qed.

Lemma answer_same T T' p (G : graph T) (G' : graph T') k :
  optimum p G' = optimum p G -> answer p G' k = answer p G k.
Proof. by case: p => /= ->. Qed.

Section Spares.
Variables (T : finType) (s : nat) (G : graph T).
Hypothesis simpleG : simple G.
Local Notation G' := (with_spares s G).
Let old : injective (@inl T 'I_s). Proof. by move=> u v []. Qed.

Lemma spares_vertices : #|V G'| = #|V G|.
Proof. exact: card_imset. Qed.

Lemma spares_edges : #|E G'| = #|E G|.
Proof. exact/card_imset/imset_inj. Qed.

Lemma spares_simple : simple G'.
Proof. by move=> _ /imsetP[e /simpleG[eV e2] ->]; rewrite card_imset // imsetS. Qed.

Lemma spares_optimum p : optimum p G' = optimum p G.
Proof.
have same u v : adjacent G' (inl u) (inl v) = adjacent G u v.
  by rewrite /adjacent -(mem_imset (E G) _ (imset_inj old)) imsetU !imset_set1.
have onto : {subset V G' <= codom inl} by move=> _ /imsetP[v _ ->]; apply: codom_f.
by case: p; [apply: copy_nu onto | apply: copy_tau onto] => //; apply: spares_simple.
Qed.
End Spares.

Section Instance.
Variables (T : finType) (p : problem) (small : Z -> Z -> Prop) (rank : {set {set T}} -> nat).
Variables (G : graph T) (k : Z) (S : {set {set T}}).

Definition sound a := match a with
  | Say yes => yes = answer p G k
  | Reduce G' d => [/\ simple G', optimum p G = optimum p G' + d & lighter G' G]
  | Repack S' => packing G S' /\ rank S < rank S'
  | EndAt G' => [/\ simple G', optimum p G' = optimum p G & small (Z.of_nat #|V G'|) k] end.

Definition works method := (forall a, offers p G k S method a -> sound a) /\
  ((exists a, offers p G k S method a) \/
   ~ (exists a, offers p G k S method a) /\ small (Z.of_nat #|V G|) k).
End Instance.

Section Method.
Variables (method : seq (seq rule)) (p : problem) (small : Z -> Z -> Prop).
Variables (rank : forall T, graph T -> {set {set T}} -> nat) (ranks : nat -> nat -> nat).
Hypothesis always : forall T (G : graph T) k S v', simple G -> packing G S -> v' \notin V G ->
  works p small (rank G) G k S method.
Hypothesis few_ranks : forall T (G : graph T) S n m, simple G -> packing G S ->
  #|V G| <= n -> #|E G| <= m -> rank G S < ranks n m.

Section Names.
Variables (T : finType) (n m : nat).
Hypothesis names : n < #|T|.
Implicit Types (G : graph T) (S : {set {set T}}).

(** No run from G passes n vertices or m edges. *)
Definition within G := [/\ simple G, #|V G| + excess G <= n & #|E G| <= m].

Lemma within_works G k S : within G -> packing G S -> works p small (rank G) G k S method.
Proof.
case=> simpleG few _ pS; have /card_gt0P[v'] : 0 < #|~: V G|.
  by rewrite cardsCs setCK subn_gt0 (leq_ltn_trans _ names) // (leq_trans _ few) ?leq_addr.
by rewrite inE; apply: always.
Qed.

Lemma within_rank G S : within G -> packing G S -> rank G S < ranks n m.
Proof. by case=> ? few ? pS; apply: few_ranks (leq_trans (leq_addr _ _) few) _. Qed.

Lemma within_lighter G G' : within G -> simple G' -> lighter G' G -> within G'.
Proof.
by case=> _ few_n few_m ? [edges vertices _];
  split; [| apply: leq_trans few_n | apply: leq_trans few_m].
Qed.

Lemma run_ends_well G k S i e : runs method p G k S i e -> within G -> packing G S ->
  match e with
  | Unfinished => True
  | Says yes => yes = answer p G k
  | Leaves G' k' =>
    [/\ simple G', answer p G' k' = answer p G k, (k' <= k)%Z & small (Z.of_nat #|V G'|) k'] end.
Proof.
elim=> {G k S i e} [|G k S none|G k S yes step|G k S G' step|G k S S' i e step _ IH
  |G k S G' d S' i e step pS' _ IH] // inG pS;
  have [safe goes_on] := within_works k inG pS; try move/safe: step => /=.
- by case: goes_on inG => // -[_ ?] [? _ _]; split=> //; apply: Z.le_refl.
- by [].
- by case=> ? /answer_same ? ?; split=> //; apply: Z.le_refl.
- by case=> /(IH inG).
case=> simpleG' /(answer_shift k)<- /(within_lighter inG simpleG')/IH/(_ pS').
by case: e {IH} => // G2 k2 [? ? less ?]; split=> //; move: less; clear; lia.
Qed.

Lemma run_is_short G k S i e : runs method p G k S i e -> within G -> packing G S ->
  i + rank G S <= (weight G).+1 * ranks n m.
Proof.
elim=> {G k S i e} [G k S|G k S _|G k S yes _|G k S G' _|G k S S' i e step _ IH
  |G k S G' d S' i e step pS' _ IH] inG pS;
  move: (within_rank inG pS); rewrite mulSn; try by move: (rank G S) (_ * _); clear; lia.
  have [/(IH inG)] := (within_works k inG pS).1 _ step; rewrite mulSn.
  by move: (rank G S) (rank G S') (_ * _); clear; lia.
have [simpleG' _ less] := (within_works k inG pS).1 _ step.
have [_ _ /leq_mul/(_ (leqnn (ranks n m)))] := less.
move: (IH (within_lighter inG simpleG' less) pS').
by move: (rank G S) (rank G' S') ((weight G').+1 * _) (weight G * _); clear; lia.
Qed.

Lemma some_run_finishes G k S : within G -> packing G S ->
  exists i e, runs method p G k S i e /\ e <> Unfinished.
Proof.
have [w] := ubnP (weight G); elim: w G k S => // w lighter_graphs G k S /ltnSE light inG.
have [r] := ubnP (ranks n m - rank G S); elim: r S => // r higher_ranks S high pS.
have [safe [[a /[dup]/safe]|[none _]]] := within_works k inG pS; last first.
  by exists 0, (Leaves G k); split; first apply: NoneLeft.
case: a => [yes _ step|G' d [simpleG' _ less] step|S' [pS' rises] step|G' _ step].
- by exists 1, (Says yes); split; first apply: Answers.
- have [|i [e [run done]]] := lighter_graphs G' (k - Z.of_nat d)%Z set0 _
    (within_lighter inG simpleG' less) (packing0 _); first by case: less => _ _ /leq_trans->.
  by exists (i + 1), e; split; first apply: Reduces step (packing0 _) run.
- have [|i [e [run done]]] := higher_ranks S' _ pS'.
    by move: (rank G S) (rank G S') (within_rank inG pS) high rises; clear; lia.
  by exists (i + 1), e; split; first apply: Repacks step run.
by exists 1, (Leaves G' k); split; first apply: Ends.
Qed.
End Names.

Theorem method_is_kernel steps : (forall n m, steps n m = (n + 5 * m + 1) * ranks (n + 2 * m) m) ->
  is_kernel method p small steps.
Proof.
move=> def_steps T G k simpleG; set s := 2 * _ + 1; set G0 := with_spares s G.
have simple0 : simple G0 := spares_simple simpleG.
have few := excess_bound simple0; rewrite spares_edges in few.
have names : #|V G| + 2 * #|E G| < #|[finType of T + 'I_s]|.
  by rewrite card_sum card_ord /s addnA addn1 ltnS leq_add2r max_card.
have in0 : within (#|V G| + 2 * #|E G|) #|E G| G0.
  by split; rewrite // ?spares_edges // spares_vertices leq_add2l.
rewrite /= -(answer_same k (spares_optimum s simpleG p)); split.
- exact: some_run_finishes in0 (packing0 _).
- move=> i e /(run_is_short names)/(_ in0 (packing0 _))/(leq_trans (leq_addr _ _))/leq_trans-> //.
  rewrite def_steps leq_mul // /weight spares_vertices spares_edges.
  by move: (excess _) few; sizes.
- by move=> i yes /(run_ends_well names)/(_ in0 (packing0 _)).
by move=> i G' k' /(run_ends_well names)/(_ in0 (packing0 _)).
Qed.
End Method.
