import { expect, onTestFinished, test, vi } from "vitest";
import { Edits } from "../../../src/model/changes/edits.ts";
import { box, voyage } from "../../support/build.ts";
import { berthed, dated, hour, manifestAfter, message } from "./support.ts";

const fromA = (entries, fields = {}) => message("baplie", "original", entries, { port: "A", ...fields });
const callsReported = (step, fields) => [
  ...manifestAfter(voyage({ calls: dated("A B A C") }), [step, fromA([], fields)]).reports.keys(),
];

test.each([{}, { sentAt: hour(60) }, { sentAt: hour(100) }, { nextPort: "B" }])(
  "at the next berth, a report from a port that recurs is too late: %j",
  (fields) => expect(() => callsReported(berthed(1), fields)).toThrow("too late for a report from A"),
);

test.each([{ sentAt: hour(140) }, { nextPort: "C" }])("a report with %j is of the later visit", (fields) => {
  expect(callsReported(berthed(1), fields)).toEqual([2]);
});

test("at the later visit, a report is of it unless it points to the earlier", () => {
  expect(callsReported(berthed(2), {})).toEqual([2]);
  expect(() => callsReported(berthed(2), { sentAt: hour(60) })).toThrow("too late");
  expect(() => callsReported(berthed(2), { nextPort: "B" })).toThrow("too late");
});

test("a reported number takes the likest unit of its booking, or else one for the same port", () => {
  const cargo = [box("DRY", { count: 3 }), box("HIGH", { count: 1, type: "45G1" }), box("FAR", { count: 1, to: "C" })];
  const lines = [box("N1", { type: "45G1" }), box("N2", { booking: "FAR" }), box("N3"), { id: "DRY/3" }];
  const { placesTaken } = manifestAfter(voyage({ cargo }), [fromA([...lines, box("N4", { booking: "FAR" })])]);
  expect(Object.fromEntries(placesTaken)).toEqual({ N1: "HIGH/1", N2: "FAR/1", N3: "DRY/2" });
});

test.each([undefined, "BK"])("the cargo is not gone through for each number reported (booking %s)", (booking) => {
  const count = 300;
  const [all, get] = [vi.spyOn(Edits.prototype, "all"), vi.spyOn(Edits.prototype, "get")];
  onTestFinished(() => vi.restoreAllMocks());
  const lines = Array.from({ length: count }, (_, n) => box(`N${n}`, { booking }));
  const { placesTaken } = manifestAfter(voyage({ cargo: [box("BK", { count })] }), [fromA(lines)]);
  expect(placesTaken.size).toBe(count);
  expect(all.mock.calls.length).toBeLessThan(3);
  expect(get.mock.calls.length).toBeLessThan(10 * count);
});
