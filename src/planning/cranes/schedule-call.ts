import type { CallSchedule, CraneSplit, HatchMove } from "../../model/plan/crane-work.ts";
import type { Move } from "../../model/plan/plan.ts";
import type { Vessel } from "../../model/ship/vessel.ts";
import type { Call } from "../../model/voyage/voyage.ts";
import { bayQueues } from "./bay-queues.ts";
import { craneShifts } from "./crane-shifts.ts";
import { berthSeconds, type DeployedWork, withFewestCranes } from "./fewest-cranes.ts";
import { hoistsOf, type PlacedMove } from "./hoists.ts";
import type { Loading } from "./loading.ts";
import { linkPrecedence } from "./precedence.ts";
import { shareWork } from "./share-work.ts";
import { balanceDuringWork } from "./work-balance.ts";
import { orderWork } from "./work-order.ts";

/** A list of a quarter of a degree is not worth leaving the tier for. */
const TOLERATED_SLOPE = Math.tan((0.25 * Math.PI) / 180);

function craneSplitOf({ berthHours }: Call, work: DeployedWork): CraneSplit {
  const shifts = craneShifts(work.deployment, work.order);
  if (berthHours === undefined) return { shifts };
  return { shifts, windowMissedByHours: Math.max(0, berthSeconds(work) - Math.round(berthHours * 3600)) / 3600 };
}

/** Schedules one call, and brings `loading` from arrival to departure. Without cranes, the order is that of one crane. */
export function scheduleCall(
  vessel: Vessel,
  call: Call,
  unordered: PlacedMove[],
  loading: Loading,
): CallSchedule & { moves: Move[] } {
  const timed = Boolean(call.cranes);
  const hoists = hoistsOf(unordered, timed && call.twinLift === true);
  linkPrecedence(vessel, hoists);
  const tolerance = loading.stiffness() * TOLERATED_SLOPE;
  const work = withFewestCranes(timed ? call : { port: call.port }, hoists, (deployment) => ({
    deployment,
    order: orderWork(deployment, shareWork(deployment, hoists), tolerance),
  }));

  const ordered: PlacedMove[] = [];
  const hatchMoves: HatchMove[] = [];
  for (const { hoist, crane, start, end } of work.order) {
    if (hoist.cover)
      hatchMoves.push({ ...hoist.cover, bay: hoist.bay, ...(timed && { crane: crane.number, start, end }) });
    for (const { move, container, place } of hoist.moves) {
      const { kind, cell } = move;
      const scheduled: Move = timed
        ? { container: container.id, kind, cell, crane: crane.number, start, end }
        : { container: container.id, kind, cell };
      ordered.push({ move: scheduled, container, place });
    }
  }
  return {
    moves: ordered.map(({ move }) => move),
    queues: bayQueues(ordered),
    hatchMoves,
    balance: balanceDuringWork(loading, ordered, timed),
    ...(timed && { craneSplit: craneSplitOf(call, work) }),
  };
}
