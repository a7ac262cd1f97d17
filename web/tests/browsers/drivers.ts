// Starts the browsers that are driven through WebDriver. scripts/test-browsers installs them.

import { join } from "node:path";
import { Builder, type WebDriver } from "selenium-webdriver";
import chrome from "selenium-webdriver/chrome.js";
import firefox from "selenium-webdriver/firefox.js";
import { root } from "../browser.ts";

export interface Driven {
  driver: WebDriver;
  stop: () => Promise<void>;
}

const tools = join(root, "build-web", "tools", "firefox", "bin");

async function startFirefox(binary: string, downloads: string): Promise<Driven> {
  const options = new firefox.Options()
    .setBinary(binary)
    .setPreference("browser.download.folderList", 2)
    .setPreference("browser.download.dir", downloads)
    .setPreference("browser.download.alwaysOpenPanel", false);
  const driver = await new Builder()
    .forBrowser("firefox")
    .setFirefoxOptions(options)
    .setFirefoxService(new firefox.ServiceBuilder(join(tools, "geckodriver")))
    .build();
  return { driver, stop: () => driver.quit() };
}

/** WebKitGTK saves a download in the user's home folder. */
async function startWebKit(downloads: string): Promise<Driven> {
  // Selenium has no class for this driver, which takes its port as Chrome's does.
  const service = new chrome.ServiceBuilder("WebKitWebDriver")
    .setEnvironment({ ...process.env, HOME: downloads })
    .build();
  const server = await service.start();
  const driver = await new Builder().usingServer(server).withCapabilities({ browserName: "MiniBrowser" }).build();
  return { driver, stop: () => driver.quit().finally(() => service.kill()) };
}

export const browsers: Record<string, (downloads: string) => Promise<Driven>> = {
  "Firefox 115": (downloads) => startFirefox(join(tools, "FirefoxApp", "firefox"), downloads),
  Firefox: (downloads) => startFirefox("/usr/bin/firefox-esr", downloads),
  WebKit: startWebKit,
};
