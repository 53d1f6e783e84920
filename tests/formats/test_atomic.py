import os
import stat
import subprocess
import sys

import pytest

from trikernel.errors import InputError
from trikernel.formats.atomic import check_writable, replace_whole

posix = pytest.mark.skipif(os.name != "posix", reason="needs POSIX files")


def write(path, text):
    with replace_whole(path) as file:
        file.write(text)


def test_an_interruption_leaves_the_old_file_and_nothing_else(tmp_path):
    path = tmp_path / "kernel"
    path.write_text("old")
    with pytest.raises(KeyboardInterrupt), replace_whole(path) as file:
        file.write("half")
        raise KeyboardInterrupt
    assert [(entry, entry.read_text()) for entry in tmp_path.iterdir()] == [(path, "old")]


@posix
def test_permissions_are_those_of_an_ordinary_write(tmp_path):
    ordinary, path = tmp_path / "ordinary", tmp_path / "kernel"
    ordinary.write_text("")
    write(path, "first")
    assert path.stat().st_mode == ordinary.stat().st_mode
    path.chmod(0o640)
    write(path, "é\n")
    assert (stat.S_IMODE(path.stat().st_mode), path.read_bytes()) == (0o640, b"\xc3\xa9\n")


@posix
def test_a_link_is_followed(tmp_path):
    (link := tmp_path / "link").symlink_to("kernel")
    write(link, "new")
    assert link.is_symlink()
    assert (tmp_path / "kernel").read_text() == "new"


@posix
def test_a_pipe_is_written_through(tmp_path):
    os.mkfifo(pipe := tmp_path / "pipe")
    check_writable(pipe)
    reader = os.open(pipe, os.O_RDONLY | os.O_NONBLOCK)
    write(pipe, "new")
    assert os.read(reader, 9) == b"new"
    os.close(reader)


@posix
def test_redirected_standard_output_keeps_its_other_text(tmp_path):
    script = (
        "import pathlib; from trikernel.formats.atomic import replace_whole; print('before')\n"
        "with replace_whole(pathlib.Path('/dev/stdout')) as file: file.write('kernel\\n')\n"
        "print('after')"
    )
    with (tmp_path / "log").open("w") as log:
        subprocess.run([sys.executable, "-c", script], stdout=log, check=True)
    assert (tmp_path / "log").read_text() == "before\nkernel\nafter\n"


@pytest.mark.parametrize("attempt", [check_writable, lambda path: write(path, "")])
@pytest.mark.parametrize(("name", "cause"), [(".", "is a folder"), ("no/k", "does not exist")])
def test_unwritable_paths(tmp_path, attempt, name, cause):
    with pytest.raises(InputError, match=cause):
        attempt(tmp_path / name)


def test_checking_creates_nothing(tmp_path):
    check_writable(tmp_path / "kernel")
    assert list(tmp_path.iterdir()) == []
