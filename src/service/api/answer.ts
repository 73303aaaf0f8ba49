/** From an HTTP API event to its route, and back. */
import { gunzipSync, gzipSync } from "node:zlib";
import type {
  APIGatewayProxyEventV2,
  APIGatewayProxyEventV2WithIAMAuthorizer,
  APIGatewayProxyStructuredResultV2,
} from "aws-lambda";
import { InputError } from "../../model/errors.ts";
import { LIMITS } from "../../model/limits.ts";
import { digest } from "../../store/blobs.ts";
import { type Credentials, callerOf } from "../desk/colleagues.ts";
import { RequestError } from "../errors.ts";
import { log } from "../log.ts";
import type { Service } from "../service.ts";
import { wholeNumber } from "./input.ts";
import { API_LIMITS, BODY_TOO_LARGE } from "./limits.ts";
import { PARTS } from "./parts.ts";
import { fromSegment } from "./paths.ts";
import { Download, type Route } from "./route.ts";
import { ROUTES } from "./routes.ts";

type Event = APIGatewayProxyEventV2;
type Answer = APIGatewayProxyStructuredResultV2;

const WORTH_PACKING_BYTES = 16_384;
const THROTTLED = /Throttl|ProvisionedThroughputExceeded|RequestLimitExceeded/;

const DAMAGED_AS_TEXT =
  "the body is not UTF-8 text, and was damaged on the way under its Content-Type: send it as application/octet-stream";

function match(event: Event): { route: Route; params: string[] } {
  const path = event.pathParameters?.proxy ?? "";
  const segments = path.split("/");
  const fitting = ROUTES.flatMap((route) => {
    const pattern = route.path.slice(1).split("/");
    const fits = (part: string, at: number): boolean => (part.startsWith("{") ? !!segments[at] : part === segments[at]);
    if (pattern.length !== segments.length || !pattern.every(fits)) return [];
    return [{ route, params: segments.filter((_, at) => pattern[at]?.startsWith("{")).map(fromSegment) }];
  });
  const matched = fitting.find(({ route }) => route.method === event.requestContext.http.method);
  if (matched) return matched;
  if (fitting.length === 0) throw new RequestError(404, `there is no route /${path}: /openapi.json lists them`);
  throw new RequestError(405, `/${path} takes ${fitting.map(({ route }) => route.method).join(" or ")}`);
}

function credentialsOf({ requestContext, headers }: Event): Credentials {
  const { authorizer } = requestContext as Partial<APIGatewayProxyEventV2WithIAMAuthorizer["requestContext"]>;
  return { iam: authorizer?.iam?.userArn, authorization: headers.authorization };
}

function bodyOf({ body = "", isBase64Encoded, headers }: Event): Buffer {
  // An HTTP API reads a body of a text type as UTF-8, and puts this mark where it is not.
  if (!isBase64Encoded && body.includes("\uFFFD")) throw new RequestError(400, DAMAGED_AS_TEXT);
  const bytes = Buffer.from(body, isBase64Encoded ? "base64" : "utf8");
  if (bytes.length > API_LIMITS.bodyBytes) throw new RequestError(413, BODY_TOO_LARGE);
  const encoding = headers["content-encoding"] ?? "identity";
  if (encoding === "identity") return bytes;
  if (encoding !== "gzip") throw new RequestError(415, `the content encoding is ${encoding}, and only gzip is read`);
  try {
    return gunzipSync(bytes, { maxOutputLength: LIMITS.fileBytes });
  } catch (error) {
    if (!(error instanceof RangeError)) throw new RequestError(400, "the request's gzip is damaged or cut off");
    throw new RequestError(413, `the request unpacks to more than the limit of ${LIMITS.fileBytes / 2 ** 20} MB`);
  }
}

const json = (value: unknown): Download =>
  new Download(Buffer.from(JSON.stringify(value)), { type: "application/json" });

const PLAIN_HEADERS = { "cache-control": "no-store", "x-content-type-options": "nosniff" };

