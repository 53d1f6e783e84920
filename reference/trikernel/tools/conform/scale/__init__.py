"""The large cases: graphs and sequences of requests that pass the fixed sizes of fast code."""
