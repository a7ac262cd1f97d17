// The main uses of the page, in the browser engines other than Chromium's.

import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { mkdtempSync, readdirSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { test } from "node:test";
import { By, Key, until, type WebDriver } from "selenium-webdriver";
import { addressOf, type Fields } from "../browser.ts";
import { browsers } from "./drivers.ts";

const patience = 30_000;
const grammar = "S -> a S | b";

/** What the tests do with one browser. */
function userOf(driver: WebDriver, downloads: string) {
  const find = (selector: string) => driver.wait(until.elementLocated(By.css(selector)), patience, selector);
  const settle = () => find(".results:not([aria-busy])");
  const click = async (selector: string) => {
    const target = await find(selector);
    await driver.executeScript("arguments[0].scrollIntoView({ block: 'center' })", target);
    await target.click();
    await settle();
  };
  return {
    find,
    settle,
    click,
    visit: async (fields: Fields) => {
      await driver.get("about:blank");
      await driver.get(addressOf({ lang: "en", ...(fields as Record<string, string>) }));
      await settle();
    },
    see: (selector: string, pattern: RegExp) =>
      driver.wait(
        async () =>
          pattern.test(await driver.executeScript("return document.querySelector(arguments[0])?.innerText", selector)),
        patience,
        `${selector} does not show ${String(pattern)}`,
      ),
    downloaded: (name: string) =>
      driver.wait<string>(
        () => {
          const path = readdirSync(downloads, { recursive: true, encoding: "utf8" }).find((one) => one.endsWith(name));
          return path && readFileSync(join(downloads, path), "utf8");
        },
        patience,
        `${name} was not saved`,
      ),
  };
}

for (const [name, start] of Object.entries(browsers)) {
  test(name, async (context) => {
    const downloads = mkdtempSync(join(tmpdir(), "slr-"));
    const { driver, stop } = await start(downloads);
    context.after(async () => {
      await stop();
      rmSync(downloads, { recursive: true, maxRetries: 3 });
    });
    await driver.manage().window().setRect({ width: 1200, height: 900 });
    const { find, settle, click, visit, see, downloaded } = userOf(driver, downloads);

    await context.test("the result follows the editor", async () => {
      await visit({ grammar });
      await see(".result", /5 states, no conflict/);
      await click(".cm-content");
      await driver.actions().sendKeys(Key.END, " | S S").perform();
      await see(".result", /shift\/reduce/);
    });

    await context.test("the player steps, and the automaton is drawn", async () => {
      await visit({ grammar, view: "parse", word: "a b" });
      for (let step = 0; step < 2; ++step) await click(".transport .primary");
      await see(".stage td.lit", /^r2$/);
      await click("nav [data-view=automaton]");
      assert.equal((await driver.findElements(By.css(".diagram [data-state]"))).length, 5);
    });

    await context.test("answers are marked, kept and saved", async () => {
      await visit({ grammar, view: "mark", word: "b" });
      await (await find("[aria-label='FIRST(S)']")).sendKeys("a b");
      for (const choice of ["shift", "rule 2", "accept"]) await click(`[data-part=trace] [data-choice='${choice}']`);
      await driver.navigate().refresh();
      await settle();
      for (const part of ["first", "trace"]) {
        await click(`[data-part=${part}] [data-act=mark]`);
        await see(`[data-part=${part}] .feedback`, /Everything is correct/);
      }
      await click("[data-act=save]");
      assert.match(await downloaded("grammar-answers.json"), /"FIRST\(S\)","a b"/);
    });

    await context.test("a result is saved", async () => {
      await visit({ grammar });
      await click(".menu ~ .menu summary");
      await click(".menu[open] button");
      assert.match(await downloaded("grammar-table.tex"), /documentclass[^]*acc/);
    });

    await context.test(
      "paper has the result, and no control",
      { skip: name === "WebKit" && "it cannot print" },
      async () => {
        await visit({ grammar, view: "solve" });
        const printer = driver as unknown as { printPage(): Promise<string> };
        const input = Buffer.from(await printer.printPage(), "base64");
        const text = execFileSync("pdftotext", ["-", "-"], { input, encoding: "utf8" });
        assert.match(text, /closure/);
        assert.doesNotMatch(text, /Examples|Practise|Numbered rules/);
      },
    );
  });
}
