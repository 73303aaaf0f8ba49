import type { PresetName, TermCost } from "../cost-terms.ts";
import type { Ballast } from "../ship/vessel.ts";
import type { CallSchedule } from "./crane-work.ts";
import type { Fragility } from "./fragility.ts";
import type { VoyageMatrix } from "./matrix.ts";
import type { Shape } from "./shape.ts";
import type { CallFigures, Overstow, Verdict } from "./verdict.ts";

export type MoveKind = "discharge" | "load" | "restow-off" | "restow-on";

export interface Move {
  container: string;
  kind: MoveKind;
  cell: string;
  crane?: number;
  /** Seconds from berthing. */
  start?: number;
  end?: number;
}

export interface LeftAshore {
  container: string;
  reason: string;
}

/** What is done at a call: all that the checker needs. */
export interface CallWork {
  port: string;
  moves: Move[];
  leftAshore: LeftAshore[];
  /** As she leaves. Without it, the tanks stay as they were. */
  ballast?: Ballast;
  /** The number of the plan that was approved for this call before. */
  replaces?: number;
}

/** A plan as any program may write it. */
export interface BarePlan {
  format: 1;
  voyage: string;
  /** Among a service's plans of the voyage, from 1. */
  number?: number;
  /** It answers a what-if, and is no plan of the voyage. */
  isDraft?: boolean;
  calls: CallWork[];
  totals: { restows: number; leftAshore: number };
}

export const STRATEGIES = ["search", "vertical", "horizontal", "combined", "batched"] as const;
export type Strategy = (typeof STRATEGIES)[number];

/** How a plan was found. */
export interface SearchRecord {
  strategy: Strategy;
  /** Where the voyage or the search's settings name one. */
  preset?: PresetName;
  seed: number;
  threads: number;
  iterations: number;
  seconds: number;
  /** No plan that loads the same cargo has fewer restows. */
  restowsLowerBound: number;
  /** For each kind of move of the best thread: how often it was tried, and how often it made the plan cheaper. */
  moves?: { name: string; tries: number; gains: number }[];
}

/** A container whose loading cell differs from the previous plan's. No cell means that it is not loaded. */
export interface CellChange {
  container: string;
  port: string;
  was?: string;
  now?: string;
}

/** The weight or type that a container was planned with, where its source gave none that could be used. */
export interface Assumption {
  container: string;
  weightKg?: number;
  type?: string;
}

export interface PlannedCall extends CallWork, Partial<CallSchedule> {
  figures: CallFigures;
}

/** A plan that has been through the checker. */
export interface Plan extends BarePlan {
  calls: PlannedCall[];
  totals: BarePlan["totals"] & {
    containers: number;
    moves: number;
    berthHours: number;
    idealHours: number;
    /** Of `leftAshore`, those that are only forecast, if any are. */
    forecastAshore?: number;
  };
  verdict: Verdict;
  /** Absent when nothing was guessed of any container. */
  assumed?: Assumption[];
  /** Over all the departures that load. */
  shape?: Shape;
  search?: SearchRecord;
  /** What the search held against the plan, term by term. */
  cost?: TermCost[];
  /** On request. */
  fragility?: Fragility;
  changes?: CellChange[];
  matrix?: VoyageMatrix;
  /** Of a bay plan, which covers one call: the restows that it forces later. */
  overstows?: Overstow[];
  /** Of a bay plan: the index in the rotation of its one call. */
  firstCall?: number;
}

export type Edition = Pick<BarePlan, "number" | "isDraft">;

/** What tells a service's plan from the voyage's others, on paper: "plan 7", or "draft". */
export function editionOf({ number, isDraft }: Edition): string | undefined {
  if (isDraft) return "draft";
  return number === undefined ? undefined : `plan ${number}`;
}

export function isLift({ kind }: Pick<Move, "kind">): boolean {
  return kind === "discharge" || kind === "restow-off";
}
