import type { Block, Cell, Window } from "../../engine/blocks.ts";
import { centre, element, keepingFocus, reconcile } from "../dom.ts";
import { elementAt, elementOf } from "./block.ts";
import type { Axis, Context, Guide } from "./context.ts";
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

/** Which part of each block is shown, by the block's index. */
export type Windows = Map<number, Window>;

/** Scrolls to a part of a block. The titles of a grid stay in sight. */
function bringIntoSight(target: Element | null | undefined): void {
  const grid = target?.closest(".grid");
  if (grid) centre(grid, target);
  (grid ?? target)?.scrollIntoView({ block: grid ? "start" : "center" });
}

/** The explanation stays at the foot of the window, so the page scrolls if the cell is under it. */
function uncover(cell: Element | null | undefined, explanation: Element): void {
  if (!cell) return;
  const [chosen, cover] = [cell.getBoundingClientRect(), explanation.getBoundingClientRect()];
  const overlap = chosen.bottom + 12 - cover.top;
  if (overlap <= 0 || chosen.right <= cover.left) return;
  const pane = cell.closest(".body");
  (pane && pane.scrollHeight > pane.clientHeight ? pane : window).scrollBy(0, overlap);
}

/** Shows blocks. One that has not changed keeps its element, and so its zoom, its step or its focus. */
export class Sheet {
  readonly element = element("div", { class: "sheet" });
  readonly #guide: Guide;
  readonly #onMove: () => void;
  readonly #windows: Windows;
  #placed: Placed[] = [];
  #made = new Map<number, { source: string; element: HTMLElement }>();
  #firstSection = 0;
  /** What is left to do when the next blocks have been drawn. */
  #afterShow: (() => void) | undefined;

  /** `onMove` is called when other parts of the blocks are wanted. */
  constructor(guide: Guide, onMove: () => void, windows: Windows = new Map()) {
    this.#windows = windows;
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
    for (const block of this.#windows.keys()) this.#made.delete(block);
    this.#windows.clear();
    this.#firstSection = 0;
  }

  show(blocks: Block[]): void {
    const next = this.#afterShow;
    this.#afterShow = undefined;
    this.#placed = arranged(blocks);
    this.#draw();
    next?.();
  }

  /** Chooses a cell in the grid of the next blocks. */
  choose(cell: Cell): void {
    this.#afterShow = () => {
      const block = this.#placed.find(({ block }) => block.kind === "grid")?.index;
      if (block === undefined) return;
      this.#renew(block, { row: cell.row, column: cell.column - 1, cell }, () => {
        const chosen = this.#chosenIn(block);
        bringIntoSight(chosen);
        chosen?.focus({ preventScroll: true });
        uncover(chosen, this.#made.get(block + 1)?.element ?? this.element);
      });
    };
  }

  /** Goes to a heading of the next blocks. */
  reveal(anchor: string): void {
    this.#afterShow = () => {
      const found = this.#placed.find(({ block }) => block.kind === "heading" && block.anchors.includes(anchor));
      if (found) this.#goTo(found);
    };
  }

  #goTo({ section, index }: Placed): void {
    this.#firstSection = section;
    this.#draw();
    const heading = this.#made.get(index)?.element;
    heading?.scrollIntoView({ block: "start" });
    heading?.focus({ preventScroll: true });
  }

  #chosenIn(grid: number): HTMLElement | null | undefined {
    return this.#made.get(grid)?.element.querySelector<HTMLElement>("[aria-selected]");
  }

  #keep(block: number, window: Omit<Window, "block">): void {
    this.#windows.set(block, { ...this.#windows.get(block), ...window, block });
  }

  /** Asks for another part of a block, and draws it again even if the engine sends the same part of it. */
  #renew(block: number, window: Omit<Window, "block">, afterShow: () => void): void {
    this.#keep(block, window);
    this.#made.delete(block);
    this.#afterShow = afterShow;
    this.#onMove();
  }

  #seek(block: number, axis: Axis, index: number): void {
    this.#renew(block, { [axis]: index }, () => {
      const [placed, made] = [this.#placed.find((one) => one.index === block), this.#made.get(block)];
      const target = placed && made && elementAt(axis, index, placed.block, made.element);
      target?.classList.add("sought");
      bringIntoSight(target);
    });
  }

  #closeCell(grid: number): void {
    const chosen = this.#chosenIn(grid);
    chosen?.removeAttribute("aria-selected");
    chosen?.focus({ preventScroll: true });
    this.#keep(grid, { cell: undefined });
    this.#onMove();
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
        const source = JSON.stringify([block, block.kind === "revision" && this.#guide.dropsComments(block)]);
        const old = before.get(index);
        const made =
          old?.source === source ? old : { source, element: elementOf(block, this.#contextOf(index, block)) };
        this.#made.set(index, made);
        return made.element;
      });
    const pagers = ["top", "bottom"].map((key) =>
      pager("sections", { first, size, total }, key, (section, isSought) => {
        const start = this.#placed.find((one) => one.section === section && one.block.kind === "heading");
        this.#firstSection = section;
        this.#draw();
        if (isSought && start) this.#goTo(start);
        else this.element.scrollIntoView({ block: "start" });
      }),
    );
    keepingFocus(this.element, () =>
      reconcile(
        this.element,
        [pagers[0], ...elements, pagers[1]].filter((made) => made !== undefined),
      ),
    );
    for (const { block, index } of this.#placed) {
      const made = this.#made.get(index);
      if (block.kind === "cell" && made && made !== before.get(index)) uncover(this.#chosenIn(index - 1), made.element);
    }
  }

  #contextOf(index: number, block: Block): Context {
    const move = (window: Omit<Window, "block">): void => {
      this.#keep(index, window);
      this.#onMove();
    };
    return {
      ...this.#guide,
      follow: (link) => (link.kind === "unfold" ? move({ isUnfolded: true }) : this.#guide.follow(link)),
      key: String(index),
      window: () => this.#windows.get(index) ?? {},
      keep: (window) => this.#keep(index, window),
      move,
      seek: (axis, place) => this.#seek(index, axis, place),
      closeCell: () => this.#closeCell(block.kind === "cell" ? index - 1 : index),
    };
  }
}
