import { digest } from "./blobs.ts";
import type { Page } from "./records.ts";
import type { RawItem, Table } from "./table.ts";

/** All that is stored of a voyage is in partitions named `<kind>#<id>`. A kind that is not listed here is left behind. */
export const VOYAGE_PARTITIONS = {
  /** Exported, imported and removed with it. */
  kept: ["blobs", "plans", "log"],
  /** Removed with it. An imported voyage does without them, or makes them again. */
  passing: ["waiting", "released", "snapshots", "snapshot-blobs", "drafts", "draft-blobs", "imported-parts"],
};

/** Chunks of blobs are large, and DynamoDB gives 1 MB a page. */
const pageOf = (kind: string): number => (kind.endsWith("blobs") ? 8 : 100);

/** A voyage's items as they are stored, whatever they mean. */
export class VoyageItems {
  constructor(private readonly table: Table) {}

  page(kind: string, voyage: string, after?: string): Promise<Page<RawItem>> {
    return this.table.rawPage(`${kind}#${voyage}`, { after, limit: pageOf(kind) });
  }

  async has(kind: string, voyage: string, key: string): Promise<boolean> {
    return (await this.table.get([`${kind}#${voyage}`, key])) !== undefined;
  }

  put(kind: string, voyage: string, { key, json, bytes }: RawItem): Promise<void> {
    const at: [string, string] = [`${kind}#${voyage}`, key];
    return bytes ? this.table.putBytes(at, bytes) : this.table.put(at, json);
  }

  delete(kind: string, voyage: string, items: Pick<RawItem, "key">[]): Promise<void> {
    return this.table.deleteAll(items.map(({ key }) => [`${kind}#${voyage}`, key]));
  }

  /** False if `goOn` stopped it first. */
  async clear(kind: string, voyage: string, goOn = (): boolean => true): Promise<boolean> {
    while (goOn()) {
      const { items, next } = await this.page(kind, voyage);
      await this.delete(kind, voyage, items);
      if (next === undefined) return true;
    }
    return false;
  }

  /** All that stays of a removed voyage is how many executions it had. The next of its id counts on from there. */
  async attemptsOfRemoved(voyage: string): Promise<number> {
    return (await this.table.get<number>(["removed", digest(voyage)])) ?? 0;
  }

  async noteRemoved(voyage: string, attempts: number): Promise<void> {
    await this.table.put(["removed", digest(voyage)], Math.max(attempts, await this.attemptsOfRemoved(voyage)));
  }
}
