"""A function that is called in a process of its own."""

import math
import os
import subprocess
import sys
import time
from contextlib import closing, suppress
from pathlib import Path

import psutil
import pytest

from tests.tools.census.test_stopping import is_alive, wait_for
from trikernel.tools.processes.job import Job, JobFailed

ROOT = Path(__file__).parents[3]


def test_one_other_process_answers_call_after_call():
    with closing(Job("getpid", os.getpid)) as job:
        assert job.call(deadline=math.inf) == job.call(deadline=math.inf) != os.getpid()


def test_what_the_function_prints_reaches_nobody(capfd):
    with closing(Job("write", os.write)) as job:
        assert job.call(1, b"chatter", deadline=math.inf) == len("chatter")
    assert capfd.readouterr() == ("", "")


def test_a_late_call_is_ended(processes):
    with closing(Job("sleep", time.sleep)) as job:
        assert job.start(math.inf)
        assert job.call(3600, deadline=time.monotonic() + 0.05) is None
        assert not processes[0].is_alive()


def test_a_failure_names_its_cause_and_the_next_call_is_answered():
    with closing(Job("int", int)) as job:
        with pytest.raises(JobFailed, match="seven"):
            job.call("seven", deadline=math.inf)
        assert job.call("7", deadline=math.inf) == 7


@pytest.mark.skipif(os.name != "posix", reason="the stand-in calls the C library")
@pytest.mark.parametrize(
    ("function", "seconds"), [("overruns", "1e9"), ("holds_the_interpreter", "1")]
)
def test_the_process_ends_when_its_parent_is_killed(function, seconds):
    program = f"""
import os, psutil
from tests.tools.census.test_stopping import is_alive, wait_for
from tests.tools.solve import stand_ins
from trikernel.tools.processes import job
def die(_):
    print(*(it.pid for it in psutil.Process().children()), flush=True)
    os.kill(os.getpid(), 9)
job.monotonic = lambda: 0
job.Job("it", stand_ins.{function}).call(deadline={seconds}, report=die)
"""
    done = subprocess.run([sys.executable, "-c", program], cwd=ROOT, capture_output=True)
    assert (done.returncode, done.stderr) == (-9, b"") and done.stdout.split()
    for number in done.stdout.split():
        with suppress(psutil.NoSuchProcess):
            child = psutil.Process(int(number))
            wait_for(lambda child=child: not is_alive(child))


def test_a_script_needs_no_guard_and_the_working_folder_is_not_imported(tmp_path):
    (work := tmp_path / "work").mkdir()
    for name in ("random", "signal", "loky"):
        (work / f"{name}.py").write_text("open('imported', 'w')")
    (script := tmp_path / "script.py").write_text(
        "from trikernel.tools.processes.job import Job\n"
        "job = Job('int', int); print(job.call('7', deadline=1e99)); job.close()"
    )
    done = subprocess.run([sys.executable, script], cwd=work, capture_output=True, text=True)
    assert (done.stdout, done.stderr, (work / "imported").exists()) == ("7\n", "", False)


@pytest.mark.parametrize(
    ("name", "value", "cause"),
    [
        ("executable", None, "could not start.*no python"),
        ("frozen", True, "could not start.*no python"),
        ("executable", os.devnull, "died"),
    ],
)
def test_a_process_that_cannot_start_is_a_failure(monkeypatch, name, value, cause):
    with monkeypatch.context() as host, closing(Job("int", int)) as job:
        host.setattr(sys, name, value, raising=False)
        with pytest.raises(JobFailed, match=cause):
            job.call("7", deadline=math.inf)
