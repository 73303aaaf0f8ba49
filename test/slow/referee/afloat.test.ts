import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, it } from "vitest";
import { checkPlan } from "../../../src/checks/check-plan.ts";
import { loadVoyage } from "../../../src/formats/voyage-file.ts";
import { planVoyage } from "../../../src/planning/plan-voyage.ts";
import { Random } from "../../bench/voyages/random.ts";
import { scratch } from "../../support/scratch.ts";
import { lacksShared, refereeOf, shared } from "../../support/shared.ts";

const skip = lacksShared("the comparison with the referee on tanks and lashing");
const ROUNDS = 24;

/** Each changes a voyage or its plan in a way that shows in how she floats or is strained. */
const CHANGES = [
  ({ tanks, work, pick }) => {
    const fills = tanks.map(({ name, maxTonnes }) => [name, maxTonnes * pick([0, 0, 0, 0.1, 0.5, 0.97, 0.98, 1])]);
    work.ballast = Object.fromEntries(fills);
  },
  ({ work }) => delete work.ballast,
  ({ trip, tanks, pick }) => Object.assign(trip, { ballast: { [pick(tanks).name]: 50 } }),
  ({ trip, pick }) => Object.assign(pick(trip.calls), { maxDraught: pick([9, 11, 13, 14.2]), outlook: false }),
  ({ trip, pick }) => Object.assign(trip.vessel.hydrostatics, { minGm: pick([0.5, 3]), maxGm: pick([3, 6]) }),
  ({ trip, pick }) => Object.assign(pick(trip.vessel.hydrostatics.sections), { maxTorsion: pick([100, 2000]) }),
  ({ trip, pick }) => {
    const settings = { rollDegrees: pick([8, 15, 25]), bridgeTiers: pick([0, 1, 2, 3]), rods: pick([0, 1, 2, 3]) };
    Object.assign(trip.vessel.lashing, settings, { windKpa: pick([0, 1.2]), limits: { lifting: pick([100, 250]) } });
  },
  ({ trip, pick }) => {
    for (let count = 0; count < 40; count++) pick([...trip.onboard, ...trip.cargo]).weightKg = pick([3000, 30_000]);
  },
];

/** A fault in the terms that both sides have: its port, its limit, and its section or stack. */
const REFEREE =
  /^(\w+): (?:(LCG|TCG|GM|draught) |(shear|bending|torsion) .* section (\d+)|bay (\d+) row (\d+): lashing)/;
const CHECKER = /(LCG|TCG|GM|draught)|(shear|bending|torsion) at section (\d+)|bay (\d+) row (\d+) deck/;
const keyOf = (port, [limit, load, section, bay, row], firstSection) =>
  `${port} ${limit ?? (load ? `${load} ${section - firstSection}` : `lashing ${Number(bay)} ${Number(row)}`)}`;

it.skipIf(skip).each(["seaworthy/p-deepsea.voyage.json", "seaworthy/s-loop.voyage.json", "singapore/voyage.json"])(
  "the checker and the referee find the same faults in random changes to %s",
  async (name) => {
    const { voyage } = await loadVoyage(shared(`voyages/${name}`));
    const original = await planVoyage(voyage, { timeLimit: 3, threads: 1, seed: 1 });
    const path = join(scratch(), "voyage.json");
    const random = new Random(1);
    const pick = (list) => random.pick(list);
    const seen = new Set();
    for (let round = 0; round < ROUNDS; round++) {
      const [trip, plan] = structuredClone([voyage, original]);
      for (const change of [CHANGES[round % CHANGES.length], pick(CHANGES), pick(CHANGES)]) {
        const work = plan.calls[pick([0, random.pick([...plan.calls.keys()])])];
        change({ trip, work, tanks: trip.vessel.hydrostatics.tanks, pick });
      }
      writeFileSync(path, JSON.stringify(trip));
      const [{ verdict, calls }, ruling] = [checkPlan(trip, plan), (await refereeOf(path))(plan)];
      // Outside the table there is no GM, and the referee then faults every deck stack too.
      if (calls.some(({ figures }) => !figures.stability && figures.aboard.containers > 0)) {
        expect(verdict.passed).toBe(ruling.faults.length === 0);
        continue;
      }
      const theirs = ruling.faults.flatMap((fault) => {
        const [, port, ...parts] = REFEREE.exec(fault) ?? [];
        return port ? keyOf(port, parts, 0) : [];
      });
      const ours = verdict.faults
        .filter(({ rule }) => ["stability", "draught", "lashing"].includes(rule))
        .map(({ call, message }) => keyOf(calls[call].port, CHECKER.exec(message).slice(1), 1));
      expect(ours.sort(), `round ${round}`).toEqual(theirs.sort());
      for (const key of ours) seen.add(key.split(" ")[1]);
    }
    expect([...seen]).toEqual(expect.arrayContaining(["lashing", "TCG", "GM", "torsion"]));
  },
);
