import type { BlankSheet, SheetPart } from "../../engine/results.ts";

/** A field of the form: its part, its row, and its column if the part has columns. */
export type Place = [part: SheetPart, row: string, column: string];

export const keyOf = (place: Place): string => JSON.stringify(place);

/** Stands in for the browser's storage where that is off or full. */
const unstored = new Map<string, string>();

/**
 * What a student has typed for one grammar and one method. The browser keeps it, and no link has it,
 * so an exercise can be sent without its answers.
 */
export class Work {
  readonly name: string;
  readonly #texts: Map<string, string>;

  constructor({ method, start, rules }: BlankSheet) {
    this.name = `slr.practice.1 ${JSON.stringify([method, start, rules.map(({ lhs, rhs }) => [lhs, ...rhs])])}`;
    try {
      const stored = unstored.get(this.name) ?? localStorage.getItem(this.name) ?? "[]";
      this.#texts = new Map(JSON.parse(stored) as [string, string][]);
    } catch {
      this.#texts = new Map();
    }
  }

  get(place: Place): string {
    return this.#texts.get(keyOf(place)) ?? "";
  }

  set(place: Place, text: string): void {
    if (text === "") this.#texts.delete(keyOf(place));
    else this.#texts.set(keyOf(place), text);
    const stored = JSON.stringify([...this.#texts]);
    try {
      localStorage.setItem(this.name, stored);
      unstored.delete(this.name);
    } catch {
      unstored.set(this.name, stored);
    }
  }

  /** The fields of some parts that have more than blanks. */
  filled(...parts: SheetPart[]): Place[] {
    return [...this.#texts]
      .filter(([, text]) => text.trim() !== "")
      .map(([key]) => JSON.parse(key) as Place)
      .filter(([part]) => parts.includes(part));
  }
}
