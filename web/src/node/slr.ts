// The page's engine with the command's arguments, under Node. It has no `slr exam` or `slr lab`.

import { execFileSync } from "node:child_process";
import * as fs from "node:fs";
import { join } from "node:path";
import { Engine } from "../engine/engine.ts";
import type { Bytes, Host } from "../engine/protocol.ts";

const filesRead: string[] = [];

/** A pipe that another process made non-blocking is not ready yet, which is no failure. */
function whenReady(transfer: () => number): number {
  for (;;) {
    try {
      return transfer();
    } catch (error) {
      if ((error as NodeJS.ErrnoException).code !== "EAGAIN") throw error;
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 1);
    }
  }
}

function read(name: string, limit: number): Uint8Array {
  const file = name === "-" ? 0 : fs.openSync(name, "r");
  if (name !== "-") filesRead.push(name);
  const blocks: Buffer[] = [];
  for (let size = 0, got = 1; got > 0 && size <= limit; size += got) {
    const block = Buffer.allocUnsafe(2 ** 16);
    got = whenReady(() => fs.readSync(file, block));
    blocks.push(block.subarray(0, got));
  }
  return Buffer.concat(blocks);
}

function writeAll(file: number, pieces: Uint8Array[]): void {
  try {
    for (const piece of pieces) {
      for (let done = 0; done < piece.length;) done += whenReady(() => fs.writeSync(file, piece, done));
    }
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code !== "EPIPE") throw error;
  }
}

/** A file is replaced only by a whole result, and never if it was read. */
function write(name: string, pieces: Bytes[]): void {
  const old = name === "-" ? undefined : fs.statSync(name, { throwIfNoEntry: false });
  if (name === "-" || old?.isFile() === false) {
    writeAll(name === "-" ? 1 : fs.openSync(name, "w"), pieces);
    return;
  }
  if (filesRead.map((input) => fs.statSync(input)).some(({ dev, ino }) => dev === old?.dev && ino === old.ino)) {
    throw new Error("input");
  }
  const target = old ? fs.realpathSync(name) : name;
  const draft = `${target}.${process.pid}.new`;
  try {
    writeAll(fs.openSync(draft, "wx", old?.mode), pieces);
    fs.renameSync(draft, target);
  } finally {
    fs.rmSync(draft, { force: true });
  }
}

const host: Host = {
  read,
  write,
  layOut: (graph) =>
    execFileSync("dot", ["-Tplain"], { input: graph, encoding: "utf8", stdio: "pipe", timeout: 20_000 }),
  hear: (report) => {
    if (report.kind === "notice") writeAll(2, [Buffer.from(`${report.notice.lines.join("\n")}\n`)]);
  },
};
const engine = new Engine(new WebAssembly.Module(fs.readFileSync(join(__dirname, "engine", "slr.wasm"))));
process.exit(engine.run({ arguments: process.argv.slice(2) }, host));
