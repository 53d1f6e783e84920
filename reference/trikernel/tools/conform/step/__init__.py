"""`--expect step`: a program is asked for one step of one rule."""
