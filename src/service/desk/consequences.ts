/** What a draft's plan comes to, beside the current one. */

import { differences } from "../../model/changes/differences.ts";
import { cautionsIn } from "../../model/plan/headline.ts";
import type { PlannedCall } from "../../model/plan/plan.ts";
import type { CallOutcome, DraftAnswer, Outcome, PlannedVoyage } from "../answers.ts";
import { roomLeft } from "./room.ts";

/** The draft's plan has them all. */
const LISTED = { faults: 20, containers: 1000 };

function callOutcome({
  port,
  figures: { restows, leftAshore, berthHours, stability, ballast },
}: PlannedCall): CallOutcome {
  const { gm, draughtAft, draughtFore = 0 } = stability ?? {};
  const draught = draughtAft === undefined ? undefined : Math.max(draughtAft, draughtFore);
  return { port, restows, leftAshore, berthHours, gm, draught, ballastTonnes: ballast?.tonnes };
}

function outcomeOf(planned: PlannedVoyage): Outcome {
  const { verdict, totals, calls } = planned.plan;
  const { restows, leftAshore, berthHours } = totals;
  const faults = verdict.faults.slice(0, LISTED.faults);
  return {
    passed: verdict.passed,
    ...cautionsIn(verdict),
    faults,
    restows,
    leftAshore,
    berthHours,
    calls: calls.map(callOutcome),
    room: roomLeft(planned),
  };
}

type Consequences = Omit<DraftAnswer, "id" | "voyage" | "revision" | "items" | "warnings" | "earlyDeparture">;

export function consequencesOf(before: PlannedVoyage, after: PlannedVoyage): Consequences {
  const ashoreIn = ({ plan }: PlannedVoyage): Consequences["leftAshore"] =>
    plan.calls.flatMap(({ port, leftAshore }) => leftAshore.map((item) => ({ ...item, port })));
  const wasAshore = new Set(ashoreIn(before).map(({ container }) => container));
  const leftAshore = ashoreIn(after).filter(({ container }) => !wasAshore.has(container));
  const known = new Set(before.voyage.cargo.map(({ id }) => id));
  const added = after.voyage.cargo.filter(({ id }) => !known.has(id)).length;
  const changed = differences(before, after);
  return {
    added,
    fitted: added - leftAshore.filter(({ container }) => !known.has(container)).length,
    leftAshore: leftAshore.slice(0, LISTED.containers),
    before: outcomeOf(before),
    after: outcomeOf(after),
    differenceCount: changed.length,
    differences: changed.slice(0, LISTED.containers),
  };
}
