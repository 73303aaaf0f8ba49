import { PARTS } from "../api/parts.ts";
import type { RawRequest, RawResponse, Transport } from "./transport.ts";

/** A new plan may be stored while the parts of the current one are being fetched. */
const ATTEMPTS = 5;

/** Undefined if the answer changed on the way. */
async function joined(transport: Transport, request: RawRequest): Promise<RawResponse | undefined> {
  const parts: RawResponse[] = [];
  do {
    const path = `${request.path}${request.path.includes("?") ? "&" : "?"}${PARTS.query}=${parts.length}`;
    const part = await transport({ ...request, path });
    if (part.status !== 200) return part;
    if (parts.some(({ headers }) => headers.etag !== part.headers.etag)) return undefined;
    parts.push(part);
  } while (parts.length < Number(parts[0]?.headers[PARTS.header]));
  const headers = { "content-type": "application/json", "content-encoding": "gzip", "cache-control": "no-store" };
  return { status: 200, headers, body: Buffer.concat(parts.map(({ body }) => body)) };
}

/** Fetches in parts whatever is refused as too large to send whole. */
export function inParts(transport: Transport): Transport {
  return async (request) => {
    const refusal = await transport(request);
    if (refusal.status !== 406 || !refusal.headers[PARTS.header]) return refusal;
    for (let attempt = 0; attempt < ATTEMPTS; attempt++) {
      const whole = await joined(transport, request);
      if (whole) return whole;
    }
    return refusal;
  };
}
