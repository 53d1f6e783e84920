"""The caller's settings for the collector of cycles outlast a run."""

import gc

import pytest

import trikernel
from trikernel.engine.collector import fewer_collections


def test_the_setting_is_restored_after_an_error():
    before = gc.get_threshold()
    with pytest.raises(trikernel.InputError):
        trikernel.kernelize([(0, 1)], problem="neither")
    assert gc.get_threshold() == before


def test_the_setting_is_restored_after_uses_that_overlap():
    before, first, second = gc.get_threshold(), fewer_collections(), fewer_collections()
    first.__enter__()
    second.__enter__()
    assert gc.get_threshold()[0] > before[0]
    first.__exit__(None, None, None)
    second.__exit__(None, None, None)
    assert gc.get_threshold() == before
