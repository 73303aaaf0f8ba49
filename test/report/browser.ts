/** The Chromium that is installed on this machine, with its own traffic turned off. */
import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";
import { type Browser, type BrowserContextOptions, chromium, type Page } from "playwright-core";

const NAMES = ["chromium", "chromium-browser", "google-chrome"];
const QUIET = [
  "--disable-gpu",
  "--disable-quic",
  "--no-first-run",
  "--disable-background-networking",
  "--disable-component-update",
  "--disable-sync",
  "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1",
];

export const LAPTOP = { width: 1366, height: 768 };
export const TABLET = { width: 768, height: 1024 };

function chromiumPath(): string | undefined {
  const folders = (process.env.PATH ?? "").split(delimiter);
  return process.env.CHROMIUM ?? NAMES.flatMap((name) => folders.map((folder) => join(folder, name))).find(existsSync);
}

/** For `describe.skipIf`. */
export function lacksChromium(what: string): boolean {
  const absent = chromiumPath() === undefined;
  if (absent) console.warn(`Skipping ${what}: no chromium is on the PATH, and CHROMIUM names none.`);
  return absent;
}

export function launch(): Promise<Browser> {
  const executablePath = chromiumPath();
  if (!executablePath) throw new Error("no chromium is on the PATH, and CHROMIUM names none");
  return chromium.launch({ executablePath, args: QUIET });
}

export interface Visit {
  page: Page;
  /** Console errors, breaches of the content security policy among them, and uncaught exceptions. */
  errors: string[];
  requests: string[];
}

/** A page in a browser profile of its own. */
export async function watchedPage(browser: Browser, options: BrowserContextOptions = {}): Promise<Visit> {
  const page = await browser.newPage({ viewport: LAPTOP, ...options });
  const visit: Visit = { page, errors: [], requests: [] };
  page.setDefaultTimeout(180_000);
  page.on("console", (message) => message.type() === "error" && visit.errors.push(message.text()));
  page.on("pageerror", (error) => visit.errors.push(String(error)));
  page.on("request", (request) => visit.requests.push(request.url()));
  return visit;
}

export async function openView(page: Page, title: string): Promise<void> {
  await page.getByRole("navigation", { name: "Views" }).getByRole("button", { name: title }).click();
}

/** How many pixels of the page lie beyond the window's right edge. */
export function sidewaysOverflow(page: Page): Promise<number> {
  return page.evaluate(() => document.documentElement.scrollWidth - document.documentElement.clientWidth);
}
