import { join } from "node:path";
import { writePlanFolder } from "../../output/folder.ts";
import type { PlannedVoyage } from "../../service/answers.ts";
import { showPlan, warnAgainstSending } from "../display/show-plan.ts";
import { counted } from "../display/table.ts";
import { note, warn } from "../display/terminal.ts";

export interface OutputFlags {
  out: string;
  only?: "plan";
  json?: boolean;
}

/** Writes a plan's folder, prints its table and says where the files are. `more` goes into the JSON. */
export async function writeAndShow(
  { voyage, plan }: PlannedVoyage,
  { out, only, json }: OutputFlags,
  more = {},
): Promise<void> {
  const { files, warnings } = await writePlanFolder(out, voyage, plan, { only });
  warn(warnings);
  showPlan(plan, { json: json && { out, files, ...more } });
  note(
    `Wrote ${join(out, "plan.json")}${files.length > 1 ? ` and ${counted(files.length - 1, "file")} beside it` : ""}.`,
  );
  warnAgainstSending(plan, out, files);
}
