"""What all commands share: the help, and the exit status of each kind of trouble."""

import os
import subprocess
import sys

import pytest

from proofs_as_tests.support.command import trikernel
from trikernel.errors import NoVerdict
from trikernel.interface.cli.app import app
from trikernel.interface.cli.reading import GraphSource

COMMANDS = [each.name for each in app.registered_commands]


@pytest.mark.parametrize("command", ["", *COMMANDS])
def test_every_command_has_help(command):
    done = trikernel(*command.split(), "-h")
    assert done.status == 0
    assert done.out.startswith(f"Usage: trikernel {command}")


def test_the_help_gives_commands_choices_and_defaults():
    words = " ".join(trikernel("kernelize", "--help").out.split())
    assert "packing|covering" in words and "5000000" in words
    listing = trikernel("-h").out.partition("Commands:")[2]
    assert all(f"\n  {name} " in listing for name in COMMANDS)
    assert "..." not in listing


@pytest.mark.parametrize("command", ["audit", "conform", "verify"])
def test_a_missing_argument_is_bad_usage(command):
    done = trikernel(command)
    assert (done.status, done.out) == (2, "")
    assert "Missing argument" in done.err


@pytest.mark.parametrize(
    ("error", "words"),
    [
        (NoVerdict("a worker died"), "trikernel: a worker died"),
        (KeyError("v"), "internal error: KeyError: 'v' (test_command_line.py, line"),
        (AssertionError("two\nlines"), "internal error: AssertionError"),
        (RecursionError(), "internal error: RecursionError"),
        (EOFError(), "internal error: EOFError"),
        (MemoryError(), "out of memory"),
        (BrokenPipeError(32, "Broken pipe"), "stopped by the system: broken pipe"),
    ],
)
def test_trouble_of_our_own_is_no_verdict(monkeypatch, error, words):
    def load(_):
        raise error

    monkeypatch.setattr(GraphSource, "load", load)
    done = trikernel("kernelize", "example:karate")
    assert (done.status, done.out, done.err.count("\n")) == (3, "", 1)
    assert words in done.err


def test_output_that_nobody_reads_is_no_failed_check():
    reader, writer = os.pipe()
    os.close(reader)
    command = [sys.executable, "-m", "trikernel", "vectors", "--schema"]
    done = subprocess.run(command, stdout=writer, stderr=subprocess.PIPE, text=True)
    os.close(writer)
    assert (done.returncode, done.stderr) == (3, "trikernel: stopped by the system: broken pipe\n")


@pytest.mark.skipif(os.name != "posix", reason="closes a descriptor of the child")
@pytest.mark.parametrize(
    ("trouble", "arguments"),
    [
        ("closed", "census --json"),  # warns that there is no graph
        ("closed", "kernelize g6:!"),
        ("unread", "census --json"),
        ("unread", "kernelize --no-such-option"),
        ("read-only", "kernelize --no-such-option"),
    ],
)
def test_standard_error_changes_no_result(trouble, arguments):
    def spoil():
        if trouble == "closed":
            os.close(2)
        else:
            reader, writer = os.pipe()
            os.dup2(writer if trouble == "unread" else reader, 2)  # exec closes the two originals

    expected = trikernel(*arguments.split())
    command = [sys.executable, "-m", "trikernel", *arguments.split()]
    done = subprocess.run(command, input="", stdout=subprocess.PIPE, text=True, preexec_fn=spoil)
    assert expected.err and (done.returncode, done.stdout) == (expected.status, expected.out)
