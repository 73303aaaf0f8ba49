import { cautionsIn, type Standing } from "../../model/plan/headline.ts";
import type { Head } from "../../store/voyage-log.ts";
import type { ApprovalAnswer } from "../answers.ts";
import { record, sendingAt, sendUnsent } from "../approval/approvals.ts";
import { log } from "../log.ts";
import type { Logbook } from "../logbook/logbook.ts";
import { closeVoyage } from "../logbook/registration.ts";
import { releaseAwaiting } from "../messages/deliver.ts";
import type { Service } from "../service.ts";
import { executionName } from "../workflows.ts";
import { dueAt } from "./clock.ts";

/** A round writes under 20 events, so an execution stays below Step Functions' 25,000. The next takes over. */
const ROUNDS_PER_EXECUTION = 1000;

/** All the state that an execution carries. The rest is in the table. */
export interface Cursor {
  voyage: string;
  attempt: number;
  /** The call that the TerminalCall state was entered for. */
  call?: number;
  round?: number;
  /** The sequence number of the last notice that it announced. */
  announced?: number;
}

/** The detail of a "Plan Issued" event. */
interface Announcement extends Standing {
  voyage: string;
  plan: number;
  revision: number;
  /** `call` counts from 1, as file names do. */
  calls: { call: number; port: string }[];
}

type Announce = { action: "announce"; announced: number } & (
  | { detailType: "Plan Issued"; detail: Announcement }
  | { detailType: "Plan Approved"; detail: ApprovalAnswer }
);

type Action =
  | { action: "plan"; issue?: number }
  | { action: "gather" }
  | { action: "wait"; seconds: number; sequence: number; decidedAt: number }
  | Announce
  | { action: "nextCall" | "end"; call: undefined }
  | { action: "handOver"; attempt: number; name: string };

export type NextStep = Cursor & Action;

function issueNews({ id, calls, notice, plan }: Head): Announce[] {
  if (!plan || !notice) return [];
  const { number, revision, passed } = plan.summary;
  const named = notice.calls.map((index) => ({ call: index + 1, port: calls[index]?.port ?? "" }));
  const detail = { voyage: id, plan: number, revision, passed, ...cautionsIn(plan.summary), calls: named };
  return [{ action: "announce", announced: notice.sequence, detailType: "Plan Issued", detail }];
}

function approvalNews({ id: voyage, approvals = [] }: Head): Announce[] {
  return approvals.flatMap(({ port, plan, by, at, replaces, news }): Announce[] => {
    if (!news) return [];
    const detail = { voyage, call: news.call, port, plan, by, at, replaces, files: news.files };
    return [{ action: "announce", announced: news.sequence, detailType: "Plan Approved", detail }];
  });
}

/** The oldest that is still to be made. */
function announcement(head: Head, announced: number): Announce | undefined {
  const due = [...issueNews(head), ...approvalNews(head)].filter((news) => news.announced > announced);
  return due.sort((a, b) => a.announced - b.announced)[0];
}

/** Records each milestone that is due, until something is due that the state machine must do. */
async function advance(service: Service, logbook: Logbook, cursor: Required<Cursor>, now: number): Promise<Action> {
  const { voyage, attempt, call, round, announced } = cursor;
  for (;;) {
    const { head } = logbook;
    if (head.state !== "active") return { action: "end", call: undefined };
    // Its successor may not have been started: the answer that handed over to it may have been lost.
    if (head.attempt !== attempt) {
      return { action: "handOver", attempt: head.attempt, name: executionName(voyage, head.attempt) };
    }
    if (sendingAt(head) <= now) {
      await sendUnsent(service, logbook, now);
      continue;
    }
    // Noted in the log, so that a new execution does not announce it again.
    const told = head.approvals?.find(({ news }) => news && news.sequence <= announced);
    if (told) {
      await record(logbook, { ...told, news: undefined }, now);
      continue;
    }
    const announce = announcement(head, announced);
    if (announce) return announce;
    if (head.departed !== call && head.departed < head.calls.length) return { action: "nextCall", call: undefined };
    if (round > ROUNDS_PER_EXECUTION) {
      await logbook.append({ head: { attempt: attempt + 1 } }, now);
      continue;
    }

    const due = dueAt(head, now);
    const port = head.calls[call]?.port;
    if (due.action === "wait") return { ...due, sequence: head.sequence, decidedAt: now };
    if (due.action === "plan") return due;
    if (due.action === "gather") return { action: "gather" };
    if (due.action === "berth") {
      const frozen = head.pending ? head.frozen : call + 1;
      await logbook.append({ step: { kind: "milestone", closed: call + 1 }, head: { frozen } }, now);
      log("info", "berthed", { voyage, port });
    } else if (due.action === "depart") {
      await logbook.append({ step: { kind: "milestone", departed: call + 1 } }, now);
      log("info", "taken as departed", { voyage, port });
    } else {
      await logbook.append({ head: { state: "completed" } }, now);
      await closeVoyage(service, voyage);
      log("info", "voyage completed", { voyage });
    }
  }
}

export async function nextStep(service: Service, input: Cursor, now: number): Promise<NextStep> {
  const { voyage, attempt, round = 0, announced = 0 } = input;
  // Whoever accepted the last message may have died before releasing those that waited for it.
  await releaseAwaiting(service, voyage, now);
  let { call } = input;
  return service.logbooks.use(voyage, async (logbook) => {
    call ??= logbook.head.departed;
    const cursor = { voyage, attempt, call, round: round + 1, announced };
    return { ...cursor, ...(await advance(service, logbook, cursor, now)) };
  });
}
