/** The planner's word on where the ship is, which goes before the clock's. */
import type { Edits } from "../edits.ts";
import type { Course } from "../manifest.ts";
import { Refusal } from "../refusal.ts";
import { reportsLoading } from "../reports.ts";
import type { Mark } from "../update.ts";

/** A new ETA says that she is not there yet, unless a planner or the terminal has said that she is. */
export function newEtaAt(course: Course, call: number, isReported: boolean): void {
  if (call >= course.closed) {
    if (course.held === call) course.held = undefined;
  } else if (course.held !== call && !isReported) course.closed = call;
}

/** Going back to a call reopens all that follow it. Reports of work that is now still to do count no longer. */
export function editForMark(edits: Edits, { call: number, state, overdue }: Mark): void {
  const { manifest, course } = edits;
  const { calls, closed, departed, reports } = manifest;
  const call = number - 1;
  const port = calls[call]?.port;
  if (port === undefined) throw new Refusal(`there is no call ${number}: the voyage has ${calls.length}`);
  if (state === "open" && call >= closed)
    throw new Refusal(`the ship has not berthed at ${port}, so that call is open`);
  if (state === "departed" && call < departed) throw new Refusal(`the ship has left ${port} already`);
  if (call > departed)
    throw new Refusal(`the ship has not left ${calls[departed]?.port}: mark that call departed first`);

  course.closed = state === "open" ? call : number;
  course.departed = state === "departed" ? number : call;
  course.held = state === "berthed" || overdue ? call : undefined;
  if (state === "departed") return;
  edits.onCommit(() => {
    const discharging = state === "berthed" ? (reports.get(call) ?? []).filter((one) => !reportsLoading(one)) : [];
    for (const reported of reports.keys()) if (reported >= call) reports.delete(reported);
    if (discharging.length > 0) reports.set(call, discharging);
  });
}
