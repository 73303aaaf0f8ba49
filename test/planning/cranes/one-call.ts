import { checkPlan } from "../../../src/checks/check-plan.ts";
import { cellName } from "../../../src/model/ship/cell.ts";
import { scheduleVoyage } from "../../../src/planning/cranes/schedule-voyage.ts";

const cells = (first, count) =>
  Array.from({ length: count }, (_, at) => ({ tier: first + 2 * at, takes: ["fore", "aft", "40"] }));

/** Twelve bays of ten rows, each with ten hold tiers and five deck tiers, under one cover a bay. */
export const vessel = {
  stacks: Array.from({ length: 120 }, (_, index) => {
    const bay = 4 * Math.floor(index / 10) + 2;
    const position = { bay, row: (index % 10) + 1, hatches: [`H${bay}`] };
    return [
      { ...position, level: "hold", cells: cells(2, 10) },
      { ...position, level: "deck", cells: cells(82, 5) },
    ];
  }).flat(),
};

/** A container that goes off from one cell, on to one, or both for a restow. */
export const box = (id, off, on, more = {}) => ({ id, off, on, ...more });

/** Loads that fill each bay's hold from the bottom, so many for bay 02, bay 06 and so on. */
export function holdLoads(counts) {
  return counts.flatMap((count, index) =>
    Array.from({ length: count }, (_, at) => {
      const cell = cellName({ bay: 4 * index + 2, row: (at % 10) + 1, tier: 2 * Math.floor(at / 10) + 2 });
      return box(`L${cell}`, undefined, cell);
    }),
  );
}

export function faultsOf(voyage, calls, rules = ["access", "support", "cranes", "over-width", "over-length"]) {
  const plan = { format: 1, voyage: voyage.id, calls, totals: { restows: 0, leftAshore: 0 } };
  return checkPlan(voyage, plan).verdict.faults.filter(({ rule }) => rules.includes(rule));
}

/** Schedules the boxes' moves at one call. A box with `stays` is aboard and has none. */
export function scheduleOne(call, boxes, ship = vessel) {
  const voyage = { format: 1, id: "one", vessel: ship, calls: [{ port: "HERE", ...call }], onboard: [], cargo: [] };
  const moves = [];
  for (const { off, on, stays, ...rest } of boxes) {
    const type = Number((off ?? on).slice(0, 3)) % 2 === 1 ? "22G1" : "42G1";
    const entry = { type, weightKg: 10_000, to: on || stays ? "FAR" : "HERE", ...rest };
    if (off) voyage.onboard.push({ ...entry, cell: off });
    else voyage.cargo.push({ ...entry, from: "HERE" });
    if (on) moves.push({ container: entry.id, kind: off ? "restow-on" : "load", cell: on });
    if (off && !stays) moves.push({ container: entry.id, kind: on ? "restow-off" : "discharge", cell: off });
  }
  const [scheduled] = scheduleVoyage(voyage, [{ port: "HERE", moves, leftAshore: [] }]);
  return {
    ...scheduled,
    voyage,
    faults: faultsOf(voyage, [scheduled]),
    seconds: Math.max(0, ...scheduled.moves.map(({ end }) => end)),
    moveOf: (id, kind) => scheduled.moves.find((move) => move.container === id && (!kind || move.kind === kind)),
  };
}
