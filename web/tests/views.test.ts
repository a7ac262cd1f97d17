import assert from "node:assert/strict";
import { test } from "node:test";
import { settle } from "./browser.ts";
import { ambiguous, cellAt, click, grammarOf, replaceText, resultOf, sums, visit } from "./visit.ts";

test("a new visitor sees an example at work, in the browser's language", async () => {
  const page = await visit({}, { locale: "fr-CA" });
  assert.match(await grammarOf(page), /E/);
  assert.match(await resultOf(page), /aucun conflit/);
  assert.equal(await page.locator("[role=grid] tbody tr").count(), 12);
  await click(page, "input[value=en]");
  assert.match(await resultOf(page), /no conflict/);
});

test("each example of the menu is read, and its word is parsed", async () => {
  const page = await visit({ view: "parse" });
  await page.getByText("Examples").click();
  const titles = await page.locator(".menu[open] button").allInnerTexts();
  await page.keyboard.press("Escape");
  assert.ok(titles.length > 5);
  for (const title of titles) {
    await page.getByText("Examples").click();
    await click(page, `.menu button:text-is("${title}")`);
    assert.match(await resultOf(page), /ambiguous|dangling/.test(title) ? /has 2 trees/ : /is accepted/, title);
  }
});

test("each view shows its command's result", async () => {
  const page = await visit({ grammar: sums, word: "n+n" });
  const expected = {
    check: /SLR\(1\)\s+yes/,
    sets: /FOLLOW/,
    automaton: /E → E • \+ T/,
    table: /acc/,
    parse: /is accepted/,
    explain: /no conflict/,
    solve: /closure[^]*is accepted/,
    transform: /E -> E \+ T/,
  };
  for (const [view, pattern] of Object.entries(expected)) {
    await click(page, `nav [data-view=${view}]`);
    assert.match(await resultOf(page), pattern, view);
  }
});

test("the result follows the keys, and the buttons write ε and →", async () => {
  const page = await visit({ grammar: "", view: "sets" });
  await page.locator(".cm-content").pressSequentially("S ");
  await page.getByLabel("Insert →").click();
  await page.keyboard.type(" x S | ");
  await page.getByLabel("Insert ε").click();
  await settle(page);
  assert.match(await page.locator(".rules").innerText(), /\(1\) S → x S\n\(2\) S → ε/);
  assert.match(await resultOf(page), /x ε/);
});

test("an error is underlined where it stands, and the last result stays", async () => {
  const page = await visit({ grammar: sums });
  await replaceText(page, "S -> 𝑎 b\nS -> 𝑎 'open");
  await settle(page);
  assert.equal(await page.locator(".cm-lintRange-error").innerText(), "'open");
  assert.equal(await page.locator(".result[inert] [role=grid]").count(), 1);
  await page.keyboard.type("'");
  await settle(page);
  assert.equal(await page.locator(".cm-lintRange-error, .result[inert]").count(), 0);
});

test("a cell leads to its reason, its state and its rule's line", async () => {
  const page = await visit({ grammar: sums });
  await (await cellAt(page, 2, ")")).click();
  await settle(page);
  assert.match(await page.locator(".cell").innerText(), /r2: the state contains E → T •, and \) is in FOLLOW\(E\)/);
  await click(page, ".cell .to-line");
  assert.equal(await page.evaluate(() => String(getSelection())), "E -> E + T | T");
  await click(page, ".cell h3 .link");
  assert.equal(await page.getByLabel("Focus on state").inputValue(), "2");
  await page.goBack();
  await settle(page);
  assert.equal(await page.locator("nav [aria-current]").innerText(), "Table");
});

test("a conflict leads to its explanation, whose precedence is applied and undone", async () => {
  const page = await visit({ grammar: ambiguous });
  await click(page, "td.clash");
  await click(page, ".cell .to-conflict");
  assert.match(await page.locator("h2:focus").innerText(), /ambigu/i);
  await click(page, ".revision button");
  assert.equal(await grammarOf(page), `%left +\n%left *\n${ambiguous}`);
  assert.match(await resultOf(page), /no conflict/);
  await click(page, ".toast button");
  assert.equal(await grammarOf(page), ambiguous);
});

test("the remedy for left recursion leads to a rewrite, which the editor's Undo takes back", async () => {
  const page = await visit({ grammar: sums, view: "explain", method: "ll1" });
  await click(page, ".sheet .to-command:has-text('Remove left recursion')");
  await click(page, ".revision button");
  await click(page, "nav [data-view=table]");
  assert.match(await resultOf(page), /LL\(1\).*no conflict/);
  await click(page, ".bar button:text('Undo')");
  assert.equal(await grammarOf(page), sums);
});

