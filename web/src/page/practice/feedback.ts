// What is said of a part once it is marked: first where the mistakes are, then why, then the answer.

import type { Marks, Mistake, SheetPart } from "../../engine/results.ts";
import { element } from "../dom.ts";
import { say } from "../words.ts";
import type { Place } from "./work.ts";

export type Depth = "where" | "why" | "answer";

export function placeOf({ part, state = "", symbol }: Mistake): Place {
  if (part === "first" || part === "follow") return [part, symbol, ""];
  return [part, state, part === "table" ? symbol : ""];
}

const partWords = { first: "firstSet", follow: "followSet", items: "itemsPart", table: "table" } as const;

export function nameOf([part, row, column]: Place): string {
  if (part === "first" || part === "follow") return `${say(partWords[part])}(${row})`;
  if (row === "") return say(partWords[part]);
  if (part === "items") return `I${row}`;
  return column === "" ? say("rowName", row) : say("cellName", row, column);
}

function lineOf(mistake: Mistake, depth: Depth): HTMLElement {
  const { kind, consequence, why, right } = mistake;
  const notes = [kind === "missing_state" && say("missingState"), consequence && say("consequence")].filter(Boolean);
  const hasAnswer = depth === "answer" && kind === "wrong";
  return element(
    "li",
    {},
    element("b", { class: consequence ? undefined : "bad" }, nameOf(placeOf(mistake))),
    notes.length > 0 && ` (${notes.join(", ")})`,
    depth !== "where" && `${say("colon")}${why.join(say("semicolon"))}.`,
    hasAnswer && element("div", {}, say("answerIs"), right === "" ? say("emptyCell") : element("code", {}, right)),
  );
}

export function feedbackOf(marks: Marks, parts: SheetPart[], depth: Depth): HTMLElement[] {
  const mistakes = marks.mistakes.filter(({ part }) => parts.includes(part));
  const sum = (field: "earned" | "total"): number =>
    parts.reduce((all, part) => all + (marks.parts[part]?.[field] ?? 0), 0);
  const unmarked = parts.filter((part) => !marks.parts[part]).map((part) => say(partWords[part]));
  const verdict = element(
    "p",
    {},
    mistakes.length === 0 && unmarked.length === 0 && element("b", { class: "good" }, `${say("partIsRight")} `),
    say("partScore", sum("earned"), sum("total")),
    unmarked.length > 0 && ` ${say("notFilledIn", unmarked.join(", "))}`,
  );
  return [
    verdict,
    ...marks.remarks.map((remark) => element("p", {}, remark)),
    ...(mistakes.length > 0 ? [element("ul", {}, ...mistakes.map((mistake) => lineOf(mistake, depth)))] : []),
  ];
}
