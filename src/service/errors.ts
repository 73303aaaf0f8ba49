/** A request that the service turns down, with the HTTP status that says why. */
export class RequestError extends Error {
  override readonly name = "RequestError";

  constructor(
    readonly status: number,
    message: string,
  ) {
    super(message);
  }
}

export function found<Value>(value: Value | undefined, what: string): Value {
  if (value === undefined) throw new RequestError(404, `there is no ${what}`);
  return value;
}

/** Refuses a voyage of which only a part is stored. */
export function guardWhole({ id, transit }: { id: string; transit?: "importing" | "removing" }): void {
  if (!transit) return;
  const [done, command] = transit === "importing" ? ["imported", "import"] : ["removed", "remove"];
  throw new RequestError(409, `voyage ${id} is being ${done}: if that was cut off, run \`${command}\` again`);
}

const LONGEST_REASON = 2000;

/** A reason may quote its input at any length, and a stored item is bounded. */
export function brief(reason: string): string {
  return reason.length > LONGEST_REASON ? `${reason.slice(0, LONGEST_REASON)}...` : reason;
}

/** What Step Functions hands to a Catch. */
export interface Caught {
  Error?: string;
  Cause?: string;
}

/** Digs the message out of a cause, which each function and child execution wraps in JSON of its own. */
export function reasonOf({ Error: name, Cause: cause }: Caught): string {
  try {
    const inner = JSON.parse(cause ?? "") as Caught & { errorMessage?: string };
    return inner.errorMessage === undefined ? reasonOf(inner) : brief(inner.errorMessage);
  } catch {
    return brief(cause || name || "no cause was given");
  }
}
