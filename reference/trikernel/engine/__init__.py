"""Sections 3 and 4: crowns, the nine rules, their schedules, and lifting."""
