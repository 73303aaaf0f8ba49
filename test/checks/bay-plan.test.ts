import { describe, expect, it } from "vitest";
import { checkBayPlan } from "../../src/checks/bay-plan/check-bay-plan.ts";
import { box, calls, ship, voyage } from "../support/build.ts";
import { rulesOf } from "./judge.ts";

/** A bay plan that leaves `port` with the voyage's containers in these cells, and `others` as they are given. */
function judge(trip, port, cells, others = []) {
  const known = [...trip.onboard, ...trip.cargo];
  const entries = Object.entries(cells).map(([id, cell]) => ({ ...known.find((entry) => entry.id === id), cell }));
  const header = { kind: "baplie", function: "original", ship: {}, voyageNumbers: [] };
  return checkBayPlan(trip, { ...header, port, entries: [...entries, ...others] }).plan;
}
const said = (findings) => findings.map(({ message }) => message);

describe("the first departure", () => {
  const trip = voyage({
    vessel: ship([2, 6], [0, 1], { maxTonnes40: 25 }),
    calls: calls("A B C", { cranes: 2 }),
    onboard: [box("OFF", { to: "A", cell: "0020002" }), box("STAYS", { to: "C", cell: "0060002" })],
    cargo: [box("NEAR"), box("FAR", { to: "C" })],
  });
  const good = { STAYS: "0060002", FAR: "0020002", NEAR: "0020004" };

  it("passes with the moves that it implies, and no cranes", () => {
    const {
      verdict,
      calls: [{ figures }],
      overstows,
    } = judge(trip, "A", good);
    expect(verdict).toMatchObject({ passed: true, warnings: [] });
    expect(verdict.notChecked[0]).toMatch(/^Cranes/);
    expect(figures).toMatchObject({ discharged: 1, loaded: 2, restows: 0, leftAshore: 0 });
    expect(overstows).toEqual([]);
  });

  it.each([
    ["in a stack", "0020004"],
    ["on a hatch cover", "0020182"],
  ])("lists an overstow %s as a cost, not a fault", (_, cell) => {
    const { verdict, overstows } = judge(trip, "A", { ...good, NEAR: "0020002", FAR: cell });
    expect(verdict.passed).toBe(true);
    expect(overstows).toEqual([{ container: "FAR", cell, blocks: "NEAR", port: "B" }]);
  });

  it("counts a container that moved, and one that had to be lifted, as restows", () => {
    expect(judge(trip, "A", { ...good, STAYS: "0060102" }).totals.restows).toBe(1);
    const onCover = { ...trip, onboard: [trip.onboard[0], { ...trip.onboard[1], cell: "0020082" }] };
    const { verdict, totals } = judge(onCover, "A", { ...good, STAYS: "0020082" });
    expect([verdict.passed, totals.restows]).toEqual([true, 1]);
  });

  it("takes cargo that it lacks as left ashore", () => {
    const {
      verdict,
      calls: [{ leftAshore }],
    } = judge(trip, "A", { STAYS: "0060002", FAR: "0020002" });
    expect([verdict.passed, leftAshore]).toEqual([true, [{ container: "NEAR", reason: "not in the bay plan" }]]);
  });

  it.each([
    [{ ...good, NEAR: "0020006" }, "support", "nothing carries it"],
    [{ ...good, NEAR: "0020002" }, "support", "is there"],
    [{ ...good, NEAR: "0980002" }, "cargo", "the vessel has no such cell"],
    [{ ...good, FAR: "0060004", NEAR: "0060006" }, "stack-limits", "overweight"],
    [{ ...good, OFF: "0020102" }, "cargo", "still aboard, though due off at A"],
    [{ FAR: "0020002", NEAR: "0020004" }, "cargo", "STAYS, bound for C, is not in the bay plan"],
  ])("faults %j for %s", (cells, rule, why) => {
    expect(judge(trip, "A", cells).verdict.faults).toMatchObject([{ rule, message: expect.stringContaining(why) }]);
  });

  it("weighs a container that the voyage lacks, with a warning", () => {
    const { faults, warnings } = judge(trip, "A", good, [box("EXTRA", { cell: "0020006" })]).verdict;
    expect(rulesOf(faults)).toEqual(["stack-limits"]);
    expect(said(warnings)).toEqual([expect.stringContaining("EXTRA is not among the voyage's cargo")]);
  });

  it.each([
    [{ weightKg: 20_000 }, "weighs 20000 kg in the bay plan, but 10000 kg", "bay plan", false],
    [{ to: "C" }, "is bound for C in the bay plan, but for B", "voyage", true],
    [{ type: "45G1" }, "is a 45G1 in the bay plan, but a 42G1", "bay plan", true],
    [
      { dangerous: [{ class: "2.3" }] },
      "holds dangerous goods of class 2.3 in the bay plan, but not those",
      "bay plan",
      false,
    ],
  ])("judges the worse where the bay plan says %j, with a warning", (fields, why, source, passes) => {
    const { NEAR, ...rest } = good;
    const { passed, warnings } = judge(trip, "A", rest, [box("NEAR", { cell: NEAR, ...fields })]).verdict;
    expect([passed, said(warnings)]).toEqual([passes, [`NEAR ${why} in the voyage: the ${source} counts`]]);
  });
});

it("matches numbered containers to the units of a booking", () => {
  const trip = voyage({ cargo: [box("BK", { count: 3, stow: "hold" })] });
  const { verdict, totals } = judge(trip, "A", {}, [box("ONE", { cell: "0020002" }), box("TWO", { cell: "0020082" })]);
  expect(verdict).toMatchObject({ warnings: [], faults: [{ rule: "stow", container: "TWO" }] });
  expect(totals.leftAshore).toBe(1);
});

describe("a later departure", () => {
  const trip = voyage({
    calls: calls("A B A C D"),
    cargo: [
      box("FIRST"),
      box("ON", { from: "B", to: "D" }),
      box("AGAIN", { to: "C" }),
      box("LAST", { from: "C", to: "D" }),
    ],
  });

  it("is found by its port and cargo, and loads only that call's", () => {
    const {
      firstCall,
      verdict,
      calls: [{ figures }],
    } = judge(trip, "A", { ON: "0020002", AGAIN: "0020004" });
    expect([firstCall, verdict.faults, verdict.warnings]).toEqual([2, [], []]);
    expect(figures).toMatchObject({ loaded: 1, aboard: { containers: 2 } });
  });

  it("is found by its cargo alone, with a warning, when its port is not in the rotation", () => {
    const { firstCall, verdict } = judge(trip, "X", { ON: "0020002", LAST: "0020004" });
    expect([firstCall, said(verdict.warnings)]).toEqual([3, [expect.stringContaining("departure from C")]]);
  });

  it("faults cargo that is aboard too long or too soon", () => {
    expect(said(judge(trip, "B", { ON: "0020002", FIRST: "0020102", LAST: "0020202" }).verdict.faults)).toEqual([
      "FIRST in 0020102 is still aboard, though due off at B",
      "LAST in 0020202 is aboard already, though it loads at C",
    ]);
  });
});
