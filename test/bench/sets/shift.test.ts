import { describe, expect, it } from "vitest";
import { parseCell } from "../../../src/model/ship/cell.ts";
import { placesOf } from "../../../src/model/ship/places.ts";
import { parseShiftInstance } from "./shift.ts";

const instance = (stacks, matrix = "0\t5\t7\t\r\n0\t0\t4\t\r\n0\t0\t0\t\r\n") =>
  parseShiftInstance(`N: 3\r\nR: 6\r\nC: ${stacks}\r\nseed: 1\r\n${matrix}`, "set/N3.txt");

describe("a shift instance", () => {
  it("becomes a booking for each pair of ports", () => {
    expect(instance(2).cargo.map(({ from, to, count }) => [from, to, count])).toEqual([
      ["ZZP00", "ZZP01", 5],
      ["ZZP00", "ZZP02", 7],
      ["ZZP01", "ZZP02", 4],
    ]);
  });

  it.each([2, 37, 2000])("of %s stacks has just so many, with valid cell names", (stacks) => {
    const names = [...placesOf(instance(stacks).vessel).keys()];
    expect(names.filter((name) => name.length === 7 && parseCell(name))).toHaveLength(6 * stacks);
  });

  it("is refused when its matrix is cut short", () => {
    expect(() => instance(2, "0 5 7\n0 0 4\n")).toThrow("set/N3.txt: expected a matrix of 3 by 3");
  });
});
