"""The files of this package that go into what it writes."""

from importlib.resources import files


def asset(name: str) -> str:
    return files("trikernel.page").joinpath(name).read_text(encoding="utf-8")
