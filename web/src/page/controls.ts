// The controls of a view. Each shows one field of the address, and changes it.

import type { Address, Changes } from "./address.ts";
import { button, element, reconcile } from "./dom.ts";
import { classes, type Control, methods, showsPaper, type View } from "./views.ts";
import { say } from "./words.ts";

/** What the grammar makes of the fields that the address leaves out. */
export type Defaults = Record<string, string | undefined>;

export interface Widget {
  element: HTMLElement;
  sync(address: Address, defaults: Defaults): void;
}

type OnChange = (changes: Changes) => void;

export const plainText = { spellcheck: "false", autocapitalize: "off", autocomplete: "off" };

export function setValue(field: HTMLInputElement | HTMLTextAreaElement | HTMLSelectElement, value: string): void {
  if (field.value !== value) field.value = value;
}

/** A few choices side by side, each one click away. */
export function segments(name: string, label: string, choices: Record<string, string>, onChange: OnChange): Widget {
  const radios = Object.keys(choices).map((value) =>
    element("input", { type: "radio", name, value, "data-key": `${name} ${value}` }),
  );
  for (const radio of radios) radio.addEventListener("change", () => onChange({ [name]: radio.value }));
  const labels = radios.map((radio) => element("label", {}, radio, element("span", {}, choices[radio.value])));
  return {
    element: element(
      "div",
      { class: "segments", role: "radiogroup", "aria-label": label, "data-option": name },
      ...labels,
    ),
    sync: (address, defaults) => {
      const value = address.get(name)?.toLowerCase() ?? "";
      for (const radio of radios)
        radio.checked = radio.value === (Object.hasOwn(choices, value) ? value : defaults[name]);
    },
  };
}

function checkbox({ option, kind }: Control, onChange: OnChange): Widget {
  const box = element("input", { type: "checkbox" });
  box.addEventListener("change", () =>
    onChange({ [option]: box.checked ? "yes" : kind === "switch" ? "no" : undefined }),
  );
  return {
    element: element("label", { class: "check", "data-option": option, title: `--${option}` }, box, say(option)),
    sync: (address, defaults) => (box.checked = (address.get(option) || defaults[option] || "no") !== "no"),
  };
}

function fieldOf({ option, kind, range }: Control, onChange: OnChange): HTMLInputElement | HTMLSelectElement {
  const choices = (["automatic", "yes", "no"] as const).map((key) =>
    element("option", { value: key === "automatic" ? "" : key }, say(key)),
  );
  const field =
    kind === "switch"
      ? element("select", {}, ...choices)
      : element("input", kind === "number" ? { type: "number", ...range } : plainText);
  field.addEventListener("input", () => onChange({ [option]: field.value || undefined }));
  return field;
}

function inlineField(control: Control, onChange: OnChange): Widget {
  const { option } = control;
  const field = fieldOf(control, onChange);
  const clear = button(
    { "aria-label": say("clear"), title: say("clear") },
    () => {
      onChange({ [option]: undefined });
      field.focus();
    },
    "×",
  );
  return {
    element: element("div", { class: "field", "data-option": option }, element("label", {}, say(option), field), clear),
    sync: (address) => {
      setValue(field, address.get(option) ?? "");
      clear.hidden = !address.get(option);
    },
  };
}

/** It names its option, as the engine's messages do. */
export function setting(control: Control, onChange: OnChange): Widget {
  const field = fieldOf(control, onChange);
  const name = element("span", {}, say(control.option), " ", element("code", {}, `--${control.option}`));
  return {
    element: element("label", { "data-option": control.option }, name, field),
    sync: (address) => setValue(field, address.get(control.option) ?? ""),
  };
}

/** The first word, or all of them and an empty field for one more. */
function wordFields(kind: View["words"], onChange: OnChange): Widget {
  const isMany = kind === "many";
  const list = element("div", { class: "words", "data-option": "word" });
  const fields: HTMLTextAreaElement[] = [];
  let words: string[] = [];
  const addField = (index: number): void => {
    const field = element("textarea", {
      ...plainText,
      rows: 1,
      "aria-label": isMany ? say("wordNumber", index + 1) : say("word"),
    });
    field.placeholder = index > 0 ? say("anotherWord") : kind === "optional" ? say("chosenWord") : isMany ? "" : "ε";
    // Only the word of a parse may have several lines. A phone's Enter key sends no keydown.
    field.addEventListener("beforeinput", (event) => {
      if (kind === "one" || !["insertLineBreak", "insertParagraph"].includes(event.inputType)) return;
      event.preventDefault();
      fields[index + 1]?.focus();
    });
    field.addEventListener("input", () => {
      const all = Array.from({ length: Math.max(words.length, index + 1) }, (_, place) =>
        place === index ? field.value : (words[place] ?? ""),
      );
      while (all.at(-1) === "") all.pop();
      onChange({ word: all });
    });
    fields.push(field);
  };
  const label = element("span", { "aria-hidden": "true" }, say("word"));
  return {
    element: list,
    sync: (address) => {
      list.hidden = showsPaper(address);
      words = address.all("word");
      const focused = fields.findIndex((field) => field === document.activeElement);
      const count = isMany ? Math.max(words.length, focused) + 1 : 1;
      while (fields.length < count) addField(fields.length);
      fields.length = count;
      fields.forEach((field, index) => {
        setValue(field, words[index] ?? "");
        field.rows = Math.min(field.value.split("\n").length, 8);
      });
      reconcile(list, [label, ...fields]);
    },
  };
}

function otherGrammarField(onChange: OnChange): Widget {
  const field = element("textarea", { ...plainText, rows: 5 });
  field.addEventListener("input", () => onChange({ other: field.value || undefined }));
  let former: string | undefined;
  const takeFormer = (): void => {
    field.focus();
    onChange({ other: former });
  };
  const offer = button({}, takeFormer, say("takeFormer"));
  return {
    element: element(
      "div",
      { class: "other", "data-option": "other" },
      element("label", {}, say("other"), field),
      offer,
    ),
    sync: (address) => {
      setValue(field, address.get("other") ?? "");
      former = address.get("former");
      offer.hidden = !former || former === field.value;
    },
  };
}

function widgetOf(control: Control, onChange: OnChange): Widget {
  if (control.kind === "flag" || control.kind === "switch") return checkbox(control, onChange);
  if (control.kind === "class") {
    const widget = segments("class", say("class"), classes(), onChange);
    return { ...widget, sync: (address) => widget.sync(address, { class: "slr" }) };
  }
  if (control.kind !== "method") return inlineField(control, onChange);
  const offered = Object.entries(methods).filter(([key]) => control.choices?.includes(key) ?? true);
  return segments("method", say("method"), Object.fromEntries(offered), onChange);
}

export function toolbarOf(view: View, onChange: OnChange): Widget[] {
  const widgets = view.controls.map((control): Widget => {
    const widget = widgetOf(control, onChange);
    return {
      element: widget.element,
      sync: (address, defaults) => {
        widget.element.hidden = control.isIdle?.(address) ?? false;
        widget.sync(address, defaults);
      },
    };
  });
  if (view.grammars === 2) return [otherGrammarField(onChange), ...widgets];
  return view.words ? [...widgets, wordFields(view.words, onChange)] : widgets;
}
