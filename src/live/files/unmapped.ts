import type { ColumnPreview } from "../../model/cargo/column-mapping.ts";
import type { Desk } from "../desk/desk.ts";

/** EDI, JSON and STAF, which are not worth sending twice. */
const NO_SHEET = /^\s*(UN[ABH]\W|ISA\W|\{|\*SHIP)/;

/** Asks about each list whose columns are not recognised. Returns the files, less those that the planner gave up. */
export async function withColumnsMapped({ api, mapColumns }: Desk, files: File[]): Promise<File[]> {
  const previewOf = async (file: File): Promise<ColumnPreview | undefined> =>
    NO_SHEET.test(await file.slice(0, 100).text()) ? undefined : api.columns(file);
  const kept: File[] = [];
  for (const file of files) {
    // Sending it will say what is wrong.
    const preview = await previewOf(file).catch(() => undefined);
    if (!preview?.needsMapping || (await mapColumns({ file, preview, isSent: true }))) kept.push(file);
  }
  return kept;
}
