import { describe, expect, it } from "vitest";
import { ship } from "../../support/build.ts";
import { broken, loading } from "../judge.ts";

const BREACH = ["segregation"];
const AEROSOLS = { class: "2.1", un: "1950" };
const PAINT = { class: "3", un: "1263" };
const OXIDISER = { class: "5.1" };

const beside = (one, other, rules?) =>
  broken({ "0020082": { dangerous: [one] }, "0020182": { dangerous: [other] } }, { rules });
const inHold = (one, rules?) => broken({ "0020002": { dangerous: [one] } }, { rules });
const verdictOf = (one, rules?) => loading({ "0020082": { dangerous: [one] } }, { rules }).verdict;

describe("aerosols", () => {
  it("segregate as class 9, and the verdict says that this is assumed", () => {
    expect(beside(AEROSOLS, PAINT)).toEqual([]);
    expect(beside({ class: "2.1", un: "1057" }, PAINT)).toEqual(BREACH);
    expect(verdictOf(AEROSOLS).notChecked.join()).toMatch(/aerosols.*NEW0020082.*assumed/);
    expect(inHold({ class: "2", un: "1950" })).toEqual([]);
  });

  it("stay separated from explosives other than 1.4", () => {
    expect(beside(AEROSOLS, { class: "1.3G" })).toEqual(BREACH);
    expect(beside(AEROSOLS, { class: "1.4G" })).toEqual([]);
  });

  it("keep their division when large or waste, and lend their number to no other class", () => {
    expect(beside({ ...AEROSOLS, segregateAs: "2.1" }, PAINT)).toEqual(BREACH);
    expect(beside({ ...AEROSOLS, name: "Waste aerosols" }, PAINT)).toEqual(BREACH);
    expect(beside(AEROSOLS, PAINT, { substances: [{ un: "1950", segregateAs: "2.1" }] })).toEqual(BREACH);
    expect(beside({ class: "5.1", un: "1950" }, PAINT)).toEqual(BREACH);
  });
});

describe("a voyage's list of substances", () => {
  it("gives the class to segregate as, and leaves subsidiary hazards standing", () => {
    const rules = { substances: [{ un: "1263", segregateAs: "9" }] };
    expect(beside(PAINT, OXIDISER, rules)).toEqual([]);
    expect(beside({ ...PAINT, subsidiary: ["8"] }, OXIDISER, rules)).toEqual(BREACH);
    expect(beside({ ...PAINT, un: "1203" }, OXIDISER, rules)).toEqual(BREACH);
  });

  it("keeps categories C, D and 05 on deck, and lets the others under it", () => {
    const listed = (stowageCategory) => ({ substances: [{ un: "0012", stowageCategory }] });
    const cartridges = { class: "1.4S", un: "0012" };
    expect(inHold(cartridges)).toEqual(["dangerous-on-deck"]);
    expect(inHold(cartridges, listed("01"))).toEqual([]);
    expect(inHold(cartridges, { ...listed("01"), deckOnlyClasses: ["1"] })).toEqual(["dangerous-on-deck"]);
    for (const category of ["C", "D", "05"]) {
      expect(inHold({ class: "8", un: "0012" }, listed(category))).toEqual(["dangerous-on-deck"]);
    }
  });

  it("takes the strictest packing group where none is declared", () => {
    const substances = [
      { un: "1263", packingGroup: "I", stowageCategory: "D" },
      { un: "1263", packingGroup: "III", stowageCategory: "A" },
    ];
    expect(inHold({ ...PAINT, packingGroup: "3" }, { substances })).toEqual([]);
    expect(inHold(PAINT, { substances })).toEqual(["dangerous-on-deck"]);
  });
});

describe("nothing escapes segregation", () => {
  it.each([{ class: "1.1D" }, { class: "4.2" }, { class: "6.2" }, { class: "8", packingGroup: "I" }])(
    "as a limited quantity of %j",
    (goods) => {
      const marked = { ...goods, limitedQuantity: true };
      expect(beside(marked, OXIDISER)).toEqual(BREACH);
      expect(verdictOf(marked).warnings[0].message).toContain("limited quantity");
    },
  );

  it.each(["3.2", "3A", "8.1", "1D", "2.4"])("by the spelling %s", (spelling) => {
    expect(beside({ class: spelling }, OXIDISER)).toEqual(BREACH);
  });

  it("unnoticed, by an unknown class or a table that lacks it", () => {
    expect(verdictOf({ class: "unknown" }).notChecked.join()).toContain("NEW0020082, whose class is not known");
    expect(verdictOf(PAINT, { segregation: {} }).notChecked.join()).toContain("class 3, which the voyage's own table");
  });
});

describe("by a running reefer", () => {
  const vessel = { ...ship([2, 6, 10], [2, 0, 1], { plugs: 2 }), bulkheads: [10] };
  const near = (goods, cell, reeferCell) =>
    broken({ [cell]: { dangerous: [goods] }, [reeferCell]: { reefer: true } }, { vessel });

  it.each([
    [22.9, ["reefer-distance"]],
    [undefined, ["reefer-distance"]],
    [23, []],
  ])("a liquid with a flashpoint of %s", (flashpointC, expected) => {
    expect(near({ ...PAINT, flashpointC }, "0020082", "0020182")).toEqual(expected);
    expect(near({ ...PAINT, flashpointC }, "0020202", "0060102")).toEqual(expected);
  });

  it("a gas may stand in the next hold, but nowhere in the same", () => {
    expect(near(AEROSOLS, "0060202", "0100202")).toEqual([]);
    expect(near(AEROSOLS, "0060202", "0020102")).toEqual(["reefer-distance"]);
  });
});
