import { readdirSync, statSync } from "node:fs";
import { join } from "node:path";
import type { DatedFile } from "../../../infra/local/sail.ts";
import { readBytes } from "../../formats/read-bytes.ts";
import { ON_THIS_MACHINE } from "../../formats/read-document.ts";
import { InputError } from "../../model/errors.ts";
import { readLetters } from "../../service/messages/read-letters.ts";
import { mappingHereFor } from "./mapped-columns.ts";

function filesIn(folder: string): string[] {
  try {
    const names = readdirSync(folder).filter((name) => !name.startsWith(".") && statSync(join(folder, name)).isFile());
    return names.sort(new Intl.Collator("en", { numeric: true }).compare);
  } catch (error) {
    const { code } = error as NodeJS.ErrnoException;
    throw new InputError(code === "ENOENT" ? "no such folder" : `it cannot be read as a folder (${code})`, {
      file: folder,
    });
  }
}

/** A folder's messages in name order, 2 before 10. One that cannot be read stops the run before it starts. */
export async function readUpdates(folder: string): Promise<DatedFile[]> {
  const updates: DatedFile[] = [];
  for (const name of filesIn(folder)) {
    const bytes = await readBytes(join(folder, name));
    const { letters } = await readLetters(bytes, join(folder, name), ON_THIS_MACHINE);
    const addressed = letters.some(({ to }) => to.voyage ?? to.voyageNumbers[0] ?? to.ship.callSign ?? to.ship.imo);
    updates.push({ name, bytes, sentAt: letters[0]?.sentAt, addressed, mapping: await mappingHereFor(bytes, name) });
  }
  return updates;
}
