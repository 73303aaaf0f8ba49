import { readdirSync, readFileSync } from "node:fs";
import type { Browser, Page } from "playwright-core";
import { afterAll, beforeAll, describe, expect, it, onTestFinished } from "vitest";
import type { RunningService } from "../../infra/local/serve.ts";
import { LAPTOP, lacksChromium, launch, openView, sidewaysOverflow, TABLET, watchedPage } from "../report/browser.ts";
import {
  countSearches,
  dropFiles,
  futureVoyage,
  pointAt,
  submitPlanned,
  TOKEN,
  temporaryService,
} from "../report/live.ts";
import { press, textOf } from "../report/reading.ts";
import { HOSTILE } from "../report/sample.ts";
import { box, ship } from "../support/build.ts";

const EXAMPLES = new URL("../../examples/", import.meta.url);
const example = (name: string): string => readFileSync(new URL(name, EXAMPLES), "utf8");

const cell = (page: Page, name: string) => page.getByRole("button", { name: new RegExp(`^${name}:`) }).first();

async function find(page: Page, container: string): Promise<void> {
  await page.getByRole("searchbox").fill(container);
  await page.keyboard.press("Enter");
  await page.locator(".slot[aria-pressed=true]").first().waitFor();
}

describe.skipIf(lacksChromium("the service's page in a browser"))("the service's page", () => {
  let browser: Browser;
  let service: RunningService;
  beforeAll(async () => {
    [browser, service] = await Promise.all([launch(), temporaryService()]);
  });
  afterAll(() => Promise.all([browser.close(), service.close()]));

  /** Each test also holds that the page asks nothing of another host, and logs no error but those `allowed`. */
  async function open({ link = service.signInLink, viewport = LAPTOP, allowed = /^$/ } = {}): Promise<Page> {
    const { page, errors, requests } = await watchedPage(browser, { viewport });
    await page.goto(link);
    onTestFinished(async () => {
      await page.close();
      expect(errors.filter((error) => !allowed.test(error))).toEqual([]);
      expect(new Set(requests.map((url) => new URL(url).origin))).toEqual(new Set([service.url]));
    });
    return page;
  }

  async function openVoyage(id: string, options = {}, fields = {}): Promise<Page> {
    await submitPlanned(service, futureVoyage(id, fields));
    const page = await open(options);
    await page.getByRole("link", { name: id, exact: true }).click();
    await textOf(page, ".title").toContain("Plan 1");
    return page;
  }

  it("takes the example with its files, and shows the plan change when an update is dropped in", async () => {
    const page = await open();
    await textOf(page, "main").toContain("No voyages yet");
    expect(page.url()).not.toContain("token");
    await countSearches(page, 20_000);
    const names = readdirSync(EXAMPLES).filter((name) => name.includes("."));
    const files = Object.fromEntries(names.map((name) => [name, example(name)]));
    // The service is on the real clock, and the voyage must not have sailed.
    files["voyage.json"] = files["voyage.json"].replaceAll(/"eta": "\d{4}/g, `"eta": "${new Date().getFullYear() + 2}`);
    await dropFiles(page, files);
    await textOf(page, "main").toMatch(/TERN-118N\s+BALTIC TERN/);
    await page.getByRole("link", { name: "TERN-118N", exact: true }).click();
    await textOf(page, ".summary").toMatch(/Passes.*of 1,323 containers/s);
    expect(await page.title()).toBe("BALTIC TERN · TERN-118N · plan 1");

    await dropFiles(page, { "late.edi": example("updates/2-late-booking.coparn.edi") });
    await textOf(page, "dialog").toMatch(/late\.edi.*12 of 12/s);
    await press(page, "Apply");
    await textOf(page, ".summary").toContain("of 1,335 containers");
    await openView(page, "Changes");
    await textOf(page, "main").toMatch(/12 newly loaded.*BK4104\/1/s);
    await openView(page, "Messages");
    await textOf(page, "main").toMatch(/late\.edi\s+COPARN.*Yes/s);

    await openView(page, "Revisions");
    await textOf(page, "main").toMatch(/Plan 2.*COPARN.*Plan 1.*Submitted/s);
    const heightOfLink = async (size) => {
      await page.setViewportSize(size);
      return (await page.getByRole("button", { name: "Plan 2" }).boundingBox()).height;
    };
    expect(await heightOfLink(TABLET)).toBe(await heightOfLink(LAPTOP));
    await press(page, "Plan 1");
    await textOf(page, ".summary").toContain("of 1,323 containers");
    await press(page, "Show the current plan");
    await textOf(page, ".summary").toContain("of 1,335 containers");
  });

  it("pins a container that is dragged to a cell in another bay, shows the replan, and releases it", async () => {
    const page = await openVoyage("DRAG");
    await find(page, "DRAG-DRY");
    const bay = (await page.locator(".side-view-bay.current").getAttribute("data-bay")) === "6" ? "10" : "06";
    const target = `0${bay}0202`;
    await pointAt(page.locator(".slot[aria-pressed=true]").first());
    await page.mouse.down();
    await pointAt(page.getByRole("button", { name: `Bay ${bay}`, exact: true }));
    await pointAt(cell(page, `00${Number(bay) - 1}0202`));
    await textOf(page, ".drag-label").toBe(`Pin DRAG-DRY to ${target}`);
    await page.mouse.up();
    await press(page, "Apply");

    await textOf(page, ".title").toContain("Plan 2");
    await expect.poll(() => cell(page, target).getAttribute("aria-label")).toMatch(/DRAG-DRY.*pinned/);
    const { plan } = await service.client.plan("DRAG");
    expect(plan.calls[0].moves).toContainEqual(expect.objectContaining({ container: "DRAG-DRY", cell: target }));
    await press(page, "Release");
    await press(page, "Apply");
    await textOf(page, ".title").toContain("Plan 3");
    await textOf(page, ".panel").not.toContain("Pinned to");
  });

  it("pins by a drag within the general plan too", async () => {
    const page = await openVoyage("SKETCH", {}, { vessel: ship([2, 6], [0], { tiers: 1 }), cargo: [box("ONLY")] });
    const { plan } = await service.client.plan("SKETCH");
    const [from, to, bay] = plan.calls[0].moves[0].cell.startsWith("002") ? ["01", "05", "006"] : ["05", "01", "002"];
    await pointAt(page.locator(`[data-section^="${from}"] path.solid`));
    await page.mouse.down();
    const { x, y, width, height } = await page.locator(`[data-section^="${to}"] .cells`).boundingBox();
    await page.mouse.move(x + width / 2, y + height * 0.9, { steps: 2 });
    await page.mouse.up();
    await press(page, "Apply");
    await textOf(page, ".panel").toContain(`Pinned to ${bay}0002`);
  });

  it("refuses an impossible pin, typed in by keyboard, with its rule", async () => {
    const page = await openVoyage("REFUSE");
    await find(page, "REFUSE-DECK");
    await page.getByLabel("Cell to pin to").fill("060102");
    await page.keyboard.press("Enter");
    await textOf(page, "dialog").toMatch(/Refused.*cannot be pinned to 0060102: .*deck/s);
    expect(await page.getByRole("button", { name: "Apply" }).count()).toBe(0);
    expect((await service.client.status("REFUSE")).revision).toBe(1);
  });

  it("downloads a call's BAPLIE and MOVINS", async () => {
    const page = await openVoyage("FILES");
    await openView(page, "Approve");
    for (const kind of ["BAPLIE", "MOVINS"]) {
      const [download] = await Promise.all([page.waitForEvent("download"), press(page, `Download ${kind} for call 1`)]);
      expect(download.suggestedFilename()).toMatch(new RegExp(`TESTER.*FILES.*01-A.${kind.toLowerCase()}.edi`));
      expect(readFileSync(await download.path(), "utf8")).toMatch(new RegExp(`UNH\\+1\\+${kind}.*FILES-DRY`, "s"));
    }
  });

  it("says why a call with forecast cargo has no files, and offers no approval of it", async () => {
    const page = await openVoyage("EXPECTED", {}, { cargo: [box("FC", { from: "B", to: "C", forecast: true })] });
    await openView(page, "Approve");
    await textOf(page, "main tbody").toMatch(/MOVINS.*None while she would sail with forecast cargo/s);
    const offered = (call) => page.getByRole("button", { name: `Approve call ${call}` }).count();
    expect([await offered(1), await offered(2)]).toEqual([1, 0]);
  });

  it("asks before it hands over the MOVINS of a plan that fails, and before it approves one", async () => {
    // Cargo that is aboard already cannot be left ashore to meet the limit.
    const onboard = [box("ABOARD", { to: "C", cell: "0020002" })];
    const page = await openVoyage("FAILS", {}, { onboard, rules: { cargoLcg: [90, 91] } });
    const downloads: string[] = [];
    page.on("download", (download) => downloads.push(download.suggestedFilename()));
    await openView(page, "Approve");
    await press(page, "Download MOVINS for call 1");
    await textOf(page, "dialog").toMatch(/Plan 1 fails its checks.*LCG/s);
    await page.keyboard.press("Enter");
    await press(page, "Download BAPLIE for call 1");
    await Promise.all([page.waitForEvent("download"), press(page, "Download BAPLIE all the same")]);
    expect(downloads).toEqual([expect.stringContaining("baplie")]);

    await press(page, "Approve call 1");
    await page.getByLabel("Your name").fill("Duty planner");
    await page.keyboard.press("Enter");
    expect((await service.client.status("FAILS")).calls[0].approvedPlan).toBeUndefined();
    await page.getByRole("checkbox").check();
    await page.keyboard.press("Enter");
    await textOf(page, "main").toContain("Plan 1 by Duty planner");
  });

  it("chooses a block by dragging across it, and moves it by dragging it", async () => {
    const cargo = [box("LEFT", { pin: "0020202" }), box("MIDDLE", { pin: "0020002" })];
    const page = await openVoyage("BLOCK", {}, { cargo });
    await find(page, "LEFT");
    await press(page, "Select many");
    for (const [from, ...way] of [
      [cell(page, "0010204"), cell(page, "0020002")],
      [cell(page, "0020202"), page.getByRole("button", { name: "Bay 06", exact: true }), cell(page, "0050002")],
    ]) {
      await pointAt(from);
      await page.mouse.down();
      for (const target of way) await pointAt(target);
      await page.mouse.up();
      await textOf(page, ".panel").toMatch(/4 cells chosen.*2 containers/s);
    }
    await textOf(page, "dialog").toMatch(/LEFT.*0020202\s+0060002/s);
    await textOf(page, "dialog").toMatch(/MIDDLE.*0020002\s+0060102/s);
  });

  it("keeps a colleague's edit of the rotation, and makes a draft afresh that a colleague has overtaken", async () => {
    const page = await openVoyage("BOTH", { allowed: /status of 409/ });
    const colleague = (fields) =>
      service.client.send("m.json", Buffer.from(JSON.stringify({ voyage: "BOTH", ...fields })));
    await openView(page, "Rotation");
    await page.getByLabel("Cranes at B").fill("3");
    await colleague({ update: "schedule", calls: [{ port: "C", cranes: 2 }] });
    await textOf(page, "main").toContain("has changed since you began");
    await press(page, "Try the rotation");
    await page.getByRole("button", { name: "Apply" }).waitFor();
    await colleague({ update: "add", cargo: [box("BOTH-LATE")] });
    await press(page, "Apply");
    await textOf(page, "dialog").toContain("made afresh");
    await press(page, "Apply");
    await expect
      .poll(async () => (await service.client.plan("BOTH")).voyage.calls.map(({ cranes }) => cranes))
      .toEqual([1, 3, 2]);
  });

  it("keeps what it could not accept with the reason, to retry or discard", async () => {
    // The page asks for the columns of notes.txt, which has none.
    const page = await open({ allowed: /status of 400/ });
    const early = JSON.stringify({ update: "add", voyage: "LATER", cargo: [box("EXTRA")] });
    await dropFiles(page, { "early.json": early, "notes.txt": "Dear planner" });
    await textOf(page, "main").toMatch(/early\.json.*There is no voyage LATER/s);
    await page
      .getByRole("row", { name: /notes\.txt.*unreadable/ })
      .getByRole("button", { name: "Discard" })
      .click();
    await press(page, "Discard it");
    await textOf(page, "main").not.toContain("notes.txt");

    await dropFiles(page, {
      "stray.json": JSON.stringify({ update: "add", voyageNumber: "999", cargo: [box("STRAY")] }),
    });
    await submitPlanned(service, futureVoyage("OWNER"));
    await page.getByRole("link", { name: "OWNER", exact: true }).click();
    await openView(page, "Messages");
    await page
      .getByRole("row", { name: /stray\.json/ })
      .getByRole("button", { name: "Send to this voyage" })
      .click();
    await textOf(page, ".summary").toContain("of 3 containers");
  });

  it("names the file and the place when a chosen voyage is wrong", async () => {
    const page = await open({ allowed: /status of 400/ });
    const [chooser] = await Promise.all([page.waitForEvent("filechooser"), press(page, "Send files")]);
    const buffer = Buffer.from(JSON.stringify({ ...futureVoyage("LOST"), vessel: "ship.json" }));
    await chooser.setFiles({ name: "lost.json", mimeType: "application/json", buffer });
    await textOf(page, ".notices").toMatch(/lost\.json was not taken: .*ship\.json/);
  });

  it("shows names as their characters, at tablet width", async () => {
    const fields = { vessel: { ...ship(), name: HOSTILE }, cargo: [box(HOSTILE)] };
    const page = await openVoyage(`../${HOSTILE}`, { viewport: TABLET }, fields);
    await find(page, HOSTILE);
    await textOf(page, "h1").toBe(HOSTILE);
    await textOf(page, ".panel h2").toBe(HOSTILE);
    for (const view of ["Messages", "Revisions", "Rotation", "Room", "Approve"]) {
      await openView(page, view);
      await page.locator("main table, main .empty:not([role])").first().waitFor();
      expect([await sidewaysOverflow(page), await page.locator("b").count()], view).toEqual([0, 0]);
    }
    await page.getByRole("link", { name: "Fleet" }).click();
    await textOf(page, "main").toContain(HOSTILE);
    expect([await sidewaysOverflow(page), await page.locator("b").count()]).toEqual([0, 0]);
  });

  it("cancels a voyage, and resumes it", async () => {
    const page = await openVoyage("HALT");
    await openView(page, "Rotation");
    await press(page, "Cancel the voyage");
    await press(page, "Cancel it");
    await textOf(page, ".standing").toContain("Cancelled");
    await press(page, "Resume it");
    await textOf(page, ".standing").toContain("Planned");
  });

  it("says when it is loading and when the service is gone, keeps the plan, and recovers", async () => {
    const page = await openVoyage("GONE", { allowed: /ERR_CONNECTION_REFUSED/ });
    await page.route("**/voyages/**", (route) => route.abort("connectionrefused"));
    await textOf(page, ".banner").toContain("the service does not answer");
    await textOf(page, ".summary").toContain("Passes");
    await page.unrouteAll();
    await textOf(page, ".banner").toBe("");

    await page.route("**/voyages", () => undefined);
    await page.getByRole("link", { name: "Fleet" }).click();
    await textOf(page, "main").toContain("Loading the fleet…");
  });

  it("asks for the token when it has none or a wrong one, and remembers the right one", async () => {
    const page = await open({ link: service.url, allowed: /status of 401/ });
    for (const [token, shown] of [
      ["wrong", "refused that token"],
      [TOKEN, "Messages not accepted"],
    ]) {
      await page.getByLabel("Token").fill(token);
      await page.keyboard.press("Enter");
      await textOf(page, "main").toContain(shown);
    }
    await page.reload();
    await press(page, "Sign out");
    await page.reload();
    await textOf(page, "main").toContain("Sign in");
  });
});
