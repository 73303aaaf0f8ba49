/** The readers and writers against public files from real ships. */
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { containersIn } from "../../src/formats/container-numbers.ts";
import { writeBaplie } from "../../src/formats/edifact/write-baplie.ts";
import { loadDocument } from "../../src/formats/read-document.ts";
import { onboardOf } from "../../src/formats/voyage/onboard.ts";
import { loadVoyage } from "../../src/formats/voyage-file.ts";
import { Warnings } from "../../src/formats/warnings.ts";
import { containersOf } from "../../src/model/voyage/container.ts";
import { read } from "../formats/reading.ts";
import { calls, plan, voyage } from "../support/build.ts";
import { stowplan } from "../support/cli.ts";
import { scratch } from "../support/scratch.ts";
import { lacksShared, shared } from "../support/shared.ts";

const absent = lacksShared("the readers' checks on real files");
const jsonOf = (path) => JSON.parse(readFileSync(path, "utf8"));
const EXPECTED = absent ? {} : jsonOf(shared("data/expected.json"));
const sample = (name) => loadDocument(shared(`data/${name}`));
const sum = (items, value) => Number(items.reduce((total, item) => total + Number(value(item) ?? 0), 0).toFixed(2));
const byId = (entries) => entries.toSorted((a, b) => (a.id < b.id ? -1 : 1));

function figuresOf({ vessel, messages }) {
  if (vessel) {
    const cells = vessel.stacks.flatMap((stack) => stack.cells);
    return {
      cells20: sum(cells, ({ takes }) => takes.includes("fore") + takes.includes("aft")),
      plugs: sum(cells, ({ plugs }) => plugs),
    };
  }
  const all = containersIn(messages);
  return {
    containers: all.length,
    totalKg: sum(all, ({ weightKg }) => weightKg),
    reefers: sum(all, ({ reefer }) => reefer),
    dangerous: sum(all, ({ dangerous }) => Boolean(dangerous)),
  };
}

describe.skipIf(absent)("real files", () => {
  test.each(Object.keys(EXPECTED))("%s gives the expected figures", async (name) => {
    expect(figuresOf(await sample(name))).toMatchObject(EXPECTED[name]);
  });

  test("the malformed bay plan is refused with its segment", async () => {
    await expect(sample("edi/baplie20-malformed.edi")).rejects.toThrow(/segment 6 .*expected/);
  });

  test.each(Object.keys(EXPECTED).filter((name) => /baplie|movins|coarri/.test(name)))(
    "%s goes out as BAPLIE 2.2 and comes back with the same containers",
    async (name) => {
      const { messages } = await sample(name);
      for (const { entries } of messages) {
        const ship = voyage({ calls: calls("NOWHERE") });
        ship.onboard = onboardOf([{ function: "original", entries }], ship.vessel, new Warnings(name));
        const again = await read(writeBaplie(ship, plan(ship, []), 0));
        // BAPLIE has no way to leave full or empty open.
        const said = ({ work: _, weightAssumed: __, edi: ___, cell, position, empty = false, ...rest }) => ({
          ...rest,
          cell,
          empty,
          // The segments themselves differ between versions, and through-cargo.test.ts compares them.
          dangerous: rest.dangerous?.map(({ edi: _, ...substance }) => substance),
        });
        expect(byId(again.entries).map(said)).toEqual(byId(entries).map(said));
      }
    },
  );

  test.each(["adams", "cma-cgm-hope"])("the STAF and OVD of %s give the same vessel", async (ship) => {
    expect((await sample(`vessels/${ship}.staf.txt`)).vessel).toEqual(
      (await sample(`vessels/${ship}.ovd.json`)).vessel,
    );
  });

  test("Long Beach from STAF and EDI equals its JSON form, before and after its updates", async () => {
    const folder = (name) => shared(`voyages/long-beach/${name}`);
    const facts = ({ voyage: loaded }) =>
      byId(containersOf(loaded)).map(({ id, from, to, type, weightKg, cell, reefer }) => ({
        id,
        from,
        to,
        type,
        weightKg,
        cell,
        reefer,
      }));
    const [fromEdi, fromJson] = [
      await loadVoyage(folder("voyage.json")),
      await loadVoyage(folder("as-json.voyage.json")),
    ];
    expect(fromEdi.voyage.vessel.stacks).toEqual(fromJson.voyage.vessel.stacks);
    expect(facts(fromEdi)).toEqual(facts(fromJson));

    const updates = readdirSync(folder("updates"))
      .sort()
      .map((name) => `updates/${name}`);
    const given = jsonOf(folder("voyage.json"));
    const paths = {
      vessel: folder(given.vessel),
      onboard: folder(given.onboard),
      cargo: [...given.cargo, ...updates].map(folder),
    };
    const updated = await loadVoyage(join(scratch({ "v.json": { ...given, ...paths } }), "v.json"));
    expect(facts(updated)).toEqual(facts(await loadVoyage(folder("after-updates.voyage.json"))));
  });

  test("init and then plan on a 3.1 bay plan and its load list obey every on-deck and under-deck instruction", async () => {
    const cwd = scratch();
    const [arrival, list] = ["", "-load-list"].map((end) => shared(`data/edi/baplie31-marco-polo${end}.edi`));
    await stowplan(["init", arrival, "--cargo", list], { cwd });
    const flags = ["--only", "plan", "--iterations", "2000", "--threads", "1"];
    expect((await stowplan(["plan", "voyage.json", "--out", "out", ...flags], { cwd })).code).toBe(0);

    const { onboard, cargo } = (await loadVoyage(join(cwd, "voyage.json"))).voyage;
    expect([onboard.length, cargo.length]).toEqual([7683, 1747]);
    const wanted = new Map([...onboard, ...cargo].map(({ id, stow }) => [id, stow]));
    const placed = jsonOf(join(cwd, "out/plan.json"))
      .calls.flatMap(({ moves }) => moves)
      .filter(({ kind, container }) => ["load", "restow-on"].includes(kind) && wanted.get(container));
    const levelOf = (cell) => (Number(cell.slice(5)) >= 70 ? "deck" : "hold");
    expect(placed.length).toBeGreaterThan(150);
    expect(placed.filter(({ container, cell }) => levelOf(cell) !== wanted.get(container))).toEqual([]);
  });

  test.each(["baplie15-estelle-maersk", "baplie22-msc-asya", "baplie22-x-press-euphrates"])(
    "init and then plan work on %s",
    async (name) => {
      const cwd = scratch();
      expect((await stowplan(["init", shared(`data/edi/${name}.edi`)], { cwd })).code).toBe(0);
      expect(
        (await stowplan(["plan", "voyage.json", "--out", "out", "--only", "plan", "--time-limit", "5"], { cwd })).code,
      ).toBe(0);
      const discharges = jsonOf(join(cwd, "out/plan.json")).calls.flatMap(({ moves }) =>
        moves.filter(({ kind }) => kind === "discharge"),
      );
      expect(discharges).toHaveLength(EXPECTED[`edi/${name}.edi`].containers);
    },
  );
});
