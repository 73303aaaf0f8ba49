import { spawnSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import type { Plan } from "../../src/model/plan/plan.ts";
import { inScratchFolder, judge, type Subject, writeJson } from "./measure.ts";
import type { Context, Figures } from "./suite.ts";

const PROGRAM = fileURLToPath(new URL("../../dist/src/cli/main.js", import.meta.url));
const PEAK_MEMORY = new URL("peak-memory.mjs", import.meta.url).href;

/** Runs the built `stowplan plan` in a process of its own, so that its peak memory and time are all its own. */
export function measureCommand(subject: Subject, context: Context, flags: string[]): Promise<Figures> {
  return inScratchFolder(async (out) => {
    const file = subject.file ?? writeJson(out, "voyage.json", subject.voyage);
    const settings = ["--threads", String(context.threads), "--seed", String(context.seed)];
    const command = ["--import", PEAK_MEMORY, PROGRAM, "plan", file, "--out", out, ...settings, ...flags];
    const started = performance.now();
    const run = spawnSync(process.execPath, command, { stdio: ["ignore", "ignore", "pipe", "pipe"], encoding: "utf8" });
    const seconds = (performance.now() - started) / 1000;
    const peakKibibytes = Number(run.output?.[3]);
    // Exit 1 is a plan with faults, which the figures show.
    if (!peakKibibytes || (run.status !== 0 && run.status !== 1)) {
      throw new Error(`stowplan plan ended with ${run.error ?? run.signal ?? run.status}: ${run.stderr}`);
    }
    const plan: Plan = JSON.parse(readFileSync(join(out, "plan.json"), "utf8"));
    return { ...(await judge(subject, plan, context)), seconds, peakMb: (peakKibibytes * 1024) / 1e6 };
  });
}
