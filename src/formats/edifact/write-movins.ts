import { bookedMoves, refuseForecastAboard } from "../../model/plan/forecast.ts";
import type { BarePlan, MoveKind } from "../../model/plan/plan.ts";
import { type Manifest, manifestOf } from "../../model/voyage/container.ts";
import type { Voyage } from "../../model/voyage/voyage.ts";
import { cellGroup, positionOf } from "./write-cell.ts";
import { callAt, departureSegment, timeSegment, voyageSegments } from "./write-header.ts";
import { interchange, segment } from "./write-segments.ts";

/** In the order that the message demands. A restow is listed once, under the cell that it leaves. */
const SECTIONS: [code: string, kind: MoveKind][] = [
  ["DIS", "discharge"],
  ["RES", "restow-off"],
  ["LOA", "load"],
];

/** The terminal's instructions for a call, as MOVINS 2.1. */
export function writeMovins(voyage: Voyage, plan: BarePlan, callIndex: number, now = new Date()): string {
  return movinsOf(voyage, manifestOf(voyage), plan, callIndex, now);
}

/** For writing many calls from one manifest. */
export function movinsOf(voyage: Voyage, manifest: Manifest, plan: BarePlan, callIndex: number, now: Date): string {
  const { port, eta } = callAt(voyage, callIndex);
  refuseForecastAboard(voyage, plan, callIndex);
  const moves = bookedMoves(plan.calls[callIndex], manifest);
  const newCells = new Map(moves.filter(({ kind }) => kind === "restow-on").map((move) => [move.container, move.cell]));
  const sections = SECTIONS.flatMap(([code, kind]) => {
    const cells = moves.flatMap((move) => {
      const container = move.kind === kind && manifest.get(move.container);
      return container ? cellGroup(container, move.cell, code === "RES" ? newCells.get(container.id) : undefined) : [];
    });
    for (const container of code === "DIS" ? manifest.values() : []) {
      const position = container.dischargeCall === callIndex ? positionOf(container) : undefined;
      if (position !== undefined) cells.push(cellGroup(container, position));
    }
    return cells.length > 0 ? [segment("HAN", code), ...cells] : [];
  });
  return interchange(
    ["MOVINS", "D", "95B", "UN", "SMDG20"],
    port,
    now,
    [
      ...voyageSegments(voyage, callIndex),
      timeSegment(132, eta),
      departureSegment(voyage, plan, callIndex),
      ...sections,
    ],
    { ...plan, replaces: plan.calls[callIndex]?.replaces },
  );
}
