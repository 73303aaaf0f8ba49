import { digest } from "./blobs.ts";
import type { Table } from "./table.ts";

/**
 * A voyage has one item in each shard. More shards make a look-up read less, and a submission write more often.
 * The number is part of the stored layout.
 */
const SHARDS = 32;
/** Hexadecimal digits of a name's digest. A rare false match costs one voyage's loading. */
const MARK_LENGTH = 8;

const partitionOf = (shard: number): string => `containers#${shard}`;

/** A booking's units are found by their booking, so that a count of thousands is one name. */
const markOf = (name: string): string => digest(name.replace(/(\/\d+)+$/, "")).slice(0, MARK_LENGTH);

function byShard(names: Iterable<string>): [partition: string, marks: string[]][] {
  const shards = Array.from({ length: SHARDS }, () => new Set<string>());
  for (const name of names) {
    const mark = markOf(name);
    shards[Number.parseInt(mark, 16) % SHARDS]?.add(mark);
  }
  return shards.flatMap((marks, shard) => (marks.size > 0 ? [[partitionOf(shard), [...marks]]] : []));
}

/** Which open voyages have heard of a container, a booking or a message. It may name too many, and never too few. */
export class ContainerIndex {
  constructor(private readonly table: Table) {}

  async add(voyage: string, names: Iterable<string>): Promise<void> {
    await Promise.all(byShard(names).map(([shard, marks]) => this.table.addToSet([shard, voyage], marks)));
  }

  async voyagesWith(names: string[]): Promise<Set<string>> {
    const found = await Promise.all(byShard(names).map(([shard, marks]) => this.table.setsWithAny(shard, marks)));
    return new Set(found.flat());
  }

  forget(voyage: string): Promise<void> {
    return this.table.deleteAll(Array.from({ length: SHARDS }, (_, shard) => [partitionOf(shard), voyage]));
  }
}
