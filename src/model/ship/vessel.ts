/** Lengths are metres and masses tonnes. LCG grows towards the bow, TCG to starboard. */

/** In tonnes a cubic metre. */
export const SEA_WATER = 1.025;
export const GRAVITY = 9.81;

export type Level = "hold" | "deck";
export type Takes = "fore" | "aft" | "40" | "45";

/** Which part of a stack's 40 ft length a cell takes up. */
export type Span = "fore" | "aft" | "both";

export interface StackCell {
  tier: number;
  takes: Takes[];
  plugs?: number;
  /** Of an inferred vessel: what no bay plan showed in this cell. */
  guessed?: (Takes | "plugs")[];
  /** Never in a profile: cargo stands in these parts of the cell, though the profile lacks them. */
  estimated?: Span[];
}

export interface Stack {
  /** The even bay. */
  bay: number;
  row: number;
  level: Level;
  hatches?: string[];
  lcg?: number;
  tcg?: number;
  /** Of its base. */
  vcg?: number;
  maxTonnes20?: number;
  maxTonnes40?: number;
  maxHeight?: number;
  /** On deck: the highest that its top may reach above the keel, for the line of sight from the bridge. */
  maxTop?: number;
  /** Never in a profile: how well a stack that it lacks could be placed. A rough one borrows the nearest's centre. */
  estimate?: "close" | "rough";
  /** Bottom up. */
  cells: StackCell[];
}

export interface HullSection {
  bays: number[];
  lcg: number;
  tonnes: number;
  vcg: number;
  minShear?: number;
  maxShear?: number;
  maxBending?: number;
  /** In tonne-metres. */
  maxTorsion?: number;
}

/** A ballast tank. The water's centre lies between `vcgEmpty` and `vcgFull`, by its fill. */
export interface Tank {
  name: string;
  maxTonnes: number;
  tcg: number;
  vcgEmpty: number;
  vcgFull: number;
  /** In tonne-metres, while the tank is slack. */
  freeSurface?: number;
  /** How its water spreads over the hull's sections, counted from 0. */
  shares: { section: number; share: number }[];
}

/** A tank this full has no free surface (IS Code, B 3.1). */
export const FULL_TANK = 0.98;

/** Tonnes of water by the tank's name. A tank not named is empty. */
export type Ballast = Record<string, number>;

/** Heights are above the keel. `immersion` is the share of the diameter that must be under water: 1 by default. */
interface Propeller {
  lcg: number;
  diameter: number;
  shaftHeight: number;
  immersion?: number;
}

export interface HydrostaticRow {
  displacement: number;
  minLcg: number;
  maxLcg: number;
  km: number;
  buoyancy: number[];
  /** These four come with `perpendiculars`. `mct` is in tonne-metres a centimetre. */
  draught?: number;
  lcb?: number;
  lcf?: number;
  mct?: number;
  /** KN at each of `angles`. */
  kn?: number[];
  /** KM, KN and flooding at other trims than even keel, where the ship's booklet has them. */
  trimmed?: { trim: number; km: number; kn?: number[]; floodingAngle?: number }[];
  /** The degrees of heel at which water first runs in. */
  floodingAngle?: number;
  /** The side above water without deck cargo, in square metres, and its centre above the keel. */
  windArea?: number;
  windHeight?: number;
}

/** What the weather criterion needs to know of the hull. Without `bilgeKeelArea` or `sharpBilge` she rolls undamped. */
export interface Hull {
  breadth: number;
  /** From the keel to the edge of the deck. */
  depth: number;
  bilgeKeelArea?: number;
  sharpBilge?: boolean;
}

export interface Hydrostatics {
  maxTcg?: number;
  minGm?: number;
  maxGm?: number;
  tanks?: Tank[];
  /** On the LCG's axis. */
  perpendiculars?: { aft: number; fore: number };
  propeller?: Propeller;
  hull?: Hull;
  /** The degrees of heel of the cross curves. */
  angles?: number[];
  /** What its source did not give, and so is estimated. The verdict names these. */
  estimated?: string[];
  /** From bow to stern. */
  sections: HullSection[];
  /** By rising displacement. */
  table: HydrostaticRow[];
}

/** Bars IMDG classes from the stacks of these even bays at this level, or from single cells. */
export interface DangerousBar {
  classes: string[];
  bays?: number[];
  level?: Level;
  cells?: string[];
}

/** The forces that a container and its lashing can take, in kilonewtons. */
export type LashingLimits = Record<"racking" | "post" | "base" | "lifting" | "rod", number>;

export interface Lashing {
  breadth: number;
  /** Used where the hydrostatics give none. */
  gm?: number;
  draught?: number;
  rollDegrees?: number;
  /** In metres a second squared. */
  heave?: number;
  windKpa?: number;
  bridgeTiers?: number;
  rods?: number;
  /** Against rods that start on the hatch cover. */
  bridgeStiffness?: number;
  limits?: Partial<LashingLimits>;
}

export const DEFAULT_LASHING = {
  rollDegrees: 22,
  heave: 1,
  windKpa: 1.2,
  bridgeTiers: 2,
  rods: 2,
  bridgeStiffness: 0.5,
  limits: { racking: 150, post: 848, base: 983, lifting: 250, rod: 245 },
} satisfies Partial<Lashing>;

export interface Vessel {
  name?: string;
  /** Guessed from bay plans rather than read from a profile. */
  inferred?: boolean;
  stacks: Stack[];
  hydrostatics?: Hydrostatics;
  lashing?: Lashing;
  /** The even bays that have a bulkhead at their fore end. */
  bulkheads?: number[];
  barredDangerous?: DangerousBar[];
  blockedCells?: string[];
}

export interface Grid {
  bays: number;
  rows: number;
  tiers: number;
}

/** A grid is a ship of 20 ft holds with no hatches and no limits. */
export function gridStacks({ bays, rows, tiers }: Grid): Stack[] {
  const cells: StackCell[] = Array.from({ length: tiers }, (_, tier) => ({ tier: 2 * tier + 2, takes: ["fore"] }));
  return Array.from({ length: bays * rows }, (_, index) => ({
    bay: 4 * Math.floor(index / rows) + 2,
    row: (index % rows) + (rows % 2 === 1 ? 0 : 1),
    level: "hold",
    cells,
  }));
}
