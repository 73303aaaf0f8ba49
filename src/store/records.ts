/** The records that are both stored and shown by the API. Types alone, so a browser can use them. */
import type { Plan } from "../model/plan/plan.ts";
import type { Voyage } from "../model/voyage/voyage.ts";

export type VoyageState = "active" | "completed" | "cancelled" | "failed";

/** Why a plan was computed. */
export type PlanCause = "submitted" | "update" | "arrival" | "departure";

export interface PlanSummary {
  /** From 1. */
  number: number;
  /** The voyage's revision that it saw. */
  revision: number;
  at: string;
  cause: PlanCause;
  /** The call that the ship was at, or bound for, from 0. */
  call: number;
  /** The calls whose plan it issued, or changed after issue. */
  issued: number[];
  /** How many containers it loads elsewhere than the plan before, or newly, or no longer. */
  moved: number;
  passed: boolean;
  /** As in the plan's verdict. */
  cautions?: string[];
  unstable?: boolean;
  /** How many the checker gave. */
  warnings: number;
  totals: Plan["totals"];
}

export interface PlanRevision extends PlanSummary {
  /** How many messages came since the plan before. */
  messageCount: number;
  /** The first hundred of them. */
  messages: AcceptedMessage[];
}

/** A plan with the voyage as it stood when the plan was made. `plan.changes` says what moved. */
export interface PlannedVoyage {
  voyage: Voyage;
  plan: Plan;
}

export interface MessageFacts {
  /** Made from its content, so a repeat has the same one. */
  id: string;
  /** Of the file that it came in. */
  name: string;
  /** Such as "COPRAR add: 14 containers". */
  summary: string;
  receivedAt: string;
  /** Who sent it. */
  by?: string;
}

export interface AcceptedMessage extends MessageFacts {
  voyage: string;
  /** The revision that it made. */
  revision: number;
  /** The draft that it was applied with. Those of one draft are taken back together. */
  draft?: string;
  /** Of an undo: the revisions that it took back. */
  undoes?: number[];
}

/** A `held` message amends something that has not come yet, and is applied by itself when that does. */
export interface UnacceptedMessage extends MessageFacts {
  outcome: "held" | "unmatched" | "refused" | "unreadable";
  reason: string;
  voyage?: string;
  /** An early departure report that is held until a planner retries it. */
  earlyDeparture?: boolean;
}

export interface KeptShip {
  id: string;
  name?: string;
  callSign?: string;
  imo?: string;
  /** The voyage that brought her latest profile. */
  voyage: string;
  keptAt: string;
}

export interface FleetVoyage {
  index: number;
  id: string;
  /** `broken` has a plan that breaks a rule; `failed` has none. */
  outcome: "waiting" | "planned" | "broken" | "failed";
  /** As in the plan's verdict. */
  cautions?: string[];
  unstable?: boolean;
  reason?: string;
  totals?: Plan["totals"];
}

export interface FleetSummary {
  planned: number;
  broken: number;
  failed: number;
  restows: number;
  leftAshore: number;
}

export interface FleetStatus {
  id: string;
  size: number;
  state: "planning" | "completed" | "failed";
  problem?: string;
  summary?: FleetSummary;
}

/** Pass `next` back as the query parameter `after` for the page that follows. */
export interface Page<Item> {
  items: Item[];
  next?: string;
}
