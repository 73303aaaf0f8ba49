import { expect, it } from "vitest";
import { planVoyage } from "../../src/planning/plan-voyage.ts";
import { box, calls, grid, ship, voyage } from "../support/build.ts";

const planned = (fields) => planVoyage(voyage(fields), { iterations: 10_000 });
const movesOf = (call, kind) => call.moves.filter((move) => move.kind === kind);

it("never lets a forecast displace booked cargo, even optional cargo", async () => {
  const line = (id, fields) => box(id, { type: "22G1", count: 3, ...fields });
  const cargo = [
    line("BOOKED", { to: "C", priority: "optional" }),
    line("HOPED", { from: "B", to: "C", forecast: true }),
  ];
  const plan = await planned({ vessel: grid(1, 1, 4), cargo });
  expect(plan.calls.map(({ leftAshore }) => leftAshore.length)).toEqual([0, 2, 0]);
});

it("keeps holds unsealed, and far ports in them, before an outlook call", async () => {
  const rotation = [{ port: "A" }, ...calls("B C D", { outlook: true })];
  const plan = await planned({
    calls: rotation,
    cargo: [box("FAR", { to: "D", count: 12 }), box("NEAR", { count: 6 })],
  });
  const far = movesOf(plan.calls[0], "load").filter(({ container }) => container.startsWith("FAR"));
  expect(new Set(far.map(({ cell }) => cell.slice(0, 3))).size).toBe(1);
  expect(far.filter(({ cell }) => Number(cell.slice(5)) >= 80)).toEqual([]);
  expect(plan.calls[0].figures.shape.sealed).toBe(0);
});

it("puts a restow back into its own cell where the call says so", async () => {
  // It is in the way at B and, if it goes back, at C again.
  const onboard = [
    box("LATER", { cell: "0020002", to: "C" }),
    box("SOONER", { cell: "0020004" }),
    box("COVER", { cell: "0020082", to: "D" }),
  ];
  const cellAfter = async (restowInPlace) => {
    const rotation = calls("A B C D", { restowInPlace });
    const plan = await planned({ onboard, calls: rotation });
    expect(plan.verdict.faults).toEqual([]);
    return movesOf(plan.calls[1], "restow-on").map(({ cell }) => cell);
  };
  expect(await cellAfter(true)).toEqual(["0020082"]);
  expect(await cellAfter(false)).not.toEqual(["0020082"]);
});

it.each([
  [
    [40, 400],
    [1, 0],
  ],
  [
    [400, 40],
    [0, 1],
  ],
])("restows where it is cheapest, at prices of %j", async ([atA, atB], restows) => {
  const onboard = [box("UNDER", { cell: "0020002" }), box("ABOVE", { cell: "0020004", to: "C" })];
  const rotation = [{ port: "A", restowCost: atA }, { port: "B", restowCost: atB }, { port: "C" }];
  const plan = await planned({ vessel: ship([2], [0, 1]), onboard, calls: rotation });
  expect(plan.calls.slice(0, 2).map((call) => movesOf(call, "restow-off").length)).toEqual(restows);
});
