import type { Clock } from "../clock.ts";
import { failure } from "../failure.ts";

/** The executions that are doing nothing: waiting for a task token, or for time to pass. */
export class Waits {
  private readonly waiting = new Map<string, { end: (output: unknown) => void; settled: boolean }>();

  constructor(private readonly clock: Clock) {}

  /** How many wait with nothing of theirs still running. */
  get count(): number {
    return [...this.waiting.values()].filter(({ settled }) => settled).length;
  }

  /** Runs `start`, which hands the token out, and gives the task's output; or undefined when the time is up. */
  async for(token: string, seconds: number, start: () => Promise<unknown>, onSettled: () => void): Promise<unknown> {
    const wait = { end: (_output: unknown): void => undefined, settled: false };
    const ended = new Promise((resolve) => {
      wait.end = (output) => {
        this.waiting.delete(token);
        resolve(output);
      };
    });
    this.waiting.set(token, wait);
    const cancel = this.clock.after(seconds * 1000, () => wait.end(undefined));
    try {
      await start();
      wait.settled = true;
      onSettled();
      return await ended;
    } finally {
      cancel();
      this.waiting.delete(token);
    }
  }

  succeed(token: string, output: unknown): void {
    const wait = this.waiting.get(token);
    if (!wait) throw failure("TaskTimedOut", "the task has ended");
    wait.end(output);
  }

  endAll(): void {
    for (const { end } of [...this.waiting.values()]) end(undefined);
  }
}
