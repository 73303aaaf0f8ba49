import { expect, it } from "vitest";
import { box, calls, restowOff, restowOn, voyage } from "../../support/build.ts";
import { brokenBy } from "../judge.ts";

it("with restowInPlace, a restow goes back to its own cell and no other", () => {
  const broken = (restowInPlace, cell) =>
    brokenBy(voyage({ calls: calls("A", { restowInPlace }), onboard: [box("OLD", { cell: "0020002" })] }), [
      [restowOff("OLD", "0020002"), restowOn("OLD", cell)],
    ]);
  expect(broken(true, "0020002")).toEqual([]);
  expect(broken(true, "0060002")).toEqual(["restow-in-place"]);
  expect(broken(false, "0060002")).toEqual([]);
});
