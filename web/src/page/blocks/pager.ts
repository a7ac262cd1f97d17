import type { Part } from "../../engine/blocks.ts";
import { button, element } from "../dom.ts";
import { type Key, say } from "../words.ts";

/** Nothing if the part is the whole. `origin` is the number by which the user knows the first row. */
export function pager(
  name: Key,
  part: Part,
  key: string,
  go: (row: number) => void,
  origin = 1,
): HTMLElement | undefined {
  const { first, size, total } = part;
  if (size >= total) return undefined;
  const end = Math.min(first + size, total);
  const step = (label: Key, sign: string, row: number, isThere: boolean): HTMLElement =>
    button(
      { "aria-label": say(label), "aria-disabled": !isThere && "true", "data-key": `${key} ${name} ${label}` },
      () => {
        if (isThere) go(row);
      },
      sign,
    );
  const field = element("input", {
    type: "number",
    min: origin,
    max: total - 1 + origin,
    placeholder: say("goTo"),
    "aria-label": say("goTo"),
    "data-key": `${key} ${name}`,
  });
  field.addEventListener("change", () => {
    if (field.value) go(Math.max(0, Math.min(Math.floor(field.valueAsNumber) - origin, total - 1)));
  });
  return element(
    "div",
    { class: "pager", role: "group", "aria-label": say(name) },
    step("previous", "‹", first - size, first > 0),
    step("next", "›", end, end < total),
    element("span", {}, `${say(name)} ${say("range", first + origin, end - 1 + origin, total)}`),
    field,
  );
}
