import assert from "node:assert/strict";
import { test } from "node:test";
import { settle } from "./browser.ts";
import { ambiguous, click, command, grammarOf, replaceText, resultOf, save, sums, visit } from "./visit.ts";

const yacc = "%token NUM\n%left '+'\n%%\nsum: sum '+' sum { $$ = $1 + $3; } | NUM ;\n";

test("a link names the grammar, the view, the method, the word and the language", async () => {
  const page = await visit({ grammar: "S -> a S b | ε", view: "parse", method: "ll1", word: "aabb", lang: "fr" });
  assert.equal(await page.locator("[name=method]:checked").inputValue(), "ll1");
  assert.match(await resultOf(page), /Le mot est accepté/);
});

test("a link with fields that make no sense still opens", async () => {
  const page = await visit({ grammar: sums, view: "constructor", method: "toString", lang: "xx", later: "1" });
  assert.match(await resultOf(page), /Method/);
  await click(page, "input[value=lalr]");
  assert.match(await resultOf(page), /LALR\(1\).*no conflict/);
});

test("the copied link shows the same page", async () => {
  const page = await visit({}, { permissions: ["clipboard-read", "clipboard-write"] });
  await replaceText(page, "S -> '&' S '#' | '%' '+' é");
  await click(page, "input[value=lr1]");
  await page.getByText("Copy link").click();
  await page.getByText("Link copied.").waitFor();
  const link = new URL(await page.evaluate(() => navigator.clipboard.readText()));
  const other = await visit([...new URLSearchParams(link.hash.slice(1))]);
  assert.equal(await grammarOf(other), await grammarOf(page));
  assert.equal(await resultOf(other), await resultOf(page));
});

test("a reload right after a key loses nothing", async () => {
  const page = await visit({ grammar: sums, view: "solve" });
  await page.getByLabel("Word 1").fill("x");
  await page.getByLabel("Word 2").fill("xx");
  await replaceText(page, "S -> x");
  await page.reload();
  await settle(page);
  assert.equal(await grammarOf(page), "S -> x");
  assert.match(await resultOf(page), /is accepted[^]*is rejected/);
});

test("a result is saved as the command writes it", async () => {
  const page = await visit({ grammar: sums, method: "lalr" });
  for (const [label, format] of Object.entries({ LaTeX: "latex", CSV: "csv", Markdown: "markdown", JSON: "json" }))
    assert.equal(
      (await save(page, label)).text.replace(/^\uFEFF/, ""),
      command(sums, "table", "-", "--method=lalr", `--format=${format}`),
    );
  await click(page, "nav [data-view=automaton]");
  const picture = await save(page, "SVG");
  assert.equal(picture.name, "grammar-automaton.svg");
  assert.equal(picture.text.match(/data-state=/g)?.length, 12);
  await click(page, "nav [data-view=solve]");
  assert.match((await save(page, "HTML")).text, /^<!DOCTYPE html>[^]*<svg/);
  assert.match((await save(page, "LaTeX")).text, /tikzpicture/);
});

test("every format that a view offers gives a file", async () => {
  const page = await visit({ grammar: "E -> E + E | n", word: "n+n", resolve: "yes" });
  for (const tab of await page.locator("nav [data-view]").all()) {
    await tab.click();
    await settle(page);
    await page.getByText("Save", { exact: true }).click();
    const labels = await page.locator(".menu[open] button").allInnerTexts();
    await page.keyboard.press("Escape");
    const symbol = (await tab.getAttribute("data-view")) === "exercise" ? /\b[ES]\b/ : /\b[En]\b/;
    for (const label of labels.filter((label) => !label.startsWith("Print")))
      assert.match((await save(page, label)).text, symbol, label);
  }
});

test("a yacc file is opened, and has its own defaults", async () => {
  const page = await visit({ method: "lr0" });
  await page.setInputFiles("[type=file]", { name: "sum.y", mimeType: "text/plain", buffer: Buffer.from(yacc) });
  await page.getByText("sum.y").waitFor();
  await settle(page);
  assert.equal(await grammarOf(page), yacc);
  assert.equal(await page.locator("[name=method]:checked").inputValue(), "lalr");
});

test("a dropped file is decoded, and can be decoded otherwise", async () => {
  const page = await visit({});
  const drop = async (bytes: Buffer) => {
    const dataTransfer = await page.evaluateHandle(
      (content) => {
        const made = new DataTransfer();
        made.items.add(new File([new Uint8Array(content)], "g.txt"));
        return made;
      },
      [...bytes],
    );
    await page.dispatchEvent(".cm-content", "drop", { dataTransfer });
  };
  await drop(Buffer.from("\uFEFFS → é S | ε", "utf16le"));
  await page.locator(".cm-line", { hasText: "S → é S | ε" }).waitFor();
  await drop(Buffer.from("S -> \xE4\xE0 S | \xED\xE5\xF2", "latin1"));
  await page.getByLabel("Encoding").fill("windows-1251");
  await page.keyboard.press("Enter");
  await page.locator(".cm-line", { hasText: "S -> да S | нет" }).waitFor();
});

