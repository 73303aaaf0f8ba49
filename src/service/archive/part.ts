/** An exported voyage is a series of parts, each small enough for one request. */
import { z } from "zod";
import { name } from "../../formats/json/fields.ts";
import { digest } from "../../store/blobs.ts";
import type { Head } from "../../store/voyage-log.ts";
import { RequestError } from "../errors.ts";

/** The kind of item that holds a message which the voyage did not accept. The others are kinds of partition. */
export const KEPT_MESSAGES = "messages";

const itemSchema = z.object({
  kind: z.string(),
  key: z.string().min(1).max(1024),
  json: z.unknown().optional(),
  bytes: z.string().optional().describe("In base64"),
});

export const partSchema = z.object({
  format: z.literal(1, "this export is of a later format: upgrade stowplan"),
  voyage: name,
  head: z.unknown().describe("The voyage's last state"),
  after: z.string().max(1024).optional().describe("The `next` of the part before"),
  next: z.string().max(1024).optional(),
  items: z.array(itemSchema),
  checksum: z.string(),
});

export type Part = z.output<typeof partSchema>;
export type PartItem = z.output<typeof itemSchema>;

export function checksumOf({ voyage, head, after, next, items }: Omit<Part, "checksum">): string {
  const contents = items.map(({ kind, key, json, bytes }) => [kind, key, json, bytes]);
  return digest(JSON.stringify([voyage, head, after, next, contents]));
}

export const hasEnded = ({ state }: Head): boolean => state === "completed" || state === "cancelled";

export function guardEnded(head: Head): void {
  if (!hasEnded(head)) throw new RequestError(409, `voyage ${head.id} has not ended: let it complete, or cancel it`);
}
