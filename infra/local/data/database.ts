/** The embedded DynamoDB, made to wait for the disk. It has no setting for that, so this reaches into it. */
import type { Server } from "node:http";
import dynalite from "dynalite";
import stores from "dynalite/db/index.js";
import type { Level } from "level";

/** What LevelDB's wrapper calls to write. The options come last. */
const WRITES = ["_put", "_del", "_batch"] as const;

type Writes = Record<(typeof WRITES)[number], (...parameters: object[]) => Promise<void>>;

/** A write then ends, and can be read, only once it is on disk. So no answer rests on what a power cut would lose. */
function syncEveryWrite(level: Writes): void {
  for (const name of WRITES) {
    const write = level[name].bind(level);
    level[name] = (...parameters) => write(...parameters.slice(0, -1), { ...parameters.at(-1), sync: true });
  }
}

/** Keeps the table in `folder`, or in memory. */
export function openDatabase(folder: string | undefined): { server: Server; level: Level } {
  const { create } = stores;
  let level: Level | undefined;
  stores.create = (options) => {
    const store = create(options);
    level = store.db;
    return store;
  };
  try {
    const server = dynalite({ path: folder, createTableMs: 0 });
    if (!level) throw new Error("this version of dynalite cannot be made to wait for the disk: install 4.0");
    if (folder !== undefined) syncEveryWrite(level as unknown as Writes);
    return { server, level };
  } finally {
    stores.create = create;
  }
}
