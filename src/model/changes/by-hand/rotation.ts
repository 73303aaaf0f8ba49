/** A new rotation, and how two planners' edits of it are joined. */
import { LIMITS } from "../../limits.ts";
import type { Call } from "../../voyage/voyage.ts";
import type { Edits } from "../edits.ts";
import { Refusal } from "../refusal.ts";
import type { RotationChange } from "../update.ts";
import { newEtaAt } from "./marks.ts";
import { Rerouting } from "./rerouting.ts";

type Visits = Map<string, Call>;

/** By port, and by which visit there. */
function visitsOf(calls: Call[]): Visits {
  const keyOf = ({ port }: Call, at: number): string =>
    `${calls.slice(0, at).filter((call) => call.port === port).length} ${port}`;
  return new Map(calls.map((call, at) => [keyOf(call, at), call]));
}

const same = (a: unknown, b: unknown): boolean => JSON.stringify(a) === JSON.stringify(b);

/** Whichever side changed it. */
function either<Value>(was: Value, mine: Value, theirs: Value, what: string): Value {
  if (same(mine, was)) return theirs;
  if (same(theirs, was) || same(theirs, mine)) return mine;
  throw new Refusal(`${what} has been changed meanwhile: look at the rotation again`);
}

function mergedCall(was: Partial<Call>, mine: Call, theirs: Call): Call {
  const fields = Object.keys({ ...theirs, ...mine }) as (keyof Call)[];
  const values = fields.map((field) => [
    field,
    either(was[field], mine[field], theirs[field], `"${field}" at ${mine.port}`),
  ]);
  return Object.fromEntries(values.filter(([, value]) => value !== undefined));
}

function merged(was: Visits, mine: Visits, theirs: Visits): Call[] {
  const order = either([...was.keys()], [...mine.keys()], [...theirs.keys()], "the list of calls to come");
  for (const [key, call] of mine) {
    const before = was.get(key);
    if (order.includes(key) || !before || same(mergedCall(before, call, before), before)) continue;
    throw new Refusal(`${call.port} has been left out, or has begun, meanwhile: look at the rotation again`);
  }
  return order.flatMap((key) => {
    const [one, other] = [mine.get(key), theirs.get(key)];
    return one && other ? mergedCall(was.get(key) ?? {}, one, other) : (one ?? other ?? []);
  });
}

/** Of a port's visits, those that the new rotation has too few for: the ones whose ETA it lacks, or else the last. */
function droppedFrom(open: Call[], given: Call[]): number[] {
  return [...new Set(open.map(({ port }) => port))].flatMap((port) => {
    const kept = given.filter((call) => call.port === port);
    const visits = open.flatMap((call, at) => (call.port === port ? [at] : []));
    const lacks = (at: number): number => Number(!kept.some(({ eta }) => eta === open[at]?.eta));
    return visits.sort((a, b) => lacks(a) - lacks(b)).slice(kept.length);
  });
}

export function editForRotation(edits: Edits, { calls, was, dischargeAt = {} }: RotationChange): void {
  const { course } = edits;
  const { closed, departed } = course;
  const [begun, open] = [course.calls.slice(0, closed), course.calls.slice(closed)];
  const given = was ? merged(visitsOf(was), visitsOf(calls), visitsOf(open)) : calls;
  const [next] = given;
  if (next && next.port === begun.at(-1)?.port && next.port !== open[0]?.port) {
    const state = closed > departed ? "has berthed at" : "has left";
    throw new Refusal(`the ship ${state} ${next.port}, and a rotation gives only the calls that have not begun`);
  }
  if (closed + given.length > LIMITS.calls) throw new Refusal(`a voyage has at most ${LIMITS.calls} calls`);

  const dropped = droppedFrom(open, given);
  const stray = Object.keys(dischargeAt).find((port) => !dropped.some((at) => open[at]?.port === port));
  if (stray) throw new Refusal(`"dischargeAt" names ${stray}, which this rotation does not leave out`);
  const rerouting = new Rerouting(edits);
  const indices = dropped.map((at) => closed + at);
  rerouting.follow([...begun, ...given], indices, new Map(Object.entries(dischargeAt)));
  const known = visitsOf(open);
  for (const [key, { port }] of visitsOf(given)) if (!known.has(key)) rerouting.restore(port);
  if (next?.port !== open[0]?.port || next?.eta !== open[0]?.eta) newEtaAt(course, closed, false);
}
