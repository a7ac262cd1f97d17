import type { Block } from "../engine/blocks.ts";
import type { Changes } from "./address.ts";
import { segments, type Widget } from "./controls.ts";
import { button, element } from "./dom.ts";
import { type Example, examples } from "./examples.ts";
import { fileChooser, type Format, formats } from "./files.ts";
import { say } from "./words.ts";

export interface HeaderActions {
  change: (changes: Changes) => void;
  takeExample: (example: Example) => void;
  open: (files: File[]) => void;
  /** The result on screen, which says which formats can hold it. */
  blocks: () => Block[];
  save: (format: Format) => void;
  saveGrammar: () => void;
  /** Whether a practice form is on screen. */
  hasAnswers: () => boolean;
  saveAnswers: () => void;
  copyLink: () => void;
}

/** A list of buttons that opens under its title, and closes once one is pressed. */
function menu(title: string, items: () => [label: string, act: () => void][]): HTMLElement {
  const summary = element("summary", {}, title);
  const list = element("div");
  const made = element("details", { class: "menu" }, summary, list);
  const close = (): void => {
    made.open = false;
    summary.focus();
  };
  summary.addEventListener("click", () => {
    list.replaceChildren(
      ...items().map(([label, act]) =>
        button(
          {},
          () => {
            close();
            act();
          },
          label,
        ),
      ),
    );
  });
  made.addEventListener("keydown", (event) => {
    const stops = [summary, ...list.querySelectorAll("button")];
    const step = { ArrowDown: 1, ArrowUp: -1 }[event.key];
    if (event.key === "Escape") close();
    if (!step || !made.open) return;
    event.preventDefault();
    stops[stops.indexOf(event.target as HTMLElement) + step]?.focus();
  });
  return made;
}

function closeOtherMenus(event: Event): void {
  for (const open of document.querySelectorAll<HTMLDetailsElement>(".menu[open]"))
    open.open = open.contains(event.target as Node);
}

export function headerOf(actions: HeaderActions): Widget {
  for (const type of ["pointerdown", "focusin"]) addEventListener(type, closeOtherMenus);
  const chooser = fileChooser(actions.open);
  const saves = (): [string, () => void][] => {
    const blocks = actions.blocks();
    const suited = formats.filter(({ needs }) => blocks.some(({ kind }) => needs?.includes(kind) ?? true));
    return [
      ...suited.map((format): [string, () => void] => [format.name, () => actions.save(format)]),
      ...(actions.hasAnswers() ? [[say("saveAnswers"), actions.saveAnswers] satisfies [string, () => void]] : []),
      [say("print"), () => print()],
      [say("saveGrammar"), actions.saveGrammar],
    ];
  };
  const language = segments("lang", say("language"), { en: "EN", fr: "FR" }, actions.change);
  return {
    element: element(
      "header",
      {},
      element("h1", {}, "slr"),
      element("span", { class: "tagline" }, say("tagline")),
      element(
        "div",
        { class: "actions" },
        menu(say("examples"), () =>
          examples.map((example) => [say(example.title), () => actions.takeExample(example)]),
        ),
        button({}, () => chooser.click(), say("open")),
        chooser,
        menu(say("save"), saves),
        button({}, actions.copyLink, say("copyLink")),
      ),
      language.element,
    ),
    sync: (address) => language.sync(address, { lang: document.documentElement.lang }),
  };
}
