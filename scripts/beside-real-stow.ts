// Takes the README's picture: the first departure of a voyage as planned here, beside a plan that really sailed.
// Usage: tsx scripts/beside-real-stow.ts VOYAGE REAL_PLAN PICTURE. Needs a build and Chromium.
import { readFileSync } from "node:fs";
import { checkPlan, loadVoyage, parsePlan, planVoyage, renderReport } from "../src/index.ts";
import type { Plan } from "../src/model/plan/plan.ts";
import { launch } from "../test/report/browser.ts";
import { shrink } from "./shrink-picture.ts";

const [voyageFile, realFile, picture] = process.argv.slice(2);
if (!voyageFile || !realFile || !picture) throw new Error("expected a voyage, its real plan and the picture to write");

const { voyage } = await loadVoyage(voyageFile);
const real = checkPlan(voyage, parsePlan(JSON.parse(readFileSync(realFile, "utf8")), realFile));
const planned = await planVoyage(voyage, { timeLimit: 10, threads: 2 });
const browser = await launch();

async function figure(caption: string, plan: Plan): Promise<string> {
  const page = await browser.newPage({ viewport: { width: 1366, height: 900 } });
  await page.setContent(renderReport(voyage, plan));
  const bays = (await page.locator(".general-plan").screenshot()).toString("base64");
  return `<div style="flex: 1"><h2>${caption}</h2><img width="100%" src="data:image/png;base64,${bays}"></div>`;
}

try {
  const figures = [await figure("stowplan", planned), await figure("As she sailed", real)];
  const page = await browser.newPage({ viewport: { width: 1600, height: 400 } });
  await page.setContent(`<body style="display: flex; gap: 64px; font-family: sans-serif">${figures.join("")}</body>`);
  await page.screenshot({ path: picture, fullPage: true });
  shrink(picture);
} finally {
  await browser.close();
}
