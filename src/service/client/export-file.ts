/** An export as a file: its parts, one a line, gzipped. */
import { createReadStream } from "node:fs";
import { InputError } from "../../model/errors.ts";
import { readLines, writeLines } from "../../output/lines-file.ts";
import { checksumOf, type Part, partSchema } from "../archive/part.ts";
import type { Client } from "./client.ts";

export async function exportVoyage(client: Client, id: string, file: string): Promise<void> {
  async function* parts(): AsyncGenerator<Part> {
    const first = await client.exportPart(id);
    yield first;
    for (let part = first; part.next !== undefined; yield part) {
      part = await client.exportPart(id, part.next);
      if (JSON.stringify(part.head) !== JSON.stringify(first.head)) {
        throw new InputError(`voyage ${id} changed while it was exported: export it again`);
      }
    }
  }
  await writeLines(file, parts());
}

async function* partsOf(file: string): AsyncGenerator<Part> {
  let before: Part | undefined;
  let line = 0;
  for await (const json of readLines(createReadStream(file), file)) {
    const at = { file, place: `line ${++line}` };
    const { data: part, error } = partSchema.safeParse(json);
    if (!part) {
      const later = Number((json as Partial<Part> | null)?.format) > 1;
      throw new InputError(later ? (error.issues[0]?.message ?? "") : "this is not an exported voyage", at);
    }
    if (part.checksum !== checksumOf(part)) throw new InputError("it has been changed since it was exported", at);
    if (part.after !== before?.next || (before && !part.after)) throw new InputError("this part is out of place", at);
    before = part;
    yield part;
  }
  if (!before || before.next !== undefined) throw new InputError("the export is cut off", { file });
}

/** Gives the voyage's id. The whole file is read first, so nothing of a damaged one is sent. */
export async function importVoyage(client: Client, file: string): Promise<string> {
  let id = "";
  for await (const { voyage } of partsOf(file)) id = voyage;
  for await (const part of partsOf(file)) if (await client.importPart(part)) break;
  return id;
}
