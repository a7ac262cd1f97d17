export type Child = Node | string | false | undefined;
type Attributes = Record<string, string | number | boolean | undefined>;

/** A string among the children is text, never markup. An attribute that is false or undefined is left out. */
export function element<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  attributes: Attributes = {},
  ...children: Child[]
): HTMLElementTagNameMap[Tag] {
  const made = document.createElement(tag);
  for (const [name, value] of Object.entries(attributes)) {
    if (value !== undefined && value !== false) made.setAttribute(name, value === true ? "" : String(value));
  }
  for (const child of children) if (child) made.append(child);
  return made;
}

export function button(
  attributes: Attributes,
  onClick: (event: MouseEvent) => void,
  ...children: Child[]
): HTMLButtonElement {
  const made = element("button", { type: "button", ...attributes }, ...children);
  made.addEventListener("click", onClick);
  return made;
}

/** A button for which a double click is one click, since doing its action twice would do harm. */
export function singleButton(attributes: Attributes, onClick: () => void, ...children: Child[]): HTMLButtonElement {
  const onFirstClick = (event: MouseEvent): void => {
    if (event.detail <= 1) onClick();
  };
  return button(attributes, onFirstClick, ...children);
}

/** The first half of a double click may bring another control under the pointer. That one is not pressed. */
export function guardDoubleClicks(): void {
  let pressed: unknown;
  const guard = (event: MouseEvent): void => {
    const control = (event.target as Element).closest("button, summary, .link, [data-state], [role=grid] td");
    const identity = control?.tagName === "BUTTON" ? (control.getAttribute("data-key") ?? control) : control;
    if (event.detail <= 1) pressed = identity;
    if (!control || identity === pressed) return;
    event.preventDefault();
    event.stopPropagation();
  };
  addEventListener("click", guard, true);
}

/** Sets an attribute, or removes it. */
export function setAttribute(target: Element, name: string, value: string | false | undefined): void {
  if (value) target.setAttribute(name, value);
  else target.removeAttribute(name);
}

export function byKey(root: Element, key: string): HTMLElement | null {
  return root.querySelector(`[data-key="${CSS.escape(key)}"]`);
}

/** Scrolls a box, and nothing around it, if one of its parts is not well inside it. */
export function centre(box: Element, part: Element | null | undefined): void {
  if (!part) return;
  const [outer, inner] = [box.getBoundingClientRect(), part.getBoundingClientRect()];
  if (inner.top < outer.top + 50 || inner.bottom > outer.bottom)
    box.scrollTop += inner.top - outer.top - Math.max(outer.height - inner.height, 0) / 2;
  if (inner.left < outer.left + 50 || inner.right > outer.right)
    box.scrollLeft += inner.left - outer.left - Math.max(outer.width - inner.width, 0) / 2;
}

/** A box that scrolls, which the keyboard must then be able to reach. */
export function scroller(attributes: Attributes, ...children: Child[]): HTMLElement {
  const box = element("div", { ...attributes, "data-scrolls": true }, ...children);
  overflows.observe(box);
  return box;
}

const overflows = new ResizeObserver((entries) => {
  for (const { target } of entries) {
    if (!target.isConnected) overflows.unobserve(target);
    const scrolls = target.scrollWidth > target.clientWidth + 1 || target.scrollHeight > target.clientHeight + 1;
    if (scrolls) target.setAttribute("tabindex", "0");
    else target.removeAttribute("tabindex");
  }
});

/** Rebuilds a part of the page. If the focus was in it, it goes to the element with the same `data-key`. */
export function keepingFocus(root: Element, rebuild: () => void): void {
  const focused = document.activeElement;
  const key = root.contains(focused) ? focused?.getAttribute("data-key") : null;
  rebuild();
  if (!key || document.activeElement === focused) return;
  byKey(root, key)?.focus({ preventScroll: true });
}

/** Makes `children` those of `parent`, and leaves alone the ones that it has already. */
export function reconcile(parent: Element, children: Element[]): void {
  const kept = new Set(children);
  for (const child of [...parent.children]) if (!kept.has(child)) child.remove();
  children.forEach((child, index) => {
    if (parent.children[index] !== child) parent.insertBefore(child, parent.children[index] ?? null);
  });
}

/** The engine's own SVG, in which it has escaped every text. */
export function picture(svg: string, label: string): SVGSVGElement {
  const parsed = new DOMParser().parseFromString(svg, "image/svg+xml").documentElement;
  parsed.setAttribute("role", "img");
  parsed.setAttribute("aria-label", label);
  return document.importNode(parsed, true) as Element as SVGSVGElement;
}
