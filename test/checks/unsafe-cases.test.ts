/** Small voyages that are unsafe or wrong, each planned or checked as a user would. */
import { fileURLToPath } from "node:url";
import { describe, expect, it } from "vitest";
import {
  checkBayPlan,
  checkPlan,
  loadDocument,
  loadVoyage,
  planVoyage,
  writeBaplie,
  writeMovins,
} from "../../src/index.ts";
import { plan as barePlan } from "../support/build.ts";
import { stowplan } from "../support/cli.ts";
import { scratch } from "../support/scratch.ts";
import { rulesOf } from "./judge.ts";

const fixture = (name) => fileURLToPath(new URL(`fixtures/${name}`, import.meta.url));

async function planned(name, change = (voyage) => voyage) {
  const voyage = change((await loadVoyage(fixture(`${name}.json`))).voyage);
  const plan = await planVoyage(voyage, { iterations: 500, threads: 1 });
  const [first] = plan.calls;
  const cells = Object.fromEntries(first.moves.map(({ container, cell }) => [container, cell]));
  return { voyage, plan, ...plan.verdict, first, cells, ashore: first.leftAshore.map(({ container }) => container) };
}

const said = (findings) => findings.map(({ message }) => message).join("\n");

it.each([
  ["bp-heavy.edi", "stack-limits"],
  ["bp-dg.edi", "segregation"],
])("the worse of the voyage and %s is judged", async (name, rule) => {
  const { voyage } = await loadVoyage(fixture("bp.json"));
  const { verdict } = checkBayPlan(voyage, await loadDocument(fixture(name))).plan;
  expect(rulesOf(verdict.faults)).toEqual([rule]);
  expect(said(verdict.warnings)).toContain("the bay plan counts");
});

describe("cargo in a cell that the profile lacks", () => {
  it("weighs at an estimated place", async () => {
    const { voyage, plan, cautions } = await planned("unknown-cell");
    const untouched = checkPlan(voyage, barePlan(voyage, []));
    expect(untouched.calls[0].figures.stability.gm).toBeLessThan(-1.1);
    expect(rulesOf(untouched.verdict.faults)).toContain("stability");
    // The search mends that by moving three of the four down into the hold.
    expect(plan.totals.restows).toBeGreaterThan(0);
    expect(plan.verdict.faults).toEqual([]);
    expect(cautions).toContain("4 containers have a cell that the profile lacks");
  });

  it("is discharged, by the plan and by its MOVINS", async () => {
    const { voyage, plan, passed } = await planned("unknown-due");
    expect(passed).toBe(true);
    expect(plan.calls[1].moves).toContainEqual(expect.objectContaining({ container: "GHOST", kind: "discharge" }));
    expect(writeBaplie(voyage, plan, 0)).toContain("GHOST");
    expect(writeMovins(voyage, plan, 1)).toMatch(/HAN\+DIS.*GHOST/s);
    expect(writeBaplie(voyage, plan, 1)).not.toContain("GHOST");
  });

  it("comes off its hatch cover before the hold is worked", async () => {
    const { first, passed } = await planned("unknown-cell-on-hatch");
    expect(passed).toBe(true);
    expect(first.moves.map(({ kind }) => kind)).toEqual(["restow-off", "load", "load", "restow-on"]);
  });

  it("is segregated", async () => {
    const { first, passed } = await planned("dg-unknown-cell");
    expect(passed).toBe(true);
    expect(first.leftAshore).toEqual([{ container: "OX", reason: expect.stringContaining("segregation") }]);
  });
});

describe("weights", () => {
  it("one that is assumed is named, marked, and never sent as verified", async () => {
    const claimingVgm = (voyage) => ({ ...voyage, cargo: voyage.cargo.map((one) => ({ ...one, verified: true })) });
    const { voyage, plan, warnings, cautions } = await planned("missing-weight", claimingVgm);
    expect(said(warnings)).toBe("MSKU1234565 has an assumed weight of 19,850 kg");
    expect(cautions).toEqual(["1 container has an assumed weight or type"]);
    expect(plan.assumed).toEqual([{ container: "MSKU1234565", weightKg: 19_850 }]);
    expect(writeBaplie(voyage, plan, 0).match(/MEA\+VGM.*/g)).toEqual(["MEA+VGM++KGM:20000'"]);
  });

  it.each([
    ["zero-weight", "below the tare", 5 * 3.85],
    ["below-tare", "below the tare", 5 * 3.85],
    ["over-rating", "above the usual rating", 55],
  ])("%s warns that it is %s, and counts as %f t", async (name, words, tonnes) => {
    const { first, warnings, passed } = await planned(name);
    expect(passed).toBe(true);
    expect(said(warnings)).toContain(words);
    expect(first.figures.aboard.tonnes).toBeCloseTo(tonnes);
  });
});

