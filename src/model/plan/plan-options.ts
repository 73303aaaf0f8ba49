import type { PresetName } from "../cost-terms.ts";
import type { Voyage } from "../voyage/voyage.ts";
import type { BarePlan, Strategy } from "./plan.ts";

/** How hard to search. Plain data, so it can be stored with a voyage. */
export interface SearchSettings {
  /** Seconds for one search, construction included. */
  timeLimit?: number;
  iterations?: number;
  seed?: number;
  threads?: number;
  strategy?: Strategy;
  /** In place of the voyage's own. The voyage's single weights still hold. */
  preset?: PresetName;
}

export function withPreset(voyage: Voyage, { preset }: SearchSettings): Voyage {
  return preset ? { ...voyage, objective: { ...voyage.objective, preset } } : voyage;
}

export interface Progress {
  /** From 0 to 1. */
  done: number;
  restows: number;
  leftAshore: number;
}

export interface PlanOptions extends SearchSettings {
  /** The plan to start from. It is read by container and port, so it may cover other calls than the voyage. */
  previous?: BarePlan;
  /** With `previous`: change any cell that makes the plan better, rather than as few as possible. */
  afresh?: boolean;
  /** A ceiling in seconds on whatever budget applies, such as the time that a Lambda has left. */
  maxSeconds?: number;
  onProgress?: (progress: Progress) => void;
  /** Ends the search, which then gives the best plan so far. */
  signal?: AbortSignal;
}
