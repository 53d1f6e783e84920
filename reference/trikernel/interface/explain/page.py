"""The page: every shape and every word is in the HTML, and page.js only shows and hides them."""

import base64
import hashlib
from collections.abc import Sequence
from html import escape
from itertools import groupby
from string import Template

from trikernel.interface.explain.artist import Artist
from trikernel.interface.explain.geometry import box_around
from trikernel.interface.explain.legend import LEGEND, OF_THE_SUBJECT, SAMPLE, legend_of
from trikernel.interface.explain.scene import Entry, Frame, View
from trikernel.interface.explain.story import Story
from trikernel.interface.explain.svg import asset

SMALLEST_CANVAS = 640 + 480j  # or a lone triangle would be blown up to fill the screen
SIGNS = {"holds": "✓", "fails": "✗", "vacuous": "∅", "skipped": "?"}  # only a pass gets a tick


def page(
    stories: Sequence[Story], title: str, first: View | None = None, command: str = "explain"
) -> str:
    """The frames of these stories in turn. Each story has a graph, and a layout, of its own."""
    frames = [frame for story in stories for frame in story.frames]
    artists = ((story, Artist(story)) for story in stories)
    pictures = {view: artist.draw(view) for story, artist in artists for view in story.views()}
    # Frames share most of their shapes, so each is written once and a view lists its own.
    distinct = {shape: None for picture in pictures.values() for shape in picture.shapes}
    shapes = sorted(distinct, key=lambda shape: shape[0])
    number = {shape: i for i, shape in enumerate(shapes)}
    legend = {key: i for i, key in enumerate(LEGEND)}
    attributes = {
        view: (f'data-key="{view.key}" ' if view.key else "")
        + f'data-shapes="{" ".join(str(number[shape]) for shape in picture.shapes)}" '
        + f'data-legend="{" ".join(str(legend[key]) for key in legend_of(view))}"'
        + (f' data-subject="{picture.subject.spelled()}"' if picture.subject else "")
        + (" data-faded" if picture.is_faded else "")
        for view, picture in pictures.items()
    }
    for story in stories:
        # One box around all its pictures, so that no vertex moves between them.
        extents = [pictures[view].extent for view in story.views() if pictures[view].shapes]
        canvas = box_around(extents, margin=8).at_least(SMALLEST_CANVAS)
        for frame in story.frames:
            attributes[frame.view] += f' data-box="{canvas.spelled()}"'
    chapters = groupby(enumerate(frames), key=lambda it: it[1].chapter)
    style, script = asset("page.css") + asset("picture.css"), asset("page.js")
    return Template(asset("page.html")).substitute(
        title=escape(title),
        scope=escape(stories[0].scope),
        abbreviations="".join(map(_abbreviations, stories)),
        command=command,
        frame_hint="" if command == "explain" else "hidden",
        first=(first or frames[0].view).key,
        style=style,
        style_hash=_hash(style),
        script=script,
        script_hash=_hash(script),
        patterns=asset("patterns.svg"),
        shapes="\n".join(f"<g>{shape}</g>" for _, shape in shapes),
        legend="\n".join(
            f'<li class="{"subject" if key in OF_THE_SUBJECT else ""}">'
            f'<svg viewBox="0 0 {SAMPLE.real:g} {SAMPLE.imag:g}" aria-hidden="true">'
            f"{sample}</svg>{escape(words)}</li>"
            for key, (words, sample) in LEGEND.items()
        ),
        contents="\n".join(
            f"<option>{i}. {escape(frame.view.title)}</option>" for i, frame in enumerate(frames, 1)
        ),
        chapters="\n".join(
            f'<button data-frame="{next(members)[0]}">{escape(chapter)}</button>'
            for chapter, members in chapters
        ),
        frames="\n".join(_frame(frame, attributes) for frame in frames),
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


def _abbreviations(story: Story) -> str:
    """The names behind the shortened labels, since a phone has no tooltips."""
    drawn = {v for view in story.views() for v in view.scene.vertices}
    items = "".join(f"<li>{escape(each)}</li>" for each in story.label.abbreviations(drawn))
    summary = "<summary>The picture's shortened names</summary>"
    return f'<details class="hint">{summary}<ul>{items}</ul></details>' if items else ""


def _paragraphs(view: View) -> str:
    listing = f"<pre>{escape(view.listing)}</pre>" if view.listing else ""
    return "".join(f"<p>{escape(paragraph)}</p>" for paragraph in view.text) + listing


def _hash(source: str) -> str:
    """For the content security policy, which lets nothing else run or load."""
    return "sha256-" + base64.b64encode(hashlib.sha256(source.encode()).digest()).decode()
