// Shows and hides what is already in the page. A view is an element with data-shapes:
// a frame, a lemma in a frame's list, or one case of a lemma.
"use strict";

const byId = (id) => document.getElementById(id);
const all = (selector, root = document) => [...root.querySelectorAll(selector)];
const frames = all("section");
const chapters = all("#chapters button");
let current = frames[0];
let zoom = 1;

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
  byId("picture").setAttribute("viewBox", frames[number].dataset.box);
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
  (view.matches(".lemma") ? entry : view).scrollIntoView({ block: "nearest" });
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

function zoomTo(factor) {
  const viewport = byId("viewport");
  const { clientWidth: width, clientHeight: height, scrollLeft: left, scrollTop: top } = viewport;
  const ratio = factor / zoom;
  zoom = factor;
  byId("picture").style.width = byId("picture").style.height = `${100 * zoom}%`;
  viewport.scrollTo((left + width / 2) * ratio - width / 2, (top + height / 2) * ratio - height / 2);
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
byId("larger").onclick = () => zoomTo(zoom * 1.5);
byId("smaller").onclick = () => zoomTo(Math.max(1, zoom / 1.5));
for (const each of chapters) each.onclick = () => goTo(Number(each.dataset.frame));
for (const each of all(".lemmas button")) {
  each.onclick = () => show(each === current ? each.closest("section") : each);
}
window.addEventListener("hashchange", showLinked);
zoomTo(1);
showLinked();
