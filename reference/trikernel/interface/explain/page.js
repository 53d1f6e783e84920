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
let chosenZoom = null; // once the reader has zoomed, steps only move the picture

const frameNumber = () => frames.indexOf(current.closest("section"));

function reveal(parent, numbers) {
  const wanted = new Set(numbers.split(" "));
  [...parent.children].forEach((child, i) => child.classList.toggle("on", wanted.has(`${i}`)));
}

function show(view) {
  current = view;
  const number = frameNumber();
  const entry = view.closest("li");
  const key = view.dataset.key ?? entry.firstChild.dataset.key;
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
  (view.matches(".lemma") ? entry : view).scrollIntoView({ block: entry ? "nearest" : "start" });
  chapter.scrollIntoView({ block: "nearest" });
  closeIn();
  history.replaceState(null, "", `#${key}`);
}

function goTo(number) {
  if (frames[number]) show(frames[number]);
}

function stepThroughLemmas(by) {
  const frame = frames[frameNumber()];
  const views = [frame, ...all(".lemma", frame)];
  const view = views[views.indexOf(current.closest("li")?.firstChild ?? frame) + by];
  if (view) show(view);
}

function showLinked() {
  const called = (key) => all("[data-key]").find((view) => view.dataset.key === key);
  show(called(location.hash.slice(1)) ?? called(document.body.dataset.first));
}

// Where the whole graph is too small to read, go to the part in front.
function closeIn() {
  const fit = (it) => Math.min(viewport.offsetWidth / it.width, viewport.offsetHeight / it.height);
  if (!current.dataset.front) return zoomTo(chosenZoom ?? 1);
  const whole = fit(picture.viewBox.baseVal);
  const front = new DOMRect(...current.dataset.front.split(" "));
  const gain = Math.min(0.9, fit(front)) / whole;
  const wanted = gain > 1.3 ? gain : 1;
  zoomTo(chosenZoom ?? wanted, new DOMPoint(front.x + front.width / 2, front.y + front.height / 2));
}

// Bring `center`, a point of the picture, to the middle. Without one, what is there stays.
function zoomTo(factor, center) {
  const { x, y, width, height } = viewport.getBoundingClientRect();
  const middle = new DOMPoint(x + width / 2, y + height / 2);
  center ??= middle.matrixTransform(picture.getScreenCTM().inverse());
  zoom = factor;
  picture.style.width = picture.style.height = `${100 * zoom}%`;
  const now = center.matrixTransform(picture.getScreenCTM());
  viewport.scrollBy(now.x - middle.x, now.y - middle.y);
  byId("smaller").disabled = zoom <= 1;
}

const keys = {
  ArrowLeft: () => goTo(frameNumber() - 1),
  ArrowRight: () => goTo(frameNumber() + 1),
  ArrowUp: () => stepThroughLemmas(-1),
  ArrowDown: () => stepThroughLemmas(1),
  Home: () => goTo(0),
  End: () => goTo(frames.length - 1),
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
byId("contents").onchange = () => goTo(byId("contents").selectedIndex);
byId("larger").onclick = () => zoomTo((chosenZoom = zoom * 1.5));
byId("smaller").onclick = () => zoomTo((chosenZoom = Math.max(1, zoom / 1.5)));
for (const each of chapters) each.onclick = () => goTo(Number(each.dataset.frame));
for (const each of all(".lemmas button")) {
  each.onclick = () => show(each === current ? each.closest("section") : each);
}
window.addEventListener("hashchange", showLinked);
window.addEventListener("resize", closeIn);
showLinked();
