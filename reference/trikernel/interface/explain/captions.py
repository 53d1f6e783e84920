"""The words under each picture."""

from collections.abc import Iterable
from math import ceil
from typing import assert_never

from trikernel.auditing.lemma import Moment
from trikernel.auditing.methods import RULE_NAMES, Argument, MethodRecord, SizeBound
from trikernel.auditing.runner import CheckedRun
from trikernel.crowning.odd_crowns import OddCrown
from trikernel.crowning.steps import BOUND, Cap, Glue, RemoveOddCrown, Step, drop
from trikernel.engine.instance import MutableInstance
from trikernel.interface.conclusion import conclusion
from trikernel.interface.explain.labels import Labels
from trikernel.interface.explain.scene import part_of
from trikernel.interface.text import counted
from trikernel.paper import steps
from trikernel.paper.definitions import Problem, components
from trikernel.paper.discharging import Ledger, Transfer
from trikernel.tools.describe import listed

LEDGER = (
    "Each labeled edge and each bad triangle starts with 3, and everything else with 0.",
    "Each labeled edge gives 1 to both its ends, and each bad triangle 1 to each corner.",
    "Within a triangle component, vertices above 1 give to vertices at 0, those of V1 first.",
    "In a component that still has a vertex at 0, two pretty-good triangles pay from their "
    "labeled edges, once only: 1 to that vertex, and 1 to the free vertex that spans them.",
    "The labeled edges that still hold 1 (L') pay the vertices of F and V1 that are still at 0 "
    "(F' and V1').",
)


def sizes(instance: MutableInstance, method: MethodRecord) -> str:
    has_packing = "packed" in method.sizes or bool(instance.packing)
    packed = f", |S| = {len(instance.packing):,}" if has_packing else ""
    k = "" if instance.k is None else f", k = {instance.k}"
    return f"|V| = {len(instance.graph):,}, |E| = {instance.edge_count:,}{packed}{k}"


def of_step(
    step: Step, before: MutableInstance, method: MethodRecord, label: Labels, taken: bool
) -> tuple[str, ...]:
    """A title, what the step does, why that is sound, and what becomes of k."""
    heading = RULE_NAMES[step.rule].heading if step.rule else ""  # packing is no numbered rule
    title = f"Rule {step.rule}{'' if taken else ' still applies'}: {heading}"
    bound = method.bounds[before.problem]
    if isinstance(step, steps.Pack) and bound.by_a_packing:
        text = f"Take S = {label.of_parts(step.added)}. Neither the graph nor k changes."
        return "A packing that shows the bound", text, _bound(before, bound, len(step.added))
    if isinstance(step, steps.Pack):
        title = "Give up the packing" if step.removed and not step.added else "Pack greedily"
        title = title if taken else "The packing is not maximal"
    if isinstance(step, steps.Decide):
        if step.rule == BOUND and bound.by_a_packing:
            title = f"Rule {BOUND}: at least k packed triangles"
        return title, f"The answer is {step.answer}: {_why_decided(step, before, bound)}"
    fall = drop(step, before.problem)
    if not fall:
        effect = "k does not change." if before.k is None else f"k stays at {before.k}."
    elif before.k is None:
        effect = f"k falls by {fall}."
    else:
        effect = f"k falls by {fall}, from {before.k} to {before.k - fall}."
    action, reason = _action_and_reason(step, before.problem, label)
    return title, action, f"{reason} So {effect}"


