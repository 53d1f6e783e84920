"""The same graph, in the same vertex order, however its bytes were stored."""

import bz2
import gzip
import io
import lzma
import random
import subprocess
import sys
from functools import partial
from types import SimpleNamespace

import bs4.dammit
import pytest
from xopen import xopen

from tests.interface.inputs.support import PAW, PAW_EDGES, edge_names, pairs
from trikernel.errors import InputError
from trikernel.interface.inputs import document, opening
from trikernel.interface.inputs.read import read_graph
from trikernel.interface.inputs.stream import read_stream
from trikernel.tools.limits import Limits

STORED = {
    "plain": str.encode,
    "bom": lambda text: text.encode("utf-8-sig"),
    "utf-16": lambda text: text.encode("utf-16"),
    "utf-32": lambda text: text.encode("utf-32"),
    "crlf": lambda text: text.replace("\n", "\r\n").encode(),
    "cr": lambda text: text.replace("\n", "\r").encode(),
    "trailing blanks": lambda text: text.replace("\n", " \t\n").encode(),
    "blank lines around": lambda text: f"\n\n{text}\n\n".encode(),
    "no final line end": lambda text: text.rstrip().encode(),
    "ctrl-z": lambda text: text.encode() + b"\x1a",
    "gzip": lambda text: gzip.compress(text.encode()),
    "bzip2": lambda text: bz2.compress(text.encode()),
    "xz of utf-16": lambda text: lzma.compress(text.encode("utf-16")),
}


@pytest.mark.parametrize("format", PAW)
@pytest.mark.parametrize("how", STORED)
def test_storage_does_not_matter(load, format, how):
    loaded = load(STORED[how](PAW[format]))
    assert (loaded.format, loaded.named.names) == (format, ("1", "2", "3", "4"))
    assert edge_names(loaded.named) == PAW_EDGES


@pytest.mark.parametrize("format", PAW)
@pytest.mark.parametrize("name", ["g.txt", "g.gr", "g.graph", "g.mtx", "g.g6", "g.gml.gz"])
def test_content_outranks_the_extension(load, format, name):
    assert load(PAW[format], name).format == format


@pytest.mark.parametrize("format", PAW)
def test_standard_input(monkeypatch, format):
    stream = io.TextIOWrapper(io.BytesIO(gzip.compress(PAW[format].encode())))
    monkeypatch.setattr(sys, "stdin", stream)
    assert edge_names(read_graph("-").named) == PAW_EDGES


@pytest.mark.parametrize("compress", [bytes, gzip.compress, bz2.compress, lzma.compress])
def test_lines_and_characters_may_straddle_blocks(load, monkeypatch, compress):
    monkeypatch.setattr(document, "BLOCK", 101)
    text = "".join(f"é{i} é{i + 1}\r\n" for i in range(400))
    assert load(compress(text.encode())).named.names == tuple(f"é{i}" for i in range(401))


def test_windows_1252_is_read_and_another_code_page_can_be_named(load):
    western = load("Zoë Œil\nŒil José\n".encode("cp1252"))
    assert western.named.names == ("Zoë", "Œil", "José")
    assert not western.notes
    assert load("Юля Яна\n".encode("cp1251"), encoding="cp1251").named.names == ("Юля", "Яна")


def test_xml_declares_its_encoding(load):
    text = (
        '<?xml version="1.0" encoding="KOI8-R"?><graphml><graph><node id="Юля"/></graph></graphml>'
    )
    assert load(text.encode("koi8-r")).named.names == ("Юля",)


def test_joined_files_with_a_mark_each(load):
    assert edge_names(load("\ufeffa b\n\ufeffb a\n").named) == pairs("a-b")


def test_only_line_ends_end_lines(load):
    assert load("a\x85b c\u2028d\n").named.names == ("a\x85b", "c\u2028d")


@pytest.mark.parametrize(
    ("content", "cause"),
    [
        (b"", "holds no edges"),
        (b"# only a comment\n", "holds no edges"),
        (random.Random(1).randbytes(2000), "binary"),
        (random.Random(1).randbytes(2000).replace(b"\0", b" "), "binary"),
        (b"\x89PNG\r\n\x1a\n\0\0\0\rIHDR", "binary"),
        (b"\x89\x01\x02 \x03\xf0\n", "binary"),
        (b"PK\x03\x04\x14\0", "zip archive"),
        (gzip.compress(b"1 2\n" * 99, mtime=0)[:-9], "compressed data is cut short"),
        (bz2.compress(b"1 2\n" * 99)[:-9], "compressed data is cut short"),
        (lzma.compress(b"1 2\n" * 99)[:-9], "compressed data is cut short"),
        (gzip.compress(b"1 2\n", mtime=0)[:-8] + bytes(8), "damaged"),
        (gzip.compress(gzip.compress(b"1 2\n", mtime=0), mtime=0), "compressed twice"),
        ("1 2\n2 3\n".encode("utf-16")[:-1], "line 2: not valid utf-16"),
        ("é è\nè ".encode() + b"\xe9\n", "line 2: not valid utf-8"),
        ("é b\nb é".encode()[:-1], "line 2: not valid utf-8"),
    ],
    ids=lambda value: value if isinstance(value, str) else "",
)
def test_unreadable_bytes(refusal, content, cause):
    assert cause in refusal(content)


