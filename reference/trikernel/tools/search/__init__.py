"""Trying a rule or a claim of your own, and the instances to try it on."""
