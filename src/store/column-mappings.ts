import type { SendersMapping } from "../model/cargo/column-mapping.ts";
import type { Table } from "./table.ts";

const PARTITION = "column-mappings";

/** How each sender's load lists are read. */
export class ColumnMappings {
  constructor(private readonly table: Table) {}

  all(): Promise<SendersMapping[]> {
    return this.table.all(PARTITION);
  }

  keep(mapping: SendersMapping): Promise<void> {
    return this.table.put([PARTITION, mapping.sender], mapping);
  }

  forget(sender: string): Promise<void> {
    return this.table.delete([PARTITION, sender]);
  }
}
