import { History } from "../../model/changes/history.ts";
import type { Manifest } from "../../model/changes/manifest.ts";
import type { Step } from "../../model/changes/order.ts";
import { subjectsOf } from "../../model/changes/update.ts";
import type { Voyage } from "../../model/voyage.ts";
import type { AcceptedMessage } from "../../store/records.ts";
import type { Store } from "../../store/store.ts";
import type { Head, LogEntry } from "../../store/voyage-log.ts";
import { followCourse } from "./schedule.ts";

const LARGEST_INLINE_STEP = 16_000;

/** Another writer added to the log first. The work is done again on what it wrote. */
export class Overtaken extends Error {
  override readonly name = "Overtaken";
}

export type Change = Omit<LogEntry, "head" | "stepBlob"> & { head?: Partial<Head> };

/** A voyage as its log leaves it. */
export class Logbook {
  readonly accepted = new Map<string, AcceptedMessage>();
  /** For each container, booking and reference, the last entry that spoke of it. */
  readonly mentions = new Map<string, number>();
  private readonly history: History;

  constructor(
    private readonly store: Store,
    public head: Head,
    submitted: Voyage,
  ) {
    this.history = new History(submitted);
  }

  get manifest(): Manifest {
    return this.history.manifest;
  }

  async follow(entries: LogEntry[]): Promise<void> {
    for (const entry of entries) {
      const step = entry.stepBlob ? await this.store.blobs.get<Step>(entry.stepBlob) : entry.step;
      if (step) this.history.prepare(step).commit();
      this.note({ ...entry, step });
    }
  }

  /** Throws a Refusal if the step is not allowed, or Overtaken. Either way nothing has changed. */
  async append({ step, head: changes, ...rest }: Change, now: number): Promise<void> {
    const prepared = step && this.history.prepare(step);
    const moved = prepared && followCourse(this.head, prepared.course, now);
    const head = { ...this.head, ...moved, ...changes, sequence: this.head.sequence + 1, updatedAt: now };
    const large = step && JSON.stringify(step).length > LARGEST_INLINE_STEP;
    const stored = large ? { stepBlob: await this.store.blobs.put(step) } : { step };
    if (!(await this.store.log.append({ head, ...stored, ...rest }))) throw new Overtaken();
    prepared?.commit();
    this.note({ head, step, ...rest });
  }

  private note({ head, step, message }: LogEntry): void {
    this.head = head;
    if (message) this.accepted.set(message.id, message);
    if (!step || step.kind === "milestone") return;
    for (const subject of subjectsOf(step)) this.mentions.set(subject, head.sequence);
  }
}
