import { randomBytes } from "node:crypto";
import { existsSync, mkdirSync, readFileSync, renameSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { InputError } from "../../../src/model/errors.ts";
import { syncFolder } from "../../../src/output/lines-file.ts";

const FORMAT = 1;

/** Where each part of a local service's data is kept. */
export interface DataFolder {
  table: string;
  executions: string;
  inbox: string;
  outbox: string;
  tokenFile: string;
}

/** Reads a small file, first making it if it is absent. A crash cannot leave it half written. */
function readOrMake(file: string, content: string): string {
  if (!existsSync(file)) {
    writeFileSync(`${file}.new`, `${content}\n`, { mode: 0o600, flush: true });
    renameSync(`${file}.new`, file);
    syncFolder(dirname(file));
  }
  return readFileSync(file, "utf8").trim();
}

export function openDataFolder(folder: string): DataFolder {
  const [table, executions, inbox] = [join(folder, "table"), join(folder, "executions"), join(folder, "inbox")];
  const outbox = join(folder, "outbox");
  const file = join(folder, "stowplan.json");
  try {
    mkdirSync(folder, { recursive: true });
    const { format } = JSON.parse(readOrMake(file, JSON.stringify({ format: FORMAT })));
    if (format !== FORMAT) {
      throw new InputError(`the data is in format ${format}, and this stowplan reads format ${FORMAT}: upgrade it`, {
        file,
      });
    }
    // Other users of the machine may be let into the inbox, but not into the database.
    for (const path of [table, executions]) mkdirSync(path, { recursive: true, mode: 0o700 });
    for (const path of [inbox, outbox]) mkdirSync(path, { recursive: true });
    syncFolder(folder);
  } catch (error) {
    if (error instanceof InputError) throw error;
    throw new InputError(`it cannot be used as a data folder (${(error as Error).message})`, { file: folder });
  }
  return { table, executions, inbox, outbox, tokenFile: join(folder, "token") };
}

/** Made once, so that clients and sign-in links outlive a restart. */
export function storedToken({ tokenFile }: DataFolder): string {
  const token = readOrMake(tokenFile, randomBytes(24).toString("base64url"));
  if (token === "")
    throw new InputError("the token is empty: delete the file to have a new one made", { file: tokenFile });
  return token;
}
