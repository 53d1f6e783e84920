"""CPU time, of a call and of a whole command."""

import gc
import resource
import subprocess
import sys
import time

# A child's peak would start from this process's size, so a small process stands between.
_MEASURE = """import resource, subprocess, sys
status = subprocess.run(sys.argv[1:], stdout=subprocess.DEVNULL).returncode
usage = resource.getrusage(resource.RUSAGE_CHILDREN)
print(status, usage.ru_utime + usage.ru_stime, usage.ru_maxrss)"""


def _cpu_seconds():
    children = resource.getrusage(resource.RUSAGE_CHILDREN)
    return time.process_time() + children.ru_utime + children.ru_stime


def call_seconds(job, enough=0.5, most=7):
    """The best of a few calls: as many as take `enough` seconds together. Children count too."""
    times = []
    while sum(times) < enough and len(times) < most:
        gc.collect()
        start = _cpu_seconds()
        job()
        times.append(_cpu_seconds() - start)
    return min(times)


def command_cost(command, text=""):
    """CPU seconds of it and its children, and the peak in megabytes. It reads the text."""
    measuring = [sys.executable, "-c", _MEASURE, *map(str, command)]
    done = subprocess.run(measuring, input=text, capture_output=True, text=True, check=True)
    status, seconds, peak = map(float, done.stdout.split())
    if status:
        sys.exit(f"{' '.join(measuring[3:])} ended with status {status:.0f}: {done.stderr}")
    return seconds, peak / (1e6 if sys.platform == "darwin" else 1e3)
