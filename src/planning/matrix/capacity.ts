import type { Capacity } from "../../model/plan/matrix.ts";
import { placesOf } from "../../model/ship/places.ts";
import type { Stack, Takes, Vessel } from "../../model/ship/vessel.ts";
import type { Voyage } from "../../model/voyage/voyage.ts";

export interface Room extends Capacity {
  /** How many 20 ft containers, and how many longer ones, the ship takes if it carries no others. */
  twenties: number;
  forties: number;
}

const takesLong = (takes: Takes[]): boolean => takes.includes("40") || takes.includes("45");

/** The heaviest load is all of one length: a mix never gets more within both limits. */
function stackTonnes({ cells, maxTonnes20 = Infinity, maxTonnes40 = Infinity }: Stack): number {
  const halves = (["fore", "aft"] as const).filter((side) => cells.some(({ takes }) => takes.includes(side))).length;
  const long = cells.some(({ takes }) => takesLong(takes)) ? maxTonnes40 : 0;
  return Math.max(long, halves === 0 ? 0 : (long > 0 ? 2 : halves) * maxTonnes20);
}

function deadweight({ stacks, hydrostatics }: Vessel): number {
  const inStacks = stacks.reduce((sum, stack) => sum + stackTonnes(stack), 0);
  const deepest = hydrostatics?.table.at(-1)?.displacement ?? Infinity;
  const lightship = hydrostatics?.sections.reduce((sum, { tonnes }) => sum + tonnes, 0) ?? 0;
  return Math.min(inStacks, deepest - lightship);
}

/** The most that the ship could take, less blocked cells. Stack heights and the mix of cargo may allow less. */
export function roomOf({ vessel, rules }: Voyage): Room {
  const blocked = new Set<string>();
  for (const cell of [...(vessel.blockedCells ?? []), ...(rules?.blockedCells ?? [])]) {
    const place = placesOf(vessel).get(cell);
    if (!place) continue;
    const sides = place.span === "both" ? ["fore", "aft"] : [place.span];
    for (const side of sides) blocked.add(`${place.stackIndex} ${place.height} ${side}`);
  }

  const room: Room = { teu: 0, plugs: 0, twenties: 0, forties: 0 };
  vessel.stacks.forEach(({ cells }, stackIndex) => {
    cells.forEach(({ takes, plugs = 0 }, height) => {
      const open = (["fore", "aft"] as const).filter((side) => !blocked.has(`${stackIndex} ${height} ${side}`));
      const twenties = open.filter((side) => takes.includes(side)).length;
      const forties = open.length === 2 && takesLong(takes) ? 1 : 0;
      room.twenties += twenties;
      room.forties += forties;
      room.teu += Math.max(twenties, 2 * forties);
      room.plugs += Math.min(plugs, Math.max(twenties, forties));
    });
  });
  const tonnes = deadweight(vessel);
  return Number.isFinite(tonnes) ? { ...room, tonnes } : room;
}
