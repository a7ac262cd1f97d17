// Times the page in Chromium, with its engine loaded, and prints a Markdown table:
//   node web/bench/page.ts --table C11.y --verdict POSTGRESQL.y [--grammophone INDEX.html]

import { execFileSync, spawnSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { parseArgs } from "node:util";
import type { Page } from "playwright-core";
import { addressOf, type Fields, launch, root, settle } from "../tests/browser.ts";

const { values: options } = parseArgs({
  options: { table: { type: "string" }, verdict: { type: "string" }, grammophone: { type: "string" } },
});
const native = join(root, "build", "slr");
const browser = await launch();

async function open(fields: Fields): Promise<Page> {
  const page = await browser.newPage({ viewport: { width: 1280, height: 800 } });
  await page.goto(addressOf(fields));
  await settle(page);
  await page.waitForTimeout(2000); // A user takes longer, and the engine warms up meanwhile.
  return page;
}

/** From the event that `act` causes to the frame after the result, in milliseconds. */
async function timeOf(page: Page, event: string, act: () => Promise<unknown>): Promise<number> {
  const watch = await page.evaluateHandle((type) => {
    const time = new Promise<number>((resolve) => {
      let start = 0;
      addEventListener(type, ({ timeStamp }) => (start = timeStamp), { once: true, capture: true });
      const observer = new MutationObserver(() => {
        if (document.querySelector("[aria-busy]")) return;
        observer.disconnect();
        requestAnimationFrame(() => setTimeout(() => resolve(performance.now() - start)));
      });
      observer.observe(document.body, { subtree: true, attributeFilter: ["aria-busy"] });
    });
    return { time };
  }, event);
  await act();
  return watch.evaluate(({ time }) => time);
}

function median(times: number[]): number {
  return times.toSorted((one, other) => one - other)[Math.floor(times.length / 2)] ?? NaN;
}

function row(work: string, ours: number, peer?: [name: string, time: number]): void {
  const beside = peer ? `${peer[0]}: ${peer[1].toFixed(0)} ms | ${(ours / peer[1]).toPrecision(2)}` : " | ";
  console.log(`| ${work} | ${ours.toFixed(0)} ms | ${beside} |`);
}

async function keystrokes(): Promise<void> {
  const page = await open({});
  await page.locator(".cm-content").focus();
  await page.keyboard.press("ControlOrMeta+End");
  await page.keyboard.insertText("\nF -> f");
  await settle(page);
  const times: number[] = [];
  for (const key of "ghijklmnopqrstuvwxyz") times.push(await timeOf(page, "keydown", () => page.keyboard.press(key)));
  row("A keystroke to the new table, the median of 20", median(times));
  row("The same, the slowest", Math.max(...times));
  await page.close();
}

/** In five new pages: from the choice of the file, and then from a key. */
async function timesOf(file: string): Promise<{ opening: number; key: number }> {
  const openings: number[] = [];
  const keys: number[] = [];
  while (keys.length < 5) {
    const page = await open({});
    openings.push(await timeOf(page, "change", () => page.setInputFiles("[type=file]", file)));
    keys.push(await timeOf(page, "keydown", () => page.locator(".cm-content").press(" ")));
    if (!(await page.locator(".result").innerText()).includes("LALR(1)")) throw new Error(`No result for ${file}`);
    await page.close();
  }
  return { opening: median(openings), key: median(keys) };
}

/** From its Analyze button, in the view of the LALR(1) table. */
async function grammophone(index: string, file: string): Promise<number> {
  const { start, rules } = JSON.parse(execFileSync(native, ["sets", file, "--format=json"], { encoding: "utf8" })) as {
    start: string;
    rules: { lhs: string; rhs: string[] }[];
  };
  const text = rules
    .toSorted((one, other) => Number(other.lhs === start) - Number(one.lhs === start))
    .map(({ lhs, rhs }) => `${JSON.stringify(lhs)} -> ${rhs.map((name) => JSON.stringify(name)).join(" ")} .`);
  const page = await browser.newPage({ viewport: { width: 1280, height: 800 } });
  await page.goto(pathToFileURL(index).href);
  await page.locator("textarea").fill(text.join("\n"));
  await page.evaluate(() => (location.hash = "/lalr1-table"));
  return page.getByRole("button", { name: "Analyze" }).evaluate(async (button: HTMLElement) => {
    const begun = performance.now();
    button.click();
    while (!document.querySelector("#lalr1_table td")) await new Promise(requestAnimationFrame);
    await new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));
    return performance.now() - begun;
  });
}

function nativeTime(file: string): number {
  const times = Array.from({ length: 5 }, () => {
    const start = performance.now();
    spawnSync(native, ["table", "--summary", "-"], { input: readFileSync(file) });
    return performance.now() - start;
  });
  return median(times);
}

console.log("| Work | The page | Its peer | Page / peer |\n|---|---|---|---|");
await keystrokes();
if (options.table) {
  const ours = (await timesOf(options.table)).opening;
  const peer = options.grammophone && (await grammophone(options.grammophone, options.table));
  row("An LALR(1) table on screen", ours, peer ? ["Grammophone", peer] : undefined);
}
if (options.verdict) {
  const { opening, key } = await timesOf(options.verdict);
  const peer = nativeTime(options.verdict);
  row("An LALR(1) verdict, after a key", key, ["slr", peer]);
  row("The same, from the choice of the file", opening, ["slr", peer]);
}
await browser.close();
