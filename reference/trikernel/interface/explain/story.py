"""A story is the frames about one graph, in order. `tell` makes one from a recorded audit."""

from collections.abc import Set
from dataclasses import dataclass

from trikernel.auditing.methods import Argument
from trikernel.errors import InputError
from trikernel.interface.explain.evidence import Evidence
from trikernel.interface.explain.labels import Labels
from trikernel.interface.explain.narrator import CrownNarrator, Narrator
from trikernel.interface.explain.scene import Frame, View
from trikernel.interface.inputs.vertex_names import NamedGraph
from trikernel.interface.text import excerpt
from trikernel.paper.definitions import Vertex

NARRATORS = {
    Argument.DISCHARGING: Narrator,
    Argument.MATCHING: CrownNarrator,
    Argument.PACKING: CrownNarrator,
}


@dataclass(frozen=True)
class Story:
    frames: list[Frame]
    label: Labels
    scope: str  # what is left out of the pictures, if anything

    def views(self) -> list[View]:
        listed = (it for frame in self.frames for e in frame.entries for it in (e.view, *e.cases))
        return [*(frame.view for frame in self.frames), *listed]

    def view_called(self, wanted: str) -> View:
        """A frame by its number or name, or a lemma by its name."""
        named = {view.key: view for view in self.views() if view.key}
        numbered = {str(number): frame.view for number, frame in enumerate(self.frames, 1)}
        if view := (named | numbered).get(wanted):
            return view
        keys = ", ".join(it.view.key for it in self.frames if "." not in it.view.key)
        last = self.frames[-1].entries[-1].lemma.name
        raise InputError(
            f"there is no frame {excerpt(wanted)} here; give a number from 1 to {len(numbered)}, "
            f"a lemma's name such as {last}, or one of {keys}"
        )

    def main_view(self) -> View:
        """The graph that the rules leave, or else the last step of a run that stopped."""
        views = (it.view for it in self.frames if it.view.key in ("structure", "irreducible"))
        return next(views, self.frames[-2].view)


def tell(named: NamedGraph, evidence: Evidence, window: Set[Vertex]) -> Story:
    bound = evidence.plan.method.bounds[evidence.plan.problem]
    narrator = NARRATORS[bound.shown_by](named, evidence, window)
    scope = ""
    if len(window) < len(named.graph):
        scope = (
            f"Drawn: {len(window):,} of the {len(named.graph):,} vertices, and the steps that "
            "touch them. Counts, values and verdicts are those of the whole graph."
        )
    return Story(narrator.tell(), narrator.label, scope)
