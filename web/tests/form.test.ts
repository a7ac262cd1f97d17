// The form of a paper, from filling it in to its marks.

import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { after, test } from "node:test";
import { pathToFileURL } from "node:url";
import axe from "axe-core";
import type { BrowserContextOptions, Page } from "playwright-core";
import { launch, root } from "./browser.ts";

const folder = mkdtempSync(join(tmpdir(), "slr-"));
const browser = await launch();
after(async () => {
  await browser.close();
  rmSync(folder, { recursive: true });
});

const exercises = `
[[exercise]]
grammar = "L -> L ';' x | x"
questions = [
  { ask = "first" }, { ask = "follow" }, { ask = "items" }, { ask = "table" }, { ask = "class" },
  { ask = "trace", word = "x" }, { ask = "leftmost", word = "x ; x" }, { ask = "tree", word = "x ; x" },
  { ask = "no-left-recursion" },
]
[[exercise]]
grammar = "P -> P P | y"
method = "ll1"
questions = [{ ask = "table" }, { ask = "ambiguity" }, { ask = "text", text = "Why?" }]
`;

/** For each question, what a student types in its fields, which Tab goes through. The states have other numbers than slr's. */
const typed: Record<string, string[]> = {
  "1.1": ["x"],
  "1.2": ["; , $"],
  "1.3": ["L' -> .L\nL -> .L;x\nL -> .x", "L -> x.", "L' -> L.\nL -> L.;x", "L -> L;.x", "L -> L;x."],
  "1.4": ["s1", "", "", "2", "", "r2", "r2", "", "", "s3", "acc", "", "s4", "", "", "", "", "r1", "r1"],
  "1.5": ["yes"],
  "1.6": ["0", "x $", "s1", "0 x 1", "$", "r2", "0 L 2", "$", "acc"],
  "1.7": ["L => L ; x => x ; x"],
  "1.8": ["L(L(x) ; x)"],
  "1.9": ["L -> x R\nR -> ; x R | eps"],
  "2.1": ["1/2"],
  "2.2": ["P(P(P(y) P(y)) P(y))\nP(P(y) P(P(y) P(y)))"],
  "2.3": ["Exercise 1\n<b>because</b>"],
};

function slr(...words: string[]) {
  return spawnSync(join(root, "build-web", "slr"), words, { cwd: folder, encoding: "utf8" });
}

function formOf(name: string, paper: string) {
  writeFileSync(join(folder, `${name}.toml`), paper);
  assert.equal(slr("mark", `${name}.toml`, "--blank", "-o", `${name}.html`).stderr, "");
  return pathToFileURL(join(folder, `${name}.html`)).href;
}

const named = formOf("named", `student = { id = "7", name = "</script>\\"Élève A" }\n${exercises}`);

async function open(address: string, options: BrowserContextOptions = {}) {
  const page = await (await browser.newContext(options)).newPage();
  page.on("pageerror", (error) => assert.fail(error));
  page.on("dialog", (dialog) => void dialog.accept());
  page.on("request", (request) => assert.match(request.url(), /^(file|blob):/));
  await page.goto(address);
  return page;
}

const fieldsOf = (page: Page, question: string) =>
  page.locator(`[data-question="${question}"] :is(input, textarea, select)`);

async function fillIn(page: Page) {
  for (const [question, texts] of Object.entries(typed)) {
    await fieldsOf(page, question).first().focus();
    for (const text of texts) {
      await page.keyboard.type(text);
      await page.keyboard.press("Tab");
    }
  }
}

async function save(page: Page) {
  await page.getByRole("button", { name: "Save" }).focus();
  const [download] = await Promise.all([page.waitForEvent("download"), page.keyboard.press("Enter")]);
  await download.saveAs(join(folder, download.suggestedFilename()));
  return download.suggestedFilename();
}

const answersIn = (name: string) =>
  (JSON.parse(readFileSync(join(folder, name), "utf8")) as { answers: unknown }).answers;

