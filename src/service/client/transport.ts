import { InputError } from "../../model/errors.ts";

export interface RawRequest {
  method: string;
  /** With its query, as it goes on the wire. */
  path: string;
  headers: Record<string, string>;
  body?: Uint8Array;
}

export interface RawResponse {
  status: number;
  headers: Record<string, string>;
  /** Packed, if the headers say so. */
  body: Uint8Array;
}

/** Carries one request to a service's API: over the network, or to a host in this process. */
export type Transport = (request: RawRequest) => Promise<RawResponse>;

export interface ServiceAddress {
  url: string;
  /** For a local service. */
  token?: string;
  /** For a deployed one behind a domain of its own. An execute-api address names its region itself. */
  region?: string;
}

export class Unreachable extends InputError {}

const TIMEOUT_MS = 60_000;
/** These describe the bytes on the wire, which fetch has already unpacked. */
const WIRE_HEADERS = ["content-encoding", "content-length", "transfer-encoding", "connection", "keep-alive"];

/** The address that paths are added to. */
export function baseOf(url: string): string {
  if (!/^https?:\/\//.test(url) || !URL.canParse(url)) {
    throw new InputError(`"${url}" is not a service's address, such as http://127.0.0.1:8080`);
  }
  const { origin, pathname } = new URL(url);
  return origin + pathname.replace(/\/$/, "");
}

export function unreachable(base: string, { message, cause }: Error & { cause?: NodeJS.ErrnoException }): Unreachable {
  return new Unreachable(`no service answers at ${new URL(base).origin} (${cause?.code ?? cause?.message ?? message})`);
}

export function transportTo({ url, token, region }: ServiceAddress): Transport {
  const base = baseOf(url);
  const signedFor = region ?? /\.execute-api\.([a-z0-9-]+)\.amazonaws\.com(\.cn)?$/.exec(new URL(base).hostname)?.[1];
  const signer = signedFor && import("./sign.ts").then(({ signerFor }) => signerFor(signedFor));

  return async (request) => {
    const target = new URL(base + request.path);
    const bearer = token ? { authorization: `Bearer ${token}` } : undefined;
    const headers = signer ? await (await signer)(target, request) : { ...request.headers, ...bearer };
    try {
      const { method, body } = request;
      const signal = AbortSignal.timeout(TIMEOUT_MS);
      const response = await fetch(target, { method, headers, body: body as BodyInit, signal, redirect: "manual" });
      const kept = [...response.headers].filter(([name]) => !WIRE_HEADERS.includes(name));
      return {
        status: response.status,
        headers: Object.fromEntries(kept),
        body: Buffer.from(await response.arrayBuffer()),
      };
    } catch (error) {
      throw unreachable(base, error as Error & { cause?: NodeJS.ErrnoException });
    }
  };
}
