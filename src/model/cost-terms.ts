// What a plan costs, once it breaks no rule and loads all that it can. The core counts each term in a file of
// core-as/terms/, under the same name.

interface CostTerm {
  /** In a planner's words. */
  label: string;
  /** What is counted. */
  unit: string;
  /** What one unit costs by default, in restows. */
  weight: number;
}

/** Terms of shape count at each departure, and count most at one that loads. */
export const COST_TERMS = {
  restows: { label: "Restows", unit: "restows", weight: 1 },
  berthTime: { label: "Time at berth", unit: "hours", weight: 4 },
  changes: { label: "Cells changed since the last plan", unit: "containers", weight: 0.1 },
  blocksWorked: { label: "Blocks that cranes visit", unit: "visits", weight: 0.1 },
  parcels: { label: "Ports in each block", unit: "parcels", weight: 0.2 },
  strays: { label: "Cargo among another port's", unit: "containers", weight: 0.04 },
  sealed: { label: "Hold room sealed under deck cargo", unit: "TEU", weight: 0.025 },
  deckWeight: { label: "Weight on deck, and high on it", unit: "tonnes", weight: 0.0008 },
  highDecks: { label: "Deck cargo on a light ship", unit: "slots", weight: 0.05 },
  heavyOnLight: { label: "Heavy on light, on deck", unit: "slots", weight: 0.11 },
  towers: { label: "Lone towers", unit: "piles", weight: 0.06 },
  steps: { label: "Uneven tiers", unit: "tiers", weight: 0.016 },
  lopsided: { label: "Bays heavier on one side", unit: "tonnes", weight: 0.0005 },
  unlikeSides: { label: "Ports not alike on both sides", unit: "containers", weight: 0.02 },
  torsion: { label: "Twist of the hull", unit: "1000 t·m", weight: 0.4 },
  lostRoom: { label: "Room lost on full legs", unit: "TEU", weight: 0.01 },
  plugs: { label: "Plugs taken by dry cargo", unit: "cells", weight: 0.04 },
  longCells: { label: "45 ft cells taken by shorter cargo", unit: "cells", weight: 0.01 },
  stacksInUse: { label: "Stacks not left empty", unit: "stacks", weight: 0.05 },
  farOnDeck: { label: "Far ports on deck", unit: "container legs", weight: 0.005 },
  shortRoom: { label: "Free room that far ports cannot use", unit: "TEU", weight: 0.005 },
  overstows: { label: "Cargo above an earlier port's", unit: "containers", weight: 0.6 },
  laterBalance: { label: "Out of balance at outlook calls", unit: "tonnes", weight: 0.016 },
  ballast: { label: "Ballast carried", unit: "tonnes", weight: 0.01 },
  slackTanks: { label: "Tanks neither full nor empty", unit: "tanks", weight: 0.5 },
  heel: { label: "List", unit: "degrees", weight: 0.2 },
  trim: { label: "Off the preferred trim", unit: "metres", weight: 6 },
  lowGm: { label: "GM short of 0.15 m", unit: "metres", weight: 40 },
} as const satisfies Record<string, CostTerm>;

export type TermName = keyof typeof COST_TERMS;
export type Weights = Record<TermName, number>;

export const TERM_NAMES = Object.keys(COST_TERMS) as [TermName, ...TermName[]];

interface Preset {
  label: string;
  /** On the default weights. */
  factors: Partial<Weights>;
}

export const PRESETS = {
  balanced: { label: "Balanced", factors: {} },
  "tidiest-stow": {
    label: "Tidiest stow",
    factors: { berthTime: 0.25, parcels: 3, strays: 3, sealed: 2, heavyOnLight: 3, towers: 3, steps: 3, lopsided: 3 },
  },
  "shortest-stay": { label: "Shortest stay", factors: { berthTime: 5, parcels: 0.5, strays: 0.5 } },
  "fewest-restows": { label: "Fewest restows", factors: { restows: 10 } },
} as const satisfies Record<string, Preset>;

export type PresetName = keyof typeof PRESETS;

export const PRESET_NAMES = Object.keys(PRESETS) as [PresetName, ...PresetName[]];

/** How a voyage weighs the terms: a preset, and single weights that replace the preset's. */
export interface Objective {
  preset?: PresetName;
  weights?: Partial<Weights>;
}

/** One line of a plan's cost: `cost` is `amount` times `weight`, in restows. */
export interface TermCost {
  term: TermName;
  amount: number;
  weight: number;
  cost: number;
}
