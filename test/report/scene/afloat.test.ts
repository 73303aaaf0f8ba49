import { expect, it } from "vitest";
import { checkPlan } from "../../../src/checks/check-plan.ts";
import { afloatAt, lashingBasis, lashingColouring } from "../../../src/report/scene/afloat.ts";
import { sailingOf } from "../../../src/report/scene/sailing.ts";
import { stowAt } from "../../../src/report/scene/stow.ts";
import { aboard, tonnes } from "../../checks/judge.ts";
import { calls, plan, stack, voyage } from "../../support/build.ts";

const stacks = [stack(2, 0, "hold"), ...[2, 6].map((bay) => stack(bay, 0, "deck", { vcg: 28, tiers: 7 }))];
const TOWER = Object.fromEntries([82, 84, 86, 88, 90, 92, 94].map((tier) => [`00200${tier}`, tonnes(30)]));
const onboard = aboard({ ...TOWER, "0060082": tonnes(5), "0020002": tonnes(5) });

function departure(lashing?) {
  const trip = voyage({ vessel: { stacks, lashing }, calls: calls("A"), onboard });
  const sailing = sailingOf(trip, checkPlan(trip, plan(trip, [])));
  const stow = stowAt(sailing, { call: 0, at: "departure" });
  return { sailing, stow, afloat: afloatAt(sailing, stow) };
}

it("colours a container by its stack's lashing load, which is the checker's", () => {
  const { sailing, stow, afloat } = departure({ breadth: 42, gm: 2, draught: 11 });
  const { keyOf } = lashingColouring(sailing, stow);
  const letterAt = (cell) => keyOf(stow.aboard.find(({ id }) => id === `OLD${cell}`)).letter;
  expect(["0020094", "0060082", "0020002"].map(letterAt)).toEqual(["!", "1", "·"]);
  expect(afloat.strains.get(stacks[1]).use).toBeCloseTo(sailing.plan.calls[0].figures.lashing.worst, 2);
  expect(lashingBasis(sailing, afloat)).toMatch(/^By the ship's settings/);
});

it("calls the loads an estimate where the profile has no lashing settings", () => {
  const { sailing, afloat } = departure();
  expect(afloat.strains.size).toBe(2);
  expect(lashingBasis(sailing, afloat)).toMatch(/^Only an estimate.*an assumed GM/);
});
