import type { Block, Part, Revision } from "../../engine/blocks.ts";
import { button, element, picture, scroller, singleButton } from "../dom.ts";
import { type Key, say } from "../words.ts";
import type { Axis, Context } from "./context.ts";
import { diagramOf } from "./diagram.ts";
import { gridOf } from "./grid.ts";
import { along, pager } from "./pager.ts";
import { playerOf } from "./player.ts";
import { tableOf } from "./table.ts";
import { linesOf, nodesOf } from "./text.ts";

/** Trees shrink to fit while they stay legible, and then scroll. */
function treesOf(svg: string): HTMLElement {
  const leastScale = 0.75;
  const trees = picture(svg, say("tree"));
  const leastWidth = trees.width.baseVal.value * leastScale;
  Object.assign(trees.style, { maxWidth: "100%", minWidth: `${leastWidth}px`, height: "auto" });
  return scroller({ class: "trees" }, trees);
}

function explanationOf(reasons: Block[], context: Context): HTMLElement {
  if (reasons.length === 0) return element("div", { class: "cell faint" }, say("chooseCell"));
  const close = button(
    { class: "close", "aria-label": say("close"), title: say("close") },
    () => context.closeCell(),
    "×",
  );
  const box = scroller({ class: "cell" }, close, ...reasons.map((inner) => elementOf(inner, context)));
  box.addEventListener("keydown", (event) => {
    if (event.key === "Escape") context.closeCell();
  });
  return box;
}

function offerOf(revision: Revision, context: Context): HTMLElement {
  const attributes = { class: "primary", "data-key": `${context.key} revision` };
  return element(
    "p",
    { class: "revision" },
    singleButton(attributes, () => context.apply(revision), ...nodesOf(revision.label)),
    context.dropsComments(revision) && element("span", { class: "faint" }, " ", say("commentsDropped")),
  );
}

/** The element of a row or a column, in the element of a block that comes a part at a time. */
export function elementAt(axis: Axis, index: number, block: Block, made: Element): Element | undefined {
  if (block.kind === "grid" && axis === "column")
    return made.querySelectorAll("thead tr:last-child th:not(.corner)")[index - block.columns.first];
  const rows = block.kind === "replay" ? ".trace tbody tr" : ".card, .listing > div, tbody tr";
  return "part" in block ? made.querySelectorAll(rows)[index - block.part.first] : undefined;
}

export function elementOf(block: Block, context: Context): HTMLElement {
  const paged = (name: Key, part: Part, content: HTMLElement, origin = 1): HTMLElement =>
    element("div", {}, pager(name, part, context.key, along("row", context), origin), content);
  switch (block.kind) {
    case "heading":
      // The page has the one h1, and a view's title comes next.
      return element(
        block.level === 3 ? "h3" : "h2",
        { class: block.level === 1 && "title", tabindex: -1 },
        ...nodesOf(block.text, context),
      );
    case "paragraph":
      return element("p", {}, ...nodesOf(block.text, context));
    case "listing":
      return paged("rows", block.part, scroller({ class: "listing" }, ...linesOf(block.lines, context)));
    case "cards": {
      const cards = block.cards.map(({ headings, entries }) =>
        element(
          "div",
          { class: "card" },
          element("div", { class: "equations" }, ...linesOf(headings, context)),
          entries.length > 0 && scroller({}, ...linesOf(entries, context)),
        ),
      );
      return paged("cards", block.part, element("div", { class: "cards" }, ...cards), 0);
    }
    case "table":
      return paged("rows", block.part, scroller({ class: "table" }, tableOf(block, context)));
    case "grid":
      return gridOf(block, context);
    case "cell":
      return explanationOf(block.blocks, context);
    case "trees":
      return treesOf(block.svg);
    case "diagram":
      return diagramOf(block.svg, context, (state) =>
        context.follow({ kind: "command", name: "automaton", options: { state }, isQuoted: false }),
      );
    case "replay":
      return playerOf(block, context);
    case "revision":
      return offerOf(block, context);
  }
}
