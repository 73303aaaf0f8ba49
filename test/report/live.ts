/** A local service with a browser on its page. */
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import type { Locator, Page } from "playwright-core";
import { type RunningService, startService } from "../../infra/local/serve.ts";
import type { Voyage } from "../../src/model/voyage/voyage.ts";
import { box, ship, voyage } from "../support/build.ts";

export const TOKEN = "a token+of/the tests";

export async function temporaryService(): Promise<RunningService> {
  const data = mkdtempSync(join(tmpdir(), "stowplan-test-"));
  const service = await startService({ data, port: 0, token: TOKEN });
  return { ...service, close: () => service.close().finally(() => rmSync(data, { recursive: true, force: true })) };
}

/** Its calls are far enough ahead that none berths during a test. */
export function futureVoyage(id: string, fields: Partial<Voyage> = {}): Voyage {
  const calls = ["A", "B", "C"].map((port, call) => ({
    port,
    eta: new Date(Date.now() + (30 + call) * 86_400_000).toISOString(),
    cranes: 1,
  }));
  const cargo = [box(`${id}-DRY`), box(`${id}-DECK`, { stow: "deck" })];
  return voyage({ id, vessel: { name: "TESTER", ...ship() }, calls, cargo, ...fields });
}

export async function submitPlanned({ client }: RunningService, own: Voyage): Promise<void> {
  await client.submit(own, { iterations: 200 });
  await client.planned(own.id, 1);
}

/** Voyages that this page starts are planned alike on a slow machine and a fast one. */
export async function countSearches(page: Page, iterations: number): Promise<void> {
  await page.route(/\/(starts|voyages)$/, (route) => {
    const request = route.request();
    return route.continue(request.method() === "POST" ? { url: `${request.url()}?iterations=${iterations}` } : {});
  });
}

/** As a browser delivers files that are dragged in from the desktop. */
export async function dropFiles(page: Page, files: Record<string, string>): Promise<void> {
  const dataTransfer = await page.evaluateHandle((contents) => {
    const transfer = new DataTransfer();
    for (const [name, text] of Object.entries(contents)) transfer.items.add(new File([text], name));
    return transfer;
  }, files);
  await page.dispatchEvent("body", "dragenter", { dataTransfer });
  await page.locator(".drop-zone").waitFor();
  await page.dispatchEvent("body", "drop", { dataTransfer });
}

export async function pointAt(target: Locator): Promise<void> {
  await target.evaluate((element) => element.scrollIntoView({ block: "center" }));
  const { x, y, width, height } = await target.boundingBox();
  await target.page().mouse.move(x + width / 2, y + height / 2, { steps: 2 });
}
