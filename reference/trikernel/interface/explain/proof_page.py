"""Each proof on a real graph, with the paper's letters: its gap, or else one of its cases."""

from collections.abc import Sequence

from trikernel.auditing.lemma import Moment
from trikernel.engine.instance import MutableInstance
from trikernel.interface.explain.labels import Labels
from trikernel.interface.explain.page import page
from trikernel.interface.explain.scene import Frame, Marks, View, analyzed, part_of, scene_of
from trikernel.interface.explain.story import Story
from trikernel.interface.explain.witnesses import marks_of_step
from trikernel.paper.definitions import edge, triangle
from trikernel.paper.proofs import Proof, reason_for
from trikernel.paper.proofs.endings import (
    Contradiction,
    Ending,
    IdleEdge,
    LoneK4,
    SplitOff,
    StillPacking,
    Trade,
)
from trikernel.paper.steps import Pack
from trikernel.tools.prove.results import Place, Result, Task

GAP_IS_OURS = (
    "The gap is in the argument as it is transcribed here. It does not make the claim false, and a "
    "reader may well supply the step."
)


def proof_page(proved: Sequence[tuple[Proof, Result]]) -> str | None:
    """The gaps come first. None if there is no graph to draw."""
    gaps_first = sorted(proved, key=lambda it: it[1].gap is None)
    places = ((proof, result, result.gap or result.example) for proof, result in gaps_first)
    stories = [_story(proof, result, place) for proof, result, place in places if place]
    return page(stories, "The printed proofs", command="prove") if stories else None


def _story(proof: Proof, result: Result, place: Place) -> Story:
    letters: dict[int, list[str]] = {v: [] for v in sorted(place.instance.V)}
    for letter, v in zip(proof.letters, place.vertices, strict=True):
        letters[v].append(letter)
    label = Labels(["=".join(each) or v for v, each in letters.items()], [])
    instance = MutableInstance(place.instance.G, place.instance.S)
    scene = analyzed(Moment(instance), scene_of(instance, place.instance.V), "").scene
    outcome = place.replay(Task.of(proof))
    ending = outcome.ending if outcome else None

    supposed = [" ".join((proof.configuration.__doc__ or "").split())]
    for relation, members in place.given.items():
        supposed.append(f"Here {relation.value[0]}: {label.of_parts(sorted(members)) or 'none'}.")
    found = [_in_words(ending, label)]
    if clashes := place.packed_twice(Task.of(proof)):
        found.append(f"But a triangle that stays in S already holds {label.of_parts(clashes)}.")
    if result.gap:
        erratum = f" See erratum {proof.printed.erratum}." if proof.printed else ""
        found += [f"Gap: {result.reason}.{erratum}", GAP_IS_OURS]
    else:
        found += [f"Verdict on all graphs, {result.verdict}: {proof.shows}."]
    named: Marks = dict.fromkeys(map(part_of, place.vertices), "witness")
    views = [
        View(f"{proof.name}-supposed", f"{proof.title}: the configuration", supposed, scene, named),
        View(proof.name, f"{proof.title}: {result.verdict}", found, scene, _marks(ending) or named),
    ]
    return Story([Frame(f"{proof.title} ({proof.name})", it) for it in views], label, scope="")


def _marks(ending: Ending | None) -> Marks:
    match ending:
        case Trade(old, new) | StillPacking(old, new):
            removed, added = (tuple(triangle(*T) for T in each) for each in (old, new))
            return marks_of_step(Pack(removed, added))
        case IdleEdge(ends):
            return {edge(*ends): "witness"}
        case LoneK4(vertices) | Contradiction(_, vertices):
            return dict.fromkeys(map(part_of, vertices), "witness")
    return {}


def _in_words(ending: Ending | None, label: Labels) -> str:
    match ending:
        case Trade((), new):
            return f"The argument adds {label.of_parts(new)} to S, which was to be maximal."
        case Trade(old, new) | StillPacking(old, new):
            return f"The argument trades {label.of_parts(old)} for {label.of_parts(new)}."
        case IdleEdge(ends):
            return f"The argument deletes the edge {label.of_set(ends)} by Rule 2."
        case LoneK4(four):
            return f"The argument deletes the K4 on {label.of_set(four)} by Rule 3."
        case SplitOff(v):
            return f"The argument splits {label(v)} by Rule 4."
        case Contradiction(excluded, vertices):
            where = label.of_set(set(vertices))
            return f"The argument finds a contradiction to {reason_for(excluded)} at {where}."
    return "The argument has no step for this graph."