describe("stability", () => {
  it("a negative GM without a limit exits 0, but is neither ok nor a pass, and its files come with a warning", async () => {
    const args = ["plan", fixture("neg-gm.json"), "--out", scratch(), "--iterations", "200"];
    const { code, stdout, stderr } = await stowplan(args);
    expect(code).toBe(0);
    expect(stdout).toMatch(/-2\.39 +unstable/);
    expect(stdout).toMatch(/is unsafe to sail .*GM of -2\.39 m leaving NLRTM/);
    expect(stdout).not.toContain("passes");
    expect(stderr).toMatch(/BAPLIE and MOVINS .* do not send them/);
  });

  it("the search keeps GM above 0.15 m without a limit, where that costs no cargo", async () => {
    const withHold = ({ vessel, ...voyage }) => {
      const [deck] = vessel.stacks;
      const cells = deck.cells.slice(0, 3).map((cell) => ({ ...cell, tier: cell.tier - 80 }));
      return { ...voyage, vessel: { ...vessel, stacks: [deck, { ...deck, level: "hold", vcg: 2, cells }] } };
    };
    const { first, ashore } = await planned("neg-gm", withHold);
    expect(ashore).toEqual([]);
    expect(first.figures.stability.gm).toBeGreaterThan(0.15);
  });

  it("a limit that no loading meets is reported, and not dodged by sailing empty", async () => {
    const stiff = ({ vessel, ...voyage }) => {
      return { ...voyage, vessel: { ...vessel, hydrostatics: { ...vessel.hydrostatics, minGm: 3 } } };
    };
    const { faults, ashore } = await planned("neg-gm", stiff);
    expect([rulesOf(faults), ashore]).toEqual([["stability"], []]);
  });

  it("weights whose moments pass 32 bits are planned as the checker weighs them", async () => {
    const { first, passed, ashore } = await planned("huge-weight");
    expect([passed, first.figures.loaded + ashore.length]).toEqual([true, 100]);
    // With a 22nd, KG would pass her KM of 30 m.
    expect(first.figures.loaded).toBe(21);
  });

  it("an outlook call that loads warns", async () => {
    const { passed, warnings, unstable } = await planned("outlook-first");
    expect([passed, unstable]).toEqual([true, true]);
    expect(said(warnings)).toContain("GM is -2.392 m");
  });

  it("a displacement below the table fails, and the command says what its files are", async () => {
    const args = ["plan", fixture("below-table.json"), "--out", scratch(), "--iterations", "200", "--json"];
    const { code, stdout, stderr } = await stowplan(args);
    const { verdict, calls, files } = JSON.parse(stdout);
    expect(code).toBe(1);
    expect(said(verdict.faults)).toContain("below the hydrostatic table");
    expect(calls[0].figures.stability).toBeUndefined();
    expect(files).toContain("01-NLRTM.movins.edi");
    expect(stderr).toMatch(/BAPLIE and MOVINS .* breaks a rule: do not send them/);
  });
});

it("a missing 20 ft limit is listed as not checked", async () => {
  expect((await planned("only40limit")).notChecked.join()).toContain("no 20 ft limit");
});

it("a set temperature needs a plug, unless the reefer is said not to run", async () => {
  expect((await planned("reefer-type-no-flag")).first.leftAshore[0].reason).toBe("no free reefer plug");
  const off = (voyage) => ({ ...voyage, cargo: [{ ...voyage.cargo[0], reefer: false }] });
  expect((await planned("reefer-type-no-flag", off)).ashore).toEqual([]);
});

it("a laden folded flat goes on top", async () => {
  const { passed, cells } = await planned("collapsed-flat");
  expect([passed, cells.FLAT]).toEqual([true, "0020088"]);
});

it("nothing is loaded on a 30 ft container", async () => {
  const { passed, ashore } = await planned("odd-len-onboard");
  expect([passed, ashore]).toEqual([true, ["N1", "N2"]]);
});

it.each([
  [400, ["00"]],
  [250, ["00", "03"]],
])("an over-width of %i cm leaves rows %j to load", async (right, rows) => {
  const reaching = ({ cargo: [wide, others], ...voyage }) => {
    return {
      ...voyage,
      cargo: [
        { ...wide, overCm: { right } },
        { ...others, count: 5 },
      ],
    };
  };
  const { passed, cells } = await planned("wide-oog", reaching);
  expect([passed, cells.OOG]).toEqual([true, "0020082"]);
  expect([...new Set(Object.values(cells).map((cell) => cell.slice(3, 5)))].sort()).toEqual(rows);
});

it("45 ft containers that overlap end to end warn", async () => {
  const { passed, warnings } = await planned("45-both-bays");
  expect([passed, rulesOf(warnings)]).toEqual([true, ["clearance"]]);
  expect(said(warnings)).toContain("by 1.22 m");
});

it("explosives are segregated, though marked as a limited quantity", async () => {
  const { passed, ashore } = await planned("dg-lq2");
  expect([passed, ashore.length]).toEqual([true, 1]);
});

it("a container number in another spelling is refused", async () => {
  await expect(loadVoyage(fixture("dup-case.json"))).rejects.toThrow(/cargo\[1\].*duplicate of "MSKU1234565"/);
});
