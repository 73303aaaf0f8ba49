/** What the checker says of a plan. */
import type { Shape } from "./shape.ts";
import type { BallastFigures, LashingFigures, Stability } from "./stability.ts";

export interface Finding {
  /** The rule's name, such as "access" or "segregation". */
  rule: string;
  message: string;
  /** Index into the calls; absent for the ship as it arrived. */
  call?: number;
  container?: string;
  cell?: string;
}

export interface Verdict {
  passed: boolean;
  faults: Finding[];
  warnings: Finding[];
  notChecked: string[];
  /** The gist of the warnings that bear on safety, for a headline. Absent when there are none. */
  cautions?: string[];
  /** GM is negative at some departure. That fails a plan only where the profile sets `minGm`. */
  unstable?: boolean;
}

/** Why a container is lifted before its port. */
export interface RestowCause {
  container: string;
  cell: string;
  /** It stands above, on the hatch cover over, or reaches over what it blocks. A chosen restow blocks nothing. */
  cause: "stack" | "hatch" | "overhang" | "chosen";
  /** The first few containers that it keeps from being lifted or placed at this call. */
  blocks: string[];
  blockedCount: number;
}

/** A container that stands in the way of one that leaves earlier. */
export interface Overstow {
  container: string;
  cell: string;
  blocks: string;
  /** Where it has to be lifted. */
  port: string;
}

export interface CallFigures {
  discharged: number;
  loaded: number;
  restows: number;
  leftAshore: number;
  berthHours?: number;
  idealHours?: number;
  /** On departure. */
  aboard: { containers: number; teu: number; tonnes: number; lcg?: number; tcg?: number };
  stability?: Stability;
  /** These two where the profile has tanks, and lashing settings. */
  ballast?: BallastFigures;
  lashing?: LashingFigures;
  /** At a call that loads. */
  shape?: Shape;
  /** Empty cells that out-of-gauge cargo takes on departure. Absent when there are none, like `restowCauses`. */
  lostSlots?: string[];
  restowCauses?: RestowCause[];
}
