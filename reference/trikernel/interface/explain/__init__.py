"""`explain`: what the reference computed, drawn as a page or as one still picture."""