def _action_and_reason(step: Step, problem: Problem, label: Labels) -> tuple[str, str]:
    unused = "It lies in no triangle, and neither a packing nor a smallest cover has a use for it."
    same_graph = "Only S changes, and the graph does not."
    match step:
        case steps.DeleteEdge():
            return f"Delete the edge {label.of_set(step.edge)}.", unused
        case steps.DeleteVertex():
            return f"Delete the vertex {label(step.vertex)}.", unused
        case steps.DeleteK4():
            share = (
                "any packing has room for exactly one triangle here"
                if problem is Problem.PACKING
                else "a smallest cover spends exactly two edges here"
            )
            return (
                f"Delete the six edges of the K4 on {label.of_set(step.vertices)}.",
                f"They lie in no other triangle, and {share}.",
            )
        case steps.Split():
            return (
                f"Move the edges from {label(step.vertex)} to {label.of_set(step.part)} "
                f"onto a new vertex, {label(step.new_vertex)}.",
                "No triangle has both a moved edge and one that stays at this vertex, "
                "and the triangles remain the same sets of edges (Lemma 4).",
            )
        case steps.Pack():
            out = [f"Take {label.of_parts(step.removed)} out of S."] if step.removed else []
            into = [f"Add {label.of_parts(step.added)} to S."] if step.added else []
            return " ".join(out + into) or "Add nothing to S.", same_graph
        case steps.Swap():
            gain = "covers more vertices" if step.rule == 8 else "grows"
            return (
                f"Trade {label.of_parts(step.removed)} for {label.of_parts(step.added)}.",
                "The new triangles use only unpacked edges and those given up: "
                f"S is still a packing and {gain}, and the graph does not change.",
            )
        case steps.RemoveCrown():
            return (
                f"Delete the crown C = {label.of_set(step.crown.vertices)} "
                f"and its head H: {label.of_parts(step.crown.head)}.",
                "H meets every triangle that goes, and P packs one for each edge of H, "
                "which lowers both optima by exactly |H| (Lemma 3).",
            )
        case Cap():
            return (
                f"Pack {label.of_set(step.triangle)} and delete its edges: "
                f"{label(step.spanner)} is their only other spanner.",
                "Any two of the four triangles on these edges share an edge, "
                "so a packing holds at most one, and this one uses no other edge.",
            )
        case RemoveOddCrown():
            return _odd_crown(step.crown, label)
        case Glue():
            return (
                f"Make one vertex of {label.of_set(step.vertices)}.",
                "They lie in different components, so no triangle comes or goes.",
            )
        case steps.Decide():
            raise ValueError("an answer changes nothing")
        case _:
            assert_never(step)


def _odd_crown(crown: OddCrown, label: Labels) -> tuple[str, str]:
    heads = [f"H has {label.of_parts(crown.heads)}"] if crown.heads else []
    rims = [f"X{i} has {label.of_parts(X)}" for i, X in enumerate(crown.rims, 1)]
    terms = [str(len(crown.heads))] * len(heads) + [f"⌊{len(X)}/2⌋" for X in crown.rims]
    ways = ["an edge in H"] * len(heads) + ["two edges in one Xi"] * bool(rims)
    return (
        f"Pack P = {label.of_parts(crown.packing)}, and delete its edges. "
        f"{'; '.join(heads + rims)}.",
        f"Each triangle that shares an edge with P has {', or '.join(ways)}. A packing has room "
        f"for at most {' + '.join(terms)} such triangles, and the {len(crown.packing)} of P "
        "can replace them.",
    )


def _why_decided(step: steps.Decide, instance: MutableInstance, bound: SizeBound) -> str:
    packing, size = instance.problem is Problem.PACKING, len(instance.packing)
    if step.rule == 5 or (step.rule == BOUND and bound.by_a_packing):
        so = "S itself is large enough" if packing else "a cover needs an edge from each"
        return f"S has {counted(size, 'triangle')}, k is {instance.k}, and {so}."
    if step.rule == BOUND:
        return f"k is {instance.k}. {_bound(instance, bound, size)}"
    reasons = {
        (True, "yes"): "the empty packing is large enough",
        (True, "no"): "the empty graph has no triangle to pack",
        (False, "yes"): "the empty graph has no triangle to cover",
        (False, "no"): "no cover has a negative size",
    }
    return f"k is {instance.k}, and {reasons[packing, step.answer]}."


