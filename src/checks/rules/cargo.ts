import { type BarePlan, type CallWork, isLift, type Move } from "../../model/plan/plan.ts";
import { isEstimated, type Place } from "../../model/ship/places.ts";
import { type Container, ON_ARRIVAL } from "../../model/voyage/container.ts";
import type { Stowed } from "../pile.ts";
import type { Report, Step } from "../rule.ts";
import type { Ship } from "../ship.ts";
import { isUnlocated } from "../unlocated.ts";
import { cannotBe, named, subjectOf } from "../wording.ts";

export const CARGO = "cargo";
const NO_SUCH_CELL = "the vessel has no such cell";

/** Follows every container from its port to its port. Only a move that it admits is made and judged further. */
export class Tally {
  readonly moved = new Set<Container>();
  private readonly onQuay = new Set<Container>();
  private readonly arrivedIn = new Set<Place>();
  private readonly byId = new Map<string, Container>();
  private readonly toLoad = new Map<number, Container[]>();

  constructor(
    containers: Container[],
    private readonly ship: Ship,
    private readonly ports: string[],
  ) {
    for (const container of containers) {
      this.byId.set(container.id, container);
      const due = this.toLoad.get(container.loadCall) ?? [];
      this.toLoad.set(container.loadCall, due);
      due.push(container);
    }
  }

  /** The cargo that the ship arrives with, as far as it has a cell, if only an estimated one. */
  arriving(report: Report): Stowed[] {
    return (this.toLoad.get(ON_ARRIVAL) ?? []).flatMap((container) => {
      const { id, cell = container.position } = container;
      const place = this.ship.places.get(container.cell ?? "");
      const warn = (why: string): void => report.warn(`${id} ${why}`, { container: id, cell });
      if (!place) {
        const counted = isUnlocated(container, this.ship.vessel) ? "its place is not known" : "goes with its bundle";
        warn(`has no cell of its own: it gets no crane move, and ${counted}`);
        return [];
      }
      if (isEstimated(place)) warn(`is in ${cell}, a cell that the vessel lacks: it counts at an estimated place`);
      this.arrivedIn.add(place);
      return { container, place, piles: this.ship.pilesAt(place) };
    });
  }

  admit(move: Move, call: number, report: Report): Step | undefined {
    const unit = this.resolve(move, call);
    if (typeof unit === "string") {
      report.fault(cannotBe(move, unit), { container: move.container, cell: move.cell });
      return undefined;
    }
    if (!isLift(move) && !this.isOpenTo(unit)) report.fault(cannotBe(move, NO_SUCH_CELL), subjectOf(unit));
    this.moved.add(unit.container);
    if (move.kind === "restow-off") this.onQuay.add(unit.container);
    else this.onQuay.delete(unit.container);
    return { move, unit };
  }

  /** Judges what the call left undone, and gives the number left ashore. */
  close(work: CallWork | undefined, call: number, report: Report): number {
    if (work?.port !== this.ports[call]) {
      report.fault(work ? `the plan has ${work.port} in place of this call` : "the plan lacks this call");
    }
    for (const { id } of this.onQuay) report.fault(`${id} is lifted off early and not put back`, { container: id });
    this.onQuay.clear();
    for (const unit of this.ship.aboard.values()) {
      if (unit.container.dischargeCall === call) report.fault(`${named(unit)} is not discharged`, subjectOf(unit));
    }
    const ashore = new Set((this.toLoad.get(call) ?? []).filter((due) => !this.moved.has(due)).map(({ id }) => id));
    const listed = new Set(work?.leftAshore.map(({ container }) => container));
    for (const id of ashore) {
      if (!listed.has(id)) report.fault(`${id} is neither loaded nor listed as left ashore`, { container: id });
    }
    for (const id of listed) {
      if (!ashore.has(id)) report.warn(`${id} is listed as left ashore, but is loaded or not due`, { container: id });
    }
    return ashore.size;
  }

  /** A cell that only the arrival shows to exist takes back the cargo of its own stack, and no other. */
  private isOpenTo({ container, place }: Stowed): boolean {
    if (!isEstimated(place)) return true;
    return this.arrivedIn.has(place) && this.ship.places.get(container.cell ?? "")?.stack === place.stack;
  }

  private resolve(move: Move, call: number): Stowed | string {
    const container = this.byId.get(move.container);
    if (!container) return "the voyage has no such container";
    const place = this.ship.places.get(move.cell);
    if (!place) return NO_SUCH_CELL;
    const why = this.notDue(move, container, call);
    if (why) return why;
    if (!isLift(move)) return { container, place, piles: this.ship.pilesAt(place) };
    const unit = this.ship.aboard.get(container);
    if (unit?.place === place) return unit;
    return unit ? `it is in ${unit.place.name}` : "it is not aboard";
  }

  private notDue({ kind }: Move, container: Container, call: number): string | undefined {
    const { loadCall, dischargeCall, to } = container;
    switch (kind) {
      case "discharge":
        return dischargeCall === call ? undefined : `it is bound for ${this.callName(dischargeCall) ?? to}`;
      case "restow-off":
        return dischargeCall > call ? undefined : `it is due off at ${this.callName(dischargeCall)}, so is no restow`;
      case "restow-on":
        return this.onQuay.has(container) ? undefined : "it was not lifted off at this call";
      case "load":
        if (loadCall === call) return this.moved.has(container) ? "it has been loaded already" : undefined;
        return loadCall === ON_ARRIVAL ? "it is aboard on arrival" : `it loads at ${this.callName(loadCall)}`;
      default:
        return `"${kind}" is no kind of move`;
    }
  }

  private callName(call: number): string | undefined {
    return call < this.ports.length ? `${this.ports[call]} (call ${call + 1})` : undefined;
  }
}

/** A plan may not claim better figures than its moves give. */
export function checkTotals(claimed: BarePlan["totals"] | undefined, found: BarePlan["totals"], report: Report): void {
  for (const total of ["restows", "leftAshore"] as const) {
    if (claimed?.[total] === found[total]) continue;
    report.fault(`totals.${total} says ${claimed?.[total] ?? "nothing"}, but the moves give ${found[total]}`);
  }
}
