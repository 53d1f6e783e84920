"""Functions for a job's process, which has to import them."""

import ctypes
import os
import time

from trikernel.tools.solve.integer_program import Found


def overruns(*request, report):
    report(Found(bound=2))
    time.sleep(3600)


def dies(*request, report=None):
    os._exit(9)


def exhausts_memory(*request, report=None):
    raise MemoryError


def holds_the_interpreter(report):
    report(Found())
    ctypes.PyDLL(None).sleep(3600)
