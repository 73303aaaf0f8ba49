/** The JSON of a planner's own work: drafts, changes by hand, approvals and colleagues. Types alone. */

import type { CargoEntry } from "../../model/cargo/cargo.ts";
import type { Difference } from "../../model/changes/differences.ts";
import type { Standing } from "../../model/plan/headline.ts";
import type { Finding } from "../../model/plan/verdict.ts";
import type { Reservation, StackGroup } from "../../model/ship/stack-group.ts";
import type { Call } from "../../model/voyage/voyage.ts";

export type { Difference };

type Role = "owner" | "planner" | "viewer";

/** The owner holds the service's own token. On AWS the name is the caller's IAM identity. */
export interface Caller {
  name: string;
  role: Role;
}

export interface Colleague {
  name: string;
  role: "planner" | "viewer";
  createdAt: string;
}

/** The token is shown this once. */
export interface NewColleague extends Colleague {
  token: string;
}

/** The JSON updates that a planner makes by hand. */
export type Change =
  | { update: "add"; cargo: CargoEntry[] }
  | { update: "change" | "delete"; cargo: (Partial<CargoEntry> & { id: string })[] }
  | { update: "schedule"; calls: Call[] }
  /**
   * Every call that has not begun. With `was`, those calls as the sender saw them, a colleague's edits since are kept.
   * `dischargeAt` says where the cargo for each port that is left out goes.
   */
  | { update: "rotation"; calls: Call[]; was?: Call[]; dischargeAt?: Record<string, string> }
  /** `plugs` names the cells whose plugs are dead. */
  | { update: "block" | "unblock"; cells?: string[]; stacks?: StackGroup[]; plugs?: string[] }
  | { update: "reserve"; port: string; stacks: StackGroup[] }
  /** With no `stacks`, all that are reserved for the port. */
  | { update: "unreserve"; port: string; stacks?: StackGroup[] }
  | { update: "pin"; container: string; cell?: string }
  | { update: "unpin"; containers: string[] }
  /** The first container goes to `cell`, and the rest keep their places around it. All are then pinned. */
  | { update: "move"; containers: string[]; cell: string }
  /** Two blocks of as many containers change places, cell for cell. All are then pinned. */
  | { update: "swap"; containers: string[]; with: string[] }
  /** `call` counts from 1. `open` reopens a call: the ship has not berthed there. */
  | { update: "mark"; call: number; state: "open" | "berthed" | "departed" };

export interface DraftFile {
  name: string;
  base64: string;
  /** The file is a bay plan that replaces the ship's arrival at her first call. */
  as?: "arrival";
}

/** Files come first, then changes. `undo` stands alone. */
export interface DraftRequest {
  files?: DraftFile[];
  changes?: Change[];
  undo?: boolean;
}

/** What is free on the leg that starts at `call`, from 1, once the planned cargo is aboard. */
export interface LegRoom {
  call: number;
  from: string;
  to?: string;
  teu: number;
  /** Absent where the profile sets no limit. */
  tonnes?: number;
  plugs: number;
}

export interface CallOutcome {
  port: string;
  restows: number;
  leftAshore: number;
  berthHours?: number;
  gm?: number;
  /** The deeper end. */
  draught?: number;
  ballastTonnes?: number;
}

/** What a plan comes to. */
export interface Outcome extends Standing {
  /** The first twenty. */
  faults: Finding[];
  restows: number;
  leftAshore: number;
  berthHours: number;
  calls: CallOutcome[];
  room: LegRoom[];
}

/** One message or change of a draft. */
export interface DraftItem {
  name: string;
  summary: string;
  outcome: "accepted" | "repeat" | "refused" | "unreadable";
  reason?: string;
}

/** The voyage planned as if some changes had come. Those that are refused count for nothing. */
export interface DraftAnswer {
  id: string;
  voyage: string;
  /** The voyage's revision that it builds on. */
  revision: number;
  items: DraftItem[];
  warnings: string[];
  /** It holds a departure report that comes over three days before the call's ETA. */
  earlyDeparture?: string;
  /** Of the containers that it adds, how many are loaded. */
  added: number;
  fitted: number;
  /** Those that it newly leaves ashore, added or not: the first thousand. */
  leftAshore: { container: string; port: string; reason: string }[];
  before: Outcome;
  after: Outcome;
  differenceCount: number;
  /** The first thousand, by call and cell. */
  differences: Difference[];
}

/** What a planner can edit, as it stands now: it does not wait for a plan. */
export interface VoyageSetup {
  revision: number;
  calls: Call[];
  /** How many of the calls have begun. A rotation gives the rest. */
  begun: number;
  /** Calls that were left out, with how many containers load there again if they are restored. */
  omitted: { call: Call; containers: number }[];
  blockedCells: string[];
  blockedPlugs: string[];
  reserved: Reservation[];
  /** The change that `undo` would take back. */
  undoable?: { revision: number; summary: string; by?: string };
}

/** With `revision`, the voyage's as the caller saw it, a colleague's later change is not taken back by mistake. */
export interface UndoRequest {
  revision?: number;
}

export interface ApprovalRequest {
  /** The plan that the planner has read. It must still be the current one. */
  plan?: number;
  /** Who approves, where the caller holds the service's own token. */
  name?: string;
  despiteFaults?: boolean;
}

export interface ApprovalAnswer {
  voyage: string;
  /** From 1. */
  call: number;
  port: string;
  plan: number;
  by: string;
  at: string;
  /** The plan that was approved for this call before. */
  replaces?: number;
  /** Their names in the outbox. */
  files: string[];
}

export interface SinceApproval {
  approvedPlan: number;
  plan: number;
  /** By cell. */
  differences: Difference[];
}

/** `name` goes in the download's path, and `fileName` is what it is saved as. */
export interface CallFile {
  call: number;
  port: string;
  /** Such as "baplie", "movins" or "crane". */
  kind: string;
  name: string;
  fileName: string;
}
