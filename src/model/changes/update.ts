import type { CargoMessage } from "../message.ts";
import type { Call } from "../voyage.ts";

/** New facts for the next call at `port` that has not berthed. */
export interface CallChange extends Partial<Call> {
  port: string;
  omit?: boolean;
  /** With `omit`: where that port's cargo goes instead. */
  dischargeAt?: string;
}

export interface ScheduleChange {
  kind: "schedule";
  calls: CallChange[];
  sentAt?: string;
}

/** No `cell` releases the pin. */
export interface PinChange {
  kind: "pin";
  container: string;
  cell?: string;
}

/** Anything that changes a voyage under way. */
export type Update = CargoMessage | ScheduleChange | PinChange;

export function isCargoMessage(update: Update): update is CargoMessage {
  return update.kind !== "schedule" && update.kind !== "pin";
}

/** Says what was done at a call, rather than what is to be done. */
export function isReport(update: Update): boolean {
  return update.kind === "baplie" || update.kind === "coarri";
}

/** Speaks of a whole booking, where a load list speaks of single containers. */
export function isBooking({ kind }: CargoMessage): boolean {
  return ["coparn", "iftmbf", "iftmbc", "x12-300", "x12-301", "dcsa-booking"].includes(kind);
}

/** The containers, bookings and earlier messages that an update speaks of. */
export function subjectsOf(update: Update): string[] {
  if (update.kind === "pin") return [update.container];
  if (update.kind === "schedule") return [];
  const named = update.entries.flatMap(({ id, booking }) => [id, booking]);
  return [...new Set([update.reference, update.amends, update.booking, ...named])].filter((name) => name !== undefined);
}

export function summaryOf(update: Update): string {
  if (update.kind === "pin") {
    return update.cell ? `pin ${update.container} to ${update.cell}` : `release the pin of ${update.container}`;
  }
  if (update.kind === "schedule") {
    return `schedule: ${update.calls.map(({ port, omit }) => (omit ? `omit ${port}` : port)).join(", ")}`;
  }
  if (update.kind === "tansta") return `TANSTA: ${update.tanks?.length ?? 0} tanks`;
  const count = update.entries.reduce((sum, entry) => sum + (entry.count ?? 1), 0);
  const title = [update.kind.toUpperCase(), update.function !== "original" && update.function, update.booking];
  return `${title.filter(Boolean).join(" ")}: ${count} ${count === 1 ? "container" : "containers"}`;
}
