import type { Verdict } from "./verdict.ts";

export type Standing = Pick<Verdict, "passed" | "cautions" | "unstable">;

export interface Headline {
  /** What the plan does, such as "passes". */
  words: string;
  /** For a badge. */
  label: string;
  tone: "good" | "warn" | "bad";
}

/** The one wording of a verdict, for every output. Only a plan with nothing to add plainly "passes". */
export function headlineOf({ passed, cautions, unstable }: Standing): Headline {
  if (!passed) return { words: "breaks a rule", label: "Fails", tone: "bad" };
  if (unstable) return { words: "is unsafe to sail", label: "Unsafe to sail", tone: "bad" };
  if (cautions?.length) return { words: "passes with cautions", label: "Passes with cautions", tone: "warn" };
  return { words: "passes", label: "Passes", tone: "good" };
}

/** Whether its EDI files and work lists may go to a terminal with no second thought. */
export function isFitToSend(standing: Standing): boolean {
  return headlineOf(standing).tone !== "bad";
}

/** What a summary of a plan carries beside `passed`. */
export function cautionsIn({ cautions, unstable }: Standing): Omit<Standing, "passed"> {
  return { ...(cautions && { cautions }), ...(unstable && { unstable }) };
}
