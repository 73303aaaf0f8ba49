/** A service reads a list itself, so it has to be told how that list is mapped on this machine. */
import { rememberedColumns } from "../../formats/remembered-columns.ts";
import { mayBeSheet, previewColumns } from "../../formats/sheet/column-preview.ts";
import type { ColumnMapping, SendersMapping } from "../../model/cargo/column-mapping.ts";
import { InputError } from "../../model/errors.ts";
import type { Client } from "../../service/client/client.ts";
import { note } from "../display/terminal.ts";

async function mappingAmong(
  known: ColumnMapping[],
  bytes: Uint8Array,
  file: string,
): Promise<SendersMapping | undefined> {
  if (known.length === 0) return undefined;
  // Reading the file will say what is wrong with it.
  const preview = await previewColumns(bytes, file, known).catch((error) =>
    error instanceof InputError ? undefined : Promise.reject(error),
  );
  const pairs = preview?.columns.flatMap(({ heading, mappedTo }) => (mappedTo ? [[heading, mappedTo]] : [])) ?? [];
  if (!preview || pairs.length === 0) return undefined;
  const headings = preview.columns.map(({ heading }) => heading);
  return { sender: preview.sender ?? file, headings, columns: Object.fromEntries(pairs) };
}

export async function mappingHereFor(bytes: Uint8Array, file: string): Promise<SendersMapping | undefined> {
  return mayBeSheet(bytes) ? mappingAmong(await rememberedColumns(), bytes, file) : undefined;
}

/** What the service has for that sender, or for those headings, is left as it is. */
export async function shareMappings(client: Client, files: { path: string; bytes: Uint8Array }[]): Promise<void> {
  for (const { path, bytes } of files) {
    const mapping = await mappingHereFor(bytes, path);
    if (!mapping) continue;
    const served = await client.columnMappings();
    if (served.some(({ sender }) => sender === mapping.sender) || (await mappingAmong(served, bytes, path))) continue;
    await client.mapColumns(mapping);
    note(`The service now has the columns of ${mapping.sender} as they are mapped on this machine.`);
  }
}
