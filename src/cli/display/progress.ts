import type { Progress } from "../../model/plan/plan-options.ts";
import { printable } from "./terminal.ts";

const WIDTH = 24;
const REDRAW_MS = 100;
const LOGGED_STEPS = 4;
const CLEAR_LINE = "\r\u001b[K";

export interface ProgressBar {
  update(progress: Progress): void;
  end(): void;
}

type Screen = Pick<NodeJS.WriteStream, "write" | "isTTY" | "columns">;

/** One line that redraws itself on a terminal. In a log, a first line and one for each quarter. */
export function progressBar(label: string, screen: Screen = process.stderr): ProgressBar {
  let drawnAt = 0;
  let logged = -1;
  return {
    update({ done, restows, leftAshore }) {
      const part = Math.min(1, Math.max(0, done));
      const bar = "#".repeat(Math.round(part * WIDTH)).padEnd(WIDTH, "-");
      const line = printable(`${label} [${bar}] ${Math.floor(part * 100)}%  restows ${restows}  ashore ${leftAshore}`);
      if (screen.isTTY && Date.now() - drawnAt >= REDRAW_MS) {
        drawnAt = Date.now();
        // A line that wraps cannot be redrawn.
        screen.write(CLEAR_LINE + line.slice(0, (screen.columns || 80) - 1));
      } else if (!screen.isTTY && Math.floor(part * LOGGED_STEPS) > logged) {
        logged = Math.floor(part * LOGGED_STEPS);
        screen.write(`${line}\n`);
      }
    },
    end() {
      if (screen.isTTY && drawnAt > 0) screen.write(CLEAR_LINE);
    },
  };
}
