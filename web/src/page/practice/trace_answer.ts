// A trace, in which the student picks each action. The page only carries the actions out, and the
// engine judges them.

import type { Grammar } from "../../engine/results.ts";
import { element, scroller } from "../dom.ts";
import { say } from "../words.ts";
import type { Answer, Task } from "./answer.ts";
import { Choices, Steps, textOfRule } from "./steps.ts";
import { forestOf, type TreeNode } from "./tree_view.ts";
import { targetIn } from "./typed_answers.ts";
import type { Work } from "./work.ts";

/** A number is the index of a rule. A top-down parser's match counts as a shift. */
type Action = "shift" | "accept" | "error" | number;

interface Row {
  /** The top is last. */
  stack: string[];
  input: string[];
  action?: Action;
}

/** A parser that has no table, and carries out the actions that the student chose. */
class Machine {
  readonly rows: Row[] = [];
  readonly #grammar: Grammar;
  readonly #root: TreeNode | undefined;
  readonly #stack: TreeNode[];
  readonly #input: string[];
  #hasEnded = false;

  /** It stops at the first step that cannot be carried out. */
  constructor(grammar: Grammar, isTopDown: boolean, word: string[], steps: unknown[]) {
    this.#grammar = grammar;
    this.#root = isTopDown ? { symbol: grammar.start } : undefined;
    this.#stack = this.#root ? [this.#root] : [];
    this.#input = [...word];
    for (const step of steps as Action[]) {
      if (!this.allows(step)) break;
      this.rows.push({ ...this.#configuration, action: step });
      this.#carryOut(step);
    }
  }

  /** The row whose action is still to be chosen. */
  get next(): Row | undefined {
    return this.#hasEnded ? undefined : this.#configuration;
  }

  get trees(): TreeNode[] {
    return this.#root ? [this.#root] : this.#stack;
  }

  get #configuration(): Row {
    return { stack: this.#stack.map(({ symbol }) => symbol), input: [...this.#input] };
  }

  allows(action: Action): boolean {
    if (this.#hasEnded) return false;
    const top = this.#stack.at(-1)?.symbol;
    if (action === "shift") return this.#input.length > 0 && (!this.#root || top === this.#input[0]);
    if (typeof action !== "number") return ["accept", "error"].includes(action);
    const rule = this.#grammar.rules[action];
    if (!rule || this.#root) return rule !== undefined && rule.head === top;
    const start = this.#stack.length - rule.body.length;
    return rule.body.every((symbol, index) => this.#stack[start + index]?.symbol === symbol);
  }

  #carryOut(action: Action): void {
    const rule = typeof action === "number" ? this.#grammar.rules[action] : undefined;
    if (rule && this.#root) {
      const children = rule.body.map((symbol) => ({ symbol }));
      Object.assign(this.#stack.pop() ?? {}, { children });
      this.#stack.push(...children.toReversed());
    } else if (rule) {
      const children = this.#stack.splice(this.#stack.length - rule.body.length);
      this.#stack.push({ symbol: rule.head, children });
    } else if (action === "shift") {
      const symbol = this.#input.shift() ?? "";
      if (this.#root) this.#stack.pop();
      else this.#stack.push({ symbol });
    } else {
      this.#hasEnded = true;
    }
  }
}

/** The initial state, then the state after each symbol of a stack, as far as the student's table gives them. */
function statesOf(stack: string[], table: string, work: Work): string[] {
  const states = ["0"];
  for (const symbol of stack) {
    const target = targetIn(work.get([table, states.at(-1) ?? "", symbol]));
    if (target === undefined) break;
    states.push(target);
  }
  return states;
}

export function traceAnswer(task: Task): Answer {
  const { question, grammar } = task;
  const isTopDown = question.method === "ll1";
  const steps = new Steps(task);
  const run = (): Machine => new Machine(grammar, isTopDown, question.word ?? [], steps.all);
  let machine = run();
  const wordFor = (action: Exclude<Action, number>): string =>
    say(action === "shift" && isTopDown ? "match" : action === "error" ? "reject" : action);
  const textOfAction = (action: Action): string => {
    if (typeof action !== "number") return wordFor(action).toLowerCase();
    const rule = grammar.rules[action];
    return `${isTopDown ? `(${action + 1})` : `r${action + 1}`} ${rule ? textOfRule(rule) : ""}`;
  };
  const cellsOf = ({ stack, input, action }: Row): [string, string, string] => [
    (isTopDown ? [...stack.toReversed(), "$"] : ["$", ...stack]).join(" "),
    [...input, "$"].join(" "),
    action === undefined ? "?" : textOfAction(action),
  ];

  const choices = new Choices(steps);
  const allows = (action: Action): boolean => machine.allows(action);
  const choose = (action: Action): void => steps.set(machine.rows.length, action);
  const actions = (["shift", "accept", "error"] as const).map((action) =>
    choices.add(
      action,
      () => allows(action),
      () => choose(action),
      wordFor(action),
    ),
  );
  const body = element("tbody");
  const titles = (["stepTitle", "stackTitle", "inputTitle", "actionTitle"] as const).map((key) =>
    element("th", { scope: "col" }, say(key)),
  );
  const rows = scroller(
    { class: "table steps" },
    element("table", {}, element("thead", {}, element("tr", {}, ...titles, element("td"))), body),
  );
  const trees = scroller({ class: "growing", role: "group", "aria-label": say("tree") });

  const rowOf = (row: Row, index: number, states: string[] = []): HTMLElement => {
    const [stack, input, action] = cellsOf(row);
    const entries = ["$", ...row.stack].flatMap((symbol, place) => [symbol, element("sub", {}, states[place]), " "]);
    return element(
      "tr",
      { "data-key": steps.keyOf(index), class: row.action === undefined && "lit" },
      element("td", {}, String(index + 1)),
      element("td", {}, ...(isTopDown ? [stack] : entries)),
      element("td", {}, input),
      element("td", {}, action),
      element("td", {}, row.action !== undefined && steps.backButton(index, say("backToStep", index + 1))),
    );
  };
  let shown = "";
  return {
    element: element(
      "div",
      {},
      element(
        "div",
        { class: "choices" },
        ...actions,
        choices.takeBack(() => machine.rows.length),
      ),
      choices.rules(say(isTopDown ? "expandBy" : "reduceBy"), grammar.rules, allows, choose),
      element("div", { class: "beside" }, rows, trees),
    ),
    help: say(isTopDown ? "topDownHelp" : "bottomUpHelp"),
    refresh: () => {
      machine = run();
      choices.refresh();
      const all = machine.next ? [...machine.rows, machine.next] : machine.rows;
      const table = task.baseName("table") ?? "";
      const hasStates = !isTopDown && task.work.filled(table).length > 0;
      const states = hasStates ? all.map(({ stack }) => statesOf(stack, table, task.work)) : [];
      const source = JSON.stringify([all, states]);
      if (source === shown) return;
      shown = source;
      body.replaceChildren(...all.map((row, index) => rowOf(row, index, states[index])));
      trees.replaceChildren(forestOf(machine.trees));
      rows.scrollTop = rows.scrollHeight;
    },
    written: () => [
      {
        shape: "steps",
        rows: run().rows.map(cellsOf),
        spotAt: (row) => ({ name: say("stepName", row + 1), key: steps.keyOf(row) }),
      },
    ],
  };
}
