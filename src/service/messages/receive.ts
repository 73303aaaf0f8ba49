/** Files of messages, from the API or the inbox. */
import { InputError } from "../../model/errors.ts";
import { digest } from "../../store/blobs.ts";
import type { KeptMessage } from "../../store/mailbox.ts";
import type { Delivery, Receipt, UnacceptedMessage } from "../answers.ts";
import { brief, found, RequestError } from "../errors.ts";
import { log } from "../log.ts";
import type { Service } from "../service.ts";
import { deliver, type Envelope, redeliver, releaseAwaiting } from "./deliver.ts";
import { readLetters } from "./read-letters.ts";

/** Time to release, wake and answer. */
const RESERVE_MS = 10_000;
/** Keeps the answer far below Lambda's 6 MB. */
const MOST_RECEIPTS = 1000;

export interface Parcel extends Envelope {
  bytes: Uint8Array;
  /** How many of its messages have been delivered already. */
  skip?: number;
}

export async function keepUnreadable(service: Service, parcel: Parcel, reason: string, now: number): Promise<Delivery> {
  const { name, bytes, sentTo, by } = parcel;
  const id = digest(bytes.length > 0 ? bytes : name);
  const earlier = await service.mailbox.get(id);
  const receivedAt = earlier && "unaccepted" in earlier ? earlier.unaccepted.receivedAt : new Date(now).toISOString();
  const facts = { id, name, summary: "a file that cannot be read", receivedAt, by };
  const unaccepted: UnacceptedMessage = { ...facts, outcome: "unreadable", reason: brief(reason) };
  await service.mailbox.keep({ unaccepted, content: await service.blobs.putBytes(bytes), sentTo });
  log("warn", "message not accepted", unaccepted);
  return { receipts: [unaccepted], warnings: [] };
}

/** A repeat wakes its voyage too: the first delivery may have died between storing and waking. */
async function follow(service: Service, receipts: Receipt[], now: number): Promise<Receipt[]> {
  const released = new Map<string, Receipt>();
  for (const voyage of new Set(receipts.flatMap((receipt) => receipt.voyage ?? []))) {
    for (const receipt of await releaseAwaiting(service, voyage, now)) released.set(receipt.id, receipt);
    await service.workflows.wake(voyage);
  }
  return receipts.map((receipt) => released.get(receipt.id) ?? receipt);
}

const warningsIn = (receipts: Receipt[]): string[] =>
  receipts.flatMap(
    (receipt) => ("warnings" in receipt && receipt.warnings?.map((text) => `${receipt.name}: ${text}`)) || [],
  );

export async function receive(service: Service, parcel: Parcel, now: number, msLeft: () => number): Promise<Delivery> {
  const read = await readLetters(parcel.bytes, parcel.name, service.reading).catch((error) => {
    if (error instanceof InputError) return error;
    throw error;
  });
  if (read instanceof InputError) return keepUnreadable(service, parcel, read.message, now);

  const { skip = 0 } = parcel;
  const receipts: Receipt[] = [];
  for (const letter of read.letters.slice(skip, skip + MOST_RECEIPTS)) {
    receipts.push(await deliver(service, letter, parcel, now));
    if (msLeft() < RESERVE_MS) break;
  }
  const next = skip + receipts.length < read.letters.length ? skip + receipts.length : undefined;
  const warnings = [...(skip > 0 ? [] : read.warnings), ...warningsIn(receipts)];
  return { receipts: await follow(service, receipts, now), warnings, next };
}

async function keptMessage(service: Service, id: string): Promise<KeptMessage> {
  const record = found(await service.mailbox.get(id), `message ${id}`);
  if ("unaccepted" in record) return record;
  throw new RequestError(409, `message ${id} has been accepted by voyage ${record.accepted.voyage}`);
}

export async function retryMessage(
  service: Service,
  { id, sentTo, by }: { id: string; sentTo?: string; by: string },
  now: number,
  msLeft: () => number,
): Promise<Delivery> {
  const kept = await keptMessage(service, id);
  const { unaccepted, content } = kept;
  if (unaccepted.outcome !== "unreadable") {
    const receipts = [await redeliver(service, kept, now, { sentTo, by })];
    return { receipts: await follow(service, receipts, now), warnings: warningsIn(receipts) };
  }
  const parcel = {
    name: unaccepted.name,
    bytes: await service.blobs.getBytes(content),
    sentTo: sentTo ?? kept.sentTo,
    by,
  };
  const delivery = await receive(service, parcel, now, msLeft);
  if (delivery.next === undefined && delivery.receipts[0]?.id !== id) await service.mailbox.strike(unaccepted);
  return delivery;
}

export async function dismissMessage(service: Service, id: string): Promise<void> {
  await service.mailbox.strike((await keptMessage(service, id)).unaccepted);
}

/** The file as it came, if it could not be read; otherwise the message as it was read, in JSON. */
export async function keptContent(service: Service, id: string): Promise<Buffer> {
  return service.blobs.getBytes((await keptMessage(service, id)).content);
}
