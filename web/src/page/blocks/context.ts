import type { Link, Window } from "../../engine/blocks.ts";

/** What a text can ask of the page. */
export interface Guide {
  follow(link: Link): void;
  /** Whether the result is about the editor's grammar, to which links lead. */
  canFollow(): boolean;
  /** Whether the view has a control for an option of its command. */
  hasControl(option: string): boolean;
  showControl(option: string): void;
  /** A new file keeps nothing of how the old one was read. */
  replaceGrammar(text: string, isNewFile: boolean): void;
}

/** What one block can ask. */
export interface Context extends Guide {
  /** It is in the keys of the block's controls, by which they keep the focus. */
  key: string;
  /** The block's window. A player keeps its step in `row`. */
  window(): Omit<Window, "block">;
  /** Asks the engine for another part of the block. */
  move(window: Omit<Window, "block">): void;
}
