import { setTimeout as sleep } from "node:timers/promises";
import type { Voyage } from "../../model/voyage.ts";
import type { Store } from "../../store/store.ts";
import { found, RequestError } from "../errors.ts";
import { Logbook, Overtaken } from "./logbook.ts";

/** In containers: what the logbooks that stay in memory between requests may hold together. */
const CACHED_CONTAINERS = 500_000;
const ATTEMPTS = 40;
const BACK_OFF_MS = 10;

/** Hands out each voyage's logbook, up to date, to one user at a time within this process. */
export class Logbooks {
  private readonly cache = new Map<string, Logbook>();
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
        return await work(await this.load(id));
      } catch (error) {
        if (!(error instanceof Overtaken)) throw error;
        await sleep(Math.random() * BACK_OFF_MS * attempt);
      }
    }
    throw new RequestError(503, `too many writers are changing voyage ${id} at once: try again`);
  }

  private async load(id: string): Promise<Logbook> {
    let logbook = this.cache.get(id);
    const entries = await this.store.log.after(id, logbook?.head.sequence ?? 0);
    if (!logbook) {
      const { head } = found(entries[0], `voyage ${id}`);
      logbook = new Logbook(this.store, head, await this.store.blobs.get<Voyage>(head.submitted));
    }
    await logbook.follow(entries);
    this.remember(id, logbook);
    return logbook;
  }

  private remember(id: string, logbook: Logbook): void {
    this.cache.delete(id);
    this.cache.set(id, logbook);
    let held = [...this.cache.values()].reduce((sum, { manifest }) => sum + manifest.entries.size, 0);
    for (const [oldest, { manifest }] of this.cache) {
      if (held <= CACHED_CONTAINERS) return;
      held -= manifest.entries.size;
      this.cache.delete(oldest);
    }
  }
}
