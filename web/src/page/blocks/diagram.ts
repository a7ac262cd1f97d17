import { button, element, picture } from "../dom.ts";
import { type Key, say } from "../words.ts";
import type { Guide } from "./context.ts";

const mostZoom = 12;
const pans: Record<string, [x: number, y: number]> = {
  ArrowLeft: [1, 0],
  ArrowRight: [-1, 0],
  ArrowUp: [0, 1],
  ArrowDown: [0, -1],
};

/** Pans and zooms a picture by its viewBox. Points and distances are the screen's. */
class Camera {
  readonly #svg: SVGSVGElement;
  readonly #whole: { width: number; height: number };
  #zoom = 1;

  constructor(svg: SVGSVGElement) {
    this.#svg = svg;
    this.#whole = { width: svg.viewBox.baseVal.width, height: svg.viewBox.baseVal.height };
  }

  get isZoomed(): boolean {
    return this.#zoom > 1;
  }

  pan(x: number, y: number): void {
    const box = this.#svg.viewBox.baseVal;
    const scale = this.#svg.getScreenCTM()?.a ?? 1;
    box.x = Math.max(0, Math.min(box.x - x / scale, this.#whole.width - box.width));
    box.y = Math.max(0, Math.min(box.y - y / scale, this.#whole.height - box.height));
  }

  /** What is under `point`, or in the middle, stays there. */
  zoom(factor: number, point?: DOMPoint): void {
    const box = this.#svg.viewBox.baseVal;
    const fixed =
      point?.matrixTransform(this.#svg.getScreenCTM()?.inverse()) ??
      new DOMPoint(box.x + box.width / 2, box.y + box.height / 2);
    const zoom = Math.max(1, Math.min(this.#zoom * factor, mostZoom));
    box.x = fixed.x - ((fixed.x - box.x) * this.#zoom) / zoom;
    box.y = fixed.y - ((fixed.y - box.y) * this.#zoom) / zoom;
    box.width = this.#whole.width / zoom;
    box.height = this.#whole.height / zoom;
    this.#zoom = zoom;
    this.#svg.classList.toggle("zoomed", this.isZoomed);
    this.pan(0, 0);
  }
}

/** One pointer drags, and two pinch. One that did not move is a click. */
function followPointers(svg: SVGSVGElement, camera: Camera, onClick: (target: Element) => void): void {
  const pointers = new Map<number, PointerEvent>();
  let travel = 0;
  const distance = (one: PointerEvent, other: PointerEvent): number =>
    Math.hypot(one.clientX - other.clientX, one.clientY - other.clientY);
  svg.addEventListener("pointerdown", (event) => {
    if (pointers.size === 0) travel = 0;
    pointers.set(event.pointerId, event);
    (event.target as Element).setPointerCapture(event.pointerId);
  });
  svg.addEventListener("pointermove", (event) => {
    const before = pointers.get(event.pointerId);
    if (!before) return;
    const other = [...pointers.values()].find((pointer) => pointer !== before);
    travel += distance(before, event);
    if (other)
      camera.zoom(
        distance(event, other) / Math.max(distance(before, other), 1),
        new DOMPoint(other.clientX, other.clientY),
      );
    else camera.pan(event.clientX - before.clientX, event.clientY - before.clientY);
    pointers.set(event.pointerId, event);
  });
  for (const end of ["pointerup", "pointercancel"] as const)
    svg.addEventListener(end, (event) => pointers.delete(event.pointerId));
  svg.addEventListener("click", (event) => {
    if (travel < 5) onClick(event.target as Element);
  });
}

export function diagramOf(source: string, guide: Guide): HTMLElement {
  const svg = picture(source, say("automaton"));
  const camera = new Camera(svg);
  svg.style.setProperty("--height", `${svg.height.baseVal.value * 1.25}px`);
  const tool = (label: Key, sign: string, factor: number): HTMLElement =>
    button({ "aria-label": say(label), title: say(label) }, () => camera.zoom(factor), sign);
  const figure = element(
    "div",
    { class: "diagram", role: "group", tabindex: 0, "aria-label": say("diagram") },
    element(
      "div",
      { class: "tools" },
      tool("zoomIn", "+", 1.4),
      tool("zoomOut", "−", 1 / 1.4),
      tool("zoomFit", say("zoomFit"), 0),
    ),
    svg,
  );

  followPointers(svg, camera, (target) => {
    const state = target.closest("[data-state]")?.getAttribute("data-state");
    if (state) guide.follow({ kind: "command", name: "automaton", options: { state }, isQuoted: false });
  });
  // The wheel scrolls the page, until the user has turned to the picture.
  svg.addEventListener(
    "wheel",
    (event) => {
      if (!event.ctrlKey && !figure.contains(document.activeElement)) return;
      event.preventDefault();
      camera.zoom(
        Math.exp(-Math.max(-50, Math.min(event.deltaY, 50)) / 200),
        new DOMPoint(event.clientX, event.clientY),
      );
    },
    { passive: false },
  );
  figure.addEventListener("keydown", (event) => {
    const pan = camera.isZoomed ? pans[event.key] : undefined;
    const factor = { "+": 1.4, "=": 1.4, "-": 1 / 1.4, "0": 0 }[event.key];
    if (event.ctrlKey || event.metaKey || event.altKey || (!pan && factor === undefined)) return;
    event.preventDefault();
    if (pan) camera.pan(60 * pan[0], 60 * pan[1]);
    else camera.zoom(factor ?? 1);
  });
  return figure;
}
