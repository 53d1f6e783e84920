(** Each rule by itself: all that it allows is sound, and where it allows nothing, something is
    known of the instance. [works_first] puts these together, one group of rules at a time. *)
From Coq Require Import BinInt.
From mathcomp Require Import all_ssreflect.
From Trikernel Require Import Statements graphs.Basics graphs.Optima compute.Rules.
From Trikernel Require Import rules.Safety rules.Termination rules.CoveringBound.
From Trikernel Require Import packing.Sizes packing.TheoremB packing.Gluing packing.Kernel.
From Trikernel Require Import odd.Claims odd.Safety odd.Parts kernels.Runs.
Set Implicit Arguments.
Unset Strict Implicit.

Section Actions.
Variables (T : finType) (p : problem) (small : Z -> Z -> Prop) (rank : {set {set T}} -> nat).
Variables (G : graph T) (k : Z) (S : {set {set T}}) (v' : T).
Hypotheses (simpleG : simple G) (pS : packing G S) (new : v' \notin V G).
Local Notation n := #|V G|.
Local Notation c := #|components G|.
Local Notation allows := (allows p G k S).
Local Notation allowed := (allowed p G k S).
Local Notation sound := (sound p small rank G k S).
Local Notation works := (works p small rank G k S).
Local Coercion Z.of_nat : nat >-> Z.

(** * Gluing takes one vertex of each component *)
Definition transversal (P : {set T}) := forall K, K \in components G -> #|K :&: P| = 1.
Let reach v := [set u | connect (adjacent G) v u].
Let symG : connect_sym (adjacent G). Proof. exact/sym_connect_sym/adjacentC. Qed.

Lemma same_reach u v : connect (adjacent G) u v -> reach u = reach v.
Proof. by move=> uv; apply/setP => x; rewrite !inE (same_connect symG uv). Qed.

Lemma transversal_scattered (P : {set T}) : P \subset V G -> transversal P ->
  scattered G P /\ #|P| = c.
Proof.
move=> PV one; have apart : {in P &, forall u v, connect (adjacent G) u v -> u = v}.
  move=> u v uP vP uv; have /eq_leq/card_le1_eqP := one _ (imset_f reach (subsetP PV u uP)).
  by apply; rewrite !inE ?uv ?connect0.
split=> //; rewrite -(@card_in_imset _ _ reach) => [|u v uP vP /setP/(_ v)]; last first.
  by rewrite !inE connect0; apply: apart.
suff -> : reach @: P = components G by [].
apply/eqP; rewrite eqEsubset (imsetS reach PV); apply/subsetP => K KG.
have /card_gt0P[u /setIP[uK uP]] : 0 < #|K :&: P| by rewrite one.
by case/imsetP: KG => v _ def_K; move: uK; rewrite def_K inE -/(reach v) => /same_reach->;
  apply: imset_f.
Qed.

Lemma some_transversal : exists2 P : {set T}, P \subset V G & transversal P.
Proof.
have [P [PV apart] many] := one_of_each simpleG; exists P => // K.
have -> : components G = reach @: P.
  apply/esym/eqP;
    rewrite eqEcard imsetS //= (@card_in_imset _ _ reach P) // => u v uP vP /setP/(_ v).
  by rewrite !inE connect0; apply: apart.
case/imsetP => u uP ->; apply/eqP/cards1P; exists u; apply/setP => v; rewrite !inE.
by apply/andP/eqP => [[uv vP]|->]; [rewrite (apart u v) | rewrite connect0].
Qed.

(** * Soundness *)
(** What a rule needs of the method that uses it. *)
Definition needs r : Prop := match r with
  | Greedy | Rule6 | Rule7 | Rule8 => rank = progress #|E G|
  | BetterPacking => rank = packing_rank G
  | AnyCap | AnyOddCrown | EnoughPacked => p = Packing
  | TheoremA => p = Covering /\ irreducible Covering G
  | TheoremB => p = Packing /\ irreducible Packing G
  | GlueUp => small (n - c + 1)%Z k
  | _ => True end.

Lemma turn_sound r G' d : turns p G r G' d -> sound (Reduce G' d).
Proof.
by move=> turn; have [? ?] := all_safe simpleG turn; split=> //; apply: turns_lighter turn.
Qed.

Lemma growth_sound Old New : swap G S Old New -> #|Old| < #|New| -> rank = progress #|E G| ->
  sound (Repack (S :\: Old :|: New)).
Proof.
move=> /(swap_packs pS)[pS' size] more /= ->; split=> //.
have [_ digit] := packing_digits pS (leqnn _); rewrite /progress.
by move: #|S| #|cover S| #|Old| #|New| #|_ :|: _| #|cover (_ :|: _)| #|E G| size more digit; clear;
  nia.
Qed.

Lemma allows_sound r a : allows r a -> needs r -> sound a.
Proof.
have empty : n = 0 -> optimum p G = 0 by move/cards0_eq; apply: optimum_empty.
have [below_nu below_tau] := (nu_max pS, packing_le_tau pS).
case=> {r a}; rewrite /needs.
- by move=> /= -> /=; move: (nu G); sizes.
- by move=> /= + + /empty => -> /=; move: (nu G); sizes.
- by move=> /= -> /=; move: (tau G); sizes.
- by move=> /= + + /empty => -> /=; move: (tau G); sizes.
- by move=> v /(DeleteVertex p)/turn_sound.
- by move=> e /(DeleteEdge p)/turn_sound.
- by move=> K /(DeleteK4 p)/turn_sound.
- by move=> v P u /(Split p)/[apply]/turn_sound.
- by move=> New /growth_sound; rewrite setD0 cards0 card_gt0.
- by rewrite /=; case: (p) => /=; move: (nu G) (tau G) below_nu below_tau; sizes.
- by move=> Old New [/growth_sound + i j]; rewrite i j; apply.
- by move=> Old New [/growth_sound + i j]; rewrite i j; apply.
- move=> Old New wider /= ->; have [/(swap_packs pS)[pS' +] i j _ _] := wider.
  by rewrite i j /progress => /addIn->; rewrite ltn_add2l (wider_pair_widens wider).
- by move=> C H [[W crownC _] _ _] _; apply/turn_sound/RemoveCrown; exists W.
- by move=> C H [W crownC _] _; apply/turn_sound/RemoveCrown; exists W.
- by move=> t x capt /Cap/(_ capt)/turn_sound.
- by move=> + [/= -> /(theorem_A_holds simpleG)] /=; move: (tau G); sizes.
- move=> + [packs /(theorem_B_holds simpleG)]; rewrite /sound packs /answer.
  by move: (nu G); sizes.
- move=> v P _ vP PV /(transversal_scattered PV)[apart size] fits.
  have def_P : v |: P = P by apply/setUidPr; rewrite sub1set.
  have [|simpleG' same] := @gluing_safe_holds _ p _ v P simpleG; first by rewrite def_P.
  split=> //; congr small: fits; move: (@glued_size _ G v P); rewrite def_P size => /(_ PV).
  by sizes.
- move=> Q H Xs _ oddQ /= ->; have [? ?] := odd_crown_rule_holds simpleG oddQ; split=> //.
  have [pQ /set0Pn[t tQ] _ _] := oddQ; have tG := packing_triangle pQ tQ.
  apply: delete_lighter; right; have [e et] := triangle_has_side tG.
  by apply/meetP; exists e; [apply/edges_ofP; exists t | apply: triangle_edge et].
- by move=> S' _ pS' /(better_rank_holds simpleG pS pS').1.1 ? /= ->.
by move=> + /= -> /=; move: (nu G) below_nu; sizes.
Qed.

(** * Where a rule allows nothing *)
Definition absent r : Prop := match r with
  | Rule1 => (if p is Packing then 0 < k else 0 <= k)%Z /\ n <> 0
  | Rule2 => ~ applies G S 2 | Rule3 => ~ applies G S 3 | Rule4 => ~ applies G S 4
  | Rule6 => ~ applies G S 6 | Rule7 => ~ applies G S 7 | Rule8 => ~ applies G S 8
  | Rule9 => ~ applies G S 9
  | Rule5 => (#|S| <= k)%Z
  | Greedy => maximal G S
  | AnyCrown => ~ exists C H, matched_crown G C H
  | AnyCap => ~ exists t x, cap G t x
  | TheoremA => (n <= 2 * k)%Z
  | TheoremB => (2 * (n - c) <= 5 * (k - 1))%Z
  | GlueUp => c <= 1
  | AnyOddCrown | BetterPacking => n <= 2 * #|S| + c
  | EnoughPacked => (#|S| < k)%Z end.

Lemma allows_not_absent r a : allows r a -> ~ absent r.
Proof.
case=> {r a}; rewrite /absent; try by [move=> ->; sizes | sizes].
- by move=> v ? []; left; exists v.
- by move=> e ? []; right; exists e.
- by move=> K ? []; exists K.
- by move=> v P u ? _ []; exists v, P.
- move=> New [_ pNew /subsetP fits] /set0Pn[t tNew].
  case=> _ /(_ t (packing_triangle pNew tNew))/meetP[e et eS].
  have /fits : e \in edges_of New by apply/edges_ofP; exists t.
  by rewrite !inE eS /edges_of big_set0 inE.
- by move=> Old New ? []; exists Old, New.
- by move=> Old New ? []; exists Old, New.
- by move=> Old New ? []; exists Old, New.
- by move=> C H ? []; exists C, H.
- by move=> C H ? []; exists C, H.
by move=> t x ? []; exists t, x.
Qed.

(** Exhaustive search settles whether a rule applies, so no axiom of logic is needed. *)
Lemma searches : [/\ forall r, applies G S r \/ ~ applies G S r,
  (exists C H, matched_crown G C H) \/ absent AnyCrown & (exists t x, cap G t x) \/ absent AnyCap].
Proof.
rewrite /absent; have [vs [es [ss [def_G ->]]]] := lists_suffice G S; move: simpleG.
rewrite def_G => sG; split=> [r||]; [case: (appliesP sG ss r) | case: (any_crownP sG) |
  case: (some_capP sG)]; by [left | right].
Qed.

Lemma allows_or_absent r : r <> AnyOddCrown -> r <> BetterPacking ->
  (exists a, allows r a) \/ absent r.
Proof.
have [search crowns caps] := searches; case: r => // _ _; rewrite /absent.
- have [packs|covers] : p = Packing \/ p = Covering by case: (p); [left | right].
    case: (Z.le_gt_cases k 0) => sign; first by left; eexists; apply: PackNone.
    by case: (n =P 0) => size; [left; eexists; apply: PackEmpty | right; rewrite packs].
  case: (Z.le_gt_cases 0 k) => sign; last by left; eexists; apply: CoverNone.
  by case: (n =P 0) => size; [left; eexists; apply: CoverEmpty | right; rewrite covers].
- by case: (search 2) => [[[v idle]|[e idle]]|];
    [left; eexists; constructor; apply: idle.. | right].
- by case: (search 3) => [[K lone]|]; [left; eexists; apply: DropK4 lone | right].
- by case: (search 4) => [[v [P vP]]|]; [left; eexists; apply: SplitOff vP new | right].
- by case: (Z.le_gt_cases #|S| k); [right | left; eexists; apply: OverK].
- by case: (search 6) => [[Old [New swaps]]|]; [left; eexists; apply: Swap12 swaps | right].
- by case: (search 7) => [[Old [New swaps]]|]; [left; eexists; apply: Swap23 swaps | right].
- by case: (search 8) => [[Old [New swaps]]|]; [left; eexists; apply: Swap22 swaps | right].
- by case: (search 9) => [[C [H crownC]]|]; [left; eexists; apply: DropLabeled crownC | right].
- have [/exists_inP[t tG fits]|/exists_inPn none] :=
    boolP [exists (t | triangle G t), [disjoint sides t & edges_of S]]; last by right.
  left; eexists; apply: (@AddSome _ _ _ _ _ [set t]); last by rewrite -card_gt0 cards1.
  split; rewrite ?sub0set ?packing1 // subsetU //.
  by rewrite {1}/edges_of big_set1 subsetD fits; case/andP: tG => _ ->.
- by case: crowns => [[C [H crownC]]|]; [left; eexists; apply: DropCrown crownC | right].
- by case: caps => [[t [x capt]]|]; [left; eexists; apply: DropCap capt | right].
- by case: (Z.le_gt_cases n (2 * k)); [right | left; eexists; apply: OverA].
- by case: (Z.le_gt_cases (2 * (n - c)) (5 * (k - 1))); [right | left; eexists; apply: OverB].
- case: leqP => [|several]; [by right | left]; have [P PV one] := some_transversal.
  have /card_gt0P[v vP] : 0 < #|P| by rewrite (transversal_scattered PV one).2 ltnW.
  by eexists; apply: OneOfEach vP PV one.
by case: (Z.le_gt_cases k #|S|); [left; eexists; apply: AtLeastK | right].
Qed.

(** * Groups of rules *)
Fixpoint each (Q : rule -> Prop) rules := if rules is r :: rest then Q r /\ each Q rest else True.
Definition settled rules := (exists a, allowed rules a) \/ each absent rules.

Lemma each_in Q rules r : each Q rules -> List.In r rules -> Q r.
Proof. by elim: rules => // r0 rest IH [? /IH ?] [<-|]. Qed.

Lemma all_settled rules : each (fun r => r <> AnyOddCrown /\ r <> BetterPacking) rules ->
  settled rules.
Proof.
elim: rules => [|r rest IH [[/allows_or_absent/[apply]]]]; first by right.
case=> [[a ra] _|gone /IH[[a [r' listed ra]]|]]; last by right.
  by left; exists a, r; first left.
by left; exists a, r'; first right.
Qed.

Lemma works_last : small n k -> works [::].
Proof. by split=> //; right; split=> // -[]. Qed.

Lemma works_first rules later : settled rules -> each needs rules ->
  (each absent rules -> works later) -> works (rules :: later).
Proof.
move=> decided met next; split=> [a [[r listed /allows_sound]|[none]]|].
- by apply; apply: each_in listed.
- by case: decided => // /next[+ _]; apply.
case: decided => [[a ?]|gone]; first by left; exists a; left.
have none : ~ exists a, allowed rules a.
  by case=> a [r /(each_in gone) ? /allows_not_absent].
have [_ [[a ?]|[stuck ?]]] := next gone; first by left; exists a; right.
by right; split=> // -[a [?|[_ ?]]]; [apply: none | apply: stuck]; exists a.
Qed.
End Actions.
