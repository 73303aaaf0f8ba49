import { createHash } from "node:crypto";
import { gunzipSync, gzipSync, type ZlibOptions } from "node:zlib";
import { type Key, sortable, type Table } from "./table.ts";

/** Leaves room for the keys within DynamoDB's 400 KB. */
const CHUNK_BYTES = 350_000;

/** Whoever holds one can read the whole blob: it is handed out only after the last chunk is written. */
export interface BlobRef {
  hash: string;
  chunks: number;
  /** The voyage with which it is exported and removed. One that has no owner may be shared. */
  owner?: string;
}

export function digest(content: string | Uint8Array): string {
  return createHash("sha256").update(content).digest("hex").slice(0, 32);
}

const ownedKey = (hash: string, chunk: number): string => `${hash}#${sortable(chunk)}`;

/** Voyages, plans and files: compressed, cut into chunks, named by their content and never changed. */
export class Blobs {
  constructor(
    private readonly table: Table,
    private readonly kind = "blobs",
    private readonly packing: ZlibOptions = {},
  ) {}

  async putBytes(bytes: Uint8Array, owner?: string): Promise<BlobRef> {
    const packed = gzipSync(bytes, this.packing);
    const ref = { hash: digest(packed), chunks: Math.ceil(packed.length / CHUNK_BYTES), owner };
    for (const [chunk, key] of this.keysOf(ref).entries()) {
      await this.table.putBytes(key, packed.subarray(chunk * CHUNK_BYTES, (chunk + 1) * CHUNK_BYTES));
    }
    return ref;
  }

  put(value: unknown, owner?: string): Promise<BlobRef> {
    return this.putBytes(Buffer.from(JSON.stringify(value)), owner);
  }

  /** Still gzipped, as the API sends it. */
  async getPacked(ref: BlobRef): Promise<Buffer> {
    const parts = await Promise.all(this.keysOf(ref).map((key) => this.table.getBytes(key)));
    const packed = Buffer.concat(parts.filter((part) => part !== undefined));
    if (digest(packed) !== ref.hash) throw new Error(`blob ${ref.hash} is damaged: restore the table from a backup`);
    return packed;
  }

  async getBytes(ref: BlobRef): Promise<Buffer> {
    return gunzipSync(await this.getPacked(ref));
  }

  async get<Value>(ref: BlobRef): Promise<Value> {
    return JSON.parse((await this.getBytes(ref)).toString());
  }

  async delete(ref: BlobRef): Promise<void> {
    for (const key of this.keysOf(ref)) await this.table.delete(key);
  }

  /** Each chunk, and the sort key that it has in a voyage's own partition. */
  chunksOf(ref: BlobRef): { key: string; read(): Promise<Uint8Array | undefined> }[] {
    return this.keysOf(ref).map((key, chunk) => ({
      key: ownedKey(ref.hash, chunk),
      read: () => this.table.getBytes(key),
    }));
  }

  private keysOf({ hash, chunks, owner }: BlobRef): Key[] {
    return Array.from({ length: chunks }, (_, chunk) =>
      owner === undefined ? [`blob#${hash}`, sortable(chunk)] : [`${this.kind}#${owner}`, ownedKey(hash, chunk)],
    );
  }
}
