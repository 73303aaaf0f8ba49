import { voyageOf } from "../../model/changes/manifest.ts";
import { withLapsedForecast } from "../../model/plan/forecast.ts";
import type { Store } from "../../store/store.ts";
import type { Head } from "../../store/voyage-log.ts";
import type { Logbook } from "../logbook/logbook.ts";
import type { Situation, StoredPlan } from "./replan.ts";

/** The voyage at one moment. Messages go on arriving while it is planned. */
export interface View extends Omit<Situation, "previous" | "start"> {
  head: Head;
}

export function viewOf({ head, manifest }: Logbook, now: number): View {
  const { frozen, departed, pending, berthedAt = head.movedAt } = head;
  // A change that came while she was alongside counts, though she may have left before it is planned.
  const call = Math.min(departed, pending?.departed ?? departed);
  const seconds = Math.floor(Math.max(0, now - berthedAt) / 1000);
  return {
    head,
    voyage: voyageOf(manifest),
    submitted: manifest.submitted,
    frozen,
    alongside: call < frozen ? { call, seconds } : undefined,
    reports: new Map(manifest.reports),
    sounded: new Map([...manifest.soundings].flatMap(([done, { ballast }]) => (done > 0 ? [[done - 1, ballast]] : []))),
    placesTaken: new Map(manifest.placesTaken),
  };
}

/** What is left of a call's forecast lapses once its plan is issued. `issuing` says that the next one is about to be. */
export async function situationOf({ blobs }: Store, view: View, issuing = false): Promise<Situation> {
  const { plan, startFrom, revision } = view.head;
  const issued = view.head.issued + Number(issuing);
  const previous = plan && (await blobs.get<StoredPlan>(plan.blob));
  const situation = { ...view, voyage: withLapsedForecast(view.voyage, issued), previous };
  if (!startFrom) return situation;
  const planned = await blobs.get<StoredPlan>(startFrom.blob);
  const isExact = startFrom.fits === revision && withLapsedForecast(planned.voyage, issued) === planned.voyage;
  return { ...situation, start: { planned, isExact } };
}
