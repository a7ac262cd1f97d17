// A student's answers are never lost, and never keep a verdict that they no longer deserve.

import assert from "node:assert/strict";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { test } from "node:test";
import { addressOf, settle } from "./browser.ts";
import { chain as grammar, choose, fill, open, part, press, saveAnswers, valueOf } from "./student.ts";
import { click, command, grammarOf, resultOf, sums, visit } from "./visit.ts";

const paper = `title = "Sheet <1>"
[[exercise]]
file = "grammars/chain.grammar"
questions = [{ ask = "first" }, { ask = "trace", word = "b" }, { ask = "trace", word = "a b" }]
[[exercise]]
grammar = "T -> x T | ε"
questions = [{ ask = "derivation", word = "x" }, { ask = "text", text = "Why?", solution = "Because." }]
`;

test("two tabs on one exercise keep each other's answers", async () => {
  const first = await visit({ grammar, view: "mark" });
  const second = await first.context().newPage();
  await second.goto(addressOf({ grammar, view: "mark" }));
  await settle(second);
  await fill(first, { "FIRST(S)": "a b" });
  await second.waitForFunction(() => document.querySelector<HTMLInputElement>(".practice td input")?.value === "a b");
  await fill(second, { "FOLLOW(S)": "$" });
  await first.reload();
  await settle(first);
  assert.deepEqual([await valueOf(first, "FIRST(S)"), await valueOf(first, "FOLLOW(S)")], ["a b", "$"]);
});

test("a double click under an answer changes nothing, and shows no more than one click", async () => {
  const page = await visit({ grammar, view: "mark" });
  await fill(page, { "FIRST(S)": "a" });
  await press(page, "first");
  const deeper = part(page, "first").locator("[data-act=deeper]");
  await deeper.dblclick();
  assert.doesNotMatch(await part(page, "first").innerText(), /Answer:/);
  await deeper.dblclick();
  assert.match(await part(page, "first").innerText(), /Answer:/);
  assert.equal(await valueOf(page, "FIRST(S)"), "a");
});

test("an erased answer can be restored after marking and a reload, without losing the new one", async () => {
  const page = await visit({ grammar, view: "mark" });
  await fill(page, { "FIRST(S)": "a b" });
  await part(page, "first").getByText("Erase").dblclick();
  assert.match(await press(page, "first"), /nothing to mark/);
  await page.reload();
  await settle(page);
  await fill(page, { "FIRST(S)": "b" });
  for (const text of ["a b", "b"]) {
    await press(page, "first", "restore");
    assert.equal(await valueOf(page, "FIRST(S)"), text);
  }
});

test("a second Erase does not lose what the first one erased", async () => {
  const page = await visit({ grammar, view: "mark" });
  for (const text of ["a b", "x"]) {
    await fill(page, { "FIRST(S)": text });
    await press(page, "first", "erase");
  }
  await page.keyboard.press("ControlOrMeta+z");
  assert.equal(await valueOf(page, "FIRST(S)"), "x");
  await press(page, "first", "restore");
  assert.equal(await valueOf(page, "FIRST(S)"), "a b");
});

test("the answers that do not depend on the method can be copied to another", async () => {
  const page = await visit({ grammar, view: "mark" });
  await fill(page, { "FIRST(S)": "a b", I0: "S' -> .S", "Row 0, column a": "s1" });
  await click(page, "[name=method][value=lr1]");
  await click(page, ".offer button");
  const values = await Promise.all(["FIRST(S)", "I0", "Row 0, column a"].map((label) => valueOf(page, label)));
  assert.deepEqual(values, ["a b", "", ""]);
});

test("a verdict goes when its answer changes, or an answer that it builds on", async () => {
  const page = await visit({ grammar, view: "mark" });
  await fill(page, { "FIRST(S)": "a b", "FOLLOW(S)": "$" });
  for (const ask of ["first", "follow"]) await press(page, ask);
  const verdicts = page.getByText("Everything is correct");
  await fill(page, { "Row 0, column a": "s1" });
  assert.equal(await verdicts.count(), 2);
  await fill(page, { "FOLLOW(S)": "$ a" });
  assert.equal(await verdicts.count(), 1);
  await fill(page, { "FOLLOW(S)": "$", "FIRST(S)": "a" });
  assert.equal(await verdicts.count(), 0);
});

test("each word keeps its own trace", async () => {
  const page = await visit({ grammar, view: "mark", word: "a b" });
  await choose(page, "trace", ["shift", "shift"]);
  await fill(page, { Word: "b" });
  await settle(page);
  assert.equal(await part(page, "trace").locator("tbody tr").count(), 1);
  await click(page, "[data-part=trace] button:text-is('a b')");
  assert.equal(await part(page, "trace").locator("tbody tr").count(), 3);
});

test("the student is told if the browser cannot keep the answers", async () => {
  const page = await visit({ grammar, view: "mark" });
  await page.evaluate(() => {
    Storage.prototype.setItem = () => {
      throw new Error("The storage is full.");
    };
  });
  await fill(page, { "FIRST(S)": "a b" });
  assert.match(await resultOf(page), /cannot keep your answers/);
  assert.match(await press(page, "first"), /Everything is correct/);
});

