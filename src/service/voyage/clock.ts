import { DAY } from "../../model/time.ts";
import type { Head } from "../../store/voyage-log.ts";
import { sendingAt } from "../approval/approvals.ts";
import { berthingAt, completionAt, departureAt, issueAt } from "../logbook/schedule.ts";

/** A replan waits until messages have paused for a second, but no longer than this, so that a burst costs one search. */
const QUIET_MS = 1000;
const LONGEST_GATHERING_MS = 4000;
/** A wake-up that was lost costs no more than this. */
const LONGEST_WAIT_MS = DAY;

export type Due =
  | { action: "berth" | "depart" | "complete" | "gather" }
  | { action: "plan"; issue?: number }
  | { action: "wait"; seconds: number };

/** What a voyage needs next. The clock goes before messages, so that no stream of them can hold the ship up. */
export function dueAt(head: Head, now: number): Due {
  const { plan, pending, issued, closed, frozen, departed: call } = head;
  const issueDue = issueAt(head, issued) <= now;
  if (issueDue && issued === call) return { action: "plan", issue: issued };
  if (!plan) return { action: "plan" };

  const byClock = head.held !== call;
  const berthing = byClock && closed === call && issued > call ? berthingAt(head, call) : Infinity;
  if (berthing <= now) return { action: "berth" };
  const departure = byClock && frozen > call ? departureAt(head) : Infinity;
  if (departure <= now) return { action: "depart" };
  if (issueDue) return { action: "plan", issue: issued };

  if (pending) {
    const bursting = now < pending.latest + QUIET_MS && now < pending.since + LONGEST_GATHERING_MS;
    return { action: bursting ? "gather" : "plan" };
  }
  const completion = completionAt(head);
  if (completion <= now) return { action: "complete" };
  const until = Math.min(
    berthing,
    departure,
    completion,
    issueAt(head, issued),
    sendingAt(head),
    now + LONGEST_WAIT_MS,
  );
  return { action: "wait", seconds: Math.ceil((until - now) / 1000) };
}
