"""Replay the evidence as a list of frames."""

from collections import Counter, defaultdict
from collections.abc import Set
from dataclasses import dataclass

from trikernel.errors import InputError
from trikernel.formats.text import counted, excerpt
from trikernel.graph import Vertex, edges_of
from trikernel.instance import Instance
from trikernel.lemmas.findings import Finding
from trikernel.lemmas.table import LEMMA_4_NOTE, LEMMAS
from trikernel.lemmas.verdict import Moment
from trikernel.named import NamedGraph
from trikernel.page import captions
from trikernel.page.entries import Case, entry_for
from trikernel.page.evidence import Evidence, Verdicts
from trikernel.page.labels import Labels
from trikernel.page.scene import Frame, Marks, View
from trikernel.page.stage import Stage, analyzed, is_in_sight, scene_of
from trikernel.page.witnesses import marks_of_step
from trikernel.reduction.steps import Decide, RemoveCrown, Split, Step, apply


@dataclass(frozen=True)
class Story:
    frames: list[Frame]
    label: Labels
    scope: str  # what is left out of the pictures, if anything

    def views(self) -> list[View]:
        return [view for frame in self.frames for view in frame.views()]

    def view_called(self, wanted: str) -> View:
        """A frame by its number or name, or a lemma by its name."""
        named = {view.key: view for view in self.views() if view.key}
        numbered = {str(number): frame.view for number, frame in enumerate(self.frames, 1)}
        if view := (named | numbered).get(wanted):
            return view
        keys = ", ".join(it.view.key for it in self.frames if "." not in it.view.key)
        raise InputError(
            f"there is no frame {excerpt(wanted)} here; give a number from 1 to {len(numbered)}, "
            f"a lemma's name such as {LEMMAS[-1].name}, or one of {keys}"
        )

    def main_view(self) -> View:
        """The classification at the end, or else the last step of a run that stopped."""
        views = (frame.view for frame in self.frames if frame.view.key == "structure")
        return next(views, self.frames[-2].view)


def tell(named: NamedGraph, evidence: Evidence, window: Set[Vertex]) -> Story:
    narrator = _Narrator(named, evidence, window)
    narrator.begin(evidence)
    for taken, step in enumerate(evidence.steps):
        narrator.take(step, evidence.verdicts.get(taken, {}))
    narrator.end(evidence)
    scope = ""
    if len(window) < len(named.graph):
        scope = (
            f"Drawn: {len(window):,} of the {len(named.graph):,} vertices, and the steps that "
            "touch them. Counts, values and verdicts are those of the whole graph."
        )
    return Story(narrator.frames, narrator.label, scope)


