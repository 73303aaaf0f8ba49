import { isRecord, parseJson } from "../../formats/json/parse.ts";
import { type ReadOptions, readDocument } from "../../formats/read-document.ts";
import { decodeText } from "../../formats/text.ts";
import { Warnings } from "../../formats/warnings.ts";
import { InputError } from "../../model/errors.ts";
import { readJsonUpdate } from "./json-update.ts";
import type { Letter } from "./letter.ts";

const SNIFFED_BYTES = 1024;

/** The messages of one file, in any format. Throws an InputError if it cannot be read. */
export async function readLetters(
  bytes: Uint8Array,
  file: string,
  options: ReadOptions,
): Promise<{ letters: Letter[]; warnings: string[] }> {
  if (/^\s*\{/.test(Buffer.from(bytes.subarray(0, SNIFFED_BYTES)).toString())) {
    const warnings = new Warnings(file);
    const json = parseJson(decodeText(bytes, warnings), file);
    if (isRecord(json) && "update" in json) {
      return { letters: [readJsonUpdate(json, warnings)], warnings: warnings.list() };
    }
  }
  const document = await readDocument(bytes, file, options);
  if (!("messages" in document)) throw new InputError(`this is a ${document.kind}, not a message`, { file });
  const letters = document.messages.map((update) => {
    const { ship, voyageNumbers, sentAt } = update;
    return { to: { ship, voyageNumbers }, update, sentAt };
  });
  return { letters, warnings: document.warnings };
}
