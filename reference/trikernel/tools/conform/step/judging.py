"""Whether a reply is a step that the rule allows, or rightly says that there is none."""

from typing import Literal

from trikernel.auditing.allowed import objection
from trikernel.paper.steps import Step
from trikernel.tools.conform.protocol import Request
from trikernel.tools.conform.step.asking import a_step, mutable_instance_of
from trikernel.tools.describe import still_to_do


def fault_in_step(
    request: Request, step: Step | None
) -> tuple[Literal["missed-step", "wrong-step"], str] | None:
    """The kind of fault, and the reason."""
    if step is None:
        if missed := a_step(request):
            return "missed-step", f"it found no step, but {still_to_do(missed, str)}"
        return None
    if step.rule != request.rule:
        owner = f"Rule {step.rule}" if step.rule else "the greedy method"
        reason = f"Rule {request.rule} was asked for, and the step is one of {owner}"
    elif against := objection(mutable_instance_of(request), step):
        reason = f"Rule {request.rule} does not allow the step: {against.in_words()}"
    else:
        return None
    due = a_step(request)
    instead = still_to_do(due, str) if due else "The rule does not apply, so the reply is null"
    return "wrong-step", f"{reason}. {instead}"
