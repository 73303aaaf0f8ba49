/** The parts of a vessel file that say how she floats, and what her lashings hold. */
import { z } from "zod";
import { LIMITS } from "../../model/limits.ts";
import type { Hydrostatics, Lashing } from "../../model/ship/vessel.ts";
import { limit, metres, name, whole } from "./fields.ts";

const positive = z.number().positive().max(1e9);
const degrees = z.number().min(0).max(90);
const floodingAngle = z.number().positive().max(180).optional();

const section = z.object({
  bays: z.array(whole),
  lcg: metres,
  tonnes: z.number().min(0),
  vcg: metres,
  minShear: z.number().optional(),
  maxShear: z.number().optional(),
  maxBending: limit,
  maxTorsion: limit,
});

const tank = z.object({
  name,
  maxTonnes: positive,
  tcg: metres,
  vcgEmpty: metres,
  vcgFull: metres,
  freeSurface: limit,
  shares: z.array(z.object({ section: whole, share: z.number().min(0).max(1) })).min(1),
});

const row = z.object({
  displacement: z.number().min(0),
  minLcg: metres,
  maxLcg: metres,
  km: metres,
  buoyancy: z.array(z.number()),
  draught: positive.optional(),
  lcb: metres.optional(),
  lcf: metres.optional(),
  mct: positive.optional(),
  kn: z.array(metres).optional(),
  trimmed: z.array(z.object({ trim: metres, km: metres, kn: z.array(metres).optional(), floodingAngle })).optional(),
  floodingAngle,
  windArea: positive.optional(),
  windHeight: positive.optional(),
});

export const hydrostatics = z.object({
  maxTcg: limit,
  minGm: z.number().optional(),
  maxGm: positive.optional(),
  perpendiculars: z.object({ aft: metres, fore: metres }).optional(),
  propeller: z
    .object({ lcg: metres, diameter: positive, shaftHeight: positive, immersion: z.number().min(0).max(2).optional() })
    .optional(),
  hull: z
    .object({ breadth: positive, depth: positive, bilgeKeelArea: limit, sharpBilge: z.boolean().optional() })
    .optional(),
  angles: z.array(degrees).min(3).max(91).optional(),
  estimated: z.array(name).max(20).optional(),
  sections: z.array(section).min(1),
  tanks: z.array(tank).max(LIMITS.tanks).optional(),
  table: z.array(row).min(2),
}) satisfies z.ZodType<Hydrostatics>;

const kilonewtons = positive.optional();

export const lashing = z.object({
  breadth: positive,
  gm: positive.optional(),
  draught: positive.optional(),
  rollDegrees: degrees.optional(),
  heave: limit,
  windKpa: limit,
  bridgeTiers: whole.max(LIMITS.tiers).optional(),
  rods: whole.max(LIMITS.tiers).optional(),
  bridgeStiffness: positive.optional(),
  limits: z
    .object({ racking: kilonewtons, post: kilonewtons, base: kilonewtons, lifting: kilonewtons, rod: kilonewtons })
    .optional(),
}) satisfies z.ZodType<Lashing>;
