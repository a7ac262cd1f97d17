import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { after, afterEach } from "node:test";
import type { BrowserContextOptions, Page } from "playwright-core";
import { addressOf, type Fields, launch, pageAddress, root, settle } from "./browser.ts";

export const sums = "E -> E + T | T\nT -> T * F | F\nF -> ( E ) | n\n";
export const ambiguous = "E -> E + E\nE -> E * E\nE -> n\n";

const browser = await launch();
let faults: string[] = [];
after(() => browser.close());

// Every test also shows that the page throws nothing, breaks no policy and makes no request.
afterEach(async () => {
  await Promise.all(browser.contexts().map((context) => context.close()));
  const found = faults;
  faults = [];
  assert.deepEqual(found, []);
});

export async function visit(fields: Fields, options: BrowserContextOptions = {}) {
  const context = await browser.newContext({ locale: "en-GB", viewport: { width: 1280, height: 800 }, ...options });
  context.setDefaultTimeout(20_000);
  const page = await context.newPage();
  page.on("pageerror", (error) => faults.push(error.message));
  page.on("console", (message) => message.type() === "error" && faults.push(message.text()));
  page.on("dialog", (dialog) => faults.push(`dialog: ${dialog.message()}`));
  context.on("request", (request) => {
    if (!request.url().startsWith(pageAddress) && !/^(blob|data):/.test(request.url())) faults.push(request.url());
  });
  await page.goto(addressOf(fields));
  await settle(page);
  return page;
}

export async function click(page: Page, selector: string) {
  await page.locator(selector).first().click();
  await settle(page);
}

export async function replaceText(page: Page, text: string) {
  await page.locator(".cm-content").focus();
  await page.keyboard.press("ControlOrMeta+a");
  await page.keyboard.insertText(text);
}

export const resultOf = (page: Page) => page.locator(".results .body").innerText();

export async function grammarOf(page: Page) {
  return (await page.locator(".cm-line").allTextContents()).join("\n");
}

/** The cell of the grid in a row, under a title. */
export async function cellAt(page: Page, row: number, title: string) {
  const column = (await page.locator("[role=grid] thead tr:last-child th").allInnerTexts()).indexOf(title);
  return page.locator("[role=grid] tbody tr").nth(row).locator("td").nth(column);
}

export async function save(page: Page, format: string) {
  // Chromium allows ten downloads per second and ignores the others, so wait before each one.
  await page.waitForTimeout(120);
  await page.locator(".menu summary").nth(1).click();
  const [download] = await Promise.all([
    page.waitForEvent("download"),
    page.locator("header").getByRole("button", { name: format, exact: true }).click(),
  ]);
  return { name: download.suggestedFilename(), text: readFileSync(await download.path(), "utf8") };
}

/** What the same engine writes under Node, for a grammar on its standard input. */
export function command(grammar: string, ...words: string[]) {
  return execFileSync(join(root, "build-web", "slr"), words, { input: grammar, encoding: "utf8" });
}
