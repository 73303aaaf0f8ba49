import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import fc from "fast-check";
import { beforeAll, describe, expect, it } from "vitest";
import { checkPlan } from "../../../src/checks/check-plan.ts";
import { loadVoyage } from "../../../src/formats/voyage-file.ts";
import { classTerm } from "../../../src/model/voyage/dangerous.ts";
import { planVoyage } from "../../../src/planning/plan-voyage.ts";
import { Random } from "../../bench/voyages/random.ts";
import { stowplan } from "../../support/cli.ts";
import { randomVoyage } from "../../support/random-voyage.ts";
import { scratch } from "../../support/scratch.ts";
import { lacksShared, refereeOf, shared } from "../../support/shared.ts";
import { BREAKS } from "./breaks.ts";
import { checkersRules, mayShareACell, refereesRules } from "./faults.ts";
import { mutated } from "./mutations.ts";

const skip = lacksShared("the comparison with the referee");
const TOTALS = ["containers", "moves", "restows", "leftAshore", "berthHours", "idealHours"];

function expectSameTotals(checked, ruling, label?) {
  for (const total of TOTALS) expect(checked.totals[total], `${label}: ${total}`).toBeCloseTo(ruling[total], 6);
}

describe.skipIf(skip)("`check` and the referee, on a real ship with hydrostatics", () => {
  const legal = {};
  beforeAll(async () => {
    const { voyage } = await loadVoyage(shared("voyages/liner/m-deepsea.voyage.json"));
    const plan = await planVoyage(voyage, { timeLimit: 5, threads: 1, seed: 1 });
    // A short search may leave the ship out of trim. Such a call is made an outlook, so that the plan is legal.
    for (const { call } of plan.verdict.faults) voyage.calls[call].outlook = true;
    Object.assign(legal, { trip: voyage, plan });
  });

  it.each(Object.keys(BREAKS))("agree on a plan that breaks %s", async (rule) => {
    const copy = structuredClone(legal);
    BREAKS[rule](copy);
    const cwd = scratch({ "voyage.json": copy.trip, "plan.json": copy.plan });
    const { code, stdout } = await stowplan(["check", "voyage.json", "plan.json", "--json"], { cwd });
    const [checked, ruling] = [JSON.parse(stdout), (await refereeOf(join(cwd, "voyage.json")))(copy.plan)];

    expect(code).toBe(rule === "nothing" ? 0 : 1);
    expect(refereesRules(ruling)).toEqual(rule === "nothing" ? [] : expect.arrayContaining([rule]));
    expect(checkersRules(checked)).toEqual(refereesRules(ruling));
    expectSameTotals(checked, ruling, rule);
  });
});

it.skipIf(skip)("the checker and the referee agree on random changes to the plans of random small ships", async () => {
  const path = join(scratch(), "voyage.json");
  const random = new Random(1);
  const seen = new Set();
  for (const voyage of fc.sample(randomVoyage({ specialCargo: false }), { numRuns: 80, seed: 1 })) {
    const original = await planVoyage(voyage, { iterations: 500, threads: 1, seed: 1 });
    for (let count = 0; count < 60 && original.totals.moves > 0; count++) {
      const { name, trip, plan } = mutated(voyage, original, random);
      writeFileSync(path, JSON.stringify(trip));
      const [checked, ruling] = [checkPlan(trip, plan), (await refereeOf(path))(plan)];
      if (mayShareACell(checked)) {
        expect(ruling.faults, name).not.toEqual([]);
        continue;
      }
      expect(checkersRules(checked), name).toEqual(refereesRules(ruling));
      expectSameTotals(checked, ruling, name);
      seen.add(refereesRules(ruling).join());
    }
  }
  const alone = ["", "access", "support", "stack-limits", "cargo", "preferences", "balance", "cranes"];
  expect([...seen]).toEqual(expect.arrayContaining(alone));
});

it.skipIf(skip)("the default segregation table is that of the notes, pair by pair", () => {
  const rows = readFileSync(shared("notes/formats.md"), "utf8")
    .split("\n")
    .filter((line) => /^\| \*\*\d[.\d]*\*\* \|/.test(line))
    .map((line) =>
      line
        .split("|")
        .slice(1, -1)
        .map((cell) => cell.trim().replaceAll("**", "")),
    );
  expect(rows).toHaveLength(17);
  for (const [name, ...terms] of rows) {
    expect(
      rows.map(([other]) => classTerm(name, other)),
      name,
    ).toEqual(terms.map((term) => Number(term) || 0));
  }
});
