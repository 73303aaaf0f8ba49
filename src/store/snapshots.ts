import { constants } from "node:zlib";
import { type BlobRef, Blobs } from "./blobs.ts";
import { type Key, sortable, type Table } from "./table.ts";
import type { Head } from "./voyage-log.ts";

export interface Snapshot {
  voyage: string;
  /** Of the last entry that it includes. */
  sequence: number;
  /** Names the fields that it holds. One of another layout is not read. */
  layout: string;
  blob: BlobRef;
}

const keyOf = ({ voyage, sequence, blob }: Snapshot): Key => [
  `snapshots#${voyage}`,
  `${sortable(sequence)}#${blob.hash}`,
];

/** The state that a voyage's log has led to. It only saves time: without it, the log is replayed. */
export class Snapshots {
  private readonly blobs: Blobs;

  constructor(private readonly table: Table) {
    // Someone waits while one is written, and it is soon replaced.
    this.blobs = new Blobs(table, "snapshot-blobs", { level: constants.Z_BEST_SPEED });
  }

  async latest(voyage: string, layout: string): Promise<Snapshot | undefined> {
    return (await this.all(voyage)).findLast((snapshot) => snapshot.layout === layout);
  }

  read({ blob }: Snapshot): Promise<Buffer> {
    return this.blobs.getBytes(blob);
  }

  /** Then deletes the earlier ones. Of two that are written at once, the later in key order stays. */
  async write({ id: voyage, sequence }: Head, layout: string, state: Uint8Array): Promise<void> {
    const written = { voyage, sequence, layout, blob: await this.blobs.putBytes(state, voyage) };
    await this.table.put(keyOf(written), written);
    for (const other of await this.all(voyage)) {
      if (keyOf(other)[1] < keyOf(written)[1] || other.layout !== layout) await this.delete(other);
    }
  }

  async delete(snapshot: Snapshot): Promise<void> {
    await this.blobs.delete(snapshot.blob);
    await this.table.delete(keyOf(snapshot));
  }

  private all(voyage: string): Promise<Snapshot[]> {
    return this.table.all(`snapshots#${voyage}`);
  }
}
