import assert from "node:assert/strict";
import { test } from "node:test";
import type { Page } from "playwright-core";
import { settle } from "./browser.ts";
import { click, command, grammarOf, resultOf, visit } from "./visit.ts";

const grammar = "S -> a S | b\n";

async function press(page: Page, part: string, act: string) {
  await page.locator(`[data-part=${part}] [data-act=${act}]`).click();
  await page.locator("[aria-busy]").waitFor({ state: "detached" });
  return page.locator(`[data-part=${part}] .feedback`).innerText();
}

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
  await page.getByLabel("I0").fill("S' -> .S\nS -> .aS\nS -> .b");
  await page.getByLabel("Row 1, column b").fill("x3");
  assert.match(await press(page, "table", "mark"), /Row 1, column b: the cell 'x3' cannot be read/);
  assert.equal(await page.locator(":focus").getAttribute("aria-label"), "Row 1, column b");
  assert.match(await press(page, "items", "mark"), /a state is missing/);
});

test("a new exercise is of its class, and brings its method", async () => {
  const page = await visit({ grammar, view: "mark" });
  await page.locator(".practice select").selectOption("lalr");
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

test("compare asks for a second grammar, and shows the word that differs", async () => {
  const page = await visit({ grammar, view: "compare" });
  assert.match(await resultOf(page), /second grammar/);
  await page.getByLabel("The other grammar").fill("T -> a b | b");
  await settle(page);
  assert.match(await resultOf(page), /grammar derives a a b, and other does not/);
  assert.equal(await page.locator(".result svg").count(), 1);
});
