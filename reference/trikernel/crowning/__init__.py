"""The crown method: kernels of 2k vertices for covering and 5k/2 for packing.

Read `rules`, then `search`, then `run`. `schedule` only makes it fast, and `witness` serves
certificates. The proofs are ours and unrefereed.
"""
