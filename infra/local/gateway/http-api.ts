import { randomUUID } from "node:crypto";
import type { RawResponse, Transport } from "../../../src/service/client/transport.ts";
import type { Clock } from "../clock.ts";

interface Answer {
  statusCode: number;
  headers: Record<string, string>;
  /** The handler always answers in base64. */
  body: string;
}

export function json(status: number, value: object, headers: Record<string, string> = {}): RawResponse {
  return {
    status,
    headers: { "content-type": "application/json", ...headers },
    body: Buffer.from(JSON.stringify(value)),
  };
}

export function problem(status: number, error: string, headers?: Record<string, string>): RawResponse {
  return json(status, { error }, headers);
}

function decoded(path: string): string | undefined {
  try {
    return decodeURIComponent(path);
  } catch {
    return undefined;
  }
}

const TEXT_TYPES = /^(text\/|application\/(json|xml|javascript)\b)/i;

/**
 * Turns a request into the event that an HTTP API gives its function. That passes a body of a text type as UTF-8,
 * which damages any other bytes, unless `keepBytes` is set.
 */
export function httpApi(invoke: (event: object) => Promise<Answer>, clock: Clock, keepBytes = false): Transport {
  return async ({ method, path, headers, body }) => {
    const [rawPath = "", ...query] = path.split("?");
    const proxy = decoded(rawPath.slice(1));
    if (proxy === undefined) return problem(400, "the path's percent signs cannot be decoded");
    const isBase64Encoded = keepBytes || !TEXT_TYPES.test(headers["content-type"] ?? "");
    const answer = await invoke({
      version: "2.0",
      rawPath,
      pathParameters: { proxy },
      queryStringParameters: Object.fromEntries(new URLSearchParams(query.join("?"))),
      headers,
      body: body && Buffer.from(body).toString(isBase64Encoded ? "base64" : "utf8"),
      isBase64Encoded,
      requestContext: { http: { method }, requestId: randomUUID(), timeEpoch: clock.now() },
    });
    return { status: answer.statusCode, headers: answer.headers, body: Buffer.from(answer.body, "base64") };
  };
}
