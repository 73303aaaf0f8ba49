import { describe, expect, it } from "vitest";
import { checkPlan } from "../../../src/checks/check-plan.ts";
import { parsePlan } from "../../../src/formats/json/plan.ts";
import { box, calls, load, plan, voyage } from "../../support/build.ts";

const during = (start, end, crane = 1) => ({ crane, start, end });
const cover = (kind, timing, bay = 2) => ({ hatch: `H${bay}`, kind: `cover-${kind}`, bay, ...timing });
const [OFF, ON] = [cover("off", during(0, 200)), cover("on", during(320, 520))];

/** Loads the hold of bay 2 and then its deck, and reads the plan as a file. */
function judged(hatchMoves, [hold, deck] = [200, 520], fields = {}) {
  const trip = voyage({
    calls: calls("A", { cranes: 2, hatchCoverSeconds: 200, ...fields }),
    cargo: [box("LOW"), box("HIGH")],
  });
  const moves = [load("LOW", "0020002", during(hold, hold + 120)), load("HIGH", "0020082", during(deck, deck + 120))];
  const given = plan(trip, [moves]);
  const file = { ...given, calls: [{ ...given.calls[0], hatchMoves }] };
  const { faults, warnings } = checkPlan(trip, parsePlan(file, "plan.json")).verdict;
  const said = (findings) => findings.filter(({ rule }) => rule === "hatch-covers").map(({ message }) => message);
  return { faults: said(faults), warnings: said(warnings) };
}

describe("a plan that lists its hatch moves", () => {
  it("passes when each cover has its time", () => {
    expect(judged([OFF, ON])).toEqual({ faults: [], warnings: [] });
  });

  it.each([
    ["a cover needs 200 s", [cover("off", during(0, 150)), ON]],
    ["LOW at 200 s: its hatch cover H2 is not off", []],
    ["LOW at 200 s: its hatch cover H2 is not off", [cover("off", during(100, 300)), ON]],
    ["HIGH at 520 s: its hatch cover H2 is not on", [OFF, cover("on", during(640, 840))]],
    ["not put back", [OFF]],
    ["it is already on", [ON]],
    ["lacks a crane or times", [cover("off", {}), ON]],
    ["no crane 3", [cover("off", during(0, 200, 3)), ON]],
    ["no such cover in bay 6", [{ ...OFF, bay: 6 }, ON]],
    ["crane 1 is still busy", [OFF, ON, cover("off", during(250, 450), 10), cover("on", during(700, 900), 10)]],
    ["stand too close", [OFF, ON, cover("off", during(0, 200, 2), 6), cover("on", during(700, 900, 2), 6)]],
  ])("is faulted with: %s", (why, hatchMoves) => {
    expect(judged(hatchMoves).faults).toContainEqual(expect.stringContaining(why));
  });

  it("must leave a crane time to travel to a cover", () => {
    const further = [cover("off", during(640, 840), 10), cover("on", during(840, 1040), 10)];
    expect(judged([OFF, ON, ...further]).faults).toEqual([]);
    expect(judged([OFF, ON, ...further], undefined, { bayTravelSeconds: 30 }).faults).toEqual([
      "cover H10 at 640 s: crane 1 needs 60 s from bay 2 to bay 10, and has 0 s",
    ]);
  });

  it("may not lift a cover with cargo on it", () => {
    const again = [cover("off", during(640, 840)), cover("on", during(840, 1040))];
    expect(judged([OFF, ON, ...again]).faults).toEqual(["cover H2 at 640 s: cargo stands on it"]);
  });

  it("may not sail with a hatch open, though the call gives covers no time", () => {
    expect(judged([cover("off", {})], [0, 120], { hatchCoverSeconds: undefined }).faults).toEqual([
      "cover H2 is lifted off and not put back",
    ]);
  });

  it("is not held to covers at a call that gives them no time", () => {
    expect(judged([], [0, 120], { hatchCoverSeconds: undefined })).toEqual({ faults: [], warnings: [] });
  });
});

describe("a plan that lists none", () => {
  it("is warned where its moves leave a cover no time", () => {
    expect(judged(undefined)).toEqual({ faults: [], warnings: [] });
    expect(judged(undefined, [0, 520])).toEqual({
      faults: [],
      warnings: [expect.stringContaining("lift cover H2 off")],
    });
    expect(judged(undefined, [200, 400]).warnings).toEqual([expect.stringContaining("put cover H2 back")]);
  });

  it("may use the name for something else", () => {
    expect(judged(7, [0, 120])).toEqual({ faults: [], warnings: [expect.any(String)] });
  });
});
