/** Which call a terminal's report is of. */
import type { CargoMessage } from "../cargo/message.ts";
import type { Call } from "../voyage/voyage.ts";
import type { Course } from "./manifest.ts";
import { Refusal, TooLate } from "./refusal.ts";

/** Which of two calls at one port a report points to, by its date or else by its next port. */
function visitOf(calls: Call[], earlier: number, later: number, report: CargoMessage): number | undefined {
  // A date that is missing is NaN, which fails both comparisons.
  const etaOf = (call: number): number => Date.parse(calls[call]?.eta ?? "");
  const sent = Date.parse(report.sentAt ?? "");
  // Half way, since the ship may be early and the sender's clock in any zone.
  if (sent >= (etaOf(later - 1) + etaOf(later)) / 2) return later;
  if (sent < etaOf(earlier + 1)) return earlier;

  if (report.nextPort === undefined) return undefined;
  // After the last call the ship may be bound anywhere.
  const fitting = [earlier, later].filter((call) => (calls[call + 1]?.port ?? report.nextPort) === report.nextPort);
  return fitting.length === 1 ? fitting[0] : undefined;
}

/** The call in hand; the next, if the ship is known to be at this one; or the last, until the next berthing. */
export function callOf({ calls, closed, departed }: Course, report: CargoMessage): number {
  const { port, kind } = report;
  const left = calls.findLastIndex((call, at) => at < departed && call.port === port);
  const fits = (at: number): boolean => {
    if (port === undefined || calls[at]?.port !== port) return false;
    if (left < 0 || left === at) return true;
    // To skip ahead would sail the ship past a call, so it takes a sign that the report is not merely late.
    const visit = visitOf(calls, left, at, report);
    return at > departed ? visit === at : visit !== left;
  };
  const index = [departed, closed > departed ? departed + 1 : departed - 1].find(fits);
  if (index !== undefined) return index;
  if (left >= 0)
    throw new TooLate(`a report from ${port}`, calls[closed - 1]?.port, closed > departed ? "berthed at" : "left");
  const expected = calls[departed]?.port ?? "none";
  throw new Refusal(`this ${kind.toUpperCase()} is from ${port ?? "no port"}, and the call in hand is ${expected}`);
}
