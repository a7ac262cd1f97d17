// What is said of an answer once it is marked: first where the mistakes are, then why, then the answer.

import type { Grammar, Marks, Mistake } from "../../engine/results.ts";
import { element, scroller } from "../dom.ts";
import { say } from "../words.ts";
import { forestOf, treeOf } from "./tree_view.ts";

export type Depth = "where" | "why" | "answer";

export interface Report {
  marks: Marks;
  grammar: Grammar;
  /** The name of the place of each mistake. */
  places: string[];
  /** What is still to be done, although the marker does not ask for it. */
  gap: string | undefined;
  /** Whether the answer is a grid, in which an empty cell can be right. */
  hasCells: boolean;
}

export const isRight = ({ marks, gap }: Report): boolean => marks.mistakes.length === 0 && !gap;

function lineOf(mistake: Mistake, place: string, depth: Depth, hasCells: boolean): HTMLElement {
  const { kind, consequence, why = [], right } = mistake;
  const notes = [kind === "missing_state" && say("missingState"), consequence && say("consequence")].filter(Boolean);
  // The marker writes ? for a state that the student lacks, which is not worth showing.
  const hasAnswer =
    depth === "answer" && (hasCells ? kind === "wrong" && !/(^|[/sd])\?($|\/)/.test(right) : right !== "");
  return element(
    "li",
    {},
    element("b", { class: consequence ? undefined : "bad" }, place),
    notes.length > 0 && ` (${notes.join(", ")})`,
    depth !== "where" && why.length > 0 && `${say("colon")}${why.join(say("semicolon"))}.`,
    hasAnswer && element("div", {}, say("answerIs"), right === "" ? say("emptyCell") : element("code", {}, right)),
  );
}

function keyOf({ marks, grammar, hasCells }: Report): HTMLElement {
  const titles = marks.keyHeader.map((title) => element("th", { scope: "col" }, title));
  const head = titles.length > 0 && element("thead", {}, element("tr", {}, ...titles));
  const lines = marks.key.map((row) => element("tr", {}, ...row.map((cell) => element("td", {}, cell))));
  return element(
    "div",
    {},
    element("p", {}, say(hasCells ? "oneRightNumbering" : "oneRightAnswer")),
    lines.length > 0
      ? scroller({ class: "table steps key" }, element("table", {}, head, element("tbody", {}, ...lines)))
      : scroller({ class: "growing" }, forestOf(marks.trees.map((rules) => treeOf(rules, grammar)))),
  );
}

/** If the answer has changed since it was marked, the verdict is hidden and the mistakes stay. */
export function feedbackOf(report: Report, depth: Depth, isStale: boolean): HTMLElement[] {
  const { marks, places, gap, hasCells } = report;
  const hasKey = marks.key.length + marks.trees.length > 0;
  const lineDepth = hasKey && !hasCells && depth === "answer" ? "why" : depth;
  const lines = marks.mistakes.map((mistake, index) => lineOf(mistake, places[index] ?? "", lineDepth, hasCells));
  const details = [
    ...(lines.length > 0 ? [element("ul", {}, ...lines)] : []),
    ...(depth === "answer" && hasKey ? [keyOf(report)] : []),
  ];
  if (isStale)
    return [element("p", {}, say(lines.length > 0 ? "changedSinceMistakes" : "changedSinceMarked")), ...details];
  const verdict = element(
    "p",
    {},
    isRight(report) && element("b", { class: "good" }, `${say("partIsRight")} `),
    (isRight(report) || lines.length > 0) && `${say("partScore", marks.earned, marks.total)} `,
    lines.length === 0 && gap && `${say("noMistakeSoFar")} ${gap}`,
  );
  return [verdict, ...details, ...marks.remarks.map((remark) => element("p", {}, remark))];
}
