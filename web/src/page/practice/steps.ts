// What the answers that are built step by step have in common.

import type { Rule } from "../../engine/results.ts";
import { button, type Child, element, setAttribute, singleButton } from "../dom.ts";
import { say } from "../words.ts";
import type { Task } from "./answer.ts";
import { keyOf, type Place } from "./work.ts";

export const textOfSymbols = (symbols: string[]): string => symbols.join(" ") || "ε";
export const textOfRule = ({ head, body }: Rule): string => `${head} → ${textOfSymbols(body)}`;

/** The choices that a student has made, in order. They are kept in one field of the work. */
export class Steps {
  readonly #task: Task;
  readonly #place: Place;

  constructor(task: Task, column = "") {
    this.#task = task;
    this.#place = [task.name, "", column];
  }

  /** They may come from a file, so the caller checks each one. */
  get all(): unknown[] {
    try {
      const steps: unknown = JSON.parse(this.#task.work.get(this.#place));
      return Array.isArray(steps) ? (steps as unknown[]) : [];
    } catch {
      return [];
    }
  }

  /** The key of an element that belongs to these steps. */
  keyOf(part: string | number): string {
    return `${keyOf(this.#place)} ${part}`;
  }

  /** Keeps the first `count` steps, and adds `more`. */
  set(count: number, ...more: unknown[]): void {
    const steps = [...this.all.slice(0, count), ...more];
    this.#task.work.set(this.#place, steps.length > 0 ? JSON.stringify(steps) : "");
  }

  /** A button that goes back to the first `count` steps. The others can still be restored. */
  backButton(count: number, label: string): HTMLElement {
    const goBack = (): void => {
      const kept = this.all.slice(0, count);
      this.#task.work.replace(this.#task.name, count > 0 ? [[keyOf(this.#place), JSON.stringify(kept)]] : []);
    };
    return singleButton({ class: "back", "aria-label": label, title: label }, goBack, "↶");
  }
}

const mostButtons = 12;

/** The buttons by which a step is chosen. */
export class Choices {
  readonly #steps: Steps;
  readonly #buttons: [HTMLElement, isPossible: () => boolean][] = [];

  constructor(steps: Steps) {
    this.#steps = steps;
  }

  add(name: string, isPossible: () => boolean, act: () => void, ...label: Child[]): HTMLElement {
    const press = (): void => {
      if (isPossible()) act();
    };
    const made = button({ "data-key": this.#steps.keyOf(name), "data-choice": name }, press, ...label);
    this.#buttons.push([made, isPossible]);
    return made;
  }

  rules(title: string, rules: Rule[], isPossible: (rule: number) => boolean, act: (rule: number) => void): HTMLElement {
    const buttons = rules.map((rule, index) =>
      this.add(
        `rule ${index + 1}`,
        () => isPossible(index),
        () => act(index),
        `(${index + 1}) ${textOfRule(rule)}`,
      ),
    );
    // Many buttons would push the stack off the screen, so then only the possible rules are shown.
    return element(
      "div",
      {
        class: rules.length > mostButtons ? "choices many" : "choices",
        role: "group",
        "aria-label": title,
        tabindex: -1,
      },
      element("span", {}, title),
      ...buttons,
    );
  }

  takeBack(count: () => number): HTMLElement {
    return this.add(
      "back",
      () => count() > 0,
      () => this.#steps.set(count() - 1),
      say("takeBack"),
    );
  }

  refresh(): void {
    for (const [made, isPossible] of this.#buttons) {
      const hadFocus = made === document.activeElement;
      setAttribute(made, "aria-disabled", !isPossible() && "true");
      if (hadFocus && !made.offsetParent) made.parentElement?.focus({ preventScroll: true });
    }
  }
}
