import type { z } from "zod";
import type { Caller } from "../answers.ts";
import type { Service } from "../service.ts";

export interface ApiRequest {
  service: Service;
  /** The path's {parameters}, in order. */
  params: string[];
  query: Record<string, string | undefined>;
  body: Buffer;
  caller: Caller;
  now: number;
  msLeft(): number;
}

/** An answer that is not plain JSON. */
export class Download {
  constructor(
    readonly bytes: Buffer,
    readonly options: { type: string; gzipped?: boolean; fileName?: string },
  ) {}
}

/** One route: what it does, and what the OpenAPI description says of it. */
export interface Route {
  method: "GET" | "POST" | "PUT" | "DELETE";
  path: string;
  summary: string;
  /** Each query parameter's meaning. */
  query?: Record<string, string>;
  /** It stores nothing, though it is no GET. So a viewer may call it. */
  readOnly?: boolean;
  takes?: z.ZodType | "file";
  gives: z.ZodType | "file";
  answer(request: ApiRequest): Promise<unknown>;
}

export const PAGED = { after: "The `next` of the page before" };
