import type { Container } from "../model/voyage/container.ts";
import { type Stowed, standsAsArrived } from "./pile.ts";
import type { Stowage } from "./rule.ts";
import { areSeparated, type Footprint, footprintOf, needsDistance, type Separation } from "./separation.ts";

/** Containers of one kind on one footprint. Height plays no part, so one comparison serves them all. */
interface Column {
  footprint: Footprint;
  units: Stowed[];
}

export interface Conflict<Term> {
  unit: Stowed;
  other: Stowed;
  term: Term;
}

function columnsByKind({ ship }: Stowage, kindOf: (container: Container) => string): Map<string, Column[]> {
  const kinds = new Map<string, Column[]>();
  const columns = new Map<string, Column>();
  for (const unit of ship.aboard.values()) {
    const kind = kindOf(unit.container);
    if (kind === "") continue;
    const key = `${unit.place.stackIndex} ${unit.place.span} ${unit.container.lengthFt} ${kind}`;
    let column = columns.get(key);
    if (!column) {
      column = { footprint: footprintOf(unit), units: [] };
      columns.set(key, column);
      if (!kinds.get(kind)?.push(column)) kinds.set(kind, [column]);
    }
    column.units.push(unit);
  }
  return kinds;
}

/**
 * For each newly placed container that is too near others, the one that matters most: a container that the plan
 * placed, rather than one that arrived there. A pair is given once. Cargo whose kind is "" needs no distance.
 */
export function conflicts<Term extends Separation>(
  stowage: Stowage,
  kindOf: (container: Container) => string,
  termOf: (kind: string, other: string) => Term,
): Conflict<Term>[] {
  const kinds = columnsByKind(stowage, kindOf);
  const placed = new Set(kinds.size > 0 ? stowage.placed : []);
  const found = new Map<Stowed, Conflict<Term>>();
  for (const [kind, columns] of kinds) {
    const rivals = [...kinds].map(([other, theirs]) => ({ term: termOf(kind, other), theirs }));
    for (const { footprint, units } of columns) {
      const fresh = units.filter((unit) => placed.has(unit));
      if (fresh.length === 0) continue;
      const near = rivals.flatMap(({ term, theirs }) =>
        (needsDistance(term) ? theirs : [])
          .filter((column) => !areSeparated(term, footprint, column.footprint, stowage.voyage.vessel.bulkheads))
          .flatMap((column) => column.units.map((other) => ({ other, term }))),
      );
      for (const unit of fresh) {
        const worst =
          near.find(({ other }) => other !== unit && !standsAsArrived(other)) ??
          near.find(({ other }) => other !== unit);
        if (worst && found.get(worst.other)?.other !== unit) found.set(unit, { unit, ...worst });
      }
    }
  }
  return [...found.values()];
}
