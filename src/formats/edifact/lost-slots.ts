/** Cells that are taken by cargo which stands in another one. */

import type { MessageEntry } from "../../model/cargo/message.ts";
import { parseCell, rowOffset } from "../../model/ship/cell.ts";
import { find, type Segment } from "../segments.ts";
import { readCell } from "../values/cell.ts";
import { readContainerId } from "../values/names.ts";
import { readWeight } from "./cargo-details.ts";
import { portIn, referenceIn } from "./header.ts";

type Group = [Segment, ...Segment[]];

export function isLost(group: Group): boolean {
  if (readWeight(group).weightKg) return false;
  const eqd = find(group, "EQD");
  if (!eqd) return !portIn(group, "11", "12") || Boolean(find(group, "RFF", "ET", "EQ"));
  const leading = referenceIn(group, "ET");
  return leading !== undefined && readCell(leading) !== readCell(group[0].value(2));
}

/** The number or the cell of each piece of cargo that the group names as its cause. */
function causesIn(group: Group): string[] {
  return group.flatMap((segment) => {
    if (segment.tag !== "RFF") return [];
    const read = { EQ: readContainerId, ET: readCell }[segment.code(1)];
    return segment.read(() => read?.(segment.value(1, 2))) ?? [];
  });
}

/** Names a cell's bay, row and tier by steps, so that its neighbours can be named. */
function spotOf(name: string | undefined, rows = 0, tiers = 0): string {
  const cell = parseCell(name ?? "");
  return cell ? `${cell.bay} ${rowOffset(cell.row) + rows} ${cell.tier + 2 * tiers}` : "";
}

/** Gives the cells, and notes each in the `lostSlots` of its cause: the cargo named, or else what reaches out beside or below it. */
export function readLostSlots(groups: Group[], entries: MessageEntry[]): string[] {
  if (groups.length === 0) return [];
  const named = new Map(entries.flatMap((entry) => [entry.id, entry.cell ?? entry.id].map((name) => [name, entry])));
  const reaching = new Map(
    entries.flatMap((entry) => (entry.overCm && entry.cell ? [[spotOf(entry.cell), entry]] : [])),
  );
  return groups.map((group) => {
    const cell = readCell(group[0].value(2)) ?? group[0].refuse("expected a cell, BBBRRTT");
    const stated = causesIn(group).flatMap((name) => named.get(name) ?? []);
    const near = [spotOf(cell, 0, -1), spotOf(cell, -1), spotOf(cell, 1)].flatMap((spot) => reaching.get(spot) ?? []);
    for (const cause of new Set(stated.length > 0 ? stated : near)) {
      cause.lostSlots ??= [];
      cause.lostSlots.push(cell);
    }
    return cell;
  });
}
