"""Certificates: writing a run down, and the stand-alone checker that replays it."""
