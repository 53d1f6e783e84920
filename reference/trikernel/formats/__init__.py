"""Graph files: reading them as people have them, and writing kernels.

`read.py` takes a file through `opening`, `document`, `recognizing` and one of the `readers`.
"""
