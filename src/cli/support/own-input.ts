import { statSync } from "node:fs";
import { InputError } from "../../model/errors.ts";

/** The same for every path and link to one file. */
function identityOf(path: string): string | undefined {
  try {
    const { dev, ino } = statSync(path, { bigint: true });
    return `${dev}:${ino}`;
  } catch {
    return undefined;
  }
}

export function refuseToReplace(inputs: string[], out: string): void {
  const identity = identityOf(out);
  if (identity === undefined || !inputs.some((path) => identityOf(path) === identity)) return;
  throw new InputError("the output would replace its own input: give --out another name", { file: out });
}
