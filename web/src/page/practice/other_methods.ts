// Each method has its own answers. Those that do not depend on the method can be copied to another.

import type { Grammar } from "../../engine/results.ts";
import { element, singleButton } from "../dom.ts";
import { methods } from "../views.ts";
import { say } from "../words.ts";
import { answerOf, type Entries, Work, workNameFor } from "./work.ts";

/** These methods have the same item sets. */
const sameItems = ["lr0", "slr"];

function reusable(from: string, to: string, entries: Entries): Entries {
  return entries.filter((entry) => {
    const [ask = ""] = answerOf(entry).split(" ");
    if (ask === "items") return sameItems.includes(from) && sameItems.includes(to);
    if (ask === "first" || ask === "follow") return to !== "lr0";
    return !["table", "class", "trace"].includes(ask);
  });
}

/** Offers the answers that were given under other methods, to the questions that have none in `work`. */
export function offerOfAnswers(method: string, { identity }: Grammar, work: Work): HTMLElement[] {
  const missingFrom = (other: string): Entries => {
    const [answered, { entries }] = [work.answers(), new Work(workNameFor([other, ...identity]), work.origin)];
    return reusable(other, method, entries).filter((entry) => !answered.includes(answerOf(entry)));
  };
  const buttons = Object.entries(methods)
    .filter(([other]) => missingFrom(other).length > 0)
    .map(([other, title]) => singleButton({}, () => work.merge(missingFrom(other)), title));
  return buttons.length > 0 ? [element("span", {}, say("copyFromMethod")), ...buttons] : [];
}
