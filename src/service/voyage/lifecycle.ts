/** Starting, cancelling, failing and retrying a voyage. Each may be repeated without harm. */
import { randomUUID } from "node:crypto";
import type { SearchSettings } from "../../model/plan/plan-options.ts";
import type { Voyage } from "../../model/voyage/voyage.ts";
import type { Head } from "../../store/voyage-log.ts";
import { type Caught, RequestError, reasonOf } from "../errors.ts";
import { log } from "../log.ts";
import { closeVoyage, openVoyage, reopenVoyage } from "../logbook/registration.ts";
import { DEFAULT_DEPARTURE_WAIT_HOURS, DEFAULT_PLAN_AHEAD_HOURS } from "../logbook/schedule.ts";
import { noteVoyageStarted } from "../messages/unmatched.ts";
import type { Service } from "../service.ts";
import type { Cursor } from "./next-step.ts";
import { keepShip } from "./ships.ts";
import { headOf } from "./status.ts";

async function firstHead(service: Service, voyage: Voyage, settings: SearchSettings, now: number): Promise<Head> {
  return {
    id: voyage.id,
    ship: voyage.vessel.name,
    voyageNumber: voyage.voyageNumber,
    mode: voyage.mode ?? "combined",
    planAheadHours: voyage.planAheadHours ?? DEFAULT_PLAN_AHEAD_HOURS,
    departureWaitHours: voyage.departureWaitHours ?? DEFAULT_DEPARTURE_WAIT_HOURS,
    settings,
    submitted: await service.blobs.put(voyage, voyage.id),
    state: "active",
    attempt: (await service.items.attemptsOfRemoved(voyage.id)) + 1,
    sequence: 1,
    updatedAt: now,
    revision: 1,
    calls: voyage.calls.map(({ port, eta }) => ({ port, eta })),
    issued: 0,
    closed: 0,
    frozen: 0,
    departed: 0,
    movedAt: now,
  };
}

export async function submitVoyage(
  service: Service,
  voyage: Voyage,
  settings: SearchSettings,
  now: number,
  by?: string,
): Promise<Head> {
  const { id } = voyage;
  if (
    !(await service.log.head(id)) &&
    (await service.log.append({ head: { ...(await firstHead(service, voyage, settings, now)), startedBy: by } }))
  ) {
    log("info", "voyage submitted", { voyage: id });
  }
  const head = await headOf(service, id);
  if (JSON.stringify(await service.blobs.get(head.submitted)) !== JSON.stringify(voyage)) {
    throw new RequestError(409, `another voyage has the id ${id}: send it updates, or give this one a new id`);
  }
  if (head.state === "cancelled") throw new RequestError(409, `voyage ${id} was cancelled: retry it to resume it`);
  if (head.state !== "active") return head;
  if (head.sequence === 1) await keepShip(service, voyage, head.updatedAt);
  // A repeat must not mark as indexed a voyage whose later containers are not.
  await (head.revision === 1 ? openVoyage(service, voyage) : reopenVoyage(service, id));
  if (head.sequence === 1) await noteVoyageStarted(service, id);
  const started = await service.workflows.start("voyage", id, head.attempt);
  if (started || head.attempt > 1) return head;
  // The first name is spent: on a voyage of this id that a restored table has forgotten.
  const latest = await headOf(service, id);
  return latest.state === "active" ? startAfresh(service, latest, now) : latest;
}

export async function cancelVoyage(service: Service, id: string, now: number, by?: string): Promise<Head> {
  const head = await service.logbooks.use(id, async (logbook) => {
    if (logbook.head.state === "completed") throw new RequestError(409, `voyage ${id} is completed`);
    if (logbook.head.state !== "cancelled") await logbook.append({ head: { state: "cancelled", stateBy: by } }, now);
    return logbook.head;
  });
  await closeVoyage(service, id);
  await service.workflows.wake(id);
  log("info", "voyage cancelled", { voyage: id });
  return head;
}

/** A restored table has forgotten the later attempts, whose names Step Functions still holds, and may still be running. */
async function startAfresh(service: Service, head: Head, now: number): Promise<Head> {
  if (await service.workflows.start("voyage", head.id, head.attempt, randomUUID())) return head;
  const next = await service.logbooks.use(head.id, async (logbook) => {
    await logbook.append({ head: { attempt: logbook.head.attempt + 1 } }, now);
    return logbook.head;
  });
  return startAfresh(service, next, now);
}

/** Gives a voyage a new execution, which goes on from what is stored. An active one may have lost its own. */
export async function retryVoyage(service: Service, id: string, now: number, by?: string): Promise<Head> {
  const retried = await service.logbooks.use(id, async (logbook) => {
    if (logbook.head.state === "completed") throw new RequestError(409, `voyage ${id} is completed`);
    const attempt = logbook.head.attempt + 1;
    await logbook.append({ head: { state: "active", stateBy: by, problem: undefined, attempt } }, now);
    return logbook.head;
  });
  await reopenVoyage(service, id);
  const head = await startAfresh(service, retried, now);
  await service.workflows.wake(id);
  return head;
}

export interface Failure extends Cursor {
  error: Caught;
}

/** A failed voyage goes on taking messages, so that none is lost before it is retried. */
export async function recordFailure(service: Service, failed: Failure, now: number): Promise<void> {
  const problem = reasonOf(failed.error);
  log("error", "voyage failed", { voyage: failed.voyage, problem });
  await service.logbooks.use(failed.voyage, async (logbook) => {
    const { state, attempt } = logbook.head;
    if (state === "active" && attempt === failed.attempt)
      await logbook.append({ head: { state: "failed", problem } }, now);
  });
}
