/**
 * Forces in the deck stacks as she rolls in a beam wind, in kilonewtons. Each end of a pile is a plane frame that
 * carries half of each container. Its end walls give like springs, and crossed rods hold it at one level.
 */
import { groupBy } from "../../model/group-by.ts";
import { CODE_MIN_GM, type LashingFigures, type Stability } from "../../model/plan/stability.ts";
import {
  DEFAULT_LASHING,
  GRAVITY,
  type Lashing,
  type LashingLimits,
  type Stack,
  type Vessel,
} from "../../model/ship/vessel.ts";
import { isLong, type Pile, tonnesOf } from "../pile.ts";
import type { Ship } from "../ship.ts";
import { RADIAN } from "./curves.ts";
import { sum } from "./weights.ts";

/** Between the centres of two corner castings. */
const CORNERS_M = 2.259;
const CONTAINER_WIDTH_M = 2.438;
/** Of a container's height. */
const CENTRE_OF_CARGO = 0.45;
/** In kN a metre: the door end and the closed end. Doors may face either way, so both are tried. */
const WALL_STIFFNESS = [3760, 15_060];
const ROD_STIFFNESS_KN = 68_700;
const ROLL_PERIOD_FACTOR = 0.77;
const LENGTH_M = { 20: 6.058, 40: 12.192, 45: 13.716 };
/** A row further off than this is not the next one, and gives no shelter. */
const NEXT_ROW_M = 3.5;
export const LASHING_SLACK = 0.001;

/** Every setting, with the GM and draught of one departure. */
export type Seaway = Required<Omit<Lashing, "limits">> & { limits: LashingLimits };
export type Forces = LashingLimits;

export interface Strain {
  stack: Stack;
  forces: Forces;
  /** The force that is nearest its limit, and its share of that limit. */
  governs: keyof Forces;
  use: number;
}

/** Undefined where neither the hydrostatics nor the settings give GM and draught. */
export function seawayOf(lashing: Lashing, stability?: Stability): Seaway | undefined {
  const [gm, draught] = [stability?.gm ?? lashing.gm, stability?.draught ?? lashing.draught];
  if (gm === undefined || draught === undefined) return undefined;
  return { ...DEFAULT_LASHING, ...lashing, gm, draught, limits: { ...DEFAULT_LASHING.limits, ...lashing.limits } };
}

/** Across her outer deck rows, which stands in for her breadth. Undefined unless all deck stacks have a position. */
export function deckBreadth({ stacks }: Vessel): number | undefined {
  const decks = stacks.filter(({ level }) => level === "deck");
  if (decks.length === 0 || decks.some(({ tcg, vcg }) => tcg === undefined || vcg === undefined)) return undefined;
  const outermost = decks.reduce((most, { tcg = 0 }) => Math.max(most, Math.abs(tcg)), 0);
  return Math.round(10 * (2 * outermost + CONTAINER_WIDTH_M)) / 10;
}

interface Tier {
  tonnes: number;
  height: number;
  length: number;
}

/** One tier of a frame: the side force on it, and that force's moment about the tier's base. */
interface Storey extends Tier {
  base: number;
  push: number;
  moment: number;
}

/** Heeled towards `lee`, which is 1 for starboard. No wind blows below `shelter`. */
interface Heel {
  lee: number;
  shelter: number;
}

function tiersOf(pile: Pile): Tier[] {
  const tiers: Tier[] = [];
  for (let height = 0; height <= pile.top; height++) {
    const units = pile.at(height);
    const [first] = units;
    if (!first) continue;
    const length = LENGTH_M[first.container.lengthFt ?? (isLong(first) ? 40 : 20)];
    tiers.push({ tonnes: tonnesOf(units), height: pile.slotMm(height) / 1000, length });
  }
  return tiers;
}

/** In radians a second squared, at the end of a roll. */
function rollAcceleration({ breadth, gm, rollDegrees }: Seaway): number {
  const period = (ROLL_PERIOD_FACTOR * breadth) / Math.sqrt(Math.max(gm, CODE_MIN_GM));
  return rollDegrees * RADIAN * ((2 * Math.PI) / period) ** 2;
}

function storeysOf(tiers: Tier[], deck: number, shelter: number, seaway: Seaway): Storey[] {
  const [tilt, swing] = [GRAVITY * Math.sin(seaway.rollDegrees * RADIAN), rollAcceleration(seaway)];
  let next = deck;
  return tiers.map(({ tonnes, height, length }) => {
    const base = next;
    next += height;
    const centre = CENTRE_OF_CARGO * height;
    const inertia = (tonnes / 2) * (tilt + swing * (base + centre - seaway.draught));
    const bare = Math.max(0, next - Math.max(base, shelter));
    const wind = seaway.windKpa * (length / 2) * bare;
    return {
      tonnes,
      height,
      length,
      base,
      push: inertia + wind,
      moment: inertia * centre + wind * (height - bare / 2),
    };
  });
}

