import { isLong, type Stowed } from "../checks/pile.ts";
import type { Report, Stowage } from "../checks/rule.ts";
import { blockedCells } from "../checks/rules/blocked-cell.ts";
import { RULES } from "../checks/rules/index.ts";
import { taken, wrongLength } from "../checks/rules/support.ts";
import { Ship } from "../checks/ship.ts";
import { named } from "../checks/wording.ts";
import { type Place, placesOf } from "../model/ship/places.ts";
import { type Container, containersOf, ON_ARRIVAL } from "../model/voyage/container.ts";
import type { Voyage } from "../model/voyage/voyage.ts";

type Pin = Pick<Stowed, "container" | "place">;

const overlapInTime = (a: Container, b: Container): boolean =>
  a.loadCall < b.dischargeCall && b.loadCall < a.dischargeCall;

/** What rules out a cell however the cells under it are filled. */
function neverCarried(unit: Stowed, ship: Ship, voyage: Voyage): string | undefined {
  const isUnder = (place: Place): boolean =>
    place.height < unit.place.height && ship.pilesAt(place).some((pile) => unit.piles.includes(pile));
  const blocked = blockedCells(voyage)
    .flatMap((cell) => ship.places.get(cell) ?? [])
    .find(isUnder);
  if (blocked) return `nothing can carry it, since ${blocked.name} is blocked`;
  const longer = isLong(unit) ? undefined : unit.piles[0]?.find((other) => isLong(other) && isUnder(other.place));
  return longer && `${named(unit)} is a 20 ft container above the longer ${named(longer)}`;
}

/** The first rule that these containers break in an otherwise empty ship, given that more cargo may go under them. */
function firstBreach(voyage: Voyage, pins: Pin[]): string | undefined {
  const ship = new Ship(voyage.vessel);
  const placed = pins.map((pin): Stowed => ({ ...pin, piles: ship.pilesAt(pin.place) }));
  for (const unit of placed) {
    const why = wrongLength(unit) ?? taken(unit);
    if (why) return `support: ${why}`;
    ship.place(unit);
  }

  const breaches: string[] = [];
  const loadedStacks = new Set(pins.map(({ place }) => place.stack));
  const stowage: Stowage = { voyage, ship, placed, loadedStacks, isPlanned: () => true };
  for (const { name, arrival, stowage: judge } of RULES) {
    const fault = (message: string): void => void breaches.push(`${name}: ${message}`);
    const report: Report = { fault, breach: fault, warn: () => {} };
    // The rules of an arrival need no order of work, and let a container float.
    arrival?.(stowage, report);
    judge?.(stowage, report);
  }
  const [uncarried] = placed.flatMap((unit) => neverCarried(unit, ship, voyage) ?? []);
  return breaches[0] ?? (uncarried && `support: ${uncarried}`);
}

/**
 * Why a container cannot be pinned to a cell, as "<rule>: <why>", alone or beside another pin. A pin that passes may
 * still find nothing to carry it, and the plan then leaves the container ashore with that reason.
 */
export function pinObstacle(voyage: Voyage, containerId: string, cell: string): string | undefined {
  const containers = containersOf(voyage);
  const places = placesOf(voyage.vessel);
  const container = containers.find(({ id }) => id === containerId);
  const place = places.get(cell);
  if (!container) return `cargo: the voyage has no container ${containerId}`;
  if (container.loadCall === ON_ARRIVAL)
    return `pin: ${containerId} is aboard already, and a pin binds only its loading`;
  if (!place) return `cargo: the vessel has no cell ${cell}`;
  const alone = firstBreach(voyage, [{ container, place }]);
  if (alone) return alone;

  for (const other of containers) {
    const theirs = other !== container && overlapInTime(container, other) && places.get(other.pin ?? "");
    const rival = theirs && { container: other, place: theirs };
    // A pin that is impossible by itself is never loaded, so is in nobody's way.
    if (!rival || firstBreach(voyage, [rival])) continue;
    const together = firstBreach(voyage, [rival, { container, place }]);
    if (together) return `${together}, and ${other.id} is pinned`;
  }
  return undefined;
}
