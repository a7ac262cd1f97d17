import assert from "node:assert/strict";
import { test } from "node:test";
import type { Page } from "playwright-core";
import { settle } from "./browser.ts";
import { chain as grammar, choose, fill, part, press } from "./student.ts";
import { ambiguous, click, command, grammarOf, resultOf, sums, visit } from "./visit.ts";

/** Types rows of cells from the first, by the keyboard alone. */
async function typeTable(page: Page, rows: string[][]) {
  await page.locator("[data-part=table] input").first().focus();
  for (const cells of rows) {
    for (const [index, cell] of cells.entries()) {
      if (index > 0) await page.keyboard.press("ArrowRight");
      await page.keyboard.type(cell);
    }
    await page.keyboard.press("ArrowDown");
    for (let left = cells.length - 1; left > 0; --left) await page.keyboard.press("ArrowLeft");
  }
}

test("a part is marked on request: where, then why, then the answer; and the work survives a reload", async () => {
  const page = await visit({ grammar, view: "mark", lang: "fr" });
  await page.getByLabel("PREMIER(S)").fill("a b");
  await page.getByLabel("SUIVANT(S)").fill("$");
  assert.match(await press(page, "first", "mark"), /Tout est juste/);
  await typeTable(page, [
    ["d2", "d3", "", "1"],
    ["", "", "acc"],
    ["d2", "d3", "", "4"],
    ["", "", "r2"],
    ["r1", "", "r1"],
  ]);
  await page.reload();
  await settle(page);

  const where = await press(page, "table", "mark");
  assert.match(where, /Ligne 4, colonne a/);
  assert.doesNotMatch(where, /SUIVANT/);
  assert.equal(await page.locator("[aria-invalid]").getAttribute("aria-label"), "Ligne 4, colonne a");
  const why = await press(page, "table", "deeper");
  assert.match(why, /l'état 4 contient S → a S •, mais a n'est pas dans SUIVANT\(S\)/);
  assert.doesNotMatch(why, /Réponse/);
  assert.match(await press(page, "table", "deeper"), /Réponse : une case vide/);
  assert.doesNotMatch(page.url(), /acc/);
});

test("what cannot be read is shown in its field", async () => {
  const page = await visit({ grammar, view: "mark" });
  await page.getByLabel("I0", { exact: true }).fill("S' -> .S\nS -> .aS\nS -> .b");
  await page.getByLabel("Row 1, column b").fill("x3");
  assert.match(await press(page, "table", "mark"), /Row 1, column b: the cell 'x3' cannot be read/);
  assert.equal(await page.locator(":focus").getAttribute("aria-label"), "Row 1, column b");
  assert.match(await press(page, "items", "mark"), /a state is missing/);
});

test("a new exercise is of its class, and brings its method", async () => {
  const page = await visit({ grammar, view: "mark" });
  await page.getByLabel("Class").selectOption("lalr");
  await click(page, "[data-act=exercise]");
  await page.getByRole("heading", { name: "LALR(1) table" }).waitFor();
  const verdicts = JSON.parse(command(await grammarOf(page), "check", "-", "--format=json")) as Record<string, boolean>;
  assert.deepEqual([verdicts.slr, verdicts.lalr], [false, true]);
});

test("the exercises of a series are those of the command, and one can be practised on", async () => {
  const page = await visit({ grammar, view: "exercise", class: "ll1", seed: "12" });
  await click(page, ".result button");
  const made = JSON.parse(command("", "exercise", "--class=ll1", "--seed=12", "--format=json")) as {
    exercises: { grammar: string }[];
  };
  assert.equal(await grammarOf(page), made.exercises[0]?.grammar);
  assert.match(await resultOf(page), /LL\(1\) table/);
});

