// Steps through the runs of a report. See page.h for the attributes that it reads.
"use strict";

const all = (root, selector) => [...root.querySelectorAll(selector)];

function showFacts(run, position, isFirst) {
  const occupied = new Set();
  for (const row of all(run, "tr[data-from]")) {
    const from = Number(row.dataset.from);
    const to = Number(row.dataset.to ?? Infinity);
    const arrival = "continues" in row.dataset ? "changed" : "added";
    row.hidden = position < from || position > ("replaced" in row.dataset ? to - 1 : to);
    row.className = position === to ? "removed" : position === from && !isFirst ? arrival : "";
    if (from <= position && position < to) row.dataset.state?.split(" ").forEach((state) => occupied.add(state));
  }
  for (const state of all(run, "g[data-state]"))
    state.classList.toggle("occupied", occupied.has(state.dataset.state));
}

// Scrolls only the box: scrollIntoView() would move the page too.
function reveal(box, part) {
  if (!box || !part) return;
  const outer = box.getBoundingClientRect();
  const inner = part.getBoundingClientRect();
  box.scrollTop += Math.min(inner.top - outer.top, Math.max(0, inner.bottom - outer.bottom));
  box.scrollLeft += Math.min(inner.left - outer.left, Math.max(0, inner.right - outer.right));
}

function setUp(run) {
  const lifecycles = run.closest("article").querySelector(".part .lifecycles");
  if (lifecycles) run.querySelector(".states").append(lifecycles.cloneNode(true));
  const diagram = run.closest("article").querySelector(":scope > .part .glyphs");
  if (diagram) run.querySelector(".tokens .bpmn").prepend(diagram.cloneNode(true));

  const steps = all(run, "li[data-position]");
  const first = Number(steps[0].dataset.position);
  const last = first + steps.length - 1;
  const output = run.querySelector("output");
  let position = last;

  function goTo(wanted) {
    position = Math.max(first, Math.min(last, wanted));
    const step = steps[position - first];
    for (const part of all(run, "[data-position]"))
      part.classList.toggle("current", Number(part.dataset.position) === position);
    const moves = step.dataset.moves.split(" ");
    for (const edge of all(run, "[data-move]"))
      edge.classList.toggle("taken", edge.dataset.move.split(" ").some((move) => moves.includes(move)));
    showFacts(run, position, position === first);
    output.textContent = output.dataset.pattern.replace("%1", position).replace("%2", last);
    reveal(step.parentElement, position === last ? step.parentElement.lastElementChild : step);
    reveal(run.querySelector(".tokens .drawing"), run.querySelector(".tokens .current"));
    reveal(run.querySelector(".word .drawing"), run.querySelector(".word .current"));
  }

  const target = (key) => ({ Home: first, ArrowLeft: position - 1, ArrowRight: position + 1, End: last })[key];
  run.addEventListener("keydown", (event) => {
    if (event.altKey || target(event.key) === undefined) return;
    event.preventDefault();
    goTo(target(event.key));
  });
  run.addEventListener("click", (event) => {
    const chosen = event.target.closest("[data-go], [data-position]")?.dataset;
    if (chosen) goTo(chosen.go ? target(chosen.go) : Number(chosen.position));
  });
  run.addEventListener("mouseover", (event) => {
    const value = event.target.closest("[data-value]")?.dataset.value;
    for (const part of all(run, "[data-value]")) part.classList.toggle("focus", part.dataset.value === value);
  });
  run.querySelector(".word").addEventListener("toggle", () => goTo(position));
  goTo(last);
  run.classList.add("live");
}

// A run is set up when it is first unfolded, so that a report on a whole class opens at once.
function setUpUnfolded() {
  for (const run of all(document, ".run:not(.live)")) {
    if (!run.closest("details:not([open])")) setUp(run);
  }
}

const root = document.documentElement;
root.classList.add("scripted");
setUpUnfolded();
document.addEventListener("toggle", setUpUnfolded, true);

document.getElementById("theme").addEventListener("click", () => {
  root.dataset.theme = getComputedStyle(root).colorScheme === "dark" ? "light" : "dark";
});

// Paper cannot scroll, so a long word is cut into lines.
function cutIntoLines(drawing) {
  const lineWidth = 900;
  const whole = drawing.querySelector("svg");
  const { width, height } = whole.viewBox.baseVal;
  const lines = document.createElement("div");
  lines.className = "lines";
  for (let left = 0; left < width; left += lineWidth) {
    const line = whole.cloneNode(true);
    line.setAttribute("viewBox", `${left} 0 ${lineWidth} ${height}`);
    line.setAttribute("width", lineWidth);
    lines.append(line);
  }
  drawing.before(lines);
}

let unfolded = [];
addEventListener("beforeprint", () => {
  unfolded = all(document, ".check:not([open])");
  for (const check of unfolded) check.open = true;
  setUpUnfolded();
  all(document, ".live .word[open] .drawing").forEach(cutIntoLines);
});
addEventListener("afterprint", () => {
  for (const check of unfolded) check.open = false;
  for (const lines of all(document, ".lines")) lines.remove();
});