async function load(page: Page, name: string, message: RegExp) {
  await page.locator("#file").setInputFiles(join(folder, name));
  await page.getByRole("status").filter({ hasText: message }).waitFor();
}

test("a form that is filled in by keyboard survives a reload, earns full marks, and loads again", async () => {
  const page = await open(named);
  await fillIn(page);
  await page.reload();
  const name = await save(page);
  assert.equal(name, "7-script-Élève-A.json");
  const { correct, points, provisional, mistakes, unread } = JSON.parse(
    slr("mark", "named.toml", name, "--format=json").stdout,
  ) as Record<string, unknown>;
  assert.deepEqual([mistakes, unread, correct, points, provisional], [[], [], true, 11, true]);

  const answers = answersIn(name);
  const other = await open(named);
  assert.equal(await fieldsOf(other, "1.1").inputValue(), "");
  await load(other, name, /were loaded/);
  assert.deepEqual(answersIn(await save(other)), answers);
});

test("a form refuses a file that is damaged, or that is another student's", async () => {
  const page = await open(formOf("other", `student = { id = "8" }\n${exercises}`));
  await fieldsOf(page, "1.1").fill("mine");
  const foreign = await save(await open(named));
  await load(page, foreign, /another student/);
  writeFileSync(join(folder, "cut.json"), readFileSync(join(folder, foreign)).subarray(0, 300));
  await load(page, "cut.json", /not an answer file/);
  assert.equal(await fieldsOf(page, "1.1").inputValue(), "mine");
});

test("two tabs of a form share their answers, and Erase empties both", async () => {
  const first = await open(named);
  const second = await first.context().newPage();
  await second.goto(named);
  const shows = (text: string) =>
    second.waitForFunction((wanted) => document.querySelector("input")?.value === wanted, text);
  await fieldsOf(first, "1.1").fill("x");
  await shows("x");
  await fieldsOf(second, "1.2").fill("$");
  await first.reload();
  assert.deepEqual([await fieldsOf(first, "1.1").inputValue(), await fieldsOf(first, "1.2").inputValue()], ["x", "$"]);
  await first.getByRole("button", { name: "Erase" }).click();
  await shows("");
});

test("a form for nobody in particular asks for a name before it saves", async () => {
  const page = await open(formOf("anyone", exercises));
  await page.getByRole("button", { name: "Save" }).click();
  assert.match(await page.getByRole("status").innerText(), /name first/);
  await page.keyboard.type("Student B");
  assert.equal(await save(page), "Student-B.json");
});

test("a form starts with the same rows, however many states the grammar has", async () => {
  const counts = [];
  for (const [index, grammar] of ["S -> a", "S -> a a a a a a a a a a a a a a a a"].entries()) {
    const questions = `[{ ask = "items" }, { ask = "table" }, { ask = "trace" }]`;
    const page = await open(formOf(`size${index}`, `[[exercise]]\ngrammar = "${grammar}"\nquestions = ${questions}`));
    counts.push(await page.locator("[data-row]").count());
  }
  assert.deepEqual(counts, [12, 12]);
});

test("on a phone, a form fits the screen, has large targets, and is accessible", async () => {
  const page = await open(named, { viewport: { width: 360, height: 700 }, isMobile: true, hasTouch: true });
  await page.locator('[data-question="1.4"] button').tap();
  await page.keyboard.type("s1");
  await page.keyboard.press("ArrowUp");
  assert.equal(await page.locator(":focus").getAttribute("aria-label"), "3, x");
  const sizes = await page.evaluate(() => ({
    width: document.documentElement.scrollWidth,
    lowest: Math.min(
      ...[...document.querySelectorAll("button, input:not([hidden]), select")].map(
        (target) => target.getBoundingClientRect().height,
      ),
    ),
  }));
  assert.deepEqual(sizes, { width: 360, lowest: 44 });
  await page.evaluate(axe.source);
  const { violations } = await page.evaluate<axe.AxeResults>("axe.run()");
  assert.deepEqual(
    violations.map(({ id }) => id),
    [],
  );
});
