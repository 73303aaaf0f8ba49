/** How two plans of one voyage differ, container by container, and why. */

import type { BarePlan } from "../plan/plan.ts";
import { type Container, manifestOf } from "../voyage/container.ts";
import type { Voyage } from "../voyage/voyage.ts";

export const DIFFERENCE_CAUSES = [
  "added",
  "cancelled",
  "left ashore",
  "room found",
  "pinned",
  "blocked",
  "diverted",
  "weight",
  "restow",
  "replanned",
] as const;
type DifferenceCause = (typeof DIFFERENCE_CAUSES)[number];

/** A container that two plans load differently. No cell means that it is not loaded. */
export interface Difference {
  container: string;
  /** Where it is loaded, or restowed. */
  port: string;
  to: string;
  /** Only where it has been diverted. */
  wasTo?: string;
  was?: string;
  now?: string;
  weightKg: number;
  /** Only where its weight has changed. */
  wasKg?: number;
  cause: DifferenceCause;
}

interface Planned {
  voyage: Voyage;
  plan: Pick<BarePlan, "calls">;
}

/** A container at one call of one plan. */
interface Fate {
  container?: Container;
  isDue: boolean;
  isRestow: boolean;
  cell?: string;
}

/** Which call at its port a call is, from 0. With the port, it names the call however the rotation changes. */
export function visitOf(calls: { port: string }[], call: number): number {
  return calls.slice(0, call).filter(({ port }) => port === calls[call]?.port).length;
}

export function callAt(calls: { port: string }[], port: string, visit: number): number {
  return calls.findIndex((call, index) => call.port === port && visitOf(calls, index) === visit);
}

function fatesAt({ plan }: Planned, call: number): Map<string, Fate> {
  const { moves = [], leftAshore = [] } = plan.calls[call] ?? {};
  const fates = new Map<string, Fate>(leftAshore.map(({ container }) => [container, { isDue: true, isRestow: false }]));
  for (const { container, kind, cell } of moves) {
    if (kind === "load" || kind === "restow-on") fates.set(container, { isDue: true, isRestow: kind !== "load", cell });
  }
  return fates;
}

function causeOf(was: Fate, now: Fate, blocked: Set<string | undefined>): DifferenceCause | undefined {
  const [before, after] = [was.container, now.container];
  const moved = was.cell !== now.cell;
  if (!was.isRestow && !now.isRestow) {
    if (!was.isDue) return now.cell ? "added" : "left ashore";
    if (!now.isDue) return "cancelled";
    if (moved && !(was.cell && now.cell)) return now.cell ? "room found" : "left ashore";
    if (moved && after?.pin === now.cell) return "pinned";
    if (moved && blocked.has(was.cell)) return "blocked";
  } else if (moved) return "restow";
  if (before?.to !== after?.to) return "diverted";
  if (before?.weightKg !== after?.weightKg) return "weight";
  return moved ? "replanned" : undefined;
}

/** By call, then by cell. `only` is one call of the later plan. */
export function differences(before: Planned, after: Planned, only?: number): Difference[] {
  const [earlier, later] = [manifestOf(before.voyage), manifestOf(after.voyage)];
  const blocked = new Set(after.voyage.rules?.blockedCells);
  const at = (port: string, call: number, sameCall: number): Difference[] => {
    const [olds, news] = [fatesAt(before, sameCall), fatesAt(after, call)];
    const found = [...new Set([...olds.keys(), ...news.keys()])].flatMap((id): Difference[] => {
      const was: Fate = { isDue: false, isRestow: false, ...olds.get(id), container: earlier.get(id) };
      const now: Fate = { isDue: false, isRestow: false, ...news.get(id), container: later.get(id) };
      const [cause, known] = [causeOf(was, now, blocked), now.container ?? was.container];
      if (!cause || !known) return [];
      const { to, weightKg } = known;
      const { to: wasTo = to, weightKg: wasKg = weightKg } = was.container ?? {};
      const changed = { ...(wasTo !== to && { wasTo }), ...(wasKg !== weightKg && { wasKg }) };
      return [{ container: id, port, to, was: was.cell, now: now.cell, weightKg, ...changed, cause }];
    });
    const order = ({ was, now, container }: Difference): string => `${now ?? was ?? "~"} ${container}`;
    return found.sort((a, b) => (order(a) < order(b) ? -1 : 1));
  };

  const [oldCalls, newCalls] = [before.plan.calls, after.plan.calls];
  const kept = newCalls.flatMap(({ port }, call) =>
    (only ?? call) === call ? at(port, call, callAt(oldCalls, port, visitOf(newCalls, call))) : [],
  );
  const omitted = oldCalls.flatMap(({ port }, call) =>
    only === undefined && callAt(newCalls, port, visitOf(oldCalls, call)) < 0 ? at(port, -1, call) : [],
  );
  return [...kept, ...omitted];
}
