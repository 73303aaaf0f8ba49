/** Which updates came ahead of one that they were meant to follow. */
import type { CargoMessage } from "../cargo/message.ts";
import type { Manifest } from "./manifest.ts";
import { callOf } from "./report-call.ts";
import {
  isCargoMessage,
  isReport,
  type PinChange,
  type PinsChange,
  type RotationChange,
  type ScheduleChange,
  subjectsOf,
  type Update,
} from "./update.ts";

/** How far the ship has come. */
interface Milestone {
  kind: "milestone";
  closed?: number;
  departed?: number;
}

export type Step = Update | Milestone;

const isList = (step: Step): step is CargoMessage =>
  step.kind !== "milestone" && isCargoMessage(step) && !isReport(step) && step.kind !== "tansta";
export const isListOrPin = (step: Step): step is CargoMessage | PinChange | PinsChange =>
  isList(step) || step.kind === "pin" || step.kind === "pins";
export const isTimetable = (step: Step): step is ScheduleChange | RotationChange =>
  step.kind === "schedule" || step.kind === "rotation";

const withdraws = (message: CargoMessage): boolean => message.function === "replace" || message.function === "cancel";
const sweeps = (message: CargoMessage): boolean =>
  withdraws(message) || (message.kind === "baplie" && !message.partial);
const containersOf = ({ booking, entries, cancelled = [] }: CargoMessage): (string | undefined)[] => [
  booking,
  ...cancelled,
  ...entries.flatMap((entry) => [entry.id, entry.booking]),
];

/** Two additions to one list have nothing to do with each other, so the list does not count. */
const ownSubjectsOf = (update: Update): string[] =>
  subjectsOf(update).filter((subject) => !isCargoMessage(update) || subject !== update.amends);

/** Whether the order of two messages matters. Additions to one list commute; a replacement of it does not. */
function clash(a: CargoMessage, b: CargoMessage): boolean {
  if (sweeps(a) || sweeps(b)) return true;
  const named = new Set(containersOf(a));
  return containersOf(b).some((name) => name !== undefined && named.has(name));
}

function meantAfter(a: CargoMessage, b: CargoMessage, firstOfBooking = false): boolean {
  // Senders' clocks are in different zones, and their references may coincide.
  if (a.sender && b.sender && a.sender !== b.sender) return false;
  if (a.sentAt && b.sentAt && a.sentAt !== b.sentAt) return a.sentAt > b.sentAt && clash(a, b);
  if (a.amends !== undefined && a.amends === b.reference && b.amends !== b.reference) return true;
  return firstOfBooking && a.booking === b.booking && a.function !== "original";
}

/** Of the first `counted` steps: all by which `meantAfter` can find a list to be ahead. */
interface Signs {
  counted: number;
  lastSentAt: string;
  amended: Set<string>;
  changedBookings: Set<string>;
}

/** Steps are only ever added to a history's array, so each is counted once. */
const signsOf = new WeakMap<Step[], Signs>();

/** False for nearly every message, which then need not be compared with each one before it. */
function mayBeOvertaken({ sentAt, reference, booking }: CargoMessage, steps: Step[]): boolean {
  const signs: Signs = signsOf.get(steps) ?? {
    counted: 0,
    lastSentAt: "",
    amended: new Set(),
    changedBookings: new Set(),
  };
  signsOf.set(steps, signs);
  for (const list of steps.slice(signs.counted).filter(isList)) {
    if (list.sentAt && list.sentAt > signs.lastSentAt) signs.lastSentAt = list.sentAt;
    if (list.amends !== undefined) signs.amended.add(list.amends);
    if (list.booking !== undefined && list.function !== "original") signs.changedBookings.add(list.booking);
  }
  signs.counted = steps.length;
  return (
    (sentAt !== undefined && sentAt < signs.lastSentAt) ||
    (reference !== undefined && signs.amended.has(reference)) ||
    (booking !== undefined && signs.changedBookings.has(booking))
  );
}

/** The lists that overtook this one, with the later updates that build on them. */
function listsAhead(late: CargoMessage, steps: Step[]): Step[] {
  if (!mayBeOvertaken(late, steps)) return [];
  const opensBooking = (step: Step): boolean =>
    isList(step) && step.function === "original" && step.booking !== undefined && step.booking === late.booking;
  const firstOfBooking = opensBooking(late) && !steps.some(opensBooking);
  const displaced: Step[] = [];
  const subjects = new Set<string>();
  for (const step of steps) {
    if (!isListOrPin(step)) continue;
    const follows = subjects.size > 0 && subjectsOf(step).some((subject) => subjects.has(subject));
    if (!follows && !(isList(step) && meantAfter(step, late, firstOfBooking))) continue;
    displaced.push(step);
    for (const subject of ownSubjectsOf(step)) subjects.add(subject);
  }
  return displaced;
}

/** A delay at one port can put off the others, so no two schedules commute. */
function schedulesAhead({ sentAt }: ScheduleChange | RotationChange, steps: Step[]): Step[] {
  return steps.filter((step) => isTimetable(step) && sentAt && step.sentAt && step.sentAt > sentAt);
}

/** The steps that overtook this one. `manifest` is what `steps` led to. */
export function displacedBy(late: Step, steps: Step[], manifest: Manifest): Step[] {
  if (isTimetable(late)) return schedulesAhead(late, steps);
  if (late.kind === "milestone" || late.kind === "tansta" || !isCargoMessage(late)) return [];
  if (!isReport(late)) return listsAhead(late, steps);
  return (manifest.reports.get(callOf(manifest, late)) ?? []).filter((report) => meantAfter(report, late));
}

/** Those of `steps` that a late list builds on, and those that they build on. It must still follow them. */
export function premisesOf(late: Step, steps: Step[]): Step[] {
  if (!isList(late)) return [];
  const needed = new Set(subjectsOf(late));
  const subjectsAtStake = withdraws(late) ? subjectsOf : ownSubjectsOf;
  const premises: Step[] = [];
  for (const step of steps.filter(isListOrPin).reverse()) {
    const shares = subjectsAtStake(step).some((subject) => needed.has(subject));
    if (!shares && !(isList(step) && meantAfter(late, step))) continue;
    premises.push(step);
    for (const subject of subjectsOf(step)) needed.add(subject);
  }
  return premises;
}
