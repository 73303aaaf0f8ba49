import { z } from "zod";
import { InputError } from "../../model/errors.ts";
import { LIMITS } from "../../model/limits.ts";
import { cellName } from "../../model/ship/cell.ts";
import { type Grid, gridStacks, type Vessel } from "../../model/ship/vessel.ts";
import { checkCellCount, checkVessel } from "../consistency/vessel.ts";
import { located } from "../located.ts";
import { Warnings } from "../warnings.ts";
import { cell, hazardClass, level, limit, metres, name, whole } from "./fields.ts";
import { hydrostatics, lashing } from "./hydrostatics.ts";
import { validate } from "./validate.ts";

const stack = z.object({
  bay: whole.refine((bay) => bay % 2 === 0, "must be the even bay: 2 for the 20 ft bays 1 and 3"),
  row: whole,
  level,
  hatches: z.array(name).optional(),
  lcg: metres.optional(),
  tcg: metres.optional(),
  vcg: metres.optional(),
  maxTonnes20: limit,
  maxTonnes40: limit,
  maxHeight: limit,
  maxTop: limit,
  cells: z
    .array(
      z.object({
        tier: whole,
        takes: z.array(z.enum(["fore", "aft", "40", "45"])),
        plugs: whole.optional(),
        guessed: z.array(z.enum(["fore", "aft", "40", "45", "plugs"])).optional(),
      }),
    )
    .max(LIMITS.tiers),
});

const bar = z.object({
  classes: z.array(hazardClass),
  bays: z.array(whole).optional(),
  level: level.optional(),
  cells: z.array(cell).optional(),
});

const side = z.number().int().min(1).max(LIMITS.cells);

export const vesselSchema = z.object({
  format: z.literal(1).optional(),
  name: name.optional(),
  inferred: z.boolean().optional(),
  grid: z.object({ bays: side, rows: side, tiers: side.max(LIMITS.tiers) }).optional(),
  stacks: z.array(stack).min(1).optional(),
  hydrostatics: hydrostatics.optional(),
  lashing: lashing.optional(),
  bulkheads: z.array(whole).optional(),
  barredDangerous: z.array(bar).optional(),
  blockedCells: z.array(cell).optional(),
});

function stacksOf(grid: Grid, warnings: Warnings): Vessel["stacks"] {
  checkCellCount(grid.bays * grid.rows * grid.tiers);
  const stacks = gridStacks(grid);
  const last = stacks.at(-1);
  if (last && cellName({ ...last, tier: 2 }).length > 7) {
    warnings.add("this grid has more bays or rows than BBBRRTT can name, so other systems cannot read its EDI");
  }
  return stacks;
}

/** `at` is the vessel's place in its file: nothing, or "vessel." in a voyage. */
export function vesselOf(json: z.output<typeof vesselSchema>, warnings: Warnings, at = ""): Vessel {
  const { format: _format, grid, stacks, ...rest } = json;
  const { file } = warnings;
  if (!grid === !stacks) {
    throw new InputError('a vessel needs either "grid" or "stacks"', { file, place: at.slice(0, -1) });
  }
  const vessel = {
    ...rest,
    stacks: grid ? located({ file, place: `${at}grid` }, () => stacksOf(grid, warnings)) : (stacks ?? []),
  };
  checkVessel(vessel, warnings, at);
  return vessel;
}

export function parseVessel(json: unknown, file: string): { vessel: Vessel; warnings: string[] } {
  const warnings = new Warnings(file);
  const vessel = vesselOf(validate(vesselSchema, json, file, warnings), warnings);
  return { vessel, warnings: warnings.list() };
}
