/**
 * While a voyage is imported, one more entry ends its log and marks it as in transit. So nothing else can use it, or
 * take its id, until it is whole.
 */
import pLimit from "p-limit";
import { z } from "zod";
import { isRecord } from "../../formats/json/parse.ts";
import { InputError } from "../../model/errors.ts";
import type { Voyage } from "../../model/voyage/voyage.ts";
import type { Awaiting, KeptMessage } from "../../store/mailbox.ts";
import { sortable } from "../../store/table.ts";
import { VOYAGE_PARTITIONS } from "../../store/voyage-items.ts";
import type { Head, LogEntry } from "../../store/voyage-log.ts";
import { RequestError } from "../errors.ts";
import { log } from "../log.ts";
import { namesOf } from "../logbook/registration.ts";
import type { Service } from "../service.ts";
import { checksumOf, KEPT_MESSAGES, type Part, type PartItem } from "./part.ts";

const WRITES_AT_ONCE = 16;
const PROGRESS = "imported-parts";

/** What the list of voyages rests on, so that no import can break it for the others. */
const endedHead = z.object({
  id: z.string(),
  state: z.enum(["completed", "cancelled"]),
  sequence: z.number().int().min(1).max(1e9),
  updatedAt: z.number().min(0).max(1e14),
  movedAt: z.number().min(0).max(1e14),
  planAheadHours: z.number(),
  submitted: z.object({ hash: z.string() }),
  calls: z.array(z.object({ port: z.string() })),
  transit: z.undefined().optional(),
});

const damaged = (why: string): InputError => new InputError(`the export is damaged: ${why}`);

/** Every blob comes with the export, and so is the voyage's own, even one that was shared before. */
function owning<Value>(json: unknown, owner: string): Value {
  const isBlob = (value: unknown): value is object => isRecord(value) && "hash" in value && "chunks" in value;
  return JSON.parse(JSON.stringify(json ?? null), (_, value) => (isBlob(value) ? { ...value, owner } : value));
}

function isSame(stored: Head, head: Head): boolean {
  const sequence = stored.sequence - Number(stored.transit === "importing");
  const alike = stored.submitted.hash === head.submitted.hash && stored.updatedAt === head.updatedAt;
  return alike && sequence === head.sequence && stored.transit !== "removing";
}

/** A message that has been sent here since keeps the record that it has. */
async function store({ items, mailbox }: Service, head: Head, { kind, key, json, bytes }: PartItem): Promise<void> {
  if (kind === KEPT_MESSAGES) {
    const { awaits, ...kept } = owning<KeptMessage & { awaits?: Awaiting }>(json, head.id);
    if (kept.unaccepted?.voyage !== head.id) throw damaged(`message ${key} is not the voyage's`);
    if (!(await mailbox.get(kept.unaccepted.id))) await mailbox.keep(kept, awaits);
    return;
  }
  if (!VOYAGE_PARTITIONS.kept.includes(kind)) throw new InputError(`the export holds "${kind}": upgrade stowplan`);
  if (bytes !== undefined && kind !== "log")
    return items.put(kind, head.id, { key, bytes: Buffer.from(bytes, "base64") });
  const value = owning<Partial<LogEntry> | null>(json, head.id);
  if (kind === "log") {
    const { id, sequence = Infinity } = value?.head ?? {};
    if (id !== head.id || sequence > head.sequence || key !== sortable(sequence))
      throw damaged(`entry ${key} is astray`);
    if (value?.message && !(await mailbox.get(value.message.id))) await mailbox.noteAccepted(value.message);
  }
  await items.put(kind, head.id, { key, json: value });
}

async function finish(service: Service, head: Head, now: number): Promise<void> {
  const [first, last] = await Promise.all([1, head.sequence].map((sequence) => service.log.entry(head.id, sequence)));
  if (!first || JSON.stringify(last?.head) !== JSON.stringify(head)) throw damaged("its log is not whole");
  const submitted = await service.blobs.get<Voyage>(head.submitted);
  await service.register.list({ ...namesOf(submitted), id: head.id, importedAt: now });
  await service.items.delete("log", head.id, [{ key: sortable(head.sequence + 1) }]);
  await service.items.clear(PROGRESS, head.id);
  log("info", "voyage imported", { voyage: head.id });
}

/** Parts come in order, and any may come twice. True once the voyage is here whole. */
export async function importPart(service: Service, id: string, part: Part, now: number): Promise<boolean> {
  if (part.checksum !== checksumOf(part)) throw damaged("its checksum is wrong");
  if (part.voyage !== id) throw new InputError(`this is an export of voyage ${part.voyage}, not of ${id}`);
  if (endedHead.safeParse(part.head).data?.id !== id) throw damaged("it is not of an ended voyage");
  const head = owning<Head>(part.head, id);

  if (part.after === undefined && !(await service.log.head(id))) {
    await service.log.append({ head: { ...head, sequence: head.sequence + 1, transit: "importing" } });
  }
  const stored = await service.log.head(id);
  if (stored && !isSame(stored, head)) throw new RequestError(409, `another voyage has the id ${id}: remove it first`);
  if (stored && !stored.transit) return true;
  if (part.after !== undefined && !(await service.items.has(PROGRESS, id, part.after))) {
    throw new RequestError(409, "the part before this one has not been imported");
  }
  const limit = pLimit(WRITES_AT_ONCE);
  await Promise.all(part.items.map((item) => limit(() => store(service, head, item))));
  if (part.next === undefined) await finish(service, head, now);
  else await service.items.put(PROGRESS, id, { key: part.next, json: true });
  return part.next === undefined;
}
