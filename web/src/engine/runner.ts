import type { Job, Outcome, Report } from "./protocol.ts";

export interface EngineParts {
  module: WebAssembly.Module;
  workerAddress: string;
}

interface Task {
  job: Job;
  hear: (report: Report) => void;
  settle: (outcome: Outcome | undefined) => void;
}

/** A job that nobody waits for is given this long to end, as a new worker costs about as much. */
const graceMilliseconds = 150;
const mostIdleBytes = 256 * 2 ** 20;

async function unpack(id: string): Promise<Blob> {
  const text = atob(document.getElementById(id)?.textContent ?? "");
  const bytes = new Uint8Array(text.length);
  for (let i = 0; i < text.length; ++i) bytes[i] = text.charCodeAt(i);
  return new Response(new Blob([bytes]).stream().pipeThrough(new DecompressionStream("gzip"))).blob();
}

/** From the page's own text. */
export async function loadEngine(): Promise<EngineParts> {
  const [engine, worker] = await Promise.all([unpack("engine"), unpack("worker")]);
  return {
    module: await WebAssembly.compile(await engine.arrayBuffer()),
    workerAddress: URL.createObjectURL(new Blob([worker], { type: "text/javascript" })),
  };
}

/** Runs jobs in a worker. Only the latest one counts: an earlier one is dropped. */
export class Runner {
  readonly #parts: EngineParts;
  #worker: Worker | undefined;
  #isBusy = false;
  /** The task that the worker has, unless it was dropped. */
  #current: Task | undefined;
  #next: Task | undefined;
  #startTime = 0;
  #timer: number | undefined;

  constructor(parts: EngineParts) {
    this.#parts = parts;
  }

  /** Gives nothing if the job was dropped. */
  run(job: Job, hear: (report: Report) => void): Promise<Outcome | undefined> {
    this.drop();
    return new Promise((settle) => {
      this.#next = { job, hear, settle };
      if (!this.#isBusy) this.#startNext();
    });
  }

  drop(): void {
    this.#current?.settle(undefined);
    this.#next?.settle(undefined);
    this.#current = this.#next = undefined;
    if (!this.#isBusy) return;
    const left = this.#startTime + graceMilliseconds - performance.now();
    this.#timer ??= window.setTimeout(() => this.#finish({ kind: "outcome", output: [], memory: 0 }), left);
  }

  #startNext(): void {
    this.#current = this.#next;
    this.#next = undefined;
    if (!this.#current) return;
    this.#isBusy = true;
    this.#startTime = performance.now();
    (this.#worker ??= this.#newWorker()).postMessage(this.#current.job);
  }

  #newWorker(): Worker {
    const worker = new Worker(this.#parts.workerAddress);
    worker.onmessage = ({ data }: MessageEvent<Report | Outcome>) => {
      if (data.kind === "outcome") this.#finish(data);
      else this.#current?.hear(data);
    };
    worker.onerror = () => this.#finish({ kind: "outcome", output: [], memory: 0 });
    worker.postMessage(this.#parts.module);
    return worker;
  }

  #finish(outcome: Outcome): void {
    clearTimeout(this.#timer);
    this.#timer = undefined;
    this.#isBusy = false;
    if (this.#worker && (outcome.status === undefined || outcome.memory > mostIdleBytes)) {
      this.#worker.onmessage = this.#worker.onerror = null;
      this.#worker.terminate();
      this.#worker = undefined;
    }
    this.#current?.settle(outcome);
    this.#startNext();
  }
}
