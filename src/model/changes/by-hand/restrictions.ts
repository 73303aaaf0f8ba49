/** Blocking cells and plugs, and reserving stacks for a port. */
import { type Place, placeName, placesOf } from "../../ship/places.ts";
import { groupName, isInGroups, type Reservation, type StackGroup } from "../../ship/stack-group.ts";
import type { Stack, Vessel } from "../../ship/vessel.ts";
import type { Edits } from "../edits.ts";
import type { Restrictions } from "../manifest.ts";
import { Refusal } from "../refusal.ts";
import type { BlockChange, ReservationChange } from "../update.ts";

function stacksOf(vessel: Vessel, groups: StackGroup[]): Stack[] {
  const lacking = groups.find((group) => !vessel.stacks.some((stack) => isInGroups(stack, [group])));
  if (lacking) throw new Refusal(`the vessel has no stack in ${groupName(lacking)}`);
  return vessel.stacks.filter((stack) => isInGroups(stack, groups));
}

function placeOf(vessel: Vessel, cell: string): Place {
  const place = placesOf(vessel).get(cell);
  if (!place) throw new Refusal(`the vessel has no cell ${cell}`);
  return place;
}

/** The fewest cells that cover these stacks. */
function cellsIn(vessel: Vessel, stacks: Stack[]): string[] {
  const places = placesOf(vessel);
  return stacks.flatMap((stack) =>
    stack.cells.flatMap((_, height) => {
      const whole = placeName(stack, height, "both");
      const halves = [placeName(stack, height, "fore"), placeName(stack, height, "aft")];
      return (places.has(whole) ? [whole] : halves).filter((name) => places.has(name));
    }),
  );
}

/** The cells of the list that share no space with these. A tier's plugs serve both its halves. */
function clearOf(vessel: Vessel, list: string[], cells: string[], wholeTier: boolean): string[] {
  const spaces = (cell: string): string[] => {
    const place = placesOf(vessel).get(cell);
    if (!place) return [cell];
    const halves = wholeTier || place.span === "both" ? ["fore", "aft"] : [place.span];
    return halves.map((half) => `${place.stackIndex} ${place.height} ${half}`);
  };
  const freed = new Set(cells.flatMap(spaces));
  return list.filter((cell) => !spaces(cell).some((space) => freed.has(space)));
}

function restrict(edits: Edits, changes: Partial<Restrictions>): void {
  edits.onCommit(() => {
    edits.manifest.restrictions = { ...edits.manifest.restrictions, ...changes };
  });
}

export function blockCells(edits: Edits, cells: string[]): void {
  restrict(edits, { blockedCells: [...new Set([...edits.manifest.restrictions.blockedCells, ...cells])] });
}

export function editForBlock(edits: Edits, { kind, cells: named = [], stacks = [], plugs = [] }: BlockChange): void {
  const { submitted, restrictions } = edits.manifest;
  const { vessel } = submitted;
  const cells = [...named, ...cellsIn(vessel, stacksOf(vessel, stacks))];
  if (kind === "block") {
    for (const cell of named) placeOf(vessel, cell);
    for (const { name, stack, height } of plugs.map((cell) => placeOf(vessel, cell))) {
      if (!stack.cells[height]?.plugs) throw new Refusal(`cell ${name} has no plug`);
    }
    blockCells(edits, cells);
    restrict(edits, { blockedPlugs: [...new Set([...restrictions.blockedPlugs, ...plugs])] });
    return;
  }
  const blockedCells = clearOf(vessel, restrictions.blockedCells, cells, false);
  const blockedPlugs = clearOf(vessel, restrictions.blockedPlugs, plugs, true);
  if (
    blockedCells.length + blockedPlugs.length ===
    restrictions.blockedCells.length + restrictions.blockedPlugs.length
  ) {
    const fixed = cells.find((cell) => vessel.blockedCells?.includes(cell));
    throw new Refusal(
      fixed ? `${fixed} is blocked by the ship's profile, not by the voyage` : "none of that is blocked",
    );
  }
  restrict(edits, { blockedCells, blockedPlugs });
}

/** One group for each bay and level. */
function grouped(stacks: Stack[]): StackGroup[] {
  const groups = new Map<string, Required<StackGroup>>();
  for (const { bay, level, row } of stacks) {
    groups.set(`${bay} ${level}`, { bay, level, rows: [...(groups.get(`${bay} ${level}`)?.rows ?? []), row] });
  }
  return [...groups.values()];
}

export function editForReservation(edits: Edits, { kind, port, stacks }: ReservationChange): void {
  const { submitted, restrictions, calls, closed } = edits.manifest;
  const { vessel } = submitted;
  const named = new Set(stacks ? stacksOf(vessel, stacks) : vessel.stacks);
  const heldBy = (reservations: Reservation[]): Stack[] =>
    vessel.stacks.filter((stack) => reservations.some((reservation) => isInGroups(stack, reservation.stacks)));
  const others = restrictions.reserved.filter((reservation) => reservation.port !== port);
  const own = heldBy(restrictions.reserved.filter((reservation) => reservation.port === port));
  const isToCome = (name: string): boolean => calls.slice(closed).some((call) => call.port === name);

  if (kind === "reserve") {
    if (!isToCome(port)) throw new Refusal(`the ship has no call to come at ${port}`);
    for (const other of others.filter((reservation) => isToCome(reservation.port))) {
      const [taken] = grouped(heldBy([other]).filter((stack) => named.has(stack)));
      if (taken) throw new Refusal(`${groupName(taken)} is reserved for ${other.port}`);
    }
  } else if (!own.some((stack) => named.has(stack))) throw new Refusal(`none of that is reserved for ${port}`);
  const kept = kind === "reserve" ? [...new Set([...own, ...named])] : own.filter((stack) => !named.has(stack));
  restrict(edits, { reserved: kept.length > 0 ? [...others, { port, stacks: grouped(kept) }] : others });
}
