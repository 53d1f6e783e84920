"""The printed proofs as programs, to be read beside the paper.

Most of them go: suppose that these few vertices lie like this; look at a few more; then a rule
applies, so the instance was not reduced. The supposition is a *configuration*, and the rest an
*argument*. Both know the graph only by asking it questions, so they run on a real instance, and
also on a graph of unknown size (`trikernel prove`).

    section_3.py     Lemmas 2 and 3
    section_4.py     Lemma 4, Rule 8
    section_5.py     Lemmas 6-12
    questions.py     what an argument may ask
    endings.py       what it may conclude
    proof.py         the record of a proof, and how an ending is checked
    known_graph.py   the answers of a real instance
    sites.py         where a failing check puts a configuration's letters
    catalog.py       all proofs, and the step that they find at a failing check

Lemmas 1, 5 and 13 and Theorem 1 are counting, and have no part here.
"""

from .catalog import PROOFS, proofs_of, step_found
from .endings import Ending
from .proof import Proof, reason_for
from .questions import Questions

__all__ = ["PROOFS", "Ending", "Proof", "Questions", "proofs_of", "reason_for", "step_found"]
