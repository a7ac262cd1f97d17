// The file that the marker reads, and in which a student keeps answers. docs/papers.md describes it.

import type { Paper } from "../../engine/results.ts";
import { type Changes } from "../address.ts";
import type { Written } from "./answer.ts";
import { type Entries, entriesIn, type Origin, type Work, workPrefix } from "./work.ts";

/** The fields of the address that say what an exercise is. */
export const originFields = ["grammar", "name", "start", "ebnf", "method", "word"];

/** What lets the page open the exercise again, and fill in its form. */
export interface SavedWork {
  name: string;
  origin: Origin;
  entries: Entries;
}

export type LabelledAnswers = [question: string, Written[]][];

/** With `work`, the page can load the file again. */
export function answerFileOf(paper: Paper, answers: LabelledAnswers, work?: Work): string {
  return JSON.stringify({
    slr_answers: 1,
    paper: { title: paper.title, code: paper.code },
    student: paper.source?.student ?? { id: "", name: "" },
    saved: work ? new Date().toISOString() : "",
    answers: answers.flatMap(([question, all]) =>
      all.map(({ shape, header = [], rows }) => ({
        question,
        shape,
        header,
        labelled: shape === "grid" || shape === "named",
        rows,
      })),
    ),
    practice: work && ({ name: work.name, origin: work.origin, entries: work.entries } satisfies SavedWork),
  });
}

export function isAnswerFile(text: string): boolean {
  return /^\s*\{[^]*"slr_answers"/.test(text);
}

/** The work in an answer file, or the key of the reason why it cannot be loaded. */
export function savedWorkIn(text: string): SavedWork | "damagedAnswers" | "answersOfForm" | "newerAnswers" {
  try {
    const { slr_answers: version, practice } = JSON.parse(text) as { slr_answers: unknown; practice?: SavedWork };
    if (version !== 1) return "newerAnswers";
    if (!practice) return "answersOfForm";
    const { name, origin } = practice;
    const entries = entriesIn(practice.entries);
    const fields: Changes = {};
    for (const field of [...originFields, "paper", "exercise"]) {
      if (field in origin.fields) fields[field] = [origin.fields[field] ?? []].flat().map(String);
    }
    if (!entries || !name.startsWith(workPrefix) || !(fields.grammar ?? fields.paper)) return "damagedAnswers";
    return { name, origin: { title: origin.title.trim(), fields }, entries };
  } catch {
    return "damagedAnswers";
  }
}
