import { expect, it } from "vitest";
import { checkPlan } from "../../src/checks/check-plan.ts";
import { fragilityOf } from "../../src/planning/fragility.ts";
import { planVoyage } from "../../src/planning/plan-voyage.ts";
import { box, calls, discharge, grid, load, plan, voyage } from "../support/build.ts";

const QUICK = { iterations: 300 };
const twenties = (id, count, from, to) => box(id, { count, from, to, type: "22G1" });

it("a fifth more than a full ship takes is left ashore, and a fifth less is not", async () => {
  const trip = voyage({
    vessel: grid(1, 3, 4),
    cargo: [twenties("NOW", 2, "A", "C"), twenties("LATER", 10, "B", "C")],
  });
  const { outcomes } = await fragilityOf(trip, await planVoyage(trip, QUICK), 0, QUICK);
  expect(outcomes.map(({ scale, containers, leftAshore }) => [scale, containers, leftAshore])).toEqual([
    [0.8, 8, 0],
    [1, 10, 0],
    [1.2, 12, 2],
  ]);
});

it("the next call's moves are kept, so more cargo for a far port costs restows", async () => {
  const trip = voyage({
    vessel: grid(1, 2, 5),
    calls: calls("A B C D"),
    cargo: [twenties("NEAR", 1, "A", "C"), twenties("FAR", 5, "B", "D")],
  });
  const far = ["02", "04", "06", "08", "10"].map((tier, at) => [`FAR/${at + 1}`, `00102${tier}`]);
  const moves = [
    [load("NEAR/1", "0010102")],
    far.map(([id, cell]) => load(id, cell)),
    [discharge("NEAR/1", "0010102")],
    far.toReversed().map(([id, cell]) => discharge(id, cell)),
  ];
  const checked = checkPlan(trip, plan(trip, moves));
  expect((await fragilityOf(trip, checked, 0, QUICK)).outcomes.map(({ restows }) => restows)).toEqual([0, 0, 1]);
  expect((await fragilityOf(trip, checked, 1, QUICK)).outcomes).toMatchObject([{ scale: 1, containers: 0 }]);
});
