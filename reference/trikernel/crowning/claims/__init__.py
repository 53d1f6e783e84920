"""One executable check for each claim that we make about the crown method."""
