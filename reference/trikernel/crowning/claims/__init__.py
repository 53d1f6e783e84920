"""One executable check for each claim of docs/crown-method.md, and the table that lists them."""
