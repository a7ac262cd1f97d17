import type { Marks, SheetPart } from "../../engine/results.ts";
import { button, type Child, element } from "../dom.ts";
import { say } from "../words.ts";
import { type Depth, feedbackOf, placeOf } from "./feedback.ts";
import { fieldAt, type Fields } from "./fields.ts";
import type { Place, Work } from "./work.ts";

/** The marks, or why there are none and in which field. Nothing if a later request took its place. */
export type Marking = Marks | { notices: HTMLElement[]; place?: Place } | undefined;

export interface SectionPlan {
  title: string;
  help: string;
  parts: SheetPart[];
  fields: Fields;
  mark: () => Promise<Marking>;
}

/** One part of the form, with its buttons and what was said of it. */
export class Section {
  readonly element: HTMLElement;
  readonly #plan: SectionPlan;
  readonly #work: Work;
  readonly #feedback = element("div", { class: "feedback", "aria-live": "polite" });
  readonly #deeper = button({ "data-act": "deeper", hidden: true }, () => this.#goDeeper());
  #shown: { marks: Marks; depth: Depth } | undefined;

  constructor(plan: SectionPlan, work: Work) {
    this.#plan = plan;
    this.#work = work;
    this.element = element(
      "section",
      { "data-part": plan.parts[0] },
      element("h2", {}, plan.title),
      element("p", { class: "faint" }, plan.help),
      plan.fields.element,
      element(
        "div",
        { class: "actions" },
        button({ class: "primary", "data-act": "mark" }, () => void this.#mark(), say("markPart")),
        this.#deeper,
        button({ "data-act": "erase" }, () => this.#erase(), say("erase")),
      ),
      this.#feedback,
    );
    this.element.addEventListener("input", ({ target }) => {
      this.#flag(target as Element, undefined);
      this.#feedback.classList.add("stale");
    });
  }

  async #mark(): Promise<void> {
    if (this.#work.filled(...this.#plan.parts).length === 0) {
      this.#say(element("p", {}, say("nothingToMark")));
      return;
    }
    this.element.ariaBusy = "true";
    const marking = await this.#plan.mark();
    this.element.ariaBusy = null;
    if (!marking) return;
    if ("mistakes" in marking) {
      this.#show(marking, "where");
      return;
    }
    this.#say(...marking.notices);
    const field = marking.place && fieldAt(document.body, marking.place);
    if (field) this.#flag(field, "wrong");
    field?.focus();
  }

  #goDeeper(): void {
    if (!this.#shown) return;
    this.#show(this.#shown.marks, this.#shown.depth === "where" ? "why" : "answer");
    if (this.#deeper.hidden) this.element.querySelector<HTMLElement>("[data-act=mark]")?.focus();
  }

  #show(marks: Marks, depth: Depth): void {
    const mistakes = marks.mistakes.filter(({ part }) => this.#plan.parts.includes(part));
    this.#feedback.replaceChildren(...feedbackOf(marks, this.#plan.parts, depth));
    this.#shown = { marks, depth };
    this.#deeper.textContent = say(depth === "where" ? "showWhy" : "showAnswer");
    this.#deeper.hidden = mistakes.length === 0 || depth === "answer";
    if (depth !== "where") return;
    this.#clearFlags();
    for (const mistake of mistakes) {
      const field = fieldAt(this.element, placeOf(mistake));
      if (field) this.#flag(field, mistake.consequence ? "consequence" : "wrong");
    }
  }

  #say(...children: Child[]): void {
    this.#clearFlags();
    this.#deeper.hidden = true;
    this.#feedback.replaceChildren(element("div", {}, ...children));
  }

  #flag(field: Element, kind: "wrong" | "consequence" | undefined): void {
    field.className = kind ?? "";
    field.ariaInvalid = kind ? "true" : null;
  }

  #clearFlags(): void {
    this.#feedback.classList.remove("stale");
    for (const field of this.element.querySelectorAll("[aria-invalid]")) this.#flag(field, undefined);
  }

  #erase(): void {
    const before = this.#work.filled(...this.#plan.parts).map((place) => ({ place, text: this.#work.get(place) }));
    const fill = (textOf: (text: string) => string): void => {
      for (const { place, text } of before) {
        this.#work.set(place, textOf(text));
        const field = fieldAt(this.element, place);
        if (field) field.value = textOf(text);
      }
    };
    const undo = (): void => {
      fill((text) => text);
      this.#say();
    };
    fill(() => "");
    if (before.length > 0) this.#say(`${say("erased")} `, button({}, undo, say("undo")));
  }
}
