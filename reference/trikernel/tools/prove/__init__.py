"""Running an argument on a graph of unknown size. Only `proving` and `results` do without z3."""
