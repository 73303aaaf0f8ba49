/** The changes that EDI can make, and changes to the schedule, as JSON. */
import { z } from "zod";
import { cargoEntrySchema } from "../../formats/json/cargo.ts";
import { cell, date, name, stackGroups } from "../../formats/json/fields.ts";
import { validate } from "../../formats/json/validate.ts";
import { callSchema } from "../../formats/json/voyage.ts";
import type { Warnings } from "../../formats/warnings.ts";
import type { Update } from "../../model/changes/update.ts";
import { InputError } from "../../model/errors.ts";
import { LIMITS } from "../../model/limits.ts";
import type { Letter } from "./letter.ts";

const CARGO_UPDATES = ["add", "delete", "change", "replace", "cancel", "weigh", "departure"] as const;
const OTHER_UPDATES = ["schedule", "rotation", "pin", "block", "unblock", "reserve", "unreserve", "mark"] as const;

const callNumber = z.number().int().min(1).max(LIMITS.calls);
const cells = z.array(cell).max(LIMITS.cells);

export const jsonUpdateSchema = z.object({
  format: z.literal(1).optional(),
  update: z.enum([...CARGO_UPDATES, ...OTHER_UPDATES]),
  voyage: name.optional(),
  voyageNumber: name.optional(),
  callSign: name.optional(),
  imo: name.optional(),
  reference: name.optional(),
  amends: name.optional(),
  sentAt: date.optional(),
  port: name.optional(),
  cargo: z.array(cargoEntrySchema.partial().extend({ id: name })).optional(),
  calls: z
    .array(
      callSchema.extend({ omit: z.boolean().optional(), dischargeAt: name.optional(), call: callNumber.optional() }),
    )
    .max(LIMITS.calls)
    .optional(),
  container: name.optional(),
  cell: cell.optional(),
  was: z.array(callSchema).max(LIMITS.calls).optional(),
  dischargeAt: z.record(name, name).optional(),
  cells: cells.optional(),
  plugs: cells.optional(),
  stacks: stackGroups.optional(),
  call: callNumber.optional(),
  state: z.enum(["open", "berthed", "departed"]).optional(),
});

type JsonUpdate = z.output<typeof jsonUpdateSchema>;

/** A call may be left out of a rotation, or stay in the list with `omit`, as in a schedule. */
function rotationOf(given: NonNullable<JsonUpdate["calls"]>, { was, dischargeAt, sentAt }: JsonUpdate): Update {
  const calls = given.flatMap(({ omit, dischargeAt: _to, call: _call, ...call }) => (omit ? [] : call));
  const sentOn = given.flatMap((call) => (call.omit && call.dischargeAt ? [[call.port, call.dischargeAt]] : []));
  return { kind: "rotation", calls, was, dischargeAt: { ...dischargeAt, ...Object.fromEntries(sentOn) }, sentAt };
}

function updateOf(json: JsonUpdate, file: string): Update {
  const needed = <Field extends keyof JsonUpdate>(place: Field): NonNullable<JsonUpdate[Field]> => {
    const value = json[place];
    if (value !== undefined) return value;
    throw new InputError(`this field is missing, and "${json.update}" needs it`, { file, place });
  };
  const { update, reference, amends, sentAt, port } = json;
  if (update === "schedule") return { kind: "schedule", calls: needed("calls"), sentAt };
  if (update === "rotation") return rotationOf(needed("calls"), json);
  if (update === "mark") return { kind: "mark", call: needed("call"), state: needed("state") };
  if (update === "reserve") return { kind: update, port: needed("port"), stacks: needed("stacks") };
  if (update === "unreserve") return { kind: update, port: needed("port"), stacks: json.stacks };
  if (update === "block" || update === "unblock") {
    const { stacks, plugs } = json;
    const named = stacks || plugs?.length ? json.cells : needed("cells");
    if (!stacks && !plugs?.length && !named?.length) throw new InputError("it names no cell", { file, place: "cells" });
    return { kind: update, cells: named, stacks, plugs };
  }
  if (update === "pin") return { kind: "pin", container: needed("container"), cell: json.cell };

  const entries = update === "cancel" && amends ? (json.cargo ?? []) : needed("cargo");
  const message = { reference, amends, sentAt, port, ship: {}, voyageNumbers: [], entries };
  if (update === "weigh") return { ...message, kind: "vermas", function: "original" };
  if (update === "departure") return { ...message, kind: "coarri", function: "original", port: needed("port") };
  return { ...message, kind: "load-list", function: update };
}

export function readJsonUpdate(value: unknown, warnings: Warnings): Letter {
  const json = validate(jsonUpdateSchema, value, warnings.file, warnings);
  const { voyage, voyageNumber, callSign, imo, reference, sentAt } = json;
  const to = { voyage, ship: { callSign, imo }, voyageNumbers: voyageNumber ? [voyageNumber] : [] };
  return { to, update: updateOf(json, warnings.file), reference, sentAt };
}
