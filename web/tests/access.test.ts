import assert from "node:assert/strict";
import { test } from "node:test";
import axe from "axe-core";
import type { BrowserContextOptions } from "playwright-core";
import { settle } from "./browser.ts";
import { ambiguous, click, resultOf, sums, visit } from "./visit.ts";

const screens: Record<string, BrowserContextOptions> = {
  "a desk": {},
  "a phone in the dark": { viewport: { width: 360, height: 720 }, colorScheme: "dark", locale: "fr", isMobile: true },
};

for (const [screen, options] of Object.entries(screens)) {
  test(`on ${screen}, each view fits, and axe finds nothing above minor`, async () => {
    const page = await visit({ grammar: `${ambiguous}U -> u`, word: "n+n*n", resolve: "yes" }, options);
    await page.evaluate(axe.source);
    for (const tab of await page.locator("nav [data-view]").all()) {
      await tab.click();
      await settle(page);
      if (await page.locator("[role=grid]").count()) await click(page, "[role=grid] td");
      const { violations } = await page.evaluate(() => (window as unknown as { axe: typeof axe }).axe.run());
      const found = violations.filter(({ impact }) => impact !== "minor");
      assert.deepEqual(
        found.map(({ id, nodes }) => `${id}: ${nodes[0]?.html ?? ""}`),
        [],
        await tab.innerText(),
      );
      const width = await page.evaluate(() => document.documentElement.scrollWidth);
      assert.equal(width, page.viewportSize()?.width, await tab.innerText());
    }
  });
}

test("the keyboard alone goes through the editor to a method and a cell", async () => {
  const page = await visit({ grammar: sums });
  const tabTo = async (selector: string) => {
    for (let stops = 0; !(await page.locator(`${selector}:focus`).count()); ++stops) {
      assert.ok(stops < 60, selector);
      await page.keyboard.press("Tab");
    }
  };
  await tabTo(".cm-content");
  await tabTo("[name=method]");
  await page.keyboard.press("ArrowRight");
  await settle(page);
  assert.match(await resultOf(page), /LALR\(1\) table/);
  await tabTo("[role=grid] td");
  await page.keyboard.press("ArrowDown");
  await settle(page);
  assert.match(await page.locator(".cell").innerText(), /State 1, on n/);
  await tabTo(".cell .link");
  await page.keyboard.press("Enter");
  await settle(page);
  assert.equal(await page.locator("nav :focus").innerText(), "Automaton");
});

test("paper has the whole solution, and no control", async () => {
  const page = await visit({ grammar: sums, view: "solve", word: "n+n" });
  await page.emulateMedia({ media: "print" });
  assert.equal(await page.locator("button:visible, .cm-editor:visible").count(), 0);
  assert.match(await resultOf(page), /closure[^]*is accepted/);
});
