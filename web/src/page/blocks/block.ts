import type { Block, Part } from "../../engine/blocks.ts";
import { button, element, picture, scroller } from "../dom.ts";
import { type Key, say } from "../words.ts";
import type { Context } from "./context.ts";
import { diagramOf } from "./diagram.ts";
import { gridOf } from "./grid.ts";
import { pager } from "./pager.ts";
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

export function elementOf(block: Block, context: Context): HTMLElement {
  const paged = (name: Key, part: Part, content: HTMLElement, origin = 1): HTMLElement =>
    element(
      "div",
      {},
      pager(name, part, context.key, (row) => context.move({ row }), origin),
      content,
    );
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
    case "cell": {
      const reasons = block.blocks.map((inner) => elementOf(inner, context));
      return scroller(
        { class: reasons.length > 0 ? "cell" : "cell faint" },
        ...(reasons.length > 0 ? reasons : [say("chooseCell")]),
      );
    }
    case "trees":
      return treesOf(block.svg);
    case "diagram":
      return diagramOf(block.svg, context);
    case "replay":
      return playerOf(block, context);
    case "revision":
      return element(
        "p",
        { class: "revision" },
        button({ class: "primary" }, () => context.replaceGrammar(block.text, block.isNew), ...nodesOf(block.label)),
      );
  }
}
