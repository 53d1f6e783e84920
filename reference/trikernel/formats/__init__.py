"""Graph files: reading them as people have them, and writing kernels."""
