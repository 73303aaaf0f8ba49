import { describe, expect, it } from "vitest";
import { checkPlan } from "../../src/checks/check-plan.ts";
import { box, calls, discharge, load, plan, ship, voyage } from "../support/build.ts";
import { loading, TWENTY, tonnes } from "./judge.ts";

const shapeOf = (cells, fields?) => loading(cells, { calls: calls("A B C"), ...fields }).shape;
const to = (port) => ({ to: port });

describe("the shape of a stow", () => {
  it("counts parcels and strays within a block, which ends at a hatch cover", () => {
    const cells = { "0020002": to("B"), "0020102": to("B"), "0020202": to("C"), "0020082": to("C") };
    expect(shapeOf(cells)).toMatchObject({ parcelSize: 1.3, strays: 25 });
  });

  it("finds heavy on light on deck only, from over 5 t for each 40 ft", () => {
    const pair = (below, above, tier = "8") => shapeOf({ [`00200${tier}2`]: below, [`00200${tier}4`]: above });
    expect(pair(tonnes(10), tonnes(15)).heavyOnLight).toBe(0);
    expect(pair(tonnes(10), tonnes(16)).heavyOnLight).toBe(100);
    expect(pair(tonnes(10), tonnes(30), "0").heavyOnLight).toBe(0);
    expect(shapeOf({ "0010082": tonnes(10, TWENTY), "0010084": tonnes(13, TWENTY) }).heavyOnLight).toBe(100);
  });

  it("calls a pile a tower when it is over 4 m above both neighbours", () => {
    expect(shapeOf({ "0020082": {} }).towers).toBe(0);
    expect(shapeOf({ "0020082": {}, "0020084": {} }).towers).toBe(100);
    expect(shapeOf({ "0020082": {}, "0020084": {}, "0020182": {} }).towers).toBe(0);
  });

  it("counts as sealed the empty hold slots under a loaded cover, as far as they have headroom", () => {
    expect(shapeOf({ "0020082": {} }).sealed).toBe(33.3);
    expect(shapeOf({ "0020002": {} }).sealed).toBe(0);
    expect(shapeOf({ "0020082": {} }, { vessel: ship([2], [0], { maxHeight: 6 }) }).sealed).toBe(50);
  });

  it("finds the twist of an upright ship", () => {
    expect(shapeOf({ "0020102": {}, "0100202": {} }).torsion).toBe(25);
    expect(shapeOf({ "0020102": {}, "0020202": {} }).torsion).toBe(0);
  });

  it("is measured at the departures that load", () => {
    const trip = voyage({ cargo: [box("ONE"), box("TWO", { to: "C" })] });
    const moves = [[load("ONE", "0020002"), load("TWO", "0020102")], [discharge("ONE", "0020002")], []];
    const checked = checkPlan(trip, plan(trip, moves));
    expect(checked.calls.map(({ figures }) => figures.shape?.strays)).toEqual([50, undefined, undefined]);
    expect(checked.shape.strays).toBe(50);
  });
});
