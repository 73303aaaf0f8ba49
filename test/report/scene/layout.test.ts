import { describe, expect, it } from "vitest";
import type { Vessel } from "../../../src/model/ship/vessel.ts";
import { layoutOf } from "../../../src/report/scene/layout.ts";
import { grid, ship, stack } from "../../support/build.ts";

const titlesOf = (vessel: Vessel) =>
  layoutOf(vessel).bays.flatMap(({ sections }) => sections.map(({ title }) => title));

describe("a vessel on paper", () => {
  it("is seen from astern: even rows to the left, odd rows to the right", () => {
    const [bay] = layoutOf(ship([2], [0, 1, 2, 3, 4])).bays;
    const deck = bay.columns.filter(({ stack }) => stack.level === "deck").sort((a, b) => a.column - b.column);
    expect(deck.map(({ stack }) => stack.row)).toEqual([4, 2, 0, 1, 3]);
  });

  it("leaves no gap for a row 00 that the ship lacks", () => {
    expect(layoutOf(grid(1, 4, 2)).bays[0].columns.map(({ column }) => column)).toEqual([2, 1, 3, 0]);
  });

  it("has its tiers from the top of the deck to the bottom of the hold", () => {
    const { lines, deckLines } = layoutOf(ship([2], [0], { tiers: 2 }));
    expect([lines.map(({ tier }) => tier), deckLines]).toEqual([[84, 82, 4, 2], 2]);
  });

  it("has a section for each 20 ft bay, or one where only 40 ft containers go", () => {
    expect(titlesOf(ship([2, 6]))).toEqual(["01 (02)", "03", "05 (06)", "07"]);
    expect(titlesOf(ship([2], [0], { takes: ["40"] }))).toEqual(["02"]);
    expect(titlesOf(grid(2, 1, 1))).toEqual(["01", "05"]);
  });

  it("parts two covers under the middle of the stack that straddles them", () => {
    const on = (row: number, hatches: string[]) => stack(2, row, "deck", { hatches });
    expect(layoutOf({ stacks: [on(2, ["P"]), on(0, ["P", "S"]), on(1, ["S"])] }).bays[0].covers).toEqual([
      { hatch: "P", from: 0, to: 1.5 },
      { hatch: "S", from: 1.5, to: 3 },
    ]);
  });
});
