// Sorts special cargo into kinds: hazards by what they must keep from, zones by the stacks that admit them.

import { type Place, placesOf } from "../model/ship/places.ts";
import { closedTo, isInGroups, type StackGroup } from "../model/ship/stack-group.ts";
import type { DangerousBar } from "../model/ship/vessel.ts";
import type { Container } from "../model/voyage/container.ts";
import {
  barCovers,
  isBarred,
  isDeckOnlyDangerous,
  keepsFromReefers,
  segregationClasses,
  segregationTerm,
} from "../model/voyage/dangerous.ts";
import type { Voyage } from "../model/voyage/voyage.ts";

/** A table for the core, and each container's row in it. Row 0 is ordinary cargo. */
interface Kinds {
  rows: number[][];
  kindOf: number[];
}

/** Numbers the names from 1, and keeps the first container of each. */
function sortIntoKinds(
  containers: Container[],
  nameOf: (container: Container) => string | undefined,
): { samples: Container[]; kindOf: number[] } {
  const kinds = new Map<string, number>();
  const samples: Container[] = [];
  const kindOf = containers.map((container) => {
    const name = nameOf(container);
    if (name === undefined) return 0;
    const kind = kinds.get(name) ?? samples.push(container);
    kinds.set(name, kind);
    return kind;
  });
  return { samples, kindOf };
}

export function encodeHazards({ rules }: Voyage, containers: Container[]): Kinds {
  const anyFlammable = containers.some((container) => container.dangerous && keepsFromReefers(container, rules));
  const { samples, kindOf } = sortIntoKinds(containers, (container) => {
    const classes = container.dangerous ? segregationClasses(container, rules) : [];
    const burns = classes.length > 0 && keepsFromReefers(container, rules);
    const ignites = anyFlammable && container.reefer === true;
    return classes.length > 0 || ignites ? `${classes} ${burns} ${ignites}` : undefined;
  });
  const ignites = (a: Container, b: Container): boolean => a.reefer === true && keepsFromReefers(b, rules);
  const termOf = (a?: Container, b?: Container): number =>
    a && b ? Math.max(segregationTerm(a, b, rules), ignites(a, b) || ignites(b, a) ? 3 : 0) : 0;
  const rows = [undefined, ...samples];
  return { rows: rows.map((a) => rows.map((b) => termOf(a, b))), kindOf };
}

export function encodeZones(voyage: Voyage, containers: Container[]): Kinds {
  const { vessel, rules } = voyage;
  // A zone holds for the whole trip, so a later restow keeps out of these stacks too.
  const reservedFrom = ({ to, loadCall }: Container): StackGroup[] =>
    closedTo(voyage, to, Math.max(0, loadCall)).flatMap(({ stacks }) => stacks);
  const places = placesOf(vessel);
  const barsOf = (container: Container): DangerousBar[] =>
    vessel.barredDangerous?.filter(({ classes }) => isBarred(container, classes)) ?? [];
  const levelsOf = (container: Container): string[] => {
    if (container.lengthFt === undefined) return [];
    const levels = container.stow ? [container.stow] : ["hold", "deck"];
    return isDeckOnlyDangerous(container, rules) ? levels.filter((level) => level === "deck") : levels;
  };
  const { samples, kindOf } = sortIntoKinds(containers, (container) => {
    const levels = levelsOf(container);
    const bars = barsOf(container);
    const reserved = reservedFrom(container);
    if (bars.length > 0) return JSON.stringify([levels, bars, container.pin, reserved]);
    if (reserved.length > 0) return JSON.stringify([levels, reserved]);
    return levels.length < 2 ? `${levels}` : undefined;
  });

  // A bar on one cell closes its whole stack, unless the container is pinned to another cell there.
  const admitting = (container: Container): number[] => {
    const levels = levelsOf(container);
    const bars = barsOf(container);
    const reserved = reservedFrom(container);
    const admits = vessel.stacks.map((stack) => Number(levels.includes(stack.level) && !isInGroups(stack, reserved)));
    const pin = places.get(container.pin ?? "");
    const isClosed = (place: Place): boolean =>
      (place.stack !== pin?.stack || place === pin) && bars.some((bar) => barCovers(bar, place, vessel));
    if (bars.length > 0) for (const place of places.values()) if (isClosed(place)) admits[place.stackIndex] = 0;
    return admits;
  };
  return { rows: samples.map(admitting), kindOf };
}

/** For a container that is left ashore because its zone has no free cell. */
export function whyNotAdmitted(container: Container, voyage: Voyage): string {
  if (isDeckOnlyDangerous(container, voyage.rules))
    return "its dangerous goods go on deck only, and no deck cell is open to it";
  if (container.stow)
    return `it must go ${container.stow === "deck" ? "on deck" : "in a hold"}, and no cell is open to it there`;
  const ports = closedTo(voyage, container.to, container.loadCall).map(({ port }) => port);
  if (ports.length === 0) return "the vessel bars its dangerous goods from every free cell";
  const orBarred = container.dangerous?.length ? ", or barred to its dangerous goods" : "";
  return `every free cell is reserved for ${ports.join(" or ")}${orBarred}`;
}
