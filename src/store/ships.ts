import type { BlobRef } from "./blobs.ts";
import type { KeptShip } from "./records.ts";
import type { Key, Table } from "./table.ts";

const GATHERED: Key = ["migrations", "ships"];

/** `particulars` is a blob of her own, which outlives the voyage that brought it. */
export interface ShipRecord {
  ship: KeptShip;
  particulars: BlobRef;
}

/** The ships that the service knows. */
export class Ships {
  constructor(private readonly table: Table) {}

  all(): Promise<ShipRecord[]> {
    return this.table.all("ships");
  }

  keep(record: ShipRecord): Promise<void> {
    return this.table.put(["ships", record.ship.id], record);
  }

  forget(id: string): Promise<void> {
    return this.table.delete(["ships", id]);
  }

  /** Release 1.0.0 kept no ships, so those of its voyages are gathered once. */
  async areGathered(): Promise<boolean> {
    return (await this.table.get(GATHERED)) !== undefined;
  }

  noteGathered(): Promise<void> {
    return this.table.put(GATHERED, true);
  }
}
