"""Helpers that `tests/` and `proofs_as_tests/` share. Neither imports the other."""
