import { EXIT } from "../display/exit.ts";
import { note } from "../display/terminal.ts";

const SIGNALS = ["SIGINT", "SIGTERM"] as const;
/** npm passes on a Ctrl-C that the terminal has already delivered, so one press can arrive twice. */
const ECHO_MS = 500;

/** Runs `work` with a signal that the first Ctrl-C aborts. A second one ends the program. */
export async function interruptible<Result>(
  message: string,
  work: (signal: AbortSignal) => Promise<Result>,
): Promise<Result> {
  const controller = new AbortController();
  let pressedAt = 0;
  const interrupt = (): void => {
    if (controller.signal.aborted) {
      if (Date.now() - pressedAt > ECHO_MS) process.exit(EXIT.interrupted);
      return;
    }
    pressedAt = Date.now();
    note(`\n${message}`);
    controller.abort();
  };
  for (const signal of SIGNALS) process.on(signal, interrupt);
  try {
    return await work(controller.signal);
  } finally {
    for (const signal of SIGNALS) process.off(signal, interrupt);
  }
}
