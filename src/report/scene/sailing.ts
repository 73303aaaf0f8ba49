// A voyage and its plan, indexed once for everything that the views look up.

import { isLift, type Move, type Plan } from "../../model/plan/plan.ts";
import { arrivalAt, departures, type Stowage } from "../../model/plan/stowage.ts";
import { type Place, placesOf } from "../../model/ship/places.ts";
import { type Container, containersOf } from "../../model/voyage/container.ts";
import type { Voyage } from "../../model/voyage/voyage.ts";
import { type Colouring, colouringsOf, type Scheme } from "./colours.ts";
import { addTo } from "./grouping.ts";
import { type Layout, layoutOf } from "./layout.ts";
import { lostOnArrival } from "./lost-slots.ts";

export interface Moment {
  call: number;
  at: "arrival" | "departure";
}

export interface Step {
  call: number;
  move: Move;
}

export interface Sailing {
  voyage: Voyage;
  plan: Plan;
  layout: Layout;
  places: ReadonlyMap<string, Place>;
  containers: Map<string, Container>;
  colourings: Record<Scheme, Colouring>;
  /** On arrival at the first call, then at each departure. */
  stowages: Stowage[];
  /** In step with `stowages`. */
  lostSlots: string[][];
  /** By container, in the order of the voyage. */
  steps: Map<string, Step[]>;
}

export function sailingOf(voyage: Voyage, plan: Plan): Sailing {
  const all = containersOf(voyage);
  const steps = new Map<string, Step[]>();
  plan.calls.forEach(({ moves }, call) => {
    for (const move of moves) addTo(steps, move.container, { call, move });
  });
  return {
    voyage,
    plan,
    layout: layoutOf(voyage.vessel),
    places: placesOf(voyage.vessel),
    containers: new Map(all.map((container) => [container.id, container])),
    colourings: colouringsOf(voyage, all),
    stowages: [arrivalAt(voyage, plan, 0), ...departures(voyage, plan)],
    lostSlots: [lostOnArrival(voyage.vessel, all), ...plan.calls.map(({ figures }) => figures.lostSlots ?? [])],
    steps,
  };
}

export const callsDoneAt = ({ call, at }: Moment): number => (at === "arrival" ? call : call + 1);

/** The moment that shows a move's container in the move's cell. */
export function momentOf({ call, move }: Step): Moment {
  return { call, at: move.kind === "load" || move.kind === "restow-on" ? "departure" : "arrival" };
}

/** The move that shares this one's lift. */
export function twinOf({ plan }: Sailing, { call, move }: Step): Move | undefined {
  const { crane, start, end, kind } = move;
  if (crane === undefined || start === undefined) return undefined;
  const together = (other: Move): boolean => other.crane === crane && other.start === start && other.end === end;
  return plan.calls[call]?.moves.find(
    (other) => other !== move && together(other) && isLift(other) === isLift({ kind }),
  );
}

/** From 1, in the whole rotation: a bay plan's one call need not be the first. */
export const callNumber = ({ plan }: Sailing, call: number): number => (plan.firstCall ?? 0) + call + 1;

export const portOf = ({ voyage }: Sailing, call: number): string => voyage.calls[call]?.port ?? "";
