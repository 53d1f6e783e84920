(** [hypotheses c] says that every implication in the claim c can be reached: its hypothesis can be
    met together with all those that lead to it. It is read off the claim, so that an example
    cannot drift from it. [forall x, P -> Q -> R] gives [exists x, P /\ Q /\ True], and
    [forall x, P -> (Q -> R) /\ (U -> W)] gives one such statement for Q and one for U.
    The claim's own definition is opened, and those of the words in it are not. *)
From mathcomp Require Import all_ssreflect.

(** Only the shape matters here, so every connective is read as [/\] or [->]. *)
Ltac shape claim := lazymatch claim with
  | [/\ ?A, ?B & ?C] => constr:(A /\ B /\ C)
  | [/\ ?A, ?B, ?C & ?D] => constr:(A /\ B /\ C /\ D)
  | [/\ ?A, ?B, ?C, ?D & ?E] => constr:(A /\ B /\ C /\ D /\ E)
  | ?A \/ ?B => constr:(A /\ B)
  | [\/ ?A, ?B | ?C] => constr:(A /\ B /\ C)
  | [\/ ?A, ?B, ?C | ?D] => constr:(A /\ B /\ C /\ D)
  | ?A <-> ?B => constr:(A -> B)
  | is_true (?a ==> ?b) => constr:(a -> b)
  | ex2 ?P ?Q => let x := fresh in eval cbv beta in (exists x, P x /\ Q x)
  | prop_in1 _ _ => eval cbv beta delta [prop_in1] in claim
  | prop_in2 _ _ => eval cbv beta delta [prop_in2] in claim
  | match _ with _ => _ end => lazymatch claim with
    | context [_ -> _] => fail "An implication hides in a match. State each case apart:" claim
    | _ => claim end
  | _ => claim end.

(** The number of implications with no other in their conclusion. *)
Ltac innermost claim :=
  let in_body A Q := let x := fresh in lazymatch constr:(fun x : A =>
      ltac:(let body := eval cbv beta zeta in (Q x) in let n := innermost body in exact n))
    with fun _ => ?n => n end in
  lazymatch shape claim with
  | _ -> ?Q => let n := innermost Q in eval compute in (maxn 1 n)
  | forall x : ?A, @?Q x => in_body A Q
  | @ex ?A ?Q => in_body A Q
  | ?A /\ ?B => let a := innermost A in let b := innermost B in eval compute in (a + b)
  | _ => constr:(0) end.

(** The hypotheses on the way to the one with number i, counted from 0. *)
Ltac premises claim i :=
  let further Qx := let body := eval cbv beta zeta in Qx in premises body i in
  lazymatch shape claim with
  | ?P -> ?Q => let rest := premises Q i in
      lazymatch type of P with Prop => constr:(P /\ rest) | _ => constr:(exists _ : P, rest) end
  | forall x : ?A, @?Q x => constr:(exists x : A, ltac:(let rest := further (Q x) in exact rest))
  | ?other => lazymatch innermost other with 0 => constr:(True) | _ => lazymatch other with
    | @ex ?A ?Q => let x := fresh in
        eval cbv beta in (exists x : A, Q x /\ ltac:(let rest := further (Q x) in exact rest))
    | ?A /\ ?B => let a := innermost A in lazymatch eval compute in (i < a, i - a) with
      | (true, _) => premises A i
      | (false, ?j) => premises B j end end end end.

Ltac all_premises claim i more := let this := premises claim i in lazymatch more with
  | 0 => this
  | ?fewer.+1 => let rest := all_premises claim (i.+1) fewer in constr:(this /\ rest) end.

Ltac opened claim := lazymatch eval hnf in claim with
  | ?P -> ?Q => constr:(P -> Q)
  | forall x : ?A, @?Q x => constr:(forall x : A, ltac:(let body := opened (Q x) in exact body))
  | ?other => other end.

Ltac hypotheses_of c :=
  let claim := opened c in let n := innermost claim in let more := eval compute in n.-1 in
  all_premises claim 0 more.
Notation hypotheses c := ltac:(let met := hypotheses_of c in exact met) (only parsing).

(** Proves [hypotheses c] from an example that states them in another order, or says more. *)
Ltac meet_hypotheses := lazymatch goal with
  | |- exists _, _ => eexists; meet_hypotheses
  | |- True => exact I
  | |- _ /\ _ => split; [multimatch goal with H : _ |- _ => exact H end | meet_hypotheses] end.
Ltac from_example example := first [exact example |
  pose proof example;
  repeat match goal with
    | H : ?P |- _ => lazymatch P with
        ex _ => destruct H | ex2 _ _ => destruct H | _ /\ _ => destruct H | and3 _ _ _ => destruct H
      | and4 _ _ _ _ => destruct H | and5 _ _ _ _ _ => destruct H end end;
  solve [unshelve meet_hypotheses]].
