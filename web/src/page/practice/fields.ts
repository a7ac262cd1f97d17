// The fields of the form, and the keys that move between them.

import { plainText } from "../controls.ts";
import { element, scroller } from "../dom.ts";
import { keyOf, type Place, type Work } from "./work.ts";

export type Field = HTMLInputElement | HTMLTextAreaElement;

/** Fields in rows, of which more can be added. */
export interface Fields {
  element: HTMLElement;
  addRow(name: string): void;
}

export function fieldAt(root: Element, place: Place): Field | null {
  return root.querySelector(`[data-key="${CSS.escape(keyOf(place))}"]`);
}

function bind<Kind extends Field>(field: Kind, place: Place, label: string, work: Work): Kind {
  field.value = work.get(place);
  field.dataset.key = keyOf(place);
  field.ariaLabel = label;
  field.addEventListener("input", () => work.set(place, field.value));
  return field;
}

/** Left and right leave a field only from its ends. */
function moveByKey(event: KeyboardEvent, rows: HTMLInputElement[][]): void {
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
  const row = rows.findIndex((fields) => fields.includes(field));
  const next = rows[row + (step[0] ?? 0)]?.[(rows[row]?.indexOf(field) ?? 0) + (step[1] ?? 0)];
  if (!next) return;
  event.preventDefault();
  next.focus();
  next.select();
}

export interface Column {
  title: string;
  /** The field of a row, and its name for a screen reader. */
  fieldOf(row: string): [Place, string];
  /** A line is drawn before it. */
  startsGroup?: boolean;
}

export function grid(corner: string, columns: Column[], size: number, work: Work): Fields {
  const rows: HTMLInputElement[][] = [];
  const edgeOf = ({ startsGroup }: Column): string | undefined => (startsGroup ? "edge" : undefined);
  const titles = columns.map((column) => element("th", { scope: "col", class: edgeOf(column) }, column.title));
  const head = element(
    "thead",
    {},
    element("tr", {}, element("th", { scope: "col", class: "corner" }, corner), ...titles),
  );
  const body = element("tbody");
  body.addEventListener("keydown", (event) => moveByKey(event, rows));
  return {
    element: scroller({ class: "grid" }, element("table", {}, head, body)),
    addRow: (name) => {
      const cells = columns.map((column) => {
        const field = bind(element("input", { ...plainText, size }), ...column.fieldOf(name), work);
        return { field, cell: element("td", { class: edgeOf(column) }, field) };
      });
      rows.push(cells.map(({ field }) => field));
      body.append(element("tr", {}, element("th", { scope: "row" }, name), ...cells.map(({ cell }) => cell)));
    },
  };
}

export function itemBoxes(work: Work): Fields {
  const boxes = element("div", { class: "boxes" });
  return {
    element: boxes,
    addRow: (name) => {
      const field = bind(element("textarea", plainText), ["items", name, ""], `I${name}`, work);
      const fit = (): void => void (field.rows = Math.max(3, field.value.split("\n").length));
      field.addEventListener("input", fit);
      fit();
      boxes.append(element("label", {}, `I${name}`, field));
    },
  };
}
