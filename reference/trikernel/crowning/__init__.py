"""Our own rules and claims, in the style of `paper/`. The proofs are ours, and unrefereed.

steps.py            what each rule does
rules.py            when each rule applies, and the crown method from end to end
search.py           finding a crown, with no set given
core_moves.py       the moves that lead to the core
odd_crowns.py       odd crowns, and the search of Theorem D
odd_crown_rules.py  the odd-crown method from end to end
claims/             Fact 0, and Theorems A to D with the steps of their proofs, as checks

Read them beside docs/crown-method.md, which has the definitions and the proofs.
"""
