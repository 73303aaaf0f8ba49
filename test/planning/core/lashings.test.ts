import { expect, it } from "vitest";
import { box, calls, voyage } from "../../support/build.ts";
import { lashedBarge } from "../lashed-barge.ts";
import { stowedCore } from "./stowed-core.ts";

it("restows arrival cargo from a stack that its lashings no longer hold", () => {
  // The tower loses its allowance when its hatch opens at A.
  const tower = [82, 84, 86, 88, 90].map((tier) => box(`T${tier}`, { cell: `01000${tier}`, weightKg: 30_000 }));
  const onboard = [...tower, box("BELOW", { cell: "0100002", to: "A" })];
  const { core, edit } = stowedCore(voyage({ vessel: lashedBarge(), calls: calls("A B"), onboard }), []);
  const best = new core.Best();
  expect(best.offer(edit).strainedStacks).toBe(1);
  core.easeLashings(edit, best);
  expect([best.score.isLegal(), best.score.leftAshore]).toEqual([true, 0]);
});

it("keeps some of a lashing in reserve only before calls whose cargo is unknown", () => {
  const costOf = (strain, outlook) => {
    const rotation = [{ port: "A" }, ...calls("B C", { outlook })];
    const { edit } = stowedCore(voyage({ vessel: lashedBarge(), calls: rotation, cargo: [box("X")] }), []);
    edit.tally.prices.smooth = true;
    return edit.costs.passage.strainCost(strain, 0);
  };
  expect(costOf(0.95, true)).toBeGreaterThan(0);
  expect([costOf(0.8, true), costOf(0.95, false)]).toEqual([0, 0]);
});
