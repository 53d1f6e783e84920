"""Graphs by the hundred thousand, which no list could hold. Start at `sources.py`."""
