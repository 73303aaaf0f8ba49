// A worker thread that runs the core once.
import { parentPort, workerData } from "node:worker_threads";
import { type CoreProgress, runCore } from "./boundary/core.ts";

export interface Job {
  module: WebAssembly.Module;
  input: Float64Array[];
  /** Milliseconds since 1970; infinite for none. */
  deadline: number;
  /** Whether iterations set the pace. */
  counted: boolean;
  /** Shared. Anything but 0 in it ends the search. */
  stop: Int32Array;
}

export type JobMessage = { progress: CoreProgress } | { output: Float64Array };

const REPORT_EVERY_MS = 100;
/** How long the core may go on to make its plan legal, load what is left and find its reasons. */
const CHORES_MS = 1000;

const { module, input, deadline, counted, stop } = workerData as Job;
const now = (): number => performance.timeOrigin + performance.now();
const started = now();
let reported = started;
let ended: number | undefined;

function poll(progress: CoreProgress): number {
  const time = now();
  if (time >= deadline || Atomics.load(stop, 0) !== 0) ended ??= time;
  if (ended !== undefined) return time - ended < CHORES_MS ? 1 : 2;
  const elapsed = (time - started) / (deadline - started);
  // A counted run must repeat, so the clock hurries it only when it would not end in time.
  const spent = counted ? Math.max(0, 4 * elapsed - 3) : elapsed;
  if (time - reported >= REPORT_EVERY_MS) {
    reported = time;
    parentPort?.postMessage({ progress: { ...progress, done: Math.max(spent, progress.done) } } satisfies JobMessage);
  }
  return spent;
}

const output = runCore(module, input, poll);
parentPort?.postMessage({ output } satisfies JobMessage, [output.buffer]);
