import { hasNoShows } from "../../model/changes/as-worked.ts";
import { withLapsedForecast } from "../../model/plan/forecast.ts";
import { cautionsIn } from "../../model/plan/headline.ts";
import type { Plan } from "../../model/plan/plan.ts";
import type { AcceptedMessage, PlanCause, PlanSummary } from "../../store/records.ts";
import type { Head, Notice } from "../../store/voyage-log.ts";
import { approvalOf, numbered } from "../approval/approvals.ts";
import { log } from "../log.ts";
import type { Logbook } from "../logbook/logbook.ts";
import { searchBounds } from "../search-bounds.ts";
import type { Service } from "../service.ts";
import type { Cursor } from "./next-step.ts";
import { replan, type StoredPlan } from "./replan.ts";
import { situationOf, type View, viewOf } from "./situation.ts";

const LISTED_MESSAGES = 100;

export interface PlanOrder extends Cursor {
  /** The call whose plan is due to be issued. */
  issue?: number;
}

/** With the messages that the current plan has not seen. */
interface Outset extends View {
  messages: AcceptedMessage[];
}

function outsetOf(logbook: Logbook, now: number): Outset {
  const planned = logbook.head.plan?.summary.revision ?? 0;
  return {
    ...viewOf(logbook, now),
    messages: [...logbook.accepted.values()].filter(({ revision }) => revision > planned),
  };
}

function causeOf(issuing: boolean, { atBerthing = {} }: StoredPlan, previous?: StoredPlan): PlanCause {
  if (!previous) return "submitted";
  if (issuing) return "arrival";
  const reported = Object.keys(atBerthing).some((call) => previous.atBerthing?.[Number(call)] === undefined);
  return reported ? "departure" : "update";
}

/** The calls that the ship has yet to leave whose issued plan is no longer the plan. */
function reissued({ issued, departed }: Head, { plan, atBerthing }: StoredPlan, previous?: Plan): number[] {
  return plan.calls.flatMap((call, index) => {
    const before = previous?.calls[index];
    const standing = index >= departed && index < issued && !atBerthing?.[index];
    const differs = JSON.stringify(before?.moves) !== JSON.stringify(call.moves);
    return standing && before && differs ? [index] : [];
  });
}

function noticeOf(head: Head, calls: number[]): Notice | undefined {
  return calls.length > 0 ? { sequence: head.sequence + 1, calls } : head.notice;
}

async function store(
  service: Service,
  order: PlanOrder,
  view: Outset,
  planned: StoredPlan,
  previous: StoredPlan | undefined,
  now: number,
): Promise<void> {
  const { head: seen, messages } = view;
  const { plan } = planned;
  const number = (seen.plan?.summary.number ?? 0) + 1;
  const { approvals } = (await service.log.head(seen.id)) ?? seen;
  const blob = await service.blobs.put({ ...planned, plan: numbered(plan, number, approvals) }, seen.id);
  await service.log.fileCurrentPlan(seen);
  const summary = await service.logbooks.use(seen.id, async (logbook) => {
    const { head } = logbook;
    const superseded =
      head.plan?.sequence !== seen.plan?.sequence || head.frozen !== seen.frozen || head.closed < seen.closed;
    const approvedMeanwhile = head.approvals?.some(({ at }) => !approvals?.some((known) => known.at === at));
    if (superseded || approvedMeanwhile || head.state !== "active") return undefined;
    // If the schedule changed during the search, the clock decides again what is due.
    const issuing = order.issue === head.issued && JSON.stringify(head.calls) === JSON.stringify(seen.calls);
    const summary: PlanSummary = {
      number,
      revision: seen.revision,
      at: new Date(now).toISOString(),
      cause: causeOf(issuing, planned, previous),
      call: Math.min(seen.departed, seen.calls.length - 1),
      issued: [...reissued(head, planned, previous?.plan), ...(issuing ? [head.issued] : [])],
      moved: plan.changes?.length ?? 0,
      passed: plan.verdict.passed,
      ...cautionsIn(plan.verdict),
      warnings: plan.verdict.warnings.length,
      totals: plan.totals,
    };
    const berthHours = plan.calls.map(({ figures }) => Math.round((figures.berthHours ?? 0) * 100) / 100);
    const changes: Partial<Head> = {
      plan: { summary, blob, sequence: head.sequence + 1, berthHours },
      partlyReported: plan.calls.slice(-1).some(hasNoShows),
      pending:
        head.revision > seen.revision && head.pending
          ? { ...head.pending, since: now, departed: seen.departed }
          : undefined,
      startFrom: JSON.stringify(head.startFrom) === JSON.stringify(seen.startFrom) ? undefined : head.startFrom,
      frozen: seen.closed,
      issued: head.issued + Number(issuing),
      notice: noticeOf(head, summary.issued),
    };
    const causes = { messageCount: messages.length, messages: messages.slice(0, LISTED_MESSAGES) };
    await logbook.append({ head: changes, plan: { ...summary, ...causes } }, now);
    return summary;
  });
  if (!summary) return;
  const { revision, cause, moved, passed } = summary;
  const { restows, leftAshore } = plan.totals;
  log("info", "plan stored", { voyage: seen.id, plan: number, revision, cause, moved, restows, leftAshore, passed });
  if (!passed) log("error", "plan breaks a rule", { voyage: seen.id, plan: number, fault: plan.verdict.faults[0] });
}

/** A static voyage's one plan is issued as it stands, unless a forecast lapses from it. */
function issueUnchanged(service: Service, order: PlanOrder, now: number): Promise<void> {
  return service.logbooks.use(order.voyage, async (logbook) => {
    const { head } = logbook;
    if (order.issue !== head.issued) return;
    await logbook.append({ head: { issued: head.issued + 1, notice: noticeOf(head, [head.issued]) } }, now);
  });
}

/** Loads the ship's state, plans the rest of the voyage from the last plan, and stores the result. */
export async function planCall(service: Service, order: PlanOrder, now: number, msLeft: () => number): Promise<void> {
  const view = await service.logbooks.use(order.voyage, (logbook) => outsetOf(logbook, now));
  const { head } = view;
  const issuing = order.issue === head.issued;
  // A function may be run twice, and then finds its work done.
  if (head.state !== "active" || (head.plan && !head.pending && !issuing)) return;

  const situation = await situationOf(service, view, issuing);
  const { previous } = situation;
  const stands = previous && !head.pending && withLapsedForecast(previous.voyage, head.issued + 1) === previous.voyage;
  if (head.mode === "static" && stands) return issueUnchanged(service, order, now);

  // The clock does not undo what a planner has approved.
  const isApproved = head.calls.some((_, call) => call >= head.issued && approvalOf(head, call));
  const afresh = previous !== undefined && issuing && head.mode === "dynamic" && !isApproved;
  const planned = await replan(situation, { ...head.settings, afresh, ...searchBounds(msLeft()) });
  await store(service, order, view, planned, previous, now);
}
