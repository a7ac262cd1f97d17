// A grammar of thirty rules can be read, on a desk and on a phone.

import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import type { Locator, Page } from "playwright-core";
import { root, settle } from "./browser.ts";
import { fill, part, press } from "./student.ts";
import { ambiguous, click, resultOf, sums, visit } from "./visit.ts";

const json = readFileSync(join(root, "examples", "json.grammar"), "utf8");
const phone = { viewport: { width: 360, height: 720 }, isMobile: true, hasTouch: true };

const each = (count: number, text: (index: number) => string, separator = " | ") =>
  Array.from({ length: count }, (_, index) => text(index)).join(separator);
const operators = `E -> ${each(28, (i) => `E op${i} E`)} | ( E ) | n`;

/** Whether the middle of an element is in the window, with nothing over it. */
function isInSight(target: Locator) {
  return target.evaluate((element) => {
    const { x, y, width, height } = element.getClientRects()[0] ?? new DOMRect();
    return element.contains(document.elementFromPoint(x + Math.min(width / 2, 100), y + height / 2));
  });
}

const textSize = (page: Page) =>
  page.locator(".diagram svg").evaluate((svg: SVGSVGElement) => 10 * (svg.getScreenCTM()?.a ?? 0));
const frameOf = async (page: Page) => (await page.locator(".frame").boundingBox()) ?? assert.fail("no frame");

test("a large automaton has text of 10 pixels or more, and can fill the window", async () => {
  const page = await visit({ grammar: json, view: "automaton" });
  assert.ok(await isInSight(page.locator("[data-state='0']")));
  await page.getByLabel("Zoom out").click();
  assert.ok((await textSize(page)) >= 10);
  await page.getByText("Full window").click();
  assert.equal((await frameOf(page)).width, 1280);
  await click(page, "[data-state='0']");
  assert.equal((await frameOf(page)).width, 1280);
  await page.keyboard.press("Escape");
  assert.ok((await frameOf(page)).width < 1000);
});

test("the frame grows with the picture, which the mouse drags", async () => {
  const page = await visit({ grammar: "S -> a b c d e f", view: "automaton" });
  const before = await frameOf(page);
  for (let times = 0; times < 3; ++times) await page.getByLabel("Zoom in").click();
  assert.ok((await frameOf(page)).height > before.height * 1.5);
  const scrolled = () => page.locator(".frame").evaluate((frame) => frame.scrollLeft);
  const start = await scrolled();
  await page.locator(".frame").hover();
  await page.mouse.down();
  await page.mouse.move(600, before.y + 40);
  await page.mouse.up();
  assert.ok((await scrolled()) > start);
  await page.getByLabel("Overview").click();
  await click(page, "[data-state='4']");
  assert.equal(await page.getByLabel("Focus on state").inputValue(), "4");
});

test("a state is highlighted among its neighbours, and those that are not drawn are listed", async () => {
  for (const [count, drawn] of [
    [12, 13],
    [40, 17],
  ] as const) {
    const grammar = `S -> t0 X | ${each(count - 1, (i) => `t${i + 1} X`)}\nX -> x`;
    const page = await visit({ grammar, view: "automaton", prefix: "t0 x" });
    await page.locator(".listing .to-command").last().click();
    await settle(page);
    assert.equal(await page.locator(".diagram [data-state]").count(), drawn);
    assert.ok(await isInSight(page.locator(".diagram .focus")));
    assert.match(await resultOf(page), new RegExp(`has ${count} predecessors`));
    assert.doesNotMatch((await page.locator(".result").textContent()) ?? "", /--state/);
    if (count < drawn) continue;
    await click(page, ".to-unfold");
    assert.equal(await page.locator(".result .listing > div").count(), count + 1 - drawn);
  }
});

test("a state whose items are cut short shows them all once it is chosen", async () => {
  const page = await visit({ grammar: operators, view: "automaton" });
  assert.match((await page.locator("[data-state='0']").textContent()) ?? "", /more items/);
  await click(page, "[data-state='0']");
  assert.equal(await page.locator("[data-state='0'] text", { hasText: "→" }).count(), 31);
});

