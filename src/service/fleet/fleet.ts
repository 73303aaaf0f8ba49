/** A fleet is uploaded a voyage at a time, started, and planned a page at a time. */

import { cautionsIn } from "../../model/plan/headline.ts";
import type { SearchSettings } from "../../model/plan/plan-options.ts";
import type { Voyage } from "../../model/voyage/voyage.ts";
import { planVoyage } from "../../planning/plan-voyage.ts";
import type { FleetStatus, FleetVoyage } from "../../store/records.ts";
import { brief, type Caught, found, RequestError, reasonOf } from "../errors.ts";
import { log } from "../log.ts";
import { searchBounds } from "../search-bounds.ts";
import type { Service } from "../service.ts";
import { executionName } from "../workflows.ts";
import { summaryOf } from "./summary.ts";

/** Each page is an execution of its own, whose history stays far below Step Functions' 25,000 events. */
const PAGE = 500;

export interface FleetCursor {
  fleet: string;
  /** The index of the first voyage that is on no page yet. */
  next?: number;
}

export interface FleetPage extends FleetCursor {
  indices: number[];
  finished: boolean;
  /** Another page follows, in an execution of this name. */
  more: boolean;
  name: string;
}

export interface FleetItem {
  fleet: string;
  index: number;
}

/** A voyage that cannot be read is a member all the same, so that the summary names it. */
export async function addToFleet(
  service: Service,
  { fleet, index }: FleetItem,
  member: { voyage: Voyage } | { id: string; reason: string },
): Promise<FleetVoyage> {
  if (await service.fleets.get(fleet))
    throw new RequestError(409, `fleet ${fleet} has started, and takes no more voyages`);
  const status: FleetVoyage =
    "voyage" in member
      ? { index, id: member.voyage.id, outcome: "waiting" }
      : { index, id: member.id, outcome: "failed", reason: brief(member.reason) };
  const voyage = "voyage" in member ? await service.blobs.put(member.voyage) : undefined;
  await service.fleets.putMember(fleet, { status, voyage });
  return status;
}

export async function fleetStatus(service: Service, id: string): Promise<FleetStatus> {
  return found(await service.fleets.get(id), `fleet ${id}`).status;
}

export async function startFleet(service: Service, id: string, settings: SearchSettings): Promise<FleetStatus> {
  const members = await service.fleets.members(id);
  const missing = members.length === 0 ? 0 : members.findIndex(({ status }, index) => status.index !== index);
  if (missing >= 0) throw new RequestError(409, `fleet ${id} has no voyage ${missing}: number its voyages from 0`);
  await service.fleets.create({ status: { id, size: members.length, state: "planning" }, settings });
  await service.workflows.start("fleet", id);
  return fleetStatus(service, id);
}

/** Gives the next page of voyages, or after the last writes the summary. */
export async function nextFleetPage(service: Service, { fleet: id, next = 0 }: FleetCursor): Promise<FleetPage> {
  const fleet = found(await service.fleets.get(id), `fleet ${id}`);
  const indices = Array.from({ length: Math.min(PAGE, fleet.status.size - next) }, (_, offset) => next + offset);
  if (indices.length === 0) {
    const summary = summaryOf((await service.fleets.members(id)).map(({ status }) => status));
    await service.fleets.put({ ...fleet, status: { ...fleet.status, state: "completed", summary } });
    log("info", "fleet planned", { fleet: id, ...summary });
  }
  const end = next + indices.length;
  const onward = { more: end < fleet.status.size, name: executionName(id, end) };
  return { fleet: id, next: end, indices, finished: indices.length === 0, ...onward };
}

export async function planFleetVoyage(
  service: Service,
  { fleet, index }: FleetItem,
  msLeft: () => number,
): Promise<void> {
  const member = await service.fleets.member(fleet, index);
  if (!member?.voyage || member.status.outcome !== "waiting") return;
  const { settings } = found(await service.fleets.get(fleet), `fleet ${fleet}`);
  const voyage = await service.blobs.get<Voyage>(member.voyage);
  // The voyages are what runs in parallel, so each search has one thread unless more were asked for.
  const plan = await planVoyage(voyage, { threads: 1, ...settings, ...searchBounds(msLeft()) });

  const [fault] = plan.verdict.faults;
  const verdict = fault ? { outcome: "broken" as const, reason: brief(`${fault.rule}: ${fault.message}`) } : {};
  const status: FleetVoyage = {
    ...member.status,
    outcome: "planned",
    ...verdict,
    ...cautionsIn(plan.verdict),
    totals: plan.totals,
  };
  await service.fleets.putMember(fleet, { ...member, status, planned: await service.blobs.put({ voyage, plan }) });
  if (fault) log("error", "plan breaks a rule", { fleet, voyage: voyage.id, fault });
}

/** With an index, one voyage failed and the others go on. Without, the fleet itself did. */
export interface FleetFailure {
  fleet: string;
  index?: number;
  error: Caught;
}

export async function recordFleetFailure(service: Service, { fleet: id, index, error }: FleetFailure): Promise<void> {
  const reason = reasonOf(error);
  log("error", index === undefined ? "fleet failed" : "fleet voyage failed", { fleet: id, index, reason });
  if (index === undefined) {
    const fleet = found(await service.fleets.get(id), `fleet ${id}`);
    return service.fleets.put({ ...fleet, status: { ...fleet.status, state: "failed", problem: reason } });
  }
  const member = found(await service.fleets.member(id, index), `voyage ${index} in fleet ${id}`);
  if (member.status.outcome !== "waiting") return;
  await service.fleets.putMember(id, { ...member, status: { ...member.status, outcome: "failed", reason } });
}
