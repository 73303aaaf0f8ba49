import type { Stack } from "../../model/ship/vessel.ts";
import type { Half } from "./layout.ts";
import type { Sailing } from "./sailing.ts";
import type { Stow } from "./stow.ts";

export interface Load {
  /** Absent when the stack holds nothing of that length, so that its limit does not bind. */
  tonnes?: number;
  limit?: number;
}

/** What bears on one half's 20 ft corners and on the 40 ft corners: each length, plus half of the other. */
export function stackLoads({ layout }: Sailing, { held }: Stow, stack: Stack, half: Half): Record<"20" | "40", Load> {
  const weigh = (side: Half, short: boolean): number =>
    stack.cells.reduce((tonnes, _, height) => {
      const container = held[layout.slotId(stack, height, side)];
      return container && (container.lengthFt === 20) === short ? tonnes + container.weightKg / 1000 : tonnes;
    }, 0);
  const [pile, long] = [weigh(half, true), weigh(half, false)];
  const bothPiles = weigh("fore", true) + weigh("aft", true);
  return {
    20: { tonnes: pile > 0 ? pile + long / 2 : undefined, limit: stack.maxTonnes20 },
    40: { tonnes: long > 0 ? long + bothPiles / 2 : undefined, limit: stack.maxTonnes40 },
  };
}