/** Raises `worst` to the forces in one end frame, whose rods start on top of `bridge` tiers. */
function strainFrame(worst: Forces, storeys: Storey[], bridge: number, down: number, seaway: Seaway): void {
  const raise = (force: keyof Forces, kilonewtons: number): void => {
    worst[force] = Math.max(worst[force], kilonewtons);
  };
  // Top down: what stands on each tier's base.
  let [side, overturning, tonnes] = [0, 0, 0];
  const loads = storeys
    .toReversed()
    .map((storey) => {
      const racking = side + storey.moment / storey.height;
      overturning += side * storey.height + storey.moment;
      side += storey.push;
      tonnes += storey.tonnes;
      return { base: storey.base, racking, overturning, corner: tonnes / 4 };
    })
    .reverse();

  const { base: rodFoot = 0, height: rise = 0 } = storeys[bridge] ?? {};
  const rods = Math.max(0, Math.min(seaway.rods, storeys.length - bridge));
  const rodLength = Math.hypot(CORNERS_M, rise);
  const spring =
    (rods * (bridge > 0 ? seaway.bridgeStiffness : 1) * ROD_STIFFNESS_KN * CORNERS_M ** 2) / rodLength ** 3;
  const rackingBelowRods = sum(loads.slice(0, bridge + 1), ({ racking }) => racking);
  for (const wall of WALL_STIFFNESS) {
    const held = rods > 0 ? rackingBelowRods / (bridge + 1 + wall / spring) : 0;
    if (rods > 0) raise("rod", (held * rodLength) / (CORNERS_M * rods));
    loads.forEach(({ base, racking, overturning, corner }, tier) => {
      const relief = tier <= bridge ? held : 0;
      const couple = (overturning - relief * (rodFoot + rise - base)) / CORNERS_M;
      const rodPull = tier <= bridge + 1 ? (held * rise) / CORNERS_M : 0;
      raise("racking", Math.abs(racking - relief));
      raise("lifting", couple - corner * (down - seaway.heave));
      raise(tier === 0 ? "base" : "post", couple + corner * (down + seaway.heave) + rodPull);
    });
  }
}

function strainPile(worst: Forces, pile: Pile, heels: Heel[], seaway: Seaway): void {
  const { tcg = 0, vcg = 0 } = pile.stack;
  const tiers = tiersOf(pile);
  const twenties = tiers.filter(({ length }) => length === LENGTH_M[20]);
  for (const { lee, shelter } of heels) {
    const down = GRAVITY * Math.cos(seaway.rollDegrees * RADIAN) + rollAcceleration(seaway) * tcg * lee;
    strainFrame(worst, storeysOf(tiers, vcg, shelter, seaway), seaway.bridgeTiers, down, seaway);
    // The inner ends of 20 ft containers have no bridge: their rods start on the hatch cover.
    if (twenties.length > 0) strainFrame(worst, storeysOf(twenties, vcg, shelter, seaway), 0, down, seaway);
  }
}

function heelsOf({ stack, side }: Pile, bay: Stack[], ship: Ship): Heel[] {
  return [1, -1].map((lee) => {
    const windward = bay.find(({ tcg = 0 }) => {
      const apart = ((stack.tcg ?? 0) - tcg) * lee;
      return apart > 0 && apart < NEXT_ROW_M;
    });
    return { lee, shelter: windward ? (windward.vcg ?? 0) + ship.pile(windward, side).heightMm() / 1000 : 0 };
  });
}

/** Of every deck stack that carries cargo. */
export function strainsOf(ship: Ship, seaway: Seaway): Strain[] {
  const loaded = ship.vessel.stacks.filter(
    (stack) => stack.level === "deck" && ship.pilesOf(stack).some(({ top }) => top >= 0),
  );
  return [...groupBy(loaded, ({ bay }) => bay).values()].flatMap((bay) =>
    bay.map((stack) => {
      const forces: Forces = { racking: 0, post: 0, base: 0, lifting: 0, rod: 0 };
      for (const pile of ship.pilesOf(stack)) strainPile(forces, pile, heelsOf(pile, bay, ship), seaway);
      const useOf = (force: keyof Forces): number => forces[force] / seaway.limits[force];
      const governs = (Object.keys(forces) as (keyof Forces)[]).reduce((a, b) => (useOf(b) > useOf(a) ? b : a));
      return { stack, forces, governs, use: useOf(governs) };
    }),
  );
}

/** By the vessel's own settings. None where she has none, or where her GM is not known. */
export function judgedStrains(ship: Ship, stability?: Stability): Strain[] | undefined {
  const seaway = ship.vessel.lashing && seawayOf(ship.vessel.lashing, stability);
  return seaway && strainsOf(ship, seaway);
}

export function lashingFigures(strains: Strain[]): LashingFigures {
  return {
    stacks: strains.length,
    beyond: strains.filter(({ use }) => use > 1 + LASHING_SLACK).length,
    worst: strains.reduce((worst, { use }) => Math.max(worst, use), 0),
  };
}
