import type { CargoEntry } from "../cargo/cargo.ts";
import { lengthOf } from "../cargo/size-type.ts";
import type { Edits } from "./edits.ts";
import { isUnit } from "./manifest.ts";

/** Units that a container cannot tell apart, each with its place in the cargo. */
type Run = { unit: CargoEntry; place: number }[];

const bookingPool = (booking: string | undefined): string => `booking ${booking}`;
const portPool = ({ type, to }: CargoEntry): string => `${lengthOf(type)} ft to ${to}`;

/** The booking units whose places a report's containers may take. It may bring thousands of numbers, so they are indexed. */
export class OpenUnits {
  private readonly bookings = new Set<string>();
  private readonly pools = new Map<string, Map<string, Run>>();

  /** A unit that the report lists by its own id keeps its place. */
  constructor(
    private readonly edits: Edits,
    listed: Set<string>,
  ) {
    for (const [place, unit] of edits.all().entries()) {
      if (unit.booking !== undefined) this.bookings.add(unit.booking);
      if (!isUnit(unit) || unit.forecast || listed.has(unit.id)) continue;
      const kind = JSON.stringify([unit.from, unit.to, unit.type, !unit.dangerous, !unit.reefer]);
      for (const name of [bookingPool(unit.booking), portPool(unit)]) {
        const pool = this.pools.get(name) ?? new Map<string, Run>();
        const run = pool.get(kind) ?? [];
        run.push({ unit, place });
        this.pools.set(name, pool.set(kind, run));
      }
    }
  }

  /** The last unit of each kind in the container's booking; if that is unknown, of those of its length and port. */
  candidatesFor(container: CargoEntry): CargoEntry[] {
    const booked = container.booking !== undefined && this.bookings.has(container.booking);
    const runs = [...(this.pools.get(booked ? bookingPool(container.booking) : portPool(container))?.values() ?? [])];
    const lasts = runs.flatMap((run) => this.lastOpen(run) ?? []);
    return lasts.sort((a, b) => a.place - b.place).map(({ unit }) => unit);
  }

  private lastOpen(run: Run): Run[number] | undefined {
    for (let last = run.at(-1); last && !this.edits.get(last.unit.id); last = run.at(-1)) run.pop();
    return run.at(-1);
  }
}
