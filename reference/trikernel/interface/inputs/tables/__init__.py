"""Text as rows of cells, and what the top of a table says about the rest."""
