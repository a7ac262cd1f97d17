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
  /** The command, if it has another name. */
  command?: string;
  controls: Control[];
  /** An optional word goes in --word. */
  words?: "one" | "many" | "optional";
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
const isSet = (address: Address, option: string): boolean => (address.get(option) || "no") !== "no";
const unless = (control: Control, ...options: string[]): Control => ({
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
    countsSteps: true,
  },
  // The command describes the questions. The form that is made of them asks for its own marks.
  {
    name: "mark",
    command: "practise",
    controls: [unless(method, "paper")],
    words: "optional",
    fixed: (address) => {
      if (showsPaper(address)) return [`--exercise=${exerciseOf(address) + 1}`];
      return address.get("word")?.trim() ? [`--word=${address.get("word") ?? ""}`] : [];
    },
    countsSteps: true,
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

/** Whether the view is about a teacher's paper, and not about the editor's grammar. */
export function showsPaper(address: Address): boolean {
  return address.get("view") === "mark" && isSet(address, "paper");
}

/** The index of the paper's exercise that is shown. It may be past the last one. */
export function exerciseOf(address: Address): number {
  return Math.max(0, Number(/^\d{1,4}$/.exec(address.get("exercise") ?? "")?.[0] ?? 1) - 1);
}

/** Whether the view offers rewrites, of which none is chosen. */
export function lacksRewrite(address: Address): boolean {
  const { name, controls } = viewNamed(address.get("view"));
  return name === "transform" && controls.every((control) => argumentsOfControl(control, address).length === 0);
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
function optionsOf(view: View, address: Address): string[] {
  return controlsOf(view).flatMap((control) => argumentsOfControl(control, address));
}

/** The name under which the engine reads the editor's grammar. */
export function fileNameOf(address: Address): string {
  return address.get("name") || say("fileName");
}

/** That name without its extension, with which the name of a saved file starts. */
export function stemOf(address: Address): string {
  return fileNameOf(address).replace(/\.[^.]*$/, "");
}

/** The job of the view that an address names. `inputs` are further operands, with their contents. */
export function jobOf(address: Address, options: string[], inputs: [name: string, text: string][] = []): Job {
  const view = viewNamed(address.get("view"));
  const subjects: [string, string][] = [
    showsPaper(address)
      ? [say("paperName"), address.get("paper") ?? ""]
      : [fileNameOf(address), address.get("grammar") ?? ""],
    [say("otherName"), address.get("other") ?? ""],
  ];
  const files = [...subjects.slice(0, view.grammars ?? 1), ...inputs];
  return {
    arguments: [
      view.command ?? view.name,
      `--lang=${document.documentElement.lang}`,
      ...options,
      ...(view.fixed?.(address) ?? []),
      ...optionsOf(view, address),
      "--",
      ...files.map(([name]) => name),
      ...wordsOf(view, address),
    ],
    files: new Map(files),
  };
}
