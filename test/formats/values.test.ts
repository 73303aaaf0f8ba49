import { expect, test } from "vitest";
import { readCell } from "../../src/formats/values/cell.ts";
import { readDate } from "../../src/formats/values/date.ts";
import { readHandling } from "../../src/formats/values/handling.ts";
import { checkDigit } from "../../src/formats/values/names.ts";
import { readSizeType } from "../../src/formats/values/size-type.ts";

test.each([
  ["45G1", "45G1"],
  ["4510", "4510"],
  ["45GP", "45GP"],
  ["45HC", "L5G1"],
  ["40' hc", "45G1"],
  ["20DV", "22G1"],
  ["40RH", "45R1"],
  ["HC40", "45G1"],
  ["20 ft", "22G1"],
  ["20UD", "20UD"],
  ["20RS", "20RS"],
  ["40PS", "40PS"],
  ["40NOR", "45R1"],
  ["20' NOR", "22R1"],
  ["40' High Cube Reefer", "45R1"],
  ["40ft Open Top High Cube", "45U1"],
  ["40 DRY 9'6\"", "45G1"],
  ["20' Standard Container", "22G1"],
  ["45 HC PW", "LEG1"],
  ["40QQ", undefined],
  ["box", undefined],
])("size and type %s is %s", (text, code) => expect(readSizeType(text)).toBe(code));

test.each([
  ["140682", "0140682"],
  ["10102", "0010102"],
  ["14-6-82", "0140682"],
  ["01406100", "01406100"],
  ["471", undefined],
])("cell %s is %s", (text, cell) => expect(readCell(text)).toBe(cell));

test.each(["2027-04-23T08:00+02:00", "2027-04-23 06:00", "23.04.2027 6:00", "23 Apr 2027 06:00", "04/23/2027 6:00 am"])(
  "date %s",
  (text) => expect(readDate(text)).toBe("2027-04-23T06:00:00Z"),
);

test("a date that could be several, or none, is refused", () => {
  expect(() => readDate("03/04/27")).toThrow('"03/04/27" is ambiguous');
  expect(() => readDate("2027-02-30")).toThrow("is not a date");
});

test("the check digit follows ISO 6346", () => expect(checkDigit("CSQU305438")).toBe(3));

test.each([
  [["OD"], { stow: "deck" }],
  [["under deck"], { stow: "hold" }],
  [["OND"], { stow: "deck" }],
  [["Under deck stowage required"], { stow: "hold" }],
  [["do not stow under deck"], { stow: "deck" }],
  [["Stowed on deck protected"], { stow: "deck", handling: ["STOWED ON DECK PROTECTED"] }],
  [["under deck if possible"], { handling: ["UNDER DECK IF POSSIBLE"] }],
  [["OND", "UND"], { stow: "deck", handling: ["UND"] }],
  [["OT"], { stow: "deck", topOfStack: true }],
  [["TS", "AB"], { topOfStack: true, handling: ["AB"] }],
])("handling %j", (codes, meaning) => expect(readHandling(codes)).toEqual(meaning));
