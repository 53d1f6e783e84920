import pytest

from trikernel.engine import packer, search_regions, simplify, spanners, sweep


@pytest.fixture(params=[0, 2])
def narrow_searches(monkeypatch, request):
    """Turn the engine's limits down, until small graphs have hubs and regions that fall short."""
    monkeypatch.setattr(sweep, "WHOLE_SEARCHES", request.param)
    for module in packer, simplify, spanners:
        monkeypatch.setattr(module, "HUB", 2 * request.param)
    for module in packer, spanners:
        monkeypatch.setattr(module, "OFTEN", request.param)
    monkeypatch.setattr(search_regions, "FIRST_BUDGET", 1)
    monkeypatch.setattr(search_regions, "GROWTH", 2)
