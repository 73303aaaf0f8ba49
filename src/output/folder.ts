import {
  lstatSync,
  readdirSync,
  readFileSync,
  realpathSync,
  renameSync,
  rmSync,
  statSync,
  writeFileSync,
} from "node:fs";
import { basename, dirname, join } from "node:path";
import { InputError } from "../model/errors.ts";
import { whyWithheld } from "../model/plan/forecast.ts";
import type { Plan } from "../model/plan/plan.ts";
import type { Voyage } from "../model/voyage/voyage.ts";
import { isOutputName, PLAN_FILE, REPORT_FILE } from "./names.ts";
import { planJson } from "./plan-json.ts";
import { withStage } from "./staging.ts";

export interface FolderOptions {
  only?: "plan";
}

export interface Written {
  /** Names within the folder, plan.json first. */
  files: string[];
  warnings: string[];
}

const isFolder = (path: string): boolean => lstatSync(path, { throwIfNoEntry: false })?.isDirectory() ?? false;

function refuseFolders(dir: string, names: string[]): void {
  const file = names.map((name) => join(dir, name)).find(isFolder);
  if (file) throw new InputError("cannot be written: a folder is in the place of a file", { file });
}

/** The last departure of one plan is often the arrival of the next. */
function refuseToReplace(dir: string, inputs: string[]): void {
  const isReplaced = (path: string): boolean =>
    dirname(path) === realpathSync(dir) && (basename(path) === PLAN_FILE || isOutputName(basename(path)));
  const file = inputs.find((path) => statSync(path).isFile() && isReplaced(realpathSync(path)));
  if (file) throw new InputError("the plan could replace this input of its own: choose another --out", { file });
}

/** The earlier plan.json lists the files that were written with it. Only those are ever removed. */
function writtenBefore(dir: string): string[] {
  try {
    const { files } = JSON.parse(readFileSync(join(dir, PLAN_FILE), "utf8")) as { files: string[] };
    return files.filter((name) => isOutputName(name) && !isFolder(join(dir, name)));
  } catch {
    return [];
  }
}

/** Makes the folder and tries it, so that a search is not spent on a plan that cannot be written. */
export async function prepareFolder(
  dir: string,
  { only, inputs = [] }: FolderOptions & { inputs?: string[] } = {},
): Promise<void> {
  if (dir === "") throw new InputError("the output folder needs a name");
  withStage(dir, () => {
    refuseFolders(dir, only ? [PLAN_FILE] : [PLAN_FILE, REPORT_FILE]);
    refuseToReplace(dir, inputs);
  });
}

/** Writes every file aside first, so that a failure leaves the folder as it was. Other people's files are left alone. */
export async function writePlanFolder(
  dir: string,
  voyage: Voyage,
  plan: Plan,
  { only }: FolderOptions = {},
): Promise<Written> {
  const documents = only ? [] : (await import("./documents.ts")).documentsOf(voyage, plan);
  return withStage(dir, (stage) => {
    const beside: string[] = [];
    for (const [name, content] of documents) {
      writeFileSync(join(stage, name), content);
      beside.push(name);
    }
    writeFileSync(join(stage, PLAN_FILE), planJson(plan, beside));

    const files = [PLAN_FILE, ...beside];
    refuseFolders(dir, files);
    for (const name of writtenBefore(dir)) if (!files.includes(name)) rmSync(join(dir, name), { force: true });
    for (const name of files) renameSync(join(stage, name), join(dir, name));

    const strangers = readdirSync(dir).filter((name) => isOutputName(name) && !files.includes(name));
    const withheld = only ? [] : plan.calls.flatMap((_, call) => whyWithheld(voyage, plan, call) ?? []);
    return {
      files,
      warnings: [
        ...withheld,
        ...strangers.map((name) => `${join(dir, name)} is no part of this plan, and is left alone`),
      ],
    };
  });
}
