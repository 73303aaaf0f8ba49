/** The JSON that the API answers with. This file imports types alone, so a browser can use it. */
import type { Mode } from "../model/voyage/voyage.ts";
import type { AcceptedMessage, PlanSummary, UnacceptedMessage, VoyageState } from "../store/records.ts";

export type * from "../store/records.ts";
export type * from "./desk/answers.ts";
export type * from "./forecast/answers.ts";
export type * from "./start/answers.ts";

export type CallState = "planned" | "issued" | "berthed" | "departed";

export interface CallStatus {
  port: string;
  state: CallState;
  eta?: string;
  /** When its plan is, or was, due to be issued. */
  issueAt?: string;
  /** A planner has set its state, so the clock leaves it alone. */
  byHand?: boolean;
  approvedPlan?: number;
  approvedBy?: string;
  approvedAt?: string;
}

export interface VoyageStatus {
  id: string;
  ship?: string;
  voyageNumber?: string;
  mode: Mode;
  state: VoyageState;
  /** Why it failed. */
  problem?: string;
  startedBy?: string;
  /** Who last cancelled or resumed it. */
  stateBy?: string;
  /** Grows with anything that happens to the voyage: poll it to learn when to look again. */
  sequence: number;
  /** 1 on submission, and one more for each accepted change. */
  revision: number;
  /** The revision that the current plan saw; 0 before the first plan. */
  plannedRevision: number;
  updatedAt: string;
  calls: CallStatus[];
  plan?: PlanSummary;
}

export type Acceptance = AcceptedMessage & { outcome: "accepted" | "repeat"; warnings?: string[] };
export type Receipt = Acceptance | UnacceptedMessage;

/** The answer to one file: a receipt for each message in it. */
export interface Delivery {
  receipts: Receipt[];
  warnings: string[];
  /** Time ran short: send the file again with this as `skip` for the rest of its messages. */
  next?: number;
}

export interface Submission extends VoyageStatus {
  warnings: string[];
}

/** No `cell` releases the pin. */
export interface PinRequest {
  container: string;
  cell?: string;
}

/** The body of every answer from 400 up. */
export interface Problem {
  error: string;
}
