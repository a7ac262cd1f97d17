import type { Rows } from "../../engine/blocks.ts";
import { element } from "../dom.ts";
import type { Guide } from "./context.ts";
import { nodesOf } from "./text.ts";

export function tableOf({ header, rows }: Rows, guide?: Guide): HTMLTableElement {
  return element(
    "table",
    { class: header.length > 3 && "many-columns" },
    element(
      "thead",
      {},
      element("tr", {}, ...header.map((title) => element("th", { scope: "col" }, ...nodesOf(title)))),
    ),
    element(
      "tbody",
      {},
      ...rows.map((row) => element("tr", {}, ...row.map((cell) => element("td", {}, ...nodesOf(cell, guide))))),
    ),
  );
}
