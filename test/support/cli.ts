import { type ChildProcess, spawn } from "node:child_process";
import { fileURLToPath } from "node:url";

const fromRoot = (path: string): string => fileURLToPath(new URL(`../../${path}`, import.meta.url));

/** The built program, which `npm test` keeps fresh. STOWPLAN_FROM_SOURCE=1 runs the source, more slowly. */
const PROGRAM = process.env.STOWPLAN_FROM_SOURCE
  ? ["--import", fromRoot("node_modules/tsx/dist/loader.mjs"), fromRoot("src/cli/main.ts")]
  : [fromRoot("dist/src/cli/main.js")];

export interface Outcome {
  code: number | null;
  stdout: string;
  stderr: string;
}

/** `through` is a command that starts the program, such as a tracer. */
type Options = { cwd?: string; env?: Record<string, string>; through?: string[] };

export function startStowplan(
  args: string[],
  { cwd, env, through = [] }: Options = {},
): { child: ChildProcess; ended: Promise<Outcome> } {
  const [command, ...rest] = [...through, process.execPath, ...PROGRAM, ...args];
  const child = spawn(command, rest, { cwd, env: { ...process.env, ...env } });
  const output = { stdout: "", stderr: "" };
  for (const name of ["stdout", "stderr"] as const) {
    child[name].setEncoding("utf8").on("data", (text) => {
      output[name] += text;
    });
  }
  const ended = new Promise<Outcome>((resolve, reject) => {
    child.on("error", reject).on("close", (code) => resolve({ code, ...output }));
  });
  return { child, ended };
}

/** Runs the program as a user would. */
export function stowplan(args: string[], options?: Options): Promise<Outcome> {
  return startStowplan(args, options).ended;
}
