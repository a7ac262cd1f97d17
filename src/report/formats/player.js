// Replays the traces of the page. Each row of a trace says which cell it reads and which state it
// is in, and each part of a tree from which step it is there: nothing is parsed here.
"use strict";

// The last of its kind above a trace, since a page may have several solutions.
function above(replay, selector) {
  let other = replay;
  while (other && !other.matches(`h1, ${selector}`)) other = other.previousElementSibling;
  return other?.matches(selector) ? other : null;
}

function makePlayer(replay) {
  const player = replay.querySelector(".player");
  const views = player.querySelector(".views");
  const rows = [...replay.querySelector(":scope > table").tBodies[0].rows];
  const grid = above(replay, ".grid");
  const automaton = above(replay, ".automaton");
  if (grid) views.prepend(grid.cloneNode(true));
  if (automaton) views.append(automaton.cloneNode(true));
  let current = 0;

  function show(step) {
    current = Math.max(0, Math.min(step, rows.length - 1));
    const row = rows[current];
    const cell = views.querySelector(`[data-cell="${row.dataset.reads}"]`);
    const state = views.querySelector(`[data-state="${row.dataset.in}"]`);
    for (const lit of replay.querySelectorAll(".lit")) lit.classList.remove("lit");
    for (const lit of [row, cell, state]) lit?.classList.add("lit");
    for (const part of views.querySelectorAll("[data-from]")) {
      part.classList.toggle("later", Number(part.dataset.from) > current);
    }
    const fields = [...row.cells].slice(-3);
    player.querySelectorAll("dd").forEach((field, i) => {
      field.replaceChildren(...fields[i].cloneNode(true).childNodes);
    });
    player.querySelector("output").textContent = `${current + 1} / ${rows.length}`;
    if (cell) {
      const view = cell.closest(".grid");
      view.scrollTop = cell.closest("table").offsetTop + cell.offsetTop - view.clientHeight / 2;
    }
  }

  const moves = {
    first: () => show(0),
    back: () => show(current - 1),
    next: () => show(current + 1),
    last: () => show(rows.length - 1),
  };
  for (const button of player.querySelectorAll("button")) button.onclick = moves[button.dataset.move];
  rows.forEach((row, step) => {
    row.dataset.step = step;
    row.onclick = () => show(step);
  });
  player.hidden = false;
  show(0);
  return { replay, moves };
}

const players = [...document.querySelectorAll(".replay")].map(makePlayer);

// The arrow keys move the player that has the focus, or else the one nearest the middle of the window.
document.addEventListener("keydown", (event) => {
  const move = { ArrowLeft: "back", ArrowRight: "next" }[event.key];
  if (!move || event.altKey || event.ctrlKey || event.metaKey) return;
  const distance = ({ replay }) => {
    const { top, bottom } = replay.getBoundingClientRect();
    const isInView = bottom > 0 && top < innerHeight;
    if (isInView && replay.contains(document.activeElement)) return -1;
    return Math.max(top - innerHeight / 2, innerHeight / 2 - bottom, 0);
  };
  players.reduce((best, other) => (distance(other) < distance(best) ? other : best)).moves[move]();
  event.preventDefault();
});
