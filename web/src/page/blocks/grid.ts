import type { Cell, Grid } from "../../engine/blocks.ts";
import { element } from "../dom.ts";
import type { Context } from "./context.ts";
import { along, pager } from "./pager.ts";
import { nodesOf, plain } from "./text.ts";

const arrows: Record<string, [rows: number, columns: number]> = {
  ArrowUp: [-1, 0],
  ArrowDown: [1, 0],
  ArrowLeft: [0, -1],
  ArrowRight: [0, 1],
};

function headOf({ header, groups, columns }: Grid): HTMLElement {
  const [corner = [], ...titles] = header;
  const spans = groups.map(({ title, first }, index) => {
    const end = Math.min(groups[index + 1]?.first ?? Infinity, columns.first + header.length);
    const colspan = end - Math.max(first, columns.first + 1);
    return (
      colspan > 0 &&
      element("th", { class: "edge group", colspan, scope: "colgroup" }, element("span", {}, ...nodesOf(title)))
    );
  });
  const first = element("th", { class: "corner", scope: "col", rowspan: groups.length > 0 && 2 }, ...nodesOf(corner));
  const names = titles.map((title, index) =>
    element(
      "th",
      { scope: "col", class: groups.some((group) => group.first === columns.first + index + 1) && "edge" },
      ...nodesOf(title),
    ),
  );
  const rows = groups.length > 0 ? [[first, ...spans], names] : [[first, ...names]];
  return element("thead", {}, ...rows.map((cells) => element("tr", {}, ...cells)));
}

export function tableOfGrid(grid: Grid): HTMLTableElement {
  const edges = new Set(grid.groups.map(({ first }) => first - grid.columns.first));
  const body = element("tbody");
  for (const row of grid.rows) {
    const line = body.insertRow();
    row.forEach((text, column) => {
      const cell = column === 0 ? line.appendChild(element("th", { scope: "row" })) : line.insertCell();
      if (edges.has(column)) cell.className = "edge";
      if (text[0]?.[1] === "conflict") cell.classList.add("clash");
      if (text.length > 0) cell.append(...nodesOf(text));
    });
  }
  return element("table", {}, headOf(grid), body);
}

export function cellIn(table: HTMLTableElement, grid: Grid, { row, column }: Cell): HTMLElement | undefined {
  const place = column - grid.columns.first;
  return place > 0 ? table.tBodies[0]?.rows[row - grid.part.first]?.cells[place] : undefined;
}

/** A parsing table, whose cells are chosen by the pointer or the arrow keys. */
export function gridOf(grid: Grid, context: Context): HTMLElement {
  const table = tableOfGrid(grid);
  table.setAttribute("role", "grid");
  const corner = { row: grid.part.first, column: grid.columns.first + 1 };
  let stop: HTMLElement | undefined; // The one cell at which Tab stops.

  const mark = (cell: HTMLElement | undefined, isChosen: boolean): void => {
    for (const name of ["tabindex", "aria-selected", "data-key"]) stop?.removeAttribute(name);
    stop = cell;
    stop?.setAttribute("tabindex", "0");
    stop?.setAttribute("data-key", `${context.key} cell`);
    if (isChosen) stop?.setAttribute("aria-selected", "true");
  };
  const choose = (place: Cell): void => {
    if (place.row < 0 || place.row >= grid.part.total || place.column < 1 || place.column > grid.columns.total) return;
    const cell = cellIn(table, grid, place);
    if (cell) mark(cell, true);
    cell?.focus();
    context.move({ row: place.row, column: place.column - 1, cell: place });
  };
  const placeOf = (target: EventTarget | null): Cell | undefined => {
    const cell = (target as Element).closest("td");
    const row = cell?.closest("tr");
    return cell && row
      ? { row: grid.part.first + row.sectionRowIndex, column: grid.columns.first + cell.cellIndex }
      : undefined;
  };

  table.addEventListener("click", (event) => {
    const place = placeOf(event.target);
    if (place) choose(place);
  });
  table.addEventListener("keydown", (event) => {
    if (event.key === "Escape") context.closeCell();
    const place = placeOf(event.target);
    const move = event.key === "Enter" || event.key === " " ? ([0, 0] as const) : arrows[event.key];
    if (!place || !move || event.altKey || event.metaKey) return;
    event.preventDefault();
    choose({ row: place.row + move[0], column: place.column + move[1] });
  });
  const chosen = cellIn(table, grid, context.window().cell ?? { row: -1, column: 0 });
  mark(chosen ?? cellIn(table, grid, corner), chosen !== undefined);

  const isOfStates = plain(grid.rows[0]?.[0] ?? []) === String(grid.part.first);
  return element(
    "div",
    { class: "grid-block" },
    element(
      "div",
      { class: "pagers" },
      pager("rows", grid.part, context.key, along("row", context), isOfStates ? 0 : 1),
      pager("columns", grid.columns, context.key, along("column", context), 1, grid.columnNames),
    ),
    element("div", { class: "grid" }, table),
  );
}