test("a sign that is a terminal is a member of a set", async () => {
  const page = await visit({ grammar: "B -> '{' L '}' | x\nL -> B ';' L | B ',' L | ε", view: "mark" });
  await fill(page, { "FIRST(B)": "{ x", "FIRST(L)": "x { eps", "FOLLOW(B)": "$ ; ,", "FOLLOW(L)": "}" });
  for (const ask of ["first", "follow"]) assert.match(await press(page, ask), /Everything is correct/);
  await fill(page, { "FIRST(B)": "{ ; x" });
  assert.match(await press(page, "first"), /Marks: 1 of 2/);
});

test("item sets are not called correct until their transitions are", async () => {
  const page = await visit({ grammar, view: "mark" });
  await fill(page, {
    I0: "S' -> .S\nS -> .aS\nS -> .b",
    I1: "S -> b.",
    I2: "S -> a.S\nS -> .aS\nS -> .b",
    I3: "S' -> S.",
    I4: "S -> aS.",
  });
  assert.match(await press(page, "items"), /^There is no mistake so far. The transitions are not filled in/);
  await fill(page, { "goto(I0, a)": "2", "goto(I0, b)": "I1", "goto(I0, S)": "3", "goto(I2, a)": "2" });
  await fill(page, { "goto(I2, b)": "4" });
  assert.match(await press(page, "items"), /goto\(I2, b\)[^]*goto\(I2, S\)/);
  assert.equal(await page.locator("[aria-invalid]").count(), 2);
  await fill(page, { "goto(I2, b)": "1", "goto(I2, S)": "4" });
  assert.match(await press(page, "items"), /Everything is correct/);
  await fill(page, { I4: "S -> aS.\nwhat now" });
  assert.match(await press(page, "items"), /I4: 'what now' cannot be read/);
});

test("the answer to an unfinished table has the rows that are missing", async () => {
  const page = await visit({ grammar, view: "mark" });
  await fill(page, { "Row 0, column b": "s1" });
  for (const act of ["mark", "deeper"]) await press(page, "table", act);
  const answer = await press(page, "table", "deeper");
  assert.match(answer, /may differ from yours[^]*acc[^]*r1/);
  assert.doesNotMatch(answer, /\?/);
});

