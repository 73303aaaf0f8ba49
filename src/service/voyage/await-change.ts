import type { Service } from "../service.ts";

/** The wait's length was worked out for a start at once. One that starts later than this would overshoot. */
const LONGEST_DELAY_MS = 30_000;

export interface Wait {
  voyage: string;
  sequence: number;
  /** When the wait was decided on. */
  decidedAt?: number;
}

/** Leaves the token, then looks again: a change that landed in between would otherwise wake nobody. */
export async function awaitChange(service: Service, wait: Wait, token: string, now: number): Promise<void> {
  const { voyage, sequence, decidedAt = now } = wait;
  await service.tokens.add(voyage, token);
  const head = await service.log.head(voyage);
  if (head?.sequence !== sequence || now - decidedAt > LONGEST_DELAY_MS) await service.workflows.wake(voyage);
}
