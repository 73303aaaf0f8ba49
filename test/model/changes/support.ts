import { History } from "../../../src/model/changes/history.ts";

/** This many hours into 2027. */
export const hour = (hours: number): string =>
  new Date(Date.UTC(2027, 0, 1, hours)).toISOString().replace(".000Z", "Z");

export const message = (kind, action, entries, fields = {}) => ({
  kind,
  function: action,
  entries,
  ship: {},
  voyageNumbers: [],
  ...fields,
});

export const schedule = (calls, fields = {}) => ({ kind: "schedule", calls, ...fields });
export const berthed = (call: number) => ({ kind: "milestone", closed: call + 1, departed: call });
export const departed = (call: number) => ({ kind: "milestone", closed: call + 1, departed: call + 1 });

/** Calls two days apart, the first at hour 48. */
export const dated = (ports: string) => ports.split(" ").map((port, call) => ({ port, eta: hour(48 * (call + 1)) }));

export function manifestAfter(start, steps) {
  const history = new History(start);
  for (const step of steps) history.prepare(step).commit();
  return history.manifest;
}
