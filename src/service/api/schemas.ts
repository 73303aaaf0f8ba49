/** The API's JSON, for its OpenAPI description. The compiler holds each schema to the type that the code returns. */
import { z } from "zod";
import { cell, name } from "../../formats/json/fields.ts";
import type * as api from "../answers.ts";

const count = z.number().int();
const text = z.string();

const totals = z.object({
  restows: count,
  leftAshore: count,
  forecastAshore: count.optional(),
  containers: count,
  moves: count,
  berthHours: z.number(),
  idealHours: z.number(),
});

const planSummary = z.object({
  number: count,
  revision: count,
  at: text,
  cause: z.enum(["submitted", "update", "arrival", "departure"]),
  call: count,
  issued: z.array(count),
  moved: count,
  passed: z.boolean(),
  cautions: z.array(text).optional(),
  unstable: z.boolean().optional(),
  warnings: count,
  totals,
}) satisfies z.ZodType<api.PlanSummary>;

const callStatus = z.object({
  port: text,
  state: z.enum(["planned", "issued", "berthed", "departed"]),
  eta: text.optional(),
  issueAt: text.optional(),
  byHand: z.boolean().optional(),
  approvedPlan: count.optional(),
  approvedBy: text.optional(),
  approvedAt: text.optional(),
});

export const voyageStatus = z.object({
  id: text,
  ship: text.optional(),
  voyageNumber: text.optional(),
  mode: z.enum(["static", "dynamic", "combined"]),
  state: z.enum(["active", "completed", "cancelled", "failed"]),
  problem: text.optional(),
  startedBy: text.optional(),
  stateBy: text.optional().describe("Who last cancelled or resumed it"),
  sequence: count,
  revision: count,
  plannedRevision: count,
  updatedAt: text,
  calls: z.array(callStatus),
  plan: planSummary.optional(),
}) satisfies z.ZodType<api.VoyageStatus>;

export const submission = voyageStatus.extend({ warnings: z.array(text) }) satisfies z.ZodType<api.Submission>;

const facts = z.object({ id: text, name: text, summary: text, receivedAt: text, by: text.optional() });
export const acceptedMessage = facts.extend({
  voyage: text,
  revision: count,
  draft: text.optional(),
  undoes: z.array(count).optional(),
}) satisfies z.ZodType<api.AcceptedMessage>;
export const acceptance = acceptedMessage.extend({
  outcome: z.enum(["accepted", "repeat"]),
  warnings: z.array(text).optional(),
});

export const unacceptedMessage = facts.extend({
  outcome: z.enum(["held", "unmatched", "refused", "unreadable"]),
  reason: text,
  voyage: text.optional(),
  earlyDeparture: z.boolean().optional(),
}) satisfies z.ZodType<api.UnacceptedMessage>;

export const delivery = z.object({
  receipts: z.array(z.union([acceptance, unacceptedMessage])),
  warnings: z.array(text),
  next: count.optional(),
}) satisfies z.ZodType<api.Delivery>;

export const planRevision = planSummary.extend({
  messageCount: count,
  messages: z.array(acceptedMessage),
}) satisfies z.ZodType<api.PlanRevision>;

export const plannedVoyage = z.object({
  voyage: z.looseObject({}).describe("A voyage file that names no other, as it stood for this plan"),
  plan: z.looseObject({}).describe("A plan file"),
});

export const pinRequest = z.object({ container: name, cell: cell.optional() }) satisfies z.ZodType<api.PinRequest>;

/** A voyage file with the files that it names, each in base64. */
export const voyageUpload = z.object({ voyageFile: name, files: z.record(text, text) });

export const fleetVoyage = z.object({
  index: count,
  id: text,
  outcome: z.enum(["waiting", "planned", "broken", "failed"]),
  cautions: z.array(text).optional(),
  unstable: z.boolean().optional(),
  reason: text.optional(),
  totals: totals.optional(),
}) satisfies z.ZodType<api.FleetVoyage>;

export const fleetStatus = z.object({
  id: text,
  size: count,
  state: z.enum(["planning", "completed", "failed"]),
  problem: text.optional(),
  summary: z.object({ planned: count, broken: count, failed: count, restows: count, leftAshore: count }).optional(),
}) satisfies z.ZodType<api.FleetStatus>;

export const problem = z.object({ error: text }) satisfies z.ZodType<api.Problem>;
export const nothing = z.object({});

export function pageOf(item: z.ZodType): z.ZodType {
  return z.object({ items: z.array(item), next: text.optional() });
}
