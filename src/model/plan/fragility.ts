/** What the later calls come to, for one size of their loads. */
export interface FragilityOutcome {
  /** On the later loads: 0.8, 1 or 1.2. */
  scale: number;
  /** To load at the later calls. */
  containers: number;
  restows: number;
  leftAshore: number;
  faults: number;
}

/** How well the moves up to one call stand up to other loads after it. */
export interface Fragility {
  /** The index of the last call whose moves are kept. */
  call: number;
  port: string;
  /** By rising scale. That of 1 is the plan's own, and is alone if nothing loads later. */
  outcomes: FragilityOutcome[];
}

export const FRAGILITY_TITLE = "If later loads are a fifth higher or lower";

/** What the outcomes are of, or why there is only one. */
export function fragilityInWords({ call, port, outcomes }: Fragility): string {
  const kept = `call ${call + 1} at ${port}`;
  if (outcomes.length === 1) return `Nothing is booked or forecast to load after ${kept}, so there is nothing to vary.`;
  return `An estimate for the calls after ${kept}, whose moves are kept.`;
}

export function scaleInWords(scale: number): string {
  return scale === 1 ? "As planned" : `A fifth ${scale > 1 ? "higher" : "lower"}`;
}
