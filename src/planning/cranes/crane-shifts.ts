import type { CraneShift } from "../../model/plan/crane-work.ts";
import { type Deployment, travelSeconds } from "./deployment.ts";
import { finishOf } from "./timetable.ts";
import type { TimedHoist } from "./work-order.ts";

/** What each crane that works does with its time. Making way for a neighbour counts as idle. */
export function craneShifts(deployment: Deployment, order: TimedHoist[]): CraneShift[] {
  const finish = finishOf(order);
  return deployment.cranes.flatMap((crane) => {
    const own = order.filter((timed) => timed.crane === crane);
    const shift: CraneShift = {
      crane: crane.number,
      bays: [],
      moves: 0,
      twinLifts: 0,
      hatchMoves: 0,
      workSeconds: 0,
      travelSeconds: 0,
      idleSeconds: 0,
    };
    for (const { hoist, start, end } of own) {
      const lastBay = shift.bays.at(-1);
      if (hoist.bay !== lastBay) shift.bays.push(hoist.bay);
      shift.travelSeconds += travelSeconds(deployment, hoist.bay - (lastBay ?? hoist.bay));
      shift.workSeconds += end - start;
      shift.moves += hoist.moves.length;
      if (hoist.moves.length === 2) shift.twinLifts++;
      if (hoist.cover) shift.hatchMoves++;
    }
    shift.idleSeconds = finish - shift.workSeconds - shift.travelSeconds;
    return own.length > 0 ? [shift] : [];
  });
}
