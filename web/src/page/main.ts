import { loadEngine } from "../engine/runner.ts";
import { App } from "./app.ts";
import { element, guardDoubleClicks } from "./dom.ts";
import { languageOf, say } from "./words.ts";

/** What paper has between its margins, in CSS pixels. */
const printedWidth = 680;

// Paper does not scroll, so a wide table is made smaller.
addEventListener("beforeprint", () => {
  document.querySelector(".rules")?.setAttribute("open", "");
  for (const table of document.querySelectorAll<HTMLElement>(".grid table")) {
    table.style.setProperty("--printed-zoom", String(Math.min(0.85, printedWidth / table.offsetWidth)));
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
