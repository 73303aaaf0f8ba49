import type { Page } from "./records.ts";
import type { Key, Table } from "./table.ts";

/** What a message can know a voyage by. */
export interface VoyageNames {
  id: string;
  ship?: string;
  callSign?: string;
  imo?: string;
  voyageNumber?: string;
}

/** `indexed` says that its containers are in the index. */
type OpenVoyage = VoyageNames & { indexed?: true };

type ListedVoyage = VoyageNames & { importedAt?: number };

const PAGE = 50;
const ALL_INDEXED: Key = ["migrations", "containers"];

/** Which voyages there are, and which of them may still take messages. The log has the last word on both. */
export class Register {
  private allIndexed = false;

  constructor(private readonly table: Table) {}

  list(voyage: ListedVoyage): Promise<void> {
    return this.table.put(["voyages", voyage.id], voyage);
  }

  remove(id: string): Promise<void> {
    return this.table.delete(["voyages", id]);
  }

  /** Once its containers have been indexed. */
  async open(names: VoyageNames): Promise<void> {
    await this.list(names);
    await this.table.put(["open-voyages", names.id], { ...names, indexed: true });
  }

  close(id: string): Promise<void> {
    return this.table.delete(["open-voyages", id]);
  }

  async isAllIndexed(): Promise<boolean> {
    this.allIndexed ||= (await this.table.get(ALL_INDEXED)) !== undefined;
    return this.allIndexed;
  }

  noteAllIndexed(): Promise<void> {
    return this.table.put(ALL_INDEXED, true);
  }

  allOpen(): Promise<OpenVoyage[]> {
    return this.table.all("open-voyages");
  }

  page(after?: string): Promise<Page<ListedVoyage>> {
    return this.table.page("voyages", { after, limit: PAGE });
  }
}
