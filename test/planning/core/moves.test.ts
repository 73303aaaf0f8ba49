import { expect, it } from "vitest";
import { box, load, restowOn, stack, voyage } from "../../support/build.ts";
import { stowedCore } from "./stowed-core.ts";

/** Hold stacks 0, 1 and so on, in one bay. */
const hold = (tiers) => ({ stacks: tiers.map((height, row) => stack(2, row, "hold", { tiers: height })) });
const at = (id, row, level = 0) => load(id, `0020${row}0${2 + 2 * level}`);

/** Such as "X:0>1 Y:quay": X is restowed from stack 0 to stack 1, and Y is ashore. */
function layoutOf({ core, ids }) {
  const trip = (stint) => [stint.stack.index < 0 ? "quay" : stint.stack.index, ...(stint.next ? trip(stint.next) : [])];
  return ids
    .map((id, index) => `${id}:${trip(core.boxes.at(index).first).join(">")}`)
    .sort()
    .join(" ");
}

/** Every layout that a move proposes for container X. Each proposal must undo to the start. */
function proposals(name, stowed) {
  const { core, edit, ids } = stowed;
  const move = core.MOVES.find((one) => one.name === name);
  const stint = core.boxes.at(ids.indexOf("X")).first;
  const start = layoutOf(stowed);
  const found = new Set();
  for (let tries = 0; tries < 300 && move.share(stint) > 0; tries++) {
    if (move.propose(edit, stint, -1)) found.add(layoutOf(stowed));
    edit.undo();
    expect(layoutOf(stowed)).toBe(start);
  }
  return [...found].sort();
}

const stowing = (tiers, cargo, ...moves) => stowedCore(voyage({ vessel: hold(tiers), cargo }), moves);
const [X, Y, Z] = ["X", "Y", "Z"].map((id) => box(id));
const twenty = (id) => box(id, { type: "22G1" });

it("transfer goes only to a stack with room, and may take the cargo of the same ports along", () => {
  const stowed = stowing([2, 1, 2], [X, Y, Z], [at("X", 0), at("Y", 0, 1), at("Z", 1)]);
  expect(proposals("transfer", stowed)).toEqual(["X:2 Y:0 Z:1", "X:2 Y:2 Z:1"]);
});

it("level stays within the block", () => {
  const vessel = { stacks: [...hold([2, 2]).stacks, stack(6, 0, "hold")] };
  const stowed = stowedCore(voyage({ vessel, cargo: [X, Y] }), [[at("Y", 0), at("X", 0, 1)]]);
  expect(proposals("level", stowed)).toEqual(["X:1 Y:0"]);
});

it("swap gives a long container the place of two short ones", () => {
  const moves = [at("X", 0), load("Y", "0010102"), load("Z", "0030102")];
  expect(proposals("swap", stowing([1, 1], [X, twenty("Y"), twenty("Z")], moves))).toContain("X:1 Y:0 Z:0");
});

it("swap alike takes a container of the same ports, and none that is its very like", () => {
  const cargo = [X, box("Y", { weightKg: 20_000 }), Z, box("W", { to: "C", weightKg: 20_000 })];
  const stowed = stowing([1, 1, 1, 1], cargo, [at("X", 0), at("Y", 1), at("Z", 2), at("W", 3)]);
  expect(proposals("swap alike", stowed)).toEqual(["W:3 X:1 Y:0 Z:2"]);
});

it("displace makes room on every leg, and puts ashore what finds no other", () => {
  const cargo = [box("X", { to: "C" }), Y, box("Z", { from: "B", to: "C" })];
  const stowed = stowing([1], cargo, [at("Y", 0)], [at("Z", 0)]);
  expect(proposals("displace", stowed)).toEqual(["X:0 Y:quay Z:quay"]);
});

it("make room clears a stack, but only for a container that has become urgent", () => {
  const stowed = stowing([2], [twenty("X"), Y, Z], [at("Y", 0), at("Z", 0, 1)]);
  expect(proposals("make room", stowed)).toEqual([]);
  stowed.core.boxes.at(stowed.ids.indexOf("X")).urgency = 2;
  expect(proposals("make room", stowed)).toContain("X:0 Y:quay Z:quay");
});

it("shift aside restows cargo that is aboard for a container ashore, unless restows go back in place", () => {
  const onboard = [box("Y", { cell: "0020002" })];
  const trip = voyage({ vessel: hold([1, 1]), onboard, cargo: [X] });
  expect(proposals("shift aside", stowedCore(trip, []))).toContain("X:0 Y:0>1");
  trip.calls[0].restowInPlace = true;
  expect(proposals("shift aside", stowedCore(trip, []))).toEqual([]);
});

it("exchange changes the tops of two stacks, and leaves the cargo that stays longer", () => {
  const cargo = [X, Y, box("Z", { to: "C" })];
  const stowed = stowing([2, 2], cargo, [at("Z", 0), at("X", 0, 1), at("Y", 1)]);
  expect(proposals("exchange", stowed)).toEqual(["X:1 Y:0 Z:0"]);
});

it("restow lifts a container on its way, but not at a call where restows go back in place", () => {
  const trip = voyage({ vessel: hold([1, 1]), cargo: [box("X", { to: "C" })] });
  expect(proposals("restow", stowedCore(trip, [[at("X", 0)]]))).toEqual(["X:0>0", "X:0>1"]);
  trip.calls[1].restowInPlace = true;
  expect(proposals("restow", stowedCore(trip, [[at("X", 0)]]))).toEqual([]);
});

it("drop restow keeps a container in one of its two stacks", () => {
  const stowed = stowing([1, 1], [box("X", { to: "C" })], [at("X", 0)], [restowOn("X", "0020102")]);
  expect(proposals("drop restow", stowed)).toEqual(["X:0", "X:1"]);
});

it("go home returns a container to its stack of the previous plan", () => {
  const stowed = stowedCore(voyage({ vessel: hold([1, 1]), cargo: [X] }), [[at("X", 1)]], { replan: true });
  expect(proposals("go home", stowed)).toEqual([]);
  stowed.edit.unload(stowed.core.boxes.at(0));
  stowed.edit.force();
  expect(proposals("go home", stowed)).toEqual(["X:1"]);
});

it("unload leaves a container ashore with its restow, but never one that arrived aboard", () => {
  const stowed = stowing([1, 1], [box("X", { to: "C" })], [at("X", 0)], [restowOn("X", "0020102")]);
  expect(proposals("unload", stowed)).toEqual(["X:quay"]);
  const arrived = voyage({ vessel: hold([1]), onboard: [box("X", { cell: "0020002" })] });
  expect(proposals("unload", stowedCore(arrived, []))).toEqual([]);
});