def irreducible_text(instance: MutableInstance, bound: SizeBound) -> tuple[str, ...]:
    if not instance.graph:
        return ("Nothing is left: the rules have solved the whole graph.",)
    text = "No rule applies any more."
    if bound.by_a_packing:
        text = "No rule applies, except that no odd crown is sought once S shows the bound."
    return text, _bound(instance, bound, len(instance.packing))


def _bound(instance: MutableInstance, bound: SizeBound, packed: int) -> str:
    n, c = len(instance.graph), len(list(components(instance.graph)))
    if instance.problem is Problem.COVERING:
        least = counted(ceil(2 * n / bound.halves), "edge")
        return f"By {bound.theorem} these {n:,} vertices need a cover of at least {least}."
    these = f"{n:,} vertices in {counted(c, 'component')}"
    if bound.by_a_packing:
        most = f"{bound.halves / 2:g}|S| = {bound.halves * packed // 2:,}"
        return f"With {these}, n - c = {n - c:,} ≤ {most}: the bound of {bound.theorem}."
    least = counted(ceil(2 * (n - c) / bound.halves), "triangle")
    return f"By {bound.theorem} {these} can pack at least {least}."


def ending(done: CheckedRun, method: MethodRecord) -> str:
    """What a run with no fault has shown."""
    if done.run.answer:
        return f"The answer is {done.run.answer}, so the run ended with no kernel to bound."
    if not done.is_reduced:
        return "The instance is not reduced, so the bound promises nothing here."
    final = done.run.final
    bound = method.bounds[final.problem]
    if final.k is None and bound.shown_by is not Argument.DISCHARGING:
        return f"|V| = {len(final.graph):,}. By {bound.theorem}, |V| ≤ {bound.without_k}."
    line = conclusion(bound, len(final.graph), len(final.packing), final.k)
    return f"{line.replace('<=', '≤')}."


def structure_text(moment: Moment, label: Labels) -> tuple[str, ...]:
    if not moment.graph:
        return ("The graph is empty: there is nothing to classify, and no vertex to pay.",)
    it = moment.structure
    counts = (
        f"{counted(len(it.F), 'free vertex', 'free vertices')}, "
        f"{counted(len(it.L), 'labeled edge')}; packed triangles: {len(it.S1):,} "
        f"excellent, {len(it.S2):,} pretty-good, {len(it.S3):,} bad."
    )
    if not it.L:
        return counts, "With no labeled edge every packed triangle is bad, and pays its corners."
    return (
        counts,
        "A packed triangle with a labeled edge is excellent if its other edges lie in no "
        "triangle once all labeled edges are taken away, and pretty-good otherwise.",
        f"Corners that are on no labeled edge: V1 = {label.of_set(it.V1)} "
        f"(only in excellent triangles), V2 = {label.of_set(it.V2)} "
        "(in a pretty-good one).",
    )


def transfers_text(transfers: Iterable[Transfer], label: Labels) -> str:
    ends = ([label(it) if isinstance(it, int) else label.of_set(it) for it in t] for t in transfers)
    return f"Arrows: {listed(map(' pays '.join, ends))}."


def ledger_text(ledger: Ledger, step: int, packed: int) -> tuple[str, ...]:
    values = ledger.after[step]
    on_vertices, on_edges, on_triangles = (
        [value for it, value in values.items() if len(part_of(it)) == size] for size in (1, 2, 3)
    )
    moved = len(ledger.transfers[step])
    moves = f"{counted(moved, 'transfer')}. " if moved else "Nothing moves here. "
    return (
        LEDGER[step],
        f"{moves if step else ''}Vertices at 0: {on_vertices.count(0):,} of {len(on_vertices):,}.",
        f"Total value {sum(values.values()):,} = {sum(on_vertices):,} on vertices + "
        f"{sum(on_edges):,} on edges + {sum(on_triangles):,} on triangles; 3|S| = {3 * packed:,}.",
    )
