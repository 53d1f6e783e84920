"""Exact optima, certificates, the census, and the judging of other implementations."""
