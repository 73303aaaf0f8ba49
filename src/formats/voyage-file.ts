import { dirname, isAbsolute, join } from "node:path";
import { InputError } from "../model/errors.ts";
import { readBytes } from "./read-bytes.ts";
import { ON_THIS_MACHINE, type ReadOptions } from "./read-document.ts";
import { assembleVoyage, type LoadedVoyage } from "./voyage/assemble.ts";
import type { NamedFile } from "./voyage/parts.ts";

/** Reads a voyage file and the files that it names, whose paths are absolute or relative to it. `files` lists them all. */
export async function loadVoyage(
  path: string,
  options: ReadOptions = ON_THIS_MACHINE,
): Promise<LoadedVoyage & { files: string[] }> {
  const files: string[] = [];
  const open = async (name: string): Promise<NamedFile> => {
    files.push(name);
    return { name, bytes: await readBytes(name) };
  };
  // A voyage file written on Windows has backslashes.
  const loaded = await assembleVoyage(
    await open(path),
    (named) => open(isAbsolute(named) ? named : join(dirname(path), named.replaceAll("\\", "/"))),
    options,
  );
  return { ...loaded, files };
}

/** The same from files in memory, such as an upload. Paths match by their last part, and the disk is never read. */
export async function loadVoyageFrom(
  name: string,
  files: ReadonlyMap<string, Uint8Array>,
  options: ReadOptions = {},
): Promise<LoadedVoyage> {
  const baseOf = (path: string): string | undefined => path.split(/[\\/]/).at(-1);
  const open = async (path: string): Promise<NamedFile> => {
    const bytes = files.get(path) ?? [...files].find(([other]) => baseOf(other) === baseOf(path))?.[1];
    if (!bytes) throw new InputError("not among the files given", { file: path });
    return { name: path, bytes };
  };
  return assembleVoyage(await open(name), open, options);
}
