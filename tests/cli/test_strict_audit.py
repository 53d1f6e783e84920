"""An audit that checked nothing says so, and `--strict` does not let it pass."""

import pytest

from support.command import trikernel

UNREDUCED = ("example:diamond", "--packing", "example:diamond")


@pytest.mark.parametrize(
    ("arguments", "status", "last"),
    [
        ((*UNREDUCED, "--lemma", "theorem"), 0, "Nothing was checked"),
        ((*UNREDUCED, "--lemma", "theorem", "--strict"), 3, "Nothing was checked"),
        ((*UNREDUCED, "--lemma", "theorem", "--strict", "--force"), 1, "1 failed"),
        ((*UNREDUCED, "--strict"), 3, "Theorem 1"),
        (("g6:A_", "--lemma", 12, "--strict"), 3, "Nothing was checked"),
        (("example:diamond", "--strict"), 0, "0 skipped"),
    ],
)
def test_the_exit_status_and_the_last_line(arguments, status, last):
    done = trikernel("audit", *arguments)
    assert done.status == status
    assert last in done.out.splitlines()[-1]


def test_json_stays_alone_on_standard_output():
    done = trikernel("audit", *UNREDUCED, "--lemma", "theorem", "--strict", "--json")
    assert (done.status, done.json["checks"][0]["status"]) == (3, "skipped")
    assert "Nothing was checked" in done.err
