// How the ship floats at one moment, and how near each deck stack is to its lashing's limit.
import { stabilityOf } from "../../checks/stability/hydrostatics.ts";
import { deckBreadth, type Seaway, type Strain, seawayOf, strainsOf } from "../../checks/stability/lashing.ts";
import { stowedShip } from "../../checks/stowed-ship.ts";
import { ballastAfter } from "../../model/plan/ballast.ts";
import type { Stability } from "../../model/plan/stability.ts";
import type { Stack, Vessel } from "../../model/ship/vessel.ts";
import type { Container } from "../../model/voyage/container.ts";
import { counted, metres } from "../wording.ts";
import type { Colouring, Key } from "./colours.ts";
import { callsDoneAt, type Sailing } from "./sailing.ts";
import type { Stow } from "./stow.ts";

/** For an estimate on a profile without hydrostatics: a laden ship's GM, and her draught as a share of her deck's height. */
const USUAL_GM = 2;
const USUAL_DRAUGHT = 0.45;

export interface Afloat {
  stability?: Stability;
  /** Absent where the profile does not place its deck stacks. */
  seaway?: Seaway;
  strains: Map<Stack, Strain>;
}

/** Of the lowest deck stack, above the keel. */
export function deckHeight({ stacks }: Vessel): number {
  return stacks.reduce((low, { level, vcg = low }) => (level === "deck" ? Math.min(low, vcg) : low), Infinity);
}

function seawayAt(vessel: Vessel, stability?: Stability): Seaway | undefined {
  if (vessel.lashing) return seawayOf(vessel.lashing, stability);
  const breadth = deckBreadth(vessel);
  if (breadth === undefined) return undefined;
  const usual = { gm: USUAL_GM, draught: USUAL_DRAUGHT * deckHeight(vessel) };
  return seawayOf({ breadth: vessel.hydrostatics?.hull?.breadth ?? breadth, ...usual }, stability);
}

const known = new WeakMap<Stow, Afloat>();

export function afloatAt({ voyage, plan }: Sailing, stow: Stow): Afloat {
  const kept = known.get(stow);
  if (kept) return kept;
  const { vessel } = voyage;
  const callsDone = callsDoneAt(stow.moment);
  const ship = stowedShip(vessel, stow.aboard, ({ id }) => stow.cellOf.get(id));
  ship.ballast = ballastAfter(voyage, plan.calls, callsDone);
  // A plan has figures for each departure, but none for her first arrival.
  const weighable = callsDone === 0 && ship.aboard.size === stow.aboard.length && vessel.hydrostatics;
  const stability = weighable ? stabilityOf(ship, weighable) : plan.calls[callsDone - 1]?.figures.stability;
  const seaway = seawayAt(vessel, stability);
  const strains = new Map((seaway ? strainsOf(ship, seaway) : []).map((strain) => [strain.stack, strain]));
  known.set(stow, { stability, seaway, strains });
  return { stability, seaway, strains };
}

function strainUnder(sailing: Sailing, stow: Stow, { id }: Container): Strain | undefined {
  const stack = sailing.places.get(stow.cellOf.get(id) ?? "")?.stack;
  return stack && afloatAt(sailing, stow).strains.get(stack);
}

/** What the lashing loads rest on. */
export function lashingBasis({ voyage: { vessel } }: Sailing, { seaway, stability }: Afloat): string {
  if (!seaway) return "There are no lashing loads: the deck stacks' positions, or her GM, are not known.";
  const assumed = !vessel.lashing && stability?.gm === undefined ? "an assumed " : "";
  const basis = `at ${assumed}GM ${metres(seaway.gm)}, rolling ${seaway.rollDegrees}°, with bridges of ${counted(seaway.bridgeTiers, "tier")}`;
  return vessel.lashing
    ? `By the ship's settings, ${basis}.`
    : `Only an estimate, as the profile has no lashing settings: ${basis}.`;
}

const NO_LASHING: Key = { label: "No lashing load", letter: "·", fill: "#e4e8ed" };
const LOADS: (Key & { upTo: number })[] = [
  { upTo: 0.5, label: "Up to 50% of the limit", letter: "1", fill: "#c8e8cf" },
  { upTo: 0.75, label: "50 to 75%", letter: "2", fill: "#fdf0a8" },
  { upTo: 0.9, label: "75 to 90%", letter: "3", fill: "#fdd07a" },
  { upTo: 1.001, label: "90 to 100%", letter: "4", fill: "#f9a55f" },
  { upTo: Infinity, label: "Past the limit", letter: "!", fill: "#ee6a62" },
];

/** Each container on deck has the colour of its stack. */
export function lashingColouring(sailing: Sailing, stow: Stow): Colouring {
  return {
    keys: [...LOADS, NO_LASHING],
    keyOf(container) {
      const strain = strainUnder(sailing, stow, container);
      return LOADS.find(({ upTo }) => strain && strain.use <= upTo) ?? NO_LASHING;
    },
    worstFirst: LOADS.toReversed(),
  };
}
