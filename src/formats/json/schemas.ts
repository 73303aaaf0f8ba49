import { z } from "zod";
import { costSchema } from "./objective.ts";
import { planSchema } from "./plan.ts";
import { vesselSchema } from "./vessel.ts";
import { voyageSchema } from "./voyage.ts";

// The reader of plans leaves `cost` alone, since another program may use that name for something else.
const VALIDATORS = {
  voyage: voyageSchema,
  vessel: vesselSchema,
  plan: planSchema.extend({ cost: costSchema.optional() }),
};

export type SchemaName = keyof typeof VALIDATORS;

/** The JSON Schema of a file as people write it. What its fields must say of one another is beyond a schema. */
export function jsonSchema(name: SchemaName): Record<string, unknown> {
  return { title: `stowplan ${name}, format 1`, ...z.toJSONSchema(VALIDATORS[name], { io: "input" }) };
}
