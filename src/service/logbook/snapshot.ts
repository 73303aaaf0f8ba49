/** Storing a logbook's whole state, so that a cold start replays only the end of the log. */
import { deserialize, serialize } from "node:v8";
import { digest } from "../../store/blobs.ts";
import type { Store } from "../../store/store.ts";
import type { Head } from "../../store/voyage-log.ts";
import { log } from "../log.ts";
import { Logbook } from "./logbook.ts";

/** Raise it when a field keeps its name and changes its meaning. A new field is noticed without that. */
const FORMAT = 1;
/** The most that a cold start should have to replay. Less would spend more on writing snapshots than it saves. */
const DUE = { entries: 100, replayMs: 250 };

export interface Loaded {
  logbook: Logbook;
  /** The sequence of the latest snapshot that this process knows of. */
  snapshotAt: number;
}

function layoutOf(store: Store): string {
  const voyage = { format: 1 as const, id: "", vessel: { stacks: [] }, calls: [], onboard: [], cargo: [] };
  return digest(JSON.stringify([FORMAT, new Logbook(store, {} as Head, voyage).state()]));
}

/** Undefined if there is none that can be read, and that `catchUp` finds to be of the voyage's log. */
export async function fromSnapshot(
  store: Store,
  voyage: string,
  catchUp: (loaded: Loaded) => Promise<boolean>,
): Promise<Loaded | undefined> {
  const latest = () => store.snapshots.latest(voyage, layoutOf(store));
  // One that cannot be read has mostly just been replaced.
  for (let snapshot = await latest(); snapshot; snapshot = await latest()) {
    const logbook = await store.snapshots
      .read(snapshot)
      .then((bytes) => Logbook.withState(store, deserialize(bytes)))
      .catch((error: Error) => ("$metadata" in error ? Promise.reject(error) : undefined));
    const loaded = logbook && { logbook, snapshotAt: snapshot.sequence };
    if (loaded && (await catchUp(loaded))) return loaded;
    await store.snapshots.delete(snapshot);
  }
  return undefined;
}

/** A failure is only logged: what the caller did is in the voyage's log already. */
export async function snapshotNow(store: Store, loaded: Loaded): Promise<void> {
  const { logbook } = loaded;
  const { id: voyage, sequence } = logbook.head;
  const known = loaded.snapshotAt;
  loaded.snapshotAt = sequence;
  const slow = logbook.replayMs >= DUE.replayMs;
  logbook.replayMs = 0;
  try {
    const layout = layoutOf(store);
    const stored = (await store.snapshots.latest(voyage, layout))?.sequence ?? 0;
    // Each warm function finds one due at about the same entry, and the first to do so is enough.
    if (stored > known && sequence - stored < (slow ? 1 : DUE.entries)) loaded.snapshotAt = stored;
    else await store.snapshots.write(logbook.head, layout, serialize(logbook.state()));
  } catch (error) {
    log("warn", "snapshot not stored", { voyage, error: (error as Error).message });
  }
}

export async function snapshotIfDue(store: Store, loaded: Loaded): Promise<void> {
  const { head, replayMs } = loaded.logbook;
  if (head.sequence - loaded.snapshotAt >= DUE.entries || replayMs >= DUE.replayMs) await snapshotNow(store, loaded);
}
