/** A ship's report of her tanks, as the ballast of her profile's tanks. */

import type { CargoMessage, TankReading } from "../cargo/message.ts";
import { BALLAST_WORDS } from "../plan/ballast.ts";
import type { Ballast, Tank, Vessel } from "../ship/vessel.ts";
import type { Edits } from "./edits.ts";
import type { Course, Manifest } from "./manifest.ts";
import { Refusal } from "./refusal.ts";

/** Dense water and a sounding pipe's own contents put a little more in a tank than its table says. */
const OVERFULL = 1.03;

const plain = (name = ""): string => name.replace(/[^\p{L}\p{N}]/gu, "").toUpperCase();
const whole = (tonnes: number): string => `${Math.round(tonnes).toLocaleString("en-US")} t`;

function tankOf({ name, code }: TankReading, tanks: Tank[]): Tank | undefined {
  const spelt = (given?: string): Tank | undefined => tanks.find((tank) => given && plain(tank.name) === plain(given));
  return tanks.find((tank) => tank.name === name) ?? spelt(name) ?? spelt(code);
}

export interface Sounded {
  /** Of every tank that the report lists. */
  ballast: Ballast;
  /** What was passed over or assumed. */
  notes: string[];
}

/** Tanks match by name or code, whatever their case and punctuation. Ballast that no tank matches is refused. */
export function soundedBallast({ tanks: readings = [] }: CargoMessage, { hydrostatics }: Vessel): Sounded {
  const tanks = hydrostatics?.tanks ?? [];
  if (tanks.length === 0) throw new Refusal("the vessel's profile has no tanks");
  const water = new Map<string, number>();
  const notes: string[] = [];
  let otherTonnes = 0;
  for (const reading of readings) {
    const { name, tonnes, contents } = reading;
    const tank = tankOf(reading, tanks);
    if (!tank) {
      if (tonnes > 0 && BALLAST_WORDS.test(contents ?? name)) {
        throw new Refusal(`${whole(tonnes)} of ballast are in "${name}", and the profile has no such tank`);
      }
      otherTonnes += tonnes;
      continue;
    }
    if (water.has(tank.name)) throw new Refusal(`tank "${tank.name}" is listed twice`);
    if (tonnes > OVERFULL * tank.maxTonnes)
      throw new Refusal(`tank "${name}" holds ${tank.maxTonnes} t, not ${tonnes} t`);
    if (tonnes > tank.maxTonnes)
      notes.push(`tank "${name}" is taken as full: it holds ${tank.maxTonnes} t, not ${tonnes} t`);
    water.set(tank.name, Math.min(tonnes, tank.maxTonnes));
  }
  if (water.size === 0) throw new Refusal(`none of its tanks is in the profile, which has such as "${tanks[0]?.name}"`);
  if (water.size < tanks.length) notes.push(`it does not list ${tanks.length - water.size} of the profile's tanks`);
  if (otherTonnes > 0) {
    notes.push(`${whole(otherTonnes)} in other tanks, such as fuel, are taken to be in the profile's fixed weights`);
  }
  return { ballast: Object.fromEntries(water), notes };
}

/** How many calls she had made when her tanks were so. A TANSTA's port is the one that she leaves. */
function callsDoneAt({ calls, closed, departed }: Course, port: string | undefined): number {
  const isFrom = (call: number): boolean => calls[call]?.port === port;
  if (isFrom(closed - 1)) return closed;
  if (port === undefined || closed === 0 || isFrom(departed - 1) || isFrom(departed)) return departed;
  const listed = calls.findIndex((call) => call.port === port);
  if (listed >= closed) throw new Refusal(`this TANSTA is from ${port}, which the ship has yet to reach`);
  if (departed === 0) return 0;
  throw new Refusal(`too late for a TANSTA from ${port}: the ship has since left ${calls[departed - 1]?.port}`);
}

const isWithdrawal = (message: CargoMessage): boolean => message.function === "cancel" || message.function === "delete";

export function editForTankStatus(edits: Edits, message: CargoMessage): void {
  const { soundings, submitted } = edits.manifest;
  const { sentAt } = message;
  const callsDone = callsDoneAt(edits.manifest, message.port);
  const standing = soundings.get(callsDone);
  // Two reports may overtake each other, and the later one holds.
  if (sentAt && standing?.sentAt && sentAt < standing.sentAt) return;
  if (isWithdrawal(message)) {
    edits.onCommit(() => soundings.delete(callsDone));
    return;
  }
  const amends = message.function === "change" || message.function === "add";
  const before = standing?.ballast ?? (callsDone === 0 ? (submitted.ballast ?? {}) : undefined);
  if (amends && !before) throw new Refusal("it amends no earlier TANSTA of this leg: send all the tanks");
  const ballast = { ...(amends && before), ...soundedBallast(message, submitted.vessel).ballast };
  edits.onCommit(() => soundings.set(callsDone, { ballast, sentAt }));
}

/** What was assumed of a TANSTA that has just been applied. */
export function tankCautions(manifest: Manifest, message: CargoMessage): string[] {
  if (isWithdrawal(message)) return [];
  const { calls, soundings, submitted } = manifest;
  const { port, sentAt } = message;
  const callsDone = callsDoneAt(manifest, port);
  if (soundings.get(callsDone)?.sentAt !== sentAt) return ["a later TANSTA has come already, and stands"];
  const { notes } = soundedBallast(message, submitted.vessel);
  // On a loop, the port before the first is also one that is to come.
  if (callsDone > 0 || !calls.some((call) => call.port === port)) return notes;
  return [
    `the ship has yet to reach ${port}, so these are taken as her tanks on arrival at ${calls[0]?.port}`,
    ...notes,
  ];
}
