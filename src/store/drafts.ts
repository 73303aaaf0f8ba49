import { randomBytes } from "node:crypto";
import { type BlobRef, Blobs } from "./blobs.ts";
import type { Table } from "./table.ts";

export interface StoredDraft {
  id: string;
  /** The voyage's revision that it builds on. */
  revision: number;
  /** What applying it does. */
  content: BlobRef;
  planned: BlobRef;
}

/** For each voyage: enough for a desk of planners who each have a few open. */
const KEPT = 30;

/** Plans of what might be. They are kept apart from the voyage's log, which they never touch. */
export class Drafts {
  readonly blobs: Blobs;

  constructor(private readonly table: Table) {
    this.blobs = new Blobs(table, "draft-blobs");
  }

  /** Gives the draft's id, and forgets the oldest drafts. */
  async add(voyage: string, revision: number, content: object, planned: object, now: number): Promise<string> {
    const id = `${Math.round(now).toString(36).padStart(9, "0")}-${randomBytes(6).toString("hex")}`;
    // With the id inside, no two drafts share a blob, so each can delete its own.
    const put = (value: object): Promise<BlobRef> => this.blobs.put({ ...value, draft: id }, voyage);
    const draft: StoredDraft = { id, revision, content: await put(content), planned: await put(planned) };
    const earlier = await this.table.all<StoredDraft>(`drafts#${voyage}`);
    await this.table.put([`drafts#${voyage}`, id], draft);
    for (const old of earlier.slice(0, 1 - KEPT)) {
      await this.table.delete([`drafts#${voyage}`, old.id]);
      for (const blob of [old.content, old.planned]) await this.blobs.delete(blob);
    }
    return id;
  }

  get(voyage: string, id: string): Promise<StoredDraft | undefined> {
    return this.table.get([`drafts#${voyage}`, id]);
  }
}
