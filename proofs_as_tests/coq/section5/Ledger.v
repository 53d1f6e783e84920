(** A test of a given ledger of Steps 1-3. [verdicts_sound] proves that if all the verdicts are
    true, the given sets are those of Lemmas.v, and its relations allow the given ledger. *)
From mathcomp Require Import all_ssreflect.
From Trikernel Require Import Lemmas.
From Trikernel Require Export section5.Structure.
Set Implicit Arguments.
Unset Strict Implicit.

Section Replay.
Variables (State Move : Type) (allowed : State -> Move -> bool) (next : State -> Move -> State).
Fixpoint replay state moves :=
  if moves is move :: later then allowed state move &> replay (next state move) later else true.

Lemma replay_keeps (P : State -> Prop) state moves :
  (forall state move, P state -> allowed state move -> P (next state move)) ->
  P state -> replay state moves -> forall i, P (foldl next state (take i moves)).
Proof.
move=> keeps; elim: moves state => // move later IH state Ps /andP[now rest] [//|i].
exact: IH (keeps _ _ Ps now) rest i.
Qed.
End Replay.

Section Ledger.
Variables (T : finType) (vs : seq T) (es ss : seq (seq T)).
Implicit Types (u v z q : T) (f g : T -> nat) (s : structure T).
Local Notation G := (graph_of vs es).
Local Notation S := (fam ss).

(** A transfer is (giver, receiver). Those of Step 3 come in twos: (vx, q), and then (vu, z).
    The values are those of the vertices vs, in order. *)
