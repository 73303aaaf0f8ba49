/** A running service's two databases, sent as they are at one moment, and made into a data folder at the other end. */
import { existsSync, mkdtempSync, readdirSync, renameSync, rmSync } from "node:fs";
import { dirname, join } from "node:path";
import { pipeline, Readable } from "node:stream";
import type { ReadableStream } from "node:stream/web";
import { constants, createGzip } from "node:zlib";
import { Level } from "level";
import { InputError } from "../../../src/model/errors.ts";
import { readLines, syncFolder } from "../../../src/output/lines-file.ts";
import { makeFolder, writing } from "../../../src/output/write-file.ts";
import { Refused } from "../../../src/service/client/call.ts";
import { baseOf, type ServiceAddress, unreachable } from "../../../src/service/client/transport.ts";
import { openDataFolder } from "./data-folder.ts";

export const BACKUP_PATH = "/backup";
const FORMAT = 1;
const AS_TEXT = { keyEncoding: "utf8", valueEncoding: "utf8" } as const;
/** Each batch is synced. This many characters make that cheap, and need little memory. */
const BATCH_LENGTH = 4_000_000;

const DATABASES = ["table", "executions"] as const;
type Line = [database: (typeof DATABASES)[number], key: string, value: string] | { format: number; items: number };

/** Gzipped lines. The last counts the others, so that a copy that is cut off is known. */
export function backupOf<Other>(databases: { table: Level; executions: Level<string, Other> }): Readable {
  // An iterator sees its database as it was when it was made. Both at once are what a power cut would leave.
  const iterators = [
    ["table", databases.table.iterator<string, string>(AS_TEXT)],
    ["executions", databases.executions.iterator<string, string>(AS_TEXT)],
  ] as const;
  async function* lines(): AsyncGenerator<string> {
    let items = 0;
    for (const [name, iterator] of iterators) {
      for await (const [key, value] of iterator) {
        items++;
        yield `${JSON.stringify([name, key, value] satisfies Line)}\n`;
      }
    }
    yield `${JSON.stringify({ format: FORMAT, items } satisfies Line)}\n`;
  }
  return pipeline(Readable.from(lines()), createGzip({ level: constants.Z_BEST_SPEED }), () => {
    for (const [, iterator] of iterators) iterator.close().catch(() => undefined);
  });
}

async function fill(folder: string, lines: AsyncIterable<unknown>): Promise<number> {
  const data = openDataFolder(folder);
  const levels = { table: new Level(data.table), executions: new Level(data.executions) };
  try {
    await Promise.all(DATABASES.map((name) => levels[name].open()));
    const begin = () => ({ length: 0, table: levels.table.batch(), executions: levels.executions.batch() });
    let batch = begin();
    const write = () => Promise.all(DATABASES.map((name) => batch[name].write({ sync: true })));
    let items = 0;
    for await (const line of lines as AsyncIterable<Line>) {
      if (!Array.isArray(line)) {
        if (line.format !== FORMAT) throw new InputError("the service is of a later release: upgrade stowplan here");
        if (line.items !== items) break;
        await write();
        return items;
      }
      const [name, key, value] = line;
      items++;
      batch[name].put(key, value);
      batch.length += value.length;
      if (batch.length < BATCH_LENGTH) continue;
      await write();
      batch = begin();
    }
    throw new InputError("the backup was cut off: try again");
  } finally {
    await Promise.all(DATABASES.map((name) => levels[name].close()));
  }
}

async function download({ url, token }: ServiceAddress): Promise<Readable> {
  const base = baseOf(url);
  const init: RequestInit = { headers: token ? { authorization: `Bearer ${token}` } : {}, redirect: "manual" };
  const response = await fetch(base + BACKUP_PATH, init).catch((error) => Promise.reject(unreachable(base, error)));
  if (response.ok && response.body) return Readable.fromWeb(response.body as ReadableStream);
  const { error } = (await response.json().catch(() => ({}))) as { error?: string };
  if (error && response.status !== 404) throw new Refused(response.status, error);
  throw new InputError("only `stowplan serve` can be backed up this way; on AWS, back up the table");
}

/** The folder appears only when it is whole. Gives the number of items in it. */
export async function fetchBackup(address: ServiceAddress, folder: string): Promise<number> {
  const stage = writing(folder, () => {
    if (existsSync(folder) && readdirSync(folder).length > 0) {
      throw new InputError("a backup needs a new folder, and this one is in use", { file: folder });
    }
    makeFolder(dirname(folder));
    return mkdtempSync(join(dirname(folder), `.stowplan-${process.pid}-`));
  });
  try {
    const items = await fill(stage, readLines(await download(address), address.url));
    writing(folder, () => {
      renameSync(stage, folder);
      syncFolder(dirname(folder));
    });
    return items;
  } finally {
    rmSync(stage, { recursive: true, force: true });
  }
}
