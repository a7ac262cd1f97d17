// An automaton in a frame that scrolls. The frame grows with the picture, up to most of the window.

import { button, centre, element, picture } from "../dom.ts";
import { type Key, say } from "../words.ts";
import type { Context } from "./context.ts";

/** The engine's text is 10 units high, so these are tenths of its size in pixels. */
const scales = { least: 1.01, usual: 1.4, most: 4 };
const zoomStep = 1.25;

interface Point {
  clientX: number;
  clientY: number;
}

class Camera {
  readonly #frame: HTMLElement;
  readonly #svg: SVGSVGElement;
  readonly #whole: { width: number; height: number };

  constructor(frame: HTMLElement, svg: SVGSVGElement) {
    this.#frame = frame;
    this.#svg = svg;
    const { width, height } = (this.#whole = svg.viewBox.baseVal);
    svg.style.width = `clamp(${width * scales.least}px, 100%, ${width * scales.usual}px)`;
    svg.style.setProperty("--height", `${height * scales.usual}px`);
  }

  /** What is under `point`, or in the middle, stays there. */
  zoom(factor: number, point?: Point): void {
    const [frame, before] = [this.#frame.getBoundingClientRect(), this.#svg.getBoundingClientRect()];
    const { clientX = frame.left + frame.width / 2, clientY = frame.top + frame.height / 2 } = point ?? {};
    const scale = before.width / this.#whole.width;
    const least = factor < 1 ? Math.min(scale, scales.least) : scales.least;
    this.#svg.style.width = `${this.#whole.width * Math.max(least, Math.min(scale * factor, scales.most))}px`;
    const after = this.#svg.getBoundingClientRect();
    this.#frame.scrollBy(
      after.left + ((clientX - before.left) * after.width) / before.width - clientX,
      after.top + ((clientY - before.top) * after.height) / before.height - clientY,
    );
  }

  /** Shows all of the picture. This is the only way to make its text smaller than `scales.least`. */
  showAll(): void {
    const { width, height } = this.#whole;
    const room = parseFloat(getComputedStyle(this.#frame).maxHeight) || this.#frame.offsetHeight;
    const scale = Math.min(this.#frame.offsetWidth / width, room / height, scales.usual);
    this.#svg.style.width = `${Math.floor(width * scale) - 2}px`;
  }
}

/** A mouse drags the picture. A press that did not move is a click. */
function followMouse(frame: HTMLElement, svg: SVGSVGElement, onClick: (target: Element) => void): void {
  let last: PointerEvent | undefined;
  let travel = 0;
  svg.addEventListener("pointerdown", (event) => {
    travel = 0;
    if (event.pointerType !== "mouse" || event.button !== 0) return;
    last = event;
    (event.target as Element).setPointerCapture(event.pointerId);
  });
  svg.addEventListener("pointermove", (event) => {
    if (!last) return;
    const [x, y] = [last.clientX - event.clientX, last.clientY - event.clientY];
    travel += Math.hypot(x, y);
    frame.scrollBy(x, y);
    last = event;
  });
  for (const end of ["pointerup", "pointercancel"]) svg.addEventListener(end, () => (last = undefined));
  svg.addEventListener("click", (event) => {
    if (travel < 5) onClick(event.target as Element);
  });
}

/** Two fingers, or the wheel with Ctrl, zoom. One finger and the plain wheel scroll. */
function followZoomGestures(frame: HTMLElement, camera: Camera): void {
  let spread: number | undefined;
  const pinch = (event: TouchEvent): void => {
    const [one, other] = event.touches;
    const before = spread;
    spread = one && other && Math.hypot(one.clientX - other.clientX, one.clientY - other.clientY);
    if (spread && event.cancelable) event.preventDefault();
    if (spread && before) camera.zoom(spread / before, one);
  };
  for (const type of ["touchstart", "touchmove"] as const) frame.addEventListener(type, pinch, { passive: false });
  const turn = (event: WheelEvent): void => {
    if (!event.ctrlKey) return;
    event.preventDefault();
    camera.zoom(Math.exp(-Math.max(-50, Math.min(event.deltaY, 50)) / 200), event);
  };
  frame.addEventListener("wheel", turn, { passive: false });
}

export function diagramOf(source: string, context: Context, onState?: (state: string) => void): HTMLElement {
  const svg = picture(source, say("automaton"));
  const frame = element(
    "div",
    { class: "frame", role: "group", tabindex: 0, "aria-label": say("diagram"), "data-key": `${context.key} frame` },
    svg,
  );
  const camera = new Camera(frame, svg);
  const tool = (label: Key, sign: string, act: () => void): HTMLElement =>
    button({ "aria-label": say(label), title: say(label), "data-key": `${context.key} ${label}` }, act, sign);
  const enlarger = button({ "data-key": `${context.key} enlarge` }, () => enlarge(!context.window().isEnlarged));
  const figure = element(
    "div",
    { class: onState ? "diagram linked" : "diagram" },
    element(
      "div",
      { class: "tools" },
      tool("zoomIn", "+", () => camera.zoom(zoomStep)),
      tool("zoomOut", "−", () => camera.zoom(1 / zoomStep)),
      tool("zoomFit", say("zoomFit"), () => camera.showAll()),
      enlarger,
    ),
    frame,
  );
  const findState = (): void =>
    centre(frame, svg.querySelector(".focus, .lit") ?? svg.querySelector("[data-state='0'], [data-item='0']"));
  const enlarge = (isEnlarged: boolean): void => {
    context.keep({ isEnlarged });
    figure.classList.toggle("enlarged", isEnlarged);
    enlarger.textContent = say(isEnlarged ? "leaveFullWindow" : "fullWindow");
    findState();
  };
  enlarge(context.window().isEnlarged ?? false);
  // The frame has no size until it is on screen.
  const firstLayout = new ResizeObserver(() => {
    if (frame.clientWidth === 0) return;
    findState();
    firstLayout.disconnect();
  });
  firstLayout.observe(frame);

  followMouse(frame, svg, (target) => {
    const state = target.closest("[data-state]")?.getAttribute("data-state");
    if (state) onState?.(state);
  });
  followZoomGestures(frame, camera);
  figure.addEventListener("focusout", ({ relatedTarget }) => {
    if (relatedTarget && !figure.contains(relatedTarget as Node) && context.window().isEnlarged) enlarge(false);
  });
  figure.addEventListener("keydown", (event) => {
    const act = {
      "+": () => camera.zoom(zoomStep),
      "=": () => camera.zoom(zoomStep),
      "-": () => camera.zoom(1 / zoomStep),
      "0": () => camera.showAll(),
      Escape: () => enlarge(false),
    }[event.key];
    if (!act || event.ctrlKey || event.metaKey || event.altKey) return;
    event.preventDefault();
    act();
  });
  return figure;
}
