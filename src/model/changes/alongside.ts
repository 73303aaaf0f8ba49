/** A call that changes while it is being worked: what is done, and the voyage that is left from there. */
import type { CargoEntry } from "../cargo/cargo.ts";
import { type CallWork, isLift, type Move } from "../plan/plan.ts";
import { type Place, placesOf } from "../ship/places.ts";
import { type Container, containersOf, manifestOf } from "../voyage/container.ts";
import type { Voyage } from "../voyage/voyage.ts";
import { stowageOf } from "./edits.ts";

/** All that one call's work rests on, in a form that can be compared. */
function groundsOf(voyage: Voyage, call: number): string {
  const { eta: _, ...terms } = voyage.calls[call] ?? {};
  const handled = containersOf(voyage).flatMap((container) => {
    const { id, loadCall, dischargeCall } = container;
    return loadCall <= call ? `${id} ${loadCall} ${dischargeCall <= call} ${stowageOf(container)}` : [];
  });
  const plugs = voyage.vessel.stacks.map(({ cells }) => cells.map((cell) => cell.plugs ?? 0).join(""));
  const { blockedCells = [], reserved = [] } = voyage.rules ?? {};
  const draught = voyage.calls[call + 1]?.maxDraught;
  return JSON.stringify([Object.entries(terms).sort(), draught, handled.sort(), plugs, blockedCells, reserved]);
}

/** Whether work that was planned for `before` no longer serves the voyage. */
export function isOutdated(work: CallWork, call: number, before: Voyage, voyage: Voyage): boolean {
  const named = new Set([...work.moves, ...work.leftAshore].map(({ container }) => container));
  const lacksOne = containersOf(voyage).some(({ id, loadCall }) => loadCall === call && !named.has(id));
  return lacksOne || groundsOf(before, call) !== groundsOf(voyage, call);
}

/** The moves that the timetable has finished, so many seconds after berthing. */
export function dueBy({ moves }: CallWork, seconds: number): Move[] {
  return moves.filter(({ end = Infinity }) => end <= seconds);
}

const overlap = (a: Place, b: Place): boolean =>
  a.stack === b.stack && a.height === b.height && (a.span === b.span || a.span === "both" || b.span === "both");

/** Whether the voyage as it now stands says that a move cannot have been made. */
function isBelied(move: Move, container: Container | undefined, call: number, place: Place, blocked: Place[]): boolean {
  if (!container || (move.kind === "discharge") !== (container.dischargeCall === call)) return true;
  if (isLift(move)) return false;
  if (move.kind === "load" && (container.loadCall !== call || (container.pin ?? move.cell) !== move.cell)) return true;
  const unplugged = container.reefer === true && !place.stack.cells[place.height]?.plugs;
  const misfit = (container.lengthFt === 20) === (place.span === "both");
  return unplugged || misfit || blocked.some((other) => overlap(other, place));
}

/**
 * The moves that are taken as done. The timetable is only a guess, and a change is newer word: a container that is rolled
 * was not loaded. So a move that a change belies is not done, nor is what follows it in its bay.
 */
export function doneOf(due: Move[], call: number, before: Voyage, voyage: Voyage): Move[] {
  const arrival = ({ onboard }: Voyage): string => `${onboard.map(({ id, cell }) => `${id} ${cell}`).sort()}`;
  if (arrival(before) !== arrival(voyage)) return [];
  const containers = manifestOf(voyage);
  const places = placesOf(voyage.vessel);
  const blocked = voyage.rules?.blockedCells?.flatMap((cell) => places.get(cell) ?? []) ?? [];
  const stoppedBays = new Set<number>();
  const unmoved = new Set<string>();
  return due.filter((move) => {
    const place = places.get(move.cell);
    const follows = !place || stoppedBays.has(place.stack.bay) || unmoved.has(move.container);
    if (!follows && !isBelied(move, containers.get(move.container), call, place, blocked)) return true;
    if (place) stoppedBays.add(place.stack.bay);
    unmoved.add(move.container);
    return false;
  });
}

/** The restows that are on the quay, each with the cell that it left. */
export function onQuayAfter(done: Move[]): Map<string, string> {
  const landed = new Map<string, string>();
  for (const { container, kind, cell } of done) {
    if (kind === "restow-off") landed.set(container, cell);
    else landed.delete(container);
  }
  return landed;
}

/** The voyage once these moves of its first call are made. A restow on the quay becomes cargo that must be loaded. */
export function voyageAfter(voyage: Voyage, done: Move[]): Voyage {
  const last = new Map(done.map((move) => [move.container, move]));
  const { port, restowInPlace } = voyage.calls[0] ?? {};
  const onboard = voyage.onboard.filter(({ id }) => !last.has(id));
  const cargo = voyage.cargo.filter(({ id }) => !last.has(id));
  for (const { pin: _pin, cell: _cell, ...entry } of [...voyage.onboard, ...voyage.cargo]) {
    const move = last.get(entry.id);
    if (move && !isLift(move)) onboard.push({ ...entry, cell: move.cell });
    if (move?.kind !== "restow-off") continue;
    const landed: CargoEntry = { ...entry, from: port, priority: "high" };
    cargo.push(restowInPlace ? { ...landed, pin: move.cell } : landed);
  }
  return { ...voyage, onboard, cargo };
}
