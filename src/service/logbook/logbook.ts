import { History, type Prepared } from "../../model/changes/history.ts";
import type { Manifest } from "../../model/changes/manifest.ts";
import type { Step } from "../../model/changes/order.ts";
import { subjectsOf } from "../../model/changes/update.ts";
import type { Voyage } from "../../model/voyage.ts";
import type { AcceptedMessage } from "../../store/records.ts";
import type { Store } from "../../store/store.ts";
import type { Head, LogEntry } from "../../store/voyage-log.ts";
import { followCourse } from "./schedule.ts";

const LARGEST_INLINE_STEP = 16_000;

const subjectsIn = (step?: Step): string[] => (!step || step.kind === "milestone" ? [] : subjectsOf(step));

/** Another writer added to the log first. The work is done again on what it wrote. */
export class Overtaken extends Error {
  override readonly name = "Overtaken";
}

export type Change = Omit<LogEntry, "head" | "stepBlob"> & { head?: Partial<Head> };

/** Every field of a logbook, to be cloned. So its fields and its history's hold plain data, maps and sets alone. */
type State = { history: object };

/** A voyage as its log leaves it. */
export class Logbook {
  readonly accepted = new Map<string, AcceptedMessage>();
  /** For each container, booking and reference, the last entry that spoke of it. */
  readonly mentions = new Map<string, number>();
  /** How long the steps since the last snapshot took to apply. */
  replayMs = 0;
  private readonly history: History;

  constructor(
    private readonly store: Store,
    public head: Head,
    submitted: Voyage,
  ) {
    this.history = new History(submitted);
  }

  /** Takes a clone of what `state` gave. */
  static withState(store: Store, { history, ...fields }: State): Logbook {
    const restored = Object.assign(Object.create(History.prototype), history);
    return Object.assign(Object.create(Logbook.prototype), { ...fields, history: restored, store, replayMs: 0 });
  }

  state(): object {
    const { store: _, replayMs: __, ...fields } = this;
    return fields;
  }

  get manifest(): Manifest {
    return this.history.manifest;
  }

  async follow(entries: LogEntry[]): Promise<void> {
    for (const entry of entries) {
      const step = entry.stepBlob ? await this.store.blobs.get<Step>(entry.stepBlob) : entry.step;
      if (step) this.prepare(step).commit();
      this.note({ ...entry, step });
    }
  }

  /** Throws a Refusal if the step is not allowed, or Overtaken. Either way nothing has changed. */
  async append({ step, head: changes, ...rest }: Change, now: number): Promise<void> {
    const prepared = step && this.prepare(step);
    const moved = prepared && followCourse(this.head, prepared.course, now);
    const head = { ...this.head, ...moved, ...changes, sequence: this.head.sequence + 1, updatedAt: now };
    const large = step && JSON.stringify(step).length > LARGEST_INLINE_STEP;
    const stored = large ? { stepBlob: await this.store.blobs.put(step, head.id) } : { step };
    // Indexed first, so that the index never lacks a container that the log has.
    const unheardOf = subjectsIn(step).filter((subject) => !this.mentions.has(subject));
    await this.store.containers.add(head.id, unheardOf);
    if (!(await this.store.log.append({ head, ...stored, ...rest }))) throw new Overtaken();
    prepared?.commit();
    this.note({ head, step, ...rest });
  }

  private prepare(step: Step): Prepared {
    const started = performance.now();
    const prepared = this.history.prepare(step);
    this.replayMs += performance.now() - started;
    return prepared;
  }

  private note({ head, step, message }: LogEntry): void {
    this.head = head;
    if (message) this.accepted.set(message.id, message);
    for (const subject of subjectsIn(step)) this.mentions.set(subject, head.sequence);
  }
}
