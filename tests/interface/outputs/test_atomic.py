import os
import signal
import stat
import struct
import subprocess
import sys

import pytest

from trikernel.errors import InputError
from trikernel.interface.outputs.atomic import check_writable, replace_whole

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
        "import pathlib; from trikernel.interface.outputs.atomic import replace_whole\n"
        "print('before')\n"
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


def test_a_compression_that_is_not_written_is_refused(tmp_path):
    with pytest.raises(InputError, match=r"\.gz"):
        write(tmp_path / "kernel.zip", "plain")


@posix
def test_a_private_file_and_every_draft_of_an_old_file_are_the_owners_alone(tmp_path):
    with replace_whole(path := tmp_path / "failure", private=True):
        pass
    assert stat.S_IMODE(path.stat().st_mode) == 0o600
    with replace_whole(path):
        assert [stat.S_IMODE(each.stat().st_mode) for each in tmp_path.iterdir()] == [0o600] * 2


@pytest.fixture
def of_another_group(tmp_path):
    (path := tmp_path / "kernel").write_text("old")
    groups = {*os.getgroups(), *([4321] if os.getuid() == 0 else [])} - {path.stat().st_gid}
    if not groups:
        pytest.skip("needs a second group")
    os.chown(path, 4321 if os.getuid() == 0 else -1, min(groups))
    return path


def access(path):
    return path.stat().st_uid, path.stat().st_gid, stat.S_IMODE(path.stat().st_mode)


@posix
def test_the_owner_and_group_are_kept(of_another_group):
    of_another_group.chmod(0o640)
    before = access(of_another_group)
    write(of_another_group, "new")
    assert access(of_another_group) == before


@posix
@pytest.mark.parametrize(("old", "new"), [(0o640, 0o600), (0o664, 0o644), (0o604, 0o600)])
def test_a_group_that_cannot_be_kept_passes_on_no_rights(of_another_group, monkeypatch, old, new):
    def refuse(*_):
        raise PermissionError

    of_another_group.chmod(old)
    monkeypatch.setattr(os, "fchown", refuse)
    write(of_another_group, "new")
    assert access(of_another_group)[2] == new


def let_one_user_read(path, kind):
    """As `setfacl -m u:4321:r,g::-` does. An entry is a tag, the rights and an id."""
    entries = [(1, 6, -1), (2, 4, 4321), (4, 0, -1), (16, 4, -1), (32, 0, -1)]
    acl = struct.pack("<I", 2) + b"".join(struct.pack("<HHi", *each) for each in entries)
    try:
        os.setxattr(path, f"system.posix_acl_{kind}", acl)
    except (AttributeError, OSError):
        pytest.skip("needs Linux's access control lists")
    return acl


def test_the_access_control_list_is_kept(tmp_path):
    (path := tmp_path / "kernel").write_text("old")
    acl = let_one_user_read(path, "access")
    write(path, "new")
    assert os.getxattr(path, "system.posix_acl_access") == acl


def test_the_folders_list_adds_no_reader_to_an_old_file(tmp_path):
    (path := tmp_path / "kernel").write_text("old")
    let_one_user_read(tmp_path, "default")
    write(path, "new")
    assert "system.posix_acl_access" not in os.listxattr(path)


@posix
@pytest.mark.parametrize("name", ["SIGTERM", "SIGHUP", "SIGINT", "SIGUSR1"])
def test_a_signal_ends_the_process_and_leaves_no_draft(tmp_path, name):
    script = f"""
import signal
from pathlib import Path
from trikernel.interface.outputs.atomic import replace_together
def lines():
    yield "half"
    signal.raise_signal(signal.{name})
signal.signal(signal.SIGHUP, signal.SIG_DFL)
signal.signal(signal.SIGINT, signal.default_int_handler)
replace_together({{Path("kernel"): ["new"], Path("certificate.gz"): lines()}})
"""
    (path := tmp_path / "kernel").write_text("old")
    done = subprocess.run([sys.executable, "-c", script], cwd=tmp_path, capture_output=True)
    assert done.returncode == -getattr(signal, name)
    assert ([*tmp_path.iterdir()], path.read_text()) == ([path], "old")


@posix
def test_an_ignored_signal_stays_ignored(tmp_path):
    before = signal.signal(signal.SIGHUP, signal.SIG_IGN), signal.getsignal(signal.SIGUSR1)
    try:
        with replace_whole(tmp_path / "kernel"):
            assert signal.getsignal(signal.SIGHUP) is signal.SIG_IGN
        assert signal.getsignal(signal.SIGUSR1) is before[1]
    finally:
        signal.signal(signal.SIGHUP, before[0])
