"""The public functions, which speak in the names that the user gave the vertices."""
