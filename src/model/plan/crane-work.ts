/** How a call's moves are worked. Times are seconds from berthing. */

/** The containers of one 40 ft bay in the order of work, restows included. */
export interface BayQueue {
  bay: number;
  discharge: string[];
  load: string[];
}

export interface HatchMove {
  hatch: string;
  kind: "cover-off" | "cover-on";
  bay: number;
  crane?: number;
  start?: number;
  end?: number;
}

/** One crane's share of a call. Working, travelling and idle time add up to the time until all cranes have finished. */
export interface CraneShift {
  crane: number;
  /** In the order that it visits them. */
  bays: number[];
  moves: number;
  twinLifts: number;
  hatchMoves: number;
  workSeconds: number;
  travelSeconds: number;
  idleSeconds: number;
}

export interface CraneSplit {
  /** Only the cranes that work. With `berthHours`, the fewest that meet it. */
  shifts: CraneShift[];
  /** For a call with `berthHours`: by how much the last move ends late, or 0. */
  windowMissedByHours?: number;
}

/** The cargo's moments in tonne-metres, once the first `moves` of the call are done. */
export interface BalanceSample {
  moves: number;
  /** At a call with cranes. */
  seconds?: number;
  /** About the centreline, positive to starboard. */
  heelMoment: number;
  /** About the middle of the cargo length, positive by the head. */
  trimMoment: number;
}

export interface WorkBalance {
  /** From arrival to departure, the moment of the worst list among them. */
  samples: BalanceSample[];
  /** Estimated: the furthest that the work heels the ship beyond both her arrival and her departure state. */
  worstListDegrees: number;
  warning?: string;
}

export interface CallSchedule {
  queues: BayQueue[];
  hatchMoves: HatchMove[];
  balance: WorkBalance;
  /** At a call with cranes. */
  craneSplit?: CraneSplit;
  /** The call was replanned while it was worked. The moves that end by then are taken as done. */
  replannedAt?: number;
}
