// What the reader is looking at, and the ways to move it.
import { callsDoneAt, type Moment, momentOf, type Sailing } from "../scene/sailing.ts";

export interface Focus {
  view: string;
  moment: Moment;
  /** The enlarged bay. */
  bay?: number;
  container?: string;
}

export interface ViewProps {
  sailing: Sailing;
  focus: Focus;
  go(change: Partial<Focus>): void;
}

/** Opens a container in its bay: at the first of these moments that has it aboard, or else when it comes aboard. */
export function focusOn(sailing: Sailing, container: string, ...preferred: Moment[]): Partial<Focus> {
  const first = sailing.steps.get(container)?.[0];
  const boarding: Moment = first?.move.kind === "load" ? momentOf(first) : { call: 0, at: "arrival" };
  for (const moment of [...preferred, boarding]) {
    const cell = sailing.stowages[callsDoneAt(moment)]?.get(container);
    if (cell) return { view: "bays", container, moment, bay: sailing.places.get(cell)?.stack.bay };
  }
  return { view: "bays", container, bay: undefined };
}
