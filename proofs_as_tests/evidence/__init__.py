"""The machinery behind each kind of evidence. The claims are in the files one level up."""
