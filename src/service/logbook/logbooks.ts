import { setTimeout as sleep } from "node:timers/promises";
import type { Voyage } from "../../model/voyage/voyage.ts";
import type { Store } from "../../store/store.ts";
import { found, guardWhole, RequestError } from "../errors.ts";
import { Logbook, Overtaken } from "./logbook.ts";
import { fromSnapshot, type Loaded, snapshotIfDue, snapshotNow } from "./snapshot.ts";

/** In containers: what the logbooks that stay in memory between requests may hold together. */
const CACHED_CONTAINERS = 500_000;
const ATTEMPTS = 40;
const BACK_OFF_MS = 10;
/** A replay that has run this long stores its progress, so that a function that runs out of time is not retried in vain. */
const LONG_REPLAY_MS = 8000;

/** Hands out each voyage's logbook, up to date, to one user at a time within this process. */
export class Logbooks {
  private readonly cache = new Map<string, Loaded>();
  private readonly turns = new Map<string, Promise<unknown>>();

  constructor(private readonly store: Store) {}

  /** `work` is run again if another process overtakes its append, so it must decide afresh each time. */
  async use<Result>(id: string, work: (logbook: Logbook) => Result | Promise<Result>): Promise<Result> {
    const result = (this.turns.get(id) ?? Promise.resolve()).then(() => this.attempt(id, work));
    const turn = result.catch(() => undefined);
    this.turns.set(id, turn);
    await turn;
    if (this.turns.get(id) === turn) this.turns.delete(id);
    return result;
  }

  private async attempt<Result>(id: string, work: (logbook: Logbook) => Result | Promise<Result>): Promise<Result> {
    for (let attempt = 0; attempt < ATTEMPTS; attempt++) {
      try {
        const loaded = await this.load(id);
        const result = await work(loaded.logbook);
        await snapshotIfDue(this.store, loaded);
        return result;
      } catch (error) {
        if (!(error instanceof Overtaken)) throw error;
        await sleep(Math.random() * BACK_OFF_MS * attempt);
      }
    }
    throw new RequestError(503, `too many writers are changing voyage ${id} at once: try again`);
  }

  private async load(id: string): Promise<Loaded> {
    const catchUp = (loaded: Loaded): Promise<boolean> => this.catchUp(loaded);
    const cached = this.cache.get(id);
    this.cache.delete(id);
    const loaded =
      cached && (await catchUp(cached))
        ? cached
        : ((await fromSnapshot(this.store, id, catchUp)) ?? (await this.fromStart(id)));
    this.remember(id, loaded);
    return loaded;
  }

  private async fromStart(id: string): Promise<Loaded> {
    const first = found(await this.store.log.entry(id, 1), `voyage ${id}`);
    const logbook = new Logbook(this.store, first.head, await this.store.blobs.get<Voyage>(first.head.submitted));
    await logbook.follow([first]);
    const loaded = { logbook, snapshotAt: 1 };
    return found((await this.catchUp(loaded)) ? loaded : undefined, `voyage ${id}`);
  }

  /** False if the log is not the one that the logbook has followed: the table was restored, or the voyage removed. */
  private async catchUp(loaded: Loaded): Promise<boolean> {
    const { logbook } = loaded;
    for (let since = performance.now(); ; ) {
      const { items, next } = await this.store.log.from(logbook.head.id, logbook.head.sequence);
      if (JSON.stringify(items[0]?.head) !== JSON.stringify(logbook.head)) return false;
      for (const { head } of items) guardWhole(head);
      await logbook.follow(items.slice(1));
      if (next === undefined) return true;
      if (performance.now() - since < LONG_REPLAY_MS) continue;
      await snapshotNow(this.store, loaded);
      since = performance.now();
    }
  }

  private remember(id: string, loaded: Loaded): void {
    this.cache.set(id, loaded);
    const sizeOf = ({ logbook }: Loaded): number => logbook.manifest.entries.size;
    let held = [...this.cache.values()].reduce((sum, each) => sum + sizeOf(each), 0);
    for (const [oldest, each] of this.cache) {
      if (held <= CACHED_CONTAINERS) return;
      held -= sizeOf(each);
      this.cache.delete(oldest);
    }
  }
}
