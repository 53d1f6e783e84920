"""The small graphs that more than one of our claims is shown on."""

from trikernel.paper.lemmas.examples import Example

K4 = Example("C~")
DIAMOND = Example("C|")  # K4 less an edge
TAILED_TRIANGLE = Example("CN")
WHEEL = Example("Ehfw")  # on a cycle of 5
WHEEL_AND_EDGE = Example("F|fK?")
