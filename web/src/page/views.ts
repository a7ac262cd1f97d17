// Each view is a command, and each of its controls is an option: one name serves the command line
// and the address.

import type { Job } from "../engine/protocol.ts";
import type { Address } from "./address.ts";
import { type Key, say } from "./words.ts";

export interface Control {
  option: Key;
  /** A flag is there or not. A switch is `yes`, `no`, or left to the grammar. */
  kind: "flag" | "switch" | "number" | "text" | "method" | "class";
  range?: { min: number; max?: number };
  /** The methods, if not all. */
  choices?: string[];
  /** Whether it would have no effect. It is then hidden, and left out of the command. */
  isIdle?: (address: Address) => boolean;
}

export interface View {
  name: Key;
  controls: Control[];
  words?: "one" | "many";
  /** Options that have no control. */
  fixed?: (address: Address) => string[];
  /** It is given the --max-steps that is shown with the common limits. */
  countsSteps?: boolean;
  /** The grammars that it reads, if not one. The second is the field `other`. */
  grammars?: 0 | 2;
}

export const methods: Record<string, string> = {
  lr0: "LR(0)",
  slr: "SLR(1)",
  lalr: "LALR(1)",
  lr1: "LR(1)",
  ll1: "LL(1)",
};

export const classes = (): Record<string, string> => ({ ...methods, ambiguous: say("ambiguous") });

const flag = (option: Key): Control => ({ option, kind: "flag" });
const text = (option: Key): Control => ({ option, kind: "text" });
const isSet = (address: Address, option: Key): boolean => (address.get(option) || "no") !== "no";
const unless = (control: Control, ...options: Key[]): Control => ({
  ...control,
  isIdle: (address) => options.some((option) => isSet(address, option)) || Boolean(control.isIdle?.(address)),
});

const method: Control = { option: "method", kind: "method" };
const lrMethod: Control = { ...method, choices: ["lr0", "slr", "lalr", "lr1"] };
const resolve: Control = { option: "resolve", kind: "switch", isIdle: (address) => address.get("method") === "ll1" };
const lookahead: Control = { option: "lookahead", kind: "number", range: { min: 1, max: 8 } };
const state: Control = { option: "state", kind: "number", range: { min: 0 } };
const errors: Control = {
  option: "max-errors",
  kind: "number",
  range: { min: 1 },
  isIdle: (address) => !isSet(address, "recover"),
};
export const steps = text("max-steps");

const table: View = { name: "table", controls: [method, resolve] };

export const views: View[] = [
  { name: "check", controls: [lookahead], countsSteps: true },
  { name: "sets", controls: [lookahead], countsSteps: true },
  {
    name: "automaton",
    controls: [flag("nfa"), unless(lrMethod, "nfa"), unless(text("prefix"), "nfa"), unless(state, "nfa", "prefix")],
  },
  table,
  {
    name: "parse",
    controls: [flag("all"), ...[flag("recover"), errors, method, resolve].map((control) => unless(control, "all"))],
    words: "one",
    fixed: (address) => (isSet(address, "all") ? ["--tree"] : ["--trace", "--tree"]),
    countsSteps: true,
  },
  { name: "explain", controls: [method, flag("full")], countsSteps: true },
  { name: "solve", controls: [method, resolve], words: "many", countsSteps: true },
  {
    name: "transform",
    controls: [flag("reduce"), flag("remove-left-recursion"), flag("left-factor"), flag("ll1"), text("inline")],
  },
  {
    name: "compare",
    controls: [{ option: "length", kind: "number", range: { min: 0, max: 200 } }],
    grammars: 2,
    countsSteps: true,
  },
  {
    name: "exercise",
    controls: [
      { option: "class", kind: "class" },
      { option: "seed", kind: "number", range: { min: 0 } },
      { option: "count", kind: "number", range: { min: 1, max: 1000 } },
      text("states"),
      flag("solutions"),
    ],
    grammars: 0,
  },
  // The command gives the empty sheet. The form that is made of it asks for its own marks.
  { name: "mark", controls: [method], fixed: () => ["--blank"] },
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
  return [...view.controls, ...(view.countsSteps ? [steps] : []), ...(view.grammars === 0 ? [] : settings)];
}

function argumentsOfControl({ option, kind, choices, isIdle }: Control, address: Address): string[] {
  const value = address.get(option);
  if (!value || isIdle?.(address) || choices?.includes(value) === false) return [];
  if (kind === "flag") return value === "no" ? [] : [`--${option}`];
  if (kind === "switch") return [value === "no" ? `--no-${option}` : `--${option}`];
  return [`--${option}=${value}`];
}

function wordsOf(view: View, address: Address): string[] {
  if (view.words === "one") return [address.get("word") ?? ""];
  return view.words === "many" ? address.all("word").filter((word) => word !== "") : [];
}

/** The options that the controls of a view stand for. */
export function optionsOf(view: View, address: Address): string[] {
  return controlsOf(view).flatMap((control) => argumentsOfControl(control, address));
}

/** The job of the view that an address names. */
export function jobOf(address: Address, file: string, options: string[]): Job {
  const view = viewNamed(address.get("view"));
  const other = view.grammars === 2 ? { name: say("otherName"), text: address.get("other") ?? "" } : undefined;
  const operands = view.grammars === 0 ? [] : [file, ...(other ? [other.name] : wordsOf(view, address))];
  return {
    arguments: [
      view.name,
      ...options,
      ...(view.fixed?.(address) ?? []),
      ...optionsOf(view, address),
      "--",
      ...operands,
    ],
    file: address.get("grammar") ?? "",
    other,
  };
}
