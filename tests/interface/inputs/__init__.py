"""Tests of reading and writing graph files."""
