import type { Step } from "../model/changes/order.ts";
import type { SearchSettings } from "../model/plan/plan-options.ts";
import type { Mode } from "../model/voyage/voyage.ts";
import type { BlobRef } from "./blobs.ts";
import type { AcceptedMessage, Page, PlanRevision, PlanSummary, VoyageState } from "./records.ts";
import { sortable, type Table } from "./table.ts";

/** Says that the plans of these calls have been issued, or have changed since. */
export interface Notice {
  sequence: number;
  calls: number[];
}

/** A plan for the next one to start from, in the place of the current one: after an undo, or with a draft. */
export interface StartingPlan {
  blob: BlobRef;
  /** The revision that it fits as it is. */
  fits?: number;
}

export interface Approval {
  port: string;
  /** Which call at that port, from 0. It holds when the rotation changes, as an index would not. */
  visit: number;
  plan: number;
  by: string;
  at: string;
  /** The plan that was approved for the call before. */
  replaces?: number;
  /** Its files are all in the outbox. */
  isSent?: boolean;
  /** From then until that has been announced. `call` counts from 1. */
  news?: { sequence: number; call: number; files: string[] };
}

/** All that the clock and the API need to know of a voyage. Times are milliseconds since 1970. */
export interface Head {
  id: string;
  ship?: string;
  voyageNumber?: string;
  mode: Mode;
  planAheadHours: number;
  departureWaitHours: number;
  settings: SearchSettings;
  submitted: BlobRef;
  state: VoyageState;
  problem?: string;
  startedBy?: string;
  /** Who last cancelled or resumed it. */
  stateBy?: string;
  /** Only part of the voyage is stored, and nothing may use it. */
  transit?: "importing" | "removing";
  /** Counts its executions: a retry or a full history starts the next, and any older one stands down. */
  attempt: number;
  sequence: number;
  updatedAt: number;
  revision: number;
  /** When the first and the last of the changes came that no plan has seen, and how many calls she had left then. */
  pending?: { since: number; latest: number; departed?: number };
  startFrom?: StartingPlan;
  /** The revision that the latest undo made. */
  lastUndo?: number;
  calls: { port: string; eta?: string }[];
  /** Counts of calls. A call is closed at berthing, and frozen once a plan has seen all that came before that. */
  issued: number;
  closed: number;
  frozen: number;
  departed: number;
  /** When the ship last berthed or left, or the voyage was submitted. */
  movedAt: number;
  berthedAt?: number;
  /** A call whose state a planner has set. The clock leaves it alone. */
  held?: number;
  /** The latest for each call. */
  approvals?: Approval[];
  plan?: { summary: PlanSummary; blob: BlobRef; sequence: number; berthHours: number[] };
  /** The last call's reports leave out cargo that was planned, so more of them may come. */
  partlyReported?: boolean;
  notice?: Notice;
}

/** One thing that happened, with the head that it led to. So a single write is all or nothing. */
export interface LogEntry {
  head: Head;
  step?: Step;
  /** In the place of `step`, when that is large. */
  stepBlob?: BlobRef;
  message?: AcceptedMessage;
  plan?: PlanRevision;
}

export interface FiledPlan {
  revision: PlanRevision;
  blob: BlobRef;
}

const PAGE = 100;
const REPLAY_PAGE = 300;

/** What has happened to each voyage, in order. Entries are added and never changed. */
export class VoyageLog {
  constructor(private readonly table: Table) {}

  async head(id: string): Promise<Head | undefined> {
    const { items } = await this.table.page<LogEntry>(`log#${id}`, { newestFirst: true, limit: 1 });
    return items[0]?.head;
  }

  /** As the voyage was submitted. */
  async firstHead(id: string): Promise<Head | undefined> {
    return (await this.table.get<LogEntry>([`log#${id}`, sortable(1)]))?.head;
  }

  /** False if another writer took this sequence number first. */
  append(entry: LogEntry): Promise<boolean> {
    return this.table.create([`log#${entry.head.id}`, sortable(entry.head.sequence)], entry);
  }

  after(id: string, sequence: number): Promise<LogEntry[]> {
    return this.table.all(`log#${id}`, sortable(sequence));
  }

  entry(id: string, sequence: number): Promise<LogEntry | undefined> {
    return this.table.get([`log#${id}`, sortable(sequence)]);
  }

  /** One page, which starts with that entry. */
  from(id: string, sequence: number): Promise<Page<LogEntry>> {
    return this.table.page(`log#${id}`, { after: sortable(sequence - 1), limit: REPLAY_PAGE });
  }

  async messages(id: string, after?: string): Promise<Page<AcceptedMessage>> {
    const { items, next } = await this.table.page<LogEntry>(`log#${id}`, { after, newestFirst: true, limit: PAGE });
    const messages = items.flatMap(({ message }) => message ?? []);
    return messages.length === 0 && next ? this.messages(id, next) : { items: messages, next };
  }

  /** Files the current plan under its number. Done before it is replaced, so that no revision is ever missing. */
  async fileCurrentPlan(head: Head): Promise<void> {
    const filed = await this.currentPlan(head);
    if (filed) await this.table.put([`plans#${head.id}`, sortable(filed.revision.number)], filed);
  }

  plan(head: Head, number: number): Promise<FiledPlan | undefined> {
    if (number === head.plan?.summary.number) return this.currentPlan(head);
    return this.table.get([`plans#${head.id}`, sortable(number)]);
  }

  /** Newest first. */
  async plans(head: Head, after?: string): Promise<Page<PlanRevision>> {
    const current = after ? undefined : await this.currentPlan(head);
    const range = { after: after || sortable(current?.revision.number ?? 0), newestFirst: true, limit: PAGE };
    const { items, next } = await this.table.page<FiledPlan>(`plans#${head.id}`, range);
    return { items: [...(current ? [current] : []), ...items].map(({ revision }) => revision), next };
  }

  private async currentPlan({ id, plan }: Head): Promise<FiledPlan | undefined> {
    const entry = plan && (await this.entry(id, plan.sequence));
    return plan && entry?.plan && { revision: entry.plan, blob: plan.blob };
  }
}
