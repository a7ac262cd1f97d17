// The page's state is the fields of its address: #grammar=…&view=…&method=…&word=…&lang=….

/** New values for some fields. An empty list or nothing removes one. */
export type Changes = Record<string, string | string[] | undefined>;

/** Removes the fields that say something of one grammar, and would be wrong for the next. */
export const ofOneGrammar: Changes = {
  name: undefined,
  state: undefined,
  start: undefined,
  ebnf: undefined,
  resolve: undefined,
  prefix: undefined,
  inline: undefined,
  all: undefined,
  former: undefined,
  paper: undefined,
  exercise: undefined,
};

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

/** What the browser keeps with each step of its history. */
interface Entry {
  /** Steps with the same number share one grammar, as it was last edited. */
  grammar: number;
  /** The fields, if they do not fit in the address. */
  overlong?: string;
}

function storedDraft(): Draft | undefined {
  try {
    return (JSON.parse(sessionStorage.getItem(storageKey) ?? "null") as Draft | null) ?? undefined;
  } catch {
    return undefined;
  }
}

function applied(changes: Changes, fields: URLSearchParams): URLSearchParams {
  for (const [field, value] of Object.entries(changes)) {
    if (typeof value === "string") {
      fields.set(field, value);
      continue;
    }
    fields.delete(field);
    for (const one of value ?? []) fields.append(field, one);
  }
  return fields;
}

export class Address {
  #fields = new URLSearchParams();
  #timer: number | undefined;
  #grammar = 0;
  readonly #texts = new Map<number, string | undefined>();

  /** `onMove` is called when the user goes back or forward, or follows a link to this page. */
  constructor(onMove: () => void) {
    const draft = storedDraft();
    const [navigation] = performance.getEntriesByType("navigation") as PerformanceNavigationTiming[];
    this.#read(navigation?.type !== "navigate" && draft?.hash === location.hash ? draft.fields : undefined);
    addEventListener("popstate", () => {
      this.#texts.set(this.#grammar, this.get("grammar"));
      this.#read();
      if (this.#texts.has(this.#grammar)) this.change({ grammar: this.#texts.get(this.#grammar) });
      this.#write(false);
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
    if (isStep) this.#write(false);
    if (isStep && "grammar" in changes) {
      this.#texts.set(this.#grammar, this.get("grammar"));
      this.#grammar = Math.random();
    }
    applied(changes, this.#fields);
    if (isStep) this.#write(true);
    else this.#timer ??= window.setTimeout(() => this.#write(false), writeDelay);
  }

  /** The values of some fields, as the changes that would restore them. */
  snapshot(fields: string[]): Changes {
    return Object.fromEntries(fields.map((field) => [field, this.all(field)]));
  }

  /** The address with some changes. Nothing if it would be too long. */
  link(changes: Changes = {}): string | undefined {
    const fields = applied(changes, new URLSearchParams(this.#fields)).toString();
    return fields.length > longestAddress ? undefined : new URL(`#${fields}`, location.href).href;
  }

  #read(fields?: string): void {
    const entry = history.state as Entry | null;
    this.#grammar = entry?.grammar ?? Math.random();
    this.#fields = new URLSearchParams(fields ?? entry?.overlong ?? location.hash.slice(1));
  }

  #write(isStep: boolean): void {
    clearTimeout(this.#timer);
    this.#timer = undefined;
    const link = this.link();
    const entry: Entry = { grammar: this.#grammar, overlong: link ? undefined : this.#fields.toString() };
    try {
      history[isStep ? "pushState" : "replaceState"](entry, "", link ?? "#");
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
