// The list of the exercises that have answers in this browser.

import type { Grammar } from "../../engine/results.ts";
import type { Changes } from "../address.ts";
import { element, singleButton } from "../dom.ts";
import { methods } from "../views.ts";
import { say } from "../words.ts";
import { forget, type Origin, originOf, workNames, workPrefix } from "./work.ts";

type Identity = [method: string, ...Grammar["identity"]];

export function titleOf([method, , rules]: Identity): string {
  const longest = 70;
  const pieces = rules.map(([head = "", ...body], index) => {
    const start = head === rules[index - 1]?.[0] ? " | " : `${index > 0 ? say("semicolon") : ""}${head} → `;
    return start + (body.join(" ") || "ε");
  });
  const text = Array.from(pieces.join(""));
  return `${methods[method] ?? method}${say("colon")}${text.slice(0, longest).join("")}${text.length > longest ? "…" : ""}`;
}

/** For work that has no origin. Its name contains the rules, so the grammar can be written again. */
function originInName(name: string): Origin | undefined {
  try {
    const identity = JSON.parse(name.slice(workPrefix.length)) as Identity;
    const [method, start, rules] = identity;
    const heads = new Set(rules.map(([head]) => head));
    const spelt = (symbol: string): string => {
      if (heads.has(symbol)) return /^\p{Lu}'*$/u.test(symbol) ? symbol : `<${symbol}>`;
      return /^[a-z]$/.test(symbol) ? symbol : `'${symbol.replace(/['\\]/g, "\\$&")}'`;
    };
    const lines = rules.map(([head = "", ...body]) => `${spelt(head)} -> ${body.map(spelt).join(" ") || "ε"}\n`);
    const fields = { grammar: lines.join(""), method, start: start === rules[0]?.[0] ? undefined : start };
    return { title: titleOf(identity), fields };
  } catch {
    return undefined;
  }
}

export class BegunList {
  readonly element: HTMLDetailsElement;
  readonly #summary = element("summary");
  readonly #list = element("ul");
  readonly #open: (fields: Changes) => void;
  readonly #onForget: () => void;
  #shown = "";

  constructor(open: (fields: Changes) => void, onForget: () => void) {
    this.#open = open;
    this.#onForget = onForget;
    this.element = element("details", { class: "begun" }, this.#summary, this.#list);
  }

  refresh(): void {
    const all = workNames().flatMap((name) => {
      const origin: (Origin & { time?: number }) | undefined = originOf(name) ?? originInName(name);
      return origin ? [{ name, ...origin }] : [];
    });
    all.sort((one, other) => (other.time ?? 0) - (one.time ?? 0));
    this.#summary.textContent = say("begunExercises", all.length);
    const dateOf = (time?: number): string =>
      time ? new Date(time).toLocaleDateString(document.documentElement.lang) : "";
    const source = JSON.stringify(all.map(({ name, time }) => [name, dateOf(time)]));
    if (source === this.#shown) return;
    this.#shown = source;
    const items = all.map(({ name, title, fields, time }) => {
      const open = (): void => {
        this.element.open = false;
        this.#summary.focus();
        this.#open(originOf(name)?.fields ?? fields);
      };
      const label = say("forgetExercise", title);
      return element(
        "li",
        {},
        singleButton({ class: "origin" }, open, title),
        element("span", { class: "faint" }, dateOf(time)),
        singleButton({ "aria-label": label, title: label }, () => this.#forget(name), "×"),
      );
    });
    this.#list.replaceChildren(...(items.length > 0 ? items : [element("li", { class: "faint" }, say("noneBegun"))]));
  }

  #forget(name: string): void {
    if (!confirm(say("confirmForget"))) return;
    forget(name);
    this.#summary.focus();
    this.#onForget();
  }
}
