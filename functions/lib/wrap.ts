import middy from "@middy/core";
import type { Context } from "aws-lambda";
import { log } from "../../src/service/log.ts";
import { type Service, serviceFrom } from "../../src/service/service.ts";

/** What a state machine's task sends. It has no time in it, since a retry hours later sends the same. */
export interface Task<Input> {
  input: Input;
  token?: string;
}

export type Handler<Event, Result> = (event: Event, context: Context) => Promise<Result>;

/** A host with a clock of its own gives its time. */
type HostContext = Context & { hostTime?: number };

/** Gives up this long before Lambda would, so that the failure is logged and has a name. */
const EARLY_MS = 500;

/** Kept between invocations, with its connections and its logbooks. */
export const service: Service = serviceFrom(process.env);

export function wrap<Event, Result>(
  work: (event: Event, msLeft: () => number, now: number) => Promise<Result>,
): Handler<Event, Result> {
  return middy<Event, Result>({ timeoutEarlyInMillis: EARLY_MS })
    .onError(({ error, context: { functionName, awsRequestId } }) => {
      log("error", "function failed", { function: functionName, requestId: awsRequestId, error: error?.stack });
    })
    .handler((event: Event, context: HostContext) =>
      work(event, () => context.getRemainingTimeInMillis(), context.hostTime ?? Date.now()),
    ) as Handler<Event, Result>;
}
