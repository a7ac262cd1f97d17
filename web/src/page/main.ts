import { loadEngine } from "../engine/runner.ts";
import { App } from "./app.ts";
import { element, guardDoubleClicks } from "./dom.ts";
import { languageOf, say } from "./words.ts";

/** How many characters of a table fit between the margins of paper, at their full size. */
const printedColumns = 86;

// Paper does not scroll, so a wide table is made smaller.
addEventListener("beforeprint", () => {
  document.querySelector(".rules")?.setAttribute("open", "");
  for (const table of document.querySelectorAll<HTMLElement>(".grid table")) {
    // In characters. A cell's padding is less than one.
    const widths: number[] = [];
    for (const row of table.querySelectorAll("thead tr:last-child, tbody tr")) {
      [...row.children].reverse().forEach(({ textContent }, column) => {
        widths[column] = Math.max(widths[column] ?? 2, textContent.length);
      });
    }
    const characters = widths.reduce((sum, width) => sum + width + 1, 3);
    table.style.setProperty("--printed-zoom", String(Math.min(0.85, printedColumns / characters)));
  }
});

guardDoubleClicks();
loadEngine().then(
  (engine) => new App(engine),
  () => {
    document.documentElement.lang = languageOf(undefined);
    document.body.replaceChildren(element("p", { role: "alert" }, say("oldBrowser")));
  },
);
