// What the engine and its hosts say to each other. The other end is web/engine/script_host.cpp.

import type { Block, Text, Window } from "./blocks.ts";

export interface Request {
  /** As on a command line. */
  arguments: string[];
  /** With these, a result that has no format comes as blocks. */
  parts?: { rules: Window[]; result: Window[] };
}

/** The column counts code points. Both start at 1. */
export interface Position {
  line: number;
  column: number;
}

export interface Notice {
  severity: "note" | "warning" | "error";
  message: Text;
  file: string;
  position?: Position;
  excerpt: Text[];
  /** All of it, as a terminal shows it. */
  lines: string[];
}

export interface GrammarRead {
  kind: "grammar";
  method: string;
  resolves: boolean;
  rules: Block[];
}

/** It needs no answer. */
export type Report =
  | GrammarRead
  | { kind: "notice"; notice: Notice }
  | { kind: "progress"; states: number }
  | { kind: "result"; blocks: Block[] };

export type Message =
  | Report
  | { kind: "request" }
  | { kind: "read"; name: string; limit: number }
  | { kind: "piece" }
  | { kind: "write"; name: string }
  | { kind: "layOut"; graph: string };

export type Bytes = Uint8Array<ArrayBuffer>;

/** A method fails by throwing an Error. Its `code`, or else its message, tells the engine why. */
export interface Host {
  /** The bytes of an input: all of them, or at least one more than `limit`. */
  read(name: string, limit: number): Uint8Array;
  write(name: string, pieces: Bytes[]): void;
  /** What `dot -Tplain` writes. */
  layOut(graph: string): string;
  hear(report: Report): void;
}

/** What the page asks of its worker. */
export interface Job extends Request {
  /** The inputs, by their names. */
  files: Map<string, string | Uint8Array>;
}

export interface Outcome {
  kind: "outcome";
  /** The exit status, or nothing if the engine broke down. */
  status?: number;
  output: Bytes[];
  /** The name of an input that the job lacked. */
  missing?: string;
  /** The bytes that the engine holds, which it never gives back. */
  memory: number;
}
