// Runs one search on each worker thread, from seeds of their own.
import { readFile } from "node:fs/promises";
import { Worker } from "node:worker_threads";
import { assetPath } from "../assets.ts";
import type { PlanOptions } from "../model/plan/plan-options.ts";
import type { CoreProgress } from "./boundary/core.ts";
import type { Job, JobMessage } from "./core-worker.ts";
import { type Outcome, outcomeOf } from "./outcome.ts";

let compiled: Promise<WebAssembly.Module> | undefined;

function coreModule(): Promise<WebAssembly.Module> {
  compiled ??= readFile(assetPath("core.wasm")).then((bytes) => WebAssembly.compile(bytes));
  return compiled;
}

function work(job: Job, onProgress: (progress: CoreProgress) => void): Promise<Outcome> {
  return new Promise((resolve, reject) => {
    // The caller's flags, such as a loader, are of no use to a bundled worker and slow its start.
    const worker = new Worker(assetPath("core-worker.mjs"), { workerData: job, execArgv: [] });
    worker.on("message", (message: JobMessage) => {
      if ("output" in message) resolve(outcomeOf(message.output));
      else onProgress(message.progress);
    });
    worker.on("error", reject);
    worker.on("exit", (code) => reject(new Error(`a search thread ended with code ${code} and no plan`)));
  });
}

/** `inputs` has one entry a thread. */
export async function searchOnThreads(
  inputs: Float64Array[][],
  deadline: number,
  { iterations, onProgress, signal }: PlanOptions = {},
): Promise<Outcome[]> {
  const module = await coreModule();
  const counted = iterations !== undefined;
  const stop = new Int32Array(new SharedArrayBuffer(4));
  const stopAll = (): void => void Atomics.store(stop, 0, 1);
  const latest = new Map<number, CoreProgress>();
  const report = (thread: number, progress: CoreProgress): void => {
    const all = [...latest.set(thread, progress).values()];
    const [best = progress] = all.toSorted((a, b) => a.leftAshore - b.leftAshore || a.restows - b.restows);
    onProgress?.({ ...best, done: Math.min(...all.map(({ done }) => done)) });
  };

  if (signal?.aborted) stopAll();
  signal?.addEventListener("abort", stopAll);
  try {
    return await Promise.all(
      inputs.map(async (input, thread) => {
        const outcome = await work({ module, input, deadline, counted, stop }, (progress) => report(thread, progress));
        // Which thread ends first is chance, so a run that must repeat lets each go on.
        if (outcome.meetsBounds && !counted) stopAll();
        return outcome;
      }),
    );
  } finally {
    stopAll();
    signal?.removeEventListener("abort", stopAll);
  }
}
