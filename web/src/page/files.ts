// Opening and saving, by a worker of their own, which typing does not stop.

import type { Block } from "../engine/blocks.ts";
import type { Bytes, Job, Notice } from "../engine/protocol.ts";
import type { Runner } from "../engine/runner.ts";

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
}

/** Gives nothing if a later job took its place. */
export async function write(runner: Runner, job: Job): Promise<Written | undefined> {
  const notices: Notice[] = [];
  const outcome = await runner.run(job, (report) => {
    if (report.kind === "notice") notices.push(report.notice);
  });
  return outcome && { output: (outcome.status ?? 2) < 2 ? outcome.output : undefined, notices };
}

export function jsonOf(output: Bytes[]): unknown {
  const decoder = new TextDecoder();
  return JSON.parse(output.map((piece) => decoder.decode(piece, { stream: true })).join(""));
}

/** What the engine takes by default. */
const mostBytes = 16 * 2 ** 20;

/** A file that is not plain UTF-8 goes to the engine, which guesses, warns or refuses in its own words. */
export async function decode(
  runner: Runner,
  file: File,
  encoding: string,
): Promise<{ text?: string; notices: Notice[] }> {
  const bytes = await file
    .slice(0, mostBytes + 1)
    .arrayBuffer()
    .catch(() => undefined);
  if (!bytes) return { notices: [] };
  const text = new TextDecoder().decode(bytes);
  if (!encoding && file.size <= mostBytes && !/[\0\uFFFD]/.test(text)) return { text, notices: [] };

  const options = [`--lang=${document.documentElement.lang}`, ...(encoding ? [`--encoding=${encoding}`] : [])];
  const read = await write(runner, { arguments: ["decode", ...options, "--", file.name], file: new Uint8Array(bytes) });
  return { text: read?.output && (await new Blob(read.output).text()), notices: read?.notices ?? [] };
}

export function download(name: string, content: BlobPart[]): void {
  const anchor = document.createElement("a");
  anchor.href = URL.createObjectURL(new Blob(content, { type: "application/octet-stream" }));
  anchor.download = name;
  anchor.click();
  setTimeout(() => URL.revokeObjectURL(anchor.href), 60_000);
}

export function onDrop(open: (file: File) => void): void {
  const hasFiles = (event: DragEvent): boolean => event.dataTransfer?.types.includes("Files") ?? false;
  addEventListener("dragover", (event) => {
    if (hasFiles(event)) event.preventDefault();
  });
  addEventListener("drop", (event) => {
    const file = event.dataTransfer?.files[0];
    if (!file) return;
    event.preventDefault();
    open(file);
  });
}
