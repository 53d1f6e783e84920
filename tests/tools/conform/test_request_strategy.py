import pytest
from hypothesis import Phase, find, given, settings

from tests.tools.conform.bugs import WRONG
from tests.tools.conform.kernel import Shuffled, reply_of
from trikernel import InputError, judge
from trikernel.strategies import requests

SEEDED = settings(derandomize=True, database=None, deadline=None)


@SEEDED
@given(requests())
def test_a_right_kernel_passes(request):
    assert judge(request, reply_of(Shuffled, request))


@pytest.mark.parametrize(
    "name",
    [
        "Rule2ByDegree",
        "Rule3ChecksFiveEdges",
        "Rule4LooksTwoStepsFar",
        "Rule5AtEquality",
        "Rule7Missing",
        "Rule8AsPrinted",
        "Rule9IgnoresUnlabeledEdges",
        "Rule9WithoutAMatching",
    ],
)
def test_a_wrong_kernel_is_found(name):
    def is_wrong(request):
        return not judge(request, reply_of(WRONG[name], request))

    search = settings(SEEDED, max_examples=4000, phases=[Phase.generate])  # stops at the first
    assert is_wrong(find(requests(), is_wrong, settings=search))


@settings(SEEDED, max_examples=30)
@given(requests(problem="covering", max_vertices=5))
def test_the_arguments_are_honored(request):
    assert request["problem"] == "covering"
    assert request["vertices"] <= 5


@pytest.mark.parametrize("arguments", [{"problem": "both"}, {"max_vertices": -1}])
def test_bad_arguments_are_refused(arguments):
    with pytest.raises(InputError):
        requests(**arguments)
