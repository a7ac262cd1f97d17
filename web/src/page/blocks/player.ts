// Replays a trace. The engine says what each step reads and adds: nothing is parsed here.

import type { Replay } from "../../engine/blocks.ts";
import { button, centre, element, picture, scroller } from "../dom.ts";
import { type Key, say } from "../words.ts";
import type { Context } from "./context.ts";
import { diagramOf } from "./diagram.ts";
import { cellIn, tableOfGrid } from "./grid.ts";
import { along, pager } from "./pager.ts";
import { tableOf } from "./table.ts";
import { nodesOf } from "./text.ts";

/** The grid, the tree and the automaton, and how to show a step on them. */
function stageOf(replay: Replay, context: Context): [stage: HTMLElement, show: (step: number) => void] {
  const grid = replay.backdrop.find((block) => block.kind === "grid");
  const diagram = replay.backdrop.find((block) => block.kind === "diagram");
  const table = grid && tableOfGrid(grid);
  const gridBox = table && scroller({ class: "grid" }, table);
  const treeBox = replay.svg ? scroller({ class: "trees" }, picture(replay.svg, say("tree"))) : undefined;
  const map =
    diagram &&
    element("details", { class: "map" }, element("summary", {}, say("automaton")), diagramOf(diagram.svg, context));
  const stage = element("div", { class: "stage" }, gridBox, treeBox, map);
  const followState = (): void => {
    const frame = map?.querySelector(".frame");
    if (frame) centre(frame, frame.querySelector(".lit"));
  };
  map?.addEventListener("toggle", followState);
  const growth = [...stage.querySelectorAll<SVGElement>("[data-from]")];
  const nodes = growth
    .filter((part) => part.tagName === "text")
    .sort((one, other) => Number(one.dataset.from) - Number(other.dataset.from));

  const show = (step: number): void => {
    const { cell, state } = replay.steps[step - replay.part.first] ?? {};
    const read = cell && grid && table && cellIn(table, grid, cell);
    read?.classList.add("lit");
    if (gridBox) centre(gridBox, read);
    stage.querySelector(`[data-state="${state ?? ""}"]`)?.classList.add("lit");
    followState();
    for (const part of growth) part.classList.toggle("later", Number(part.dataset.from) > step);
    const newest = nodes.findLast((node) => Number(node.dataset.from) <= step);
    if (treeBox) centre(treeBox, newest);
  };
  return [stage, show];
}

export function playerOf(replay: Replay, context: Context): HTMLElement {
  const { first, total } = replay.part;
  const trace = tableOf(replay);
  const rows = [...(trace.tBodies[0]?.rows ?? [])];
  const [stage, showOnStage] = stageOf(replay, context);
  const counter = element("output");
  const slider = element("input", {
    type: "range",
    min: 0,
    max: total - 1,
    "aria-label": say("steps"),
    "data-key": `${context.key} slider`,
  });
  const fields = element("dl", { "aria-live": "polite" });
  let current = first;

  const show = (wanted: number): void => {
    const step = Math.max(0, Math.min(wanted, total - 1));
    const row = replay.rows[step - first];
    if (!row) {
      context.move({ row: step });
      return;
    }
    current = step;
    context.keep({ row: step });
    for (const lit of [...stage.querySelectorAll(".lit"), ...trace.querySelectorAll(".lit")])
      lit.classList.remove("lit");
    rows[step - first]?.classList.add("lit");
    showOnStage(step);
    counter.textContent = `${step + 1} / ${total}`;
    slider.valueAsNumber = step;
    fields.replaceChildren(
      ...row.flatMap((text, column) =>
        column === 0
          ? []
          : [element("dt", {}, ...nodesOf(replay.header[column] ?? [])), element("dd", {}, ...nodesOf(text))],
      ),
    );
  };
  const move = (label: Key, sign: string, step: () => number): HTMLElement =>
    button(
      {
        "aria-label": say(label),
        title: say(label),
        class: label === "next" && "primary",
        "data-key": `${context.key} ${label}`,
      },
      () => show(step()),
      sign,
    );

  const player = element(
    "div",
    { class: "player", role: "group", tabindex: 0, "aria-label": say("player"), "data-key": `${context.key} player` },
    element(
      "div",
      { class: "transport" },
      move("first", "«", () => 0),
      move("previous", "‹", () => current - 1),
      move("next", `${say("next")} ›`, () => current + 1),
      move("last", "»", () => total - 1),
      slider,
      counter,
    ),
    fields,
    stage,
  );
  player.addEventListener("keydown", (event) => {
    const step = { ArrowLeft: current - 1, ArrowRight: current + 1, Home: 0, End: total - 1 }[event.key];
    if (step === undefined || event.altKey || event.metaKey) return;
    event.preventDefault();
    show(step);
  });
  slider.addEventListener("input", () => {
    if (replay.rows[slider.valueAsNumber - first]) show(slider.valueAsNumber);
  });
  slider.addEventListener("change", () => show(slider.valueAsNumber));
  rows.forEach((row, index) => row.addEventListener("click", () => show(first + index)));
  show(Math.max(first, Math.min(context.window().row ?? 0, first + rows.length - 1)));

  return element(
    "div",
    { class: "replay" },
    player,
    pager("steps", replay.part, context.key, along("row", context)),
    scroller({ class: "table trace" }, trace),
  );
}
