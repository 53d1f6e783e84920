"""The evidence for each claim of the crown method."""
