import type { Head } from "../../store/voyage-log.ts";
import type { CallState, Page, VoyageStatus } from "../answers.ts";
import { approvalOf } from "../approval/approvals.ts";
import { found, guardWhole } from "../errors.ts";
import { issueAt } from "../logbook/schedule.ts";
import type { Service } from "../service.ts";

function stateOf({ issued, closed, departed }: Head, call: number): CallState {
  if (call < departed) return "departed";
  if (call < closed) return "berthed";
  return call < issued ? "issued" : "planned";
}

export function statusOf(head: Head): VoyageStatus {
  const { id, ship, voyageNumber, mode, state, problem, startedBy, stateBy, sequence, revision, plan } = head;
  const calls = head.calls.map(({ port, eta }, call) => {
    const due = issueAt(head, call);
    const issued = due < Infinity ? new Date(due).toISOString() : undefined;
    const { plan: approvedPlan, by: approvedBy, at: approvedAt } = approvalOf(head, call) ?? {};
    const byHand = head.held === call || undefined;
    return { port, state: stateOf(head, call), eta, issueAt: issued, byHand, approvedPlan, approvedBy, approvedAt };
  });
  const progress = {
    revision,
    plannedRevision: plan?.summary.revision ?? 0,
    updatedAt: new Date(head.updatedAt).toISOString(),
  };
  const standing = { state, problem, startedBy, stateBy };
  return { id, ship, voyageNumber, mode, ...standing, sequence, ...progress, calls, plan: plan?.summary };
}

export async function headOf(service: Service, id: string): Promise<Head> {
  const head = found(await service.log.head(id), `voyage ${id}`);
  guardWhole(head);
  return head;
}

export async function listVoyages(service: Service, after?: string): Promise<Page<VoyageStatus>> {
  const { items, next } = await service.register.page(after);
  const heads = await Promise.all(items.map(({ id }) => service.log.head(id)));
  return { items: heads.flatMap((head) => (head ? [statusOf(head)] : [])), next };
}
