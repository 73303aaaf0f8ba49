import { expect, it } from "vitest";
import { planVoyage } from "../../src/planning/plan-voyage.ts";
import { box, calls, voyage } from "../support/build.ts";
import { lashedBarge } from "./lashed-barge.ts";

const BUDGET = { iterations: 20_000 };
const level = () => lashedBarge({}, { minLcg: -0.05, maxLcg: 0.05 });
const heavy = (count, fields = {}) => box("N", { weightKg: 30_000, count, ...fields });
const planned = (fields) => planVoyage(voyage({ vessel: level(), calls: calls("A B"), ...fields }), BUDGET);
const waterOf = ({ ballast }) => Object.values(ballast).reduce((sum, tonnes) => sum + tonnes, 0);

it("lets the cargo do the ballast's work, and pumps out what she arrived with", async () => {
  const plan = await planned({ cargo: [heavy(20)], ballast: { FORE: 600, AFT: 200 } });
  expect([plan.verdict.faults, plan.totals.leftAshore, waterOf(plan.calls[0])]).toEqual([[], 0, 0]);
});

it("takes the least water where the cargo cannot trim her", async () => {
  const plan = await planned({ cargo: [box("N", { weightKg: 30_000, pin: "0020002" })] });
  expect(plan.verdict.faults).toEqual([]);
  // 30 t at 40 m, less the window of 0.05 m on 18,530 t, takes 6.8 t at the other end. The rest is margin.
  expect(plan.calls[0].ballast.AFT).toBeGreaterThan(6.8);
  expect(waterOf(plan.calls[0])).toBeLessThan(12);
});

it("loads down to a port's draught, and says that draught keeps the rest ashore", async () => {
  const plan = await planned({ cargo: [heavy(40)], calls: [{ port: "A" }, { port: "B", maxDraught: 9.4 }] });
  expect(plan.verdict.faults).toEqual([]);
  // At 9.4 m she displaces 19,270 t, which leaves 770 t for cargo.
  expect(plan.calls[0].figures.loaded).toBeGreaterThanOrEqual(24);
  expect(plan.calls[0].figures.loaded).toBeLessThanOrEqual(25);
  for (const { reason } of plan.calls[0].leftAshore) expect(reason).toContain("draught");
});

it("builds no deck stack that its lashings cannot hold", async () => {
  const stacks = level().stacks.filter(({ bay, row }) => bay === 10 && row === 0);
  const cargo = [heavy(5, { stow: "deck" })];
  const lashed = await planned({ vessel: { ...level(), stacks }, cargo });
  expect(lashed.verdict.faults).toEqual([]);
  expect(lashed.calls[0].figures.loaded).toBeGreaterThan(1);
  expect(lashed.calls[0].leftAshore.at(0).reason).toContain("lashings");
  const unlashed = await planned({ vessel: { ...level(), stacks, lashing: undefined }, cargo });
  expect(unlashed.totals.leftAshore).toBe(0);
});

it("trims her as the voyage prefers", async () => {
  const { calls } = await planned({ vessel: lashedBarge(), cargo: [heavy(20)], preferredTrim: -0.5 });
  const { draughtFore, draughtAft } = calls[0].figures.stability;
  expect(draughtFore - draughtAft).toBeCloseTo(-0.5, 1);
});
