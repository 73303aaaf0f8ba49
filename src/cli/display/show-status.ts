import { ashoreInWords } from "../../model/plan/forecast.ts";
import { headlineOf } from "../../model/plan/headline.ts";
import type { Delivery, Receipt, VoyageStatus } from "../../service/answers.ts";
import type { Client } from "../../service/client/client.ts";
import { EXIT } from "./exit.ts";
import { counted, formatTable } from "./table.ts";
import { note, print, printJson } from "./terminal.ts";

export function minuteOf(time: string | number | undefined): string | undefined {
  return time === undefined ? undefined : new Date(time).toISOString().slice(0, 16).replace("T", " ");
}

export function planLine({ plan, revision }: VoyageStatus): string {
  if (!plan) return "no plan yet";
  const { totals } = plan;
  const behind = plan.revision < revision ? `, ${counted(revision - plan.revision, "change")} not yet planned` : "";
  const verdict = headlineOf(plan).words + (plan.cautions ? ` (${plan.cautions.join("; ")})` : "");
  return `plan ${plan.number} ${verdict}: ${counted(totals.restows, "restow")}, ${ashoreInWords(totals)}${behind}`;
}

export function showStatus(status: VoyageStatus, json?: boolean): void {
  if (json) {
    printJson(status);
    return;
  }
  const { id, state, problem, revision, calls } = status;
  const rows = calls.map((call, index) => [
    index + 1,
    call.port,
    call.byHand ? `${call.state}, by hand` : call.state,
    minuteOf(call.issueAt),
    minuteOf(call.eta),
    call.approvedPlan === undefined ? undefined : `plan ${call.approvedPlan} by ${call.approvedBy}`,
  ]);
  print(formatTable(["Call", "Port", "State", "Issue (UTC)", "ETA (UTC)", "Approved"], rows));
  print(`\n${id} is ${state}${problem ? ` (${problem})` : ""} at revision ${revision}; ${planLine(status)}.`);
}

/** After waiting for a plan: sets the exit code to 1 if there is none, or it breaks a rule. */
export function judgeStatus({ id, state, problem, plan }: VoyageStatus): void {
  const stopped = state === "failed" || state === "cancelled";
  if (!stopped && plan?.passed) return;
  process.exitCode ||= EXIT.broken;
  if (stopped) note(`error: voyage ${id} ${state === "failed" ? `failed: ${problem}` : "was cancelled"}`);
  else note(`error: the plan for ${id} breaks a rule: \`stowplan fetch\` lists its faults`);
}

/** A voyage that has just started, or with `wait` its first plan. */
export async function showSubmission(
  client: Client,
  started: VoyageStatus,
  { wait, json }: { wait?: boolean; json?: boolean },
): Promise<void> {
  const status = wait ? await client.planned(started.id, started.revision) : started;
  showStatus(status, json);
  if (wait) judgeStatus(status);
}

export function receiptLine(receipt: Receipt): string {
  const { name, summary, voyage } = receipt;
  if (!("reason" in receipt)) {
    const outcome = receipt.outcome === "repeat" ? "already accepted" : "accepted";
    return `${name}: ${summary}: ${outcome} by ${voyage} as revision ${receipt.revision}`;
  }
  if (receipt.outcome === "unreadable") return receipt.reason;
  const outcome =
    receipt.outcome === "held" && !receipt.earlyDeparture ? "held until what it amends arrives" : receipt.outcome;
  return `${name}: ${summary}: ${outcome}: ${receipt.reason}`;
}

/** Sets the exit code to 2 if a message was turned down. One that is held may yet be applied, and is no error. */
export function showDelivery(delivery: Delivery, json?: boolean): void {
  if (json) printJson(delivery);
  for (const receipt of delivery.receipts) {
    if (!("reason" in receipt) || receipt.outcome === "held") {
      if (!json) print(receiptLine(receipt));
      continue;
    }
    note(`error: ${receiptLine(receipt)} (kept as ${receipt.id})`);
    process.exitCode = EXIT.badInput;
  }
}
