import type { MoveKind } from "../model/plan/plan.ts";
import type { CallFigures } from "../model/plan/verdict.ts";
import type { Ballast } from "../model/ship/vessel.ts";
import { idealHours } from "../model/voyage/crane-rate.ts";
import type { Call } from "../model/voyage/voyage.ts";
import { lostSlots } from "./lost-slots.ts";
import { isLong } from "./pile.ts";
import { restowCauses } from "./restow-causes.ts";
import type { Step } from "./rule.ts";
import type { Ship } from "./ship.ts";
import { ifKnown, stabilityOf } from "./stability/hydrostatics.ts";
import { judgedStrains, lashingFigures } from "./stability/lashing.ts";
import { ballastFigures } from "./stability/weights.ts";

function cargoAboard(ship: Ship): CallFigures["aboard"] {
  let [teu, kg, along, across] = [0, 0, 0, 0];
  for (const unit of ship.aboard.values()) {
    const { weightKg } = unit.container;
    teu += isLong(unit) ? 2 : 1;
    kg += weightKg;
    along += weightKg * (unit.place.stack.lcg ?? Number.NaN);
    across += weightKg * (unit.place.stack.tcg ?? Number.NaN);
  }
  return { containers: ship.aboard.size, teu, tonnes: kg / 1000, lcg: ifKnown(along / kg), tcg: ifKnown(across / kg) };
}

function workingTime(call: Call, steps: Step[], paidMoves: number): Pick<CallFigures, "berthHours" | "idealHours"> {
  if (!call.cranes) return {};
  const lastEnd = steps.reduce((latest, { move }) => Math.max(latest, move.end ?? 0), 0);
  return { berthHours: lastEnd / 3600, idealHours: idealHours(call, paidMoves) };
}

/** What a call costs, and the ship as it sails from there. */
export function callFigures(
  call: Call,
  steps: Step[],
  leftAshore: number,
  ship: Ship,
  arrivedWith: Ballast,
): CallFigures {
  const count = (kind: MoveKind): number => steps.reduce((sum, { move }) => sum + (move.kind === kind ? 1 : 0), 0);
  const [discharged, loaded, restows] = [count("discharge"), count("load"), count("restow-off")];
  const { hydrostatics } = ship.vessel;
  const stability = hydrostatics && stabilityOf(ship, hydrostatics);
  const strains = judgedStrains(ship, stability);
  const lost = lostSlots(ship);
  return {
    discharged,
    loaded,
    restows,
    leftAshore,
    ...workingTime(call, steps, discharged + loaded),
    aboard: cargoAboard(ship),
    ...(hydrostatics && { stability }),
    ...(hydrostatics?.tanks && { ballast: ballastFigures(hydrostatics.tanks, arrivedWith, ship.ballast) }),
    ...(strains && { lashing: lashingFigures(strains) }),
    ...(lost.length > 0 && { lostSlots: lost }),
    ...(restows > 0 && { restowCauses: restowCauses(steps, ship) }),
  };
}
