/** Ways to get an unsafe plan past the checker. */

import { describe, expect, it } from "vitest";
import { checkBayPlan } from "../../../src/checks/bay-plan/check-bay-plan.ts";
import { checkPlan } from "../../../src/checks/check-plan.ts";
import { correctedWeight, worseOf } from "../../../src/model/cargo/sources.ts";
import { barge, tank } from "../../support/barge.ts";
import { box, calls, load, plan, restowOff, restowOn, ship, stack, voyage } from "../../support/build.ts";
import { aboard, broken, brokenBy, FORTY, hazard, loading, rulesOf, TWENTY, tonnes } from "../judge.ts";

const notChecked = (cells, fields?) => loading(cells, fields).verdict.notChecked.join("\n");
const warned = (cells, fields?) => rulesOf(loading(cells, fields).verdict.warnings);

it("a pin is not met by loading there and moving on at once", () => {
  const trip = voyage({ calls: calls("A"), cargo: [box("P", { to: "Z", pin: "0020082" })] });
  expect(brokenBy(trip, [[load("P", "0020082"), restowOff("P", "0020082"), restowOn("P", "0020002")]])).toEqual([
    "pin",
  ]);
});

it.each([
  [{ type: "49P3" }, ["platform"]],
  [{ type: "4963" }, ["platform"]],
  [{ type: "49P3", empty: true }, []],
  [{ type: "42P3" }, []],
  [{ type: "32G1" }, ["platform"]],
])("a 40 ft container on %j breaks %j", (under, expected) => {
  expect(broken({ "0020084": FORTY }, { onboard: aboard({ "0020082": under }) })).toEqual(expected);
});

describe("a wide or long overhang", () => {
  const vessel = ship([2, 6, 10], [0, 1, 3, 5]);

  it.each([
    [{ right: 250 }, "0020382", []],
    [{ right: 260 }, "0020382", ["over-width"]],
    [{ right: 400 }, "0020582", []],
    [{ back: 680 }, "0070082", []],
    [{ back: 700 }, "0070082", ["over-length"]],
    [{ back: 1400 }, "0090082", ["over-length"]],
  ])("of %j, and cargo in %s", (overCm, cell, expected) => {
    expect(broken({ [cell]: Number(cell[2]) % 2 ? TWENTY : FORTY, "0020082": { overCm } }, { vessel })).toEqual(
      expected,
    );
  });

  it("warns of a neighbour that is in a lower tier, but as high", () => {
    const onLow = (type) => ({ "0020082": { type }, "0020182": FORTY, "0020084": { overCm: { right: 40 } } });
    expect(warned(onLow("48U1"))).toEqual(["clearance"]);
    expect(warned(onLow("42G1"))).toEqual([]);
  });
});

it("45 ft containers end to end warn only where the bays are too close", () => {
  const apart = (metres) => ({
    vessel: { stacks: [stack(2, 0, "deck", { lcg: metres }), stack(6, 0, "deck", { lcg: 0 })] },
  });
  const cells = { "0020082": { type: "L5G1" }, "0060082": { type: "L5G1" } };
  expect(warned(cells, apart(13.6))).toEqual(["clearance"]);
  expect(warned(cells, apart(13.7))).toEqual([]);
});

it("what a profile or a list leaves open is named", () => {
  const uncovered = { stacks: [stack(2, 0, "hold", { hatches: [] }), stack(2, 0, "deck")] };
  expect(notChecked({}, { vessel: uncovered })).toContain("Access to bay 02 row 00 hold");
  expect(notChecked({})).not.toContain("Access");
  expect(notChecked({ "0020082": FORTY }, { vessel: ship([2], [0], { maxTonnes20: 50 }) })).toContain("no 40 ft limit");
  expect(notChecked({ "0020082": { handling: ["AB"] } })).toContain("Handling codes AB");
  expect(notChecked({ "0020082": tonnes(20, { type: "45R1" }) })).toContain("Plugs for NEW0020082");
});

it.each([
  [tonnes(3.6), [], 3.6],
  [tonnes(1.3), ["weight"], 1.3],
  [tonnes(1.28), ["weight"], 3.85],
  [tonnes(32.5), [], 32.5],
  [tonnes(45, { type: "42P1" }), [], 45],
  [tonnes(25, { empty: true }), ["weight"], 25],
  [{ typeAssumed: true }, ["assumed"], 10],
])("%j warns of %j, and counts as %f t", (cargo, rules, counted) => {
  const { verdict, calls } = loading({ "0020082": cargo });
  expect([rulesOf(verdict.warnings), calls[0].figures.aboard.tonnes]).toEqual([rules, counted]);
});

it("a number that a message brings in a second spelling fails the plan", () => {
  const trip = voyage({ calls: calls("A"), cargo: ["MSKU1234565", "msku 1234565"].map((id) => box(id, { to: "Z" })) });
  expect(brokenBy(trip, [[load("MSKU1234565", "0020082"), load("msku 1234565", "0020084")]])).toEqual(["duplicate"]);
});

it("cargo to load is not excused as arrival cargo by naming its cell", () => {
  expect(broken({ "0020002": hazard("1.1D", { cell: "0020002" }) })).toEqual(["dangerous-on-deck"]);
});

