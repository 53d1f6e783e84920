"""The explain page and its pictures."""
