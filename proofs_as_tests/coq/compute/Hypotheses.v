(** [hypotheses c] says that the hypotheses of the claim c can all be met at once. It is read off
    the claim, so that an example cannot drift from it: [forall x, P -> Q -> R] gives
    [exists x, P /\ Q /\ True]. *)
From mathcomp Require Import all_ssreflect.

Ltac premises claim := lazymatch claim with
  | ?P -> ?Q => let rest := premises Q in
      lazymatch type of P with Prop => constr:(P /\ rest) | _ => constr:(exists _ : P, rest) end
  | forall x : ?A, @?Q x =>
      constr:(exists x : A, ltac:(let body := eval cbv beta zeta in (Q x) in
                                  let rest := premises body in exact rest))
  | _ => constr:(True) end.

Notation hypotheses c :=
  ltac:(let claim := eval hnf in c in let met := premises claim in exact met) (only parsing).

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
