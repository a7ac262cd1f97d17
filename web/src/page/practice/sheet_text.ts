// The form as an answer sheet, which is what `slr mark` reads.

import type { BlankSheet, SheetPart } from "../../engine/results.ts";
import type { Place, Work } from "./work.ts";

export interface SheetText {
  text: string;
  /** The field in which a place of the text is. Both count from 1. */
  placeAt(line: number, column: number): Place | undefined;
}

type Piece = [text: string, place?: Place];

export function columnsOf(blank: BlankSheet): string[] {
  return blank.method === "ll1" ? blank.terminals : [...blank.terminals, ...blank.non_terminals];
}

const oneLine = (text: string): string => text.replace(/\s+/g, " ").trim();

function setLine(place: Place, work: Work): Piece[] {
  const text = oneLine(work.get(place));
  return [[`${place[0].toUpperCase()}(${place[1]}) = ${/^\{.*\}$/.test(text) ? text : `{${text}}`}`, place]];
}

/** No grammar has the bar that parts the items. */
function itemsLine(place: Place, work: Work): Piece[] {
  return [[`I${place[1]} = ${work.get(place).split("\n").map(oneLine).join(" │ ")}`, place]];
}

function tableLines(blank: BlankSheet, work: Work, rows: string[]): Piece[][] {
  const cellsOf = (row: string): Piece[] =>
    columnsOf(blank).map((column) => [`\t${oneLine(work.get(["table", row, column]))}`, ["table", row, column]]);
  return [[[`\t${columnsOf(blank).join("\t")}`]], ...rows.map((row): Piece[] => [[row], ...cellsOf(row)])];
}

export function sheetTextOf(blank: BlankSheet, work: Work, parts: SheetPart[], rows: string[]): SheetText {
  const lines = parts.flatMap((part) =>
    part === "table"
      ? tableLines(blank, work, rows)
      : work.filled(part).map((place) => (part === "items" ? itemsLine : setLine)(place, work)),
  );
  return {
    text: lines.map((pieces) => pieces.map(([text]) => text).join("")).join("\n"),
    placeAt: (line, column) => {
      let end = 0;
      return lines[line - 1]?.find(([text]) => (end += Array.from(text).length) >= column)?.[1];
    },
  };
}
