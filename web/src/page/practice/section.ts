import type { Marks, RowOfAnswer } from "../../engine/results.ts";
import { paragraphsOf } from "../blocks/text.ts";
import { button, byKey, element, setAttribute, singleButton } from "../dom.ts";
import { noticeBox } from "../notices.ts";
import { say } from "../words.ts";
import type { Answer, Spot, Task, Written } from "./answer.ts";
import { type Depth, feedbackOf, isRight, type Report } from "./feedback.ts";

/** The marks, or why there are none. Nothing if a later request took its place. */
export type Marking = Marks | HTMLElement | undefined;

export interface SectionPlan {
  title: string;
  task: Task;
  answer: Answer;
  /** It goes above the answer. */
  note?: HTMLElement;
  /** What is sent to the marker, as a text. The marks are out of date once it changes. */
  sent(): string;
  /** In the answer file that it sends, this answer comes before the ones that it builds on. */
  mark(): Promise<Marking>;
}

/** One question of the form, with its buttons and its marks. Erase is placed far from Mark. */
export class Section {
  readonly element: HTMLElement;
  /** It leads to the section, and shows whether the answer was found right. */
  readonly link: HTMLElement;
  readonly #plan: SectionPlan;
  readonly #feedback = element("div", { class: "feedback", "aria-live": "polite" });
  readonly #deeper = singleButton({ "data-act": "deeper", hidden: true }, () => this.#goDeeper());
  readonly #restore: HTMLElement;
  #shown: { report: Report; depth: Depth; sent: string; isStale: boolean } | undefined;

