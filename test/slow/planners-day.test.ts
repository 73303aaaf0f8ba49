/** A planner's day on a real call, by keyboard. STOWPLAN_SHOTS names a folder for a picture of each screen. */
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import type { Page } from "playwright-core";
import { describe, expect, it, onTestFinished } from "vitest";
import { LAPTOP, lacksChromium, launch, sidewaysOverflow, TABLET, watchedPage } from "../report/browser.ts";
import { keyboardOn } from "../report/keyboard.ts";
import { countSearches, dropFiles, temporaryService } from "../report/live.ts";
import { textOf } from "../report/reading.ts";
import { loads } from "../service/support.ts";
import { lacksShared, shared } from "../support/shared.ts";

const ID = "OOCL-BEIJING-042W";
const PORTS = ["USLGB", "TWKHH", "CNXMN", "HKHKG", "CNYTN", "CNDCB"];
const DAY_MS = 86_400_000;
const MOST_TRIES = 5;
const WHOLE_DAY_MS = 40 * 60_000;

const pathOf = (name: string) => shared(`voyages/long-beach/${name}`);
const filesOf = (...names: string[]) =>
  Object.fromEntries(names.map((name) => [name.split("/").at(-1), readFileSync(pathOf(name), "utf8")]));
const inDays = (days: number) => `${new Date(Date.now() + days * DAY_MS).toISOString().slice(0, 10)} 06:00`;

/** Nothing may be cut off or need sideways scrolling, on a tablet or a laptop. */
async function look(page: Page, screen: string) {
  for (const size of [TABLET, LAPTOP]) {
    await page.setViewportSize(size);
    const folder = process.env.STOWPLAN_SHOTS;
    if (folder) await page.screenshot({ path: join(folder, `${screen}-${size.width}.png`) });
    const hidden = await page
      .locator("dialog, dialog .scrolls, .card .scrolls, .panel, .tile")
      .evaluateAll((all) => Math.max(0, ...all.map((one) => one.scrollWidth - one.clientWidth)));
    expect.soft([await sidewaysOverflow(page), hidden], `${screen} at ${size.width}`).toEqual([0, 0]);
  }
}

const shifted = (cell, tiers) => cell.slice(0, 5) + String(Number(cell.slice(5)) + tiers).padStart(2, "0");

/** Stacks of the first call with two like containers on top and nothing fixed about them, the top one first. */
function likePairs({ voyage, plan }) {
  const cargo = new Map(voyage.cargo.map((entry) => [entry.id, entry]));
  const isPlain = (entry) => entry?.type.startsWith("45") && !entry.reefer && !entry.dangerous && !entry.overCm;
  const loaded = plan.calls[0].moves.filter(({ kind }) => kind === "load");
  const at = new Map(loaded.map(({ cell, container }) => [cell, cargo.get(container)]));
  return [...at.keys()]
    .filter((cell) => !at.has(shifted(cell, 2)) && isPlain(at.get(cell)) && isPlain(at.get(shifted(cell, -2))))
    .sort((one, other) => one.slice(5).localeCompare(other.slice(5)))
    .map((cell) => [cell, shifted(cell, -2)].map((own) => ({ cell: own, ...at.get(own) })));
}

const absent = lacksChromium("a planner's day") || lacksShared("a planner's day");

