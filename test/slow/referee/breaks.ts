import { cellName, parseCell } from "../../../src/model/ship/cell.ts";
import { placesOf } from "../../../src/model/ship/places.ts";
import { swapTurns } from "./mutations.ts";

function shifted(name, { bays = 0, tiers = 0 }) {
  const { bay, row, tier } = parseCell(name);
  return cellName({ bay: bay + bays, row, tier: tier + tiers });
}

/** Preferences, balance and stability do not bind at an outlook call. */
function binding(trip) {
  for (const call of trip.calls) call.outlook = false;
  return trip;
}

/** For each rule, a change that makes a legal plan of a big ship break it. */
export const BREAKS = {
  nothing: () => {},
  access: ({ plan }) => {
    const lifts = new Map(plan.calls.at(-1).moves.map((move) => [move.cell, move]));
    const above = ({ cell }) => lifts.get(shifted(cell, { tiers: 2 }));
    const buried = [...lifts.values()].find(above);
    swapTurns(buried, above(buried));
  },
  support: ({ trip, plan }) => {
    const isLongInSplitCell = ({ cell }) =>
      parseCell(cell).bay % 2 === 0 && placesOf(trip.vessel).has(shifted(cell, { bays: -1 }));
    const { container, cell } = plan.calls[0].moves.find(isLongInSplitCell);
    for (const move of plan.calls.flatMap(({ moves }) => moves)) {
      if (move.container === container && move.cell === cell) move.cell = shifted(cell, { bays: -1 });
    }
  },
  "stack-limits": ({ trip }) => {
    for (const stack of trip.vessel.stacks) stack.maxHeight = 5;
  },
  cargo: ({ plan }) => plan.calls.at(-1).moves.pop(),
  preferences: ({ trip }) => Object.assign(binding(trip), { rules: { lighterOnTop: true } }),
  balance: ({ trip }) => Object.assign(binding(trip), { rules: { cargoLcg: [500, 600] } }),
  stability: ({ trip }) => Object.assign(binding(trip).vessel.hydrostatics, { minGm: 50 }),
  cranes: ({ plan }) => {
    plan.calls[0].moves[0].end -= 20;
  },
};
