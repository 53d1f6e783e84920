"""A transfer conserves the total and never overdraws, whatever the values are."""

from proofs_as_tests.evidence.symbolic import confirm
from trikernel.analysis.ledger import OverdraftError
from trikernel.paper.discharging import Ledger


def transfer(source: int, target: int) -> tuple[int, int]:
    """
    pre: source >= 0 and target >= 0
    post: _[0] + _[1] == source + target and _[0] == max(0, source - 1)
    """
    ledger = Ledger({(0, 1): source, 0: target})
    try:
        ledger.transfer((0, 1), 0)
    except OverdraftError:
        assert not ledger.transfers
    return ledger.values[0, 1], ledger.values[0]


def transfer_twin(source: int, target: int) -> tuple[int, int]:
    """
    pre: source >= 0 and target >= 0
    post: _[1] == target
    """
    return transfer(source, target)


def test_crosshair():
    assert confirm(transfer, transfer_twin)
