/** Takes one voyage from submission to its last departure, on a simulated clock. */

import type { SendersMapping } from "../../src/model/cargo/column-mapping.ts";
import type { SearchSettings } from "../../src/model/plan/plan-options.ts";
import { HOUR } from "../../src/model/time.ts";
import type { Voyage } from "../../src/model/voyage/voyage.ts";
import { changesSince } from "../../src/planning/previous.ts";
import type * as api from "../../src/service/answers.ts";
import type { Client } from "../../src/service/client/client.ts";
import { DEFAULT_PLAN_AHEAD_HOURS } from "../../src/service/logbook/schedule.ts";
import type { HostOptions } from "./host.ts";
import { startSimulation } from "./simulation.ts";

export interface DatedFile {
  name: string;
  bytes: Uint8Array;
  sentAt?: string;
  /** It names a ship or a voyage, which may be another. */
  addressed?: boolean;
  mapping?: SendersMapping;
}

export interface SailOptions extends Pick<HostOptions, "onEnded"> {
  /** Ends the search in hand, and the voyage with it. */
  signal?: AbortSignal;
  onLog?(time: number, fields: { event: string }): void;
  onDelivery?(time: number, delivery: api.Delivery): void;
}

export interface Sailed {
  status: api.VoyageStatus;
  planned?: api.PlannedVoyage;
  /** Oldest first. */
  plans: api.PlanRevision[];
  unaccepted: api.UnacceptedMessage[];
}

/** When the first call's plan is due; or an hour sooner, to leave time for updates. */
function startOf({ calls, planAheadHours = DEFAULT_PLAN_AHEAD_HOURS }: Voyage, updates: DatedFile[]): number {
  const eta = calls[0]?.eta;
  if (eta === undefined) return Date.now();
  return Date.parse(eta) - (planAheadHours + Math.min(1, updates.length)) * HOUR;
}

/** The last plan, with what the updates changed in the first. */
async function asSailed(client: Client, { id, revision }: api.VoyageStatus): Promise<api.PlannedVoyage> {
  const { voyage, plan } = await client.plan(id);
  const first = revision > 1 ? await client.plan(id, 1) : undefined;
  return { voyage, plan: { ...plan, changes: first && changesSince(voyage, first.plan, plan.calls) } };
}

export async function sail(
  voyage: Voyage,
  settings: SearchSettings,
  updates: DatedFile[],
  { signal, onLog, onDelivery, onEnded }: SailOptions = {},
): Promise<Sailed> {
  const log = (line: string): void => (line.startsWith("{") ? onLog?.(simulation.now(), JSON.parse(line)) : undefined);
  const simulation = await startSimulation(startOf(voyage, updates), { log, onEnded });
  signal?.addEventListener("abort", simulation.hurry);
  try {
    const { client } = simulation;
    const berthing = Date.parse(voyage.calls[0]?.eta ?? "");
    const arrivalOf = ({ sentAt = "" }: DatedFile): number => (Date.parse(sentAt) > berthing ? Date.parse(sentAt) : 0);
    await client.submit(voyage, settings);
    for (const update of updates.toSorted((a, b) => arrivalOf(a) - arrivalOf(b))) {
      await simulation.runUntil(arrivalOf(update), signal);
      if (signal?.aborted) break;
      // With no names to compare, a message can only be for this voyage.
      const comparable = update.addressed && (voyage.voyageNumber ?? voyage.callSign ?? voyage.imo);
      if (update.mapping) await client.mapColumns(update.mapping);
      const delivery = await client.send(update.name, update.bytes, comparable ? undefined : voyage.id);
      onDelivery?.(simulation.now(), delivery);
    }
    await simulation.runUntil(Infinity, signal);

    const status = await client.status(voyage.id);
    const planned = status.plan && (await asSailed(client, status));
    return { status, planned, plans: (await client.plans(voyage.id)).reverse(), unaccepted: await client.unaccepted() };
  } finally {
    await simulation.close();
  }
}
