"""Verdicts without their wording: whether each holds, and its witness."""

from proofs_as_tests.support.cases import vertices
from proofs_as_tests.support.corpus import triangles
from trikernel.auditing.lemma import Moment


def yes(members="", edges="", triangles_="", *, in_part=False):
    """`in_part` is for a verdict that says it checked something in place of the claim."""
    return True, sorted(vertices(members)), triangles(edges), triangles(triangles_), in_part


def no(members="", edges="", triangles_=""):
    return False, *yes(members, edges, triangles_)[1:]


def seen(verdicts):
    verdicts = list(verdicts)
    assert all(it.note and isinstance(it.note, str) for it in verdicts)
    return [
        (it.holds, *map(sorted, (it.vertices, it.edges, it.triangles)), bool(it.instead))
        for it in verdicts
    ]


def found(lemma, instance):
    """Every verdict of the lemma's check, whether or not its hypotheses are met."""
    return seen(lemma.check(Moment(instance)))
