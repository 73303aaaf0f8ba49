import { barge, tank } from "../support/barge.ts";
import { stack } from "../support/build.ts";

/** The barge with five bays of five rows, two tiers in the hold and five on deck, lashings, and a tank at each end. */
export function lashedBarge(hydrostatics = {}, inEachRow = {}) {
  const stacks = [2, 6, 10, 14, 18].flatMap((bay, section) =>
    [0, 1, 2, 3, 4].flatMap((row) => {
      const lcg = 40 - 20 * section;
      return [stack(bay, row, "hold", { tiers: 2, lcg }), stack(bay, row, "deck", { tiers: 5, lcg })];
    }),
  );
  const tanks = [tank("FORE", 0), tank("AFT", 4)];
  const hull = barge({ tonnes: 18_500, kg: 6, maxTcg: 0.1, tanks, ...hydrostatics }, inEachRow);
  return { ...hull, stacks, lashing: { breadth: 20, bridgeTiers: 0 } };
}
