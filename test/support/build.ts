/** Small ships, voyages and plans for tests. */
import type { CargoEntry } from "../../src/model/cargo/cargo.ts";
import type { BarePlan, CallWork, Move, MoveKind } from "../../src/model/plan/plan.ts";
import { rowOffset } from "../../src/model/ship/cell.ts";
import { gridStacks, type Level, type Stack, type StackCell, type Vessel } from "../../src/model/ship/vessel.ts";
import type { Call, Voyage } from "../../src/model/voyage/voyage.ts";

type StackOptions = Partial<Stack> & { tiers?: number } & Partial<Pick<StackCell, "takes" | "plugs">>;

/** Rows are 2.5 m apart and bays 13 m. Cells take every length, from tier 02 in the hold and 82 on deck. */
export function stack(bay: number, row: number, level: Level, options: StackOptions = {}): Stack {
  const { tiers = 4, takes = ["fore", "aft", "40", "45"], plugs, ...rest } = options;
  const lowest = level === "hold" ? 2 : 82;
  const cells = Array.from({ length: tiers }, (_, height) => ({ tier: lowest + 2 * height, takes, plugs }));
  const position = { lcg: (10 - bay) * 3.25, tcg: rowOffset(row) * 2.5, vcg: level === "hold" ? 2 : 15 };
  return { bay, row, level, hatches: [`H${bay}`], ...position, cells, ...rest };
}

/** Each bay and row has a hold stack and a deck stack, with one hatch cover a bay. */
export function ship(bays = [2, 6, 10], rows = [0, 1, 2], options: StackOptions = {}): Vessel {
  const levels: Level[] = ["hold", "deck"];
  return {
    stacks: bays.flatMap((bay) => rows.flatMap((row) => levels.map((level) => stack(bay, row, level, options)))),
  };
}

export function grid(bays: number, rows: number, tiers: number): Vessel {
  return { stacks: gridStacks({ bays, rows, tiers }) };
}

/** A 40 ft container of 10 t from A to B, unless said otherwise. */
export function box(id: string, fields: Partial<CargoEntry> = {}): CargoEntry {
  return { id, from: "A", to: "B", type: "42G1", weightKg: 10_000, ...fields };
}

export function calls(ports: string, fields: Partial<Call> = {}): Call[] {
  return ports.split(" ").map((port) => ({ port, ...fields }));
}

/** `ship()` calling at A, B and C with no cargo, unless said otherwise. */
export function voyage(fields: Partial<Voyage> = {}): Voyage {
  return { format: 1, id: "TEST", vessel: ship(), calls: calls("A B C"), onboard: [], cargo: [], ...fields };
}

const mover =
  (kind: MoveKind) =>
  (container: string, cell: string, timing: Partial<Move> = {}): Move => ({ container, kind, cell, ...timing });

export const load = mover("load");
export const discharge = mover("discharge");
export const restowOff = mover("restow-off");
export const restowOn = mover("restow-on");

/** A plan of these moves, one list a call, with true totals. */
export function plan(of: Voyage, moves: Move[][], leftAshore: string[][] = []): BarePlan {
  const works = of.calls.map(
    ({ port }, call): CallWork => ({
      port,
      moves: moves[call] ?? [],
      leftAshore: (leftAshore[call] ?? []).map((container) => ({ container, reason: "no room" })),
    }),
  );
  const restows = moves.flat().filter(({ kind }) => kind === "restow-off").length;
  return { format: 1, voyage: of.id, calls: works, totals: { restows, leftAshore: leftAshore.flat().length } };
}
