// The fields of the form, and the keys that move between them.

import { plainText, setValue } from "../controls.ts";
import { element, scroller } from "../dom.ts";
import { keyOf, type Place, type Work } from "./work.ts";

type Field = HTMLInputElement | HTMLTextAreaElement | HTMLSelectElement;

export function bind<Kind extends Field>(field: Kind, place: Place, label: string, work: Work): Kind {
  field.dataset.key = keyOf(place);
  field.setAttribute("aria-label", label);
  for (const type of ["input", "change"])
    field.addEventListener(type, () => {
      if (field.value !== work.get(place)) work.set(place, field.value);
    });
  return field;
}

/** Shows the work in the fields under an element. Each box is as tall as its text. */
export function fill(root: Element, work: Work): void {
  for (const field of root.querySelectorAll<Field>("[data-key]")) {
    setValue(field, work.get(JSON.parse(field.dataset.key ?? "") as Place));
    if (field instanceof HTMLTextAreaElement) field.rows = Math.max(3, field.value.split("\n").length);
  }
}

/** Adds or removes children until there are `count`. The one that has the focus stays. */
function resize(parent: Element, count: number, childAt: (index: number) => Element): void {
  while (parent.children.length < count) parent.append(childAt(parent.children.length));
  while (parent.children.length > count && !parent.lastElementChild?.contains(document.activeElement))
    parent.lastElementChild?.remove();
}

/** Left and right leave a field only from its ends. */
function moveByKey(event: KeyboardEvent, body: HTMLTableSectionElement): void {
  const field = event.target as HTMLInputElement;
  const isWhole = field.selectionStart === 0 && field.selectionEnd === field.value.length;
  const step = {
    ArrowUp: [-1, 0],
    ArrowDown: [1, 0],
    Enter: [event.shiftKey ? -1 : 1, 0],
    ArrowLeft: isWhole || field.selectionEnd === 0 ? [0, -1] : undefined,
    ArrowRight: isWhole || field.selectionStart === field.value.length ? [0, 1] : undefined,
  }[event.key];
  if (!step || event.altKey || event.ctrlKey || event.metaKey || event.isComposing) return;
  const [row = 0, column = 0] = [field.closest("tr")?.sectionRowIndex, field.closest("td")?.cellIndex];
  const next = body.rows[row + (step[0] ?? 0)]?.cells[column + (step[1] ?? 0)]?.querySelector("input");
  if (!next) return;
  event.preventDefault();
  next.focus();
  next.select();
}

/** Fields in rows. */
export interface Fields {
  element: HTMLElement;
  /** The rows that are already there must have the same names. */
  show(rows: string[]): void;
}

export interface Column {
  title: string;
  /** The field of a row, and its name for a screen reader. */
  fieldOf(row: string): [Place, string];
  /** A line is drawn before it. */
  startsGroup?: boolean;
}

export function grid(corner: string, columns: Column[], size: number, work: Work): Fields {
  const edgeOf = ({ startsGroup }: Column): string | undefined => (startsGroup ? "edge" : undefined);
  const titles = columns.map((column) => element("th", { scope: "col", class: edgeOf(column) }, column.title));
  const head = element(
    "thead",
    {},
    element("tr", {}, element("th", { scope: "col", class: "corner" }, corner), ...titles),
  );
  const body = element("tbody");
  body.addEventListener("keydown", (event) => moveByKey(event, body));
  const rowOf = (name: string): HTMLElement => {
    const cells = columns.map((column) =>
      element(
        "td",
        { class: edgeOf(column) },
        bind(element("input", { ...plainText, size }), ...column.fieldOf(name), work),
      ),
    );
    return element("tr", {}, element("th", { scope: "row" }, name), ...cells);
  };
  return {
    element: scroller({ class: "grid" }, element("table", {}, head, body)),
    show: (rows) => {
      resize(body, rows.length, (index) => rowOf(rows[index] ?? ""));
      fill(body, work);
    },
  };
}

/** One box for each item set. */
export function boxes(answer: string, work: Work): Fields {
  const all = element("div", { class: "boxes" });
  const boxOf = (row: string): HTMLElement =>
    element("label", {}, `I${row}`, bind(element("textarea", plainText), [answer, row, ""], `I${row}`, work));
  return {
    element: all,
    show: (rows) => {
      resize(all, rows.length, (index) => boxOf(rows[index] ?? ""));
      fill(all, work);
    },
  };
}
