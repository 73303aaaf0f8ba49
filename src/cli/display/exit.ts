import { CommanderError } from "commander";
import { InputError } from "../../model/errors.ts";
import { note } from "./terminal.ts";

export const EXIT = { done: 0, broken: 1, badInput: 2, unexpected: 70, interrupted: 130 } as const;

/** Says what went wrong in one message, and gives the exit code for it. */
export function reportFailure(error: unknown): number {
  // Commander has printed its own message, or the help that was asked for.
  if (error instanceof CommanderError) return error.exitCode === 0 ? EXIT.done : EXIT.badInput;
  if (error instanceof InputError) {
    note(`error: ${error.message}`);
    return EXIT.badInput;
  }
  const message = error instanceof Error ? error.message : String(error);
  if (process.env.STOWPLAN_DEBUG && error instanceof Error) note(error.stack ?? message);
  else note(`error: ${message}\nThis was not expected. Set STOWPLAN_DEBUG=1 to see where it happened.`);
  return EXIT.unexpected;
}

/** A reader such as `head` may stop early. The work goes on, so that files are whole and the exit code is true. */
export function ignoreClosedPipes(): void {
  for (const stream of [process.stdout, process.stderr]) {
    stream.on("error", (error: NodeJS.ErrnoException) => {
      if (error.code === "EPIPE") return;
      process.exitCode = stream === process.stdout ? reportFailure(error) : EXIT.unexpected;
    });
  }
}
