// A voyage and its plan as compact JSON: long lists lose their repeated keys, and stacks share their cell lists.
import type { CargoEntry } from "../model/cargo/cargo.ts";
import type { Move, Plan, PlannedCall } from "../model/plan/plan.ts";
import type { Stack, StackCell, Vessel } from "../model/ship/vessel.ts";
import type { Voyage } from "../model/voyage/voyage.ts";

/** Rows of values under `keys`. Null stands for an absent field. */
interface Table<Row> {
  keys: (keyof Row)[];
  rows: unknown[][];
}

type PackedStack = Omit<Stack, "cells"> & { cells: number };

export interface Packed {
  format: 1;
  voyage: Omit<Voyage, "vessel" | "onboard" | "cargo">;
  vessel: Omit<Vessel, "stacks">;
  stacks: Table<PackedStack>;
  cellLists: StackCell[][];
  onboard: Table<CargoEntry>;
  cargo: Table<CargoEntry>;
  plan: Omit<Plan, "calls">;
  calls: (Omit<PlannedCall, "moves"> & { moves: Table<Move> })[];
}

function toTable<Row extends object>(items: Row[]): Table<Row> {
  const seen = new Set<keyof Row>();
  for (const item of items) for (const key in item) seen.add(key);
  const keys = [...seen];
  const rows = items.map((item) => {
    const row = keys.map((key) => item[key] ?? null);
    while (row.at(-1) === null) row.pop();
    return row;
  });
  return { keys, rows };
}

function fromTable<Row>({ keys, rows }: Table<Row>): Row[] {
  return rows.map((row) => {
    const item: Partial<Record<keyof Row, unknown>> = {};
    keys.forEach((key, column) => {
      if (row[column] !== null && row[column] !== undefined) item[key] = row[column];
    });
    return item as Row;
  });
}

function shareCellLists(stacks: Stack[]): Pick<Packed, "stacks" | "cellLists"> {
  const cellLists: StackCell[][] = [];
  const indexOf = new Map<string | StackCell[], number>();
  const shared = (cells: StackCell[]): number => {
    const text = JSON.stringify(cells);
    const index = indexOf.get(text) ?? cellLists.push(cells) - 1;
    indexOf.set(text, index).set(cells, index);
    return index;
  };
  // A grid's stacks hold the very same list, which need not be compared again.
  const packed = stacks.map((stack) => ({ ...stack, cells: indexOf.get(stack.cells) ?? shared(stack.cells) }));
  return { stacks: toTable(packed), cellLists };
}

export function pack(fullVoyage: Voyage, { calls, ...plan }: Plan): Packed {
  const { vessel: fullVessel, onboard, cargo, usedForecast: _used, ...voyage } = fullVoyage;
  const { stacks, ...vessel } = fullVessel;
  return {
    format: 1,
    voyage,
    vessel,
    ...shareCellLists(stacks),
    onboard: toTable(onboard),
    cargo: toTable(cargo),
    plan,
    // The queues repeat what the moves say, and no view draws them.
    calls: calls.map(({ queues: _, ...call }) => ({ ...call, moves: toTable(call.moves) })),
  };
}

export function unpack(packed: Packed): { voyage: Voyage; plan: Plan } {
  const stacks = fromTable(packed.stacks).map((stack) => ({ ...stack, cells: packed.cellLists[stack.cells] ?? [] }));
  return {
    voyage: {
      ...packed.voyage,
      vessel: { ...packed.vessel, stacks },
      onboard: fromTable(packed.onboard),
      cargo: fromTable(packed.cargo),
    },
    plan: { ...packed.plan, calls: packed.calls.map((call) => ({ ...call, moves: fromTable(call.moves) })) },
  };
}
