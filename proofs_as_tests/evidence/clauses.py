"""Whether a failure says which clause broke."""

import re


def each_fails_differently(*cases):
    """Each case is the verdicts of a check. Their first failures differ in more than figures."""
    notes = [next((it.note for it in case if it.holds is False), None) for case in cases]
    assert None not in notes, notes
    assert len({re.sub(r"-?\b\d+", "", note) for note in notes}) == len(notes), notes
