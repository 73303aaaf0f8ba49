/** STOWPLAN_SHOTS names a folder for a picture of each screen. */
import { join } from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { lacksChromium, launch, watchedPage } from "../report/browser.ts";
import { dropFiles, futureVoyage, submitPlanned, temporaryService } from "../report/live.ts";
import { textOf } from "../report/reading.ts";

const list = (id) => `Voyage;Kiste;Ab;<b>Ziel</b>;Bauart;Masse\nV;${id};A;B;40DV;9,5\n`;
const COLUMNS = { Kiste: "container", Ab: "POL", "<b>Ziel</b>": "POD", Masse: "gross weight (t)" };

test.skipIf(lacksChromium("mapping columns on the page"))(
  "a sender's columns are mapped once on the page",
  async () => {
    const [browser, service] = await Promise.all([launch(), temporaryService()]);
    onTestFinished(async () => void (await Promise.all([browser.close(), service.close()])));
    await submitPlanned(service, futureVoyage("V"));
    await service.client.send("inbox.csv", Buffer.from(list("EARLY")));
    const { page, errors } = await watchedPage(browser);
    const push = (name) => page.getByRole("button", { name, exact: true }).click();
    const look = (name) =>
      process.env.STOWPLAN_SHOTS && page.screenshot({ path: join(process.env.STOWPLAN_SHOTS, name) });
    await page.goto(service.signInLink);

    await push("Retry");
    await page.getByRole("dialog", { name: "The columns of inbox.csv" }).waitFor();
    await push("Cancel");

    await dropFiles(page, { "first.csv": list("ONE") });
    for (const [heading, name] of Object.entries(COLUMNS))
      await page.getByLabel(`Read ${heading} as`).selectOption(name);
    await page.getByLabel("Read Bauart as").selectOption("count");
    await page.getByLabel("Sender", { exact: true }).fill("Nord/Süd");
    await push("Remember");
    await textOf(page, "dialog [role=alert]").toMatch(/row 2, column "Bauart"/);
    await look("columns-form.png");
    await page.getByLabel("Read Bauart as").selectOption("type");
    await push("Remember");
    await textOf(page, ".notices").toMatch(/first.csv: accepted/);

    await dropFiles(page, { "second.csv": list("TWO") });
    await textOf(page, ".notices").toMatch(/second.csv: accepted/);
    await push("Retry");
    await textOf(page, ".notices").toMatch(/inbox.csv: accepted/);
    await service.client.planned("V", 4);
    const { cargo } = (await service.client.plan("V")).voyage;
    expect(cargo.slice(2)).toMatchObject(["ONE", "TWO", "EARLY"].map((id) => ({ id, to: "B", weightKg: 9500 })));

    for (let left = 3; left > 0; left--) await page.getByRole("button", { name: "Dismiss" }).first().click();
    await look("columns-senders.png");
    await push("Forget Nord/Süd");
    await push("Forget them");
    await expect.poll(() => service.client.columnMappings(), { timeout: 30_000 }).toEqual([]);
    expect(errors).toEqual([]);
  },
);
