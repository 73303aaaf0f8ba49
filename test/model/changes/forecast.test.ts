import { describe, expect, it } from "vitest";
import { voyageOf } from "../../../src/model/changes/manifest.ts";
import { box, calls, voyage } from "../../support/build.ts";
import { manifestAfter, message, schedule } from "./support.ts";

const expected = (id, count, fields = {}) => box(id, { count, forecast: true, ...fields });
const add = (...entries) => message("load-list", "add", entries);
const book = (id, count, fields) => add(box(id, { count, ...fields }));
const drop = (id) => message("load-list", "delete", [{ id }]);
const sheet = (...entries) => message("forecast", "original", entries);

/** How many of each forecast line are left. */
function left(cargo, steps, fields = {}) {
  const counts = {};
  for (const { forecast, booking } of voyageOf(manifestAfter(voyage({ cargo, ...fields }), steps)).cargo) {
    if (forecast) counts[booking] = (counts[booking] ?? 0) + 1;
  }
  return counts;
}

describe("a forecast", () => {
  const TEN = [expected("F", 10)];

  it("is used up by later bookings of its ports and length, and by no others", () => {
    expect(left([...TEN, box("SAME-FILE", { count: 3 })], [])).toEqual({ F: 10 });
    expect(left(TEN, [book("BK", 4, { type: "45G1" })])).toEqual({ F: 6 });
    expect(left(TEN, [book("BK", 4, { type: "22G1" }), book("FAR", 4, { to: "C" })])).toEqual({ F: 10 });
    expect(left([], [book("EARLY", 4), sheet(...TEN)])).toEqual({ F: 10 });
  });

  it("gets back only what the bookings that stand do not need", () => {
    const over = [book("ONE", 8), book("TWO", 5)];
    expect(left(TEN, over)).toEqual({});
    expect(left(TEN, [...over, drop("TWO")])).toEqual({ F: 2 });
    expect(left(TEN, [...over, drop("TWO"), drop("ONE")])).toEqual({ F: 10 });
    expect(left([...TEN, box("OLD", { count: 3 })], [drop("OLD"), book("NEW", 1)])).toEqual({ F: 9 });
  });

  it("counts a booking once, though it is stated again, numbered or diverted", () => {
    const again = message("coparn", "original", [box("BK", { count: 4 })]);
    expect(left(TEN, [again, again, add(box("ZZZU0000017", { booking: "BK" }))])).toEqual({ F: 6 });
    const diverted = message("load-list", "change", [{ id: "BK", to: "C" }]);
    expect(left([...TEN, expected("G", 5, { to: "C" })], [book("BK", 4), diverted])).toEqual({ F: 10, G: 1 });
  });

  it("gives up its own kind first, and its reefers last", () => {
    const cargo = [expected("DRY", 4), expected("COLD", 3, { reefer: true })];
    expect(left(cargo, [book("BK", 2, { reefer: true })])).toEqual({ DRY: 4, COLD: 1 });
    expect(left(cargo, [book("BK", 5, { type: "45G1" })])).toEqual({ COLD: 2 });
  });

  it("is replaced, port by port, by a new sheet, against which the bookings since still count", () => {
    const cargo = [...TEN, expected("GONE", 2, { to: "C" }), expected("LATER", 3, { from: "B", to: "C" })];
    expect(left(cargo, [book("BK", 4), sheet(expected("F", 12))])).toEqual({ F: 8, LATER: 3 });
    expect(left(cargo, [sheet(expected("NONE", 0))])).toEqual({ LATER: 3 });
  });

  it("that is added to an exhausted one counts in full", () => {
    expect(left(TEN, [book("BK", 15), add(expected("MORE", 4))])).toEqual({ F: 4 });
  });

  it("passes over a sheet's rows for calls that have begun", () => {
    const steps = [
      { kind: "milestone", closed: 1, departed: 1 },
      sheet(...TEN, expected("G", 3, { from: "B", to: "C" })),
    ];
    expect(left([], steps)).toEqual({ G: 3 });
  });

  it("stays as far used up when its port is omitted", () => {
    const omit = schedule([{ port: "B", omit: true, dischargeAt: "C" }]);
    expect(left(TEN, [book("BK", 4), omit], { calls: calls("A B C") })).toEqual({ F: 6 });
    expect(left(TEN, [book("BK", 4), omit, drop("BK")])).toEqual({ F: 10 });
  });

  it("gets back what the voyage's own lists had used", () => {
    const usedForecast = [box("F/3", { booking: "F", forecast: true })];
    const cargo = [expected("F", 2), box("LISTED")];
    expect(left(cargo, [], { usedForecast })).toEqual({ F: 2 });
    expect(left(cargo, [drop("LISTED")], { usedForecast })).toEqual({ F: 3 });
  });
});
