/** Forecasts on the service's page. STOWPLAN_SHOTS names a folder for a picture of each screen. */
import { join } from "node:path";
import { describe, expect, it, onTestFinished } from "vitest";
import { lacksChromium, launch, openView, sidewaysOverflow, watchedPage } from "../report/browser.ts";
import { dropFiles, futureVoyage, submitPlanned, temporaryService } from "../report/live.ts";
import { press, textOf } from "../report/reading.ts";
import { box } from "../support/build.ts";

const DAY_MS = 86_400_000;

describe.skipIf(lacksChromium("the forecast's page"))("the forecast's page", () => {
  it("takes an offer and a sheet, tries the plan, and withdraws a forecast", { timeout: 300_000 }, async () => {
    const [browser, service] = await Promise.all([launch(), temporaryService()]);
    onTestFinished(async () => void (await Promise.all([browser.close(), service.close()])));
    const earlier = futureVoyage("EARLIER", { cargo: [box("OLD", { from: "B", to: "C", count: 10 })] });
    const calls = earlier.calls.map((call) => ({ ...call, eta: new Date(Date.parse(call.eta) + 7 * DAY_MS).toJSON() }));
    await submitPlanned(service, earlier);
    await submitPlanned(service, futureVoyage("NOW", { calls }));

    const { page, errors } = await watchedPage(browser);
    const loads = () =>
      expect.poll(
        () =>
          page.locator(".card", { hasText: "Booked and forecast" }).locator("tbody td:nth-child(3)").allInnerTexts(),
        { timeout: 60_000 },
      );
    async function look(screen: string) {
      const folder = process.env.STOWPLAN_SHOTS;
      if (folder) await page.screenshot({ path: join(folder, `forecast-${screen}.png`), fullPage: true });
      expect(await sidewaysOverflow(page)).toBe(0);
    }
    async function apply() {
      await page.getByRole("button", { name: "See its plan" }).waitFor();
      await press(page, /^apply/i);
    }
    await page.goto(service.signInLink);
    await page.getByRole("link", { name: /NOW/ }).click();
    await openView(page, "Forecast");
    await textOf(page, "main").toMatch(/The load of EARLIER, less what is booked/);
    await look("offer");
    await press(page, "Try this forecast");
    await apply();
    await loads().toEqual(["0", "10", "0"]);

    await press(page, /^Try plan/);
    await textOf(page, "main").toMatch(/A fifth lower\s*8\D.*As planned\s*10\D.*A fifth higher\s*12\D/s);
    await look("fragility");

    await dropFiles(page, { "forecast.csv": "POL,Type,B,C\nA,40DV,200/2000," });
    await apply();
    await textOf(page, ".summary").toMatch(/Left ashore\s*(\d+)\s*\1 only forecast/i);
    await openView(page, "Bay plan");
    await textOf(page, ".legend").toMatch(/Forecast\s*70/);
    await look("bays");

    await openView(page, "Forecast");
    await page.getByLabel("Bookings have closed at").selectOption("A");
    await press(page, "Withdraw its forecast");
    await apply();
    await loads().toEqual(["0", "10", "0"]);
    expect(errors).toEqual([]);
  });
});
