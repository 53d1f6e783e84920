"""Replay a recorded audit, and make frames of its steps, its discharging and its verdicts."""

from collections import Counter, defaultdict
from collections.abc import Set
from dataclasses import replace
from itertools import chain, combinations

from trikernel.auditing.findings import Finding
from trikernel.auditing.lemma import Moment
from trikernel.crowning.steps import BOUND, Glue, Step
from trikernel.engine.instance import MutableInstance, apply
from trikernel.engine.mutable_graph import without_idle
from trikernel.interface.explain import captions
from trikernel.interface.explain.entries import Case, entry_for
from trikernel.interface.explain.evidence import INPUT, Evidence, Verdicts
from trikernel.interface.explain.labels import Labels
from trikernel.interface.explain.scene import (
    Frame,
    Scene,
    Stage,
    View,
    analyzed,
    is_in_sight,
    scene_of,
)
from trikernel.interface.explain.witnesses import marks_of_step, marks_of_verdicts
from trikernel.interface.inputs.vertex_names import NamedGraph
from trikernel.interface.text import counted
from trikernel.paper.definitions import Vertex
from trikernel.paper.lemmas import Verdict
from trikernel.paper.steps import Decide, RemoveCrown, Split
from trikernel.tools.describe import fault_in_words


class Narrator:
    """For a bound that is shown by discharging: it draws the steps, and then the ledger."""

    needing_k = "Rules 1 and 5 are"

    def __init__(self, named: NamedGraph, evidence: Evidence, window: Set[Vertex]) -> None:
        self.evidence, self.done, self.shown = evidence, evidence.done, set(window)
        self.instance, self.method = evidence.plan.start(), evidence.plan.method
        self.is_run = evidence.plan.packing is None
        self.label = Labels(named.names, [*evidence.steps, *self.done.steps_left])
        for v in sorted(window):  # before a copy or a vertex out of sight can take their labels
            self.label(v)
        self.frames: list[Frame] = []
        self.cases: dict[str, list[Case]] = defaultdict(list)
        self.keys: Counter[str] = Counter()
        self.crowns = 0
        self.chapter = "Rules"

    def tell(self) -> list[Frame]:
        self.begin()
        for taken, step in enumerate(self.evidence.steps):
            self.crowns += isinstance(step, RemoveCrown)
            self.before(step, self.evidence.verdicts.get(taken, {}))
            if self.touches(step):
                self.add_step(step, taken=True)
            else:
                apply(self.instance, step)
        self.end()
        return self.frames

    def sizes(self) -> str:
        return captions.sizes(self.instance, self.method)

    def scene(self, keep: Set[Vertex] = frozenset()) -> Scene:
        return scene_of(self.instance, self.shown, keep)

    def begin(self) -> None:
        text = [f"Edge triangle {self.instance.problem}, with {self.sizes()}."]
        if self.instance.k is None:
            text.append(f"No k was given, so {self.needing_k} left out.")
        if not self.is_run:
            state = "reduced" if self.done.is_reduced else "not reduced"
            text.append(f"With the given packing, the instance is {state}.")
        self.frames.append(Frame("Input", View("input", "The input", text, self.scene(self.shown))))
        if verdicts := self.evidence.verdicts.get(INPUT):
            live = scene_of(
                MutableInstance(without_idle(self.instance.graph)), self.shown, self.shown
            )
            self.note(Stage("on the input, less what lies in no triangle", live), verdicts)
        for step in () if self.is_run else self.done.steps_left:
            self.add_step(step, taken=False)

    def before(self, step: Step, verdicts: Verdicts) -> None:
        if isinstance(step, RemoveCrown) and self.touches(step):
            self.pause_before_crown(verdicts)
        elif isinstance(step, Split) and self.touches(step):
            self.note(Stage("before a split", self.scene()), verdicts)

    def show_result(self) -> Stage:
        if self.is_run:
            return self.analyze("The reduced graph", "on the reduced graph", "")
        caveat = "The instance is not reduced, so the argument need not work here."
        caveats = [] if self.done.is_reduced else [caveat]
        return self.analyze("The given packing", "with the given packing", "", *caveats)

    def end(self) -> None:
        it = self.done
        stopped = self.is_run and not it.is_reduced
        fault = fault_in_words(it, self.label)
        if stopped and it.fault is not None:
            self.show_fault(it.fault, f"The run is at fault: {fault}.")
        stage = Stage("where the run ended", self.scene()) if stopped else self.show_result()
        self.note(stage, self.evidence.verdicts.get(len(it.run.steps), {}))
        tally = Counter(finding.status for finding in it.findings)
        text = (
            *([] if fault else [captions.ending(it, self.method)]),
            f"As trikernel audit reports them: {tally['holds']} held, {tally['fails']} failed, "
            f"{tally['vacuous']} vacuous, {tally['skipped']} skipped.",
            *([f"The run is at fault: {fault}."] if fault else []),
            *([f"No verdict: {gap}."] if (gap := self.evidence.plan.unchecked(it)) else []),
            *(each.lemma.claim.remark for each in it.findings if each.lemma.claim.remark),
        )
        entries = (
            entry_for(f, self.cases[f.lemma.name], stage, "", self.label) for f in it.findings
        )
        view = View("lemmas", "The lemmas' verdicts", text, stage.scene)
        self.frames.append(Frame("Verdicts", view, tuple(entries)))

    def show_fault(self, fault: Verdict, text: str) -> None:
        """The rules that apply where the run stopped, and then what is wrong with it."""
        self.chapter = "Fault"
        for step in filter(self.touches, self.done.steps_left):
            self.add_step(step, taken=False)
        cause = self.done.refusal and self.done.refusal.cause
        marks = marks_of_step(cause) if isinstance(cause, Step) else marks_of_verdicts([fault])
        scene = self.scene(keep={part[0] for part in marks if len(part) == 1})
        words = (text, f"At this point {self.sizes()}.")
        view = View("fault", "The run is at fault", words, scene, scene.showing(marks))
        self.frames.append(Frame(self.chapter, view))

    def touches(self, step: Step) -> bool:
        marks = marks_of_step(step)
        vertices = [] if isinstance(step, Split) else [part[0] for part in marks if len(part) == 1]
        return (
            isinstance(step, Decide | Glue)
            or any(is_in_sight(self.instance.graph, v, self.shown) for v in vertices)
            or any({*side} <= self.shown for part in marks for side in combinations(part, 2))
        )

    def add_step(self, step: Step, taken: bool) -> None:
        """Add its frame, and if it is `taken`, apply it."""
        key = f"rule-{step.rule}" if step.rule else "pack"
        self.keys[key] += 1
        if self.keys[key] > 1:
            key += f".{self.keys[key]}"
        title, *text = captions.of_step(step, self.instance, self.method, self.label, taken)
        if taken and isinstance(step, Split):  # drawn once it is done, to show the new vertex
            self.shown.add(step.new_vertex)
            apply(self.instance, step)
        marks = marks_of_step(step, taken)
        scene = self.scene(keep={part[0] for part in marks if len(part) == 1})
        text.append(f"At this point {self.sizes()}.")
        if scene.showing(marks) != marks:
            text.append("Some or all of the witness lies outside the picture.")
        self.frames.append(Frame(self.chapter, View(key, title, text, scene, scene.showing(marks))))
        if taken and not isinstance(step, Split):
            apply(self.instance, step)

    def pause_before_crown(self, verdicts: Verdicts) -> None:
        when, prefix = f"before crown {self.crowns}", f"crown-{self.crowns}-"
        caveat = "Rule 9 still applies, so the values need not reach every vertex yet."
        stage = self.analyze(when.capitalize(), when, prefix, caveat)
        self.note(stage, verdicts)
        entries = []
        for lemma in (each for each in self.method.checks.lemmas if each.name in verdicts):
            finding = Finding(lemma)
            finding.add(verdicts[lemma.name])
            cases = [(stage, verdict) for verdict in verdicts[lemma.name]]
            entries.append(entry_for(finding, cases, stage, prefix, self.label))
        text = ("The audit checks these lemmas here too, since they do not assume Rule 9.",)
        view = View(f"{prefix}lemmas", f"The verdicts {when}", text, stage.scene)
        self.frames += [Frame(when.capitalize(), view, tuple(entries))] if entries else []
        self.chapter = f"From crown {self.crowns}"

    def analyze(self, chapter: str, when: str, prefix: str, *caveats: str) -> Stage:
        """Add the frames of the classification and of the ledger."""
        moment = Moment(self.instance)
        stage = analyzed(moment, self.scene(), when)
        text = (*captions.structure_text(moment, self.label), f"{self.sizes()}.")
        views = [View(f"{prefix}structure", chapter, text + caveats, stage.scene)]
        for step, scene in enumerate(stage.after if stage.scene.vertices else ()):
            name = f"Step {step}" if step else "Initialization"
            text = captions.ledger_text(moment.ledger, step, len(self.instance.packing))
            if step > 1 and scene.transfers:  # these arrows can be long, and hard to follow
                text += (captions.transfers_text(scene.transfers, self.label),)
            unseen = len(moment.ledger.transfers[step]) - len(scene.transfers)
            if unseen:
                text += (f"Not drawn: {counted(unseen, 'transfer')} with an end out of sight.",)
            key = prefix + name.lower().replace(" ", "-")
            views.append(View(key, f"{name}, {when}", text + caveats, scene))
        self.frames += (Frame(chapter, view) for view in views)
        return stage

    def note(self, stage: Stage, verdicts: Verdicts) -> None:
        for name, given in verdicts.items():
            self.cases[name] += ((stage, verdict) for verdict in given)


