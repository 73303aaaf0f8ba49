/** Gzipped files of one JSON value a line, which may be larger than memory. */
import { closeSync, fsyncSync, openSync, renameSync, rmSync, writeFileSync } from "node:fs";
import { dirname } from "node:path";
import type { Readable } from "node:stream";
import { createGunzip, gzipSync } from "node:zlib";
import { InputError } from "../model/errors.ts";
import { LIMITS } from "../model/limits.ts";
import { makeFolder, partialBeside, writing } from "./write-file.ts";

/** So that a new name in it outlasts a power cut. Windows cannot open a folder, and has no need to. */
export function syncFolder(folder: string): void {
  if (process.platform === "win32") return;
  const handle = openSync(folder, "r");
  try {
    fsyncSync(handle);
  } catch (error) {
    // Some network file systems cannot.
    if (!["EINVAL", "ENOTSUP"].includes((error as NodeJS.ErrnoException).code ?? "")) throw error;
  } finally {
    closeSync(handle);
  }
}

/** The file is whole and on disk when this returns, so its source may then be deleted. */
export async function writeLines(path: string, values: AsyncIterable<unknown>): Promise<void> {
  const partial = partialBeside(path);
  const handle = writing(path, () => {
    makeFolder(dirname(path));
    return openSync(partial, "wx");
  });
  try {
    // Gzip members that follow each other are one gzip file.
    for await (const value of values)
      writing(path, () => writeFileSync(handle, gzipSync(`${JSON.stringify(value)}\n`)));
    writing(path, () => {
      fsyncSync(handle);
      renameSync(partial, path);
      syncFolder(dirname(path));
    });
  } finally {
    closeSync(handle);
    rmSync(partial, { force: true });
  }
}

export async function* readLines(packed: Readable, file: string): AsyncGenerator<unknown> {
  const unpacked = createGunzip().setEncoding("utf8");
  packed.on("error", (error) => unpacked.destroy(error)).pipe(unpacked);
  let open = "";
  try {
    for await (const text of unpacked as AsyncIterable<string>) {
      const pieces = text.split("\n");
      const last = pieces.pop() ?? "";
      for (const piece of pieces) {
        yield JSON.parse(open + piece);
        open = "";
      }
      open += last;
      if (open.length > LIMITS.fileBytes) break;
    }
    if (open !== "") throw new Error("a line does not end");
  } catch (error) {
    const { syscall, message } = error as NodeJS.ErrnoException;
    const cause = syscall ? "it cannot be read" : "it is damaged, cut off, or not written by stowplan";
    throw new InputError(`${cause} (${message})`, { file });
  } finally {
    packed.destroy();
  }
}
