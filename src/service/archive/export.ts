import { InputError } from "../../model/errors.ts";
import type { BlobRef } from "../../store/blobs.ts";
import type { KeptMessage } from "../../store/mailbox.ts";
import type { RawItem } from "../../store/table.ts";
import { VOYAGE_PARTITIONS } from "../../store/voyage-items.ts";
import type { LogEntry } from "../../store/voyage-log.ts";
import type { Service } from "../service.ts";
import { headOf } from "../voyage/status.ts";
import { checksumOf, guardEnded, KEPT_MESSAGES, type Part, type PartItem } from "./part.ts";

/** With one more item, a part is still within the API's 4 MB, and can be imported in a few seconds. */
const FULL = { bytes: 2_500_000, items: 300 };

const KINDS = [...VOYAGE_PARTITIONS.kept, KEPT_MESSAGES];

/** After the item `after` of a kind, and after so many of the shared chunks that the next item needs. */
interface Place {
  kind: number;
  chunks: number;
  after: string;
}

const cursorOf = ({ kind, chunks, after }: Place): string => `${kind}.${chunks}.${after}`;

function placeOf(cursor: string): Place {
  const [, kind, chunks, after] = /^(\d+)\.(\d+)\.(.*)$/s.exec(cursor) ?? [];
  if (after === undefined) throw new InputError("`after` must be the `next` of the part before");
  return { kind: Number(kind), chunks: Number(chunks), after };
}

async function* stored(service: Service, kind: string, voyage: string, from: string): AsyncGenerator<RawItem> {
  if (kind === KEPT_MESSAGES) {
    const later = (await service.mailbox.keptBy(voyage)).filter(({ unaccepted }) => unaccepted.id > from);
    for (const kept of later) {
      const { id: key } = kept.unaccepted;
      yield { key, json: { ...kept, awaits: await service.mailbox.waitOf(key) } };
    }
    return;
  }
  for (let after: string | undefined = from; after !== undefined; ) {
    const { items, next } = await service.items.page(kind, voyage, after);
    yield* items;
    after = next;
  }
}

/** Release 1.0.0 stored blobs apart from their voyages. Each goes out with the item that first named it. */
function sharedBlobs(kind: string, { json }: RawItem): BlobRef[] {
  if (kind !== "log" && kind !== KEPT_MESSAGES) return [];
  const { head, stepBlob, plan, content } = json as Partial<LogEntry & KeptMessage>;
  const named = [head?.sequence === 1 ? head.submitted : undefined, stepBlob, plan && head?.plan?.blob, content];
  return named.filter((blob): blob is BlobRef => blob !== undefined && blob.owner === undefined);
}

function exported(kind: string, { key, json, bytes }: RawItem): PartItem {
  return { kind, key, json, bytes: bytes && Buffer.from(bytes).toString("base64") };
}

/** Each item, with the place that follows it. */
async function* itemsFrom(service: Service, voyage: string, start: Place): AsyncGenerator<[PartItem, Place]> {
  let { chunks, after } = start;
  for (const [kind, name] of [...KINDS.entries()].slice(start.kind)) {
    for await (const item of stored(service, name, voyage, after)) {
      const needed = sharedBlobs(name, item).flatMap((blob) => service.blobs.chunksOf(blob));
      for (const { key, read } of needed.slice(chunks)) {
        yield [exported("blobs", { key, bytes: await read() }), { kind, chunks: ++chunks, after }];
      }
      [chunks, after] = [0, item.key];
      yield [exported(name, item), { kind, chunks, after }];
    }
    [chunks, after] = [0, ""];
  }
}

export async function exportPart(service: Service, voyage: string, after?: string): Promise<Part> {
  const head = await headOf(service, voyage);
  guardEnded(head);
  const items: PartItem[] = [];
  let bytes = 0;
  let next: string | undefined;
  for await (const [item, place] of itemsFrom(service, voyage, placeOf(after ?? "0.0."))) {
    items.push(item);
    bytes += Buffer.byteLength(JSON.stringify(item));
    if (bytes < FULL.bytes && items.length < FULL.items) continue;
    next = cursorOf(place);
    break;
  }
  const part = { format: 1 as const, voyage, head, after, next, items };
  return { ...part, checksum: checksumOf(part) };
}
