// Special cargo in a planner's words.

import type { RestowCause } from "../../model/plan/verdict.ts";
import type { Container } from "../../model/voyage/container.ts";
import { tonnes, whole } from "../wording.ts";

const SIDES = { top: "top", left: "port", right: "starboard", front: "fore", back: "aft" } as const;

export const RESTOW_CAUSES: Record<RestowCause["cause"], string> = {
  stack: "Stands above",
  hatch: "Stands on the hatch cover over",
  overhang: "Overhangs",
  chosen: "Moved by choice: it blocks nothing at this call",
};

/** Where there is no room for a word. */
export const guessed = (text: string, isAssumed = false): string => (isAssumed ? `${text}?` : text);

export function weightInTonnes({ weightKg, weightAssumed }: Container): string {
  return tonnes(weightKg) + (weightAssumed ? " (assumed)" : "");
}

export function weight({ weightKg, empty, verified, weightAssumed }: Container): string {
  const remarks = [empty && "empty", weightAssumed ? "assumed" : verified && "verified"];
  return [`${whole(weightKg)} kg`, ...remarks.filter(Boolean)].join(", ");
}

export function hazards({ dangerous = [] }: Container): string {
  const named = dangerous.map(({ class: main, un, subsidiary = [], limitedQuantity, name, packingGroup }) =>
    [
      `Class ${main}`,
      ...subsidiary.map((risk) => `(${risk})`),
      un && `UN ${un}`,
      name,
      packingGroup && `PG ${packingGroup}`,
      limitedQuantity && "limited quantity",
    ]
      .filter(Boolean)
      .join(" "),
  );
  return [...new Set(named)].join("; ");
}

export function overhangs({ overCm = {} }: Container): string {
  const sides = Object.keys(SIDES) as (keyof typeof SIDES)[];
  return sides.flatMap((side) => (overCm[side] ? `${overCm[side]} cm ${SIDES[side]}` : [])).join(", ");
}

export function instructions({ stow, topOfStack, pin }: Container): string {
  return [stow && `${stow} only`, topOfStack && "top of stack", pin && `pinned to ${pin}`].filter(Boolean).join(", ");
}
