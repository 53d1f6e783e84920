"""A function that is called in a process of its own."""

import math
import os
import pickle
import signal
import sys
import time
from contextlib import closing

import pytest

from tests.solving import stand_ins
from trikernel.solving.job import Job, JobFailed


def test_one_other_process_answers_call_after_call():
    with closing(Job("getpid", os.getpid)) as job:
        assert job.call(deadline=math.inf) == job.call(deadline=math.inf) != os.getpid()


def test_what_the_function_prints_is_not_taken_for_a_reply():
    with closing(Job("write", os.write)) as job:
        assert job.call(1, b"chatter", deadline=math.inf) == len("chatter")


def test_a_late_call_is_ended():
    with closing(Job("sleep", time.sleep)) as job:
        assert job.start(math.inf)
        process = job._process
        assert job.call(3600, deadline=time.monotonic() + 0.05) is None
        assert process.poll() is not None


def test_a_failure_names_its_cause_and_the_next_call_is_answered():
    with closing(Job("int", int)) as job:
        with pytest.raises(JobFailed, match="seven"):
            job.call("seven", deadline=math.inf)
        assert job.call("7", deadline=math.inf) == 7


def test_the_process_ends_when_its_parent_is_gone():
    with closing(Job("sleep", time.sleep)) as job:
        job.start(math.inf)
        pickle.dump(((3600,), False, math.inf), job._process.stdin)
        job._process.stdin.close()
        assert job._process.wait(timeout=300) == 0


@pytest.mark.skipif(os.name != "posix", reason="needs an alarm")
def test_a_process_that_cannot_listen_ends_soon_after_its_deadline():
    with closing(Job("sleep", stand_ins.holds_the_interpreter)) as job:
        job.start(math.inf)
        pickle.dump(((), False, 0), job._process.stdin)
        job._process.stdin.flush()
        assert job._process.wait(timeout=300) == -signal.SIGALRM


def test_what_python_prints_as_it_starts_is_not_taken_for_a_reply(tmp_path, monkeypatch, capfd):
    (tmp_path / "sitecustomize.py").write_text("print('welcome', end='', flush=True)")
    monkeypatch.setenv("PYTHONPATH", str(tmp_path))
    with closing(Job("int", int)) as job:
        assert job.call("7", deadline=math.inf) == 7
    assert capfd.readouterr() == ("", "")


@pytest.mark.parametrize(
    ("name", "value", "cause"),
    [
        ("executable", None, "no python"),
        ("frozen", True, "no python"),
        ("executable", os.devnull, "permission"),
        ("path", [], "No module"),
    ],
)
def test_a_process_that_cannot_start_names_the_cause(monkeypatch, name, value, cause):
    with monkeypatch.context() as host, closing(Job("int", int)) as job:
        host.setattr(sys, name, value, raising=False)
        with pytest.raises(JobFailed, match=f"could not start.*{cause}"):
            job.call("7", deadline=math.inf)