const partsOf = (packed: Buffer): number => Math.ceil(packed.length / API_LIMITS.bodyBytes);

function replyInPart(asked: string, { bytes, options }: Download): Answer {
  const packed = options.gzipped ? bytes : gzipSync(bytes);
  const start = wholeNumber(asked, PARTS.query) * API_LIMITS.bodyBytes;
  const about = { [PARTS.header]: String(partsOf(packed)), etag: `"${digest(packed)}"` };
  const headers = { ...PLAIN_HEADERS, ...about, "content-type": "application/octet-stream" };
  const body = packed.subarray(start, start + API_LIMITS.bodyBytes).toString("base64");
  return { statusCode: 200, headers, body, isBase64Encoded: true };
}

function reply(event: Event, statusCode: number, download: Download): Answer {
  const isRead = statusCode === 200 && event.requestContext.http.method === "GET";
  const part = event.queryStringParameters?.[PARTS.query];
  if (isRead && part !== undefined) return replyInPart(part, download);
  const {
    bytes,
    options: { type, gzipped, fileName },
  } = download;
  const takesGzip = /\bgzip\b/.test(event.headers["accept-encoding"] ?? "");
  const packed = takesGzip && (gzipped || bytes.length > WORTH_PACKING_BYTES);
  const body = packed === !!gzipped ? bytes : packed ? gzipSync(bytes) : gunzipSync(bytes);
  if (body.length > API_LIMITS.bodyBytes) {
    const tooLarge = `the answer is larger than the limit of ${API_LIMITS.bodyBytes / 2 ** 20} MB`;
    if (!packed) throw new RequestError(406, `${tooLarge}: ask with Accept-Encoding: gzip`);
    if (!isRead) throw new RequestError(406, `${tooLarge}, even when packed`);
    const error = `${tooLarge}: ask for ${PARTS.query}=0 to ${partsOf(body) - 1}, join them and unpack the gzip`;
    const refusal = reply(event, 406, json({ error }));
    return { ...refusal, headers: { ...refusal.headers, [PARTS.header]: String(partsOf(body)) } };
  }
  const headers = {
    "content-type": type,
    ...PLAIN_HEADERS,
    ...(packed && { "content-encoding": "gzip" }),
    ...(fileName && { "content-disposition": `attachment; filename*=UTF-8''${encodeURIComponent(fileName)}` }),
  };
  return { statusCode, headers, body: body.toString("base64"), isBase64Encoded: true };
}

function refusalOf(error: Error, requestId: string): RequestError {
  if (error instanceof RequestError) return error;
  if (error instanceof InputError) return new RequestError(400, error.message);
  log("error", "request failed", { requestId, error: error.stack });
  if (THROTTLED.test(error.name)) return new RequestError(503, "the service is busy: try again");
  return new RequestError(500, `the service failed: its log says why, under request ${requestId}`);
}

export async function answer(service: Service, event: Event, msLeft: () => number): Promise<Answer> {
  const { timeEpoch: now, requestId } = event.requestContext;
  try {
    const caller = await callerOf(service, credentialsOf(event));
    const { route, params } = match(event);
    const writes = route.method !== "GET" && !route.readOnly;
    if (writes && caller.role === "viewer") {
      throw new RequestError(403, `${caller.name} is a viewer, and can change nothing`);
    }
    const query = event.queryStringParameters ?? {};
    // These become keys in the table, whose length is bounded.
    if ([...params, query.after, query.voyage].some((value = "") => value.length > LIMITS.nameLength)) {
      throw new RequestError(400, `a name in the request is longer than the limit of ${LIMITS.nameLength} characters`);
    }
    const result = await route.answer({ service, params, query, body: bodyOf(event), caller, now, msLeft });
    if (writes) log("info", "request done", { by: caller.name, method: route.method, route: route.path, params });
    return reply(event, 200, result instanceof Download ? result : json(result ?? {}));
  } catch (error) {
    const { status, message } = refusalOf(error as Error, requestId);
    return reply(event, status, json({ error: message }));
  }
}
