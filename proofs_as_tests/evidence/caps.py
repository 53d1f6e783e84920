"""Run a solver under a cap on time and memory."""

import os
import subprocess
import sys
from pathlib import Path

ROOT = Path(__file__).parents[2]
BYTES = 4 << 30


def cap_memory():
    """A lower limit that the process already has stays, since it may not be raised."""
    import resource

    limits = [it for it in resource.getrlimit(resource.RLIMIT_AS) if it != resource.RLIM_INFINITY]
    resource.setrlimit(resource.RLIMIT_AS, (min([BYTES, *limits]),) * 2)


def run_capped(command, text, seconds):
    return subprocess.run(
        command,
        input=text,
        capture_output=True,
        text=True,
        timeout=seconds,
        cwd=ROOT,
        env={**os.environ, "OPENBLAS_NUM_THREADS": "1"},  # each thread reserves address space
        preexec_fn=cap_memory if sys.platform == "linux" else None,
    )
