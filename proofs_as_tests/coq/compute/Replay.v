(** Replays a listed run. If [replay] accepts it, it is a finished run in the sense of
    Statements.v. *)
From Coq Require Import BinInt.
From mathcomp Require Import all_ssreflect.
From Trikernel Require Import Statements kernels.Actions.
From Trikernel Require Export compute.Sites.
Set Implicit Arguments.
Unset Strict Implicit.

Scheme Equality for rule.
Lemma rule_eqP : Equality.axiom rule_beq.
Proof. by move=> r r'; apply: (iffP idP) => [/internal_rule_dec_bl|/internal_rule_dec_lb]. Qed.
Canonical rule_eqType := EqType rule (EqMixin rule_eqP).

Section Replay.
Variables (T : finType) (names : nat) (p : problem).
Implicit Types (vs : seq T) (es ss : seq (seq T)) (method : seq (seq rule)).
Hypothesis enough : #|T| <= names.

(** No rule of this group allows anything. *)
Definition passed vs es k ss rules := every (absent_l names p vs es k ss) rules.
Fixpoint in_turn vs es k ss r method := if method is rules :: later then
  if r \in rules then true else passed vs es k ss rules &> in_turn vs es k ss r later
  else false.

Section Instance.
Variables (vs : seq T) (es ss : seq (seq T)) (k : Z).
Local Notation G := (graph_of vs es).
Hypothesis simpleG : simple G.

Lemma passed_group rules : passed vs es k ss rules -> ~ exists a, allowed p G k (fam ss) rules a.
Proof.
move=> + [a [r + /allows_not_absent there]];
  elim: rules => //= r0 rest IH /andP[gone /IH ?] [same|//].
by apply/there/(absentP _ _ _ simpleG enough); rewrite -same.
Qed.

Lemma passed_all method :
  every (passed vs es k ss) method -> ~ exists a, offers p G k (fam ss) method a.
Proof.
elim: method => [_ [] //|rules later IH /andP[/passed_group none /IH stuck] [a [?|[_ ?]]]].
  by apply: none; exists a.
by apply: stuck; exists a.
Qed.

Lemma in_turn_offers method r a : allows p G k (fam ss) r a -> in_turn vs es k ss r method ->
  offers p G k (fam ss) method a.
Proof.
move=> ra; elim: method => //= rules later IH; case: ifP => [listed _|_ /andP[/passed_group ? /IH]].
  left; exists r => //; elim: rules listed => //= r0 rest IHr.
  by case/predU1P => [|/IHr]; [left | right].
by right.
Qed.
End Instance.

Inductive result := Refused | Answered of bool | Left of seq T & seq (seq T) & Z.

Definition same_result a b := match a, b with
  | Answered yes, Answered yes' => yes == yes'
  | Left vs es k, Left vs' es' k' => [&& same_set vs vs', equal same_set es es' & (k =? k')%Z]
  | _, _ => false end.

(** A move is a rule, its site, and the packing to go on with if the graph changes. *)
Fixpoint replay method vs es k ss (moves : seq (rule * site T * seq (seq T))) :=
  if ~~ simple_l vs es then Refused else
  if moves is (r, where_, next) :: rest then
    if ~~ in_turn vs es k ss r method then Refused else
    match effect_of names p vs es k ss r where_, rest with
    | Some (Said yes), [::] => Answered yes
    | Some (Ended vs' es'), [::] => Left vs' es' k
    | Some (Repacked ss'), _ => replay method vs es k ss' rest
    | Some (Reduced vs' es' d), _ =>
      if packing_l es' next then replay method vs' es' (k - Z.of_nat d)%Z next rest else Refused
    | _, _ => Refused end
  else if every (passed vs es k ss) method then Left vs es k else Refused.

Definition ends_as (run : ending T -> Prop) result := match result with
  | Refused => True
  | Answered yes => run (Says yes)
  | Left vs es k => run (Leaves (graph_of vs es) k) end.

Theorem replay_runs method vs es k ss moves :
  ends_as (runs method p (graph_of vs es) k (fam ss) (size moves)) (replay method vs es k ss moves).
Proof.
elim: moves vs es k ss => [|[[r where_] next] rest IH] vs es k ss /=; case: simpleP => //= simpleG.
  by case: ifP => // /(passed_all simpleG); apply: NoneLeft.
case turn: in_turn => //=; case effect: effect_of => [f|] //.
have := in_turn_offers simpleG (effect_allowed simpleG enough effect) turn.
case: f {effect} => [yes|vs' es' d|ss'|vs' es'] /= step.
- by case: (rest) => //; apply: Answers.
- case: ifP => //; rewrite -(packingE vs') -addn1 => packs.
  by case: replay (IH vs' es' (k - Z.of_nat d)%Z next) => //= *; apply: Reduces step packs _.
- by rewrite -addn1; case: replay (IH vs es k ss') => //= *; apply: Repacks step _.
by case: (rest) => //; apply: Ends.
Qed.
End Replay.
