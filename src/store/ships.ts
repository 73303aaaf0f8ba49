import type { KeptShip } from "./records.ts";
import type { Key, Table } from "./table.ts";

const GATHERED: Key = ["migrations", "ships"];

/** The ships that the service knows. Each names the voyage that holds her latest profile. */
export class Ships {
  constructor(private readonly table: Table) {}

  all(): Promise<KeptShip[]> {
    return this.table.all("ships");
  }

  keep(ship: KeptShip): Promise<void> {
    return this.table.put(["ships", ship.id], ship);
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
