// A result as the engine shows it: the document model of src/report, written by web/engine/screen.cpp.

export type Style = "plain" | "code" | "strong" | "faint" | "good" | "bad" | "conflict";

export type Link =
  | { kind: "line"; line: number }
  | { kind: "conflict"; anchor: string }
  | ({ kind: "cell" } & Cell)
  | { kind: "unfold" }
  | { kind: "command"; name: string; options: Record<string, string>; isQuoted: boolean };

export type Span = [text: string, style: Style, link?: Link];
export type Text = Span[];

/** Which of a block's rows, or of its columns, were sent. */
export interface Part {
  first: number;
  size: number;
  total: number;
}

/** In the whole grid, whose column 0 names the rows. */
export interface Cell {
  row: number;
  column: number;
}

/** The part of a block to send, and the cell to explain. */
export interface Window {
  block: number;
  row?: number;
  column?: number;
  cell?: Cell;
  /** Whether the lines after "… and N more" are wanted. */
  isUnfolded?: boolean;
  /** Whether a picture fills the browser's window. Only the page reads this. */
  isEnlarged?: boolean;
}

export interface Rows {
  header: Text[];
  rows: Text[][];
  part: Part;
}

export interface Grid extends Rows {
  kind: "grid";
  columns: Part;
  /** Of all the columns, if only some were sent. */
  columnNames?: string[];
  /** Titles over the columns, each from its `first` up to the next. */
  groups: { title: Text; first: number }[];
}

export interface Replay extends Rows {
  kind: "replay";
  steps: { cell?: Cell; state?: number }[];
  /** The tree, whose parts say from which step they are there. */
  svg?: string;
  backdrop: Block[];
}

export interface Revision {
  kind: "revision";
  label: Text;
  text: string;
  /** Whether the text was written from scratch. It then keeps nothing of how the old one was read. */
  isNew: boolean;
  /** Set for the grammar of an exercise, whose words replace the current ones. */
  words?: string[];
}

export type Block =
  | { kind: "heading"; level: 1 | 2 | 3; text: Text; anchors: string[] }
  | { kind: "paragraph"; text: Text }
  | { kind: "listing"; lines: Text[]; part: Part }
  | { kind: "cards"; cards: { headings: Text[]; entries: Text[] }[]; part: Part }
  | ({ kind: "table" } & Rows)
  | Grid
  | { kind: "cell"; blocks: Block[] }
  | { kind: "trees"; svg: string }
  | { kind: "diagram"; svg: string }
  | Replay
  | Revision;
