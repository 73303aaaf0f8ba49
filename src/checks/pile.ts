import type { Place } from "../model/ship/places.ts";
import type { Stack } from "../model/ship/vessel.ts";
import { type Container, ON_ARRIVAL } from "../model/voyage/container.ts";

export type Side = "fore" | "aft";

/** A container in a cell. A long one is in both piles of its stack. */
export interface Stowed {
  container: Container;
  place: Place;
  piles: Pile[];
}

const EMPTY: readonly Stowed[] = [];
const STANDARD_HEIGHT_MM = 2591;

/** One 20 ft half of a stack. A slot holds several units only in a bundle, or after a fault. */
export class Pile {
  /** The lowest height at which this half takes anything: there the ship itself carries the container. */
  readonly floor: number;
  /** Out-of-gauge cargo that reaches over this pile from beside it. */
  readonly overhangs = new Set<Stowed>();
  /** Bottom up, never ending in an empty slot. */
  private readonly slots: (readonly Stowed[] | undefined)[] = [];

  constructor(
    readonly stack: Stack,
    readonly side: Side,
  ) {
    const floor = stack.cells.findIndex(({ takes }) => takes.includes(side) || takes.includes("40"));
    this.floor = floor >= 0 ? floor : stack.cells.findIndex(({ estimated }) => estimated);
  }

  /** The height of the topmost container, or -1. */
  get top(): number {
    return this.slots.length - 1;
  }

  at(height: number): readonly Stowed[] {
    return this.slots[height] ?? EMPTY;
  }

  /** Bottom up. */
  units(): Stowed[] {
    const units: Stowed[] = [];
    for (const slot of this.slots) if (slot) units.push(...slot);
    return units;
  }

  /** The lowest that passes the test. */
  find(test: (unit: Stowed) => boolean): Stowed | undefined {
    for (const slot of this.slots) if (slot) for (const unit of slot) if (test(unit)) return unit;
    return undefined;
  }

  /** Folded flats and half-heights that share a cell fill it, but do not stand taller than one container. */
  slotMm(height: number): number {
    let sum = 0;
    let ceiling = STANDARD_HEIGHT_MM;
    for (const { container } of this.at(height)) {
      sum += container.heightMm;
      ceiling = Math.max(ceiling, container.heightMm);
    }
    return Math.min(sum, ceiling);
  }

  heightMm(): number {
    let sum = 0;
    for (let height = 0; height <= this.top; height++) sum += this.slotMm(height);
    return sum;
  }

  add(unit: Stowed): void {
    this.slots[unit.place.height] = [...this.at(unit.place.height), unit];
  }

  remove(unit: Stowed): void {
    this.slots[unit.place.height] = this.at(unit.place.height).filter((other) => other !== unit);
    while (this.top >= 0 && this.at(this.top).length === 0) this.slots.pop();
  }
}

/** Where the size code gives no length that ships take, the cell says which it is. */
export function isLong({ container, place }: Stowed): boolean {
  return container.lengthFt === undefined ? place.span === "both" : container.lengthFt > 20;
}

export function standsAsArrived({ container, place }: Stowed): boolean {
  return container.loadCall === ON_ARRIVAL && container.cell === place.name;
}

export function tonnesOf(units: readonly Stowed[]): number {
  return units.reduce((sum, { container }) => sum + container.weightKg, 0) / 1000;
}
