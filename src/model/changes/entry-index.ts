import type { CargoEntry } from "../cargo/cargo.ts";

type Entries = Map<string, CargoEntry>;
type Groups = Map<string, Set<string>>;

/** Finds a manifest's entries by one of their fields, so that a message costs what it touches. */
class EntryIndex {
  /** Made on first use, and kept beside the manifest, which stays plain data that can be copied and stored. */
  private readonly made = new WeakMap<Entries, Groups>();

  constructor(private readonly keyOf: (entry: CargoEntry) => string | undefined) {}

  /** The ids under each key, in the order of the entries. */
  of(entries: Entries): ReadonlyMap<string, ReadonlySet<string>> {
    let groups = this.made.get(entries);
    if (!groups) {
      groups = new Map();
      for (const entry of entries.values()) join(groups, this.keyOf(entry), entry.id);
      this.made.set(entries, groups);
    }
    return groups;
  }

  /** Called just before the entry is set or deleted. */
  note(entries: Entries, id: string, entry: CargoEntry | undefined): void {
    const groups = this.made.get(entries);
    const before = entries.get(id);
    const [was, now] = [before && this.keyOf(before), entry && this.keyOf(entry)];
    if (!groups || was === now) return;
    if (was !== undefined) groups.get(was)?.delete(id);
    // An entry keeps its place among the entries, which need not be last in the group that it joins.
    if (before && now !== undefined && groups.get(now)?.size) this.made.delete(entries);
    else join(groups, now, id);
  }
}

export function join(groups: Groups, key: string | undefined, id: string): void {
  if (key !== undefined) groups.set(key, (groups.get(key) ?? new Set()).add(id));
}

export const BY_BOOKING = new EntryIndex(({ booking }) => booking);
export const BY_MESSAGE = new EntryIndex(({ source }) => source?.reference);

/** The one way to change a manifest's entries. No `entry` deletes it. */
export function putEntry(entries: Entries, id: string, entry: CargoEntry | undefined): void {
  for (const index of [BY_BOOKING, BY_MESSAGE]) index.note(entries, id, entry);
  if (entry) entries.set(id, entry);
  else entries.delete(id);
}
