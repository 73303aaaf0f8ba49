import { type StackConditions, stackConditions } from "../../checks/stack-conditions.ts";
import { PRESETS, type PresetName, type TermCost } from "../../model/cost-terms.ts";
import type { Plan, Strategy } from "../../model/plan/plan.ts";
import { SHAPE_FIGURES, SHAPE_NAMES, type Shape, shapeValue } from "../../model/plan/shape.ts";
import { placesOf } from "../../model/ship/places.ts";
import type { Voyage } from "../../model/voyage/voyage.ts";
import { fixed, formatTable, type TableCell } from "./table.ts";

export interface Comparison {
  strategy: Strategy;
  faults: number;
  leftAshore: number;
  restows: number;
  /** Absent when no call has cranes. */
  berthHours?: number;
  /** 40 ft bays with a move in them, added up over the calls. */
  baysWorked: number;
  stacks: StackConditions;
  shape?: Shape;
  seconds?: number;
}

export interface PresetComparison extends Comparison {
  preset: PresetName;
  /** Each preset has its own weights, so only the amounts compare. */
  cost?: TermCost[];
}

export function comparisonOf(strategy: Strategy, voyage: Voyage, plan: Plan): Comparison {
  const places = placesOf(voyage.vessel);
  const bays = plan.calls.map(({ moves }) => new Set(moves.map(({ cell }) => places.get(cell)?.stack.bay)).size);
  return {
    strategy,
    faults: plan.verdict.faults.length,
    leftAshore: plan.totals.leftAshore,
    restows: plan.totals.restows,
    berthHours: voyage.calls.some(({ cranes }) => cranes) ? plan.totals.berthHours : undefined,
    baysWorked: bays.reduce((sum, count) => sum + count, 0),
    stacks: stackConditions(voyage, plan),
    shape: plan.shape,
    seconds: plan.search?.seconds,
  };
}

export function compareTable(rows: Comparison[]): string {
  const conditions = ["U1 ordered", "U2 uniform", "U3 capped"];
  return formatTable(
    ["Strategy", "Faults", "Ashore", "Restows", "Berth h", "Bays worked", ...conditions, "Seconds"],
    rows.map(({ stacks, ...row }) => [
      row.strategy,
      row.faults,
      row.leftAshore,
      row.restows,
      fixed(row.berthHours, 1),
      row.baysWorked,
      ...[stacks.ordered, stacks.uniform, stacks.capped].map((share) => `${fixed(100 * share, 1)}%`),
      fixed(row.seconds, 1),
    ]),
  );
}

/** A column for each preset. */
export function presetTable(columns: PresetComparison[]): string {
  const row = (title: string, of: (column: PresetComparison) => TableCell): TableCell[] => [title, ...columns.map(of)];
  const rows = [
    row("Faults", ({ faults }) => faults),
    row("Ashore", ({ leftAshore }) => leftAshore),
    row("Restows", ({ restows }) => restows),
    row("Berth h", ({ berthHours }) => fixed(berthHours, 1)),
    row("Bays worked", ({ baysWorked }) => baysWorked),
    ...SHAPE_NAMES.map((name) => row(SHAPE_FIGURES[name].label, ({ shape }) => shape && shapeValue(name, shape[name]))),
  ];
  return formatTable(
    ["Preset", ...columns.map(({ preset }) => PRESETS[preset].label)],
    rows.filter(([, ...cells]) => cells.some((cell) => cell !== undefined)),
  );
}