test("the exercises begun are listed, including those saved in the first format", async () => {
  const page = await visit({ grammar: sums, view: "mark", method: "lr1" });
  await fill(page, { "FIRST(F)": "( n" });
  await page.evaluate(() => {
    const rules = [
      ["list", "list", "|", "ID"],
      ["S", "list", "it's", "id"],
      ["list", "ID"],
    ];
    const fields = [[JSON.stringify(["table", "0", "ID"]), "s2"]];
    localStorage.setItem(`slr.practice.1 ${JSON.stringify(["lalr", "S", rules])}`, JSON.stringify(fields));
  });
  await page.reload();
  await page.getByText("Exercises begun (2)").click();
  await click(page, ".begun .origin:has-text('LALR(1): list')");
  assert.equal(await valueOf(page, "Row 0, column ID"), "s2");
  await page.getByText("Exercises begun (2)").click();
  await click(page, ".begun .origin:has-text('LR(1): E →')");
  assert.deepEqual([await grammarOf(page), await valueOf(page, "FIRST(F)")], [sums, "( n"]);
  page.removeAllListeners("dialog").on("dialog", (dialog) => void dialog.accept());
  await page.getByText("Exercises begun (2)").click();
  await page.getByLabel(/Delete my answers to LR\(1\)/).click();
  assert.equal(await valueOf(page, "FIRST(F)"), "");
});

test("saved answers open their exercise in another browser, and what they replace can be restored", async () => {
  const page = await visit({ grammar, view: "mark", method: "ll1", word: "b" });
  await fill(page, { "FIRST(S)": "a b" });
  await choose(page, "trace", [2, "shift", "accept"]);
  const file = await saveAnswers(page);

  const other = await visit({ grammar, view: "mark", method: "ll1" });
  await fill(other, { "FIRST(S)": "mine", "FOLLOW(S)": "$" });
  await other.goto(addressOf({ grammar: sums }));
  await open(other, { "answers.json": `\uFEFF${JSON.stringify(JSON.parse(file), null, 1)}` });
  await other.getByText("have been loaded").waitFor();
  await settle(other);
  for (const ask of ["first", "follow", "trace"]) assert.match(await press(other, ask), /Everything is correct/);
  await press(other, "first", "restore");
  assert.equal(await valueOf(other, "FIRST(S)"), "mine");

  await open(other, { "cut.json": file.slice(0, -20) });
  await other.getByText("cut.json is damaged").waitFor();
  assert.equal(await grammarOf(other), grammar);
});

test("a paper asks for its grammar files, is practised, and its saved answers are marked by the command", async (context) => {
  const page = await visit({ grammar: sums });
  await open(page, { "sheet.toml": paper });
  await page.getByText("needs the file grammars/chain.grammar").waitFor();
  await open(page, { "chain.grammar": grammar }, ".notice [type=file]");
  await page.getByRole("heading", { name: "Sheet <1>" }).waitFor();
  assert.match(await page.locator(".rules").innerText(), /\(1\) S → a S/);
  await fill(page, { "FIRST(S)": "a b" });
  await choose(page, "trace", ["shift", 2, "accept"]);
  assert.match(await press(page, "trace"), /Everything is correct/);
  await click(page, "button:text-is('Exercise 2')");
  await page.reload();
  await settle(page);
  await choose(page, "derivation", [1, 2]);
  assert.match(await press(page, "derivation"), /Everything is correct/);
  assert.doesNotMatch(await resultOf(page), /Because/);
  await page.getByText("The teacher's solution").click();
  assert.match(await resultOf(page), /Because/);

  const folder = mkdtempSync(join(tmpdir(), "slr-"));
  context.after(() => rmSync(folder, { recursive: true }));
  const files = { "p.toml": paper.replace("grammars/", ""), "chain.grammar": grammar, "a.json": "" };
  await click(page, "button:text-is('Exercise 1')");
  for (const choice of ["shift", "shift", "rule 2", "rule 1", "accept"])
    await page.locator(`[data-part=trace] [data-choice="${choice}"]`).last().click();
  files["a.json"] = await saveAnswers(page);
  for (const [name, text] of Object.entries(files)) writeFileSync(join(folder, name), text);
  assert.match(command("", "mark", join(folder, "p.toml"), join(folder, "a.json")), /Grade: 4 \/ 5/);

  await click(page, "button:text-is('Close the paper')");
  assert.equal(await grammarOf(page), sums);
  await page.getByText("Exercises begun (1)").click();
  await click(page, ".begun .origin");
  assert.equal(await valueOf(page, "FIRST(S)"), "a b");
});

test("an error in a paper names its line", async () => {
  const page = await visit({ grammar, view: "mark" });
  await open(page, { "bad.toml": '[[exercise]]\ngrammar = "S -> a"\nquestions = [{ ask = "tabel" }]' });
  await page.getByText(/bad.toml, line 3: .*tabel/).waitFor();
  assert.equal(await grammarOf(page), grammar);
});
