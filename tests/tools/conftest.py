import pytest
from loky.backend.process import LokyProcess


@pytest.fixture
def processes(monkeypatch):
    """Those that are started during the test."""
    started, start = [], LokyProcess.start
    monkeypatch.setattr(LokyProcess, "start", lambda it: (start(it), started.append(it)))
    return started
