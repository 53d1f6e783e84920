import pytest

from trikernel.engine import search_regions, simplify, sweep


@pytest.fixture
def narrow_searches(monkeypatch):
    """Turn the engine's limits down, until small graphs have hubs and regions that fall short."""
    monkeypatch.setattr(sweep, "WHOLE_SEARCHES", 0)
    monkeypatch.setattr(simplify, "HUB", 0)
    monkeypatch.setattr(search_regions, "FIRST_BUDGET", 1)
    monkeypatch.setattr(search_regions, "GROWTH", 2)
