// The worker is sent the compiled module, then one job at a time. It posts reports, then an outcome.

import { instance } from "@viz-js/viz";
import { Engine } from "./engine.ts";
import type { Bytes, Job, Outcome } from "./protocol.ts";

const graphviz = instance();
let engine: Engine | undefined;
/** Typing a word changes the parse, and not the automaton that is drawn beside it. */
let lastLayout = { graph: "", answer: "" };

async function run({ files, ...request }: Job): Promise<Outcome> {
  const viz = await graphviz;
  let output: Bytes[] = [];
  let missing: string | undefined;
  const status = engine?.run(request, {
    read: (name) => {
      // A paper may name a file in a folder, but a browser gives only the file's own name.
      const input = files.get(name) ?? files.get(name.replace(/.*[/\\]/, ""));
      if (input === undefined) {
        missing = name;
        throw new Error("ENOENT");
      }
      return typeof input === "string" ? new TextEncoder().encode(input) : input;
    },
    write: (_, pieces) => (output = pieces),
    layOut: (graph) => {
      if (graph !== lastLayout.graph) lastLayout = { graph, answer: viz.renderString(graph, { format: "plain" }) };
      return lastLayout.answer;
    },
    hear: (report) => postMessage(report),
  });
  return { kind: "outcome", status, output, missing, memory: engine?.memory ?? 0 };
}

addEventListener("message", ({ data }: MessageEvent<WebAssembly.Module | Job>) => {
  if (data instanceof WebAssembly.Module) {
    engine = new Engine(data);
    return;
  }
  run(data).then(postMessage, () => postMessage({ kind: "outcome", output: [], memory: 0 } satisfies Outcome));
});
