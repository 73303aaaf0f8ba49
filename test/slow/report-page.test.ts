import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import type { Browser, Page } from "playwright-core";
import { afterAll, beforeAll, describe, expect, it, onTestFinished } from "vitest";
import { checkPlan } from "../../src/checks/check-plan.ts";
import { renderReport } from "../../src/report/render-report.ts";
import { LAPTOP, lacksChromium, launch, openView, sidewaysOverflow, TABLET, watchedPage } from "../report/browser.ts";
import { press, textOf } from "../report/reading.ts";
import { HOSTILE, samplePlan, sampleVoyage } from "../report/sample.ts";
import { box, grid, load, plan, voyage } from "../support/build.ts";
import { scratch } from "../support/scratch.ts";

const VIEWS = ["Cranes", "Stability", "Voyage matrix", "Cargo", "Checks", "Changes", "Bay plan"];

const focused = (page: Page) => expect.poll(() => page.locator(":focus").getAttribute("aria-label"));

describe.skipIf(lacksChromium("the report in a browser"))("report.html, opened from a file", () => {
  let browser: Browser;
  beforeAll(async () => {
    browser = await launch();
  });
  afterAll(() => browser.close());

  /** Each test also holds that the page logs no error, and asks for nothing but its own file. */
  async function open(own = sampleVoyage(), planned = samplePlan(own), viewport = LAPTOP): Promise<Page> {
    const file = join(scratch(), "report.html");
    writeFileSync(file, renderReport(own, planned));
    const { page, errors, requests } = await watchedPage(browser, { viewport });
    await page.goto(pathToFileURL(file).href);
    onTestFinished(async () => {
      await page.close();
      expect({ errors, requests }).toEqual({ errors: [], requests: [pathToFileURL(file).href] });
    });
    return page;
  }

  it("leads with the verdict, the costs and what was not checked", async () => {
    const page = await open();
    await textOf(page, ".summary").toMatch(
      /Passes.*Restows\s+1\s.*Left ashore\s+1\s+No room.*\d h.*Not checked.*Lashing/is,
    );
  });

  it("shows names as their characters", async () => {
    const page = await open();
    expect(await page.title()).toBe(`${HOSTILE} · SAMPLE-7 · stowage plan`);
    await page.getByRole("searchbox").fill("<b>");
    await page.keyboard.press("Enter");
    await textOf(page, "h1").toBe(HOSTILE);
    await textOf(page, ".panel h2").toBe(HOSTILE);
    expect(await page.locator(".slot[aria-pressed=true]").first().getAttribute("title")).toContain(HOSTILE);
    expect(await page.locator("b").count()).toBe(0);
  });

  it("runs no script but its own", async () => {
    const file = join(scratch(), "report.html");
    const html = renderReport(sampleVoyage(), samplePlan());
    writeFileSync(file, html.replace("</body>", "<script>document.title = 'taken'</script></body>"));
    const { page, errors } = await watchedPage(browser);
    await page.goto(pathToFileURL(file).href);
    expect(await page.title()).toContain("SAMPLE-7");
    expect(errors).toEqual([expect.stringContaining("Content Security Policy")]);
  });

  it("steps through the calls, on arrival and on departure", async () => {
    const page = await open();
    await textOf(page, ".condition").toMatch(/Departure from A.*8 aboard/s);
    await press(page, "Step forward");
    await textOf(page, ".condition").toMatch(/Arrival at B.*8 aboard/s);
    await press(page, /^Departure$/);
    await textOf(page, ".condition").toMatch(/Departure from B.*2 aboard/s);
    await press(page, "Call 3, C");
    await textOf(page, ".legend").toContain("The ship is empty.");
  });

  it("redraws the bays that are out of sight too", async () => {
    const page = await open(undefined, undefined, { width: 800, height: 300 });
    await press(page, "Call 3, C");
    await expect.poll(() => page.locator(".general-plan path.solid").count()).toBe(0);
  });

  it("letters each colour, and marks special cargo, lost slots and blocked cells", async () => {
    const page = await open();
    const letters = () => page.locator('[data-section="01 (02)"] .letters').allTextContents();
    expect([...(await letters()).join("")].sort().join("")).toBe("BBCC");
    const lastLetter = await page
      .locator('[data-section="01 (02)"] .letters.solid')
      .evaluate((text: SVGTextElement) => {
        const { x, y, width, height } = text.getExtentOfChar(text.getNumberOfChars() - 1);
        return [...text.parentElement.querySelectorAll<SVGPathElement>("path.solid")].some((cells) =>
          cells.isPointInFill(new DOMPoint(x + width / 2, y + height / 2)),
        );
      });
    expect(lastLetter, "a letter lies in a filled cell").toBe(true);
    for (const sign of ["reefer", "high-cube", "dangerous", "out-of-gauge", "pin", "lost", "blocked", "changed"]) {
      expect(await page.locator(`.general-plan path.${sign}`).count(), sign).toBeGreaterThan(0);
    }
    await page.getByLabel("Colour by").selectOption("weight");
    await textOf(page, ".legend").toMatch(/10 to 15 t\s+7.*20 to 25 t\s+1/s);
  });

  it("enlarges a bay with its stack weights, and tells a restow's moves and what it blocks", async () => {
    const page = await open();
    await press(page, "Enlarge bay 01 (02)");
    await expect.poll(() => page.locator(".gauge text").allTextContents()).toContain("34/90");
    await press(page, /^0020004: OVER/);
    await textOf(page, ".panel").toMatch(
      /Load at A.*Restow off at B.*Stands above UNDER.*Restow on at B.*Discharge at C/s,
    );
    await press(page, /^UNDER$/);
    await textOf(page, ".panel").toMatch(/UNDER.*24,000 kg/s);
    await textOf(page, ".condition h2").toBe("Arrival at B");
    expect(await page.locator(".sections path.restow").count()).toBe(1);
  });

  it("finds a booking, and says so when nothing matches", async () => {
    const page = await open();
    await page.getByRole("searchbox").fill("nothing");
    await textOf(page, ".results").toBe("No container or booking matches.");
    await page.getByRole("searchbox").fill("bk9");
    await press(page, /^BK9\/2/);
    await textOf(page, ".panel").toMatch(/Bay 07, row 00, tier 02.*Twin lift with BK9\/1/s);
  });

  it.each([
    ["Cranes", /Twin lifts\s+Hatch moves.*Idle.*Crane 1\s+[\d, ]+\s+8\s+1\s+6\s/s],
    ["Stability", /Shear force.*Bending moment.*GM \(≥ 0.5\).*LCG.*TCG.*3,098 t.*C not judged/s],
    ["Voyage matrix", /Load A\s+7\s+2\s+9\s.*How full.*Stretches.*good/s],
    ["Cargo", /LATE.*No room.*OVER.*Class 8 UN 1830.*40 cm starboard.*Pinned to 0020082.*0100208.*leaving A.*0100182/s],
    ["Checks", /Faults.*None.*Not checked.*Lashing/s],
    ["Changes", /ACID.*Moved\s+0100102\s+0100002/s],
  ])("has the view %s", async (view, content) => {
    const page = await open();
    await openView(page, view);
    await textOf(page, "main").toMatch(content);
  });

  it("leads from a fault to its container", async () => {
    const own = voyage({ cargo: [box("AFLOAT")] });
    const page = await open(own, checkPlan(own, plan(own, [[load("AFLOAT", "0060104")]])));
    await press(page, /Fails/);
    await press(page, /^AFLOAT$/);
    await textOf(page, ".panel").toMatch(/Support:.*Bay 06, row 01, tier 04/s);
  });

  it("says what is missing from a bare plan of an empty grid", async () => {
    const own = voyage({ vessel: grid(1, 3, 2) });
    const page = await open(own, checkPlan(own, plan(own, [])));
    const words = [
      "no work",
      "no hydrostatic",
      "no voyage matrix",
      "Nothing is left",
      "None.",
      "no previous",
      "is empty",
    ];
    for (const [index, view] of VIEWS.entries()) {
      await openView(page, view);
      await textOf(page, "main").toContain(words[index]);
    }
  });

  it("works by keyboard alone", async () => {
    const page = await open();
    const tabTo = async (label: RegExp) => {
      for (let stops = 0; stops < 60; stops++) {
        await page.keyboard.press("Tab");
        if (label.test((await page.locator(":focus").getAttribute("aria-label")) ?? "")) return;
      }
      throw new Error(`Tab never reaches ${label}`);
    };
    await tabTo(/^Enlarge bay 01/);
    await page.keyboard.press("Enter");
    await tabTo(/^0020002: UNDER/);
    await page.keyboard.press("ArrowUp");
    await page.keyboard.press("Enter");
    await textOf(page, ".panel h2").toBe("OVER");
    await page.keyboard.press("]");
    await textOf(page, ".condition h2").toBe("Arrival at B");
    await page.keyboard.press("Escape");
    await page.locator(".panel").waitFor({ state: "detached" });
    await page.keyboard.press("Escape");
    await focused(page).toBe("Enlarge bay 01 (02)");
  });

  it.each([LAPTOP, TABLET])("fits a window $width px wide in every view", async (viewport) => {
    const page = await open(undefined, undefined, viewport);
    for (const view of VIEWS) {
      await openView(page, view);
      expect(await sidewaysOverflow(page), view).toBe(0);
    }
    await press(page, "Enlarge bay 01 (02)");
    await press(page, /^0020004: OVER/);
    expect(await sidewaysOverflow(page)).toBe(0);
  });

  it("prints a long list whole", async () => {
    const own = voyage({ cargo: [box("MANY", { count: 200 })] });
    const page = await open(
      own,
      checkPlan(own, plan(own, [], [Array.from({ length: 200 }, (_, at) => `MANY/${at + 1}`)])),
    );
    await openView(page, "Cargo");
    await textOf(page, "main").toContain("The first 25 of 200");
    await page.evaluate(
      "void (window.print = () => { document.title = document.querySelectorAll('tbody tr').length })",
    );
    await press(page, /^Print$/);
    await expect.poll(() => page.title()).toBe("200");
  });

  it("prints the general plan on one sheet, and on request a sheet for each loaded section", async () => {
    const page = await open();
    const sheets = async () =>
      (await page.pdf({ format: "A4", landscape: true })).toString("latin1").match(/\/Type \/Page\b/g)?.length;
    expect(await sheets()).toBe(1);
    // A headless browser has no print dialog to wait in.
    await page.evaluate("window.print = () => {}");
    await press(page, "Print all bays");
    await page.locator(".sheet").first().waitFor({ state: "attached" });
    expect(await sheets()).toBe(5);
  });
});
