// What a student does in the practice view.

import { readFileSync } from "node:fs";
import type { Page } from "playwright-core";

export const chain = "S -> a S | b\n";

export const part = (page: Page, ask: string) => page.locator(`[data-part=${ask}]`).first();

/** Presses a button of a question, and returns what is then said of the answer. */
export async function press(page: Page, ask: string, act = "mark") {
  await part(page, ask).locator(`[data-act=${act}]`).click();
  await page.locator("[aria-busy]").waitFor({ state: "detached" });
  return part(page, ask).locator(".feedback").innerText();
}

/** A number is that of a rule. `builder` selects one of several trees. */
export async function choose(page: Page, ask: string, choices: (string | number)[], builder = 0) {
  for (const choice of choices) {
    const name = typeof choice === "number" ? `rule ${choice}` : choice;
    await part(page, ask).locator(`[data-choice="${name}"]`).nth(builder).click();
  }
}

export async function fill(page: Page, fields: Record<string, string>) {
  for (const [label, text] of Object.entries(fields)) await page.getByLabel(label, { exact: true }).first().fill(text);
}

export const valueOf = (page: Page, label: string) => page.getByLabel(label, { exact: true }).first().inputValue();

export async function saveAnswers(page: Page) {
  const [download] = await Promise.all([page.waitForEvent("download"), page.locator("[data-act=save]").click()]);
  return readFileSync(await download.path(), "utf8");
}

export async function open(page: Page, files: Record<string, string>, chooser = "header [type=file]") {
  const payloads = Object.entries(files).map(([name, text]) => ({
    name,
    mimeType: "text/plain",
    buffer: Buffer.from(text),
  }));
  await page.setInputFiles(chooser, payloads);
}
