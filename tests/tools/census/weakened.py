"""A method whose checks have lost their hypotheses, so that they can be seen to fail."""

from dataclasses import replace

from trikernel.auditing.methods import METHODS


def drop_hypotheses(monkeypatch, method):
    record = METHODS[method]
    weak = tuple(replace(it, assumes=()) for it in record.checks.lemmas)
    checks = replace(record.checks, lemmas=weak)
    monkeypatch.setitem(METHODS, method, replace(record, checks=checks))