  constructor(plan: SectionPlan) {
    const { title, task, answer, note } = plan;
    const { question, work, name } = task;
    this.#plan = plan;
    const heading = element("h2", { tabindex: -1 }, title);
    const erase = (): void => {
      if (work.filled(name).length === 0) return;
      work.replace(name, []);
      this.#say(element("p", {}, say("erased")));
    };
    const restore = (): void => {
      work.restore(name);
      this.#say();
      heading.focus({ preventScroll: true });
    };
    this.#restore = singleButton({ "data-act": "restore" }, restore, say("restore"));
    const solution = paragraphsOf(question.solution);
    const mark = button({ class: "primary", "data-act": "mark" }, () => void this.#mark(), say("markPart"));
    this.element = element(
      "section",
      { "data-part": question.ask },
      element(
        "div",
        { class: "title" },
        heading,
        this.#restore,
        singleButton({ "data-act": "erase" }, erase, say("erase")),
      ),
      ...paragraphsOf(question.statement),
      answer.help && element("p", { class: "faint" }, answer.help),
      note,
      answer.element,
      question.ask !== "text" && element("div", { class: "actions" }, mark, this.#deeper),
      this.#feedback,
      solution.length > 0 && element("details", {}, element("summary", {}, say("teachersSolution")), ...solution),
    );
    this.element.addEventListener("input", ({ target }) => this.#flag(target as Element, undefined));
    this.element.addEventListener("keydown", (event) => {
      const isUndo = (event.ctrlKey || event.metaKey) && event.key === "z";
      if (isUndo && (event.target as Element).matches("[data-act=erase]")) restore();
    });
    const reach = (): void => {
      this.element.scrollIntoView({ block: "start" });
      heading.focus({ preventScroll: true });
    };
    this.link = button({}, reach, title);
  }

  /** Shows the work as it is now. */
  refresh(): void {
    const { task, answer } = this.#plan;
    answer.refresh();
    this.#restore.hidden = !task.work.canRestore(task.name);
    if (!this.#shown && task.work.filled(task.name).length > 0 && this.#feedback.querySelector("p")) this.#say();
    if (!this.#shown || this.#shown.isStale === (this.#shown.sent !== this.#plan.sent())) return;
    this.#shown.isStale = !this.#shown.isStale;
    this.#draw();
  }

  async #mark(): Promise<void> {
    const { task, answer, title } = this.#plan;
    task.work.reload();
    this.refresh();
    if (task.work.filled(task.name).length === 0) {
      this.#say(element("p", {}, say("nothingToMark")));
      this.#showFeedback();
      return;
    }
    const [written, sent, gap] = [answer.written(), this.#plan.sent(), answer.gap?.()];
    setAttribute(this.element, "aria-busy", "true");
    const marks = await this.#plan.mark();
    setAttribute(this.element, "aria-busy", undefined);
    if (!marks) return;
    if (marks instanceof HTMLElement) {
      this.#say(marks);
      this.#showFeedback();
      return;
    }
    if (marks.unread.length > 0) {
      this.#showUnread(marks, written);
      return;
    }
    this.#say();
    const places = marks.mistakes.map((mistake) => {
      const spot = answer.spotOf?.(mistake) ?? spotIn(written, mistake) ?? { name: title };
      this.#flag(this.#elementOf(spot), mistake.consequence ? "consequence" : "wrong");
      return spot.name;
    });
    const hasCells = ["items", "table"].includes(task.question.ask);
    this.#shown = {
      report: { marks, grammar: task.grammar, places, gap, hasCells },
      depth: "where",
      sent,
      isStale: sent !== this.#plan.sent(),
    };
    this.#draw();
    this.#showFeedback();
  }

  /** If a field cannot be read, the student is asked to correct it, and no marks are shown. */
  #showUnread({ unread }: Marks, written: Written[]): void {
    const spots = unread.map((one) => spotIn(written, one, one.column - 1));
    this.#say(
      ...unread.map(({ why }, index) =>
        noticeBox("error", spots[index] && `${spots[index].name}${say("colon")}`, ...why),
      ),
    );
    for (const spot of spots) this.#flag(this.#elementOf(spot), "wrong");
    this.#elementOf(spots[0])?.focus({ preventScroll: true });
    this.#showFeedback();
  }

  #goDeeper(): void {
    if (!this.#shown || this.#shown.depth === "answer") return;
    this.#shown.depth = this.#shown.depth === "where" ? "why" : "answer";
    this.#draw();
    this.#showFeedback();
  }

  #draw(): void {
    if (!this.#shown) return;
    const { report, depth, isStale } = this.#shown;
    this.#feedback.replaceChildren(...feedbackOf(report, depth, isStale));
    this.#feedback.classList.toggle("stale", isStale);
    this.link.classList.toggle("right", isRight(report) && !isStale);
    this.#deeper.textContent = say(depth === "where" ? "showWhy" : "showAnswer");
    this.#deeper.hidden = report.marks.mistakes.length === 0;
    setAttribute(this.#deeper, "aria-disabled", depth === "answer" && "true");
  }

  /** The first lines are enough, and more could push the buttons out of sight. */
  #showFeedback(): void {
    this.#feedback.firstElementChild?.scrollIntoView({ block: "nearest" });
  }

  /** Replaces the marks, if there are any. */
  #say(...children: HTMLElement[]): void {
    this.#shown = undefined;
    this.#deeper.hidden = true;
    this.link.classList.remove("right");
    this.#feedback.classList.remove("stale");
    this.#feedback.replaceChildren(...children);
    for (const flagged of this.element.querySelectorAll("[data-flag]")) this.#flag(flagged, undefined);
  }

  #elementOf(spot: Spot | undefined): HTMLElement | null {
    return spot?.key ? byKey(this.element, spot.key) : null;
  }

  #flag(target: Element | null, kind: "wrong" | "consequence" | undefined): void {
    if (!target) return;
    setAttribute(target, "data-flag", kind);
    if (target.matches("input, textarea, select")) setAttribute(target, "aria-invalid", kind && "true");
  }
}

function spotIn(written: Written[], { answer = -1, row = 0 }: RowOfAnswer, column = 0): Spot | undefined {
  return written[answer]?.spotAt(row, column);
}
