import { History, type Prepared } from "../../model/changes/history.ts";
import type { Course, Manifest } from "../../model/changes/manifest.ts";
import type { Step } from "../../model/changes/order.ts";
import { subjectsOf, type Update } from "../../model/changes/update.ts";
import type { Voyage } from "../../model/voyage/voyage.ts";
import type { BlobRef } from "../../store/blobs.ts";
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

interface Standing {
  step: Step;
  message?: AcceptedMessage;
}

/** A voyage as its log leaves it. */
export class Logbook {
  readonly accepted = new Map<string, AcceptedMessage>();
  /** For each container, booking and reference, the last entry that spoke of it. */
  readonly mentions = new Map<string, number>();
  /** How long the steps since the last snapshot took to apply. */
  replayMs = 0;
  /** A copy on which changes are tried. Nothing of it is stored. */
  readonly isTrial: boolean = false;
  private readonly history: History;
  /** The steps that have not been taken back, in the order in which they came. */
  private standing: Standing[] = [];
  /** The last plan that each revision had. */
  private readonly plans = new Map<number, BlobRef>();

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

  trial(): Logbook {
    return Object.assign(Logbook.withState(this.store, structuredClone(this.state()) as State), { isTrial: true });
  }

  /** The latest update that has not been taken back. */
  lastStep(): { update: Update; revision: number } | undefined {
    const { step, message } = this.standing.findLast((each) => each.message) ?? {};
    return step && message && step.kind !== "milestone" ? { update: step, revision: message.revision } : undefined;
  }

  /** What an undo would take back, oldest first: the latest message, with those of the same draft. */
  undoable(): AcceptedMessage[] {
    const messages = this.standing.flatMap(({ message }) => message ?? []);
    const draft = messages.at(-1)?.draft;
    return messages.slice(draft === undefined ? -1 : messages.findLastIndex((other) => other.draft !== draft) + 1);
  }

  /** The latest plan that had not seen this revision, and the revision that it saw. */
  planBefore(revision: number): { blob: BlobRef; saw: number } | undefined {
    const saw = [...this.plans.keys()].reduce((best, seen) => (seen < revision ? Math.max(best, seen) : best), 0);
    const blob = this.plans.get(saw);
    return blob && { blob, saw };
  }

  /** Throws a Refusal if the change is not allowed. */
  courseAfter(change: Change): Course {
    return this.prepare(change)?.course ?? this.manifest;
  }

  async follow(entries: LogEntry[]): Promise<void> {
    for (const entry of entries) {
      const step = entry.stepBlob ? await this.store.blobs.get<Step>(entry.stepBlob) : entry.step;
      this.prepare({ ...entry, step })?.commit();
      this.note({ ...entry, step });
    }
  }

  /** Throws a Refusal if the step is not allowed, or Overtaken. Either way nothing has changed. */
  async append({ step, head: changes, ...rest }: Change, now: number): Promise<void> {
    const prepared = this.prepare({ step, ...rest });
    const moved = prepared && followCourse(this.head, prepared.course, now);
    const head = { ...this.head, ...moved, ...changes, sequence: this.head.sequence + 1, updatedAt: now };
    if (!this.isTrial) await this.write({ head, step, ...rest });
    prepared?.commit();
    this.note({ head, step, ...rest });
  }

  private async write({ head, step, ...rest }: LogEntry): Promise<void> {
    const large = step && JSON.stringify(step).length > LARGEST_INLINE_STEP;
    const stored = large ? { stepBlob: await this.store.blobs.put(step, head.id) } : { step };
    // Indexed first, so that the index never lacks a container that the log has.
    const unheardOf = subjectsIn(step).filter((subject) => !this.mentions.has(subject));
    await this.store.containers.add(head.id, unheardOf);
    if (!(await this.store.log.append({ head, ...stored, ...rest }))) throw new Overtaken();
  }

  private prepare({ step, message }: Change): Prepared | undefined {
    const started = performance.now();
    const prepared = message?.undoes
      ? this.history.prepareAnew(this.without(message.undoes).map((each) => each.step))
      : step && this.history.prepare(step);
    this.replayMs += performance.now() - started;
    return prepared;
  }

  private without(revisions: number[]): Standing[] {
    return this.standing.filter(({ message }) => !message || !revisions.includes(message.revision));
  }

  private note({ head, step, message, plan }: LogEntry): void {
    this.head = head;
    if (plan && head.plan) this.plans.set(plan.revision, head.plan.blob);
    if (head.startFrom?.fits !== undefined) this.plans.set(head.startFrom.fits, head.startFrom.blob);
    if (step) this.standing.push({ step, message });
    if (message?.undoes) {
      const kept = new Set(this.without(message.undoes));
      // A message that has been taken back is no repeat if it comes again.
      for (const each of this.standing) if (each.message && !kept.has(each)) this.accepted.delete(each.message.id);
      this.standing = [...kept];
    }
    if (message) this.accepted.set(message.id, message);
    for (const subject of subjectsIn(step)) this.mentions.set(subject, head.sequence);
  }
}
