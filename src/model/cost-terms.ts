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

export const COST_TERMS = {
  restows: { label: "Restows", unit: "restows", weight: 1 },
  berthTime: { label: "Time at berth", unit: "hours", weight: 4 },
  changes: { label: "Cells changed since the last plan", unit: "containers", weight: 0.1 },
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
  "tidiest-stow": { label: "Tidiest stow", factors: { berthTime: 0.25 } },
  "shortest-stay": { label: "Shortest stay", factors: { berthTime: 5 } },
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
