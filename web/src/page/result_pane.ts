import type { Block } from "../engine/blocks.ts";
import type { Address, Changes } from "./address.ts";
import type { Guide } from "./blocks/context.ts";
import { Sheet, type Windows } from "./blocks/sheet.ts";
import { type Defaults, toolbarOf, type Widget } from "./controls.ts";
import { button, element, setAttribute } from "./dom.ts";
import { showNotices } from "./notices.ts";
import { showsPaper, type View, viewNamed, views } from "./views.ts";
import { say } from "./words.ts";

export interface ResultActions {
  change: (changes: Changes, isStep?: boolean) => void;
  stop: () => void;
  toggleEditor: () => void;
}

/** Work that ends sooner than this shows no sign of progress. */
const patienceMilliseconds = 250;

/** The tabs, the controls of the view, and its result. */
export class ResultPane {
  readonly element: HTMLElement;
  readonly #actions: ResultActions;
  readonly #sheets: Map<View, Sheet>;
  readonly #tabs: Map<View, HTMLElement>;
  readonly #toggle: HTMLElement;
  readonly #toolbar = element("div", { class: "toolbar" });
  readonly #progressText = element("span", { role: "status" });
  readonly #progress: HTMLElement;
  readonly #notices = element("div", { class: "notices", "aria-live": "polite" });
  readonly #result = element("div", { class: "result", tabindex: -1 });
  readonly #form: HTMLElement;
  #view: View | undefined;
  #widgets: Widget[] = [];
  #timer: number | undefined;

  /** `form` is shown with the view `mark`. A change of language rebuilds the pane, but keeps `windows`. */
  constructor(guide: Guide, actions: ResultActions, form: HTMLElement, windows: Map<View, Windows>) {
    this.#form = form;
    this.#actions = actions;
    this.#sheets = new Map(views.map((view) => [view, new Sheet(guide, () => actions.change({}), windows.get(view))]));
    this.#tabs = new Map(
      views.map((view) => [
        view,
        button({ "data-view": view.name }, () => actions.change({ view: view.name }, true), say(view.name)),
      ]),
    );
    this.#toggle = button({ class: "toggle" }, actions.toggleEditor);
    this.#progress = element(
      "div",
      { class: "progress", hidden: true },
      element("progress", { "aria-label": say("working") }),
      this.#progressText,
      button({}, actions.stop, say("stop")),
    );
    this.element = element(
      "section",
      { class: "results", "aria-label": say("result") },
      element("nav", { "aria-label": say("views") }, this.#toggle, ...this.#tabs.values()),
      element("div", { class: "body" }, this.#toolbar, this.#progress, this.#notices, this.#result, form),
    );
  }

  get sheet(): Sheet {
    return this.#sheets.get(this.#view ?? viewNamed(undefined)) as Sheet;
  }

  /** Forgets which parts of the results were on screen. */
  rewind(): void {
    for (const sheet of this.#sheets.values()) sheet.rewind();
  }

  sync(address: Address, defaults: Defaults): void {
    const view = viewNamed(address.get("view"));
    if (view !== this.#view) this.#enter(view);
    for (const widget of this.#widgets) widget.sync(address, defaults);
    const isHidden = address.get("editor") === "no";
    this.#toggle.hidden = showsPaper(address);
    this.#toggle.textContent = isHidden ? "»" : "«";
    for (const name of ["aria-label", "title"])
      this.#toggle.setAttribute(name, say(isHidden ? "showEditor" : "hideEditor"));
  }

  startWork(): void {
    this.element.setAttribute("aria-busy", "true");
    this.#progressText.textContent = say("working");
    this.#timer ??= window.setTimeout(() => {
      this.#progress.hidden = false;
      this.#result.classList.add("waiting");
    }, patienceMilliseconds);
  }

  showProgress(states: number): void {
    if (states > 0)
      this.#progressText.textContent = say("workingOnStates", states.toLocaleString(document.documentElement.lang));
  }

  /** Whether a result of this view is on screen. */
  get hasResult(): boolean {
    return this.#result.hasChildNodes() && this.sheet.blocks.length > 0;
  }

  /** Without blocks, the result that is there stays, dimmed and out of reach. */
  endWork(notices: HTMLElement[], blocks?: Block[]): void {
    clearTimeout(this.#timer);
    this.#timer = undefined;
    this.#progress.hidden = true;
    this.#result.classList.remove("waiting");
    this.#result.inert = !blocks;
    showNotices(this.#notices, notices);
    // The sheet may ask for more work as soon as it has its blocks.
    this.element.removeAttribute("aria-busy");
    if (!blocks) return;
    const hadFocus = this.#result.contains(document.activeElement);
    if (!this.#result.hasChildNodes()) this.#result.append(this.sheet.element);
    this.sheet.show(blocks);
    if (hadFocus && document.activeElement === document.body) this.#result.focus({ preventScroll: true });
  }

  #enter(view: View): void {
    const hadFocus = this.element.querySelector(".body")?.contains(document.activeElement);
    this.#view = view;
    this.#widgets = toolbarOf(view, this.#actions.change);
    this.#toolbar.replaceChildren(...this.#widgets.map((widget) => widget.element));
    this.#notices.replaceChildren();
    this.#result.replaceChildren();
    this.element.querySelector(".body")?.scrollTo(0, 0);
    this.#form.hidden = view.name !== "mark";
    for (const [other, tab] of this.#tabs) setAttribute(tab, "aria-current", other === view && "page");
    if (hadFocus) this.#tabs.get(view)?.focus();
  }
}
