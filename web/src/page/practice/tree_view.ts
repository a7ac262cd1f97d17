import type { Grammar } from "../../engine/results.ts";
import { element } from "../dom.ts";

/** A terminal, or a non-terminal that has no rule yet, has no `children`. */
export interface TreeNode {
  symbol: string;
  children?: TreeNode[];
}

/** The tree of a leftmost derivation, which is given by the numbers of its rules. */
export function treeOf(derivation: number[], { start, rules, nonTerminals }: Grammar): TreeNode {
  const numbers = [...derivation];
  const nodeOf = (symbol: string): TreeNode => ({
    symbol,
    children: nonTerminals.includes(symbol) ? rules[(numbers.shift() ?? 0) - 1]?.body.map(nodeOf) : undefined,
  });
  return nodeOf(start);
}

const plainLabel = ({ symbol }: TreeNode): HTMLElement => element("span", {}, symbol);

/** Trees side by side, as nested lists that the style sheet joins with lines. */
export function forestOf(trees: TreeNode[], labelOf = plainLabel): HTMLElement {
  const empty = (): HTMLElement => element("li", {}, element("span", {}, "ε"));
  const itemOf = (node: TreeNode): HTMLElement =>
    element(
      "li",
      {},
      labelOf(node),
      node.children && element("ul", {}, ...(node.children.length > 0 ? node.children.map(itemOf) : [empty()])),
    );
  return element("ul", { class: "forest" }, ...trees.map(itemOf));
}
