"""The page: every shape and every word is in the HTML, and page.js only shows and hides them."""

import base64
import hashlib
from html import escape
from itertools import groupby
from string import Template

from trikernel.page.assets import asset
from trikernel.page.drawing import Artist
from trikernel.page.geometry import Box, box_around
from trikernel.page.legend import LEGEND, SAMPLE, legend_of
from trikernel.page.scene import Entry, Frame, View
from trikernel.page.story import Story

SMALLEST_CANVAS = 640 + 480j  # or a lone triangle would be blown up to fill the screen
# Only "holds" gets a tick.
SIGNS = {
    "holds": "\N{CHECK MARK}",
    "fails": "\N{BALLOT X}",
    "vacuous": "\N{EMPTY SET}",
    "skipped": "?",
}


def page(story: Story, title: str, first: View | None = None) -> str:
    artist = Artist(story)
    pictures = {view: artist.draw(view) for view in story.views()}
    # Frames share most of their shapes, so each is written once and a view lists its own.
    distinct = {shape: None for picture in pictures.values() for shape in picture.shapes}
    shapes = sorted(distinct, key=lambda shape: shape[0])
    number = {shape: i for i, shape in enumerate(shapes)}
    legend = {key: i for i, key in enumerate(LEGEND)}
    attributes = {
        view: (f'data-key="{view.key}" ' if view.key else "")
        + f'data-shapes="{" ".join(str(number[shape]) for shape in picture.shapes)}" '
        + f'data-legend="{" ".join(str(legend[key]) for key in legend_of(view))}"'
        for view, picture in pictures.items()
    }
    drawn = [picture.extent for picture in pictures.values() if picture.shapes]
    canvas = box_around(drawn, margin=8)
    canvas = box_around([canvas, Box(canvas.center, SMALLEST_CANVAS)], margin=0)
    style, script = asset("page.css") + asset("picture.css"), asset("page.js")
    return Template(asset("page.html")).substitute(
        title=escape(title),
        scope=escape(story.scope),
        first=(first or story.frames[0].view).key,
        style=style,
        style_hash=_hash(style),
        script=script,
        script_hash=_hash(script),
        patterns=asset("patterns.svg"),
        view_box=" ".join(f"{it.real:.1f} {it.imag:.1f}" for it in (canvas.corner, canvas.size)),
        shapes="\n".join(f"<g>{shape}</g>" for _, shape in shapes),
        legend="\n".join(
            f'<li><svg width="{SAMPLE.real:g}" height="{SAMPLE.imag:g}" aria-hidden="true">'
            f"{sample}</svg>{escape(words)}</li>"
            for words, sample in LEGEND.values()
        ),
        contents=_contents(story.frames),
        chapters=_chapters(story.frames),
        frames="\n".join(_frame(frame, attributes) for frame in story.frames),
    )


def _contents(frames: list[Frame]) -> str:
    return "\n".join(
        f"<option>{number}. {escape(frame.view.title)}</option>"
        for number, frame in enumerate(frames, 1)
    )


def _chapters(frames: list[Frame]) -> str:
    return "\n".join(
        f'<button data-frame="{next(members)[0]}">{escape(chapter)}</button>'
        for chapter, members in groupby(enumerate(frames), key=lambda it: it[1].chapter)
    )


def _frame(frame: Frame, attributes: dict[View, str]) -> str:
    entries = "\n".join(_entry(entry, attributes) for entry in frame.entries)
    if entries:
        hint = '<p class="hint">Choose a lemma to see its witnesses.</p>'
        entries = f'{hint}<ul class="lemmas">{entries}</ul>'
    return (
        f"<section {attributes[frame.view]} hidden><h2>{escape(frame.view.title)}</h2>"
        f"{_paragraphs(frame.view)}{entries}</section>"
    )


def _entry(entry: Entry, attributes: dict[View, str]) -> str:
    cases = "".join(
        f'<button class="case" {attributes[case]}>{escape(case.title)}</button>'
        for case in entry.cases
    )
    return (
        f'<li><button class="lemma" {attributes[entry.view]}>'
        f"<b>{escape(entry.lemma.title)}</b><span>{escape(entry.lemma.name)}</span>"
        f'<span class="status {entry.status}">{SIGNS[entry.status]} {entry.status}</span></button>'
        f'<div class="detail">{_paragraphs(entry.view)}{cases}</div></li>'
    )


def _paragraphs(view: View) -> str:
    return "".join(f"<p>{escape(paragraph)}</p>" for paragraph in view.text)


def _hash(source: str) -> str:
    """For the content security policy, which lets nothing else run or load."""
    return "sha256-" + base64.b64encode(hashlib.sha256(source.encode()).digest()).decode()
