import { expect, test } from "vitest";
import { dischargeOrder } from "../../../src/formats/init/infer-rotation.ts";
import { inferVessel } from "../../../src/formats/init/infer-vessel.ts";
import { box } from "../../support/build.ts";

const at = (cell, fields) => box(cell, { cell, ...fields });
const twenty = (cell, fields) => at(cell, { type: "22G1", ...fields });

const stackAt = ({ stacks }, bay, row, level) =>
  stacks.find((stack) => stack.bay === bay && stack.row === row && stack.level === level);
const tiersAt = (...where) => stackAt(...where)?.cells.map(({ tier }) => tier);

test("a vessel has what was seen, marks the rest as guessed, and has one cover a bay", () => {
  const lines = [twenty("0030102"), twenty("0050102", { weightKg: 38_000 }), at("0040104", { type: "45G1" })];
  const vessel = inferVessel([[...lines, at("0040182", { type: "L5G1", reefer: true })]], "AUK");
  expect(vessel).toMatchObject({ name: "AUK", inferred: true });
  expect(stackAt(vessel, 4, 1, "hold")).toMatchObject({
    hatches: ["4-1"],
    maxTonnes20: 43,
    maxHeight: 5.49,
    cells: [
      { tier: 2, takes: ["fore", "aft", "40"], guessed: ["40"] },
      { tier: 4, takes: ["fore", "aft", "40"], guessed: ["fore", "aft"] },
    ],
  });
  const takes = ["fore", "aft", "40", "45"];
  expect(stackAt(vessel, 4, 1, "deck").cells).toEqual([{ tier: 82, takes, plugs: 1, guessed: ["fore", "aft"] }]);
  expect(stackAt(vessel, 4, 2, "deck").cells).toEqual([{ tier: 82, takes, plugs: 1, guessed: [...takes, "plugs"] }]);
});

test("the hull is symmetric, fills the bays and rows between, and keeps its shape", () => {
  const cells = ["0020106", "0020108", "0020282", "0100302", "0100506", "0100782", "0100784", "0180302", "0220182"];
  const vessel = inferVessel([cells.map((cell) => at(cell))]);
  expect([2, 4, 6, 8].map((row) => tiersAt(vessel, 10, row, "hold")?.[0])).toEqual([2, 2, 6, undefined]);
  expect(tiersAt(vessel, 6, 2, "hold")).toEqual([6, 8]);
  expect(tiersAt(vessel, 14, 4, "hold")?.[0]).toBe(2);
  expect(tiersAt(vessel, 22, 8, "deck")).toEqual([82, 84]);
  // The bow is narrow, and the last bay may stand over the engine.
  expect([stackAt(vessel, 2, 3, "deck"), stackAt(vessel, 22, 1, "hold")]).toEqual([undefined, undefined]);
});

test("a deck bay between two with reefers is guessed to have plugs as high as both, and a hold is not", () => {
  const reefers = ["0020184", "0100182", "0020102", "0100102"].map((cell) => at(cell, { reefer: true }));
  const vessel = inferVessel([[...reefers, ...["0060182", "0060184", "0140182"].map((cell) => at(cell))]]);
  const plugsAt = (bay, level) => stackAt(vessel, bay, 1, level).cells.map(({ plugs = 0 }) => plugs);
  expect([plugsAt(6, "deck"), plugsAt(14, "deck"), plugsAt(6, "hold")]).toEqual([[1, 0], [0, 0], [0]]);
  expect(stackAt(vessel, 6, 1, "deck").cells[0].guessed).toContain("plugs");
});

test("a bay that stands alone does not take its neighbour's half", () => {
  const vessel = inferVessel([[twenty("0010182"), at("0040182"), twenty("0030282")]]);
  expect(stackAt(vessel, 2, 1, "deck").cells[0].takes).toEqual(["fore"]);
});

test("a slip in one cell does not widen the ship", () => {
  expect(inferVessel([[at("0020182"), at("0029982")]]).stacks.map(({ row }) => row)).toEqual([1, 2, 99]);
});

test("further bay plans add cells, those between too, but not weights or plugs to one another", () => {
  const [stack] = inferVessel([
    [at("0020182", { reefer: true })],
    [at("0020182", { reefer: true })],
    [at("0020186")],
  ]).stacks;
  expect(stack.cells.map(({ tier }) => tier)).toEqual([82, 84, 86]);
  expect([stack.maxTonnes40, stack.cells[0].plugs]).toEqual([60, 1]);
});

test("a 20 ft container that is given an even bay shows the free half", () => {
  const stack = stackAt(inferVessel([[twenty("0100782"), twenty("0110782")]]), 10, 7, "deck");
  expect(stack.cells).toEqual([{ tier: 82, takes: ["fore", "aft", "40"], guessed: ["40"] }]);
});

test("no vessel comes of a list without cells", () => {
  expect(() => inferVessel([[box("A")]])).toThrow("no vessel can be inferred");
});

test("ports are ordered from the top of the stow down", () => {
  const stow = { "0020102": "LAST", "0020104": "LAST", "0020182": "MID", "0020282": "MID", "0020284": "FIRST" };
  expect(dischargeOrder(Object.entries(stow).map(([cell, to]) => at(cell, { to })))).toEqual(["FIRST", "MID", "LAST"]);
});