test("Back returns to a view with the text as it was last typed, and then to the grammar before", async () => {
  const page = await visit({ grammar: sums });
  await page.getByText("Examples").click();
  await click(page, ".menu button:has-text('Lists')");
  await click(page, "nav [data-view=sets]");
  await replaceText(page, "S -> mine");
  await page.goBack();
  assert.equal(await page.locator("nav [aria-current]").innerText(), "Table");
  assert.equal(await grammarOf(page), "S -> mine");
  await page.goBack();
  assert.equal(await grammarOf(page), sums);
  await page.goForward();
  assert.equal(await grammarOf(page), "S -> mine");
});

test("a yacc file is rewritten into the course's notation, and Undo brings back its name", async () => {
  const page = await visit({ grammar: yacc, name: "sum.y", view: "transform" });
  await click(page, ".revision button");
  await click(page, "nav [data-view=table]");
  assert.match(await resultOf(page), /LALR\(1\).*no conflict/);
  assert.equal(await page.locator(".file").innerText(), "");
  await click(page, ".bar button:text('Undo')");
  assert.equal(await grammarOf(page), yacc);
  assert.equal(await page.locator(".file").innerText(), "sum.y");
});

test("the rewrite that explain suggests can be applied, and leaves no conflict", async () => {
  const page = await visit({ grammar: "All -> List and x\nList -> x | x and List", view: "explain" });
  await click(page, ".revision button");
  assert.match(await grammarOf(page), /List -> x \| List and x/);
  assert.match(await resultOf(page), /states, no conflict/);
});

test("a link that is copied in a French browser opens in French", async () => {
  const page = await visit({}, { locale: "fr-FR", permissions: ["clipboard-read", "clipboard-write"] });
  await page.getByText("Copier le lien").click();
  await page.getByText("Lien copié.").waitFor();
  assert.match(await page.evaluate(() => navigator.clipboard.readText()), /[#&]lang=fr/);
});

test("a grammar that is taken from the exercises brings its own words", async () => {
  const page = await visit({ grammar: sums, view: "exercise", word: "n+n" });
  const words = /words “(.+?)”/.exec(await resultOf(page))?.[1];
  await click(page, ".revision button");
  assert.equal(await page.getByLabel("Word", { exact: true }).inputValue(), words);
});

test("a pasted grammar drops the settings of the last one, and only Undo brings them back", async () => {
  const page = await visit({ grammar: sums, view: "automaton", start: "T", prefix: "T *" });
  await replaceText(page, "S -> x");
  await settle(page);
  assert.match(await resultOf(page), /automaton: 3 states/);
  await page.keyboard.press("ControlOrMeta+z");
  await settle(page);
  assert.match(await resultOf(page), /T \* is a viable prefix/);
  assert.equal(await page.getByLabel("Start symbol").inputValue(), "T");
});

test("pasting a text that was there before leaves the method alone", async () => {
  const page = await visit({ grammar: sums, method: "lr1" });
  await page.getByText("Examples").click();
  await click(page, ".menu button:has-text('Lists')");
  await replaceText(page, sums);
  await settle(page);
  assert.equal(await page.locator("[name=method]:checked").inputValue(), "lr0");
});

test("a double click applies a change once, and it can be undone by the button or the keys", async () => {
  const page = await visit({ grammar: ambiguous, view: "explain" });
  await page.locator(".revision button").dblclick({ delay: 80 });
  await settle(page);
  assert.match(await grammarOf(page), /^%left/);
  await click(page, ".toast button");
  assert.equal(await grammarOf(page), ambiguous);
  await click(page, ".revision button");
  assert.equal(await page.locator(".results :focus").count(), 1);
  await page.keyboard.press("ControlOrMeta+z");
  assert.equal(await grammarOf(page), ambiguous);
  await page.keyboard.press("ControlOrMeta+Shift+z");
  assert.match(await grammarOf(page), /^%left/);
});

test("a rewrite says that it drops comments, before and after", async () => {
  const page = await visit({ grammar: `// Mine\n${sums}`, view: "transform", "remove-left-recursion": "yes" });
  assert.match(await page.locator(".revision").innerText(), /does not keep comments/);
  await click(page, ".revision button");
  assert.match(await page.locator(".toast").innerText(), /does not keep comments/);
});

test("Enter starts another word of a solution, and a line break is a space in its heading", async () => {
  const page = await visit({ grammar: sums, view: "solve", word: "n\n+n" });
  await page.getByLabel("Word 1").focus();
  await page.keyboard.press("Enter");
  await page.keyboard.type("n*n");
  await settle(page);
  const { text } = await save(page, "Markdown");
  assert.match(text, /^#.*`n \+n`[^]*^#.*`n\*n`/m);
});
