"""A reader for each format but edge lists. `declared` and `lists` are what they share."""
