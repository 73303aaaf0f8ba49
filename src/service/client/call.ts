import { setTimeout as sleep } from "node:timers/promises";
import { gunzipSync, gzipSync } from "node:zlib";
import { InputError } from "../../model/errors.ts";
import { API_LIMITS } from "../api/limits.ts";
import { inParts } from "./in-parts.ts";
import { type RawRequest, type RawResponse, type Transport, Unreachable } from "./transport.ts";

const ATTEMPTS = 6;
const FIRST_BACK_OFF_MS = 100;

const ADVICE: Record<number, string> = {
  401: "set STOWPLAN_TOKEN to the token that `stowplan serve` uses, or to a colleague's",
  403: "on AWS, your credentials need execute-api:Invoke on this API",
};

/** The service turned a request down. */
export class Refused extends InputError {
  constructor(
    readonly status: number,
    reason: string,
  ) {
    super(reason);
  }
}

export interface Call {
  method?: string;
  path: string;
  query?: object;
  body?: Uint8Array;
}

function requestOf({ method = "GET", path, query = {}, body }: Call): RawRequest {
  const given = Object.entries(query).filter(([, value]) => value !== undefined);
  // URLSearchParams writes a space as "+", which a gateway's signature check reads otherwise.
  const search = new URLSearchParams(given).toString().replaceAll("+", "%20");
  const request = { method, path: search ? `${path}?${search}` : path, headers: { "accept-encoding": "gzip" } };
  if (!body) return request;
  const packed = gzipSync(body);
  if (packed.length > API_LIMITS.bodyBytes) {
    throw new Refused(
      413,
      `even when packed, it is larger than the limit of ${API_LIMITS.bodyBytes / 2 ** 20} MB for a request`,
    );
  }
  const headers = { ...request.headers, "content-type": "application/octet-stream", "content-encoding": "gzip" };
  return { ...request, headers, body: packed };
}

/** Every route may be repeated without harm, so a request that may not have arrived is sent again. */
async function persist(transport: Transport, request: RawRequest): Promise<RawResponse> {
  for (let attempt = 1; ; attempt++) {
    try {
      const response = await transport(request);
      if (attempt === ATTEMPTS || (response.status < 500 && response.status !== 429)) return response;
    } catch (error) {
      if (attempt === ATTEMPTS || !(error instanceof Unreachable)) throw error;
    }
    await sleep(FIRST_BACK_OFF_MS * 2 ** (attempt - 1) * (0.5 + Math.random()));
  }
}

export async function call<Answer>(transport: Transport, asked: Call): Promise<Answer> {
  const { status, headers, body } = await inParts((request) => persist(transport, request))(requestOf(asked));
  const text = Buffer.from(headers["content-encoding"] === "gzip" ? gunzipSync(body) : body).toString();
  if (!headers["content-type"]?.includes("json")) {
    throw new Refused(status, `the answer (${status}) is not from a stowplan service: check the address`);
  }
  const json = JSON.parse(text);
  if (status === 200) return json;
  // API Gateway's own refusals have `message`.
  const said = String(json.error ?? json.message ?? `status ${status}`);
  const advice = status === 401 || json.error === undefined ? ADVICE[status] : undefined;
  const reason = advice ? `${said}: ${advice}` : said;
  throw status >= 500 ? new Error(reason) : new Refused(status, reason);
}