Record ledger := Ledger {
  transfers_1 : seq (seq T * T); transfers_2 : seq (T * T);
  transfers_3 : seq (seq T * T * (seq T * T));
  values_1 : seq nat; values_2 : seq nat; values_3 : seq nat;
  F'_of : seq T; V1'_of : seq T; L'_of : seq (seq T) }.
Variable l : ledger.

(** * What the transfers do *)
Definition givers v := [seq p.1 | p <- transfers_1 l & p.2 == v].
Definition after_1 v := size (givers v).
Definition pay_2 g (p : T * T) := fun a => g a - (a == p.1) + (a == p.2).
Definition pay_3 (state : (T -> nat) * seq (seq T)) (p : seq T * T * (seq T * T)) :=
  let: (vx, q, (vu, z)) := p in (fun a => state.1 a + (a == q) + (a == z),
    minus same_set (minus same_set state.2 [:: vu]) [:: vx]).
Definition after_2 := foldl pay_2 after_1 (transfers_2 l).
Definition after_3 s := foldl pay_3 (after_2, L_of s) (transfers_3 l).

(** * What it means that the ledger is allowed. [f =1 g]: f and g have the same values. *)
Definition in_step_2 g := exists2 f, step_2 G S f & f =1 g.
Definition in_step_3 (state : (T -> nat) * seq (seq T)) :=
  exists2 f, step_3 G S f (fam state.2) & f =1 state.1.
Record allowed s : Prop := Allowed {
  step_1_givers : forall v, fam (givers v) = [set e in labeled G S :|: bad G S | v \in e];
  step_1_once : forall v, after_1 v = #|fam (givers v)|;
  step_1_values : map after_1 vs = values_1 l;
  step_2_in_order : forall i, in_step_2 (foldl pay_2 after_1 (take i (transfers_2 l)));
  step_2_ended : exists f, [/\ after_step_2 G S f, f =1 after_2 & map f vs = values_2 l];
  step_3_in_order : forall i, in_step_3 (foldl pay_3 (after_2, L_of s) (take i (transfers_3 l)));
  step_3_ended : exists f, [/\ after_step_3 G S f (fam (L'_of l)), f =1 (after_3 s).1,
    map f vs = values_3 l, at_0 f (free G S) = vset (F'_of l) &
    at_0 f (V1 G S) = vset (V1'_of l)] }.

(** * The test *)
Section Tests.
Variable s : structure T.
Definition step_1_l := let rich := L_of s ++ S3_of s in
  every (fun v => let paid := givers v in
      equal same_set paid [seq e <- rich | v \in e] &> size paid == distinct same_set paid)
    (undup (map snd (transfers_1 l) ++ flatten rich)).
Definition can_pay_l g u v := (1 < g u) &> (g v == 0) &> v \in component_l ss u.
Definition allowed_2 g (p : T * T) := let: (u, v) := p in
  can_pay_l g u v &> (any (can_pay_l g u) (V1_of s) ==> (v \in V1_of s)).
Definition ended_2 g := let packed := undup (flatten ss) in
  every (fun u => if 1 < g u then every (fun v => g v != 0) (component_l ss u) else true) packed.
Definition allowed_3 (state : (T -> nat) * seq (seq T)) (p : seq T * T * (seq T * T)) :=
  let: (vx, q, (vu, z)) := p in (state.1 z == 0) &> (q \in F_of s) &> spans_l es q vx &>
  any (fun '(v, u, _, (x, _)) =>
    same_set [:: v; x] vx &> same_set [:: v; u] vu &> z \in component_l ss v) (pairs_of s).
Definition ended_3 g :=
  every (fun '(v, _, _, _) => every (fun z => 0 < g z) (component_l ss v)) (pairs_of s).
Definition at_0_l g c := [seq v <- c | g v == 0].

Definition ledger_tests := let g2 := after_2 in let state := after_3 s in let g3 := state.1 in [::
  step_1_l; map after_1 vs == values_1 l;
  replay allowed_2 pay_2 after_1 (transfers_2 l); ended_2 g2; map g2 vs == values_2 l;
  replay allowed_3 pay_3 (g2, L_of s) (transfers_3 l); ended_3 g3; map g3 vs == values_3 l;
  same_set (at_0_l g3 (F_of s)) (F'_of l); same_set (at_0_l g3 (V1_of s)) (V1'_of l);
  equal same_set state.2 (L'_of l)].

Hypothesis sets : describes vs es ss s.

Lemma step_1_sound v : step_1_l ->
  fam (givers v) = [set e in labeled G S :|: bad G S | v \in e] /\ after_1 v = #|fam (givers v)|.
Proof.
rewrite /step_1_l everyE (L_is sets) (S3_is sets) famU; set rich := L_of s ++ _ => /allP/(_ v).
have -> : [set e in fam rich | v \in e] = fam [seq e <- rich | v \in e].
  by apply: set_filter => e; apply: in_vset.
rewrite mem_undup mem_cat fam_card -same_famE.
case: (boolP (_ || _)) => [_ /(_ isT)/andP[/eqP ? /eqP ?] //|/norP[unpaid poor] _].
rewrite /after_1 /givers (@eq_in_filter _ _ pred0 (transfers_1 l)) => [|p]; last first.
  by move=> listed; apply: contraNF unpaid => /eqP<-; apply: map_f.
rewrite (@eq_in_filter _ _ pred0 rich) ?filter_pred0 // => e listed.
by apply: contraNF poor => ve; apply/flattenP; exists e.
Qed.

Lemma can_payE f g u v : f =1 g -> can_pay S f u v = can_pay_l g u v.
Proof. by move=> fg; rewrite /can_pay componentE in_vset !fg andbC -andbA. Qed.

Lemma pay_2_sound g p : in_step_2 g -> allowed_2 g p -> in_step_2 (pay_2 g p).
Proof.
case: p => u v [f run fg] /andP[can /implyP priority].
exists (fun a => f a - (a == u) + (a == v)) => [|a]; last by rewrite fg.
apply: Step2 run _ _; first by rewrite (can_payE _ _ fg).
rewrite (V1_is sets) in_vset (@exists_any _ _ id _ (can_pay_l g u)) // => w.
exact: can_payE.
Qed.

Lemma ended_2_sound f g u v : f =1 g -> ended_2 g -> ~~ can_pay S f u v.
Proof.
move=> fg; rewrite /ended_2 everyE => /allP/(_ u) ended; apply/and3P => -[near].
rewrite !fg => rich empty; have uv : u != v by apply: contraTneq rich => ->; rewrite (eqP empty).
move: ended; rewrite mem_undup rich everyE => /(_ (component_packed near uv))/allP/(_ v).
by rewrite -in_vset -componentE empty => /(_ near).
Qed.

Lemma pay_3_sound state p : in_step_3 state -> allowed_3 state p -> in_step_3 (pay_3 state p).
Proof.
case: p => -[vx q] [vu z] [f run fg] /and4P[/eqP empty qF spanner].
rewrite anyE => /hasP[[[[v u] w] [x y]] /(pairs_are sets) pair].
rewrite -!same_setE -!vset2 => /and3P[/eqP def_vx /eqP def_vu near].
exists (fun a => f a + (a == q) + (a == z)) => [|a]; last by rewrite fg.
rewrite /pay_3; cbn [snd]; rewrite -!famD -!fam1 -def_vx -def_vu.
by apply: Step3 run pair _ _ _ _; rewrite ?componentE ?(F_is sets) ?in_vset ?fg // def_vx spansE.
Qed.

Lemma ended_3_sound g v u w x y z :
  ended_3 g -> step_3_pair G S v u w x y -> z \in component S v -> 0 < g z.
Proof.
rewrite /ended_3 everyE componentE in_vset => /allP ended /(pairs_are sets)/ended.
by rewrite everyE => /allP; apply.
Qed.

Lemma at_0E f g c : f =1 g -> at_0 f (vset c) = vset (at_0_l g c).
Proof. by move=> fg; apply: set_filter => v; rewrite fg. Qed.

Theorem ledger_sound : all id ledger_tests -> allowed s.
Proof.
case/and3P => /step_1_sound one /eqP values1 /and4P[run2 end2 /eqP values2].
case/and4P => run3 end3 /eqP values3; rewrite -same_famE -!same_setE.
case/and4P => /eqP F' /eqP V1' /eqP L' _.
have start2 : in_step_2 after_1.
  by eexists; [apply: Step1 | move=> v; case: (one v) => <- ->].
have order2 := replay_keeps pay_2_sound start2 run2.
have := order2 (size (transfers_2 l)); rewrite take_size => -[f2 reached2 same2].
have over2 : after_step_2 G S f2 by split=> // u v; apply: ended_2_sound same2 end2.
have start3 : in_step_3 (after_2, L_of s).
  by exists f2; [cbn [snd]; rewrite -(L_is sets); apply: Start3 |].
have order3 := replay_keeps pay_3_sound start3 run3.
have := order3 (size (transfers_3 l)); rewrite take_size => -[f3 reached3 same3].
split=> // [v|v||]; [by case: (one v) | by case: (one v) | |].
  by exists f2; rewrite (eq_map same2).
exists f3; rewrite (eq_map same3) (F_is sets) (V1_is sets) !(at_0E _ same3) -L'; split=> //.
by split=> // v u w x y z; rewrite same3; apply: ended_3_sound.
Qed.
End Tests.

(** The ledger is tested on the given sets, which the earlier verdicts vouch for. *)
Definition verdicts s :=
  [:: simple_l vs es; maximal_l vs es ss] ++ same_sets (structure_of vs es ss) s ++ ledger_tests s.

Theorem verdicts_sound s : all id (verdicts s) ->
  [/\ simple G, maximal G S, describes vs es ss s & allowed s].
Proof.
rewrite !all_cat => /and3P[/and3P[/simpleP simpleG /(maximalP simpleG) maxS _]].
move=> /(same_sets_describe (structure_ofP ss simpleG)) sets tests.
by split=> //; apply: ledger_sound.
Qed.
End Ledger.
