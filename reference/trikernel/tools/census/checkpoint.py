"""A census in progress, and the file that lets it resume."""

import hashlib
import io
import json
from collections import Counter
from dataclasses import dataclass, field
from functools import partial
from typing import Any

from xopen import xopen

from trikernel.auditing.methods import METHODS
from trikernel.engine.method_names import Method
from trikernel.errors import InputError
from trikernel.tools.census.tally import Tally

FORMAT = "trikernel-census-checkpoint"


@dataclass
class Checkpoint:
    """The file has no field for the method: each method has a version number of its own."""

    method: Method
    free_vertex: bool
    lemmas: list[str]
    digest: str = ""  # of the graphs counted so far, in order
    tally: Tally = field(default_factory=Tally)

    def dumps(self) -> str:
        header = {"format": FORMAT, "version": METHODS[self.method].checkpoint_version}
        choices = {"free_vertex": self.free_vertex, "lemmas": self.lemmas}
        progress = {"digest": self.digest, "tally": self.tally.to_json(self.method)}
        return json.dumps(header | choices | progress) + "\n"


def chained(digest: str, label: str) -> str:
    """The digest after one more graph."""
    return hashlib.sha256(f"{digest} {label}".encode()).hexdigest()


def loads(data: bytes) -> Checkpoint:
    try:
        with xopen(io.BytesIO(data), "rb", threads=0) as file:  # it may be compressed
            fields = json.load(file)
    except Exception:  # each decompressor has errors of its own
        fields = None
    if not isinstance(fields, dict) or fields.get("format") != FORMAT:
        raise InputError("not a census checkpoint")
    version = fields.get("version")
    method = next((it for it in METHODS.values() if it.checkpoint_version == version), None)
    if method is None:
        raise InputError(f"checkpoint version {version!r} needs a newer trikernel")
    stored = _field(fields, "tally", {})
    blanks = {name: blank for name, blank in vars(Tally()).items() if name != "totals"}
    tally = Tally(**{name: _field(stored, name, blank) for name, blank in blanks.items()})
    tally.totals = method.survey.from_fields(partial(_field, stored))
    choices = _field(fields, "free_vertex", False), _field(fields, "lemmas", [])
    return Checkpoint(method.name, *choices, _field(fields, "digest", ""), tally)


def _field(fields: dict[str, Any], name: str, blank: object) -> Any:
    """The field, which must be of the same kind as `blank`."""
    value = fields.get(name)
    if isinstance(blank, Counter):
        if isinstance(value, dict) and all(type(count) is int for count in value.values()):
            return Counter(value)
    elif type(value) is type(blank) and not (isinstance(value, int) and value < 0):
        return value
    raise InputError(f'the checkpoint is damaged: "{name}" is missing or of the wrong kind')
