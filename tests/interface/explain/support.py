"""Running the command, and reading a picture back from the browser as a reader would."""

import json
from math import dist
from pathlib import Path

from trikernel.interface.cli.app import app

LOOK = Path(__file__).with_name("look.js").read_text()
EVERY_FRAME = f"""() => JSON.stringify([...document.querySelectorAll("section")].map(() => {{
    const picture = ({LOOK})();
    document.querySelector("#next").click();
    return picture;
}}))"""


def explain(output, *arguments, status=0):
    arguments = ["explain", *map(str, arguments), "-o", str(output)]
    assert (app(arguments, standalone_mode=False) or 0) == status
    return output


def with_packing(name):
    return f"example:{name}", "--packing", f"example:{name}"


def write_edges(path, edges):
    path.write_text("".join(f"{u} {v}\n" for u, v in edges))
    return path


def write_packing(path, triangles):
    path.write_text(json.dumps(triangles))
    return path


def parts(text):
    """The edges or triangles in "01 025", on vertices with names of one character."""
    return set(map(frozenset, text.split()))


def center(shape):
    left, top, right, bottom = shape["box"]
    return (left + right) / 2, (top + bottom) / 2


class Picture:
    """Everything is told from positions alone: a line is the edge between the vertices it joins."""

    def __init__(self, shapes):
        self.shapes = shapes
        self.at = {name["text"]: self._place_of(name) for name in shapes["names"]}

    def _place_of(self, name):
        """The vertex that the name is in, or that a dotted line joins it to."""
        if "outside" not in name["classes"]:
            return min(map(center, self.shapes["vertices"]), key=lambda it: dist(it, center(name)))
        left, top, right, bottom = name["box"]

        def gap(leader):
            x, y = leader["points"][1]
            return dist((x, y), (min(max(x, left), right), min(max(y, top), bottom)))

        return min(self.shapes["leaders"], key=gap)["points"][0]

    def nearest(self, point):
        return min(self.at, key=lambda name: dist(self.at[name], point))

    def vertices(self, kind, having=None):
        return {self.nearest(center(each)) for each in self._of(kind, having)}

    def parts(self, kind, having=None):
        return {frozenset(map(self.nearest, it["points"])) for it in self._of(kind, having)}

    def _of(self, kind, having):
        return [each for each in self.shapes[kind] if having is None or having in each["classes"]]

    def in_front(self):
        """The picture without what is faded."""
        return Picture(
            {kind: [it for it in of if not it["faded"]] for kind, of in self.shapes.items()}
        )

    def tagged(self, text):
        """The edges on which this tag lies."""
        places = [center(it) for it in self.shapes["labels"] if it["text"] == text]

        def detour(place, u, v):
            return dist(self.at[u], place) + dist(place, self.at[v]) - dist(self.at[u], self.at[v])

        return {min(self.parts("edges"), key=lambda side: detour(it, *side)) for it in places}

    def values(self):
        """Each value goes to the nearest vertex, labeled edge or bad triangle."""
        places = dict(self.at)
        for part in self.parts("edges", "labeled") | self.parts("triangles", "bad"):
            places["".join(sorted(part))] = [
                sum(self.at[v][axis] for v in part) / len(part) for axis in (0, 1)
            ]
        return {
            min(places, key=lambda holder: dist(places[holder], center(it))): int(it["text"])
            for it in self.shapes["values"]
        }

    def total(self):
        return sum(int(each["text"]) for each in self.shapes["values"])

    def paid(self):
        return sorted(self.nearest(each["points"][0]) for each in self.shapes["arrowheads"])


def look(tab):
    return Picture(tab.evaluate(LOOK))


def look_at_every_frame(tab):
    tab.keyboard.press("Home")
    return [*map(Picture, json.loads(tab.evaluate(EVERY_FRAME)))]


def go(tab, key):
    tab.evaluate("key => { location.hash = key; dispatchEvent(new Event('hashchange')); }", key)
    assert tab.text_content("#key") == key
    return look(tab)


def is_on_screen(tab, selector, within):
    """Whether all of these lie inside that element, and inside the window."""
    boxes = "all => all.map(it => it.getBoundingClientRect().toJSON())"
    (room,), size = tab.eval_on_selector_all(within, boxes), tab.viewport_size
    found = tab.eval_on_selector_all(selector, boxes)
    return bool(found) and all(
        max(0, room["left"]) <= it["left"] < it["right"] <= min(size["width"], room["right"])
        and max(0, room["top"]) <= it["top"] < it["bottom"] <= min(size["height"], room["bottom"])
        for it in found
    )


def words(tab):
    return tab.inner_text("main")
