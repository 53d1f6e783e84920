"""Sheng and Xiao's 3k-vertex kernels for Edge Triangle Packing and Edge Triangle Covering."""

__version__ = "0.1.0"
