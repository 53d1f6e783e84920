"""One executable check for each lemma, the table that lists them, and the audit of a run."""
