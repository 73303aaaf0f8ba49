/** Validators for values that several files share. */
import { z } from "zod";
import { InputError } from "../../model/errors.ts";
import { LIMITS } from "../../model/limits.ts";
import { readCell } from "../values/cell.ts";
import { readDate } from "../values/date.ts";
import { readSizeType } from "../values/size-type.ts";
import { quoted } from "../warnings.ts";

export const name = z
  .string()
  .min(1)
  .max(LIMITS.nameLength)
  .refine((text) => !/\p{Cc}/u.test(text), "must not hold line breaks or other control characters");

export const whole = z.number().int().min(0).max(1_000_000);
export const metres = z.number().min(-100_000).max(100_000);
export const limit = z.number().min(0).optional();

/** Text that `read` puts in its standard spelling. */
function spelt(read: (text: string) => string | undefined, expected: string): z.ZodType<string, string> {
  return name.transform((text, context) => {
    try {
      const value = read(text);
      if (value !== undefined) return value;
      context.addIssue(`expected ${expected}, found ${quoted(text)}`);
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      context.addIssue(error.reason);
    }
    return z.NEVER;
  });
}

// The cells of a very large grid have longer names.
export const cell = spelt((text) => (/^\d{7,12}$/.test(text) ? text : readCell(text)), "a cell, BBBRRTT");
export const sizeType = spelt(readSizeType, "an ISO 6346 size and type such as 45G1");
export const date = spelt(readDate, "a date");
export const level = z.enum(["hold", "deck"]);

export const hazardClass = z
  .string()
  .regex(/^([1-9](\.[1-6])?[A-S]?|unknown)$/, 'expected an IMDG class such as "3" or "5.1"');
export const unNumber = z.string().regex(/^\d{4}$/, 'expected a UN number of four digits, such as "1942"');

export const stackGroups = z
  .array(z.object({ bay: whole, rows: z.array(whole).min(1).max(100).optional(), level: level.optional() }))
  .min(1)
  .max(1000);
export const reservation = z.object({ port: name, stacks: stackGroups });
