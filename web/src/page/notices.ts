import type { Notice } from "../engine/protocol.ts";
import type { Guide } from "./blocks/context.ts";
import { linesOf, nodesOf } from "./blocks/text.ts";
import { button, type Child, element, scroller } from "./dom.ts";
import { say } from "./words.ts";

/** The colour is not the only sign of its severity. */
export function noticeBox(severity: Notice["severity"], ...children: Child[]): HTMLElement {
  return element("div", { class: `notice ${severity}` }, element("b", {}, say(severity)), " ", ...children);
}

/** With `goTo` it is about the editor's text, and leads there. Otherwise it quotes its place. */
export function noticeOf(notice: Notice, guide: Guide, goTo?: (line: number, column: number) => void): HTMLElement {
  const { severity, message, position, excerpt } = notice;
  return noticeBox(
    severity,
    goTo &&
      position &&
      button({ class: "place" }, () => goTo(position.line, position.column), say("line", position.line)),
    " ",
    ...nodesOf(message, guide),
    !goTo && excerpt.length > 0 && scroller({ class: "listing" }, ...linesOf(excerpt)),
  );
}

/** Leaves a list alone if it says the same, so that a screen reader does not repeat it. */
export function showNotices(list: HTMLElement, notices: HTMLElement[]): void {
  if (
    list.textContent !== notices.map((notice) => notice.textContent).join("") ||
    notices.some((notice) => notice.querySelector(".place"))
  ) {
    list.replaceChildren(...notices);
  }
}
