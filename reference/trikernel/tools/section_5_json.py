"""Section 5's sets and values as JSON, under the names that `trikernel.structure` gives them."""

from collections.abc import Iterable
from typing import Any

from trikernel.auditing.lemma import Moment
from trikernel.paper.discharging import Holder
from trikernel.tools.describe import Namer


def sets_and_values(moment: Moment, name: Namer) -> dict[str, Any]:
    """The packing must be maximal. An edge or a triangle is a list of names."""

    def spelled(holder: Holder) -> Any:
        return name(holder) if isinstance(holder, int) else [name(v) for v in holder]

    def listed(holders: Iterable[Any]) -> list[Any]:
        return [spelled(each) for each in sorted(holders)]

    s, ledger = moment.structure, moment.ledger
    return {
        **{key: listed(getattr(s, key)) for key in ("F", "L", "S1", "S2", "S3", "V1", "V2")},
        "components": [listed(each) for each in s.components],
        **{key: listed(getattr(ledger, key)) for key in ("F_prime", "V1_prime", "L_prime")},
        "after": [
            [[spelled(it), values[it]] for it in sorted(values, key=_vertices_first)]
            for values in ledger.after
        ],
        "transfers": [[[*map(spelled, pair)] for pair in step] for step in ledger.transfers],
    }


def _vertices_first(holder: Holder) -> tuple[int, ...]:
    return (1, holder) if isinstance(holder, int) else (len(holder), *holder)
