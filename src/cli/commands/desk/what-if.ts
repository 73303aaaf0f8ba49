import { basename } from "node:path";
import { Command, Option } from "commander";
import { InputError } from "../../../model/errors.ts";
import type { DraftFile } from "../../../service/answers.ts";
import { draftSummary } from "../../display/show-draft.ts";
import { note, print, warn } from "../../display/terminal.ts";
import { connect, type ServiceFlags, withServiceFlags } from "../../flags/service-flags.ts";
import { type ChangeFlags, showChange, withChangeFlags } from "../../support/revision.ts";
import type { OutputFlags } from "../../support/write-plan.ts";

async function whatIf(id: string, paths: string[], flags: ServiceFlags & OutputFlags): Promise<void> {
  const client = await connect(flags);
  const { readBytes } = await import("../../../formats/read-bytes.ts");
  const { writeAndShow } = await import("../../support/write-plan.ts");
  const files: DraftFile[] = [];
  for (const path of paths)
    files.push({ name: basename(path), base64: Buffer.from(await readBytes(path)).toString("base64") });

  await client.caughtUp(id);
  const draft = await client.desk.draft(id, { files });
  warn(draft.warnings);
  const setbacks = draft.items.flatMap(({ name, summary, outcome, reason }) => {
    if (outcome === "repeat") warn([`${name}: ${summary}: the voyage has it already`]);
    return outcome === "refused" ? `${name}: ${summary}: refused: ${reason}` : (reason ?? []);
  });
  if (setbacks.length > 0) throw new InputError(setbacks.join("\n"));
  await writeAndShow(await client.desk.draftPlan(id, draft.id), flags, { draft });
  if (!flags.json) print(`\n${draftSummary(draft)}`);
  note(`The voyage has not changed. To take this plan: stowplan apply ${id} ${draft.id}`);
}

export const whatIfCommand: Command = withServiceFlags(new Command("what-if"))
  .description("plan a voyage on a service as if these messages had come, without changing it")
  .argument("<id>", "a voyage's id")
  .argument("<file...>", "whatever `send` takes")
  .requiredOption("--out <dir>", "the folder for the plan, its report, and each call's EDI")
  .addOption(new Option("--only <what>", "write just plan.json").choices(["plan"]))
  .option("--json", "print the verdict, the figures and the draft as JSON")
  .action(whatIf);

export const applyCommand: Command = withChangeFlags(new Command("apply"))
  .description("apply the draft that `what-if` made, and take its plan")
  .argument("<id>", "a voyage's id")
  .argument("<draft>", "the draft's id")
  .option("--anyway", "though the voyage has changed since; it is then planned anew")
  .action(async (id: string, draft: string, flags: ChangeFlags & { anyway?: boolean }) => {
    const client = await connect(flags);
    await showChange(client, id, (await client.desk.apply(id, draft, flags.anyway)).receipts, flags);
  });
