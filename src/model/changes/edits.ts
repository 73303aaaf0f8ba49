import type { CargoEntry } from "../cargo/cargo.ts";
import { LIMITS } from "../limits.ts";
import { routeOf } from "../voyage/container.ts";
import { BY_BOOKING, join, putEntry } from "./entry-index.ts";
import { countAgainstForecast } from "./forecast-use.ts";
import { type Course, courseOf, type Manifest } from "./manifest.ts";
import { Refusal, TooLate } from "./refusal.ts";

/** What a frozen call's plan and its checks rest on, apart from the route. */
const STOWAGE_FIELDS = [
  "type",
  "weightKg",
  "reefer",
  "dangerous",
  "overCm",
  "stow",
  "topOfStack",
  "pin",
  "cell",
] as const;

export const stowageOf = (entry: CargoEntry): string =>
  JSON.stringify(STOWAGE_FIELDS.map((field) => entry[field] || null));

/** One update's edits, kept apart from the manifest until all are known to be allowed. */
export class Edits {
  private readonly changed = new Map<string, CargoEntry | undefined>();
  private readonly effects: (() => void)[] = [];
  private growth = 0;
  /** Once a booking has been asked for: the entries edited before that, and the edited members of each booking. */
  private bookings?: { edited: Set<string>; joined: Map<string, Set<string>> };

  readonly course: Course;

  constructor(readonly manifest: Manifest) {
    this.course = courseOf(manifest);
  }

  get(id: string): CargoEntry | undefined {
    return this.changed.has(id) ? this.changed.get(id) : this.manifest.entries.get(id);
  }

  all(): CargoEntry[] {
    const untouched = [...this.manifest.entries.values()].filter(({ id }) => !this.changed.has(id));
    return [...untouched, ...[...this.changed.values()].filter((entry) => entry !== undefined)];
  }

  ofBooking(booking: string): CargoEntry[] {
    if (!this.bookings) {
      this.bookings = { edited: new Set(this.changed.keys()), joined: new Map() };
      for (const entry of this.changed.values()) if (entry) this.index(entry);
    }
    const { edited, joined } = this.bookings;
    const untouched = [...(BY_BOOKING.of(this.manifest.entries).get(booking) ?? [])].filter((id) => !edited.has(id));
    const members = [...new Set([...untouched, ...(joined.get(booking) ?? [])])].map((id) => this.get(id));
    return members.filter((entry): entry is CargoEntry => entry?.booking === booking);
  }

  set(entry: CargoEntry): void {
    if (!this.get(entry.id)) this.growth++;
    this.changed.set(entry.id, entry);
    this.index(entry);
  }

  delete(id: string): void {
    if (this.get(id)) this.growth--;
    this.changed.set(id, undefined);
  }

  /** For a change to the manifest other than to its entries and course. */
  onCommit(effect: () => void): void {
    this.effects.push(effect);
  }

  /** Refuses any edit that a call which the ship has left would feel. Cargo aboard may still be diverted between open calls. */
  guardFrozenCalls(departed = this.manifest.departed): void {
    const { entries, arrived, calls } = this.manifest;
    for (const [id, after] of this.changed) {
      const before = entries.get(id);
      const [was, now] = [before, after].map((entry) => entry && routeOf(entry, calls, arrived.has(id)));
      const loaded = Math.min(was?.loadCall ?? departed, now?.loadCall ?? departed);
      if (loaded >= departed) continue;
      const alike = before && after && stowageOf(before) === stowageOf(after) && was?.loadCall === now?.loadCall;
      if (!alike && arrived.has(id)) {
        throw new Refusal(`${id} was aboard on arrival, so only its discharge port can change`);
      }
      if (!alike) throw new TooLate(id, calls[loaded]?.port);
      const discharged = Math.min(was?.dischargeCall ?? departed, now?.dischargeCall ?? departed);
      if (was?.dischargeCall !== now?.dischargeCall && discharged < departed) {
        throw new TooLate(id, calls[discharged]?.port);
      }
    }
  }

  /** Refuses `more` containers if the voyage has no room for them within the limit. */
  guardSize(more = 0): void {
    if (this.manifest.entries.size + this.growth + more > LIMITS.containers) {
      throw new Refusal(`the voyage would have more than the limit of ${LIMITS.containers} containers`);
    }
  }

  commit(): void {
    countAgainstForecast(this.manifest, this.changed, this.course.calls !== this.manifest.calls);
    for (const [id, entry] of this.changed) putEntry(this.manifest.entries, id, entry);
    Object.assign(this.manifest, this.course);
    // A call that is reopened has no departure for her tanks to be those of.
    const { soundings, closed } = this.manifest;
    for (const callsDone of soundings.keys()) if (callsDone > closed) soundings.delete(callsDone);
    for (const effect of this.effects) effect();
  }

  private index({ id, booking }: CargoEntry): void {
    if (this.bookings) join(this.bookings.joined, booking, id);
  }
}
