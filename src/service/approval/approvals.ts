/** A planner's approval of a call's plan, and the sending of its files. */
import { callAt, differences, visitOf } from "../../model/changes/differences.ts";
import { whyWithheld } from "../../model/plan/forecast.ts";
import type { Plan } from "../../model/plan/plan.ts";
import { callDocuments } from "../../output/call-documents.ts";
import { safeName } from "../../output/names.ts";
import type { Approval, Head } from "../../store/voyage-log.ts";
import type { ApprovalAnswer, ApprovalRequest, Caller, PlannedVoyage, SinceApproval } from "../answers.ts";
import { found, RequestError } from "../errors.ts";
import { log } from "../log.ts";
import type { Logbook } from "../logbook/logbook.ts";
import type { Service } from "../service.ts";

/** The request that made an approval has ended by then, so if its files are not out, it has died. */
const SENDING_MS = 30_000;

export function approvalOf(
  { approvals, calls }: Pick<Head, "approvals"> & { calls: { port: string }[] },
  call: number,
): Approval | undefined {
  return approvals?.find(({ port, visit }) => port === calls[call]?.port && visit === visitOf(calls, call));
}

/** A plan as it is stored: with its number, and for each call the approved plan that its files replace. */
export function numbered(plan: Plan, number: number, approvals: Head["approvals"]): Plan {
  const replaced = (call: number): number | undefined => approvalOf({ approvals, calls: plan.calls }, call)?.plan;
  return { ...plan, number, calls: plan.calls.map((work, call) => ({ ...work, replaces: replaced(call) })) };
}

/** The current plan if no number is given. Release 1.0.0 stored plans without theirs. */
export async function planOf(service: Service, head: Head, number = head.plan?.summary.number): Promise<PlannedVoyage> {
  const filed = number === undefined ? undefined : await service.log.plan(head, number);
  const what = number === undefined ? `plan for voyage ${head.id} yet` : `plan ${number} of voyage ${head.id}`;
  const { voyage, plan } = await service.blobs.get<PlannedVoyage>(found(filed, what).blob);
  return { voyage, plan: { ...plan, number } };
}

/** Records an approval in the place of the call's earlier one. */
export function record(logbook: Logbook, approval: Approval, now: number): Promise<void> {
  const others = logbook.head.approvals?.filter(
    ({ port, visit }) => port !== approval.port || visit !== approval.visit,
  );
  return logbook.append({ head: { approvals: [...(others ?? []), approval] } }, now);
}

/** The same approval always gives the same files, so sending them again does no harm. */
async function send(service: Service, logbook: Logbook, approval: Approval, now: number): Promise<Approval> {
  const { head } = logbook;
  const { voyage, plan } = await planOf(service, head, approval.plan);
  const call = callAt(plan.calls, approval.port, approval.visit);
  const files: string[] = [];
  for (const { fileName, type, write } of callDocuments(voyage, plan, call, new Date(approval.at))) {
    files.push(`${safeName(head.id)}/${fileName}`);
    await service.outbox.put(`${safeName(head.id)}/${fileName}`, write(), type);
  }
  const sent = { ...approval, isSent: true, news: { sequence: head.sequence + 1, call: call + 1, files } };
  await record(logbook, sent, now);
  return sent;
}

/** When the first of the approvals that are not yet sent is taken over from its request. */
export function sendingAt({ approvals = [] }: Head): number {
  return Math.min(...approvals.filter(({ isSent }) => !isSent).map(({ at }) => Date.parse(at) + SENDING_MS));
}

export async function sendUnsent(service: Service, logbook: Logbook, now: number): Promise<void> {
  for (const approval of logbook.head.approvals ?? [])
    if (!approval.isSent) await send(service, logbook, approval, now);
}

