import { z } from "zod";
import type { Fragility } from "../../model/fragility.ts";

const count = z.number().int();
const outcome = z.object({ scale: z.number(), containers: count, restows: count, leftAshore: count, faults: count });

export const fragilitySchema = z.object({
  call: count,
  port: z.string(),
  outcomes: z.array(outcome),
}) satisfies z.ZodType<Fragility>;
