import type { CargoEntry } from "../../../src/model/cargo/cargo.ts";
import { InputError } from "../../../src/model/errors.ts";
import { gridStacks } from "../../../src/model/ship/vessel.ts";
import type { Voyage } from "../../../src/model/voyage/voyage.ts";

/** Rows have two digits, so a ship of many stacks is laid out in bays of this many. */
const ROWS_PER_BAY = 20;

const portName = (index: number): string => `ZZP${String(index).padStart(2, "0")}`;

/** An instance of Parreño-Torres, Alvarez-Valdes and Parreño (2019): N ports, R tiers, C stacks and a transport matrix. */
export function parseShiftInstance(text: string, file: string): Voyage {
  const size = (letter: string): number => {
    const value = Number(new RegExp(`^${letter}: *(\\d+)`, "m").exec(text)?.[1]);
    if (!value) throw new InputError(`expected a line "${letter}: <number>"`, { file });
    return value;
  };
  const [ports, tiers, stacks] = [size("N"), size("R"), size("C")];
  const matrix = text
    .split("\n")
    .filter((line) => /^\s*\d/.test(line))
    .map((line) => line.trim().split(/\s+/).map(Number));
  if (matrix.length !== ports || matrix.some((row) => row.length !== ports || !row.every(Number.isInteger))) {
    throw new InputError(`expected a matrix of ${ports} by ${ports} whole numbers`, { file });
  }

  const cargo = matrix.flatMap((row, from) =>
    row.flatMap((count, to): CargoEntry[] => {
      const route = { from: portName(from), to: portName(to) };
      return count > 0 ? [{ id: `B${from}-${to}`, ...route, type: "22G1", weightKg: 10_000, count }] : [];
    }),
  );
  const rows = Math.min(stacks, ROWS_PER_BAY);
  return {
    format: 1,
    id: file.replace(/^.*[\\/]|\.txt$/g, ""),
    vessel: { stacks: gridStacks({ bays: Math.ceil(stacks / rows), rows, tiers }).slice(0, stacks) },
    calls: matrix.map((_, index) => ({ port: portName(index) })),
    onboard: [],
    cargo,
  };
}
