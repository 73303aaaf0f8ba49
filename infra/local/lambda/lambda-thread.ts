import { Worker } from "node:worker_threads";
import { assetPath } from "../../../src/assets.ts";
import type { Invocation, Outcome, WorkerMessage } from "./lambda-worker.ts";

/** One execution environment: a thread with variables of its own. */
export class LambdaThread {
  alive = true;
  private readonly worker: Worker;
  private readonly running = new Map<number, (outcome: Omit<Outcome, "id">) => void>();
  private invocations = 0;

  constructor(env: Record<string, string>, log: (line: string) => void) {
    this.worker = new Worker(assetPath("lambda-worker.mjs"), { env, execArgv: [] });
    this.worker.on("message", (message: WorkerMessage) => {
      if ("log" in message) log(message.log.trimEnd());
      else this.running.get(message.id)?.(message);
    });
    this.worker.on("error", ({ message }: Error) => this.die(message));
    this.worker.on("exit", () => this.die("the function's thread ended"));
  }

  invoke(invocation: Omit<Invocation, "id">): Promise<Omit<Outcome, "id">> {
    const id = ++this.invocations;
    return new Promise((resolve) => {
      const overdue = setTimeout(() => {
        this.die(`${invocation.functionName} ran longer than its ${invocation.timeoutMs / 1000} s`);
        void this.stop();
      }, invocation.timeoutMs);
      this.running.set(id, (outcome) => {
        clearTimeout(overdue);
        this.running.delete(id);
        resolve(outcome);
      });
      this.worker.postMessage({ ...invocation, id });
    });
  }

  warnOfShutdown(): void {
    this.worker.postMessage("SIGTERM");
  }

  async stop(): Promise<void> {
    await this.worker.terminate();
  }

  private die(errorMessage: string): void {
    this.alive = false;
    for (const settle of this.running.values()) settle({ error: { errorType: "Lambda.Unknown", errorMessage } });
  }
}
