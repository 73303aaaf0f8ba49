/** The folder of public files and the independent referee, which lies beside the project and is no part of it. */
import { existsSync } from "node:fs";
import { fileURLToPath, pathToFileURL } from "node:url";
import type { BarePlan } from "../../src/model/plan/plan.ts";

export function shared(path: string): string {
  return fileURLToPath(new URL(`../../../shared/${path}`, import.meta.url));
}

/** For `describe.skipIf`. */
export function lacksShared(what: string): boolean {
  const absent = !existsSync(shared("tools/referee.mjs"));
  if (absent) console.warn(`Skipping ${what}: ../shared is absent.`);
  return absent;
}

export interface Ruling {
  containers: number;
  moves: number;
  restows: number;
  leftAshore: number;
  berthHours: number;
  idealHours: number;
  faults: string[];
}

/** The referee for one voyage file, whose vessel and cargo must be JSON. */
export async function refereeOf(voyagePath: string): Promise<(plan: BarePlan) => Ruling> {
  const { loadVoyage, referee } = await import(/* @vite-ignore */ pathToFileURL(shared("tools/referee.mjs")).href);
  const voyage = loadVoyage(voyagePath);
  return (plan) => referee(voyage, plan);
}

/** One of the independent tools, such as "shape". */
export function sharedTool(name: string) {
  return import(/* @vite-ignore */ pathToFileURL(shared(`tools/${name}.mjs`)).href);
}
