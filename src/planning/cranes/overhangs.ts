import { reachOf } from "../../checks/overhang.ts";
import type { Stack, Vessel } from "../../model/ship/vessel.ts";
import type { PlacedMove } from "./hoists.ts";

export type Side = 0 | 1;

/** The fore (0) or aft (1) 20 ft length of a stack. */
export interface Half {
  stack: Stack;
  side: Side;
}

export const SIDES_OF: Record<PlacedMove["place"]["span"], Side[]> = { fore: [0], aft: [1], both: [0, 1] };

/** The halves that an out-of-gauge container reaches over. */
export function halvesOverhung(vessel: Vessel, { container, place }: PlacedMove): Half[] {
  return reachOf(container, place, vessel).map(({ stack, side }) => ({ stack, side: side === "fore" ? 0 : 1 }));
}
