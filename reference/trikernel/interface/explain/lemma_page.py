"""One lemma as a page: the verdict on its printed proof, its example and its counterexamples."""

from collections.abc import Iterator
from dataclasses import replace

from trikernel.auditing.examples import instance_of_example
from trikernel.auditing.findings import Finding
from trikernel.auditing.hypotheses import Hypotheses
from trikernel.auditing.lemma import Lemma, Moment
from trikernel.auditing.methods import Argument, MethodRecord
from trikernel.interface.explain import captions
from trikernel.interface.explain.entries import entry_for
from trikernel.interface.explain.labels import Labels
from trikernel.interface.explain.page import page
from trikernel.interface.explain.scene import Frame, Stage, View, analyzed, scene_of
from trikernel.interface.explain.story import Story
from trikernel.interface.explain.witnesses import marks_of_step
from trikernel.interface.review import both_versions, review_in_words, what_it_shows
from trikernel.paper.lemmas.examples import Example
from trikernel.paper.proofs import proofs_of


def lemma_page(method: MethodRecord, lemma: Lemma) -> str:
    example = _story(method, lemma, None, lemma.claim.example)
    on_the_proof = _on_the_printed_proof(lemma, example.frames[0].view)
    stories = [replace(example, frames=[*on_the_proof, *example.frames])]
    for each in lemma.claim.without:
        if each.counterexample:
            stories.append(_story(method, lemma, each.rule, each.counterexample))
    return page(stories, f"{lemma.title} ({lemma.name})", command="lemma")


def _on_the_printed_proof(lemma: Lemma, example: View) -> Iterator[Frame]:
    """The verdict and each argument, beside the example's picture."""
    if lemma.claim.review is None:
        return
    facts = [f"{heading}: {answer}" for heading, answer in review_in_words(lemma.claim)]
    picture = "The picture is the lemma's example."
    text = (lemma.statement, *facts, picture)
    yield Frame("Printed proof", replace(example, key="verdict", title="The verdict", text=text))
    for proof in proofs_of(lemma.claim):
        title = f"The argument that {what_it_shows(proof)}"
        text = (f"To run it: trikernel prove {lemma.name}", picture)
        view = replace(example, key=proof.name, title=title, text=text)
        yield Frame("Printed proof", replace(view, listing=both_versions(proof)))


def _story(method: MethodRecord, lemma: Lemma, without: int | None, case: Example) -> Story:
    """A frame with the check's witness, and under a packing one with the rule that applies."""
    instance = instance_of_example(case)
    moment, finding = Moment(instance), Finding(lemma)
    verdicts = list(lemma.check(moment))
    finding.add(verdicts)
    stage = Stage(f"on g6:{case.graph6}", scene_of(instance, instance.graph.keys()))
    if method.bounds[instance.problem].shown_by is Argument.DISCHARGING:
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
