"""A folder for each use of the reference."""
