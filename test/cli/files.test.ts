/** The commands that read and write a planner's files. */
import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { z } from "zod";
import { jsonSchema } from "../../src/formats/json/schemas.ts";
import { loadVoyage } from "../../src/formats/voyage-file.ts";
import { fixture, read } from "../formats/reading.ts";
import { stowplan } from "../support/cli.ts";
import { scratch } from "../support/scratch.ts";

const desk = () =>
  scratch({
    arrival: fixture("baplie-2.2.edi"),
    list: fixture("coprar.edi"),
    booking: fixture("x12-301.edi"),
    ship: fixture("ship.staf.txt"),
  });

test("inspect prints a summary, or JSON that is accepted as input", async () => {
  const cwd = desk();
  const summary = await stowplan(["inspect", "arrival"], { cwd });
  expect(summary.stdout).toContain("arrival is a BAPLIE.\nLITTLE AUK (ZZST2), voyage 118N, from BEANR");
  expect(summary.stdout).toMatch(/all +4 +2 +2 +0 +81 +0 +1 +1 +1/);

  const booking = (await stowplan(["inspect", "booking", "--json"], { cwd })).stdout;
  const containers = [{ id: "BK77/1" }, { id: "BK77/2" }];
  expect(JSON.parse(booking)).toMatchObject({
    kind: "x12-301",
    containers,
    warnings: [expect.stringContaining("tare")],
  });
  expect((await read(booking)).entries).toEqual(JSON.parse(booking).containers);

  const ship = (await stowplan(["inspect", "ship", "--json"], { cwd })).stdout;
  expect((await read(ship)).vessel).toEqual((await read(fixture("ship.staf.txt"))).vessel);
});

test("a file that cannot be read gets exit 2 and one line", async () => {
  const outcome = await stowplan(["inspect", "cut"], { cwd: scratch({ cut: fixture("coprar.edi").slice(0, 200) }) });
  expect(outcome).toMatchObject({
    code: 2,
    stdout: "",
    stderr: expect.stringMatching(/^error: cut: segment \d+ .*cut off.*\n$/),
  });
});

test("init writes a voyage that plans, and never replaces one unasked", async () => {
  const cwd = desk();
  expect((await stowplan(["init", "arrival", "--cargo", "list", "--out", "trip"], { cwd })).code).toBe(0);
  const { voyage } = await loadVoyage(join(cwd, "trip/voyage.json"));
  expect(voyage).toMatchObject({ id: "LITTLE-AUK-118N", callSign: "ZZST2", vessel: { inferred: true } });
  expect([voyage.calls[0].port, voyage.onboard.length, voyage.cargo.length]).toEqual(["NLRTM", 4, 2]);
  expect(voyage.calls[0]).toMatchObject({ hatchCoverSeconds: 240, bayTravelSeconds: 30 });
  expect(
    (await stowplan(["plan", "trip/voyage.json", "--out", "out", "--only", "plan", "--iterations", "200"], { cwd }))
      .code,
  ).toBe(0);
  expect(await stowplan(["init", "arrival", "--out", "trip"], { cwd })).toMatchObject({
    code: 2,
    stderr: expect.stringContaining("--force"),
  });
});

test("example writes a voyage that loads without a warning and meets the schemas", async () => {
  const cwd = scratch();
  expect((await stowplan(["example", "demo"], { cwd })).code).toBe(0);
  expect(existsSync(join(cwd, "demo/updates/2-late-booking.coparn.edi"))).toBe(true);
  const { voyage, warnings } = await loadVoyage(join(cwd, "demo/voyage.json"));
  expect([voyage.calls.length, warnings]).toEqual([6, []]);

  const json = (name) => JSON.parse(readFileSync(join(cwd, "demo", name), "utf8"));
  const printed = z.fromJSONSchema(JSON.parse((await stowplan(["schema", "voyage"])).stdout));
  expect(printed.safeParse(json("voyage.json")).error).toBeUndefined();
  expect(printed.safeParse({ ...json("voyage.json"), calls: [{ cranes: 2 }] }).success).toBe(false);
  expect(z.fromJSONSchema(jsonSchema("vessel")).safeParse(json("baltic-tern.json")).error).toBeUndefined();
  expect(jsonSchema("plan").required).toEqual(["format", "voyage", "calls", "totals"]);
});

test("load-list writes a workbook, or prints CSV", async () => {
  const cwd = desk();
  await stowplan(["load-list", "list", "--out", "list.xlsx"], { cwd });
  const { entries } = await read(fixture("coprar.edi"));
  expect((await read(readFileSync(join(cwd, "list.xlsx")))).entries).toEqual(entries);
  expect((await read((await stowplan(["load-list", "list", "--port", "nlrtm"], { cwd })).stdout)).entries).toEqual(
    entries,
  );
});

test("load-list neither replaces a list that its voyage names, nor lists deleted cargo", async () => {
  const list = "Container,POL,POD,Type,Weight,Notes\nA,A,B,22G1,9000,mine\n";
  const calls = [{ port: "A" }, { port: "B" }];
  const vessel = { grid: { bays: 1, rows: 1, tiers: 1 } };
  const cwd = scratch({
    "list.csv": list,
    "voyage.json": JSON.stringify({ format: 1, id: "V", vessel, calls, cargo: ["list.csv"] }),
    rolled: readFileSync("examples/updates/1-rolled.coprar.edi", "utf8"),
  });
  expect((await stowplan(["load-list", "voyage.json", "--out", "list.csv"], { cwd })).stderr).toContain("own input");
  expect(readFileSync(join(cwd, "list.csv"), "utf8")).toBe(list);
  expect(JSON.parse((await stowplan(["load-list", "rolled", "--json"], { cwd })).stdout).containers).toEqual([]);
});
