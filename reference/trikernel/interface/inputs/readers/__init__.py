"""One reader for each format. `builder`, `declared` and `table` are what they share."""
