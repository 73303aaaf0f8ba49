// Takes the docs' pictures: the example's report, and a planner's day on its files. Needs a build and Chromium.
import { mkdirSync, readFileSync } from "node:fs";
import type { Locator, Page } from "playwright-core";
import { loadVoyage, planVoyage, renderReport } from "../src/index.ts";
import type { Call } from "../src/model/voyage/voyage.ts";
import { launch, openView } from "../test/report/browser.ts";
import { countSearches, dropFiles, temporaryService } from "../test/report/live.ts";
import { shrink } from "./shrink-picture.ts";

const FOLDER = "docs/first-voyage";
const ID = "BALTIC-TERN-118N";
/** Narrow, so that the pictures are small and their words still read. */
const WINDOW = { width: 900, height: 900 };
const PATIENCE_MS = 600_000;
const ITERATIONS = 30_000;

const example = (name: string): string => readFileSync(`examples/${name}`, "utf8");
const examples = (...names: string[]): Record<string, string> =>
  Object.fromEntries(names.map((name) => [name.replace("updates/", ""), example(name)]));

const [browser, service] = await Promise.all([launch(), temporaryService()]);
const page = await browser.newPage({ viewport: WINDOW });
page.setDefaultTimeout(PATIENCE_MS);
const dialog = page.locator("dialog");
const button = (name: string | RegExp): Locator => page.getByRole("button", { name }).first();
const card = (title: string): Locator => page.locator(".card", { has: page.getByRole("heading", { name: title }) });

async function picture(name: string, of: Locator | Page): Promise<void> {
  const path = `${FOLDER}/${name}.png`;
  await page.locator(".notices").evaluate((notices) => notices.toggleAttribute("hidden", true));
  await page.mouse.move(0, 0);
  await page.evaluate(() => document.querySelector<HTMLElement>(":focus")?.blur());
  await of.screenshot({ path });
  shrink(path);
}

async function report(): Promise<void> {
  const path = "docs/report.png";
  const { voyage } = await loadVoyage("examples/voyage.json");
  const html = renderReport(voyage, await planVoyage(voyage, { iterations: 5 * ITERATIONS }));
  const own = await browser.newPage({ viewport: { width: 1366, height: 1130 } });
  own.setDefaultTimeout(PATIENCE_MS);
  await own.setContent(html);
  await own.locator(".general-plan").waitFor();
  await own.screenshot({ path });
  shrink(path);
}

/** Presses a button that changes the voyage, and waits for the plan that follows. */
async function change(name: string | RegExp): Promise<void> {
  const answered = page.waitForResponse(/\/(apply|changes|undo)$/);
  await dialog.getByRole("button", { name }).click();
  await answered;
  const { plan } = await service.client.planned(ID, (await service.client.status(ID)).revision);
  await page.locator(".title", { hasText: `Plan ${plan?.number} ` }).waitFor();
}

async function start(): Promise<void> {
  const { vessel, onboard, calls }: { vessel: string; onboard: string; calls: Call[] } = JSON.parse(
    example("voyage.json"),
  );
  await dropFiles(page, examples(vessel, onboard, "rotterdam.coprar.edi", "bremerhaven.csv"));
  const ports = page.locator(".rotation tbody th");
  await ports.first().waitFor();
  for (const [call, { port }] of calls.entries()) {
    for (let at = (await ports.allInnerTexts()).indexOf(port); at > call; at--) await button(`Move ${port} up`).click();
  }
  for (const { port, eta = "", cranes } of calls) {
    await page.getByLabel(`Cranes at ${port}`).fill(`${cranes}`);
    // Next year, since the service is on the real clock.
    await page
      .getByLabel(`ETA at ${port}`)
      .fill(`${new Date().getFullYear() + 1}${eta.slice(4, 16).replace("T", " ")}`);
  }
  await picture("start", dialog);
  await dialog.getByRole("button", { name: "Start the voyage" }).click();
  await page.locator(".summary").waitFor();
}

async function editRotation(): Promise<void> {
  await openView(page, "Rotation");
  await button("Omit DKAAR").click();
  await page.getByLabel("Cargo for DKAAR").selectOption("PLGDN");
  await picture("rotation", card("Rotation"));
  await button("Drop my edits").click();
}

async function ask(): Promise<void> {
  await openView(page, "Room");
  await page.getByLabel("How many").fill("12");
  await page.getByLabel("Tonnes each").fill("24");
  await page.locator("select[name=type]").selectOption("45R1");
  await page.locator("select[name=to]").selectOption("FIHEL");
  await button("Ask").click();
  await button("Apply").waitFor();
  await page.setViewportSize({ width: 1020, height: 620 });
  await picture("draft", dialog);
  await page.setViewportSize(WINDOW);
  await button("Discard").click();
}

async function workByHand(): Promise<void> {
  const { plan } = await service.client.plan(ID);
  const loads = plan.calls[0]?.moves.filter(({ kind }) => kind === "load") ?? [];
  const highest = loads.toSorted((one, other) => Number(other.cell.slice(5)) - Number(one.cell.slice(5)))[0];
  await openView(page, "Bay plan");
  await page.getByRole("searchbox").fill(highest?.container ?? "");
  await page.keyboard.press("Enter");
  await button("Select many").click();
  await page.locator(".slot[aria-pressed=true]").first().focus();
  for (const key of ["Shift+ArrowDown", "Shift+ArrowRight"]) await page.keyboard.press(key);
  await page.setViewportSize({ width: 1060, height: 640 });
  await page.locator(".enlarged-bay").evaluate((bay) => scrollBy(0, bay.getBoundingClientRect().top - 56));
  await picture("by-hand", page);
  await page.setViewportSize(WINDOW);
}

async function approve(): Promise<void> {
  await openView(page, "Approve");
  await button("Approve call 1").click();
  await page.getByLabel("Your name").fill("Duty planner");
  await page.keyboard.press("Enter");
  await dialog.waitFor({ state: "detached" });
  await dropFiles(page, examples("updates/1-rolled.coprar.edi"));
  await change("Apply");
  await card("changes since approval").locator("table").waitFor();
  await picture("approve", page.locator("main"));
}

async function goAlongside(): Promise<void> {
  await openView(page, "Rotation");
  await button("Berthed at NLRTM").click();
  await change("Mark berthed");
  await picture("alongside", card("Where she is"));
}

async function startNext(): Promise<void> {
  await button("Start the next voyage").click();
  await page.getByLabel("Aboard as she leaves").selectOption({ index: 3 });
  await dialog.getByText("has not left PLGDN").waitFor();
  await picture("next", dialog);
  await page.keyboard.press("Escape");
}

async function addColleagues(): Promise<void> {
  await service.client.desk.addColleague("Duty planner", "planner");
  await service.client.desk.addColleague("Port agent", "viewer");
  await page.getByRole("link", { name: "Fleet" }).click();
  await button("Revoke Port agent").waitFor();
  await picture("colleagues", card("Colleagues"));
}

try {
  mkdirSync(FOLDER, { recursive: true });
  await countSearches(page, ITERATIONS);
  await page.goto(service.signInLink);
  await page.getByText("No voyages yet").waitFor();
  const day = [start, editRotation, ask, workByHand, approve, goAlongside, startNext, addColleagues];
  for (const step of [...day, report]) await step();
} finally {
  await browser.close().then(service.close);
}
