// Derivations and trees. Both are built by choosing a non-terminal and then one of its rules.

import type { Grammar } from "../../engine/results.ts";
import { button, element, keepingFocus, scroller } from "../dom.ts";
import { say } from "../words.ts";
import type { Answer, Task, Written } from "./answer.ts";
import { Choices, Steps, textOfRule, textOfSymbols } from "./steps.ts";
import { forestOf, type TreeNode } from "./tree_view.ts";

interface Node extends TreeNode {
  /** The indices of the children that lead to it from the root, such as "0.2.". */
  path: string;
  children?: Node[];
}

/** The path of a node, and the index of the rule that gives it its children. */
type Step = [path: string, rule: number];

const nodesOf = (node: Node): Node[] => [node, ...(node.children ?? []).flatMap(nodesOf)];
const depthOf = ({ path }: Node): number => path.split(".").length - 1;

/** The tree that some steps build. It stops at the first step that cannot be carried out. */
class Growth {
  readonly root: Node;
  /** The leaves before the first step and after each one, with the rule of that step. */
  readonly forms: { symbols: string[]; rule?: number }[];
  readonly #grammar: Grammar;

  constructor(grammar: Grammar, steps: unknown[]) {
    this.#grammar = grammar;
    this.root = { symbol: grammar.start, path: "" };
    this.forms = [{ symbols: [grammar.start] }];
    for (const step of steps) {
      const [path, index] = Array.isArray(step) ? (step as Step) : [];
      const [node, rule] = [this.nodeAt(path), grammar.rules[index ?? -1]];
      if (!node || rule?.head !== node.symbol) break;
      node.children = rule.body.map((symbol, place) => ({ symbol, path: `${node.path}${place}.` }));
      this.forms.push({ symbols: this.leaves.map(({ symbol }) => symbol), rule: index });
    }
  }

  get leaves(): Node[] {
    return nodesOf(this.root).filter(({ children }) => !children);
  }

  /** The non-terminals that have no rule yet. */
  get open(): Node[] {
    return this.leaves.filter((leaf) => this.isNonTerminal(leaf));
  }

  isNonTerminal({ symbol }: TreeNode): boolean {
    return this.#grammar.nonTerminals.includes(symbol);
  }

  nodeAt(path: string | undefined): Node | undefined {
    return nodesOf(this.root).find((node) => node.path === path);
  }
}

/** The buttons that make a tree grow, and the node that they act on. */
class Builder {
  readonly steps: Steps;
  readonly controls: HTMLElement[];
  growth: Growth;
  readonly #task: Task;
  readonly #choices: Choices;
  readonly #defaultNode: (open: Node[]) => Node | undefined;
  readonly #draw: () => void;
  #picked: string | undefined;
  #shown = "";

