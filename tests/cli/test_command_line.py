"""What all commands share: the help, and the exit status of each kind of trouble."""

import os
import re
import subprocess
import sys

import pytest

from support.command import trikernel
from trikernel.cli.app import app
from trikernel.cli.reading import GraphSource
from trikernel.errors import NoVerdict

COMMANDS = [each.name for each in app.registered_commands]
MACHINE_MADE = re.compile(r"<[\w|\[\] ]+>|\[x[<>]|[{}]|\b(VALUE|None|INTEGER|TEXT)\b|\[default")


@pytest.mark.parametrize("command", ["", *COMMANDS])
def test_the_help_reads_as_a_person_would_write_it(command):
    done = trikernel(*command.split(), "--help")
    assert done.status == 0
    assert done.out.startswith(f"Usage: trikernel {command}")
    assert "-h, --help  " in done.out
    assert not MACHINE_MADE.search(done.out)


def test_the_help_gives_arguments_choices_and_defaults():
    assert "conform [OPTIONS] -- COMMAND...\n" in trikernel("conform", "-h").out
    assert "census [OPTIONS] [FILE]\n" in trikernel("census", "-h").out
    words = " ".join(trikernel("kernelize", "-h").out.split())
    assert "--problem packing|covering ETP or ETC. Default: packing." in words
    assert "-o, --output FILE " in words
    assert "Default: 5,000,000." in words
    assert all(f"\n  {name} " in trikernel("-h").out for name in COMMANDS)


@pytest.mark.parametrize("command", ["audit", "conform", "verify"])
def test_a_missing_argument_is_bad_usage(command):
    done = trikernel(command)
    assert (done.status, done.out) == (2, "")
    assert "Missing argument" in done.err
    assert not MACHINE_MADE.search(done.err)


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
