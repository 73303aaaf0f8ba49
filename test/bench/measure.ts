import { mkdirSync, mkdtempSync, readdirSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { loadVoyage } from "../../src/formats/voyage-file.ts";
import type { Plan } from "../../src/model/plan/plan.ts";
import type { PlanOptions } from "../../src/model/plan/plan-options.ts";
import type { Voyage } from "../../src/model/voyage/voyage.ts";
import { planVoyage } from "../../src/planning/plan-voyage.ts";
import { askReferee } from "./referee.ts";
import type { Context, Figures } from "./suite.ts";

/** A voyage, and the JSON file that it is on disk if there is one. */
export interface Subject {
  voyage: Voyage;
  file?: string;
}

export async function readSubject(...path: string[]): Promise<Subject> {
  const file = join(...path);
  return { voyage: (await loadVoyage(file)).voyage, file };
}

/** The names of a folder's `<name>.voyage.json` files. */
export function voyagesIn(...path: string[]): string[] {
  return readdirSync(join(...path))
    .flatMap((name) => /^(.+)\.voyage\.json$/.exec(name)?.[1] ?? [])
    .sort();
}

export async function inScratchFolder<T>(use: (folder: string) => T | Promise<T>): Promise<T> {
  const folder = mkdtempSync(join(tmpdir(), "stowplan-bench-"));
  try {
    return await use(folder);
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}

export function writeJson(folder: string, name: string, value: Voyage | Plan): string {
  const file = join(folder, name);
  mkdirSync(folder, { recursive: true });
  writeFileSync(file, JSON.stringify(value));
  return file;
}

async function refereeFaults(referee: string, { voyage, file }: Subject, plan: Plan): Promise<number> {
  const { faults, output } = await inScratchFolder((scratch) =>
    askReferee(referee, file ?? writeJson(scratch, "voyage.json", voyage), writeJson(scratch, "plan.json", plan)),
  );
  if (faults > 0) console.error(`${plan.voyage}: referee:\n${output}`);
  return faults;
}

/** A plan's costs and faults. Its verdict is the checker's; the first few faults go to standard error. */
export async function judge(subject: Subject, plan: Plan, { keep, referee }: Context): Promise<Figures> {
  if (keep) {
    writeJson(keep, "voyage.json", subject.voyage);
    writeJson(keep, "plan.json", plan);
  }
  const { faults } = plan.verdict;
  for (const { rule, message } of faults.slice(0, 3)) console.error(`${plan.voyage}: checker: ${rule}: ${message}`);
  const { containers, restows, leftAshore, berthHours, idealHours } = plan.totals;
  return {
    containers,
    restows,
    leftAshore,
    ...(idealHours > 0 && { berthHours, idealHours }),
    ...plan.shape,
    ...(plan.cost && { cost: plan.cost.reduce((sum, { cost }) => sum + cost, 0) }),
    faults: faults.length,
    ...(referee && { refereeFaults: await refereeFaults(referee, subject, plan) }),
    ...(plan.search && { iterations: plan.search.iterations, searchSeconds: plan.search.seconds }),
  };
}

/** Plans a voyage as any caller would. `seconds` covers the search, the cranes and the checker. */
export async function measure(
  subject: Subject,
  context: Context,
  options: PlanOptions = {},
): Promise<{ plan: Plan; figures: Figures }> {
  const { timeLimit, threads, seed } = context;
  const started = performance.now();
  const plan = await planVoyage(subject.voyage, { timeLimit, threads, seed, ...options });
  const seconds = (performance.now() - started) / 1000;
  return { plan, figures: { ...(await judge(subject, plan, context)), seconds } };
}
