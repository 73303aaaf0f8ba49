// The ship at one moment, slot by slot.

import { isLift } from "../../model/plan/plan.ts";
import type { Place } from "../../model/ship/places.ts";
import { isInGroups, reservationsAt } from "../../model/ship/stack-group.ts";
import type { Container } from "../../model/voyage/container.ts";
import { halvesOf } from "./layout.ts";
import { callsDoneAt, type Moment, type Sailing } from "./sailing.ts";

export interface Stow {
  moment: Moment;
  aboard: Container[];
  /** By container. */
  cellOf: Map<string, string>;
  /** By slot. */
  held: (Container | undefined)[];
  /** Slots that out-of-gauge cargo reaches into. */
  lost: Set<number>;
  blocked: Set<number>;
  /** By slot, the port that it is kept for. */
  reserved: Map<number, string>;
  /** Aboard, but in no cell, in one that the vessel lacks, or in one that another container also claims. */
  undrawn: Container[];
  /** Containers that come off after this arrival, or went on before this departure. */
  worked: Set<string>;
  restowed: Set<string>;
  /** Containers that a fault of this call names. */
  faulted: Set<string>;
  changed: Set<string>;
  /** Hatch covers lifted at this call. */
  opened: Set<string>;
}

function slotsOf({ layout }: Sailing, place: Place | undefined): number[] {
  return place ? halvesOf(place).map((half) => layout.slotId(place.stack, place.height, half)) : [];
}

export function blockedCells({ voyage }: Sailing): string[] {
  return [...new Set([...(voyage.vessel.blockedCells ?? []), ...(voyage.rules?.blockedCells ?? [])])];
}

function reservedAt({ voyage, layout }: Sailing, call: number): Stow["reserved"] {
  const reserved: Stow["reserved"] = new Map();
  for (const { port, stacks } of reservationsAt(voyage, call)) {
    const slots = layout.bays.flatMap(({ sections }) => sections.flatMap((section) => section.slots));
    for (const { id, stack } of slots) if (isInGroups(stack, stacks)) reserved.set(id, port);
  }
  return reserved;
}

export function stowAt(sailing: Sailing, moment: Moment): Stow {
  const { plan, places, containers, stowages } = sailing;
  const callsDone = callsDoneAt(moment);
  const cellOf = stowages[callsDone] ?? new Map<string, string>();
  const held: Stow["held"] = [];
  const undrawn = [...containers.values()].filter(
    ({ position, dischargeCall }) => position !== undefined && dischargeCall >= callsDone,
  );
  const aboard = [...undrawn];
  for (const [id, cell] of cellOf) {
    const container = containers.get(id);
    if (!container) continue;
    aboard.push(container);
    const slots = slotsOf(sailing, places.get(cell));
    if (slots.length === 0 || slots.some((slot) => held[slot])) undrawn.push(container);
    else for (const slot of slots) held[slot] = container;
  }
  const inCell = (cell = ""): string[] => slotsOf(sailing, places.get(cell)).flatMap((slot) => held[slot]?.id ?? []);
  const slotsIn = (cells: string[]): Set<number> =>
    new Set(cells.flatMap((cell) => slotsOf(sailing, places.get(cell))));
  const moves = plan.calls[moment.call]?.moves ?? [];
  const shown = moves.filter((move) => isLift(move) === (moment.at === "arrival"));
  const holds = new Set(moves.map(({ cell }) => places.get(cell)?.stack).filter((stack) => stack?.level === "hold"));
  const faults = plan.verdict.faults.filter(({ call }) => call === moment.call);
  return {
    moment,
    aboard,
    cellOf,
    held,
    lost: slotsIn(sailing.lostSlots[callsDone] ?? []),
    undrawn,
    blocked: slotsIn(blockedCells(sailing)),
    reserved: reservedAt(sailing, moment.call),
    worked: new Set(shown.map(({ container }) => container)),
    restowed: new Set(shown.filter(({ kind }) => kind.startsWith("restow")).map(({ container }) => container)),
    faulted: new Set(faults.flatMap(({ container, cell }) => container ?? inCell(cell))),
    changed: new Set(plan.changes?.map(({ container }) => container)),
    opened: new Set([...holds].flatMap((stack) => stack?.hatches ?? [])),
  };
}
