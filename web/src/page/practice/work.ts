// The answers that the browser keeps. No link has them, so an exercise can be sent without its answers.

import type { Changes } from "../address.ts";

/** A field: the name of its answer, its row, and its column if the answer has columns. */
export type Place = [answer: string, row: string, column: string];
/** The text of each field that is not empty, by the key of its place. */
export type Entries = [key: string, text: string][];

/** What the list of exercises shows of some work, and the fields of the address that open it. */
export interface Origin {
  title: string;
  fields: Changes;
}

export const workPrefix = "slr.practice.1 ";
const originPrefix = "slr.origin.1 ";
/** Under this name, a place holds the versions of an answer that were erased or replaced, the last one first. */
const earlier = "earlier";
const mostVersions = 10;

export const workNameFor = (identity: unknown[]): string => workPrefix + JSON.stringify(identity);
export const keyOf = (place: Place): string => JSON.stringify(place);
const placeOf = (key: string): Place => JSON.parse(key) as Place;
export const answerOf = ([key]: Entries[number]): string => placeOf(key)[0];

/** Stands in for the browser's storage where that is off or full. */
const unstored = new Map<string, string>();

const storedText = (name: string): string => unstored.get(name) ?? localStorage.getItem(name) ?? "null";

function read(name: string): unknown {
  try {
    return JSON.parse(storedText(name));
  } catch {
    return null;
  }
}

function store(name: string, value: unknown): void {
  const text = JSON.stringify(value);
  try {
    if (value === null) localStorage.removeItem(name);
    else localStorage.setItem(name, text);
    unstored.delete(name);
  } catch {
    unstored.set(name, text);
  }
}

const isTexts = (value: unknown, count: number): value is string[] =>
  Array.isArray(value) && value.length === count && value.every((one) => typeof one === "string");

/** Returns the value if it is a valid list of entries. */
export function entriesIn(value: unknown): Entries | undefined {
  try {
    const isEntry = (entry: unknown): boolean => isTexts(entry, 2) && isTexts(JSON.parse(entry[0] ?? ""), 3);
    return Array.isArray(value) && value.every(isEntry) ? (value as Entries) : undefined;
  } catch {
    return undefined;
  }
}

/** The names of all the saved work. An earlier release also saved empty work, which is left out. */
export function workNames(): string[] {
  const names = new Set(unstored.keys());
  try {
    for (const name of Object.keys(localStorage)) names.add(name);
  } catch {
    // Storage is off.
  }
  return [...names].filter((name) => name.startsWith(workPrefix) && storedText(name) !== "[]");
}

/** Work that an earlier release saved has no origin. `time` is that of the last change. */
export function originOf(name: string): (Origin & { time: number }) | undefined {
  return (read(originPrefix + name) as (Origin & { time: number }) | null) ?? undefined;
}

export function forget(name: string): void {
  for (const key of [name, originPrefix + name]) store(key, null);
}

/** What a student has answered for one paper, or for one grammar and one method. */
export class Work {
  readonly name: string;
  origin: Origin;
  readonly #onChange: () => void;
  #texts = new Map<string, string>();

  constructor(name: string, origin: Origin, onChange: () => void = () => undefined) {
    this.name = name;
    this.origin = origin;
    this.#onChange = onChange;
    this.reload();
  }

  /** Whether the last change was saved in the browser's storage. */
  get isKept(): boolean {
    return !unstored.has(this.name);
  }

  /** The fields that have more than blanks. */
  get entries(): Entries {
    return [...this.#texts].filter(([key, text]) => text.trim() !== "" && placeOf(key)[0] !== earlier);
  }

  /** Another tab may have changed the work. */
  reload(): void {
    this.#texts = new Map(entriesIn(read(this.name)));
  }

  get(place: Place): string {
    return this.#texts.get(keyOf(place)) ?? "";
  }

  set(place: Place, text: string): void {
    this.#change(() => this.#put(place, text));
  }

  filled(answer: string): Place[] {
    return this.#entriesOf(answer).map(([key]) => placeOf(key));
  }

  /** The names of the answers that have been begun. */
  answers(): string[] {
    return [...new Set(this.entries.map(answerOf))];
  }

  /** Replaces one answer, and sets aside what it was. */
  replace(answer: string, entries: Entries): void {
    this.#change(() => this.#replace(answer, entries));
  }

  /** Replaces each answer that `entries` has. The other answers stay. */
  merge(entries: Entries): void {
    this.#change(() => {
      for (const answer of new Set(entries.map(answerOf).filter((name) => name !== earlier)))
        this.#replace(
          answer,
          entries.filter((entry) => answerOf(entry) === answer),
        );
    });
  }

  canRestore(answer: string): boolean {
    return this.get([earlier, answer, ""]) !== "";
  }

  /** Brings back the last version that was set aside. The present one goes behind the others. */
  restore(answer: string): void {
    this.#change(() => {
      const [last, ...others] = this.#versionsOf(answer);
      if (!last) return;
      this.#setAside(answer, [...others, this.#entriesOf(answer)]);
      this.#write(answer, last);
    });
  }

  #versionsOf(answer: string): Entries[] {
    return JSON.parse(this.get([earlier, answer, ""]) || "[]") as Entries[];
  }

  #setAside(answer: string, versions: Entries[]): void {
    const kept = versions.filter((version) => version.length > 0).slice(0, mostVersions);
    this.#put([earlier, answer, ""], kept.length > 0 ? JSON.stringify(kept) : "");
  }

  #entriesOf(answer: string): Entries {
    return this.entries.filter((entry) => answerOf(entry) === answer);
  }

  #put(place: Place, text: string): void {
    if (text === "") this.#texts.delete(keyOf(place));
    else this.#texts.set(keyOf(place), text);
  }

  #write(answer: string, entries: Entries): void {
    for (const [key] of this.#entriesOf(answer)) this.#texts.delete(key);
    for (const [key, text] of entries) this.#texts.set(key, text);
  }

  #replace(answer: string, entries: Entries): void {
    const [before, after] = [this.#entriesOf(answer), new Map(entries)];
    if (before.some(([key, text]) => after.get(key) !== text))
      this.#setAside(answer, [before, ...this.#versionsOf(answer)]);
    this.#write(answer, entries);
  }

  /** A change starts from what is stored, so that it keeps what another tab has written. */
  #change(edit: () => void): void {
    this.reload();
    edit();
    store(this.name, this.#texts.size > 0 ? [...this.#texts] : null);
    store(originPrefix + this.name, this.#texts.size > 0 ? { ...this.origin, time: Date.now() } : null);
    this.#onChange();
  }
}
