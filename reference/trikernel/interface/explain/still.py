"""One view as an SVG file, with its words and its legend, on white."""

from collections.abc import Iterator
from html import escape

from trikernel.interface.explain.artist import Artist
from trikernel.interface.explain.labels import columns
from trikernel.interface.explain.legend import LEGEND, SAMPLE, legend_of
from trikernel.interface.explain.scene import View
from trikernel.interface.explain.story import Story
from trikernel.interface.explain.svg import asset

NARROWEST = 660
MARGIN = 20
CLOSEST = 620 + 420j  # the least that is kept around the part in front
LEGEND_COLUMN = 205
# Characters are taken to be this wide, which ordinary text in a sans-serif font stays under.
TITLE_COLUMN, TEXT_COLUMN = 10.0, 6.9


def still(story: Story, view: View) -> str:
    picture = Artist(story).draw(view)
    extent, notes = picture.extent, [story.scope, *story.label.abbreviations(view.scene.vertices)]
    if picture.subject and picture.is_faded:
        close = picture.subject.at_least(CLOSEST)
        if abs(close.size) < 0.7 * abs(extent.size):
            extent = close
            notes.append("This is a close-up: the graph goes on beyond the picture.")
    width = round(max(NARROWEST, extent.size.real + 2 * MARGIN))
    room, y = width - 2 * MARGIN, 10.0
    parts = []
    for text in _wrapped(view.title, room / TITLE_COLUMN):
        y += 24
        parts.append(_text(text, MARGIN, y, "heading", room, TITLE_COLUMN))
    size = extent.size
    parts.append(  # an inner svg cuts off what lies outside it
        f'<svg id="shapes" viewBox="{extent.spelled()}" x="{(width - size.real) / 2:.1f}" '
        f'y="{y + 6:g}" width="{size.real:.1f}" height="{size.imag:.1f}">'
    )
    parts += [*(shape for _, shape in picture.shapes), "</svg>"]
    y += size.imag + 12
    keys, across = legend_of(view), room // LEGEND_COLUMN
    for i, key in enumerate(keys):
        words, sample = LEGEND[key]
        left, top = MARGIN + i % across * LEGEND_COLUMN, y + i // across * (SAMPLE.imag + 4)
        sample += _text(words, SAMPLE.real + 8, 20, "words", room, 0)
        parts.append(f'<g transform="translate({left} {top:.1f})">{sample}</g>')
    y += -(-len(keys) // across) * (SAMPLE.imag + 4)
    for paragraph in filter(None, (*view.text, *notes)):
        y += 6
        for text in _wrapped(paragraph, room / TEXT_COLUMN):
            y += 19
            parts.append(_text(text, MARGIN, y, "words", room, TEXT_COLUMN))
    height = round(y + MARGIN)
    lines = [
        f'<svg xmlns="http://www.w3.org/2000/svg" role="img" width="{width}" height="{height}" '
        f'viewBox="0 0 {width} {height}">',
        f"<title>{escape(view.title)}</title>",
        f"<style>\n{asset('picture.css')}</style>",
        asset("patterns.svg"),
        f'<rect width="{width}" height="{height}" rx="6" fill="#fff"/>',
        *parts,
        "</svg>\n",
    ]
    return "\n".join(lines)


def _text(text: str, x: float, y: float, classes: str, room: float, column: float) -> str:
    # A line full of capitals or of another script may be wider than most: squeeze it to fit.
    unusual = sum(each.isupper() or each in "mw@%" or not each.isascii() for each in text)
    may_overflow = (columns(text) + unusual - len(text) / 6) * column > room
    fit = f' textLength="{room}" lengthAdjust="spacingAndGlyphs"' if may_overflow else ""
    return f'<text class="{classes}" x="{x:g}" y="{y:.1f}"{fit}>{escape(text)}</text>'


def _wrapped(text: str, most: float) -> Iterator[str]:
    """Unlike textwrap, this counts a wide character twice."""
    line, *words = text.split(" ")
    for word in words:
        if columns(f"{line} {word}") > most:
            yield line
            line = word
        else:
            line += f" {word}"
    yield line
