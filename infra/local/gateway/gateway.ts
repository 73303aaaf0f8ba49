/** The door of a local service: it serves the page, and lets through to the API only those who hold a token. */
import { once } from "node:events";
import { createServer, type IncomingMessage } from "node:http";
import type { AddressInfo } from "node:net";
import { pipeline, Readable } from "node:stream";
import { InputError } from "../../../src/model/errors.ts";
import { API_LIMITS, BODY_TOO_LARGE } from "../../../src/service/api/limits.ts";
import type { RawResponse, Transport } from "../../../src/service/client/transport.ts";
import { BACKUP_PATH } from "../data/backup.ts";
import { sameSecret } from "../secret.ts";
import { json, problem } from "./http-api.ts";
import { pageFiles } from "./page-files.ts";
import { rateLimit } from "./rate-limit.ts";

export interface GatewayOptions {
  host?: string;
  port: number;
  token: string;
  api: Transport;
  backup?(): Readable;
}

export interface Gateway {
  url: string;
  /** The token is in the fragment, which a browser sends to no server. */
  signInLink: string;
  close(): Promise<void>;
}

const LOOPBACK = /^(localhost|127(\.\d+){3}|\[?::1\]?)(:\d+)?$/i;
const FORWARDED = ["content-type", "content-encoding", "accept-encoding"];
const SAFETY_HEADERS = {
  "content-security-policy":
    "default-src 'none'; script-src 'self'; style-src 'self'; img-src 'self' data:; connect-src 'self'; frame-ancestors 'none'; base-uri 'none'; form-action 'none'",
  "cross-origin-resource-policy": "same-origin",
  "referrer-policy": "no-referrer",
  "x-content-type-options": "nosniff",
};
const UNKNOWN = problem(401, "the token is missing or wrong", { "www-authenticate": "Bearer" });
const TOO_MANY = problem(429, `more than the limit of ${API_LIMITS.requestsPerSecond} requests a second`, {
  "retry-after": "1",
});
const LISTEN_ERRORS: Record<string, string> = {
  EADDRINUSE: "the port is in use: choose another with --port",
  EACCES: "no permission to use this port",
};

/** Another site's page can reach this port from the user's browser, by its address or by a name that it rebinds. */
function isForeign({ headers: { host = "", origin } }: IncomingMessage, onLoopback: boolean): boolean {
  if (onLoopback && !LOOPBACK.test(host)) return true;
  return origin !== undefined && origin !== `http://${host}` && origin !== `https://${host}`;
}

/** Undefined once it passes the limit. The rest is then read and dropped, so that the sender hears the refusal. */
function readBody(request: IncomingMessage): Promise<Buffer | undefined> {
  return new Promise((resolve, reject) => {
    const chunks: Buffer[] = [];
    let size = 0;
    request.on("data", (chunk: Buffer) => {
      size += chunk.length;
      if (size > API_LIMITS.bodyBytes) resolve(undefined);
      else chunks.push(chunk);
    });
    request.on("end", () => resolve(Buffer.concat(chunks))).on("error", reject);
  });
}

export async function startGateway({ host = "127.0.0.1", port, token, api, backup }: GatewayOptions): Promise<Gateway> {
  const files = pageFiles();
  const mayPass = rateLimit(API_LIMITS.requestsPerSecond, API_LIMITS.burst);
  const mayLookUp = rateLimit(API_LIMITS.requestsPerSecond, API_LIMITS.burst);

  const answer = async (request: IncomingMessage): Promise<RawResponse | Readable> => {
    const { method = "GET", url: path = "/", headers } = request;
    const [pathname = ""] = path.split("?");
    if (isForeign(request, LOOPBACK.test(host))) return problem(403, "requests from other sites are refused");
    const reads = method === "GET" || method === "HEAD";
    const file = reads ? files.get(pathname) : undefined;
    if (file) return file;
    // The gateway listens only once the service behind it is ready.
    if (reads && pathname === "/health") return json(200, { ready: true });
    const bearer = /^Bearer (.+)$/i.exec(headers.authorization ?? "")?.[1];
    if (bearer === undefined) return UNKNOWN;
    const isOwner = sameSecret(bearer, token);
    // Tokens that have yet to be looked up have an allowance of their own, so that wrong ones cannot shut the owner out.
    if (!(isOwner ? mayPass() : mayLookUp())) return TOO_MANY;
    // The API takes a request without this header as the owner's. A named token is checked before its body is read.
    const credentials: Record<string, string> = isOwner ? {} : { authorization: `Bearer ${bearer}` };
    const caller = isOwner ? undefined : await api({ method: "GET", path: "/me", headers: credentials });
    if (caller && caller.status !== 200) return caller.status === 401 ? UNKNOWN : caller;
    if (backup && method === "GET" && pathname === BACKUP_PATH) {
      return isOwner ? backup() : problem(403, "a backup holds everything, so it needs the service's own token");
    }
    const body = await readBody(request);
    if (!body) return problem(413, BODY_TOO_LARGE);
    const forwarded = FORWARDED.flatMap((name) => (headers[name] ? [[name, String(headers[name])]] : []));
    return api({
      method,
      path,
      headers: { ...Object.fromEntries(forwarded), ...credentials },
      body: reads || body.length === 0 ? undefined : body,
    });
  };

  const server = createServer(async (request, response) => {
    const answered = await answer(request).catch((error: Error) => problem(502, error.message));
    if (answered instanceof Readable) {
      response.writeHead(200, { "content-type": "application/gzip", "cache-control": "no-store", ...SAFETY_HEADERS });
      // A failure cuts the answer off, which the other end sees.
      return void pipeline(answered, response, () => undefined);
    }
    const { status, headers, body } = answered;
    response.writeHead(status, { ...headers, ...SAFETY_HEADERS, "content-length": body.length }).end(body);
  });
  await once(server.listen(port, host), "listening").catch(({ code = "", message }: NodeJS.ErrnoException) => {
    throw new InputError(`cannot listen on ${host}:${port}: ${LISTEN_ERRORS[code] ?? message}`);
  });

  const shown = ["0.0.0.0", "::"].includes(host) ? "localhost" : host.includes(":") ? `[${host}]` : host;
  const url = `http://${shown}:${(server.address() as AddressInfo).port}`;
  const close = async (): Promise<void> => {
    const closed = once(server.close(), "close");
    server.closeAllConnections();
    await closed;
  };
  return { url, signInLink: `${url}/#token=${encodeURIComponent(token)}`, close };
}
