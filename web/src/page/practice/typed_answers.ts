// The answers that are typed in fields.

import { plainText } from "../controls.ts";
import { element } from "../dom.ts";
import { methods } from "../views.ts";
import { say } from "../words.ts";
import type { Answer, Spot, Task, Written } from "./answer.ts";
import { bind, boxes, type Column, fill, grid } from "./fields.ts";
import { keyOf, type Place } from "./work.ts";

const mostRows = 1000;

const spot = (place: Place, name: string): Spot => ({ name, key: keyOf(place) });

function numbers(count: number): string[] {
  return Array.from({ length: Math.min(count, mostRows) }, (_, index) => String(index));
}

/** There is always one more row than is used, so that the number of states is not given away. */
function rowsAfter(places: Place[]): number {
  return Math.max(0, ...places.map(([, row]) => Number(row) + 2 || 0));
}

/** The state that a shift or a goto in a cell leads to. */
export function targetIn(cell: string): string | undefined {
  return /(?:^|\/)\s*[sdi]?\s*(\d{1,3})\b/i.exec(cell)?.[1];
}

/** The rows that the targets in some cells need. A number of three digits is more likely a slip. */
function rowsForTargets(places: Place[], { work }: Task): number {
  const targets = places.map((place) => Number(targetIn(work.get(place)) ?? 0));
  return Math.max(0, ...targets.filter((target) => target < 100).map((target) => target + 1));
}

export function setAnswer({ question, grammar, work, name }: Task): Answer {
  const title = say(question.ask === "first" ? "firstSet" : "followSet");
  const fieldOf = (row: string): [Place, string] => [[name, row, ""], `${title}(${row})`];
  const fields = grid(say("symbolTitle"), [{ title, fieldOf }], 24, work);
  const rows = grammar.nonTerminals;
  return {
    element: fields.element,
    help: say(question.ask === "first" ? "firstHelp" : "followHelp"),
    refresh: () => fields.show(rows),
    written: () => [
      {
        shape: "named",
        rows: rows.map((row) => [fieldOf(row)[1], work.get([name, row, ""])]),
        spotAt: (row) => spot(...fieldOf(rows[row] ?? "")),
      },
    ],
    spotOf: ({ symbol, row }) => (symbol && row === undefined ? spot(...fieldOf(symbol)) : undefined),
  };
}

/** A grid with one column for each of some symbols. */
class SymbolGrid {
  readonly fields;
  readonly #task: Task;
  readonly #header: string[];
  readonly #cellName: (row: string, column: string) => string;

  constructor(task: Task, symbols: string[], size: number, cellName: (row: string, column: string) => string) {
    const corner = say(task.question.method === "ll1" ? "symbolTitle" : "stateTitle");
    const columns = symbols.map((title): Column => ({
      title,
      fieldOf: (row) => [[task.name, row, title], cellName(row, title)],
      startsGroup: title === task.grammar.nonTerminals[0],
    }));
    this.fields = grid(corner, columns, size, task.work);
    this.#task = task;
    this.#header = [corner, ...symbols];
    this.#cellName = cellName;
  }

  spotAt(row: string, column: string): Spot {
    return spot([this.#task.name, row, column], this.#cellName(row, column));
  }

  written(rows: string[]): Written {
    const { work, name } = this.#task;
    return {
      shape: "grid",
      header: this.#header,
      rows: rows.map((row) => [row, ...this.#header.slice(1).map((column) => work.get([name, row, column]))]),
      spotAt: (row, column) => this.spotAt(rows[row] ?? "", this.#header[column] ?? ""),
    };
  }
}

export function itemsAnswer(task: Task): Answer {
  const { question, grammar, work, name } = task;
  const sets = boxes(name, work);
  const symbols = [...grammar.terminals.slice(0, -1), ...grammar.nonTerminals];
  const moves = new SymbolGrid(task, symbols, 3, (row, column) => `goto(I${row}, ${column})`);
  const filledMoves = (): Place[] => work.filled(name).filter(([, , column]) => column !== "");
  const rows = (): string[] => numbers(Math.max(3, rowsAfter(work.filled(name)), rowsForTargets(filledMoves(), task)));
  const boxAt = (row: string): Spot => spot([name, row, ""], `I${row}`);
  return {
    element: element(
      "div",
      {},
      sets.element,
      element("h3", {}, say("transitionsPart")),
      element("p", { class: "faint" }, say("transitionsHelp")),
      moves.fields.element,
    ),
    help: say("itemsHelp", ["lalr", "lr1"].includes(question.method) ? "A -> a . B, b/$" : "A -> a . B"),
    refresh: () => {
      for (const fields of [sets, moves.fields]) fields.show(rows());
    },
    written: () => [
      {
        shape: "named",
        rows: rows().map((row) => [`I${row}`, work.get([name, row, ""])]),
        spotAt: (row) => boxAt(String(row)),
      },
      moves.written(rows()),
    ],
    spotOf: ({ state, symbol }) => (!state ? undefined : symbol ? moves.spotAt(state, symbol) : boxAt(state)),
    gap: () => (filledMoves().length === 0 ? say("noTransitions") : undefined),
  };
}

export function tableAnswer(task: Task): Answer {
  const { question, grammar, work, name } = task;
  const isLL = question.method === "ll1";
  const symbols = isLL ? grammar.terminals : [...grammar.terminals, ...grammar.nonTerminals];
  const table = new SymbolGrid(task, symbols, isLL ? 9 : 4, (row, column) => say("cellName", row, column));
  const rows = (): string[] => {
    const [own, items] = [work.filled(name), work.filled(task.baseName("items") ?? "")];
    return isLL ? grammar.nonTerminals : numbers(Math.max(5, rowsAfter([...own, ...items]), rowsForTargets(own, task)));
  };
  return {
    element: table.fields.element,
    help: say(isLL ? "ll1Help" : "tableHelp"),
    refresh: () => table.fields.show(rows()),
    written: () => [table.written(rows())],
    spotOf: ({ state, symbol }) =>
      !state ? undefined : symbol ? table.spotAt(state, symbol) : { name: say("rowName", state) },
  };
}

/** An answer that is a single field. */
function singleField(task: Task, field: HTMLSelectElement | HTMLTextAreaElement, label: string, help: string): Answer {
  const { work, name } = task;
  const place: Place = [name, "", ""];
  const box = element("div", { class: "single" }, bind(field, place, label, work));
  const spotAt = (): Spot => spot(place, label);
  return {
    element: box,
    help,
    refresh: () => fill(box, work),
    written: () => [
      field instanceof HTMLSelectElement
        ? { shape: "named", rows: [[label, work.get(place)]], spotAt }
        : { shape: "lines", rows: [[work.get(place)]], spotAt },
    ],
    spotOf: spotAt,
  };
}

export function verdictAnswer(task: Task): Answer {
  const choices = (["yes", "no"] as const).map((value) => element("option", { value }, say(value)));
  const field = element("select", {}, element("option", { value: "" }, say("chooseVerdict")), ...choices);
  return singleField(task, field, methods[task.question.method] ?? "", "");
}

export function rewriteAnswer(task: Task): Answer {
  return singleField(task, element("textarea", plainText), say("yourGrammar"), say("rewriteHelp"));
}

export function freeTextAnswer(task: Task): Answer {
  return singleField(task, element("textarea", { class: "prose" }), say("yourAnswer"), say("freeTextHelp"));
}
