import { expect, it } from "vitest";
import { box, calls, load, ship, voyage } from "../../support/build.ts";
import { lashedBarge } from "../lashed-barge.ts";
import { stowedCore } from "./stowed-core.ts";

const pair = (x = {}, y = {}) => [box("X", x), box("Y", y)];
const heavy = { weightKg: 30_000 };
const withPlugsInRow1 = { stacks: ship().stacks.map((stack) => (stack.row === 1 ? plugged(stack) : stack)) };
const longInRow1 = { stacks: ship().stacks.map((stack) => (stack.row === 1 ? stack : only40(stack))) };
const afloat = (hydrostatics, inEachRow) => ({
  vessel: lashedBarge(hydrostatics, inEachRow),
  cargo: pair(heavy, heavy),
});
const trimmed = afloat({}, { minLcg: -0.02, maxLcg: 0.02 });
const twoCovers = { stacks: ship().stacks.map((stack) => ({ ...stack, hatches: [`${stack.bay}-${stack.row}`] })) };
const unknown = [{ port: "A" }, ...calls("B C D", { outlook: true })];
const buried = { calls: unknown, cargo: pair({ type: "22G1" }, { to: "D" }) };
const untanked = {
  ...afloat({ tanks: [] }, { minLcg: -0.02, maxLcg: 0.02 }),
  calls: unknown,
  cargo: pair({ ...heavy, to: "D" }, { ...heavy, to: "D" }),
};

function plugged(stack) {
  return { ...stack, cells: stack.cells.map((cell) => ({ ...cell, plugs: 1 })) };
}

function only40(stack) {
  return { ...stack, cells: stack.cells.map((cell) => ({ ...cell, takes: ["40"] })) };
}

// Each has the cells of X and Y in a stow that the term charges for, and in one that it charges less for.
it.each([
  ["restows", { cargo: pair({}, { to: "C" }) }, "0020002 0020082", "0020082 0020002"],
  ["berthTime", { calls: calls("A B", { cranes: 2 }) }, "0020002 0020102", "0020002 0100002"],
  ["blocksWorked", {}, "0020002 0060002", "0020002 0020102"],
  ["parcels", {}, "0020002 0060002", "0020002 0020102"],
  ["strays", { cargo: pair({}, { to: "C" }) }, "0020002 0020102", "0020002 0060002"],
  ["sealed", {}, "0020002 0020082", "0020002 0020004"],
  ["deckWeight", { cargo: pair(heavy) }, "0020082 0020002", "0020002 0020082"],
  ["highDecks", {}, "0020082 0020084", "0020002 0020082"],
  ["heavyOnLight", { cargo: pair(heavy) }, "0020084 0020082", "0020082 0020084"],
  ["towers", {}, "0020082 0020084", "0020082 0020182"],
  ["steps", {}, "0020082 0020084", "0020082 0020182"],
  ["lopsided", {}, "0020102 0060202", "0020102 0020202"],
  ["unlikeSides", { vessel: twoCovers }, "0020102 0060202", "0020102 0020202"],
  ["torsion", {}, "0020102 0100202", "0020102 0020202"],
  ["plugs", { vessel: withPlugsInRow1 }, "0020102 0020002", "0020202 0020002"],
  ["longCells", { vessel: longInRow1 }, "0020102 0020002", "0020202 0020002"],
  ["stacksInUse", {}, "0020002 0020102", "0020002 0020004"],
  ["farOnDeck", { cargo: pair({}, { to: "C" }) }, "0020002 0060082", "0020082 0060002"],
  ["shortRoom", { calls: unknown, cargo: pair({ to: "C" }, { to: "D" }) }, "0020002 0060082", "0020082 0020002"],
  ["overstows", buried, "0010002 0020004", "0010002 0060002"],
  ["laterBalance", untanked, "0020002 0020004", "0020002 0180002"],
  ["ballast", trimmed, "0020002 0020004", "0020002 0180002"],
  ["slackTanks", trimmed, "0020002 0020004", "0020002 0180002"],
  ["trim", { ...afloat(), preferredTrim: 0 }, "0020002 0020004", "0020002 0180002"],
  ["heel", afloat({ kg: 7.5 }), "0100302 0100304", "0100302 0100402"],
  ["lowGm", afloat({ kg: 8.1, tanks: [] }), "0100082 0100084", "0100002 0100004"],
])("%s tells a worse stow from a better", (term, fields, worse, better) => {
  const trip = voyage({ cargo: pair(), ...fields });
  const amountIn = (cells) => {
    const moves = cells.split(" ").map((cell, index) => load("XY"[index], cell));
    return stowedCore(trip, [moves]).amounts()[term];
  };
  expect(amountIn(worse)).toBeGreaterThan(amountIn(better));
});

it("prices a plug higher before unknown cargo, if reefers are among the known", () => {
  const plugsTaken = (reefer, rotation) => {
    const trip = voyage({ vessel: withPlugsInRow1, calls: rotation, cargo: pair({ to: "D" }, { reefer }) });
    return stowedCore(trip, [[load("X", "0020102")]]).amounts().plugs;
  };
  expect(plugsTaken(true, unknown)).toBeGreaterThan(5 * plugsTaken(false, unknown));
  expect(plugsTaken(true, calls("A B C D"))).toBe(plugsTaken(false, calls("A B C D")));
});

it("counts no term that the voyage gives no weight", () => {
  const trip = voyage({ cargo: pair(), objective: { weights: { towers: 0 } } });
  expect(Object.keys(stowedCore(trip, []).amounts())).not.toContain("towers");
});
