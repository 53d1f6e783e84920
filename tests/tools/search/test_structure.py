"""`trikernel.structure`. The expected sets and values are worked out from Section 5's text."""

import networkx as nx
import pytest

from trikernel import InputError, audit, structure

# Two blades vuw and vxy with wy an edge, and a free q on vu and vx: the pair of Step 3.
FAN = nx.Graph(["vu", "vw", "uw", "vx", "vy", "xy", "wy", "qv", "qu", "qx"])
BLADES = [("v", "u", "w"), ("v", "x", "y")]


def test_the_sets_and_values_of_a_step_3_pair():
    s = structure(FAN, BLADES)
    assert (s.F, s.V1, s.V2, s.components) == ({"q"}, set(), {"w", "y"}, (set("vuwxy"),))
    assert {("u", "v"), ("v", "x")} == s.L
    assert (set(), {("u", "v", "w"), ("v", "x", "y")}, set()) == (s.S1, s.S2, s.S3)
    assert [value["v"] for value in s.after] == [0, 2, 1, 1, 1]
    assert [value["v", "u"] for value in s.after] == [3, 1, 1, 0, 0]
    assert [value["q"] for value in s.after] == [0, 0, 0, 1, 1]
    assert (("v", "x"), "q") in s.transfers[3]
    assert not (s.F_prime or s.V1_prime or s.L_prime)


def test_an_edge_or_a_triangle_is_found_in_any_spelling():
    s = structure(FAN, BLADES)
    assert all(side in s.L for side in (("v", "u"), ["u", "v"], {"u", "v"}))
    assert not any(it in s.L for it in ("uv", "u", ("u", "w"), ("u", "v", "v"), BLADES[0]))
    assert s.S2 == set(BLADES) == s.S2
    assert s.L & {("v", "u")} and not s.S2 - set(BLADES)
    assert s.after[0][BLADES[0]] == 0


def test_names_may_be_tuples_or_of_mixed_types():
    name = {"v": (0, 0), "u": (0, 1), "w": 3, "x": "x", "y": 2.5, "q": frozenset()}
    s = structure(nx.relabel_nodes(FAN, name), [[name[v] for v in T] for T in BLADES])
    assert (s.after[1][0, 0], s.after[1]["x", (0, 0)], s.F) == (2, 1, {frozenset()})
    with pytest.raises(InputError, match="rename the vertex"):
        structure(nx.relabel_nodes(FAN, {"q": ("v", "u")}), BLADES)


@pytest.mark.parametrize("lemma", [*range(6, 14), "theorem"])
def test_a_check_says_what_the_audit_says(lemma):
    k4 = nx.complete_graph("abcd")
    for graph, packing in (FAN, BLADES), (k4, [("a", "b", "c")]):
        (expected,) = audit(graph, packing=packing, lemma=lemma, force=True).checks
        found = structure(graph, packing).check(lemma)
        assert (found.status, found.witness) == (expected.status, expected.witness)


def test_another_step_changes_what_the_later_ones_and_the_lemmas_see():
    s = structure(FAN, BLADES, steps={2: lambda s, value: []})
    assert s.after[2] == s.after[1]
    assert s.check(7).witness["vertices"] == ["w", "y"]
    assert s.check(6) and not s.check(9)


def test_the_papers_own_steps_given_back_change_nothing():
    steps = {i: lambda s, value, i=i: s.transfers[i] for i in (1, 2, 3, 4)}
    s = structure(FAN, BLADES, steps=steps, start=lambda s: s.after[0])
    assert all(s.after[4][v] == 1 for v in FAN) and s.check("theorem")


def test_other_starting_values_replace_only_those_given():
    s = structure(FAN, BLADES, start=lambda s: {("v", "u"): 2, BLADES[0]: 1})
    assert [s.after[0][it] for it in (("u", "v"), ("v", "x"), BLADES[0])] == [2, 3, 1]
    assert "down to -1" in s.check("theorem").witness["note"]


@pytest.mark.parametrize(
    ("options", "cause"),
    [
        ({"packing": BLADES[:1]}, "not maximal"),
        ({"packing": [("q", "w", "y")]}, "not a triangle"),
        ({"start": {"v": 1}}, "start must be a function"),
        ({"start": lambda s: {"v": 0.5}}, "not an integer"),
        ({"start": lambda s: {"z": 1}}, "start names 'z'"),
        ({"steps": {5: print}}, "from 1 to 4"),
        ({"steps": [print]}, "from 1 to 4"),
        ({"steps": {2: lambda s, value: None}}, "pairs, not None"),
        ({"steps": {2: lambda s, value: [(("w", "y"), "v")]}}, "Step 2 names"),
    ],
)
def test_bad_input_names_its_cause(options, cause):
    with pytest.raises(InputError, match=cause):
        structure(FAN, **{"packing": BLADES, **options})


def test_a_lemma_of_another_section_is_refused():
    with pytest.raises(InputError, match="not of Section 5"):
        structure(FAN, BLADES).check(4)
