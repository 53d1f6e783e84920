"""Our own rules and claims, in the style of `paper/`. The proofs are ours, and unrefereed.

steps.py    what each rule does
rules.py    when each rule applies, and the crown method from end to end
search.py   finding a crown, with no set given
claims/     Fact 0, and Theorems A and B with each step of the proof, as checks
"""
