/** The commands that give a profile its hydrostatics and its lashing settings. */
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { expect, test } from "vitest";
import { stowplan } from "../support/cli.ts";
import { scratch } from "../support/scratch.ts";

const [SHIP, ARRIVAL, BOOKLET] = ["baltic-tern.json", "arrival.baplie.edi", "booklet"].map((name) =>
  resolve("examples", name),
);
const json = (...path) => JSON.parse(readFileSync(join(...path), "utf8"));
const { hydrostatics, lashing, ...bare } = json(SHIP);

test("hydrostatics makes the example ship from her booklet, and writes a template", async () => {
  const cwd = scratch({ "bare.json": JSON.stringify(bare) });
  const sheets = readdirSync(BOOKLET).map((name) => join(BOOKLET, name));
  const made = await stowplan(["hydrostatics", "bare.json", ...sheets, "--out", "ship.json"], { cwd });
  expect([made.code, made.stderr]).toEqual([0, ""]);
  expect(json(cwd, "ship.json")).toMatchObject({ hydrostatics, lashing });

  await stowplan(["hydrostatics", "bare.json", "--template", "blank"], { cwd });
  expect(readFileSync(join(cwd, "blank/bays.csv"), "utf8")).toContain("2,154,");
  const unfilled = await stowplan(["hydrostatics", "bare.json", "blank/tanks.csv", "--out", "no.json"], { cwd });
  expect([unfilled.code, existsSync(join(cwd, "no.json"))]).toEqual([2, false]);
});

test("fit-lashing writes settings, and asks for the GM that a profile cannot give", async () => {
  const cwd = scratch({ "bare.json": JSON.stringify(bare) });
  const fitted = (...flags) => stowplan(["fit-lashing", "bare.json", ARRIVAL, ...flags], { cwd });
  expect(await fitted()).toMatchObject({ code: 2, stderr: expect.stringContaining("give the --gm") });
  await fitted("--gm", "2", "--draught", "8", "--bridge-tiers", "1", "--out", "ship.json");
  expect(json(cwd, "ship.json").lashing).toMatchObject({ gm: 2, draught: 8, bridgeTiers: 1, rollDegrees: 22 });
});
