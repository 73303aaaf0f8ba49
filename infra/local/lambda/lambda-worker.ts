/** The runtime inside a thread: it loads bundled handlers and calls them. */
import { randomUUID } from "node:crypto";
import { parentPort } from "node:worker_threads";

export interface Invocation {
  id: number;
  url: string;
  functionName: string;
  timeoutMs: number;
  hostTime: number;
  /** JSON, as is `result`. */
  event: string;
}

export interface Outcome {
  id: number;
  result?: string;
  error?: { errorType: string; errorMessage: string };
}

export type WorkerMessage = Outcome | { log: string };

const post = (message: WorkerMessage): void => parentPort?.postMessage(message);

// Log lines travel with the answers, so that they keep their order and none is lost when the thread is ended.
process.stdout.write = (text: string | Uint8Array): boolean => {
  post({ log: text.toString() });
  return true;
};

async function invoke({ id, url, functionName, timeoutMs, hostTime, event }: Invocation): Promise<void> {
  const deadline = Date.now() + timeoutMs;
  const context = {
    functionName,
    hostTime,
    awsRequestId: randomUUID(),
    getRemainingTimeInMillis: () => deadline - Date.now(),
  };
  try {
    const { handler } = await import(url);
    post({ id, result: JSON.stringify((await handler(JSON.parse(event), context)) ?? null) });
  } catch (error) {
    post({ id, error: { errorType: (error as Error).name, errorMessage: (error as Error).message } });
  }
}

// A thread gets no signals of its own.
parentPort?.on("message", (message: Invocation | "SIGTERM") =>
  message === "SIGTERM" ? process.emit(message) : invoke(message),
);
