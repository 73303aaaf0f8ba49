import { Command, Option } from "commander";
import { connect, planNumber, type ServiceFlags, withServiceFlags } from "../../flags/service-flags.ts";
import type { OutputFlags } from "../../support/write-plan.ts";

async function fetchPlan(id: string, flags: ServiceFlags & OutputFlags & { plan?: number }): Promise<void> {
  const client = await connect(flags);
  const { writeAndShow } = await import("../../support/write-plan.ts");
  // Release 1.0.0 stored plans without their numbers.
  const number = flags.plan ?? (await client.status(id)).plan?.number;
  const { voyage, plan } = await client.plan(id, number);
  await writeAndShow({ voyage, plan: { ...plan, number } }, flags);
}

export const command: Command = withServiceFlags(new Command("fetch"))
  .description("write a voyage's current plan from a service")
  .argument("<id>", "a voyage's id")
  .requiredOption("--out <dir>", "the folder for the plan, its report, and each call's EDI")
  .option("--plan <number>", "an earlier plan revision", planNumber)
  .addOption(new Option("--only <what>", "write just plan.json").choices(["plan"]))
  .option("--json", "print the verdict and figures as JSON")
  .action(fetchPlan);
