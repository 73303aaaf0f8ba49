import { existsSync } from "node:fs";
import { checkPlan } from "../../checks/check-plan.ts";
import type { Document } from "../../formats/document.ts";
import { parseJson } from "../../formats/json/parse.ts";
import { located } from "../../formats/located.ts";
import { readBytes } from "../../formats/read-bytes.ts";
import { readDocument } from "../../formats/read-document.ts";
import { decodeText } from "../../formats/text.ts";
import { ballastOf } from "../../formats/voyage/ballast.ts";
import { Warnings } from "../../formats/warnings.ts";
import { checkBayPlan } from "../../library/check-bay-plan.ts";
import { InputError } from "../../model/errors.ts";
import { hasTanks } from "../../model/plan/ballast.ts";
import type { BarePlan, Plan } from "../../model/plan/plan.ts";
import type { Ballast } from "../../model/ship/vessel.ts";
import type { Voyage } from "../../model/voyage/voyage.ts";
import { readMessages } from "./message-file.ts";

export interface CheckedFile {
  /** For a bay plan, the voyage from its call on. */
  voyage: Voyage;
  plan: Plan;
  warnings: string[];
  /** Of a plan.json: all that it holds, unchecked. */
  readonly json?: unknown;
}

function wrongKind({ kind }: Document, wanted: string, file: string): InputError {
  return new InputError(`expected ${wanted}, but this is a file of the kind "${kind}"`, { file });
}

export async function loadPlan(path: string): Promise<BarePlan> {
  const document = await readDocument(await readBytes(path), path);
  if (document.kind !== "plan") throw wrongKind(document, "a plan.json", path);
  return document.plan;
}

/** The TANSTA that is named, or else the one that an output folder has beside this BAPLIE. */
async function ballastFor(
  voyage: Voyage,
  baplie: string,
  named?: string,
): Promise<{ ballast?: Ballast; notes: string[] }> {
  const beside = baplie.replace(/\.baplie\.edi$/, ".tansta.edi");
  const path = named ?? (hasTanks(voyage.vessel) && beside !== baplie && existsSync(beside) ? beside : undefined);
  if (path === undefined) return { notes: [] };
  const { read, warnings } = await readMessages(path, "tansta", (messages, flaws) => {
    if (!named) flaws.add("this lies beside the bay plan, so it gives the ballast");
    return ballastOf(messages, voyage.vessel, flaws);
  });
  return { ballast: read, notes: warnings };
}

/** Judges a plan.json, or the BAPLIE of one departure. `call` counts from 1, as on the command line. */
export async function checkFile(voyage: Voyage, path: string, call?: number, tansta?: string): Promise<CheckedFile> {
  const bytes = await readBytes(path);
  const document = await readDocument(bytes, path);
  const { warnings } = document;
  if (document.kind === "plan") {
    const flag = call !== undefined ? "--call" : tansta && "--ballast";
    if (flag) throw new InputError(`${flag} is for a BAPLIE, and this is a whole plan`, { file: path });
    return {
      voyage,
      plan: checkPlan(voyage, document.plan),
      warnings,
      get json(): unknown {
        return parseJson(decodeText(bytes, new Warnings(path)), path);
      },
    };
  }
  if (document.kind !== "baplie") throw wrongKind(document, "a plan.json or a BAPLIE", path);
  if (call !== undefined && call > voyage.calls.length) {
    throw new InputError(`--call ${call}: the rotation of ${voyage.id} ends with call ${voyage.calls.length}`);
  }
  const callIndex = call === undefined ? undefined : call - 1;
  const { ballast, notes } = await ballastFor(voyage, path, tansta);
  const checked = located({ file: path }, () => checkBayPlan(voyage, document, callIndex, ballast));
  return { ...checked, warnings: [...warnings, ...notes] };
}
