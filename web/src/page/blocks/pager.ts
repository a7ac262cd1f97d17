import type { Part } from "../../engine/blocks.ts";
import { button, element, setAttribute } from "../dom.ts";
import { type Key, say } from "../words.ts";
import type { Axis, Context } from "./context.ts";

/** Shows the part that has a row. `isSought` says that the user asked for that very row. */
type Go = (row: number, isSought: boolean) => void;

export function along(axis: Axis, context: Context): Go {
  return (index, isSought) => (isSought ? context.seek(axis, index) : context.move({ [axis]: index }));
}

/** Nothing if the part is the whole. The user knows the rows by their `names`, or by numbers from `origin`. */
export function pager(
  name: Key,
  part: Part,
  key: string,
  go: Go,
  origin = 1,
  names?: string[],
): HTMLElement | undefined {
  const { first, size, total } = part;
  if (size >= total) return undefined;
  const end = Math.min(first + size, total);
  const step = (label: Key, sign: string, row: number, isThere: boolean): HTMLElement =>
    button(
      { "aria-label": say(label), "aria-disabled": !isThere && "true", "data-key": `${key} ${name} ${label}` },
      () => {
        if (isThere) go(row, false);
      },
      sign,
    );
  const field = element("input", {
    ...(names ? { list: `names-${key}`, size: 12 } : { type: "number", min: origin, max: total - 1 + origin }),
    placeholder: say("goTo"),
    "aria-label": say("goTo"),
    "data-key": `${key} ${name}`,
  });
  field.addEventListener("change", () => {
    const row = names ? names.indexOf(field.value.trim()) : Math.floor(field.valueAsNumber) - origin;
    setAttribute(field, "aria-invalid", !(row >= 0) && field.value !== "" && "true");
    if (row >= 0) go(Math.min(row, total - 1), true);
  });
  return element(
    "div",
    { class: "pager", role: "group", "aria-label": say(name) },
    step("previous", "‹", first - size, first > 0),
    step("next", "›", end, end < total),
    element("span", {}, `${say(name)} ${say("range", first + origin, end - 1 + origin, total)}`),
    field,
    names && element("datalist", { id: `names-${key}` }, ...names.map((value) => element("option", { value }))),
  );
}
