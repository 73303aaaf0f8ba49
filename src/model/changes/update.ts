import type { CargoEntry } from "../cargo/cargo.ts";
import type { CargoMessage } from "../cargo/message.ts";
import type { StackGroup } from "../ship/stack-group.ts";
import type { Call } from "../voyage/voyage.ts";

/** New facts for the next call at `port` that has not berthed, or else for the one that the ship is at. */
export interface CallChange extends Partial<Call> {
  port: string;
  /** Which call, from 1, where the port recurs. */
  call?: number;
  omit?: boolean;
  /** With `omit`: where that port's cargo goes instead. */
  dischargeAt?: string;
}

export interface ScheduleChange {
  kind: "schedule";
  calls: CallChange[];
  sentAt?: string;
}

/** Every call that has not begun. */
export interface RotationChange {
  kind: "rotation";
  calls: Call[];
  /** Those calls as the sender saw them. What others have changed since is then kept. */
  was?: Call[];
  /** For each port that is left out, where its cargo goes instead. */
  dischargeAt?: Record<string, string>;
  sentAt?: string;
}

/** No `cell` releases the pin. */
export interface Pin {
  container: string;
  cell?: string;
}

export interface PinChange extends Pin {
  kind: "pin";
}

/** Pins that are set together, as a block is moved. */
export interface PinsChange {
  kind: "pins";
  pins: Pin[];
}

/** Puts cells, or their plugs, out of use; or back in use. */
export interface BlockChange {
  kind: "block" | "unblock";
  cells?: string[];
  stacks?: StackGroup[];
  plugs?: string[];
}

export interface ReservationChange {
  kind: "reserve" | "unreserve";
  port: string;
  stacks?: StackGroup[];
}

/** A planner's word on how far the ship has come. */
export interface Mark {
  kind: "mark";
  /** From 1. */
  call: number;
  state: "open" | "berthed" | "departed";
  /** Of a reopened call: its time has come, so the clock would berth the ship again at once. */
  overdue?: boolean;
}

/** All that is aboard on arrival at the first call, in the place of what was said before. */
export interface ArrivalChange {
  kind: "arrival";
  onboard: CargoEntry[];
  lostSlots: string[];
}

/** Anything that changes a voyage under way. */
export type Update =
  | CargoMessage
  | ScheduleChange
  | RotationChange
  | PinChange
  | PinsChange
  | BlockChange
  | ReservationChange
  | Mark
  | ArrivalChange;

export function isCargoMessage(update: Update): update is CargoMessage {
  return "entries" in update;
}

/** Says what was done at a call, rather than what is to be done. */
export function isReport(update: Update): boolean {
  return update.kind === "baplie" || update.kind === "coarri";
}

/** Speaks of a whole booking, where a load list speaks of single containers. */
export function isBooking({ kind }: CargoMessage): boolean {
  return ["coparn", "iftmbf", "iftmbc", "x12-300", "x12-301", "dcsa-booking"].includes(kind);
}

export function pinsOf(update: Update): Pin[] {
  if (update.kind === "pin") return [update];
  return update.kind === "pins" ? update.pins : [];
}

/** The containers, bookings and earlier messages that an update speaks of. */
export function subjectsOf(update: Update): string[] {
  if (update.kind === "arrival") return update.onboard.map(({ id }) => id);
  if (!isCargoMessage(update)) return pinsOf(update).map(({ container }) => container);
  const named = [...update.entries.flatMap(({ id, booking }) => [id, booking]), ...(update.cancelled ?? [])];
  return [...new Set([update.reference, update.amends, update.booking, ...named])].filter((name) => name !== undefined);
}
