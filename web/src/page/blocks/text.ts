import type { Link, Span, Style, Text } from "../../engine/blocks.ts";
import { element } from "../dom.ts";
import { methods, views } from "../views.ts";
import { isKey, say } from "../words.ts";
import type { Guide } from "./context.ts";

const tags = { code: "code", strong: "b", faint: "span", good: "b", bad: "b", conflict: "mark" } as const;

function styled(text: string, style: Style): Node | string {
  return style === "plain" ? text : element(tags[style], { class: style }, text);
}

/** A button cannot break across lines, and these links have no address. */
function link(onFollow: () => void, ...children: (Node | string)[]): HTMLElement {
  const made = element("span", { class: "link", role: "link", tabindex: 0 }, ...children);
  made.addEventListener("click", (event) => {
    event.stopPropagation();
    onFollow();
  });
  made.addEventListener("keydown", (event) => {
    if (event.key !== "Enter") return;
    event.preventDefault();
    made.click();
  });
  return made;
}

/** The page's own name for what a command line asks. */
function labelOf({ name, options }: Link & { kind: "command" }): string {
  const flag = Object.keys(options).find((option) => option !== "method") ?? name;
  return [isKey(flag) && say(flag), methods[options.method ?? ""]].filter(Boolean).join(", ");
}

/** A command or an option that a sentence names goes by the page's name for it, and leads there. */
function withOptions(text: string, guide: Guide): (Node | string)[] {
  return text.split(/(--[a-z][a-z-]*|\bslr [a-z]+)/).map((part, index) => {
    if (index % 2 === 0) return part;
    const view = views.find(({ name }) => part === `slr ${name}`);
    if (view)
      return link(
        () => guide.follow({ kind: "command", name: view.name, options: {}, isQuoted: true }),
        say(view.name),
      );
    const option = part.replace(/^--(no-)?/, "");
    if (!guide.hasControl(option)) return part;
    const isLabelled = isKey(option) && !/^--(no|max)-/.test(part);
    return link(() => guide.showControl(option), isLabelled ? say("quoted", say(option)) : part);
  });
}

export function plain(text: Text): string {
  return text.map(([words]) => words).join("");
}

/** Without a guide, nothing is a link. */
export function nodesOf(text: Text, guide?: Guide): (Node | string)[] {
  const runs: Span[][] = [];
  for (const span of text) {
    const last = runs.at(-1);
    if (span[2] && last && JSON.stringify(last[0]?.[2]) === JSON.stringify(span[2])) last.push(span);
    else runs.push([span]);
  }
  return runs.flatMap((run) => {
    const [words = "", style, target] = run[0] ?? [];
    const nodes = run.map((span) => styled(span[0], span[1]));
    if (!guide || (target && target.kind !== "unfold" && !guide.canFollow())) return nodes;
    if (!target) return style === "plain" ? withOptions(words, guide) : nodes;
    const made = link(
      () => guide.follow(target),
      ...(target.kind === "command" && target.isQuoted ? [labelOf(target)] : nodes),
    );
    made.classList.add(`to-${target.kind}`);
    if (target.kind === "cell" || target.kind === "conflict")
      made.title = say(target.kind === "cell" ? "showCell" : "showConflict");
    return [made];
  });
}

export function linesOf(lines: Text[], guide?: Guide): HTMLElement[] {
  return lines.map((line) => element("div", {}, ...(line.length > 0 ? nodesOf(line, guide) : [" "])));
}

export function paragraphsOf(texts: Text[]): HTMLElement[] {
  return texts.map((text) => element("p", {}, ...nodesOf(text)));
}
