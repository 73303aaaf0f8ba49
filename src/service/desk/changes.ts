/** A planner's own changes to a voyage, and taking them back. */
import { Warnings } from "../../formats/warnings.ts";
import { Refusal } from "../../model/changes/refusal.ts";
import { pinsOf, type Update } from "../../model/changes/update.ts";
import { digest } from "../../store/blobs.ts";
import type { Acceptance, PlannedVoyage, VoyageSetup } from "../answers.ts";
import { found, RequestError } from "../errors.ts";
import type { Logbook } from "../logbook/logbook.ts";
import { accept, factsOf, revise } from "../messages/accept.ts";
import { releaseAwaiting } from "../messages/deliver.ts";
import type { Service } from "../service.ts";
import { retryVoyage } from "../voyage/lifecycle.ts";
import { headOf } from "../voyage/status.ts";
import { midAirWarnings } from "./block-moves.ts";
import { readChange } from "./read-change.ts";

/** Who asks, of which voyage, and when. */
export interface Errand {
  service: Service;
  voyage: string;
  by: string;
  now: number;
}

export async function currentPlan({ service, voyage }: Errand): Promise<PlannedVoyage> {
  return service.blobs.get(found((await headOf(service, voyage)).plan, `plan for voyage ${voyage} yet`).blob);
}

export function asConflict(error: unknown): never {
  throw error instanceof Refusal ? new RequestError(409, error.message) : error;
}

/** Does the work on the voyage's log, and sees that it is planned. A completed voyage that it reopens sails again. */
export async function amend<Result>(errand: Errand, work: (logbook: Logbook) => Promise<Result>): Promise<Result> {
  const { service, voyage, now } = errand;
  const { result, resumed } = await service.logbooks.use(voyage, async (logbook) => {
    const was = logbook.head.state;
    return { result: await work(logbook).catch(asConflict), resumed: was !== logbook.head.state };
  });
  if (resumed) await retryVoyage(service, voyage, now, errand.by);
  await releaseAwaiting(service, voyage, now);
  await service.workflows.wake(voyage);
  return result;
}

/** A planner may pin, release and pin again, so a change is a repeat only by its `reference`, or while its pins hold. */
export async function applyUpdate(errand: Errand, update: Update, reference?: string): Promise<Acceptance> {
  const { voyage, by, now } = errand;
  const pins = pinsOf(update);
  const { plan } = pins.some(({ cell }) => cell) ? await headOf(errand.service, voyage) : { plan: undefined };
  const cautions = plan ? midAirWarnings(await currentPlan(errand), pins) : [];
  return amend(errand, async (logbook) => {
    const { revision } = logbook.head;
    const id = digest(
      JSON.stringify(reference === undefined ? [voyage, revision, update] : [voyage, reference, update.kind]),
    );
    const facts = factsOf(update, { id, name: update.kind === "pin" ? "pin" : "by hand", by }, now);
    const { entries } = logbook.manifest;
    const holds = pins.every(({ container, cell }) => entries.has(container) && entries.get(container)?.pin === cell);
    if (pins.length > 0 && holds) return { ...facts, voyage, revision, outcome: "repeat" };
    const receipt = await accept(logbook, update, facts, now, { mayResume: true });
    return cautions.length > 0 ? { ...receipt, warnings: [...(receipt.warnings ?? []), ...cautions] } : receipt;
  });
}

export async function applyChange(errand: Errand, json: { reference?: unknown }): Promise<Acceptance> {
  const warnings = new Warnings("the request");
  const update = await readChange(json, warnings, () => currentPlan(errand)).catch(asConflict);
  const receipt = await applyUpdate(errand, update, typeof json.reference === "string" ? json.reference : undefined);
  const all = [...warnings.list(), ...(receipt.warnings ?? [])];
  return all.length > 0 ? { ...receipt, warnings: all } : receipt;
}

/** `seen` is the voyage's revision as the caller knew it. So an undo that is sent twice takes back one change. */
export async function takeBack(logbook: Logbook, { voyage, by, now }: Errand, seen?: number): Promise<Acceptance> {
  const { revision } = logbook.head;
  const id = digest(JSON.stringify([voyage, "undo", seen ?? revision]));
  const earlier = logbook.accepted.get(id);
  if (earlier) return { ...earlier, outcome: "repeat" };
  if ((seen ?? revision) !== revision) {
    throw new Refusal(`voyage ${voyage} is at revision ${revision}, not ${seen}: see what has changed before you undo`);
  }
  const undoable = undoableOf(logbook);
  if (!undoable) throw new Refusal(`voyage ${voyage} has no change to take back`);
  const undoes = logbook.undoable().map((message) => message.revision);
  const before = logbook.planBefore(undoable.revision);
  const startFrom = before && {
    blob: before.blob,
    fits: before.saw === undoable.revision - 1 ? revision + 1 : undefined,
  };
  const summary = `undo revision ${undoes.join(", ")}: ${undoable.summary}`;
  const facts = { id, name: "undo", summary, receivedAt: new Date(now).toISOString(), by, undoes };
  const message = await revise(logbook, { head: { lastUndo: revision + 1 } }, facts, now, {
    startFrom,
    mayResume: true,
  });
  return { ...message, outcome: "accepted" };
}

export function undo(errand: Errand, seen?: number): Promise<Acceptance> {
  return amend(errand, (logbook) => takeBack(logbook, errand, seen));
}

function undoableOf(logbook: Logbook): VoyageSetup["undoable"] {
  const [first, ...more] = logbook.undoable();
  if (!first) return undefined;
  const { revision, summary, by } = first;
  return { revision, summary: more.length > 0 ? `${summary}, and ${more.length} more` : summary, by };
}

export function setupOf(logbook: Logbook): VoyageSetup {
  const { calls, closed, omitted, restrictions } = logbook.manifest;
  return {
    revision: logbook.head.revision,
    calls,
    begun: closed,
    omitted: omitted.map(({ call, cargo }) => ({ call, containers: cargo.length })),
    ...restrictions,
    undoable: undoableOf(logbook),
  };
}
