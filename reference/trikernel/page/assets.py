"""Read the HTML, CSS, script and SVG files that are copied into a page."""

from importlib.resources import files


def asset(name: str) -> str:
    return files("trikernel.page").joinpath(name).read_text(encoding="utf-8")
