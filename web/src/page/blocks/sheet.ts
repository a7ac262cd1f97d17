import type { Block, Window } from "../../engine/blocks.ts";
import { element, keepingFocus, reconcile } from "../dom.ts";
import { elementOf } from "./block.ts";
import type { Context, Guide } from "./context.ts";
import { pager } from "./pager.ts";

const sectionsAtOnce = 25;

interface Placed {
  block: Block;
  index: number;
  section: number;
}

/** A verdict is read before the table or the trace that leads to it, which can be long. */
function arranged(blocks: Block[]): Placed[] {
  const placed: Placed[] = [];
  let section = -1;
  blocks.forEach((block, index) => {
    if (block.kind === "heading" && block.level === 2) ++section;
    const isVerdict = block.kind === "paragraph" && block.text.some(([, style]) => style === "good" || style === "bad");
    const before = blocks[index - 1]?.kind;
    const back = !isVerdict ? 0 : before === "cell" ? 2 : before === "replay" ? 1 : 0;
    placed.splice(placed.length - back, 0, { block, index, section: Math.max(section, 0) });
  });
  return placed;
}

/** Shows blocks. One that has not changed keeps its element, and so its zoom, its step or its focus. */
export class Sheet {
  readonly element = element("div", { class: "sheet" });
  readonly #guide: Guide;
  readonly #onMove: () => void;
  #windows = new Map<number, Window>();
  #placed: Placed[] = [];
  #made = new Map<number, { source: string; element: HTMLElement }>();
  #firstSection = 0;

  /** `onMove` is called when other parts of the blocks are wanted. */
  constructor(guide: Guide, onMove: () => void) {
    this.#guide = guide;
    this.#onMove = onMove;
  }

  get windows(): Window[] {
    return [...this.#windows.values()];
  }

  get blocks(): Block[] {
    return this.#placed.map(({ block }) => block);
  }

  /** Goes back to the first part of everything. */
  rewind(): void {
    if (this.#windows.size > 0) this.#made.clear();
    this.#windows.clear();
    this.#firstSection = 0;
  }

  show(blocks: Block[]): void {
    this.#placed = arranged(blocks);
    this.#draw();
  }

  reveal(anchor: string): void {
    const found = this.#placed.find(({ block }) => block.kind === "heading" && block.anchors.includes(anchor));
    if (!found) return;
    this.#firstSection = found.section;
    this.#draw();
    const heading = this.#made.get(found.index)?.element;
    heading?.scrollIntoView({ block: "start" });
    heading?.focus({ preventScroll: true });
  }

  #draw(): void {
    const total = (this.#placed.at(-1)?.section ?? 0) + 1;
    const size = total < 2 * sectionsAtOnce ? total : sectionsAtOnce;
    const first = Math.floor(Math.min(this.#firstSection, total - 1) / size) * size;
    const before = this.#made;
    this.#made = new Map();
    const elements = this.#placed
      .filter(({ section }) => section >= first && section < first + size)
      .map(({ block, index }) => {
        const source = JSON.stringify(block);
        const old = before.get(index);
        const made = old?.source === source ? old : { source, element: elementOf(block, this.#contextOf(index)) };
        this.#made.set(index, made);
        return made.element;
      });
    const pagers = ["top", "bottom"].map((key) =>
      pager("sections", { first, size, total }, key, (section) => {
        this.#firstSection = section;
        this.#draw();
        this.element.scrollIntoView({ block: "start" });
      }),
    );
    keepingFocus(this.element, () =>
      reconcile(
        this.element,
        [pagers[0], ...elements, pagers[1]].filter((made) => made !== undefined),
      ),
    );
  }

  #contextOf(block: number): Context {
    return {
      ...this.#guide,
      key: String(block),
      window: () => this.#windows.get(block) ?? {},
      move: (window) => {
        this.#windows.set(block, { ...this.#windows.get(block), ...window, block });
        this.#onMove();
      },
    };
  }
}
