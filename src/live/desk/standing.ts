// Where a voyage stands, in words.

import { ashoreInWords } from "../../model/plan/forecast.ts";
import { counted } from "../../report/wording.ts";
import type { Caller, CallState, CallStatus, UnacceptedMessage, VoyageStatus } from "../../service/answers.ts";

export interface Flag {
  text: string;
  tone?: "good" | "warn" | "bad";
}

export const CALL_STATES: Record<CallState, string> = {
  planned: "Planned",
  issued: "Plan issued",
  berthed: "At berth",
  departed: "Departed",
};

export const nextCall = ({ calls }: VoyageStatus): CallStatus | undefined =>
  calls.find(({ state }) => state !== "departed");

export function stateOf(status: VoyageStatus): Flag {
  if (status.state === "failed") return { text: "Failed", tone: "bad" };
  if (status.state === "cancelled") return { text: "Cancelled" };
  if (status.state === "completed") return { text: "Completed" };
  if (!status.plan) return { text: "Planning…", tone: "warn" };
  if (status.plannedRevision < status.revision) return { text: "Replanning…", tone: "warn" };
  return { text: CALL_STATES[nextCall(status)?.state ?? "departed"], tone: "good" };
}

export function warningsOf({ id, problem, plan }: VoyageStatus, unaccepted: UnacceptedMessage[]): Flag[] {
  const waiting = unaccepted.filter(({ voyage }) => voyage === id).length;
  const flags: Flag[] = [];
  if (problem) flags.push({ text: problem, tone: "bad" });
  if (plan && !plan.passed) flags.push({ text: "Breaks a rule", tone: "bad" });
  if (plan?.unstable) flags.push({ text: "Unsafe to sail", tone: "bad" });
  if (plan?.totals.leftAshore) flags.push({ text: ashoreInWords(plan.totals), tone: "warn" });
  if (plan?.warnings) flags.push({ text: `${counted(plan.warnings, "warning")} in the plan`, tone: "warn" });
  if (waiting > 0) flags.push({ text: `${counted(waiting, "message")} not accepted`, tone: "warn" });
  return flags;
}

export function whoIs(caller: Caller | undefined): string | undefined {
  if (caller?.role === "owner") return "Owner";
  return caller && `${caller.name}, ${caller.role}`;
}

/** The ports that cargo can still be loaded for. */
export function portsAhead({ calls }: VoyageStatus): string[] {
  const left = calls.filter(({ state }) => state !== "departed");
  return left.slice(1).map(({ port }) => port);
}