function guard(head: Head, { voyage, plan }: PlannedVoyage, call: number, request: ApprovalRequest): void {
  const refuse = (why: string): never => {
    throw new RequestError(409, why);
  };
  if (head.state === "cancelled") refuse(`voyage ${head.id} is cancelled`);
  if ((request.plan ?? plan.number) !== plan.number) {
    refuse(`plan ${request.plan} is not the current one: read plan ${plan.number} before you approve it`);
  }
  const isMoved = plan.calls[call]?.port !== head.calls[call]?.port;
  if (isMoved || (head.pending && request.plan === undefined))
    refuse("changes are still being planned: try again when they are");
  const withheld = whyWithheld(voyage, plan, call);
  if (withheld) refuse(withheld);
  if (request.despiteFaults) return;
  const { port, figures } = plan.calls[call] ?? {};
  const gm = figures?.stability?.gm ?? Infinity;
  const remedy = "mend it, or approve it despite its faults";
  const [fault, ...more] = plan.verdict.faults.filter((finding) => (finding.call ?? call) === call);
  if (!fault && gm < 0) refuse(`plan ${plan.number} is unsafe to sail from ${port} (GM ${gm.toFixed(2)} m): ${remedy}`);
  if (!fault) return;
  const faults = `${fault.rule}: ${fault.message}${more.length > 0 ? `, and ${more.length} more` : ""}`;
  refuse(`plan ${plan.number} breaks a rule at ${port} (${faults}): ${remedy}`);
}

export interface Approving {
  voyage: string;
  /** From 1. */
  call: number;
  caller: Caller;
  now: number;
}

function indexOf(head: Head, call: number): number {
  found(head.calls[call - 1], `call ${call}: voyage ${head.id} has ${head.calls.length}`);
  return call - 1;
}

/** Approving the same plan again is no error, and sends nothing twice. */
export async function approve(
  service: Service,
  { voyage, call, caller, now }: Approving,
  request: ApprovalRequest,
): Promise<ApprovalAnswer> {
  // A named token speaks for one person, and the service's own for whoever holds it.
  const by = caller.role === "owner" && request.name ? `${request.name} (${caller.name})` : caller.name;
  const index = call - 1;
  await service.logbooks.use(voyage, async (logbook) => {
    const { head } = logbook;
    const earlier = approvalOf(head, indexOf(head, call));
    const planned = await planOf(service, head);
    const { number = 0, calls } = planned.plan;
    if (earlier?.plan === number && (request.plan ?? number) === number) return;
    guard(head, planned, index, request);
    // An approval must not be replaced before its files are out.
    await sendUnsent(service, logbook, now);
    const named = { port: calls[index]?.port ?? "", visit: visitOf(calls, index) };
    await record(
      logbook,
      { ...named, plan: number, by, at: new Date(now).toISOString(), replaces: earlier?.plan },
      now,
    );
  });
  // Woken first, the voyage sends the files by itself if this request dies.
  await service.workflows.wake(voyage);
  const head = await service.logbooks.use(voyage, async (logbook) => {
    await sendUnsent(service, logbook, now);
    return logbook.head;
  });
  await service.workflows.wake(voyage);

  const { port, plan, at, replaces, by: approver } = found(approvalOf(head, index), `approval of call ${call}`);
  log("info", "approval recorded", { voyage, call, plan, by: approver });
  const planned = await planOf(service, head, plan);
  const files = callDocuments(planned.voyage, planned.plan, index, new Date(at)).map(
    ({ fileName }) => `${safeName(voyage)}/${fileName}`,
  );
  return { voyage, call, port, plan, by: approver, at, replaces, files };
}

export async function sinceApproval(service: Service, head: Head, call: number): Promise<SinceApproval> {
  const { plan, port, visit } = found(approvalOf(head, indexOf(head, call)), `approved plan for call ${call}`);
  const [approved, current] = await Promise.all([planOf(service, head, plan), planOf(service, head)]);
  const changed = differences(approved, current, callAt(current.plan.calls, port, visit));
  return { approvedPlan: plan, plan: current.plan.number ?? plan, differences: changed };
}
