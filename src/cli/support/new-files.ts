import { existsSync } from "node:fs";
import { InputError } from "../../model/errors.ts";
import { writeFileAtomic } from "../../output/write-file.ts";

/** Writes files that the user goes on to edit, so none is written if one would replace their work. */
export function writeNewFiles(files: [path: string, content: string | Uint8Array][], force = false): void {
  const [file] = files.find(([path]) => existsSync(path)) ?? [];
  if (file && !force) throw new InputError("it exists already: choose another place, or pass --force", { file });
  for (const [path, content] of files) writeFileAtomic(path, content);
}
