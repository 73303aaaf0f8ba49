import { randomBytes } from "node:crypto";
import { existsSync, mkdirSync, renameSync, rmSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { InputError } from "../model/errors.ts";

const CAUSES: Record<string, string> = {
  EACCES: "no permission",
  EPERM: "no permission",
  EROFS: "the disk is read-only",
  ENOSPC: "the disk is full",
  EDQUOT: "the disk quota is used up",
  EEXIST: "a file is in the place of a folder",
  ENOTDIR: "a file is in the place of a folder",
  EISDIR: "a folder is in the place of a file",
  ENOENT: "the folder cannot be made there",
  ENAMETOOLONG: "the name is too long",
};

/** Runs `write`, and turns what the system refuses into a message that names the path. */
export function writing<Result>(path: string, write: () => Result): Result {
  try {
    return write();
  } catch (error) {
    const { code, syscall } = error as NodeJS.ErrnoException;
    if (!code || !syscall) throw error;
    throw new InputError(`cannot be written: ${CAUSES[code] ?? code}`, { file: path });
  }
}

/** Makes a folder and its parents. Node's own recursive mkdir never returns under /proc. */
export function makeFolder(path: string): void {
  const make = (): void => {
    try {
      mkdirSync(path);
    } catch (error) {
      if ((error as NodeJS.ErrnoException).code !== "EEXIST") throw error;
    }
  };
  if (dirname(path) !== path && !existsSync(dirname(path))) makeFolder(dirname(path));
  if (!existsSync(path)) make();
}

/** A hidden name to write under, from which a rename cannot cross file systems. */
export function partialBeside(path: string): string {
  return join(dirname(path), `.stowplan-${process.pid}-${randomBytes(3).toString("hex")}`);
}

/** A reader sees the old file or the new one, never a part. */
export function writeFileAtomic(path: string, data: string | Uint8Array): void {
  writing(path, () => {
    makeFolder(dirname(path));
    const partial = partialBeside(path);
    try {
      writeFileSync(partial, data, { flag: "wx" });
      renameSync(partial, path);
    } finally {
      if (existsSync(partial)) rmSync(partial);
    }
  });
}
