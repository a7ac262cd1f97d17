import type { Link, Revision, Window } from "../../engine/blocks.ts";

/** What a text can ask of the page. */
export interface Guide {
  follow(link: Link): void;
  /** Whether the result is about the editor's grammar, to which links lead. */
  canFollow(): boolean;
  /** Whether the view has a control for an option of its command. */
  hasControl(option: string): boolean;
  showControl(option: string): void;
  apply(revision: Revision): void;
  /** Whether applying a revision may drop comments. */
  dropsComments(revision: Revision): boolean;
}

export type Axis = "row" | "column";

/** What one block can ask. */
export interface Context extends Guide {
  /** It is in the keys of the block's controls, by which they keep the focus. */
  key: string;
  /** The block's window. A player keeps its step in `row`. */
  window(): Omit<Window, "block">;
  /** Remembers a change that needs nothing from the engine. */
  keep(window: Omit<Window, "block">): void;
  /** Asks the engine for another part of the block. */
  move(window: Omit<Window, "block">): void;
  /** Also scrolls to that row or column, and highlights it. */
  seek(axis: Axis, index: number): void;
  /** Closes the explanation of a grid's cell. */
  closeCell(): void;
}
