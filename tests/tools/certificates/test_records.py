"""The strict reader of one step."""

import json
from pathlib import Path

import pytest

from trikernel.errors import InputError
from trikernel.tools.certificates.records import record_of, step_from


def test_the_stored_steps_are_read_back_with_their_lists_in_any_order():
    def backwards(value):
        return [*map(backwards, value[::-1])] if isinstance(value, list) else value

    kinds = set()
    for sample in (Path(__file__).parent / "version_1").glob("*.jsonl"):
        for record in map(json.loads, sample.read_text().splitlines()[1:-1]):
            step = step_from(record)
            assert step_from({key: backwards(it) for key, it in record.items()}) == step
            assert step_from(json.loads(json.dumps(record_of(step)))) == step
            kinds.add(record["step"])
    assert len(kinds) == 8


@pytest.mark.parametrize(
    ("record", "named"),
    [
        ([], "object"),
        ({}, '"step"'),
        ({"step": ["cap"]}, '"step"'),
        ({"step": "cap", "triangle": [0, 1, 2], "spanner": 3}, '"cap"'),
        ({"step": "delete-edge"}, '"edge"'),
        ({"step": "delete-edge", "edge": [0, 1], "why": 0}, '"why"'),
        ({"step": "delete-edge", "edge": [0, 1, 2]}, '"edge"'),
        ({"step": "delete-edge", "edge": [1, 1]}, "1 is listed twice"),
        ({"step": "delete-vertex", "vertex": True}, "true"),
        ({"step": "delete-vertex", "vertex": 1.0}, "1.0"),
        ({"step": "delete-vertex", "vertex": -1}, "-1"),
        ({"step": "decide", "rule": True, "answer": "yes"}, '"rule"'),
        ({"step": "swap", "rule": 9, "removed": [], "added": []}, '"rule"'),
        ({"step": "pack", "removed": [], "added": [[0, 1, 2], [2, 1, 0]]}, "twice"),
    ],
)
def test_a_refusal_names_the_field_or_the_value(record, named):
    with pytest.raises(InputError, match=named):
        step_from(record)