test("the verdict is chosen, and a rewrite is typed", async () => {
  const page = await visit({ grammar: "L -> L x | y", view: "mark", method: "ll1", lang: "fr" });
  await part(page, "class").locator("select").selectOption("oui");
  assert.match(await press(page, "class"), /Points : 0 sur 1/);
  await part(page, "class").locator("select").selectOption("non");
  assert.match(await press(page, "class"), /Tout est juste/);
  await fill(page, { "Votre grammaire": "L -> y R\nR -> x R | x" });
  await press(page, "no-left-recursion");
  assert.match(await press(page, "no-left-recursion", "deeper"), /mot y\b/);
  assert.match(await press(page, "no-left-recursion", "deeper"), /L → y L'/);
  await fill(page, { "Votre grammaire": "L -> y R\nR -> x R | eps" });
  assert.match(await press(page, "no-left-recursion"), /Tout est juste/);
});

test("the stack and the tree follow the actions of a trace, with the student's own states", async () => {
  const page = await visit({ grammar, view: "mark", word: "a b" });
  await fill(page, { "Row 0, column a": "s7" });
  await choose(page, "trace", ["shift", "shift", 2]);
  assert.equal(await part(page, "trace").locator("tr.lit td").nth(1).innerText(), "$0 a7 S ");
  assert.deepEqual(await part(page, "trace").locator(".forest span").allInnerTexts(), ["a", "S", "b"]);
  await choose(page, "trace", [1]);
  assert.doesNotMatch(await press(page, "trace"), /correct/);
  await choose(page, "trace", ["error"]);
  assert.match(await press(page, "trace"), /Step 5/);
  assert.equal(await part(page, "trace").locator("tr[data-flag]").count(), 1);
  await choose(page, "trace", ["back", "accept"]);
  assert.match(await press(page, "trace"), /Everything is correct/);
});

for (const lang of ["en", "fr"]) {
  test(`in ${lang}, steps are marked whatever the terminals look like`, async () => {
    const signs = ["0", "|", "*", "-", "r1", "error", "a b", "ε", "#", "S", "\\\\", "//", "<b>"];
    const rules = `<S> -> ${signs.map((sign) => `'${sign}'`).join(" ")} <T x>\n<T x> -> ε`;
    const shifts = signs.map(() => "shift");
    const traces = { slr: [...shifts, 2, 1, "accept"], ll1: [1, ...shifts, 2, "accept"] };
    for (const [method, actions] of Object.entries(traces)) {
      const page = await visit({ grammar: rules, view: "mark", method, lang });
      for (const [ask, choices] of Object.entries({ trace: actions, rightmost: [1, 2], tree: [1, 2] })) {
        await choose(page, ask, choices);
        assert.match(await press(page, ask), /Everything is correct|Tout est juste/, `${method} ${ask}`);
      }
    }
  });
}

test("a rejected word is traced to its error, and the derivation has a word of the language", async () => {
  const page = await visit({ grammar, view: "mark", method: "ll1", word: "a" });
  await choose(page, "trace", [1, "shift", "error"]);
  assert.match(await press(page, "trace"), /Everything is correct/);
  assert.match(await part(page, "leftmost").innerText(), /word “[a ]*b”/);
});

test("in a derivation, the student also picks the non-terminal", async () => {
  const page = await visit({ grammar: "S -> A B\nA -> x\nB -> y", view: "mark" });
  for (const [ask, verdict] of Object.entries({ leftmost: /Step 2/, rightmost: /Everything is correct/ })) {
    await choose(page, ask, [1]);
    await part(page, ask).getByRole("button", { name: "B", exact: true }).click();
    await choose(page, ask, [3, 2]);
    assert.match(await press(page, ask), verdict);
  }
});

test("a tree is built by choosing rules, and a node can be given another rule", async () => {
  const page = await visit({ grammar: sums, view: "mark", word: "n*n" });
  await choose(page, "tree", [2, 4, 6]);
  assert.match(await press(page, "tree"), /Node T/);
  await part(page, "tree").locator("button[data-flag]").click();
  await choose(page, "tree", [3, 4, 6, 6]);
  assert.match(await press(page, "tree"), /Everything is correct/);
});

test("a tree with a leaf that could be empty is not yet finished", async () => {
  const page = await visit({ grammar: "S -> a S | ε", view: "mark", word: "a" });
  await choose(page, "tree", [1]);
  assert.match(await press(page, "tree"), /^There is no mistake so far. A non-terminal still has no rule/);
});

test("ambiguity takes two different trees", async () => {
  const page = await visit({ grammar: ambiguous, view: "mark" });
  for (const tree of [0, 1]) await choose(page, "ambiguity", [1, 1, 3, 3, 3], tree);
  assert.match(await press(page, "ambiguity"), /Marks: 1 of 2/);
  await choose(page, "ambiguity", ["back", "back", "back", "back", 3, 1, 3, 3], 1);
  assert.match(await press(page, "ambiguity"), /Everything is correct/);
});

test("rows that a slip has added go away with it", async () => {
  const page = await visit({ grammar, view: "mark" });
  const rows = part(page, "table").locator("tbody tr");
  await fill(page, { "Row 0, column a": "s66" });
  assert.equal(await rows.count(), 67);
  await fill(page, { "Row 0, column a": "s6" });
  assert.equal(await rows.count(), 7);
});

test("the limit on steps applies to marking and to a series of exercises", async () => {
  const page = await visit({ grammar, view: "mark", states: "30-31", "max-steps": "1" });
  await fill(page, { "FIRST(S)": "a b" });
  assert.match(await press(page, "first"), /steps/);
  await click(page, "nav [data-view=exercise]");
  assert.match(await resultOf(page), /in 1 tr.*--max-steps/);
});
