import type { CargoEntry } from "../cargo/cargo.ts";
import type { Substance } from "../cargo/substances.ts";
import type { Objective } from "../cost-terms.ts";
import type { Reservation } from "../ship/stack-group.ts";
import type { Ballast, Vessel } from "../ship/vessel.ts";

export interface Call {
  port: string;
  eta?: string;
  cranes?: number;
  movesPerHour?: number;
  /** Moves an hour of each crane, foremost first; `movesPerHour` where it has no entry. */
  craneRates?: number[];
  /** For a crane to travel one 40 ft bay. */
  bayTravelSeconds?: number;
  /** To lift a hatch cover off, or back on. */
  hatchCoverSeconds?: number;
  berthHours?: number;
  twinLift?: boolean;
  /** Its loading is not known yet, so preferences and stability do not bind. */
  outlook?: boolean;
  /** For the deeper end, on arrival and on departure. */
  maxDraught?: number;
  /** A restow goes back to its own cell. */
  restowInPlace?: boolean;
  /** What the port charges for a restow, in any one currency. Only the ratios between calls count. */
  restowCost?: number;
}

export interface Rules {
  pairedTwenties?: boolean;
  lighterOnTop?: boolean;
  maxCargoTcg?: number;
  cargoLcg?: [number, number];
  ashoreInRestows?: number;
  /** How many restows an hour at berth is worth. */
  berthHourInRestows?: number;
  deckOnlyUn?: string[];
  /** Replaces the default classes that go on deck only. */
  deckOnlyClasses?: string[];
  /** Replaces the default table: the segregation term (0 to 4) between two classes. */
  segregation?: Record<string, Record<string, number>>;
  /** Entries for single substances, which come before the rules for their class. */
  substances?: Substance[];
  blockedCells?: string[];
  reserved?: Reservation[];
}

export type Mode = "static" | "dynamic" | "combined";

export const BAPLIE_VERSIONS = ["2.2", "3.1"] as const;
export type BaplieVersion = (typeof BAPLIE_VERSIONS)[number];

/** A voyage with every path read. As JSON it is a voyage file that needs no other. */
export interface Voyage {
  format: 1;
  id: string;
  voyageNumber?: string;
  callSign?: string;
  imo?: string;
  /** The code of the line that operates the ship. */
  carrier?: string;
  /** Of the departure bay plans: 2.2 by default. */
  baplieVersion?: BaplieVersion;
  /** Lost on arrival, but not to any one container. Every departure bay plan repeats them. */
  lostSlots?: string[];
  vessel: Vessel;
  calls: Call[];
  onboard: CargoEntry[];
  cargo: CargoEntry[];
  /** Forecast that the voyage's own lists have used up. It is not planned, unless a cancellation gives it back. */
  usedForecast?: CargoEntry[];
  /** On arrival at the first call. */
  ballast?: Ballast;
  /** Fore less aft draught, so negative by the stern. */
  preferredTrim?: number;
  rules?: Rules;
  objective?: Objective;
  mode?: Mode;
  planAheadHours?: number;
  /** How long after its planned end a call is taken as done, if the terminal has not reported. */
  departureWaitHours?: number;
}

export const DEFAULT_MOVES_PER_HOUR = 30;
