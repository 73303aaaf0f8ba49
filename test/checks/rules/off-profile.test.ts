import { describe, expect, it } from "vitest";
import { checkPlan } from "../../../src/checks/check-plan.ts";
import { asStowed } from "../../../src/model/plan/as-stowed.ts";
import { placesOf } from "../../../src/model/ship/places.ts";
import { box, calls, discharge, load, plan, restowOff, restowOn, ship, voyage } from "../../support/build.ts";
import { aboard, broken, brokenBy, FORTY, hazard, loading, TWENTY, tonnes } from "../judge.ts";

const hydrostatics = {
  sections: [{ bays: [2, 6, 10], lcg: 0, tonnes: 1000, vcg: 5 }],
  table: [1000, 2000].map((displacement) => ({ displacement, minLcg: -9, maxLcg: 9, km: 9, buoyancy: [displacement] })),
};
const afloat = { ...ship(), hydrostatics };
const arriving = (onboard) => loading({}, { vessel: afloat, onboard });

describe("a cell that the profile lacks", () => {
  it.each([
    ["a tier above", "0020090", { bay: 2, row: 0, level: "deck", lcg: 26, vcg: 15, hatches: ["H2"] }],
    ["a row outboard", "0060384", { bay: 6, level: "deck", lcg: 13, tcg: 5, vcg: 17.6, hatches: ["H6"] }],
    ["half of a bay astern", "0150202", { bay: 14, level: "hold", lcg: -13.2, tcg: -2.5, vcg: 2 }],
    ["a bay between two", "0040082", { bay: 4, hatches: ["bay 4", "H2", "H6"] }],
  ])("is placed by its neighbours: %s", (_, cell, expected) => {
    const stowed = asStowed(voyage({ onboard: aboard({ [cell]: Number(cell[2]) % 2 ? TWENTY : FORTY }) }));
    expect(placesOf(stowed.vessel).get(cell).stack).toMatchObject(expected);
    expect(asStowed(stowed)).toEqual(stowed);
  });

  it("weighs on the nearest hull section", () => {
    const { figures } = arriving(aboard({ "0140082": tonnes(30) })).calls[0];
    expect(figures.stability.displacement).toBe(1030);
    expect(figures.stability.gm).toBeCloseTo(9 - (5000 + 30 * (15 + 2.591 / 2)) / 1030);
  });

  it("closes its cover and the halves that it straddles, and is segregated", () => {
    expect(broken({ "0020102": FORTY }, { onboard: aboard({ "0020382": FORTY }) })).toEqual(["access"]);
    expect(broken({ "0060082": FORTY }, { onboard: aboard({ "0040082": FORTY }) })).toEqual(["blocked-cell"]);
    expect(broken({ "0020182": hazard("3") }, { onboard: aboard({ "0020382": hazard("5.1") }) })).toEqual([
      "segregation",
    ]);
  });

  it("must be emptied at its port, takes its own cargo back, and takes no other", () => {
    const trip = voyage({ onboard: [box("OLD", { cell: "0020382" })], cargo: [box("NEW", { from: "B", to: "Z" })] });
    const off = discharge("OLD", "0020382");
    const ashore = [[], ["NEW"]];
    expect(brokenBy(trip, [], ashore)).toEqual(["cargo"]);
    expect(brokenBy(trip, [[restowOff("OLD", "0020382"), restowOn("OLD", "0020382")], [off]], ashore)).toEqual([]);
    expect(brokenBy(trip, [[], [off, load("NEW", "0020382")]])).toEqual(["cargo"]);
    const higher = [[restowOff("OLD", "0020382"), restowOn("OLD", "0020380")], [discharge("OLD", "0020380")]];
    expect(brokenBy(trip, higher, ashore)).toEqual(["cargo"]);
  });
});

describe("cargo with no place to estimate", () => {
  it.each([{ position: "ON HATCH 3" }, { cell: "0980082" }])("withholds GM while it is aboard: %j", (where) => {
    const trip = voyage({ vessel: afloat, calls: calls("A B"), onboard: [box("LOST", where)] });
    const checked = checkPlan(trip, plan(trip, [[], where.cell ? [discharge("LOST", where.cell)] : []]));
    expect(checked.calls.map(({ figures }) => [figures.aboard.tonnes, figures.stability.gm])).toEqual([
      [10, undefined],
      [0, 4],
    ]);
    expect(checked.verdict).toMatchObject({ passed: true, cautions: ["1 container has no known place"] });
    expect(checked.verdict.notChecked[0]).toMatch(/^Stability.* LOST aboard/);
  });

  it("counts with the container whose cell it shares", () => {
    const onboard = [...aboard({ "0020082": FORTY }), box("RIDER", { to: "Z", position: "0020082", ...hazard("3") })];
    expect(arriving(onboard).calls[0].figures.stability.displacement).toBe(1020);
    expect(broken({ "0020182": hazard("5.1") }, { onboard })).toEqual(["segregation"]);
  });
});

it("a container that arrives in a cell of another length carries nothing, and a long one fills both halves", () => {
  expect(broken({ "0020084": FORTY }, { onboard: aboard({ "0020082": TWENTY }) })).toEqual(["top-of-stack"]);
  expect(broken({ "0030082": TWENTY }, { onboard: aboard({ "0010082": FORTY }) })).toEqual(["over-length"]);
});
