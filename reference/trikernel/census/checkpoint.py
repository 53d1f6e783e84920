"""A census in progress, and the file that lets it resume."""

import hashlib
import json
from collections import Counter
from dataclasses import dataclass, field
from typing import Any

from trikernel.census.crown_tally import CrownTally
from trikernel.census.tally import Counts, Tally
from trikernel.engine.instance import Method
from trikernel.errors import InputError

FORMAT = "trikernel-census-checkpoint"
# Each method has one version, so that any release can resume a census of the paper's method.
VERSIONS = {Method.PAPER: 1, Method.CROWN: 2}
TALLIES: dict[Method, type[Counts]] = {Method.PAPER: Tally, Method.CROWN: CrownTally}


@dataclass
class Checkpoint:
    free_vertex: bool
    lemmas: list[str]
    digest: str = ""  # of the graphs counted so far, in order
    tally: Counts = field(default_factory=Tally)

    @property
    def method(self) -> Method:
        return Method.CROWN if isinstance(self.tally, CrownTally) else Method.PAPER

    def dumps(self) -> str:
        fields = {"format": FORMAT, "version": VERSIONS[self.method], **vars(self)}
        return json.dumps(fields | {"tally": vars(self.tally)}) + "\n"


def chained(digest: str, label: str) -> str:
    """The digest after one more graph."""
    return hashlib.sha256(f"{digest} {label}".encode()).hexdigest()


def loads(data: bytes) -> Checkpoint:
    try:
        fields = json.loads(data)
    except (ValueError, RecursionError):
        fields = None
    if not isinstance(fields, dict) or fields.get("format") != FORMAT:
        raise InputError("not a census checkpoint")
    kind = next((TALLIES[it] for it in Method if VERSIONS[it] == fields.get("version")), None)
    if kind is None:
        raise InputError(f"checkpoint version {fields.get('version')!r} needs a newer trikernel")
    tally = _field(fields, "tally", {})
    return Checkpoint(
        _field(fields, "free_vertex", False),
        _field(fields, "lemmas", []),
        _field(fields, "digest", ""),
        kind(**{name: _field(tally, name, blank) for name, blank in vars(kind()).items()}),
    )


def _field(fields: dict[str, Any], name: str, blank: object) -> Any:
    """The field, which must be of the same kind as `blank`."""
    value = fields.get(name)
    if isinstance(blank, Counter):
        if isinstance(value, dict) and all(type(count) is int for count in value.values()):
            return Counter(value)
    elif type(value) is type(blank) and not (isinstance(value, int) and value < 0):
        return value
    raise InputError(f'the checkpoint is damaged: "{name}" is missing or of the wrong kind')