@pytest.mark.parametrize("encoding", ["klingon", "base64", "rot13", ""])
def test_unknown_encoding(refusal, encoding):
    assert "unknown encoding" in refusal("1 2\n", encoding=encoding)


def test_missing_file_and_folder(tmp_path):
    with pytest.raises(InputError, match="absent: no such file"):
        read_graph(str(tmp_path / "absent"))
    with pytest.raises(InputError, match="is a folder"):
        read_graph(str(tmp_path))


TRIANGLE, PENDANT = b"1 2\n2 3\n1 3\n", b"3 4\n"
COMPRESSORS = [partial(gzip.compress, mtime=0), bz2.compress, lzma.compress]


@pytest.mark.parametrize("compress", COMPRESSORS)
@pytest.mark.parametrize("block", [7, opening.BLOCK])
def test_joined_streams_are_read_whole_or_refused(saved, monkeypatch, compress, block):
    monkeypatch.setattr(opening, "BLOCK", block)
    first, second = compress(TRIANGLE), compress(PENDANT)

    def read(content):
        try:
            with opening.rereadable(saved(content), Limits()) as reopen:
                return reopen().read()
        except InputError:
            return None

    assert read(first + second) == read(first + compress(b"") + second) == TRIANGLE + PENDANT
    for padding in (1, 4, 16, 10_000):
        assert read(first + bytes(padding) + second) in (None, TRIANGLE + PENDANT)
    for place in range(len(second)):
        damaged = second[:place] + bytes([second[place] ^ 0xFF]) + second[place + 1 :]
        assert read(first + damaged) in (None, TRIANGLE + PENDANT)
        assert read(first + second[: max(place, 1)]) is None
    assert read(first + PENDANT) is None


@pytest.mark.parametrize("compress", COMPRESSORS)
def test_a_census_never_takes_part_of_joined_streams(saved, compress):
    assert len([*read_stream(saved(compress(b"Bw\n") * 2))]) == 2
    with pytest.raises(InputError, match="compressed data"):
        list(read_stream(saved(compress(b"Bw\n") + b"junk" + compress(b"C~\n"))))


@pytest.mark.parametrize("compress", COMPRESSORS)
def test_no_program_of_the_machine_is_run(load, monkeypatch, compress):
    monkeypatch.setattr(subprocess, "Popen", lambda *_, **__: pytest.fail("it ran a program"))
    assert edge_names(load(compress(TRIANGLE + PENDANT)).named) == PAW_EDGES


def test_an_installed_detector_is_never_asked(load, refusal, monkeypatch):
    detector = SimpleNamespace(detect=lambda _: pytest.fail("it was asked"))
    monkeypatch.setattr(bs4.dammit, "chardet_module", detector)
    assert load(b"Zo\xeb Ann\n").named.names == ("Zoë", "Ann")
    assert "--encoding" in refusal(b"Zo\x81 Ann\n")  # not a letter of Windows-1252


@pytest.mark.parametrize("encodings", [("utf-8", "cp1252"), ("cp1252", "utf-8")])
@pytest.mark.parametrize("gap", range(0, 130, 3))
def test_two_encodings_are_refused_wherever_the_blocks_end(refusal, monkeypatch, encodings, gap):
    monkeypatch.setattr(document, "BLOCK", 32)
    first, second = ("José Ann\n".encode(encoding) for encoding in encodings)
    assert "two encodings" in refusal(first + b"\n" * gap + second)


@pytest.mark.parametrize("encoding", ["utf-8", "cp1252"])
def test_the_first_accent_may_come_anywhere(load, monkeypatch, encoding):
    monkeypatch.setattr(document, "BLOCK", 32)
    for gap in range(70):
        text = "Bob Ann\n" + "\n" * gap + "Éé€ Ann\n"
        assert load(text.encode(encoding)).named.names == ("Bob", "Ann", "Éé€")


@pytest.mark.parametrize("encoding", ["utf-16-le", "utf-16-be"])
def test_utf16_with_no_mark_takes_the_option(load, refusal, encoding):
    content = PAW["edgelist"].encode(encoding)
    assert "--encoding" in refusal(content)
    assert edge_names(load(content, encoding=encoding).named) == PAW_EDGES


def test_the_wrong_byte_order_is_refused(refusal):
    assert "--encoding" in refusal(PAW["edgelist"].encode("utf-16-be"), encoding="utf-16")


@pytest.mark.parametrize("name", ["csv", "g6", "json", "mtx"])
def test_a_format_has_one_name(load, name):
    with pytest.raises(InputError, match="no format"):
        load(PAW["edgelist"], format=name)


def test_ascii_that_was_added_to_utf16_is_not_lost(refusal):
    assert "two encodings" in refusal("a b\nb c\n# end".encode("utf-16") + b"a c\n")


def test_a_mark_alone_is_an_empty_file(refusal):
    assert "holds no edges" in refusal("".encode("utf-16"))


def test_zstd(load):
    with xopen(stored := io.BytesIO(), "wb", format="zst", threads=0) as file:
        file.write(TRIANGLE)
    assert edge_names(load(stored.getvalue() * 2).named) == pairs("1-2 2-3 1-3")
