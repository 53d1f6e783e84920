"""Tables, in files and in Python: rows of cells, their separators, headings and values."""
