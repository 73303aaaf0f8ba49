import { z } from "zod";
import { LIMITS } from "../../model/limits.ts";
import type { BarePlan } from "../../model/plan/plan.ts";
import { validate } from "./validate.ts";

// Only the shape is held here. An unknown container or cell, or a crane that does not exist, is the checker's to fault.
const move = z.object({
  container: z.string(),
  kind: z.enum(["discharge", "load", "restow-off", "restow-on"]),
  cell: z.string(),
  crane: z.number().optional(),
  start: z.number().optional(),
  end: z.number().optional(),
});

const hatchMove = move
  .pick({ crane: true, start: true, end: true })
  .extend({ hatch: z.string(), kind: z.enum(["cover-off", "cover-on"]), bay: z.number() });

const call = z.object({
  port: z.string(),
  moves: z.array(move).optional(),
  leftAshore: z.array(z.object({ container: z.string(), reason: z.string().optional() })).optional(),
  // Another program may use the name for something else. Its covers are then judged as unlisted.
  hatchMoves: z.array(hatchMove).optional().catch(undefined),
  replannedAt: z.number().min(0).optional().catch(undefined),
  ballast: z.record(z.string(), z.number()).optional(),
});

export const planSchema = z.object({
  format: z.literal(1),
  voyage: z.string(),
  calls: z.array(call).max(LIMITS.calls),
  totals: z.object({ restows: z.number(), leftAshore: z.number() }),
});

/** A plan from any program. Fields beyond the moves and totals, such as a verdict, are not trusted and are dropped. */
export function parsePlan(json: unknown, name: string): BarePlan {
  const plan = validate(planSchema, json, name);
  const calls = plan.calls.map(({ port, moves = [], leftAshore = [], ballast, hatchMoves, replannedAt }) => ({
    port,
    moves,
    leftAshore: leftAshore.map(({ container, reason = "no reason given" }) => ({ container, reason })),
    ...(hatchMoves && { hatchMoves }),
    ...(replannedAt !== undefined && { replannedAt }),
    ...(ballast && { ballast }),
  }));
  return { ...plan, calls };
}
