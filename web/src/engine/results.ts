// The JSON that the page reads for itself. That of `practise` comes from web/engine/practice_json.cpp.

import type { Text } from "./blocks.ts";

export interface Rule {
  head: string;
  body: string[];
}

/** No two symbols have the same name. */
export interface Grammar {
  start: string;
  /** The end marker is the last. */
  terminals: string[];
  nonTerminals: string[];
  rules: Rule[];
  /** The start symbol and the rules, as they are written in the key of saved work. */
  identity: [start: string, rules: string[][]];
}

export type Ask =
  | "first"
  | "follow"
  | "items"
  | "table"
  | "class"
  | "trace"
  | "derivation"
  | "leftmost"
  | "rightmost"
  | "tree"
  | "ambiguity"
  | "no-left-recursion"
  | "left-factored"
  | "ll1"
  | "text";

export interface Question {
  label: string;
  ask: Ask;
  method: string;
  statement: Text[];
  /** The teacher's own. */
  solution: Text[];
  /** The labels of the questions whose answers are marked together with this one's. */
  bases: string[];
  word?: string[];
}

export interface PaperExercise {
  method: string;
  /** Missing if every question is free text. */
  grammar?: Grammar;
  introduction: Text[];
  questions: Question[];
}

/** A teacher's paper, or the questions that suit one grammar. */
export interface Paper {
  title: string;
  code: string;
  introduction: Text[];
  exercises: [PaperExercise, ...PaperExercise[]];
  /** Only a teacher's paper has it. `text` needs no other file. */
  source?: { text: string; grammars: string[]; lang?: string; student?: { id: string; name: string } };
}

/** The indices of an answer in an answer file, and of one of its rows. */
export interface RowOfAnswer {
  answer?: number;
  row?: number;
}

export interface Mistake extends RowOfAnswer {
  kind: string;
  state?: string;
  symbol: string;
  consequence?: boolean;
  right: string;
  why?: string[];
}

export interface Unread extends RowOfAnswer {
  /** In a grid, the cell of the row, counted from 1. */
  column: number;
  why: string[];
}

export interface Marks {
  earned: number;
  total: number;
  mistakes: Mistake[];
  unread: Unread[];
  remarks: string[];
  /** The rows of a right answer, where the mistakes alone do not give one. */
  key: string[][];
  keyHeader: string[];
  /** Or else its trees, each as the numbers of its rules in preorder. */
  trees: number[][];
}

interface Exercise {
  grammar: string;
  accepted: string[];
  rejected: string[];
}

export interface Exercises {
  method: string;
  exercises: [Exercise, ...Exercise[]];
}
