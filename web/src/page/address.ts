// The page's state is the fields of its address: #grammar=…&view=…&method=…&word=…&lang=….

/** New values for some fields. An empty list or nothing removes one. */
export type Changes = Record<string, string | string[] | undefined>;

/** Browsers refuse addresses of a few million characters. */
const longestAddress = 1_000_000;
/** Safari allows a hundred changes of the address in thirty seconds. */
const writeDelay = 400;
const storageKey = "slr.address";

/** What the address lacks, as it was written a moment ago or is too long, is kept for a reload. */
interface Draft {
  hash: string;
  fields: string;
}

function storedDraft(): Draft | undefined {
  try {
    return (JSON.parse(sessionStorage.getItem(storageKey) ?? "null") as Draft | null) ?? undefined;
  } catch {
    return undefined;
  }
}

export class Address {
  #fields = new URLSearchParams();
  #timer: number | undefined;

  /** `onMove` is called when the user goes back or forward, or follows a link to this page. */
  constructor(onMove: () => void) {
    const draft = storedDraft();
    const [navigation] = performance.getEntriesByType("navigation") as PerformanceNavigationTiming[];
    this.#read(navigation?.type !== "navigate" && draft?.hash === location.hash ? draft.fields : undefined);
    addEventListener("popstate", () => {
      clearTimeout(this.#timer);
      this.#timer = undefined;
      this.#read();
      this.#store();
      onMove();
    });
    addEventListener("pagehide", () => this.#store());
  }

  get(field: string): string | undefined {
    return this.#fields.get(field) ?? undefined;
  }

  all(field: string): string[] {
    return this.#fields.getAll(field);
  }

  /** With `isStep`, the browser's Back button undoes the change. */
  change(changes: Changes, isStep = false): void {
    if (isStep && this.#timer !== undefined) this.#write(false);
    for (const [field, value] of Object.entries(changes)) {
      if (typeof value === "string") {
        this.#fields.set(field, value);
        continue;
      }
      this.#fields.delete(field);
      for (const one of value ?? []) this.#fields.append(field, one);
    }
    if (isStep) this.#write(true);
    else this.#timer ??= window.setTimeout(() => this.#write(false), writeDelay);
  }

  /** Nothing if the state does not fit in an address. */
  link(): string | undefined {
    const fields = this.#fields.toString();
    return fields.length > longestAddress ? undefined : new URL(`#${fields}`, location.href).href;
  }

  #read(fields?: string): void {
    const overlong = typeof history.state === "string" ? history.state : undefined;
    this.#fields = new URLSearchParams(fields ?? overlong ?? location.hash.slice(1));
  }

  #write(isStep: boolean): void {
    clearTimeout(this.#timer);
    this.#timer = undefined;
    const link = this.link();
    try {
      history[isStep ? "pushState" : "replaceState"](link ? null : this.#fields.toString(), "", link ?? "#");
    } catch {
      // The browser refuses; the draft still serves a reload.
    }
    this.#store();
  }

  #store(): void {
    try {
      sessionStorage.setItem(
        storageKey,
        JSON.stringify({ hash: location.hash, fields: this.#fields.toString() } satisfies Draft),
      );
    } catch {
      // Storage is off or full, and the address alone serves a reload.
    }
  }
}
