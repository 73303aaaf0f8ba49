import { type BlobRef, digest } from "./blobs.ts";
import type { AcceptedMessage, Page, UnacceptedMessage } from "./records.ts";
import type { Key, Table } from "./table.ts";

export interface KeptMessage {
  unaccepted: UnacceptedMessage;
  /** The message as it was read, or the file's bytes if it could not be. */
  content: BlobRef;
  /** The voyage that its sender named. */
  sentTo?: string;
}

export type MessageRecord = KeptMessage | { accepted: AcceptedMessage };

/** A kept message that is to be tried again when an update speaks of `subject`, or a new voyage has it. */
export interface Awaiting {
  id: string;
  subject: string;
  voyage?: string;
  /** How far the voyage's log had come when it was last tried. */
  sequence: number;
  /** When it began to wait. Release 1.0.0 did not say, and did not index it by its subject. */
  since?: number;
}

const PAGE = 100;

const listKey = ({ receivedAt, id }: UnacceptedMessage): Key => ["unaccepted", `${receivedAt}#${id}`];

const subjectKey = ({ subject, id }: Awaiting): Key => ["awaited", `${digest(subject)}#${id}`];

/** What became of each message, across voyages. */
export class Mailbox {
  constructor(private readonly table: Table) {}

  get(id: string): Promise<MessageRecord | undefined> {
    return this.table.get([`message#${id}`, "record"]);
  }

  async keep(kept: KeptMessage, awaits?: Omit<Awaiting, "id">): Promise<void> {
    const { id } = kept.unaccepted;
    await this.table.put([`message#${id}`, "record"], kept);
    await this.table.put(listKey(kept.unaccepted), kept.unaccepted);
    await (awaits ? this.startWaiting({ id, ...awaits }) : this.stopWaiting(id));
  }

  noteAccepted(accepted: AcceptedMessage): Promise<void> {
    return this.table.put([`message#${accepted.id}`, "record"], { accepted });
  }

  /** Takes a message off the list of those not accepted. */
  async strike(message: UnacceptedMessage): Promise<void> {
    await this.table.delete(listKey(message));
    await this.stopWaiting(message.id);
  }

  async startWaiting(item: Awaiting): Promise<void> {
    const before = await this.waitOf(item.id);
    await this.table.put(subjectKey(item), item.id);
    await this.table.put(["awaiting", item.id], item);
    if (before && before.subject !== item.subject) await this.table.delete(subjectKey(before));
  }

  async stopWaiting(id: string): Promise<void> {
    const item = await this.waitOf(id);
    if (!item) return;
    await this.table.delete(["awaiting", id]);
    await this.table.delete(subjectKey(item));
  }

  waitOf(id: string): Promise<Awaiting | undefined> {
    return this.table.get(["awaiting", id]);
  }

  async isAnyAwaiting(): Promise<boolean> {
    return (await this.table.page("awaiting", { limit: 1 })).items.length > 0;
  }

  async awaitingAny(subjects: string[]): Promise<Awaiting[]> {
    const pages = await Promise.all(
      subjects.map((subject) => this.table.page<string>("awaited", { prefix: digest(subject) })),
    );
    if (pages.some(({ next }) => next !== undefined)) return this.awaiting();
    const items = await Promise.all(pages.flatMap(({ items: ids }) => ids.map((id) => this.waitOf(id))));
    return items.filter((item) => item !== undefined);
  }

  /** The entry of the voyage's log up to which the messages that it frees have been tried again. */
  releasedTo(voyage: string): Promise<number | undefined> {
    return this.table.get([`released#${voyage}`, "sequence"]);
  }

  noteReleased(voyage: string, sequence: number): Promise<void> {
    return this.table.put([`released#${voyage}`, "sequence"], sequence);
  }

  forgetReleases(voyage: string): Promise<void> {
    return this.table.delete([`released#${voyage}`, "sequence"]);
  }

  forget(id: string): Promise<void> {
    return this.table.delete([`message#${id}`, "record"]);
  }

  /** The listed messages that the voyage held or refused, by id. */
  async keptBy(voyage: string): Promise<KeptMessage[]> {
    const listed = (await this.table.all<UnacceptedMessage>("unaccepted")).filter((item) => item.voyage === voyage);
    const records = await Promise.all(
      listed
        .map(({ id }) => id)
        .sort()
        .map((id) => this.get(id)),
    );
    return records.filter((record) => record !== undefined && "unaccepted" in record);
  }

  awaiting(): Promise<Awaiting[]> {
    return this.table.all("awaiting");
  }

  unaccepted(after?: string): Promise<Page<UnacceptedMessage>> {
    return this.table.page("unaccepted", { after, newestFirst: true, limit: PAGE });
  }
}