class _Narrator:
    def __init__(self, named: NamedGraph, evidence: Evidence, window: Set[Vertex]) -> None:
        start = evidence.start
        self.instance = Instance(start.graph, start.packing, start.problem, start.k)
        self.shown = set(window)
        self.label = Labels(named.names, evidence.steps + evidence.steps_left)
        for v in sorted(window):  # before a copy or a vertex out of sight can take their labels
            self.label(v)
        self.frames: list[Frame] = []
        self.cases: dict[str, list[Case]] = defaultdict(list)
        self.keys: Counter[str] = Counter()
        self.crowns = 0
        self.chapter = "Rules"

    def begin(self, evidence: Evidence) -> None:
        text = [f"Edge triangle {self.instance.problem}, with {captions.sizes(self.instance)}."]
        if self.instance.k is None:
            text.append("No k was given, so Rules 1 and 5 are left out.")
        if evidence.ending == "given":
            reduced = not evidence.steps_left
            text.append(
                f"With the given packing, the instance is {'' if reduced else 'not '}reduced."
            )
        scene = scene_of(self.instance, self.shown, keep=self.shown)
        self.frames.append(Frame("Input", View("input", "The input", tuple(text), scene)))
        for step in evidence.steps_left:
            self.add_step(step, captions.step_text(step, self.instance, self.label), taken=False)

    def take(self, step: Step, verdicts: Verdicts) -> None:
        self.crowns += isinstance(step, RemoveCrown)
        if not self.touches(step):
            apply(self.instance, step)
            return
        if isinstance(step, RemoveCrown):
            self.pause_before_crown(verdicts)
        text = captions.step_text(step, self.instance, self.label)
        if isinstance(step, Split):  # drawn once it is done, so that the new vertex can be seen
            stage = Stage("before a split", scene_of(self.instance, self.shown))
            self.note(stage, verdicts)
            self.shown.add(step.new_vertex)
            apply(self.instance, step)
            self.add_step(step, text, taken=True)
        else:
            self.add_step(step, text, taken=True)
            apply(self.instance, step)

    def end(self, evidence: Evidence) -> None:
        if evidence.ending == "stopped":
            stage = Stage("where the run ended", scene_of(self.instance, self.shown))
        elif evidence.ending == "reduced":
            stage = self.analyze("The reduced graph", "on the reduced graph", "", "")
        else:
            caveat = "The instance is not reduced, so the argument need not work here."
            caveat = caveat if evidence.steps_left else ""
            stage = self.analyze("The given packing", "with the given packing", "", caveat)
        self.note(stage, evidence.verdicts.get(len(evidence.steps), {}))
        tally = Counter(finding.status for finding in evidence.findings)
        text = (
            f"As trikernel audit reports them: {tally['holds']} held, {tally['fails']} failed, "
            f"{tally['vacuous']} vacuous, {tally['skipped']} skipped.",
            LEMMA_4_NOTE,
        )
        entries = (
            entry_for(each, self.cases[each.lemma.name], stage, "", self.label)
            for each in evidence.findings
        )
        view = View("lemmas", "The lemmas' verdicts", text, stage.scene)
        self.frames.append(Frame("Verdicts", view, tuple(entries)))

    def touches(self, step: Step) -> bool:
        marks = marks_of_step(step)
        if isinstance(step, Split):
            marks = Marks(edges=marks.edges)
        sides = [*marks.edges, *(side for each in marks.triangles for side in edges_of(each))]
        return (
            isinstance(step, Decide)
            or any(is_in_sight(self.instance.graph, v, self.shown) for v in marks.vertices)
            or any(map(self.shown.issuperset, sides))
        )

    def add_step(self, step: Step, text: tuple[str, ...], taken: bool) -> None:
        key = f"rule-{step.rule}" if step.rule else "pack"
        self.keys[key] += 1
        if self.keys[key] > 1:
            key += f".{self.keys[key]}"
        marks = marks_of_step(step, taken)
        scene = scene_of(self.instance, self.shown, keep=marks.vertices)
        visible = marks.within(scene.vertices)
        text += (f"At this point {captions.sizes(self.instance)}.",)
        if visible != marks:
            text = (*text[:-1], "Some or all of the witness lies outside the picture.")
        view = View(key, captions.step_title(step, taken), text, scene, visible)
        self.frames.append(Frame(self.chapter, view))

    def pause_before_crown(self, verdicts: Verdicts) -> None:
        when, prefix = f"before crown {self.crowns}", f"crown-{self.crowns}-"
        caveat = "Only Rule 9 still applies, so the values need not reach every vertex yet."
        stage = self.analyze(when.capitalize(), when, prefix, caveat)
        self.note(stage, verdicts)
        entries = []
        for lemma in (each for each in LEMMAS if each.name in verdicts):
            finding = Finding(lemma)
            finding.add(verdicts[lemma.name])
            cases = [(stage, verdict) for verdict in verdicts[lemma.name]]
            entries.append(entry_for(finding, cases, stage, prefix, self.label))
        text = ("The audit checks these lemmas here too, since they do not assume Rule 9.",)
        view = View(f"{prefix}lemmas", f"The verdicts {when}", text, stage.scene)
        self.frames.append(Frame(when.capitalize(), view, tuple(entries)))
        self.chapter = f"From crown {self.crowns}"

    def analyze(self, chapter: str, when: str, prefix: str, caveat: str) -> Stage:
        """Add the frames of the classification and of the ledger."""
        moment, caveats = Moment(self.instance), (caveat,) if caveat else ()
        stage = analyzed(moment, scene_of(self.instance, self.shown), when)
        text = (*captions.structure_text(moment, self.label), f"{captions.sizes(self.instance)}.")
        views = [View(f"{prefix}structure", chapter, text + caveats, stage.scene)]
        for step, scene in enumerate(stage.after if stage.scene.vertices else ()):
            name = f"Step {step}" if step else "Initialization"
            text = captions.ledger_text(moment.ledger, step, len(self.instance.packing))
            if step > 1 and scene.transfers:  # these arrows can be long, and hard to follow
                text += (captions.transfers_text(scene.transfers, self.label),)
            unseen = sum(it.step == step for it in moment.ledger.transfers) - len(scene.transfers)
            if unseen:
                text += (f"Not drawn: {counted(unseen, 'transfer')} with an end out of sight.",)
            key = prefix + name.lower().replace(" ", "-")
            views.append(View(key, f"{name}, {when}", text + caveats, scene))
        self.frames += (Frame(chapter, view) for view in views)
        return stage

    def note(self, stage: Stage, verdicts: Verdicts) -> None:
        for name, given in verdicts.items():
            self.cases[name] += ((stage, verdict) for verdict in given)
