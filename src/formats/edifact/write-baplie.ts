import { groupBy } from "../../model/group-by.ts";
import { refuseForecastAboard } from "../../model/plan/forecast.ts";
import type { BarePlan } from "../../model/plan/plan.ts";
import { departureFrom, type Stowage } from "../../model/plan/stowage.ts";
import { type Container, type Manifest, manifestOf, ON_ARRIVAL } from "../../model/voyage/container.ts";
import type { Voyage } from "../../model/voyage/voyage.ts";
import { cellGroups, lostSlotGroup, positionOf } from "./write-cell.ts";
import { baplieHeader, callAt } from "./write-header.ts";
import { interchange } from "./write-segments.ts";

const MESSAGE_TYPES = { "2.2": ["BAPLIE", "D", "95B", "UN", "SMDG22"], "3.1": ["BAPLIE", "D", "13B", "UN", "SMDG31"] };

/** The bay plan on departure from a call, in the voyage's `baplieVersion`. */
export function writeBaplie(voyage: Voyage, plan: BarePlan, callIndex: number, now = new Date()): string {
  return baplieOf(voyage, manifestOf(voyage), plan, callIndex, now);
}

/** The slots that were lost on arrival, with their causes. One is free again once those have left their cells. */
function stillLost(voyage: Voyage, manifest: Manifest, cells: Stowage): Map<string, Container[]> {
  const lost = new Map<string, Container[]>(voyage.lostSlots?.map((cell) => [cell, []]));
  for (const container of manifest.values()) {
    const { id, loadCall, cell, lostSlots } = container;
    if (!lostSlots || loadCall !== ON_ARRIVAL || cell === undefined || cells.get(id) !== cell) continue;
    for (const slot of lostSlots) lost.set(slot, [...(lost.get(slot) ?? []), container]);
  }
  return lost;
}

/** For writing many calls from one manifest. */
export function baplieOf(voyage: Voyage, manifest: Manifest, plan: BarePlan, callIndex: number, now: Date): string {
  const version = voyage.baplieVersion ?? "2.2";
  refuseForecastAboard(voyage, plan, callIndex);
  const cells = departureFrom(voyage, plan, callIndex);
  const whereIs = (container: Container): string | undefined =>
    cells.get(container.id) ?? (container.dischargeCall > callIndex ? positionOf(container) : undefined);
  const aboard = groupBy(manifest.values(), whereIs);
  const groups: [cell: string, text: string][] = [];
  for (const [cell, units] of aboard) if (cell !== undefined) groups.push([cell, cellGroups(units, cell, version)]);
  for (const [cell, causes] of stillLost(voyage, manifest, cells)) {
    if (!aboard.has(cell)) groups.push([cell, lostSlotGroup(cell, causes, version)]);
  }
  groups.sort(([a], [b]) => (a < b ? -1 : 1));
  return interchange(
    MESSAGE_TYPES[version],
    callAt(voyage, callIndex).port,
    now,
    [...baplieHeader(voyage, plan, callIndex, version), ...groups.map(([, text]) => text)],
    plan,
  );
}
