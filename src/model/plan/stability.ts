/** How the ship floats at a departure, as the checker works it out. */

/** The least GM of the IS Code (A 2.2.4), which stands in where a profile sets none. */
export const CODE_MIN_GM = 0.15;

/** One criterion of the IS Code, with a `min` or a `max`. */
export interface Criterion {
  name: string;
  value: number;
  min?: number;
  max?: number;
  unit: "m" | "m rad" | "degrees";
  met: boolean;
}

/** The working of the weather criterion. Angles are degrees. */
export interface Weather {
  windArea: number;
  /** Of the steady wind and of a gust, in metres. */
  windLever: number;
  gustLever: number;
  windHeel: number;
  rollAngle: number;
  rollPeriod: number;
  /** The energy that a gust adds as she rolls back, and what she has to meet it with, in metre-radians. */
  areaA: number;
  areaB: number;
}

export interface Stability {
  displacement: number;
  lcg: number;
  minLcg: number;
  maxLcg: number;
  /** Absent, like `gm`, where the profile does not place its stacks. */
  tcg?: number;
  /** With free surfaces. */
  gm?: number;
  /** The metres of GM that slack tanks cost. */
  freeSurface?: number;
  /** One entry for each hull section, from the bow. */
  shear: number[];
  bending: number[];
  torsion?: number[];
  /** On even keel. These four come with `perpendiculars`. */
  draught?: number;
  draughtAft?: number;
  draughtFore?: number;
  /** Fore less aft draught. */
  trim?: number;
  /** As a share of its diameter. */
  propellerImmersion?: number;
  /** The righting lever at each of the profile's `angles`. */
  gz?: number[];
  floodingAngle?: number;
  weather?: Weather;
  criteria?: Criterion[];
}

export interface BallastFigures {
  tonnes: number;
  slackTanks: number;
  /** In and out of all tanks since she arrived. */
  pumpedTonnes: number;
}

export interface LashingFigures {
  /** Deck stacks that carry cargo. */
  stacks: number;
  /** Those with a force beyond its limit. */
  beyond: number;
  /** The largest share of a limit in any of them. */
  worst: number;
}