  /** `defaultNode` is the node to act on until the student picks one. */
  constructor(task: Task, column: string, defaultNode: (open: Node[]) => Node | undefined, draw: () => void) {
    const { rules } = task.grammar;
    this.#task = task;
    this.#defaultNode = defaultNode;
    this.#draw = draw;
    this.steps = new Steps(task, column);
    this.growth = this.grow();
    this.#choices = new Choices(this.steps);
    const count = (): number => this.growth.forms.length - 1;
    const apply = (rule: number): void => {
      const step: Step = [this.chosen?.path ?? "", rule];
      this.#picked = undefined;
      this.steps.set(count(), step);
    };
    this.controls = [
      this.#choices.rules(say("applyRule"), rules, (rule) => rules[rule]?.head === this.chosen?.symbol, apply),
      element("div", { class: "choices" }, this.#choices.takeBack(count)),
    ];
  }

  get chosen(): Node | undefined {
    return this.growth.nodeAt(this.#picked) ?? this.#defaultNode(this.growth.open);
  }

  grow(): Growth {
    return new Growth(this.#task.grammar, this.steps.all);
  }

  /** A non-terminal is a button that picks it. */
  labelOf(node: Node): HTMLElement {
    const key = this.steps.keyOf(`node ${node.path}`);
    if (!this.growth.isNonTerminal(node)) return element("span", { "data-key": key }, node.symbol);
    const pick = (): void => {
      this.#picked = node.path;
      this.#showChoice(made.closest("[data-builder]"));
    };
    const made = button(
      { "data-key": key, "data-path": node.path, class: !node.children && "open" },
      pick,
      node.symbol,
    );
    return made;
  }

  refresh(root: Element): void {
    this.growth = this.grow();
    const source = JSON.stringify(this.steps.all);
    if (source === this.#shown) return;
    this.#shown = source;
    this.#picked = undefined;
    keepingFocus(root, this.#draw);
    this.#showChoice(root);
  }

  #showChoice(root: Element | null): void {
    this.#choices.refresh();
    for (const node of root?.querySelectorAll<HTMLElement>("[data-path]") ?? [])
      node.setAttribute("aria-pressed", String(node.dataset.path === this.chosen?.path));
  }
}

export function derivationAnswer(task: Task): Answer {
  const body = element("tbody");
  const rows = scroller({ class: "table steps" }, element("table", {}, body));
  const draw = (): void => {
    const { growth, steps } = builder;
    const lines = growth.forms.map(({ symbols, rule: index }, step) => {
      const isLast = step === growth.forms.length - 1;
      const labels = isLast ? growth.leaves.flatMap((leaf) => [builder.labelOf(leaf), " "]) : [];
      const rule = task.grammar.rules[index ?? -1];
      return element(
        "tr",
        { "data-key": steps.keyOf(step) },
        element("td", {}, step > 0 && `${step}  ⇒`),
        element("td", {}, ...(labels.length > 0 ? labels : [textOfSymbols(symbols)])),
        element("td", { class: "faint" }, rule && textOfRule(rule)),
        element("td", {}, step > 0 && steps.backButton(step - 1, say("backToStep", step))),
      );
    });
    body.replaceChildren(...lines);
    rows.scrollTop = rows.scrollHeight;
  };
  // Which non-terminal comes next is a part of the question.
  const builder = new Builder(task, "", (open) => (open.length === 1 ? open[0] : undefined), draw);
  const root = element("div", { "data-builder": true }, ...builder.controls, rows);
  return {
    element: root,
    help: say("derivationHelp"),
    refresh: () => builder.refresh(root),
    written: () => {
      const { forms } = builder.grow();
      return [
        {
          shape: "steps",
          rows: forms.length > 1 ? forms.map(({ symbols }) => [textOfSymbols(symbols)]) : [],
          spotAt: (row) => ({ name: say("stepName", row), key: builder.steps.keyOf(row) }),
        },
      ];
    },
  };
}

/** The tree as an outline, with one row for each node. */
function outlineOf(builder: Builder, title: string | undefined): Written {
  const { root } = builder.grow();
  const rows = (root.children ? nodesOf(root) : []).flatMap((node) => {
    const indented = (text: string, depth: number): [Node, string] => [node, "  ".repeat(depth) + text];
    const own = indented(node.symbol, depthOf(node));
    return node.children?.length === 0 ? [own, indented("ε", depthOf(node) + 1)] : [own];
  });
  return {
    shape: "steps",
    rows: rows.map(([, text]) => [text]),
    spotAt: (row) => {
      const [node = root] = rows[row] ?? [];
      const name = [title, say("nodeName", node.symbol)].filter(Boolean).join(", ");
      return { name, key: builder.steps.keyOf(`node ${node.path}`) };
    },
  };
}

function oneTree(task: Task, column: string, title?: string): Answer {
  const picture = scroller({ class: "growing", role: "group", "aria-label": title ?? say("tree") });
  const leaves = element("code");
  const draw = (): void => {
    picture.replaceChildren(forestOf([builder.growth.root], (node) => builder.labelOf(node as Node)));
    leaves.textContent = textOfSymbols(builder.growth.leaves.map(({ symbol }) => symbol));
  };
  const builder = new Builder(task, column, (open) => open[0], draw);
  const root = element(
    "div",
    { "data-builder": true },
    title && element("h3", {}, title),
    ...builder.controls,
    picture,
    element("p", {}, say("leavesAre"), leaves),
  );
  return {
    element: root,
    help: say("treeHelp"),
    refresh: () => builder.refresh(root),
    written: () => [outlineOf(builder, title)],
    // The marker would accept a leaf A as short for A → ε, but here the student has not chosen a rule.
    gap: () => (builder.grow().open.length > 0 ? say("treeIsUnfinished") : undefined),
  };
}

export function treeAnswer(task: Task): Answer {
  return oneTree(task, "");
}

export function ambiguityAnswer(task: Task): Answer {
  const trees = ["1", "2"].map((number) => oneTree(task, number, say("treeNumber", number)));
  return {
    element: element("div", { class: "beside two" }, ...trees.map((tree) => tree.element)),
    help: say("treeHelp"),
    refresh: () => trees.forEach((tree) => tree.refresh()),
    written: () => trees.flatMap((tree) => tree.written()),
    gap: () => trees.map((tree) => tree.gap?.()).find(Boolean),
  };
}
