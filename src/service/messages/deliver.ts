/** Takes one message to its voyage, or keeps it with the reason why not. */
import { NotThereYet, Refusal } from "../../model/changes/refusal.ts";
import { summaryOf } from "../../model/changes/update.ts";
import { digest } from "../../store/blobs.ts";
import type { Awaiting, KeptMessage } from "../../store/mailbox.ts";
import type { MessageFacts, UnacceptedMessage } from "../../store/records.ts";
import type { Acceptance, Receipt } from "../answers.ts";
import { brief } from "../errors.ts";
import { log } from "../log.ts";
import type { Service } from "../service.ts";
import { accept } from "./accept.ts";
import { isFreed, newlyFreed } from "./awaited.ts";
import { findVoyage } from "./find-voyage.ts";
import type { Letter } from "./letter.ts";

const LONGEST_SUMMARY = 300;

export interface Envelope {
  /** Of the file. */
  name: string;
  /** The voyage's id, where the sender gave it. */
  sentTo?: string;
}

interface Setback extends Pick<UnacceptedMessage, "outcome" | "reason" | "voyage"> {
  awaits?: Omit<Awaiting, "id">;
}

async function attempt(
  service: Service,
  letter: Letter,
  facts: MessageFacts,
  sentTo: string | undefined,
  now: number,
): Promise<Acceptance | Setback> {
  const found = await findVoyage(service, letter, sentTo);
  if ("reason" in found) {
    const awaits = found.awaits === undefined ? undefined : { subject: found.awaits, sequence: 0 };
    return { outcome: "unmatched", reason: found.reason, awaits };
  }
  const { voyage } = found;
  return service.logbooks.use(voyage, (logbook) =>
    accept(logbook, letter.update, facts, now).catch((error): Setback => {
      if (!(error instanceof Refusal)) throw error;
      if (!(error instanceof NotThereYet)) return { outcome: "refused", reason: error.message, voyage };
      const awaits = { subject: error.subject, voyage, sequence: logbook.head.sequence };
      return { outcome: "held", reason: error.message, voyage, awaits };
    }),
  );
}

/** What a message waits for may have come, and released nothing, just before the message was kept. */
async function cameMeanwhile(service: Service, letter: Letter, awaits: Omit<Awaiting, "id">): Promise<boolean> {
  if (awaits.voyage === undefined) return "voyage" in (await findVoyage(service, letter));
  return service.logbooks.use(awaits.voyage, (logbook) => isFreed(awaits, logbook));
}

/** The caller wakes the voyage. */
export async function deliver(
  service: Service,
  letter: Letter,
  { name, sentTo }: Envelope,
  now: number,
): Promise<Receipt> {
  const id = digest(JSON.stringify(letter));
  const record = await service.mailbox.get(id);
  if (record && "accepted" in record) {
    const { voyage } = record.accepted;
    // A voyage that was cancelled and submitted under a new id needs its messages again.
    const settled = sentTo ? sentTo === voyage : (await service.log.head(voyage))?.state !== "cancelled";
    if (settled) return { ...record.accepted, outcome: "repeat" };
  }
  const kept = record && "unaccepted" in record ? record.unaccepted : undefined;
  const receivedAt = kept?.receivedAt ?? new Date(now).toISOString();
  const facts = { id, name, summary: summaryOf(letter.update).slice(0, LONGEST_SUMMARY), receivedAt };
  const result = await attempt(service, letter, facts, sentTo, now);

  if ("revision" in result) {
    const { outcome: _, ...accepted } = result;
    if (kept) await service.mailbox.strike(kept);
    await service.mailbox.noteAccepted(accepted);
    return result;
  }
  const { awaits, ...setback } = result;
  const unaccepted = { ...facts, ...setback, reason: brief(setback.reason) };
  const content = await service.blobs.put(letter, setback.voyage);
  await service.mailbox.keep({ unaccepted, content, sentTo }, awaits && { ...awaits, since: now });
  if (awaits && (await cameMeanwhile(service, letter, awaits))) return deliver(service, letter, { name, sentTo }, now);
  log("warn", "message not accepted", unaccepted);
  return unaccepted;
}

export async function redeliver(
  service: Service,
  kept: KeptMessage,
  now: number,
  sentTo = kept.sentTo,
): Promise<Receipt> {
  const letter = await service.blobs.get<Letter>(kept.content);
  return deliver(service, letter, { name: kept.unaccepted.name, sentTo }, now);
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
