/** A voyage's updates in the order in which they were meant, which need not be the order in which they came. */
import type { Voyage } from "../voyage/voyage.ts";
import { editForUpdate } from "./apply.ts";
import { Edits } from "./edits.ts";
import { type Course, courseOf, type Manifest, manifestOf } from "./manifest.ts";
import { displacedBy, isListOrPin, isTimetable, premisesOf, type Step } from "./order.ts";
import { Refusal, TooLate } from "./refusal.ts";
import { isReport } from "./update.ts";

function editForStep(manifest: Manifest, step: Step): Edits {
  if (step.kind !== "milestone") return editForUpdate(manifest, step);
  const edits = new Edits(manifest);
  edits.course.closed = Math.max(manifest.closed, step.closed ?? 0);
  // She cannot berth without having left the port before, even if the word that she had is taken back.
  edits.course.departed = Math.max(manifest.departed, step.departed ?? 0, edits.course.closed - 1);
  return edits;
}

/** A late step is replayed ahead of any departure since, so it is judged by the difference that it makes now. */
function guardFrozenCalls(before: Manifest, after: Manifest): void {
  for (let call = 0; call < Math.max(before.departed, after.departed); call++) {
    const alike = JSON.stringify(before.calls[call]) === JSON.stringify(after.calls[call]);
    if (!alike || call >= Math.min(before.departed, after.departed)) {
      throw new TooLate("its schedule", before.calls[call]?.port);
    }
  }
  guardCargo(before, after, before.departed);
}

function guardCargo(before: Manifest, after: Manifest, departed: number): void {
  const difference = new Edits(before);
  for (const id of before.entries.keys()) if (!after.entries.has(id)) difference.delete(id);
  for (const entry of after.entries.values()) difference.set(entry);
  difference.guardFrozenCalls(departed);
}

/** Taking a change back may take back a departure too, so only the calls that she has left either way are frozen. */
function guardUndo(before: Manifest, after: Manifest): void {
  const departed = Math.min(before.departed, after.departed);
  for (const [index, call] of before.calls.slice(0, Math.min(before.closed, after.closed)).entries()) {
    const restored = after.calls[index];
    const losesReport =
      index < after.closed - 1 && before.reports.get(index)?.length !== after.reports.get(index)?.length;
    const differs = index < departed ? JSON.stringify(call) !== JSON.stringify(restored) : call.port !== restored?.port;
    if (differs || losesReport) throw new TooLate("an undo", call.port, index < departed ? "left" : "berthed at");
  }
  guardCargo(before, after, departed);
}

/** A step that is known to be allowed, and the course that it leads to. */
export interface Prepared {
  course: Course;
  commit(): void;
}

interface Replay {
  steps: Step[];
  manifest: Manifest;
  /** The steps that are refused in this order. They count for nothing, as they would have if they had come so. */
  lapsed: Set<Step>;
}

export class History {
  private state: Replay;

  constructor(private readonly submitted: Voyage) {
    this.state = { steps: [], manifest: manifestOf(submitted), lapsed: new Set() };
  }

  get manifest(): Manifest {
    return this.state.manifest;
  }

  /** Throws a Refusal if the step is not allowed. No other step may be committed before this one is. */
  prepare(step: Step): Prepared {
    const { steps, manifest } = this.state;
    const displaced = new Set(displacedBy(step, steps, manifest));
    if (displaced.size > 0) return this.prepareLate(step, displaced);
    const edits = editForStep(manifest, step);
    const commit = (): void => {
      edits.commit();
      steps.push(step);
    };
    return { course: edits.course, commit };
  }

  /** Starts again from these steps alone, in the order in which they came. Throws a Refusal if that is too late. */
  prepareAnew(steps: Step[]): Prepared {
    const anew = new History(this.submitted);
    for (const step of steps) anew.prepare(step).commit();
    guardUndo(this.manifest, anew.manifest);
    return this.preparedAs(anew.state);
  }

  private prepareLate(late: Step, displaced: Set<Step>): Prepared {
    const replay = this.inserted(late, displaced);
    // A report says what happened, frozen or not.
    if (late.kind === "milestone" || !isReport(late)) guardFrozenCalls(this.manifest, replay.manifest);
    return this.preparedAs(replay);
  }

  private preparedAs(replay: Replay): Prepared {
    const commit = (): void => {
      this.state = replay;
    };
    return { course: courseOf(replay.manifest), commit };
  }

  /** Puts the late step just before the first that overtook it. The others keep their places, unless it needs them. */
  private inserted(late: Step, displaced: Set<Step>): Replay {
    const { steps, lapsed } = this.state;
    const first = steps.findIndex((step) => displaced.has(step));
    const since = steps.slice(first);
    const bystanders = since.filter((step) => !displaced.has(step));
    const ahead = new Set(premisesOf(late, bystanders));
    const mayLapse = (step: Step): boolean =>
      step !== late && (isListOrPin(step) || lapsed.has(step) || (isTimetable(step) && displaced.has(step)));
    for (;;) {
      const [before, after] = [since.filter((step) => ahead.has(step)), since.filter((step) => !ahead.has(step))];
      const replay = this.replay([...steps.slice(0, first), ...before, late, ...after], mayLapse);
      // A step that overtook nothing was rightly accepted, so it goes first rather than lapse.
      const harmed = bystanders.filter((step) => replay.lapsed.has(step) && !lapsed.has(step) && !ahead.has(step));
      if (harmed.length === 0) return replay;
      for (const step of harmed) ahead.add(step);
    }
  }

  private replay(steps: Step[], mayLapse: (step: Step) => boolean): Replay {
    const manifest = manifestOf(this.submitted);
    const lapsed = new Set<Step>();
    for (const step of steps) {
      try {
        editForStep(manifest, step).commit();
      } catch (error) {
        if (error instanceof TooLate || !(error instanceof Refusal) || !mayLapse(step)) throw error;
        lapsed.add(step);
      }
    }
    return { steps, manifest, lapsed };
  }
}
