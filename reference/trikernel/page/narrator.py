"""Replay a recorded audit, and make frames of its steps, its discharging and its verdicts."""

from collections import Counter, defaultdict
from collections.abc import Set

from trikernel.auditing.findings import Finding
from trikernel.auditing.lemma import Moment
from trikernel.auditing.paper_lemmas import LEMMA_4_NOTE, LEMMAS
from trikernel.crowning.steps import BOUND, Glue, Step
from trikernel.engine.instance import MutableInstance
from trikernel.engine.steps import apply
from trikernel.formats.text import counted
from trikernel.page import captions
from trikernel.page.entries import Case, entry_for
from trikernel.page.evidence import Evidence, Verdicts
from trikernel.page.labels import Labels
from trikernel.page.scene import Frame, Marks, View
from trikernel.page.stage import Stage, analyzed, is_in_sight, scene_of
from trikernel.page.witnesses import marks_of_step
from trikernel.paper.definitions import Vertex, edges_of
from trikernel.paper.steps import Decide, RemoveCrown, Split
from trikernel.vertex_names import NamedGraph


class Narrator:
    def __init__(self, named: NamedGraph, evidence: Evidence, window: Set[Vertex]) -> None:
        start = evidence.start
        self.instance = MutableInstance(start.graph, start.packing, start.problem, start.k)
        self.method = evidence.method
        self.shown = set(window)
        self.label = Labels(named.names, evidence.steps + evidence.steps_left)
        for v in sorted(window):  # before a copy or a vertex out of sight can take their labels
            self.label(v)
        self.frames: list[Frame] = []
        self.cases: dict[str, list[Case]] = defaultdict(list)
        self.keys: Counter[str] = Counter()
        self.crowns = 0
        self.chapter = "Rules"

    def sizes(self) -> str:
        return captions.sizes(self.instance, self.method)

    def begin(self, evidence: Evidence) -> None:
        text = [f"Edge triangle {self.instance.problem}, with {self.sizes()}."]
        if self.instance.k is None:
            left_out = "Rules 1 and 5 are" if self.method.keeps_packing else "the answer is"
            text.append(f"No k was given, so {left_out} left out.")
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
        self.before(step, verdicts)
        text = captions.step_text(step, self.instance, self.label)
        if isinstance(step, Split):  # drawn once it is done, so that the new vertex can be seen
            self.shown.add(step.new_vertex)
            apply(self.instance, step)
            self.add_step(step, text, taken=True)
        else:
            self.add_step(step, text, taken=True)
            apply(self.instance, step)

    def before(self, step: Step, verdicts: Verdicts) -> None:
        if isinstance(step, RemoveCrown):
            self.pause_before_crown(verdicts)
        elif isinstance(step, Split):
            self.note(Stage("before a split", scene_of(self.instance, self.shown)), verdicts)

    def show_result(self, evidence: Evidence) -> Stage:
        if evidence.ending == "reduced":
            return self.analyze("The reduced graph", "on the reduced graph", "", "")
        caveat = "The instance is not reduced, so the argument need not work here."
        caveat = caveat if evidence.steps_left else ""
        return self.analyze("The given packing", "with the given packing", "", caveat)

    def end(self, evidence: Evidence) -> None:
        if evidence.ending == "stopped":
            stage = Stage("where the run ended", scene_of(self.instance, self.shown))
        else:
            stage = self.show_result(evidence)
        self.note(stage, evidence.verdicts.get(len(evidence.steps), {}))
        tally = Counter(finding.status for finding in evidence.findings)
        text = (
            f"As trikernel audit reports them: {tally['holds']} held, {tally['fails']} failed, "
            f"{tally['vacuous']} vacuous, {tally['skipped']} skipped.",
            *([LEMMA_4_NOTE] if self.method.keeps_packing else []),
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
        text += (f"At this point {self.sizes()}.",)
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
    """For a method without a packing: it draws the steps and their result, and no discharging."""

    def before(self, step: Step, verdicts: Verdicts) -> None:
        if isinstance(step, Glue) or step.rule == BOUND:
            self.note(self.show_irreducible(), verdicts)
        else:
            when = f"before frame {len(self.frames) + 1}"
            self.note(Stage(when, scene_of(self.instance, self.shown, self.shown)), verdicts)

    def touches(self, step: Step) -> bool:
        return isinstance(step, Glue) or super().touches(step)

    def show_result(self, evidence: Evidence) -> Stage:
        if evidence.steps and isinstance(evidence.steps[-1], Glue):
            return self.show("kernel", "The kernel", ("No triangle has come or gone.",))
        return self.show_irreducible()

    def show_irreducible(self) -> Stage:
        text = captions.irreducible_text(self.instance)
        return self.show("irreducible", "The irreducible graph", text)

    def show(self, key: str, title: str, text: tuple[str, ...]) -> Stage:
        scene, self.chapter = scene_of(self.instance, self.shown), title
        self.frames.append(Frame(title, View(key, title, (*text, f"{self.sizes()}."), scene)))
        return Stage(f"on {title.lower()}", scene)
