// Each view is a command, and each of its controls is an option: one name serves the command line
// and the address.

import type { Address } from "./address.ts";
import type { Key } from "./words.ts";

export interface Control {
  option: Key;
  /** A flag is there or not. A switch is `yes`, `no`, or left to the grammar. */
  kind: "flag" | "switch" | "number" | "text";
}

export interface View {
  name: Key;
  controls: Control[];
  hasMethod: boolean;
  words?: "one" | "many";
  /** Options that it always has. */
  fixed?: string[];
  /** Its own limits, shown with the common ones. */
  limits?: Control[];
}

export const methods: Record<string, string> = {
  lr0: "LR(0)",
  slr: "SLR(1)",
  lalr: "LALR(1)",
  lr1: "LR(1)",
  ll1: "LL(1)",
};

const flag = (option: Key): Control => ({ option, kind: "flag" });
const text = (option: Key): Control => ({ option, kind: "text" });
const resolve: Control = { option: "resolve", kind: "switch" };

const table: View = { name: "table", controls: [resolve], hasMethod: true };

export const views: View[] = [
  { name: "check", controls: [], hasMethod: false },
  { name: "sets", controls: [], hasMethod: false },
  { name: "automaton", controls: [{ option: "state", kind: "number" }], hasMethod: true },
  table,
  { name: "parse", controls: [resolve], hasMethod: true, words: "one", fixed: ["--trace", "--tree"] },
  { name: "explain", controls: [], hasMethod: true, limits: [text("max-steps")] },
  { name: "solve", controls: [resolve], hasMethod: true, words: "many" },
  {
    name: "transform",
    controls: [flag("reduce"), flag("remove-left-recursion"), flag("left-factor")],
    hasMethod: false,
  },
];

/** The options that every command has. */
export const settings: Control[] = [
  text("start"),
  { option: "ebnf", kind: "switch" },
  text("max-states"),
  text("max-rules"),
  text("max-file-size"),
  text("max-output"),
];

export function viewNamed(name: string | undefined): View {
  return views.find((view) => view.name === name) ?? table;
}

export function controlsOf(view: View): Control[] {
  return [...view.controls, ...(view.limits ?? []), ...settings];
}

function argumentsOfControl({ option, kind }: Control, value: string | undefined): string[] {
  if (!value) return [];
  if (kind === "flag") return value === "no" ? [] : [`--${option}`];
  if (kind === "switch") return [value === "no" ? `--no-${option}` : `--${option}`];
  return [`--${option}=${value}`];
}

function wordsOf(view: View, address: Address): string[] {
  if (view.words === "one") return [address.get("word") ?? ""];
  return view.words === "many" ? address.all("word").filter((word) => word !== "") : [];
}

/** The command line of the view that an address names. */
export function commandOf(address: Address, file: string, options: string[]): string[] {
  const view = viewNamed(address.get("view"));
  const controls = view.hasMethod ? [text("method"), ...controlsOf(view)] : controlsOf(view);
  return [
    view.name,
    ...options,
    ...(view.fixed ?? []),
    ...controls.flatMap((control) => argumentsOfControl(control, address.get(control.option))),
    "--",
    file,
    ...wordsOf(view, address),
  ];
}
