// What a reader can see of the picture, measured by the browser.
() => {
  const root = document.querySelector("#shapes");
  const seen = (selector) =>
    [...root.querySelectorAll(selector)].filter(
      (it) => getComputedStyle(it.parentNode).display !== "none",
    );
  const [veil] = seen(".veil");
  const describe = (it) => {
    const { x, y, width, height } = it.getBBox();
    return {
      classes: [...it.classList],
      box: [x, y, x + width, y + height],
      text: it.firstChild?.textContent,
      tooltip: it.querySelector("title")?.textContent,
      faded: veil !== undefined && (it.compareDocumentPosition(veil) & Node.DOCUMENT_POSITION_FOLLOWING) > 0,
      points: [...(it.points ?? [])].map((point) => [point.x, point.y]),
    };
  };
  const kinds = {
    vertices: ".vertex", names: ".name", labels: "text", values: "text.value", edges: ".edge",
    triangles: ".triangle", halos: ".halo", bands: ".band", outlines: ".outline",
    arrowheads: ".arrowhead", leaders: ".leader",
  };
  return Object.fromEntries(
    Object.entries(kinds).map(([kind, selector]) => [kind, seen(selector).map(describe)]),
  );
}