describe.skipIf(absent)("a planner's day at Long Beach", () => {
  it("goes from an empty service to the next voyage", { timeout: WHOLE_DAY_MS }, async () => {
    const [browser, service] = await Promise.all([launch(), temporaryService()]);
    onTestFinished(() => browser.close().then(service.close));
    const { page, errors } = await watchedPage(browser);
    onTestFinished(async ({ task }) => {
      if (task.result?.state !== "fail") return;
      console.error("The page said:", await page.locator("dialog, .notices, .banner").allInnerTexts(), errors);
    });
    await countSearches(page, 2000);
    const { push, type, choose, view, follow, keys, reach } = keyboardOn(page);
    const status = () => service.client.status(ID);
    const planned = () => service.client.plan(ID);
    const says = (selector: string, words: RegExp) => textOf(page, selector).toMatch(words);
    const ports = () => page.locator(".rotation tbody th").allInnerTexts();
    /** On a busy machine a draft may outlast the API's time limit, and a planner then asks again. */
    async function drafted() {
      for (let tries = 1; ; tries++) {
        await says("dialog", /Cells|Refused|Repeated|Try again/);
        const words = await page.locator("dialog").innerText();
        if (!words.includes("Try again") || tries === MOST_TRIES) return expect(words).toContain("See its plan");
        await push("Try again");
      }
    }
    /** Does something that changes the voyage, and waits until the page shows the plan that follows. */
    async function changing(act: () => Promise<unknown>) {
      const { revision } = await status();
      await act();
      await expect.poll(async () => (await status()).revision).toBeGreaterThan(revision);
      const { plan } = await service.client.planned(ID, (await status()).revision);
      await says(".title", new RegExp(`Plan ${plan.number} `));
    }
    const apply = () => changing(() => drafted().then(() => push(/apply/i)));
    const confirming = (button: string, answer: string) => changing(() => push(button).then(() => push(answer)));
    async function find(container: string) {
      await view("Bay plan");
      await reach(page.getByRole("searchbox"));
      await keys("ControlOrMeta+A");
      await page.keyboard.type(container);
      await keys("Enter");
      await page.locator(`.slot[data-container="${container}"]`).first().waitFor();
    }
    async function download(name: string) {
      const [file] = await Promise.all([page.waitForEvent("download"), push(name)]);
      return { name: file.suggestedFilename(), text: readFileSync(await file.path(), "utf8") };
    }

    // The owner gives tokens to a planner and a viewer, and the planner signs in.
    await page.goto(service.signInLink);
    await says("main", /No voyages yet/);
    const links = {};
    for (const role of ["Planner", "Viewer"]) {
      await type("Name", `Duty ${role.toLowerCase()}`);
      await choose("Role", role);
      await push("Make a token");
      links[role] = await page.getByLabel("Link to this page").inputValue();
      await look(page, "token");
      await push("Done");
    }
    await look(page, "empty-fleet");
    await page.goto(links.Planner);
    await says(".standing", /Duty planner/);

    // Three files start the voyage.
    await dropFiles(page, filesOf("load-list.edi", "oocl-beijing.staf.txt", "arrival.edi"));
    await says("dialog", /Ship profile.*Arrival bay plan.*Load list.*CNDCB/s);
    for (const [call, port] of PORTS.entries()) {
      for (let at = (await ports()).indexOf(port); at > call; at--) await push(`Move ${port} up`);
    }
    for (const [call, port] of PORTS.entries()) {
      await type(`ETA at ${port}`, inDays(69 + 2 * call));
      await type(`Cranes at ${port}`, "4");
    }
    await type("Cargo TCG limit", "0.3");
    await type("ETA at CNDCB", "next week");
    await push("Start the voyage");
    await says("dialog [role=alert]", /CNDCB, ETA.*next week/);
    await type("ETA at CNDCB", inDays(-2));
    await says("dialog", /The ETA has passed at CNDCB/);
    await type("ETA at CNDCB", inDays(79));
    await look(page, "start");
    await keys("Enter");
    await page.locator(".summary").waitFor();
    await says(".summary", /Passes.*of 2,799 containers/s);
    expect((await status()).calls.map(({ port }) => port)).toEqual(PORTS);
    expect((await planned()).voyage.rules).toEqual({ maxCargoTcg: 0.3 });
    await look(page, "voyage");

    // The rotation changes: two ports swap, one is omitted and restored, and one is added.
    await view("Rotation");
    await push("Move HKHKG up");
    await push("deal these out in order");
    await push("Omit CNDCB");
    await choose("Cargo for CNDCB", "go to CNYTN");
    await push("Add a port");
    await page.keyboard.type("sgsin");
    await type("Draught limit, m at HKHKG", "15.5");
    await look(page, "rotation");
    await push("Try the rotation");
    await drafted();
    await look(page, "rotation-draft");
    await apply();
    await expect.poll(ports).toEqual(["USLGB", "TWKHH", "HKHKG", "CNXMN", "CNYTN", "SGSIN"]);
    await push("Restore CNDCB");
    await push("Move CNXMN up");
    await push("Omit SGSIN");
    await push("deal these out in order");
    await changing(() => push("Save it now"));
    expect((await planned()).voyage.calls).toMatchObject(PORTS.map((port) => ({ port, cranes: 4 })));
    expect((await planned()).voyage.calls[3].maxDraught).toBe(15.5);

    const [chooser] = await Promise.all([page.waitForEvent("filechooser"), push("Replace the arrival BAPLIE")]);
    const corrected = filesOf("arrival.edi")["arrival.edi"].replace("KGM:24000", "KGM:23500");
    await chooser.setFiles({ name: "arrival-2.edi", mimeType: "text/plain", buffer: Buffer.from(corrected) });
    await apply();
    expect((await planned()).voyage.onboard.find(({ id }) => id === "OOLU6205221").weightKg).toBe(23_500);

    // Can she take 60 more reefers? Asking changes nothing.
    await view("Room");
    await says("main", /USLGB\s+\w\s+TWKHH\s+[\d,]+/);
    const before = await status();
    await type("How many", "60");
    await choose("Type", "40 ft reefer");
    await type("Tonnes each", "24");
    await choose(/^To(?!nnes)/, "HKHKG");
    await push("Ask");
    await drafted();
    await says("dialog", /60 × 40 ft reefer from USLGB to HKHKG.*\d+ of 60.*Free plugs/s);
    await look(page, "ask");
    await push("See its plan");
    await says(".summary", /of 2,859 containers/);
    await says("main", /Departure from USLGB.*Changed\s+\d+/s);
    await look(page, "draft-plan");
    await push("Discard");
    await says(".summary", /of 2,799 containers/);
    expect(await status()).toEqual(before);

    await view("Room");
    await choose("What to do", "Reserve");
    await type("Bay", "10");
    await choose("Level", "Hold");
    await choose("For port", "HKHKG");
    await push("Try it");
    await apply();
    await says("main", /Reserved for HKHKG\s+bay 10 hold/);
    await look(page, "room");
    await view("Bay plan");
    await says(".legend", /Reserved for HKHKG/);
    await look(page, "reserved");

    // By hand: a pin in mid-air is seen for what it is, two blocks swap, and undo brings the cells back.
    const standing = await planned();
    const pairs = likePairs(standing);
    const [one, other] = [pairs[0], pairs.find(([{ cell }]) => cell.slice(0, 3) !== pairs[0][0].cell.slice(0, 3))];
    await find(one[0].id);
    await type("Cell to pin to", shifted(one[0].cell, 4));
    await keys("Enter");
    await says("dialog", /Refused|nothing stands under|Try again/);
    await look(page, "pin");
    await keys("Escape");
    expect((await planned()).plan).toEqual(standing.plan);

    await push("Select many");
    await reach(page.locator(".slot[tabindex='0']").first());
    await keys("Shift+ArrowDown");
    await says(".panel", /2 cells chosen.*2 containers/s);
    await look(page, "selection");
    await push("Swap with");
    await find(other[0].id);
    await reach(page.locator(".slot[tabindex='0']").first());
    await keys("Space", "ArrowDown", "Space");
    await look(page, "swap");
    await push("Swap the blocks");
    await apply();
    const swapped = loads((await planned()).plan);
    expect([...one, ...other].map(({ id }) => swapped[id])).toEqual([...other, ...one].map(({ cell }) => cell));
    await push("Undo");
    await says("dialog", /Duty planner/);
    await look(page, "undo");
    await changing(() => push("Undo it"));
    expect(loads((await planned()).plan)).toEqual(loads(standing.plan));

    await reach(page.locator(".slot[tabindex='0']").first());
    await keys("Space");
    await push("Block cells");
    await apply();
    expect(Object.values(loads((await planned()).plan))).not.toContain(other[1].cell);
    await keys("Escape");

    // The plan is approved. The day's messages are then shown against it, and it is approved again.
    await view("Approve");
    await push("Approve call 1");
    await look(page, "approve");
    await push("Approve and send");
    await says("main", /Plan \d+ by Duty planner/);
    await dropFiles(page, filesOf(...readdirSync(pathOf("updates")).map((name) => `updates/${name}`)));
    await drafted();
    await look(page, "files-draft");
    await apply();
    await says("main", /\d+ changes since.*USLGB: changes since approval.*20 added.*→ [\d,]+ kg/s);
    await look(page, "since-approval");
    await push("Approve call 1");
    await push("Approve and send");
    const { number } = (await status()).plan;
    await says("main", new RegExp(`Plan ${number} by Duty planner`));
    const movins = await download("Download MOVINS for call 1");
    expect(movins.name).toMatch(new RegExp(`OOCL.BEIJING.*042W.*${number}`));
    expect(movins.text).toMatch(/BGM\+[^+']*\+[^+']*\+5/);
    expect((await download("Download Crane 1 for call 1")).text).toMatch(/OOLU\d{7}/);
    const departure = await download("Download BAPLIE for call 1");

    // A departure BAPLIE 69 days early is asked about wherever it is dropped, and can be undone.
    await follow("Fleet");
    await says("main", /Ships/);
    await dropFiles(page, { "departure.edi": departure.text });
    await says("dialog", /Has the ship really left/);
    await look(page, "early");
    await push("Discard it");
    await says(".notices", /departure\.edi is discarded/);
    await follow(ID);
    await page.locator(".summary").waitFor();
    await dropFiles(page, { "departure.edi": departure.text });
    await drafted();
    await says("dialog", /Has the ship really left/);
    await apply();
    expect((await status()).calls[0].state).toBe("departed");
    expect(await page.locator(".notices").innerText()).not.toContain("undo it if");
    await confirming("Undo", "Undo it");
    expect((await status()).calls[0].state).not.toBe("departed");

    // Alongside, a crane breaks down and a container is rolled. She leaves, and the call is reopened once.
    await view("Rotation");
    await confirming("Berthed at USLGB", "Mark berthed");
    await type("Cranes at work", "3");
    await look(page, "alongside");
    await changing(() => keys("Enter"));
    expect((await planned()).voyage.calls[0].cranes).toBe(3);
    const rolled = (await planned()).plan.calls[0].moves.findLast(({ kind }) => kind === "load").container;
    await find(rolled);
    await push("Roll");
    await apply();
    expect(loads((await planned()).plan)).not.toHaveProperty(rolled);
    await view("Rotation");
    await confirming("Departed from USLGB", "Mark departed");
    await confirming("Reopen USLGB", "Reopen the call");
    await says("main", /She is bound for USLGB/);
    await confirming("Departed from USLGB", "Mark departed");
    await says("main", /She has left USLGB\. /);
    await view("Messages");
    await says("main", new RegExp(`Duty planner.*1 container, ${rolled}.*Undone`, "s"));
    await look(page, "messages");

    // A viewer sees all of it, and is offered no change.
    const { page: viewer } = await watchedPage(browser);
    await viewer.goto(`${links.Viewer}&voyage=${ID}`);
    await keyboardOn(viewer).view("Rotation");
    await textOf(viewer, "main").toMatch(/She has left USLGB.*signed in as a viewer/s);
    expect(await viewer.locator("main :is(button, input):enabled").count()).toBe(0);
    await look(viewer, "viewer");

    // The next voyage starts with what is aboard as she leaves Kaohsiung.
    await view("Rotation");
    await push("Start the next voyage");
    await choose("Aboard as she leaves", "2");
    const { aboard } = (await planned()).plan.calls[1].figures;
    await says("dialog", new RegExp(`She arrives with ${aboard.containers.toLocaleString("en")} containers`));
    await look(page, "next");
    await push("Start the voyage");
    await says(".title", /OOCL-BEIJING-043W.*Plan 1.*CNXMN to TWKHH/s);
    expect((await service.client.plan("OOCL-BEIJING-043W")).voyage.onboard).toHaveLength(aboard.containers);

    // The owner revokes the viewer's token.
    await page.goto(service.signInLink);
    await push("Revoke Duty viewer");
    await push("Revoke it");
    await textOf(viewer, "main").toContain("refused that token");
    await look(page, "fleet");
    // The one refusal is that of the mistyped ETA. A 502 is a request that outlasted its time limit.
    expect(errors.filter((error) => !error.includes("status of 502"))).toEqual([
      expect.stringContaining("status of 400"),
    ]);
  });
});
