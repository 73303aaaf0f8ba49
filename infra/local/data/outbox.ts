import { randomBytes } from "node:crypto";
import { mkdir, rename, writeFile } from "node:fs/promises";
import { dirname, join } from "node:path";
import { syncFolder } from "../../../src/output/lines-file.ts";

/** A voyage's folder and a file in it, as the service names them. */
const KEY = /^[^./\\][^/\\]*\/[^./\\][^/\\]*$/;

/** A program that watches the folder sees each file whole, and it is on disk before its approval is acknowledged. */
export async function putInOutbox(outbox: string, key: string, bytes: Uint8Array): Promise<void> {
  if (!KEY.test(key)) throw new Error(`${key} is no name for a file in the outbox`);
  const path = join(outbox, key);
  await mkdir(dirname(path), { recursive: true });
  const partial = join(outbox, `.${randomBytes(6).toString("hex")}.part`);
  await writeFile(partial, bytes, { flush: true });
  await rename(partial, path);
  for (const folder of [dirname(path), outbox]) syncFolder(folder);
}
