import { Command } from "commander";
import { isFitToSend } from "../../../model/plan/headline.ts";
import type { ApprovalRequest } from "../../../service/answers.ts";
import { EXIT } from "../../display/exit.ts";
import { differenceTable } from "../../display/show-draft.ts";
import { counted } from "../../display/table.ts";
import { note, print, printJson } from "../../display/terminal.ts";
import { callOption, connect, planNumber, type ServiceFlags, withServiceFlags } from "../../flags/service-flags.ts";

type Flags = ServiceFlags & { call: number };

async function approve(id: string, flags: Flags & ApprovalRequest): Promise<void> {
  const client = await connect(flags);
  const current = (await client.caughtUp(id)).plan;
  const { call, plan = current?.number, name, despiteFaults } = flags;
  const approval = await client.desk.approve(id, call, { plan, name, despiteFaults }).catch((error) => {
    if (error.status !== 409 || !current || isFitToSend(current)) throw error;
    note(`error: ${error.message}`);
    process.exitCode = EXIT.broken;
  });
  if (!approval) return;
  if (flags.json) return printJson(approval);
  const replacing = approval.replaces === undefined ? "" : `, in the place of plan ${approval.replaces}`;
  print(`Plan ${approval.plan} is approved for ${approval.port} by ${approval.by}${replacing}. In the outbox:`);
  for (const file of approval.files) print(`  ${file}`);
}

async function changes(id: string, flags: Flags): Promise<void> {
  const since = await (await connect(flags)).desk.sinceApproval(id, flags.call);
  if (flags.json) return printJson(since);
  const { approvedPlan, plan, differences } = since;
  if (differences.length > 0) print(`${differenceTable(differences)}\n`);
  print(`From approved plan ${approvedPlan} to plan ${plan}, ${counted(differences.length, "container")} changed.`);
}

export const approveCommand: Command = withServiceFlags(new Command("approve"))
  .description("approve the current plan for a call, and send its files to the service's outbox")
  .argument("<id>", "a voyage's id")
  .addOption(callOption())
  .option("--plan <number>", "only if this is still the current plan", planNumber)
  .option("--name <name>", "who approves, if the token is the service's own")
  .option("--despite-faults", "though the plan breaks a rule, or is unstable, at that call")
  .option("--json", "print the approval as JSON")
  .action(approve);

export const changesCommand: Command = withServiceFlags(new Command("changes"))
  .description("list how a call's plan has changed since it was approved")
  .argument("<id>", "a voyage's id")
  .addOption(callOption())
  .option("--json", "print them as JSON")
  .action(changes);
