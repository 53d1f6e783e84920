"""Testing another implementation: the protocol, the judge, the cases and the vectors."""
