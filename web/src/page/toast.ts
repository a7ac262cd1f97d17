import { element, singleButton } from "./dom.ts";

const lifeMilliseconds = 8000;

/** A short message at the foot of the window, perhaps with one thing to do. */
export class Toast {
  readonly element = element("div", { class: "toast", role: "status" });
  #timer: number | undefined;

  /** Without `fades`, it stays until it is replaced or cleared. */
  show(text: string, action?: { label: string; act: () => void }, fades = true): void {
    this.clear();
    this.element.append(element("span", {}, text));
    if (action) {
      this.element.append(
        singleButton(
          {},
          () => {
            this.clear();
            action.act();
          },
          action.label,
        ),
      );
    }
    if (fades) this.#timer = window.setTimeout(() => this.clear(), lifeMilliseconds);
  }

  clear(): void {
    clearTimeout(this.#timer);
    this.element.replaceChildren();
  }
}
