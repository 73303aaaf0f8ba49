// Many cells chosen at once, to work on by hand.

import { useState } from "preact/hooks";
import { groupBy } from "../../../model/group-by.ts";
import { placeName } from "../../../model/ship/places.ts";
import type { StackGroup } from "../../../model/ship/stack-group.ts";
import type { Container } from "../../../model/voyage/container.ts";
import type { Slot } from "../../scene/layout.ts";
import type { Scene } from "./scene.ts";

export interface Selection {
  cells: string[];
  /** Bay by bay, from the bottom and from port, so that two blocks of one shape pair cell for cell. */
  containers: Container[];
  /** The whole stacks that the cells are in. */
  stacks: StackGroup[];
}

export interface Selecting {
  /** Slots, by id. Undefined while one container at a time is chosen. */
  chosen?: ReadonlySet<number>;
  /** With nothing, ends the selecting. */
  reset(slots?: Slot[]): void;
  add(slots: Slot[]): void;
  /** Also makes it the corner that `stretch` starts from. */
  toggle(slot: Slot): void;
  /** Chooses the rectangle from the last corner to this slot, in place of the last such rectangle. */
  stretch(to: Slot, among: Slot[], corner?: Slot): void;
}

interface State {
  chosen: ReadonlySet<number>;
  /** Where a rectangle starts, and what was chosen before it. */
  corner?: Slot;
  before?: ReadonlySet<number>;
}

const isLong = ({ stow }: Scene, { id }: Slot): boolean => (stow.held[id]?.lengthFt ?? 20) !== 20;

/** A long container takes both halves of its cell. */
function idsOf(scene: Scene, slots: Slot[]): number[] {
  const { slotId } = scene.sailing.layout;
  return slots.flatMap((slot) =>
    isLong(scene, slot) ? [slotId(slot.stack, slot.height, "fore"), slotId(slot.stack, slot.height, "aft")] : slot.id,
  );
}

function rectangle(among: Slot[], one: Slot, other: Slot): Slot[] {
  const within = (slot: Slot, axis: "column" | "line"): boolean =>
    (slot[axis] - one[axis]) * (slot[axis] - other[axis]) <= 0;
  return among.filter((slot) => within(slot, "column") && within(slot, "line"));
}

export function useSelecting(scene: Scene): Selecting {
  const [state, setState] = useState<State>();
  const joined = (ids: Iterable<number> = [], slots: Slot[] = []): Set<number> =>
    new Set([...ids, ...idsOf(scene, slots)]);
  return {
    chosen: state?.chosen,
    reset: (slots) => setState(slots && { chosen: joined([], slots) }),
    add: (slots) => setState((now) => ({ chosen: joined(now?.chosen, slots) })),
    toggle: (slot) =>
      setState((now) => {
        if (!now?.chosen.has(slot.id))
          return { chosen: joined(now?.chosen, [slot]), corner: slot, before: now?.chosen };
        const own = idsOf(scene, [slot]);
        return { chosen: new Set([...now.chosen].filter((id) => !own.includes(id))) };
      }),
    stretch: (to, among, from) =>
      setState((now) => {
        const last = among.find(({ id }) => id === now?.corner?.id);
        const [corner, before] = last && !from ? [last, now?.before] : [from ?? to, now?.chosen];
        return { chosen: joined(before, rectangle(among, corner, to)), corner, before };
      }),
  };
}

export function selectionOf(scene: Scene, chosen: ReadonlySet<number>): Selection {
  const { sailing, stow } = scene;
  const slots = sailing.layout.bays.flatMap(({ sections }) =>
    sections
      .flatMap((section) => section.slots.filter(({ id }) => chosen.has(id)))
      .sort((one, other) => other.line - one.line || one.column - other.column),
  );
  const cellOf = (slot: Slot): string => {
    const half = placeName(slot.stack, slot.height, slot.half);
    return isLong(scene, slot) || !sailing.places.has(half) ? placeName(slot.stack, slot.height, "both") : half;
  };
  const stacks = [...new Set(slots.map(({ stack }) => stack))];
  return {
    cells: [...new Set(slots.map(cellOf))],
    containers: [...new Set(slots.flatMap(({ id }) => stow.held[id] ?? []))],
    stacks: [...groupBy(stacks, ({ bay, level }) => bay + level).values()].map((some) => ({
      bay: some[0]?.bay ?? 0,
      level: some[0]?.level,
      rows: some.map(({ row }) => row).sort((one, other) => one - other),
    })),
  };
}
