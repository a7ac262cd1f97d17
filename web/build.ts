// Bundles the page and the Node command around the engine that scripts/web has compiled.

import { createHash } from "node:crypto";
import { existsSync, readFileSync, renameSync, writeFileSync } from "node:fs";
import { gzipSync } from "node:zlib";
import { build, type BuildOptions } from "esbuild";

const folder = "../build-web";
const mostBytes = 2_500_000;
const packages = new Set<string>();

async function bundle(entry: string, options: BuildOptions = {}): Promise<string> {
  const { outputFiles, metafile } = await build({
    entryPoints: [entry],
    bundle: true,
    minify: true,
    target: ["chrome111", "firefox115", "safari16.4"],
    loader: { ".grammar": "text" },
    ...options,
    write: false,
    metafile: true,
  });
  for (const input of Object.keys(metafile.inputs)) {
    const name = /^node_modules\/((@[^/]+\/)?[^/]+)/.exec(input)?.[1];
    if (name) packages.add(name);
  }
  return outputFiles.map((file) => file.text).join("");
}

function packed(bytes: Buffer | string): string {
  return gzipSync(bytes, { level: 9 }).toString("base64");
}

function licences(): string {
  const files = [...packages].sort().map((name) => `node_modules/${name}/LICENSE`);
  const texts = files.filter(existsSync).map((file) => readFileSync(file, "utf8"));
  return [readFileSync("credits.txt", "utf8"), ...new Set(texts)].join("\n\n").replaceAll("--", "- -");
}

function replaceFile(name: string, text: string, mode = 0o644): void {
  writeFileSync(`${folder}/${name}.new`, text, { mode });
  renameSync(`${folder}/${name}.new`, `${folder}/${name}`);
}

const script = await bundle("src/page/main.ts");
const parts: Record<string, string> = {
  script,
  hash: createHash("sha256").update(script).digest("base64"),
  style: await bundle("src/style/page.css"),
  worker: packed(await bundle("src/engine/worker.ts", { define: { "import.meta.url": '""' } })),
  engine: packed(readFileSync(`${folder}/engine/slr.wasm`)),
  licences: licences(),
};
if (parts.style?.includes(":has(")) throw new Error("Firefox 115 drops every rule that uses :has().");
const page = readFileSync("src/page/page.html", "utf8").replace(
  /\{\{(\w+)\}\}/g,
  (_, name: string) => parts[name] ?? "",
);
const size = gzipSync(page).length;
if (size > mostBytes) throw new Error(`The page takes ${size} bytes compressed, and may take ${mostBytes}.`);

replaceFile("slr.html", page);
replaceFile(
  "slr",
  `#!/usr/bin/env node\n${await bundle("src/node/slr.ts", { platform: "node", target: "node20" })}`,
  0o755,
);
console.log(`build-web/slr.html: ${(page.length / 1e6).toFixed(2)} MB, ${(size / 1e6).toFixed(2)} MB compressed`);
