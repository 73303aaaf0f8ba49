import { z } from "zod";
import { STOWAGE_CATEGORIES } from "../../model/cargo/substances.ts";
import { InputError } from "../../model/errors.ts";
import { LIMITS } from "../../model/limits.ts";
import type { Call, Rules, Voyage } from "../../model/voyage/voyage.ts";
import { BAPLIE_VERSIONS } from "../../model/voyage/voyage.ts";
import { respellPorts } from "../consistency/ports.ts";
import { checkVoyage } from "../consistency/voyage.ts";
import { compact } from "../values/compact.ts";
import { Warnings } from "../warnings.ts";
import { cargoEntrySchema } from "./cargo.ts";
import { cell, date, hazardClass, name, reservation, unNumber } from "./fields.ts";
import { objectiveSchema } from "./objective.ts";
import { validate } from "./validate.ts";
import { vesselOf, vesselSchema } from "./vessel.ts";

const path = z.string().min(1).max(4096);
const rate = z.number().min(0.1).max(3600);
const seconds = z.number().min(0).max(86_400);
/** People write an IMO or voyage number with or without quotes. */
const numberOrName = z.union([z.number().int().transform(String), name]);

export const callSchema = z.object({
  port: name.trim().min(1),
  eta: date.optional(),
  cranes: z.number().int().min(0).max(LIMITS.cranes).optional(),
  movesPerHour: rate.optional(),
  craneRates: z.array(rate).max(LIMITS.cranes).optional(),
  bayTravelSeconds: seconds.optional(),
  hatchCoverSeconds: seconds.optional(),
  berthHours: z.number().positive().optional(),
  twinLift: z.boolean().optional(),
  outlook: z.boolean().optional(),
  maxDraught: z.number().positive().max(100).optional(),
  restowInPlace: z.boolean().optional(),
  restowCost: z.number().positive().optional(),
}) satisfies z.ZodType<Call>;

const ballastSchema = z.record(name, z.number().min(0));

export const segregationSchema = z.record(hazardClass, z.record(hazardClass, z.number().int().min(0).max(4)));

export const substancesSchema = z
  .array(
    z.object({
      un: unNumber,
      packingGroup: z.enum(["I", "II", "III"]).optional(),
      segregateAs: hazardClass.optional(),
      stowageCategory: z.enum(STOWAGE_CATEGORIES).optional(),
    }),
  )
  .max(LIMITS.substances);

const rules = z.object({
  pairedTwenties: z.boolean().optional(),
  lighterOnTop: z.boolean().optional(),
  maxCargoTcg: z.number().min(0).optional(),
  cargoLcg: z
    .tuple([z.number(), z.number()])
    .refine(([min, max]) => min <= max, "expected [min, max], the smaller first")
    .optional(),
  ashoreInRestows: z.number().min(0).optional(),
  berthHourInRestows: z.number().min(0).optional(),
  deckOnlyUn: z.array(unNumber).optional(),
  deckOnlyClasses: z.array(hazardClass).optional(),
  segregation: z.union([path, segregationSchema]).optional(),
  substances: z.union([path, substancesSchema]).optional(),
  blockedCells: z.array(cell).optional(),
  reserved: z.array(reservation).max(LIMITS.calls).optional(),
});

export const voyageSchema = z.object({
  format: z.literal(1),
  id: name,
  voyageNumber: numberOrName.optional(),
  callSign: name.optional(),
  imo: numberOrName.optional(),
  carrier: name.optional(),
  baplieVersion: z.enum(BAPLIE_VERSIONS).optional(),
  lostSlots: z.array(cell).optional(),
  vessel: z.union([path, vesselSchema]),
  calls: z.array(callSchema).min(1).max(LIMITS.calls),
  onboard: z.union([path, z.array(cargoEntrySchema)]).optional(),
  cargo: z.array(z.union([path, cargoEntrySchema])).optional(),
  ballast: z.union([path, ballastSchema]).optional(),
  preferredTrim: z.number().min(-20).max(20).optional(),
  usedForecast: z.array(cargoEntrySchema).optional(),
  rules: rules.optional(),
  objective: objectiveSchema.optional(),
  mode: z.enum(["static", "dynamic", "combined"]).optional(),
  departureWaitHours: z.number().min(0).max(8760).optional(),
  planAheadHours: z.number().min(0).max(8760).optional(),
});

/** A voyage as its file has it, with paths unread. */
export type VoyageFile = z.output<typeof voyageSchema>;

/** What a voyage file may give by a path. */
export interface VoyageParts extends Pick<Voyage, "vessel" | "onboard" | "cargo" | "ballast"> {
  segregation?: Rules["segregation"];
  substances?: Rules["substances"];
}

export function withParts(
  { rules, ...file }: VoyageFile,
  { segregation, substances, ballast, ...parts }: VoyageParts,
): Voyage {
  return compact({ ...file, ...parts, ballast, rules: rules && compact({ ...rules, segregation, substances }) });
}

/** A voyage that names no other file, as a service receives it. */
export function parseVoyage(json: unknown, file: string): { voyage: Voyage; warnings: string[] } {
  const warnings = new Warnings(file);
  const inline = <T>(value: T | string, place: string): T => {
    if (typeof value !== "string") return value;
    throw new InputError("a path cannot be read here: give the data itself", { file, place });
  };
  const given = validate(voyageSchema, json, file, warnings);
  const voyage = withParts(given, {
    vessel: vesselOf(inline(given.vessel, "vessel"), warnings, "vessel."),
    onboard: inline(given.onboard ?? [], "onboard"),
    cargo: (given.cargo ?? []).map((entry, index) => inline(entry, `cargo[${index}]`)),
    ballast: inline(given.ballast, "ballast"),
    segregation: inline(given.rules?.segregation, "rules.segregation"),
    substances: inline(given.rules?.substances, "rules.substances"),
  });
  respellPorts([...voyage.onboard, ...voyage.cargo], voyage.calls, warnings);
  checkVoyage(voyage, warnings);
  return { voyage, warnings: warnings.list() };
}
