/** The JSON of a planner's own work, held by the compiler to the types that the code returns. */
import { z } from "zod";
import { name, reservation } from "../../formats/json/fields.ts";
import { callSchema } from "../../formats/json/voyage.ts";
import { DIFFERENCE_CAUSES } from "../../model/changes/differences.ts";
import { LIMITS } from "../../model/limits.ts";
import type * as api from "../answers.ts";

const count = z.number().int();
const text = z.string();
const figure = z.number().optional();
const role = z.enum(["planner", "viewer"]);

export const caller = z.object({
  name: text,
  role: z.enum(["owner", ...role.options]),
}) satisfies z.ZodType<api.Caller>;
export const colleagueRequest = z.object({ name: name.trim().min(1), role });
export const colleague = z.object({ name: text, role, createdAt: text }) satisfies z.ZodType<api.Colleague>;
export const newColleague = colleague.extend({ token: text }) satisfies z.ZodType<api.NewColleague>;

export const draftRequest = z
  .object({
    files: z
      .array(z.object({ name, base64: text, as: z.literal("arrival").optional() }))
      .max(LIMITS.files)
      .optional(),
    changes: z.array(z.looseObject({}).describe("As for POST /voyages/{id}/changes")).max(LIMITS.files).optional(),
    undo: z.boolean().optional(),
  })
  .refine(({ files = [], changes = [], undo = false }) => undo !== files.length + changes.length > 0, {
    message: 'give "files" or "changes", or else "undo"',
  });

const difference = z.object({
  container: text,
  port: text,
  to: text,
  wasTo: text.optional(),
  was: text.optional(),
  now: text.optional(),
  weightKg: z.number(),
  wasKg: figure,
  cause: z.enum(DIFFERENCE_CAUSES),
});

export const legRoom = z.object({
  call: count,
  from: text,
  to: text.optional(),
  teu: count,
  tonnes: figure,
  plugs: count,
}) satisfies z.ZodType<api.LegRoom>;

const work = z.object({ restows: count, leftAshore: count });
const outcome = work.extend({
  passed: z.boolean(),
  cautions: z.array(text).optional(),
  unstable: z.boolean().optional(),
  faults: z.array(
    z.object({ rule: text, message: text, call: count.optional(), container: text.optional(), cell: text.optional() }),
  ),
  berthHours: z.number(),
  calls: z.array(work.extend({ port: text, berthHours: figure, gm: figure, draught: figure, ballastTonnes: figure })),
  room: z.array(legRoom),
});

export const draftAnswer = z.object({
  id: text,
  voyage: text,
  revision: count,
  items: z.array(
    z.object({
      name: text,
      summary: text,
      outcome: z.enum(["accepted", "repeat", "refused", "unreadable"]),
      reason: text.optional(),
    }),
  ),
  warnings: z.array(text),
  earlyDeparture: text.optional(),
  added: count,
  fitted: count,
  leftAshore: z.array(z.object({ container: text, port: text, reason: text })),
  before: outcome,
  after: outcome,
  differenceCount: count,
  differences: z.array(difference),
}) satisfies z.ZodType<api.DraftAnswer>;

export const voyageSetup = z.object({
  revision: count,
  calls: z.array(callSchema),
  begun: count,
  omitted: z.array(z.object({ call: callSchema, containers: count })),
  blockedCells: z.array(text),
  blockedPlugs: z.array(text),
  reserved: z.array(reservation),
  undoable: z.object({ revision: count, summary: text, by: text.optional() }).optional(),
}) satisfies z.ZodType<api.VoyageSetup>;

export const undoRequest = z.object({ revision: count.optional() }) satisfies z.ZodType<api.UndoRequest>;

export const approvalRequest = z.object({
  plan: count.optional(),
  name: name.optional(),
  despiteFaults: z.boolean().optional(),
}) satisfies z.ZodType<api.ApprovalRequest>;

export const approvalAnswer = z.object({
  voyage: text,
  call: count,
  port: text,
  plan: count,
  by: text,
  at: text,
  replaces: count.optional(),
  files: z.array(text),
}) satisfies z.ZodType<api.ApprovalAnswer>;

export const sinceApproval = z.object({
  approvedPlan: count,
  plan: count,
  differences: z.array(difference),
}) satisfies z.ZodType<api.SinceApproval>;

export const callFile = z.object({
  call: count,
  port: text,
  kind: text,
  name: text,
  fileName: text,
}) satisfies z.ZodType<api.CallFile>;
