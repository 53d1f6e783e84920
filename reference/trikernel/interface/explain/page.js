// Shows and hides what is already in the page. A view is an element with data-shapes:
// a frame, a lemma in a frame's list, or one case of a lemma.
"use strict";

const byId = (id) => document.getElementById(id);
const all = (selector, root = document) => [...root.querySelectorAll(selector)];
const frames = all("section");
const chapters = all("#chapters button");
let current = frames[0];
const [viewport, picture] = [byId("viewport"), byId("picture")];
let zoom = 1;
let chosenZoom = null; // the reader's, which a step keeps as far as its subject fits
const LABEL = 13; // the size of a label in picture.css
const READABLE = 10; // pixels

const frameNumber = () => frames.indexOf(current.closest("section"));

function reveal(parent, numbers) {
  const wanted = new Set(numbers.split(" "));
  [...parent.children].forEach((child, i) => child.classList.toggle("on", wanted.has(`${i}`)));
}

function show(view) {
  byId("no-such-frame").hidden = true;
  current = view;
  const number = frameNumber();
  const entry = view.closest("li");
  const key = view.dataset.key;
  const chapter = chapters.findLast((each) => Number(each.dataset.frame) <= number);
  picture.setAttribute("viewBox", frames[number].dataset.box);
  reveal(byId("shapes"), view.dataset.shapes);
  reveal(byId("legend"), view.dataset.legend);
  for (const frame of frames) frame.hidden = frame !== frames[number];
  for (const each of all(".lemmas li")) each.classList.toggle("open", each === entry);
  for (const each of [...all(".lemmas button"), ...chapters]) {
    each.setAttribute("aria-current", each === view || each === chapter);
  }
  byId("nothing").hidden = view.dataset.shapes !== "";
  byId("back").disabled = number === 0;
  byId("next").disabled = number === frames.length - 1;
  byId("contents").selectedIndex = number;
  byId("position").textContent = `${number + 1} of ${frames.length}`;
  byId("key").textContent = key;
  if (view.matches(".lemma")) entry.scrollIntoView({ block: "nearest" }); // as much as fits
  view.scrollIntoView({ block: entry ? "nearest" : "start" });
  chapter.scrollIntoView({ block: "nearest" });
  closeIn();
  history.replaceState(null, "", `#${key}`);
}

function goTo(number) {
  if (frames[number]) show(frames[number]);
}

// Unlike a step to the next frame, a jump can be undone with the browser's Back.
function jumpTo(number) {
  if (frames[number] !== current) history.pushState(null, "", location.href);
  goTo(number);
}

function stepThroughLemmas(by) {
  const frame = frames[frameNumber()];
  const views = [frame, ...all(".lemma", frame)];
  const view = views[views.indexOf(current.closest("li")?.firstChild ?? frame) + by];
  if (view) show(view);
}

function showLinked() {
  const called = (key) => all("[data-key]").find((view) => view.dataset.key === key);
  const wanted = location.hash.slice(1);
  show(called(wanted) ?? called(document.body.dataset.first));
  if (wanted && !called(wanted)) {
    const notice = byId("no-such-frame");
    notice.textContent = `This page has no frame “${wanted}”, so it shows ${current.dataset.key}.`;
    notice.hidden = false;
    notice.scrollIntoView({ block: "nearest" });
  }
}

// The scale at which this box of the picture just fits in the viewport.
const fit = (box) => Math.min(viewport.clientWidth / box.width, viewport.clientHeight / box.height);

// Bring the subject into view. In a crowded picture, go close to it even if the reader has not.
function closeIn() {
  if (!current.dataset.subject) return zoomTo(1);
  const box = new DOMRect(...current.dataset.subject.split(" "));
  const whole = fit(picture.viewBox.baseVal);
  const gain = Math.min(0.9, fit(box)) / whole;
  const wanted = chosenZoom ?? ("faded" in current.dataset && gain > 1.15 ? gain : 1);
  const factor = Math.max(1, Math.min(wanted, fit(box) / whole));
  zoomTo(factor, new DOMPoint(box.x + box.width / 2, box.y + box.height / 2));
}

// Bring `center`, a point of the picture, to the middle. Without one, what is there stays.
function zoomTo(factor, center) {
  const { x, y, width, height } = viewport.getBoundingClientRect();
  const middle = new DOMPoint(x + width / 2, y + height / 2);
  center ??= middle.matrixTransform(picture.getScreenCTM().inverse());
  zoom = factor;
  picture.style.width = picture.style.height = `${100 * zoom}%`;
  // On a small screen, vertices and labels shrink less than the distances between them.
  const enlargement = READABLE / (LABEL * picture.getScreenCTM().a);
  picture.style.setProperty("--enlarged", Math.min(2, Math.max(1, enlargement)));
  const now = center.matrixTransform(picture.getScreenCTM());
  viewport.scrollBy(now.x - middle.x, now.y - middle.y);
  byId("smaller").disabled = byId("fit").disabled = zoom <= 1;
}

const keys = {
  ArrowLeft: () => goTo(frameNumber() - 1),
  ArrowRight: () => goTo(frameNumber() + 1),
  ArrowUp: () => stepThroughLemmas(-1),
  ArrowDown: () => stepThroughLemmas(1),
  Home: () => jumpTo(0),
  End: () => jumpTo(frames.length - 1),
};
document.addEventListener("keydown", (event) => {
  if (!keys[event.key] || event.altKey || event.ctrlKey || event.metaKey) return;
  const vertical = event.key === "ArrowUp" || event.key === "ArrowDown";
  const hasLemmas = frames[frameNumber()].querySelector(".lemma");
  if (vertical && (!hasLemmas || event.target === byId("contents"))) return;
  event.preventDefault();
  keys[event.key]();
});
byId("back").onclick = keys.ArrowLeft;
byId("next").onclick = keys.ArrowRight;
byId("contents").onchange = () => jumpTo(byId("contents").selectedIndex);
byId("larger").onclick = () => zoomTo((chosenZoom = zoom * 1.5));
byId("smaller").onclick = () => zoomTo((chosenZoom = Math.max(1, zoom / 1.5)));
byId("fit").onclick = () => {
  chosenZoom = null;
  zoomTo(1);
};
for (const each of chapters) each.onclick = () => jumpTo(Number(each.dataset.frame));
for (const each of all(".lemmas button")) {
  each.onclick = () => show(each === current ? each.closest("section") : each);
}
window.addEventListener("hashchange", showLinked);
window.addEventListener("resize", closeIn);
showLinked();
