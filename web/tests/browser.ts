// Opens the built page from its file, in the machine's Chromium, or the one that $CHROMIUM names.

import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";
import { type Browser, chromium, type Page } from "playwright-core";

export const root = join(import.meta.dirname, "..", "..");
export const pageAddress = new URL("../../build-web/slr.html", import.meta.url).href;

export type Fields = Record<string, string> | string[][];

export function addressOf(fields: Fields): string {
  return `${pageAddress}#${new URLSearchParams(fields).toString()}`;
}

export function launch(flags: string[] = []): Promise<Browser> {
  const candidates = (process.env.PATH ?? "")
    .split(delimiter)
    .flatMap((folder) => ["chromium", "chromium-browser", "google-chrome"].map((name) => join(folder, name)));
  const executablePath = process.env.CHROMIUM ?? candidates.find(existsSync);
  if (!executablePath) throw new Error("There is no chromium on the PATH. Install it, or set CHROMIUM.");
  return chromium.launch({ executablePath, args: ["--disable-quic", ...flags] });
}

/** Waits until the page shows the result of its last change. */
export async function settle(page: Page): Promise<void> {
  await page.waitForSelector(".results:not([aria-busy])");
}