describe("a pass that rests on an excuse says so in its headline", () => {
  const verdictOf = (trip, moves, fields) => {
    const bare = plan(trip, [moves]);
    return checkPlan(trip, { ...bare, calls: [{ ...bare.calls[0], ...fields }] }).verdict;
  };
  const passesWith = (words) => ({ passed: true, cautions: [expect.stringContaining(words)] });

  it("ballast on a ship with no cargo", () => {
    const vessel = barge({ tonnes: 20_000, maxTcg: 0.1, tanks: [tank("W", 2, { tcg: 8 })] });
    const trip = voyage({ vessel, calls: calls("A") });
    expect(verdictOf(trip, [], { ballast: { W: 100 } }).cautions).toBeUndefined();
    expect(verdictOf(trip, [], { ballast: { W: 500 } })).toMatchObject(passesWith("TCG is 0.195 m"));
    expect(verdictOf(trip, [], { ballast: { X: 500 } })).toMatchObject(passesWith("no tank X"));
  });

  it("stacks that arrive overweight or strained", () => {
    const onboard = aboard({ "0020082": tonnes(30), "0020084": tonnes(30) });
    const arriving = (vessel) => loading({}, { vessel, onboard }).verdict;
    const lashing = { breadth: 40, gm: 2, draught: 10, limits: { racking: 50 } };
    expect(arriving(ship([2], [0], { maxTonnes40: 50 }))).toMatchObject(passesWith("beyond their limits"));
    expect(arriving({ ...ship([2], [0]), lashing })).toMatchObject(passesWith("lashing limits"));
  });

  it("a forecast", () => {
    expect(loading({ "0020082": { forecast: true } }).verdict).toMatchObject(passesWith("only forecast"));
  });

  it("crane work that is called done, and covers that are not listed", () => {
    const trip = voyage({ calls: calls("A", { cranes: 1, hatchCoverSeconds: 200 }), cargo: [box("N", { to: "Z" })] });
    const taking = (end) => [load("N", "0020002", { crane: 1, start: 0, end })];
    expect(verdictOf(trip, taking(1), { replannedAt: 9999 })).toMatchObject(passesWith("taken as done"));
    expect(verdictOf(trip, taking(120), {})).toMatchObject(passesWith("hatch covers"));
  });
});

it("a real bay plan is held to the limits at a call that was only an outlook", () => {
  const trip = voyage({ calls: calls("A B", { outlook: true }), rules: { maxCargoTcg: 0.5 } });
  const entries = [{ ...box("N"), cell: "0020182" }];
  const bayPlan = { kind: "baplie", function: "original", ship: {}, voyageNumbers: [], port: "A", entries };
  expect(rulesOf(checkBayPlan(trip, bayPlan).plan.verdict.faults)).toEqual(["balance"]);
});

describe("two sources", () => {
  const vessel = ship([2], [0], { maxTonnes40: 25, maxHeight: 5.3 });
  const judged = (cargo, listed) => {
    const entries = listed.map((fields, index) => ({ ...box(`N${index}`), cell: `002008${2 + 2 * index}`, ...fields }));
    const bayPlan = { kind: "baplie", function: "original", ship: {}, voyageNumbers: [], port: "A", entries };
    return rulesOf(checkBayPlan(voyage({ vessel, cargo }), bayPlan).plan.verdict.faults);
  };
  const known = (first, second = {}) => [box("N0", first), box("N1", second)];

  it("a bay plan cannot lighten, lower or disarm the voyage's cargo", () => {
    expect(judged(known({}), [{}, {}])).toEqual([]);
    expect(judged(known(tonnes(20)), [{}, {}])).toEqual(["stack-limits"]);
    expect(judged(known({ type: "45G1" }), [{}, {}])).toEqual(["stack-limits"]);
    expect(judged(known(hazard("3"), hazard("5.1")), [hazard("9"), {}])).toEqual(["segregation"]);
    expect(judged([box("BK", { count: 2, ...hazard("3") })], [hazard("9"), hazard("5.1")])).toEqual(["segregation"]);
  });

  it("nor can the voyage do so to the bay plan's", () => {
    expect(judged(known({}), [{ type: "45G1" }, {}])).toEqual(["stack-limits"]);
    expect(judged(known({}), [{ reefer: true }, {}])).toEqual(["stack-limits"]);
    expect(judged(known({}), [{ overCm: { top: 5 } }, {}])).toEqual(["over-height"]);
    expect(judged([], [tonnes(20, { from: undefined }), { from: undefined }])).toEqual(["stack-limits"]);
  });

  it("large aerosols are not hidden by a source that gives no size", () => {
    const cans = (fields?) => ({ dangerous: [{ class: "2.1", un: "1950", ...fields }] });
    expect(judged(known(cans(), hazard("3")), [cans(), {}])).toEqual([]);
    expect(judged(known(cans(), hazard("3")), [cans({ segregateAs: "2.1" }), {}])).toEqual(["segregation"]);
  });

  it("a weight keeps its own marks, and a guess displaces nothing", () => {
    const verified = { weightKg: 20_000, verified: true };
    const guess = { weightKg: 25_000, weightAssumed: true };
    expect(correctedWeight(verified, { weightKg: 21_000 })).toEqual({ weightKg: 21_000 });
    expect(correctedWeight(verified, { weightKg: 9000 })).toEqual(verified);
    expect(correctedWeight(verified, guess)).toEqual(verified);
    expect(worseOf(box("X", guess), verified)).toEqual(box("X", verified));
  });
});

it.each([
  [{ unread: ['the column "ADR" is not read'] }, 'NEW0020082: the column "ADR" is not read'],
  [{ goods: "PAINT UN1263" }, 'NEW0020082: the goods are "PAINT UN1263", but no hazard is declared'],
])("cargo with %j is no plain pass", (fields, message) => {
  const { verdict } = loading({ "0020082": fields });
  expect(verdict.warnings).toMatchObject([{ rule: "unread", message }]);
  expect(verdict.cautions).toEqual(["1 container has particulars that were not taken into account"]);
});