class CrownNarrator(Narrator):
    """For a bound that needs no discharging: it draws the steps and the graph that they leave."""

    needing_k = "the answer is"

    def before(self, step: Step, verdicts: Verdicts) -> None:
        if isinstance(step, Glue) or step.rule == BOUND:
            self.note(self.show_irreducible(), verdicts)
        # A step out of sight may still come with checks on what is in sight.
        elif self.touches(step) or any(
            map(self.shown.issuperset, marks_of_verdicts(chain(*verdicts.values())))
        ):
            self.note(
                Stage(f"before frame {len(self.frames) + 1}", self.scene(self.shown)), verdicts
            )

    def show_result(self) -> Stage:
        if self.evidence.steps and isinstance(self.evidence.steps[-1], Glue):
            return self.show("kernel", "The kernel", "No triangle has come or gone.")
        return self.show_irreducible()

    def show_irreducible(self) -> Stage:
        text = captions.irreducible_text(self.instance, self.method.bounds[self.instance.problem])
        return self.show("irreducible", "The irreducible graph", *text)

    def show(self, key: str, title: str, *text: str) -> Stage:
        scene, self.chapter = self.scene(), title
        self.frames.append(Frame(title, View(key, title, (*text, f"{self.sizes()}."), scene)))
        # A claim brings its own packing, which the one that shows the bound would only hide.
        bare = replace(scene, packed_edges=frozenset(), triangles={}, free=frozenset())
        return Stage(f"on {title.lower()}", bare)
