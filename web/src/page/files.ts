// Opening and saving, by a worker of their own, which typing does not stop.

import type { Block } from "../engine/blocks.ts";
import type { Bytes, Job, Notice } from "../engine/protocol.ts";
import type { Runner } from "../engine/runner.ts";
import { element } from "./dom.ts";

export interface Format {
  name: string;
  extension: string;
  /** The blocks that it can hold, if not all. */
  needs?: Block["kind"][];
}

export const formats: Format[] = [
  { name: "LaTeX", extension: "tex" },
  { name: "HTML", extension: "html" },
  { name: "Markdown", extension: "md" },
  { name: "CSV", extension: "csv", needs: ["table", "grid", "replay"] },
  { name: "SVG", extension: "svg", needs: ["diagram", "trees", "replay"] },
  { name: "JSON", extension: "json" },
];

export interface Written {
  /** Nothing if the command gave no answer. */
  output?: Bytes[];
  notices: Notice[];
  missing?: string;
}

/** Gives nothing if a later job took its place. */
export async function write(runner: Runner, job: Job): Promise<Written | undefined> {
  const notices: Notice[] = [];
  const outcome = await runner.run(job, (report) => {
    if (report.kind === "notice") notices.push(report.notice);
  });
  return (
    outcome && { output: (outcome.status ?? 2) < 2 ? outcome.output : undefined, notices, missing: outcome.missing }
  );
}

export function jsonOf(output: Bytes[]): unknown {
  const decoder = new TextDecoder();
  return JSON.parse(output.map((piece) => decoder.decode(piece, { stream: true })).join(""));
}

/** What the engine takes by default. */
const mostBytes = 16 * 2 ** 20;

/** One byte more than the engine takes, so that it refuses a larger file. Nothing if it cannot be read. */
export function bytesOf(file: File): Promise<Uint8Array | undefined> {
  return file
    .slice(0, mostBytes + 1)
    .arrayBuffer()
    .then(
      (bytes) => new Uint8Array(bytes),
      () => undefined,
    );
}

/** A file that is not plain UTF-8 goes to the engine, which guesses, warns or refuses in its own words. */
export async function decode(
  runner: Runner,
  file: File,
  encoding: string,
): Promise<{ text?: string; notices: Notice[] }> {
  const bytes = await bytesOf(file);
  if (!bytes) return { notices: [] };
  const text = new TextDecoder().decode(bytes);
  if (!encoding && file.size <= mostBytes && !/[\0\uFFFD]/.test(text)) return { text, notices: [] };

  const options = [`--lang=${document.documentElement.lang}`, ...(encoding ? [`--encoding=${encoding}`] : [])];
  const read = await write(runner, {
    arguments: ["decode", ...options, "--", file.name],
    files: new Map([[file.name, bytes]]),
  });
  return { text: read?.output && (await new Blob(read.output).text()), notices: read?.notices ?? [] };
}

export function download(name: string, content: BlobPart[]): void {
  const anchor = document.createElement("a");
  anchor.href = URL.createObjectURL(new Blob(content, { type: "application/octet-stream" }));
  anchor.download = name;
  anchor.click();
  setTimeout(() => URL.revokeObjectURL(anchor.href), 60_000);
}

/** A hidden field, whose click lets the user choose files. */
export function fileChooser(open: (files: File[]) => void): HTMLInputElement {
  const chooser = element("input", { type: "file", multiple: true, hidden: true });
  chooser.addEventListener("change", () => {
    if (chooser.files?.length) open([...chooser.files]);
    chooser.value = "";
  });
  return chooser;
}

export function onDrop(open: (files: File[]) => void): void {
  const hasFiles = (event: DragEvent): boolean => event.dataTransfer?.types.includes("Files") ?? false;
  addEventListener("dragover", (event) => {
    if (hasFiles(event)) event.preventDefault();
  });
  addEventListener("drop", (event) => {
    if (!event.dataTransfer?.files.length) return;
    event.preventDefault();
    open([...event.dataTransfer.files]);
  });
}
