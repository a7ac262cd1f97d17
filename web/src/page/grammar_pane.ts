import type { Notice } from "../engine/protocol.ts";
import type { Address, Changes } from "./address.ts";
import type { Guide } from "./blocks/context.ts";
import { Sheet } from "./blocks/sheet.ts";
import { setting, type Widget } from "./controls.ts";
import { button, element } from "./dom.ts";
import type { Editor } from "./editor.ts";
import { noticeOf, showNotices } from "./notices.ts";
import { type Control, settings, steps } from "./views.ts";
import { say } from "./words.ts";

/** The editor, and what was made of its text. */
export class GrammarPane {
  readonly element: HTMLElement;
  readonly rules: Sheet;
  readonly #editor: Editor;
  readonly #guide: Guide;
  readonly #name = element("span", { class: "file" });
  readonly #opening = element("div", { class: "notices" });
  readonly #notices = element("div", { class: "notices", "aria-live": "polite" });
  readonly #controls: Control[] = [...settings, steps];
  readonly #widgets: Widget[];
  readonly #settings: HTMLDetailsElement;

  constructor(editor: Editor, guide: Guide, onChange: (changes: Changes) => void) {
    this.#editor = editor;
    this.#guide = guide;
    this.rules = new Sheet(guide, () => onChange({}));
    this.#widgets = this.#controls.map((control) => setting(control, onChange));
    this.#settings = element(
      "details",
      { class: "settings" },
      element("summary", {}, say("settings")),
      ...this.#widgets.map((widget) => widget.element),
    );
    const signs = ["→", "|", "ε"].map((sign) =>
      button({ "aria-label": say("insert", sign), title: say("insert", sign) }, () => editor.insert(sign), sign),
    );
    const rules = element(
      "details",
      { class: "rules", open: matchMedia("(min-width: 56rem)").matches },
      element("summary", {}, say("rulesAsRead")),
      this.rules.element,
    );
    this.element = element(
      "section",
      { class: "grammar", "aria-label": say("grammar") },
      element(
        "div",
        { class: "bar" },
        element("h2", {}, say("grammar")),
        this.#name,
        ...signs,
        button({}, () => editor.undo(), say("undo")),
      ),
      editor.element,
      this.#opening,
      this.#notices,
      rules,
      this.#settings,
    );
    // On a phone, the rules stay at the top of the window. What scrolls into view must stop below them.
    new ResizeObserver(() => {
      if (rules.isConnected) document.documentElement.style.setProperty("--rules-height", `${rules.offsetHeight}px`);
    }).observe(rules);
  }

  sync(address: Address): void {
    this.#name.textContent = address.get("name") ?? "";
    for (const widget of this.#widgets) widget.sync(address, {});
    if (this.#controls.some(({ option }) => address.get(option))) this.#settings.open = true;
  }

  showNotices(notices: Notice[]): void {
    this.#editor.underline(notices);
    showNotices(
      this.#notices,
      notices.map((notice) => noticeOf(notice, this.#guide, (line, column) => this.#editor.goTo(line, column))),
    );
  }

  /** What was said while a file was opened, with a field by which to decode it again. */
  showOpening(notices: Notice[], encoding = "", decodeAs?: (encoding: string) => void): void {
    const field = element("input", { value: encoding, list: "encodings", spellcheck: "false" });
    field.addEventListener("change", () => decodeAs?.(field.value));
    const names = [
      "windows-1252",
      "windows-1250",
      "windows-1251",
      "koi8-r",
      "iso-8859-7",
      "gbk",
      "big5",
      "shift_jis",
      "euc-kr",
    ];
    const label = element(
      "label",
      { class: "field" },
      say("encoding"),
      field,
      element("datalist", { id: "encodings" }, ...names.map((value) => element("option", { value }))),
    );
    this.#opening.replaceChildren(
      ...notices.map((notice) => noticeOf(notice, this.#guide)),
      ...(decodeAs && (notices.length > 0 || encoding) ? [label] : []),
    );
  }
}
