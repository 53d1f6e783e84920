"""A census in progress, and the file that lets it resume."""

import hashlib
import json
from collections import Counter
from dataclasses import dataclass, field
from typing import Any

from trikernel.errors import InputError
from trikernel.oracle.census.tally import Tally

FORMAT, VERSION = "trikernel-census-checkpoint", 1


@dataclass
class Checkpoint:
    free_vertex: bool
    lemmas: list[str]
    digest: str = ""  # of the graphs counted so far, in order
    tally: Tally = field(default_factory=Tally)

    def dumps(self) -> str:
        fields = {"format": FORMAT, "version": VERSION, **vars(self), "tally": vars(self.tally)}
        return json.dumps(fields) + "\n"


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
    if fields.get("version") != VERSION:
        raise InputError(f"checkpoint version {fields.get('version')!r} needs a newer trikernel")
    tally = _field(fields, "tally", {})
    return Checkpoint(
        _field(fields, "free_vertex", False),
        _field(fields, "lemmas", []),
        _field(fields, "digest", ""),
        Tally(**{name: _field(tally, name, blank) for name, blank in vars(Tally()).items()}),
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
