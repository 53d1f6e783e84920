"""The Coq column of docs/rules.md names what Coq defines."""

import re

from proofs_as_tests.evidence.table import PAGE, PROOFS


def test_each_row_names_a_statement():
    statements = "".join((PROOFS / "coq" / f).read_text() for f in ("Statements.v", "Lemmas.v"))
    defined = set(re.findall(r"^(?:Definition|Inductive) (\w+)", statements, re.MULTILINE))
    text = PAGE.with_name("rules.md").read_text()
    cells = re.findall(r"^\|.*`[\w.]+:\w+` \| (.*?) \|", text, re.MULTILINE)
    assert len(cells) > 9 + 14
    for cell in cells:
        assert set() < set(re.findall(r"`(\w+)`", cell)) <= defined, cell
