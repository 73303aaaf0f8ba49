/** From what a planner asks for to the update that does it. */
import { z } from "zod";
import { respellPorts } from "../../formats/consistency/ports.ts";
import { cell, name } from "../../formats/json/fields.ts";
import { isRecord } from "../../formats/json/parse.ts";
import { validate } from "../../formats/json/validate.ts";
import { type ReadOptions, readDocument } from "../../formats/read-document.ts";
import { lostSlotsOf, onboardOf } from "../../formats/voyage/onboard.ts";
import { Warnings } from "../../formats/warnings.ts";
import type { Update } from "../../model/changes/update.ts";
import { InputError } from "../../model/errors.ts";
import type { Voyage } from "../../model/voyage/voyage.ts";
import type { PlannedVoyage } from "../answers.ts";
import { jsonUpdateSchema, readJsonUpdate } from "../messages/json-update.ts";
import { movePins, swapPins } from "./block-moves.ts";

/** More than the largest bay holds. */
const LARGEST_BLOCK = 2000;
const containers = z.array(name).min(1).max(LARGEST_BLOCK);
const reference = name.optional();

const blockSchema = z.discriminatedUnion("update", [
  z.object({ update: z.literal("move"), containers, cell, reference }),
  z.object({ update: z.literal("swap"), containers, with: containers, reference }),
  z.object({ update: z.literal("unpin"), containers, reference }),
]);

export const changeSchema = z.union([jsonUpdateSchema, blockSchema]);

/** Throws an InputError if it is malformed, and a Refusal if a block cannot be moved so. */
export async function readChange(
  json: unknown,
  warnings: Warnings,
  current: () => Promise<PlannedVoyage>,
): Promise<Update> {
  if (!isRecord(json) || !["move", "swap", "unpin"].includes(String(json.update)))
    return readJsonUpdate(json, warnings).update;
  const change = validate(blockSchema, json, warnings.file, warnings);
  if (change.update === "unpin") return { kind: "pins", pins: change.containers.map((container) => ({ container })) };
  const planned = await current();
  const pins =
    change.update === "move"
      ? movePins(planned, change.containers, change.cell)
      : swapPins(planned, change.containers, change.with);
  return { kind: "pins", pins };
}

export async function readArrival(
  bytes: Uint8Array,
  file: string,
  { vessel, calls }: Voyage,
  options: ReadOptions,
): Promise<{ update: Update; warnings: string[] }> {
  const document = await readDocument(bytes, file, options);
  if (!("messages" in document)) throw new InputError(`this is a ${document.kind}, not a bay plan`, { file });
  const warnings = new Warnings(file);
  try {
    const onboard = onboardOf(document.messages, vessel, warnings);
    respellPorts(onboard, calls, warnings);
    const update: Update = { kind: "arrival", onboard, lostSlots: lostSlotsOf(document.messages, vessel, warnings) };
    return { update, warnings: [...document.warnings, ...warnings.list()] };
  } catch (error) {
    throw error instanceof InputError ? new InputError(error.reason, { file }) : error;
  }
}