test("the player lights the cell that each step reads", async () => {
  const page = await visit({ grammar: sums, view: "parse", word: "n*n" });
  assert.match(await page.locator(".stage td.lit").innerText(), /^s\d$/);
  await page.getByLabel("Next").click();
  assert.equal(await page.locator(".stage td.lit").innerText(), "r6");
  assert.notEqual(await page.locator(".trees .later").count(), 0);
  await page.keyboard.press("End");
  assert.equal(await page.locator(".stage td.lit").innerText(), "acc");
  assert.equal(await page.locator(".trees .later").count(), 0);
  await page.getByLabel("Word").fill("n*+");
  await settle(page);
  assert.match(await resultOf(page), /rejected/);
});

test("a refusal to parse leads to all the trees", async () => {
  const page = await visit({ grammar: ambiguous, view: "parse", word: "n+n*n+n" });
  await click(page, ".notice .link:has-text('All trees')");
  await page.keyboard.press("Space");
  await settle(page);
  assert.match(await resultOf(page), /It has 5 trees/);
  assert.equal(await page.locator(".trees text", { hasText: /^tree \d$/ }).count(), 4);
});

test("a word's errors are all shown, and then the parse of the mended word", async () => {
  const page = await visit({ grammar: "S -> S ; a = n | a = n", view: "parse", word: "a n ; a = n ; a =" });
  assert.doesNotMatch(await resultOf(page), /ends too soon/);
  await page.getByLabel("Continue after errors").check();
  await settle(page);
  assert.match(await resultOf(page), /inserting = here[^]*ends too soon[^]*a «=» n ; a = n ; a = «n»/);
  await page.getByLabel("Max. errors").fill("1");
  await settle(page);
  assert.match(await resultOf(page), /stops here, after 1 error/);
});

test("an error that needs two terminals has a repair, and leads to the other errors", async () => {
  const page = await visit({ grammar: sums, view: "parse", word: "((n" });
  assert.match(await resultOf(page), /inserting \) \) here/);
  await click(page, ".notice .link:has-text('Continue after errors')");
  assert.equal(await page.locator("[data-option=recover] :focus").count(), 1);
});

test("a rewrite that changes nothing says so, and one that does can be compared", async () => {
  const page = await visit({ grammar: sums, view: "transform" });
  assert.match(await resultOf(page), /No rewrite is ticked/);
  await click(page, "[data-option=left-factor] input");
  assert.match(await resultOf(page), /changes no rule/);
  assert.equal(await page.locator(".revision").count(), 0);
  await click(page, "[data-option=remove-left-recursion] input");
  await click(page, ".revision button");
  await click(page, "nav [data-view=compare]");
  await click(page, ".other button");
  assert.equal(await page.getByLabel("The other grammar").inputValue(), sums);
  assert.match(await resultOf(page), /same/);
});

test("the player keeps its step in another language", async () => {
  const page = await visit({ grammar: sums, view: "parse", word: "n*n" });
  for (let step = 1; step < 4; ++step) await page.getByLabel("Next").click();
  await click(page, "input[value=fr]");
  assert.match(await page.locator(".transport output").innerText(), /^4 \//);
});

test("advice to inline leads to the rewrite, after which there is no conflict", async () => {
  const page = await visit({ grammar: "S -> O a b | a c\nO -> o | ε", view: "explain" });
  await click(page, ".sheet .to-command:has-text('Inline')");
  await click(page, ".revision button");
  await click(page, "nav [data-view=table]");
  assert.equal(await grammarOf(page), "S -> o a b | a b | a c\n");
  assert.match(await resultOf(page), /no conflict/);
});

test("lookahead, a prefix and the automaton of items have their controls", async () => {
  const page = await visit({ grammar: "S -> A x y | B x z\nA -> a\nB -> a", view: "check" });
  await page.getByLabel("Lookahead k").fill("3");
  await settle(page);
  assert.match(await resultOf(page), /LR\(2\)\s+yes[^]*LL\(3\)\s+yes/);
  await click(page, "nav [data-view=sets]");
  assert.match(await resultOf(page), /\{a x y, a x z\}/);
  await click(page, "nav [data-view=automaton]");
  await page.getByLabel("Viable prefix?").fill("Ax");
  await settle(page);
  assert.match(await resultOf(page), /A x is a viable prefix[^]*S → A x • y/);
  await click(page, "[data-option=nfa] input");
  assert.equal(await page.locator(".diagram [data-item]").count(), 14);
});

test("compare asks for a second grammar, and shows the word that differs", async () => {
  const page = await visit({ grammar: "S -> a S | b", view: "compare" });
  assert.match(await resultOf(page), /second grammar/);
  await page.getByLabel("The other grammar").fill("T -> a b | b");
  await settle(page);
  assert.match(await resultOf(page), /grammar derives a a b, and other does not/);
  assert.equal(await page.locator(".result svg").count(), 1);
});
