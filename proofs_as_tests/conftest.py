import pytest

pytest.register_assert_rewrite("proofs_as_tests.evidence", "support.agreement")


@pytest.fixture
def record(request, record_property):
    """Note a count for the table in docs/evidence.md, and hand it back to be asserted on."""

    def note(kind, count):
        record_property(request.module.__name__.rpartition(".")[2], [kind, count])
        return count

    return note
