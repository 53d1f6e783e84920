(** Lemma 5. A rule that changes the graph lowers its weight. Between two such steps S gains a
    triangle, or keeps its size and gains a vertex. *)
From mathcomp Require Import all_ssreflect zify.
From Trikernel Require Import Statements graphs.Basics graphs.Optima rules.Safety.
Set Implicit Arguments.
Unset Strict Implicit.

Section Weight.
Variable T : finType.
Implicit Types (G : graph T) (u v : T) (C P e t : {set T}) (S H : {set {set T}}).

(** The most splits that G can still undergo: each leaves an edge on both sides. *)
Definition excess G := \sum_v #|neighbors G v|.-1.

Lemma excess_bound G : simple G -> excess G <= 2 * #|E G|.
Proof.
move=> simpleG; apply: (@leq_trans (\sum_v \sum_(e in E G | v \in e) 1)).
  apply: leq_sum => v _; apply: leq_trans (leq_pred _) _.
  rewrite sum1dep_card -(@card_in_imset _ _ (fun u => [set v; u])).
    by apply/subset_leq_card/subsetP => _ /imsetP[u /[1!in_neighbors] vu ->]; apply/setIdP;
      rewrite set21.
  move=> u x _ /[1!in_neighbors] /(adjacent_neq simpleG)/negbTE vx /eqP.
  by rewrite eq_set2 eqxx vx orbF => /eqP.
