"""Running a *candidate*, the program that `conform` tests. Start at `examiner.py`.

A *fault* is one wrong reply or one breach of the protocol. A *failure* is a fault with the small
example that it was shrunk to. A *gap* is a case that could not be judged.
"""
