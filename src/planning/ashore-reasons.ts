// Puts the core's obstacles into words that a planner can act on.
import type { Container } from "../model/voyage/container.ts";
import type { Voyage } from "../model/voyage/voyage.ts";
import { OBSTACLES } from "./boundary/records.ts";
import { whyNotAdmitted } from "./encode-restrictions.ts";
import { pinObstacle } from "./pins.ts";

type Reason = (container: Container, voyage: Voyage) => string;

function noSupport({ lengthFt, topOfStack, overCm }: Container): string {
  if (topOfStack || overCm?.top) return "nothing may stand on it, and no stack has a free top for its whole trip";
  const why = lengthFt === 20 ? "a longer container" : "20 ft piles that are not level";
  return `nothing can carry it: every free cell is above ${why}, or above cargo that bears no load`;
}

function blockedApart({ vessel, rules }: Voyage): string {
  return vessel.blockedCells?.length || rules?.blockedCells?.length ? ", blocked cells apart" : "";
}

function tooHigh({ overCm }: Container, { vessel }: Voyage): string {
  const limitsSight = vessel.stacks.some(({ maxTop }) => maxTop !== undefined);
  const withWhat = overCm?.top ? ` with its ${overCm.top} cm of over-height` : "";
  return `every stack with a free cell would be too high${withWhat}${limitsSight ? ", or cut the line of sight" : ""}`;
}

function pinMissed({ id, pin = "" }: Container, voyage: Voyage): string {
  return `it is pinned to ${pin}: ${pinObstacle(voyage, id, pin) ?? "that cell cannot be freed, or nothing can carry it there"}`;
}

function tooDeep({ loadCall, dischargeCall }: Container, { calls }: Voyage): string {
  const limited = calls.slice(loadCall, dischargeCall + 1).filter(({ maxDraught }) => maxDraught !== undefined);
  const limits = limited.map(({ port, maxDraught }) => `${maxDraught} m at ${port}`);
  return `draught: with it the ship would lie deeper than she may (${limits.join(", ")})`;
}

function tooManyRestows({ forecast }: Container, { rules }: Voyage): string {
  if (forecast) return "it is only forecast, and not worth the restows that a free cell would cost";
  return rules?.ashoreInRestows === undefined
    ? "reaching a free cell means lifting cargo that cannot be put back"
    : `loading it costs more than the ${rules.ashoreInRestows} restows that it is worth (ashoreInRestows)`;
}

const REASONS: Record<keyof typeof OBSTACLES, Reason> = {
  NO_SUCH_CELL: ({ lengthFt }, voyage) =>
    `the vessel has no cell for a ${lengthFt} ft container${blockedApart(voyage)}`,
  NO_ROOM: ({ lengthFt, to }, voyage) => `no ${lengthFt} ft cell is free on every leg to ${to}${blockedApart(voyage)}`,
  NO_SUPPORT: noSupport,
  TOO_HIGH: tooHigh,
  TOO_HEAVY: ({ weightKg }) => `every stack with a free cell would be too heavy with its ${weightKg / 1000} t`,
  HEAVIER_ON_TOP: () => "it is heavier than what is under every free cell (lighterOnTop)",
  LONE_TWENTY: () => "no second 20 ft container can share a cell with it (pairedTwenties)",
  NO_PLUG: () => "no free reefer plug",
  NOT_ADMITTED: whyNotAdmitted,
  NO_CLEARANCE: ({ overCm }) =>
    overCm ? "out of gauge: no cell has the room beside it free" : "the free cells are lost to out-of-gauge cargo",
  NOT_SEGREGATED: ({ dangerous }) =>
    dangerous
      ? "segregation: every free cell is too close to cargo that its dangerous goods must keep from"
      : "segregation: every free plug is too close to flammable cargo",
  NOT_IN_PLACE: () => "every free cell is kept for a restow that must go back in place (restowInPlace)",
  OVERSTRAINS: () => "in every free cell it would strain a deck stack past its lashings",
  OUT_OF_BALANCE: () => "it would put the ship outside its limits of balance, stability or strength",
  TOO_MANY_RESTOWS: tooManyRestows,
  TOO_DEEP: tooDeep,
  PIN_MISSED: pinMissed,
  OUT_OF_TIME: () => "the time limit ended before a cell was found for it",
};

const NAMES = Object.keys(OBSTACLES) as (keyof typeof OBSTACLES)[];

export function ashoreReason(obstacle: number, container: Container, voyage: Voyage): string {
  if (container.lengthFt === undefined) return `no cell takes the length of a ${container.type}`;
  const name = NAMES.find((name) => OBSTACLES[name] === obstacle);
  if (!name) throw new Error(`the core left ${container.id} ashore for an unknown cause (${obstacle})`);
  return REASONS[name](container, voyage);
}
