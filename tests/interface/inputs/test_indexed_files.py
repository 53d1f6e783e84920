"""Files with known counts: the awkward samples here, and the shared ones where present."""

import csv
import re
from pathlib import Path

import pytest

from trikernel.engine.mutable_graph import edge_count, triangle_count
from trikernel.errors import InputError
from trikernel.interface.inputs.read import ReadOptions, read_graph
from trikernel.interface.inputs.read_options import FORMATS

HERE = Path(__file__).parent
SHARED = Path(__file__).parents[4] / "shared"
# No option can mend these, so the refusal names the cause.
REFUSED = {"mixed_encodings.csv": "two encodings", "padded_streams.txt.xz": "padd"}


def indexed(folder):
    if not (folder / "index.tsv").exists():
        return [pytest.param(None, None, marks=pytest.mark.skip(reason=f"{folder} is absent"))]
    rows = csv.DictReader((folder / "index.tsv").read_text("utf-8").splitlines(), delimiter="\t")
    return [pytest.param(folder / row["file"], row, id=row["file"]) for row in rows]


@pytest.mark.parametrize(
    ("path", "row"),
    indexed(HERE / "awkward")
    + indexed(HERE / "misread")
    + indexed(SHARED / "awkward")
    + indexed(SHARED / "graphs"),
)
def test_counts_match_the_index(path, row):
    options = ReadOptions(columns=row.get("options", "").removeprefix("--columns ") or None)
    if row["edges"] == "refused":
        with pytest.raises(InputError, match=rf"{path.name}: (line \d+: |.*damaged)"):
            read_graph(str(path), options)
        return
    try:
        loaded = read_graph(str(path), options)
    except InputError as error:
        assert row.get("may_refuse") == "yes", error
        if path.name in REFUSED:
            assert REFUSED[path.name] in str(error)
            return
        settled = (
            {"columns": "2,3"}
            if "--columns" in str(error)
            else {"format": re.findall(r"--format (\w+)", str(error))[0]}
        )
        loaded = read_graph(str(path), ReadOptions(**settled))
    graph = loaded.named.graph
    counts = [len(graph), edge_count(graph), triangle_count(graph)]
    assert counts == [int(row[key]) for key in ("vertices", "edges", "triangles")]
    if "format" in row:
        assert FORMATS[loaded.format] == row["format"].replace("CSV", "edge list")