test("a long item keeps its dot", async () => {
  const body = each(12, (i) => `terminal${i}`, " ");
  const page = await visit({ grammar: `S -> ${body}`, view: "automaton" });
  const items = await page.locator(".diagram text", { hasText: "→" }).allTextContents();
  assert.equal(items.length, 15);
  for (const item of items) assert.match(item, /•/);
});

for (const [screen, options] of Object.entries({ "a desk": {}, "a phone": phone })) {
  test(`on ${screen}, the explanation leaves its cell in sight, and closes`, async () => {
    const page = await visit({ grammar: operators }, options);
    await click(page, "[role=grid] td");
    for (let row = 0; row < 22; ++row) {
      await page.keyboard.press("ArrowDown");
      await settle(page);
      assert.ok(await isInSight(page.locator("[aria-selected]")), `row ${row}`);
    }
    await click(page, ".cell .close");
    assert.equal(await page.locator(".cell.faint").count(), 1);
    assert.equal(await page.locator("[role=grid] :focus").count(), 1);
  });

  test(`on ${screen}, the marks come into sight`, async () => {
    const page = await visit({ grammar: json, view: "mark" }, options);
    await fill(page, { "FIRST(value)": "true" });
    await part(page, "first")
      .locator("[data-act=mark]")
      .evaluate((button) => button.scrollIntoView({ block: "end" }));
    await press(page, "first");
    assert.ok(await isInSight(part(page, "first").locator(".feedback li").first()));
  });
}

test("Go to scrolls to its row or its column, and highlights it", async () => {
  const page = await visit({ grammar: `S -> ${each(90, (i) => `t${i}`, " ")}` });
  for (const [name, wanted] of [
    ["Rows", "35"],
    ["Rows", "77"],
    ["Columns", "t60"],
  ] as const) {
    await page.getByRole("group", { name }).getByLabel("Go to").fill(wanted);
    await page.keyboard.press("Enter");
    await settle(page);
    const title = page.locator("th.sought, .sought th");
    assert.equal(await title.innerText(), wanted);
    assert.ok(await isInSight(title), wanted);
  }
});

test("the list of conflicts unfolds, and a conflict leads to its cell", async () => {
  const page = await visit({ grammar: operators });
  await click(page, ".to-unfold");
  assert.match(await page.locator(".result .pager").last().innerText(), /of 784/);
  for (const [view, method, grammar] of [
    ["table", "slr", operators],
    ["explain", "lr1", ambiguous],
    ["explain", "ll1", sums],
  ] as const) {
    const other = await visit({ grammar, view, method });
    await other.locator(".to-cell").last().click();
    await other.locator(".cell:not(.faint)").waitFor();
    await settle(other);
    assert.ok(await isInSight(other.locator("td.clash[aria-selected]:focus")), method);
    assert.ok(await isInSight(other.locator("[role=grid] .corner")), method);
  }
});

test("FIRST and FOLLOW are at the top of their tab", async () => {
  const page = await visit({ grammar: operators, view: "sets" });
  assert.ok(await isInSight(page.locator(".result tbody tr")));
});

test("on a phone, the rules open above the table, and the buttons suit a finger", async () => {
  const page = await visit({ grammar: sums, view: "mark" }, phone);
  await click(page, ".contents button:has-text('table')");
  await page.getByText("Numbered rules").tap();
  assert.ok(await isInSight(page.locator(".rules .listing > div").last()));
  assert.ok(await isInSight(page.getByLabel("Row 0, column n")));
  const heights = await page
    .locator("button:visible")
    .evaluateAll((buttons) => buttons.map((button) => button.getBoundingClientRect().height));
  assert.ok(Math.min(...heights) >= 44);
  const topOf = async (act: string) => (await part(page, "table").locator(`[data-act=${act}]`).boundingBox())?.y ?? 0;
  assert.ok((await topOf("mark")) - (await topOf("erase")) > 200);
});
