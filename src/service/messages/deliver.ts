/** Takes one message to its voyage, or keeps it with the reason why not. */

import { earlyDeparture } from "../../model/changes/cautions.ts";
import { NotThereYet, Refusal } from "../../model/changes/refusal.ts";
import type { Awaiting, KeptMessage } from "../../store/mailbox.ts";
import type { MessageFacts, UnacceptedMessage } from "../../store/records.ts";
import type { Acceptance, Receipt } from "../answers.ts";
import { brief } from "../errors.ts";
import { log } from "../log.ts";
import type { Service } from "../service.ts";
import { accept, factsOf } from "./accept.ts";
import { isFreed, newlyFreed } from "./awaited.ts";
import { findVoyage } from "./find-voyage.ts";
import { idOf, type Letter } from "./letter.ts";

export interface Envelope {
  /** Of the file. */
  name: string;
  /** The voyage's id, where the sender gave it. */
  sentTo?: string;
  by?: string;
  /** An early departure report is to be held for a planner's word. */
  holdsEarly?: boolean;
}

interface Setback extends Pick<UnacceptedMessage, "outcome" | "reason" | "voyage" | "earlyDeparture"> {
  awaits?: Omit<Awaiting, "id">;
}

async function attempt(
  service: Service,
  letter: Letter,
  facts: MessageFacts,
  { sentTo, holdsEarly }: Envelope,
  now: number,
): Promise<Acceptance | Setback> {
  const found = await findVoyage(service, letter, sentTo);
  if ("reason" in found) {
    const awaits = found.awaits === undefined ? undefined : { subject: found.awaits, sequence: 0 };
    return { outcome: "unmatched", reason: found.reason, awaits };
  }
  const { voyage } = found;
  return service.logbooks.use(voyage, async (logbook): Promise<Acceptance | Setback> => {
    try {
      const isNew = !logbook.accepted.has(facts.id);
      const early = holdsEarly && isNew ? earlyDeparture(logbook.manifest, letter.update, now) : undefined;
      if (early) return { outcome: "held", reason: `${early}: retry it if she has`, voyage, earlyDeparture: true };
      return await accept(logbook, letter.update, facts, now);
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
      if (!(error instanceof NotThereYet)) return { outcome: "refused", reason: error.message, voyage };
      const awaits = { subject: error.subject, voyage, sequence: logbook.head.sequence };
      return { outcome: "held", reason: error.message, voyage, awaits };
    }
  });
}

/** What a message waits for may have come, and released nothing, just before the message was kept. */
async function cameMeanwhile(service: Service, letter: Letter, awaits: Omit<Awaiting, "id">): Promise<boolean> {
  if (awaits.voyage === undefined) return "voyage" in (await findVoyage(service, letter));
  return service.logbooks.use(awaits.voyage, (logbook) => isFreed(awaits, logbook));
}

/** The caller wakes the voyage. */
export async function deliver(service: Service, letter: Letter, envelope: Envelope, now: number): Promise<Receipt> {
  const { name, sentTo, by } = envelope;
  const id = idOf(letter);
  const record = await service.mailbox.get(id);
  if (record && "accepted" in record) {
    const { voyage, revision } = record.accepted;
    const { state, lastUndo = 0 } = (await service.log.head(voyage)) ?? {};
    // A voyage that was cancelled and submitted under a new id needs its messages again.
    const settled = sentTo ? sentTo === voyage : state !== "cancelled";
    // Only its logbook knows whether it has been taken back since.
    const stands = async (): Promise<boolean> =>
      lastUndo < revision || service.logbooks.use(voyage, ({ accepted }) => accepted.has(id));
    if (settled && (await stands())) return { ...record.accepted, outcome: "repeat" };
  }
  const kept = record && "unaccepted" in record ? record.unaccepted : undefined;
  const facts = factsOf(letter.update, { id, name, by: by ?? kept?.by }, kept ? Date.parse(kept.receivedAt) : now);
  const result = await attempt(service, letter, facts, envelope, now);

  if ("revision" in result) {
    const { outcome: _, warnings: __, ...accepted } = result;
    if (kept) await service.mailbox.strike(kept);
    await service.mailbox.noteAccepted(accepted);
    return result;
  }
  const { awaits, ...setback } = result;
  const unaccepted = { ...facts, ...setback, reason: brief(setback.reason) };
  const content = await service.blobs.put(letter, setback.voyage);
  await service.mailbox.keep({ unaccepted, content, sentTo }, awaits && { ...awaits, since: now });
  if (awaits && (await cameMeanwhile(service, letter, awaits))) return deliver(service, letter, envelope, now);
  log("warn", "message not accepted", unaccepted);
  return unaccepted;
}

export async function redeliver(
  service: Service,
  kept: KeptMessage,
  now: number,
  { sentTo = kept.sentTo, by }: Omit<Envelope, "name"> = {},
): Promise<Receipt> {
  const letter = await service.blobs.get<Letter>(kept.content);
  return deliver(service, letter, { name: kept.unaccepted.name, sentTo, by }, now);
}

/** Applies the messages that overtook one which the voyage now has, oldest first, and then those that they free. */
export async function releaseAwaiting(service: Service, voyage: string, now: number): Promise<Receipt[]> {
  const news = await newlyFreed(service, voyage, now);
  if (!news) return [];
  const records = await Promise.all(news.freed.map(({ id }) => service.mailbox.get(id)));
  const kept = records.filter((record) => record !== undefined && "unaccepted" in record);
  kept.sort((a, b) => a.unaccepted.receivedAt.localeCompare(b.unaccepted.receivedAt));
  const receipts: Receipt[] = [];
  for (const message of kept) receipts.push(await redeliver(service, message, now));
  await service.mailbox.noteReleased(voyage, news.sequence);
  const progressed = receipts.some(({ outcome }) => outcome === "accepted");
  return progressed ? [...receipts, ...(await releaseAwaiting(service, voyage, now))] : receipts;
}
