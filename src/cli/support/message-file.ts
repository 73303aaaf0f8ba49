import { described } from "../../formats/document.ts";
import { located } from "../../formats/located.ts";
import { loadDocument } from "../../formats/read-document.ts";
import { Warnings } from "../../formats/warnings.ts";
import type { CargoMessage, MessageKind } from "../../model/cargo/message.ts";
import { InputError } from "../../model/errors.ts";

/** Runs `use` on a file that must hold one kind of message, so that what it refuses or warns of names that file. */
export async function readMessages<Read>(
  file: string,
  kind: MessageKind,
  use: (messages: CargoMessage[], warnings: Warnings) => Read,
): Promise<{ read: Read; warnings: string[] }> {
  const document = await loadDocument(file);
  if (document.kind !== kind)
    throw new InputError(`expected ${described({ kind })}, but this is ${described(document)}`, { file });
  const warnings = new Warnings(file);
  const read = located({ file }, () => use(document.messages, warnings));
  return { read, warnings: [...document.warnings, ...warnings.list()] };
}
