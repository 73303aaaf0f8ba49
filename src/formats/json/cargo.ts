import { z } from "zod";
import type { CargoEntry } from "../../model/cargo/cargo.ts";
import type { CargoMessage } from "../../model/cargo/message.ts";
import { LIMITS } from "../../model/limits.ts";
import type { Warnings } from "../warnings.ts";
import { cell, hazardClass, level, name, sizeType, unNumber } from "./fields.ts";
import { isRecord } from "./parse.ts";
import { validate } from "./validate.ts";

const segments = z.array(z.string().max(20_000)).max(10_000).optional();

const hazard = z.object({
  class: hazardClass,
  un: unNumber.optional(),
  subsidiary: z.array(hazardClass).optional(),
  limitedQuantity: z.boolean().optional(),
  name: name.optional(),
  packingGroup: name.optional(),
  flashpointC: z.number().optional(),
  segregateAs: hazardClass.optional(),
  edi: segments,
});

const reach = z.number().min(0).max(LIMITS.overCm).optional();

export const cargoEntrySchema = z.object({
  id: name,
  from: name.optional(),
  to: name,
  type: sizeType,
  weightKg: z.number().min(0).max(LIMITS.weightKg),
  count: z.number().int().min(0).max(LIMITS.containers).optional(),
  cell: cell.optional(),
  reefer: z.boolean().optional(),
  priority: z.enum(["high", "firm", "optional"]).optional(),
  forecast: z.boolean().optional(),
  dangerous: z.array(hazard).optional(),
  overCm: z.object({ top: reach, left: reach, right: reach, front: reach, back: reach }).optional(),
  stow: level.optional(),
  topOfStack: z.boolean().optional(),
  pin: cell.optional(),
  booking: name.optional(),
  source: z.object({ reference: name, sender: name.optional() }).optional(),
  operator: name.optional(),
  temperatureC: z.number().optional(),
  empty: z.boolean().optional(),
  temperatureRangeC: z.tuple([z.number(), z.number()]).optional(),
  verified: z.boolean().optional(),
  weightAssumed: z.boolean().optional(),
  typeAssumed: z.boolean().optional(),
  unread: z.array(name).optional(),
  goods: name.optional(),
  origin: name.optional(),
  destination: name.optional(),
  handling: z.array(name).optional(),
  bundled: z.array(name).optional(),
  position: name.optional(),
  lostSlots: z.array(cell).optional(),
  edi: segments,
}) satisfies z.ZodType<CargoEntry>;

const line = cargoEntrySchema.partial({ to: true, type: true, weightKg: true }).extend({
  work: z.enum(["load", "discharge", "restow", "shift", "divert"]).optional(),
  newCell: cell.optional(),
});

const listSchema = z.object({ containers: z.array(line).max(LIMITS.containers) });

/** Cargo entries in a file of their own: a bare list, or what `inspect --json` prints. */
export function cargoListIn(json: unknown): unknown[] | undefined {
  const list = isRecord(json) && !("calls" in json) ? (json.containers ?? json.cargo) : json;
  return Array.isArray(list) ? list : undefined;
}

export function readCargoList(containers: unknown[], warnings: Warnings): CargoMessage {
  const entries = validate(listSchema, { containers }, warnings.file, warnings).containers;
  return { kind: "load-list", function: "original", ship: {}, voyageNumbers: [], work: "load", entries };
}
