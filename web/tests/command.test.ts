import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { existsSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { test } from "node:test";
import { root } from "./browser.ts";

function run(build: string, words: string[]) {
  const { status, stdout, stderr } = spawnSync(join(root, build, "slr"), words, { encoding: "utf8" });
  return { status, stdout, stderr };
}

const skip = !existsSync(join(root, "build", "slr")) && "build/slr is not built";

test("under Node, the engine answers as the native command does", { skip }, () => {
  const examples = readdirSync(join(root, "examples")).filter((name) => name.endsWith(".grammar"));
  assert.notEqual(examples.length, 0);
  for (const name of [...examples, "absent.grammar"]) {
    for (const [command = "", ...options] of [
      ["solve", "a", "--method=lalr", "--lang=fr", "--format=latex"],
      ["explain", "--format=json"],
      ["check"],
    ]) {
      const words = [command, join(root, "examples", name), ...options];
      assert.deepEqual(run("build-web", words), run("build", words), words.join(" "));
    }
  }
});

test("under Node, a seed gives the exercises of the native command", { skip }, () => {
  for (const kind of ["slr", "lr1", "ambiguous"]) {
    const words = ["exercise", `--class=${kind}`, "--seed=4000000000", "--count=10", "--format=json"];
    assert.deepEqual(run("build-web", words), run("build", words));
  }
});

test("under Node, a file is written whole, and never over the grammar", (context) => {
  const folder = mkdtempSync(join(tmpdir(), "slr-"));
  context.after(() => rmSync(folder, { recursive: true }));
  const grammar = join(folder, "g");
  writeFileSync(grammar, "S -> a");
  assert.equal(run("build-web", ["sets", grammar, "-o", grammar]).status, 2);
  assert.equal(run("build-web", ["sets", grammar, "-o", join(folder, "sets.csv")]).status, 0);
  assert.equal(readFileSync(grammar, "utf8"), "S -> a");
  assert.deepEqual(readdirSync(folder), ["g", "sets.csv"]);
});
