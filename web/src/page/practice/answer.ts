import type { Grammar, Mistake, Question } from "../../engine/results.ts";
import type { Work } from "./work.ts";

/** Something on screen that a mistake can be about. */
export interface Spot {
  name: string;
  /** The `data-key` of its element. */
  key?: string;
}

/** One answer of an answer file, as docs/papers.md describes it. */
export interface Written {
  shape: "named" | "grid" | "lines" | "steps";
  header?: string[];
  rows: string[][];
  /** Both count from 0. */
  spotAt(row: number, column: number): Spot;
}

/** A question, and where its answer is kept. */
export interface Task {
  question: Question;
  grammar: Grammar;
  work: Work;
  /** The name of the answer in `work`. */
  name: string;
  /** The name of the answer to an earlier question that this one builds on. */
  baseName(ask: "items" | "table"): string | undefined;
}

/** The place in which a student answers one question. What it shows and writes depends only on the work. */
export interface Answer {
  element: HTMLElement;
  /** How to give the answer. */
  help: string;
  /** Shows the work as it is now. */
  refresh(): void;
  written(): Written[];
  /** For a mistake that names its own place, because it may be about something that is missing. */
  spotOf?(mistake: Mistake): Spot | undefined;
  /** What is still to be done, although the marker does not ask for it. */
  gap?(): string | undefined;
}
