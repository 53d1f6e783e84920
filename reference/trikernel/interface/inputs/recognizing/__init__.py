"""Telling which format a text is in, and refusing to guess."""
