"""One lemma's example and counterexamples, as a page."""

from dataclasses import replace

from trikernel.auditing.examples import Example
from trikernel.auditing.findings import Finding
from trikernel.auditing.hypotheses import Hypotheses
from trikernel.auditing.lemma import Lemma, Moment
from trikernel.auditing.lemma_examples import dossier_of
from trikernel.auditing.methods import MethodRecord
from trikernel.errors import InputError
from trikernel.interface.explain import captions
from trikernel.interface.explain.document import page
from trikernel.interface.explain.entries import entry_for
from trikernel.interface.explain.labels import Labels
from trikernel.interface.explain.scene import Frame, View
from trikernel.interface.explain.stage import Stage, analyzed, scene_of
from trikernel.interface.explain.story import Story
from trikernel.interface.explain.witnesses import marks_of_step


def lemma_page(method: MethodRecord, lemma: Lemma) -> str:
    known = dossier_of(method.name, lemma.name)
    cases = [(None, known.example), *((rule, known.without.get(rule)) for rule in lemma.assumes)]
    stories = [_story(method, lemma, rule, case) for rule, case in cases if case]
    if not stories:
        raise InputError(f"there is nothing to draw: {lemma.title} has no recorded example")
    return page(stories, f"{lemma.title} ({lemma.name})", command="lemma")


def _story(method: MethodRecord, lemma: Lemma, without: int | None, case: Example) -> Story:
    """A frame with the check's witness, and under a packing one with the rule that applies."""
    instance = case.instance()
    moment, finding = Moment(instance), Finding(lemma)
    finding.add(verdicts := list(lemma.check(moment)))
    stage = Stage(f"on g6:{case.graph6}", scene_of(instance, instance.graph.keys()))
    if method.keeps_packing:
        stage = analyzed(moment, stage.scene, stage.when)
        finding.obstacle = Hypotheses(instance).obstacle(lemma)
    step = finding.obstacle
    label = Labels(range(len(instance.graph)), [step] if step else [])
    view = entry_for(finding, [(stage, it) for it in verdicts], stage, "", label).view
    key, chapter, hypotheses = "example", "Example", "Its hypotheses are met."
    if without:
        key, chapter = f"without-{without}", f"Without Rule {without}"
        rule = f"Rule {without} ({method.rule_names[without]})"
        hypotheses = f"Of the rules that it assumes, only {rule} still applies."
    text = (view.text[0], hypotheses, *view.text[1:3])
    views = [replace(view, key=key, title=f"{chapter}: it {finding.status}", text=text)]
    if step:
        title, *words = captions.of_step(step, instance, method, label, taken=False)
        views.append(View(f"rule-{without}", title, words, stage.scene, marks_of_step(step)))
    return Story([Frame(chapter, each) for each in views], label, scope="")