rewrite (exchange_big_dep (mem (E G))) => [|v e _ /andP[] //] /=.
rewrite mulnC -sum_nat_const; apply: leq_sum => e eG.
by rewrite eG sum1_card; case: (simpleG e eG) => _ <-.
Qed.

Definition weight G := #|V G| + #|E G| + 2 * excess G.
Definition lighter G' G :=
  [/\ #|E G'| <= #|E G|, #|V G'| + excess G' <= #|V G| + excess G & weight G' < weight G].

Lemma delete_lighter G C H :
  ~~ [disjoint C & V G] \/ ~~ [disjoint H & E G] -> lighter (delete G C H) G.
Proof.
set G' := delete G C H => some; have sub := delete_edges G C H.
have : excess G' <= excess G.
  apply: leq_sum => v _; rewrite -!subn1 leq_sub2r //.
  by apply/subset_leq_card/subsetP => u; rewrite !in_neighbors => /(subsetP sub).
have : #|V G'| < #|V G| \/ #|E G'| < #|E G|.
  case: some => /meetP[x gone there]; [left | right]; apply/proper_card/properP.
    by split; [apply: subsetDl | exists x; rewrite // inE gone].
  by split=> //; exists x; rewrite // delete_edge gone andbF.
have : #|V G'| <= #|V G| by apply/subset_leq_card/subsetDl.
have : #|E G'| <= #|E G| by apply: subset_leq_card.
by rewrite /lighter /weight; move: #|V G'| #|E G'| (excess G') => *; split; lia.
Qed.

Section Split.
Variables (G : graph T) (v : T) (P : {set T}) (v' : T).
Hypotheses (simpleG : simple G) (splitsP : splits G v P) (new : v' \notin V G).
Local Notation G' := (split_off G v P v').

Lemma split_excess : excess G' < excess G.
Proof.
have [P0 proper _] := splitsP; have /set0Pn[u0 /(part_adjacent splitsP) vu0] := P0.
have [vv' _] := adjacent_old simpleG new vu0.
have vP : (v \in P) = false by apply/negP => /(part_adjacent splitsP); rewrite adjacent_irr.
have alone u : adjacent G v' u = false by apply: contraNF new; apply: adjacent_vertex.
have v'P : (v' \in P) = false by apply/negP => /(part_adjacent splitsP); rewrite adjacentC alone.
have at_v : neighbors G' v = neighbors G v :\: P.
  by apply/setP => u; rewrite in_setD !in_neighbors split_adjacent eqxx vv' vP !andbF !orbF.
have at_v' : neighbors G' v' = P.
  by apply/setP => u; rewrite in_neighbors split_adjacent eqxx alone v'P !andbF orbF.
rewrite /excess (bigD1 v) // (bigD1 v') ?(eq_sym v') ?vv' //.
rewrite [X in _ < X](bigD1 v) // [X in _ < _ + X](bigD1 v') ?(eq_sym v') ?vv' //= !addnA -addSn.
apply: leq_add.
  rewrite at_v at_v' cardsDS ?proper_sub //; move: P0 (proper_card proper); rewrite -card_gt0.
  by move: #|P| #|neighbors G v| #|neighbors G v'|; clear; lia.
apply: leq_sum => u /andP[/negbTE uv /negbTE uv']; rewrite -!subn1 leq_sub2r //.
pose move x := if (x == v) && (u \in P) then v' else x.
apply: leq_trans (leq_imset_card move _); apply/subset_leq_card/subsetP => x.
rewrite in_neighbors split_adjacent uv uv' /= => /orP[/andP[/negbTE stays ux]|/andP[/eqP-> uP]].
  by apply/imsetP; exists x; rewrite ?in_neighbors // /move stays.
apply/imsetP; exists v; last by rewrite /move eqxx uP.
by rewrite in_neighbors adjacentC (part_adjacent splitsP).
Qed.

Lemma split_lighter : lighter G' G.
Proof.
have : #|E G'| <= #|E G|.
  rewrite -(card_in_imset (merge_injective simpleG splitsP new)).
  by apply/subset_leq_card/subsetP => _ /imsetP[e /(merge_edge simpleG splitsP new) ? ->].
have : #|V G'| = #|V G|.+1 by rewrite cardsU1 new.
by rewrite /lighter /weight; move: #|V G'| #|E G'| (excess G') split_excess; clear=> *; split; lia.
Qed.
End Split.

Lemma turns_lighter p G rule G' d : simple G -> turns p G rule G' d -> lighter G' G.
Proof.
move=> simpleG [v [vG _]|e [eG _]|K [K4 KE _]|v P v'|C H [W [[C0 CV] _ _ _ _]]|t x _ [tG _ _]];
  try apply: delete_lighter.
- by left; rewrite disjoints1 vG.
- by right; rewrite disjoints1 eG.
- by right; rewrite -setI_eq0 (setIidPl KE) -card_gt0 card_sides K4.
- exact: split_lighter.
- by left; rewrite -setI_eq0 (setIidPl CV).
have [e et] := triangle_has_side tG.
by right; apply/meetP; exists e; last apply: triangle_edge et.
Qed.

Lemma cover_small G S : packing G S -> #|cover S| <= 3 * #|S|.
Proof.
move=> pS; apply: leq_trans (leq_card_cover S) _; rewrite mulnC -sum_nat_const.
by apply: leq_sum => t /(packing_triangle pS)/card_triangle->.
Qed.

Lemma card_packed G S : packing G S -> #|edges_of S| = 3 * #|S|.
Proof.
move=> pS; rewrite -sum1_card /edges_of.
have [n] := ubnP #|S|; elim: n S pS => // n IH S pS /ltnSE small.
have [->|[t tS]] := set_0Vmem S; first by rewrite big_set0 big_set0 cards0.
rewrite (cardsD1 t S) tS in small *; rewrite mulnS -IH ?(packingS (subD1set S t)) //.
rewrite !sum1_card (big_setD1 t tS) /= -[3]/'C(3, 2) -(card_triangle (packing_triangle pS tS)).
rewrite -card_sides; apply/eqP; rewrite (leq_card_setU _ _).2.
apply/disjointP => e et /edges_ofP[t' /setD1P[/eqP other t'S] et'].
exact/other/(packing_unique pS t'S tS et' et).
Qed.

(** How far S has come, as a number of two digits in base m + 1. *)
Definition progress m S := #|S| * m.+1 + #|cover S|.

Lemma packing_digits G S m : packing G S -> #|E G| <= m -> #|S| <= m /\ #|cover S| <= m.
Proof.
move=> pS few; have := subset_leq_card (packing_edges pS); rewrite (card_packed pS).
by move: #|S| #|cover S| (cover_small pS) #|E G| few; clear; lia.
Qed.

Lemma run_bound p G S steps G' S' m : run p G S steps G' S' -> simple G -> packing G S ->
  #|E G| <= m -> steps + progress m S < (weight G).+1 * m.+1 ^ 2 /\ #|V G'| <= #|V G| + excess G.
Proof.
have below G0 S0 : packing G0 S0 -> #|E G0| <= m -> progress m S0 < m.+1 ^ 2.
  by move=> pS /(packing_digits pS)[]; rewrite /progress; move: #|S0| #|cover S0|; clear; nia.
elim=> {G S steps G' S'} [G S _ pS few|G S rule G1 d S1 n G' S' turn pS1 _ IH simpleG pS few|].
- by rewrite leq_addr mulSn (leq_trans (below G S pS few)) ?leq_addr.
- have [edges vertices less] := turns_lighter simpleG turn.
  have [shorter small] := IH (all_safe simpleG turn).1 pS1 (leq_trans edges few).
  split; last exact: leq_trans small vertices.
  rewrite mulSn addnC -addSn leq_add ?(below G) //; apply: leq_ltn_trans (leq_addr _ _) _.
  by apply: leq_trans shorter _; rewrite leq_mul2r less orbT.
move=> G S Old New n G' S' gain _ IH simpleG pS few.
have [|pS1 size] := @swap_packs _ _ _ Old New pS; first by case: gain => -[].
have [shorter ->] := IH simpleG pS1 few; split=> //; apply: leq_trans shorter.
rewrite ltnS addSnnS leq_add2l /progress; have [_ digit] := packing_digits pS few.
case: gain => [[_ more]|wider].
  by move: #|S| #|cover S| #|Old| #|New| #|_ :|: _| #|cover (_ :|: _)| size more digit; clear; nia.
have [_ old2 new2 _ _] := wider; move: size; rewrite old2 new2 => /addIn->.
by rewrite ltn_add2l (wider_pair_widens wider).
Qed.

Lemma run_keeps p G S steps G' S' :
  run p G S steps G' S' -> simple G -> packing G S -> packing G' S'.
Proof.
elim=> // [G0 S0 rule G1 d S1 n G2 S2 turn pS1 _ IH simpleG _
          |G0 S0 Old New n G2 S2 gain _ IH simpleG pS].
  exact: IH (all_safe simpleG turn).1 pS1.
by have [|/(IH simpleG)] // := @swap_packs _ _ _ Old New pS; case: gain => -[].
Qed.

(** Every rule that applies is a step of a run, and so is packing one more triangle. *)
Lemma stuck_reduced p G S v' : packing G S -> v' \notin V G ->
  (forall G2 S2, ~ run p G S 1 G2 S2) -> reduced G S /\ irreducible p G.
Proof.
move=> pS new stuck.
have no_turn rule G1 d : ~ turns p G rule G1 d.
  by move=> turn; apply: stuck (Turn S turn (packing0 G1) (Stop _ _ _)).
have no_swap Old New : ~ (swap G S Old New /\ #|Old| < #|New| \/ wider_pair G S Old New).
  by move=> gain; apply: stuck (Swap gain (Stop _ _ _)).
have no_crown C H : ~ matched_crown G C H.
  by case=> W crownC _; apply: no_turn (RemoveCrown p (ex_intro _ W crownC)).
have none rule : ~ applies G S rule.
  case: rule => [|[|[|[|[|[|[|[|[|[|rule]]]]]]]]]] //=.
  - by case=> -[x idle];
    [apply: no_turn (DeleteVertex p idle) | apply: no_turn (DeleteEdge p idle)].
  - by case=> K /(DeleteK4 p)/no_turn.
  - by case=> v [P vP]; apply: no_turn (Split p vP new).
  - by case=> Old [New [swaps i j]]; apply: (no_swap Old New); left; rewrite i j.
  - by case=> Old [New [swaps i j]]; apply: (no_swap Old New); left; rewrite i j.
  - by case=> Old [New wider]; apply: (no_swap Old New); right.
  - by case=> C [H [/no_crown]].
split; last first.
  split=> [rule|[C [H /no_crown]] //|packs [t [x /(Cap packs)/no_turn]] //].
  by rewrite !inE => /orP[]/eqP->; [apply: (none 2) | apply: (none 4)].
split=> [|rule _]; last exact: none.
split=> // t tG; apply/negP => fits; apply: (no_swap set0 [set t]); left.
rewrite cards0 cards1; split=> //; split; rewrite ?sub0set ?packing1 // subsetU //.
by rewrite {1}/edges_of big_set1 subsetD fits; case/andP: tG => _ ->.
Qed.
End Weight.

Theorem lemma_5_holds : lemma_5.
Proof.
move=> T p G G' S S' steps simpleG pS runs n m.
have [short small] := run_bound runs simpleG pS (leqnn _).
have few : excess G <= 2 * m := excess_bound simpleG.
split=> [|names]; last first.
  have /card_gt0P[v'] : 0 < #|~: V G'|.
    rewrite cardsCs setCK subn_gt0 (leq_ltn_trans _ names) //.
    by rewrite (leq_trans small) ?leq_add2l.
  by rewrite inE; apply: stuck_reduced (run_keeps runs simpleG pS).
apply: leq_ltn_trans (leq_addr _ _) (leq_trans short _); rewrite !addn1 leq_mul2r /weight -/n -/m.
by apply/orP; right; move: (excess G) n m few; clear; lia.
Qed.
