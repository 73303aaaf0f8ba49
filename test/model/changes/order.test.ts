import { expect, test } from "vitest";
import { asWorked } from "../../../src/model/changes/as-worked.ts";
import { voyageOf } from "../../../src/model/changes/manifest.ts";
import { box, load, voyage } from "../../support/build.ts";
import { dated, departed, hour, manifestAfter, message, schedule } from "./support.ts";

const start = voyage({ calls: dated("A B C"), cargo: [box("OLD"), box("NEXT", { from: "B", to: "C" })] });
const after = (...steps) => manifestAfter(start, steps);
const list = (at, action, entries, fields = {}) => message("coprar", action, entries, { sentAt: hour(at), ...fields });
const weigh = (at, ids, weightKg, fields = {}) => {
  const entries = ids.map((id) => ({ id, weightKg }));
  return message("vermas", "original", entries, { sentAt: hour(at), ...fields });
};

test("a late list does not undo the omission of a port", () => {
  const { entries } = after(
    list(10, "add", [box("P"), box("Q", { from: "B", to: "C" }), box("OLD")]),
    schedule([{ port: "B", omit: true, dischargeAt: "C" }]),
    weigh(9, ["OLD"], 20_000),
  );
  expect([...entries.values()].map(({ id, to }) => `${id} ${to}`).sort()).toEqual(["OLD C", "P C"]);
});

test("after departure, a late message is refused only if it would change the frozen call", () => {
  const earlier = [list(10, "replace", [box("P")], { reference: "2" }), departed(0)];
  expect(after(...earlier, weigh(9, ["NEXT"], 20_000)).entries.get("NEXT").weightKg).toBe(20_000);
  expect(() => after(...earlier, weigh(9, ["OLD"], 20_000))).toThrow("too late for OLD");
  expect(() => after(...earlier, list(9, "add", [box("NEW")]))).toThrow("too late for NEW");
  expect(() => after(...earlier, list(9, "delete", [{ id: "OLD" }]))).toThrow("too late for OLD");
});

test("a late message still follows those that it builds on", () => {
  const { entries } = after(weigh(10, ["OLD"], 22_000), list(8, "add", [box("P")]), weigh(9, ["OLD", "P"], 20_000));
  expect([entries.get("OLD").weightKg, entries.get("P").weightKg]).toEqual([22_000, 20_000]);
});

test("a late replacement does not void another sender's message", () => {
  const { entries } = after(
    list(8, "original", [box("P")], { reference: "1", sender: "LINE" }),
    list(10, "add", [box("Q")], { sender: "LINE" }),
    weigh(10, ["P", "OLD"], 20_000, { sender: "SCALES" }),
    list(9, "replace", [box("R")], { reference: "2", amends: "1", sender: "LINE" }),
  );
  expect([...entries.keys()].sort()).toEqual(["NEXT", "OLD", "Q", "R"]);
  expect(entries.get("OLD").weightKg).toBe(20_000);
});

const report = (kind, action, entries, fields) => message(kind, action, entries, { port: "A", ...fields });
function worked(manifest) {
  const planned = { port: "A", moves: [load("OLD", "0020002")], leftAshore: [] };
  return asWorked(voyageOf(manifest), [], planned, manifest.reports.get(0));
}

test.each([
  ["date", { sentAt: hour(10) }, { sentAt: hour(11) }],
  ["reference", { reference: "1" }, { reference: "2", amends: "1" }],
])("a corrected bay plan that overtakes its original wins by its %s", (_, first, second) => {
  const original = report("baplie", "original", [{ id: "OLD", cell: "0060002", weightKg: 11_000 }], first);
  const corrected = report("baplie", "replace", [{ id: "OLD", cell: "0100002", weightKg: 12_000 }], second);
  const manifest = after(corrected, original);
  expect(worked(manifest).moves).toEqual([load("OLD", "0100002")]);
  expect(manifest.entries.get("OLD").weightKg).toBe(12_000);
});

test("a COARRI's delete that overtakes its original still strikes its container", () => {
  const struck = report("coarri", "delete", [{ id: "OLD" }], { sentAt: hour(11) });
  const original = report("coarri", "original", [{ id: "OLD" }], { sentAt: hour(10) });
  expect(worked(after(struck, original))).toMatchObject({ moves: [], leftAshore: [{ container: "OLD" }] });
  expect([after(struck).departed, after(struck, original).departed]).toEqual([0, 1]);
});

test("of two schedule updates the newer wins, and the older gives what that leaves unsaid", () => {
  const newer = schedule([{ port: "B", eta: hour(110) }], { sentAt: hour(10) });
  const older = schedule([{ port: "B", eta: hour(100), cranes: 3 }], { sentAt: hour(9) });
  expect(after(newer, older).calls[1]).toEqual({ port: "B", eta: hour(110), cranes: 3 });
  expect(() => after(newer, departed(1), older)).toThrow("too late");
});

test("a late omission drops the port's cargo, and keeps the rest of a list that came meanwhile", () => {
  const { calls, entries } = after(
    schedule([{ port: "C", cranes: 2 }], { sentAt: hour(10) }),
    list(11, "add", [box("P", { to: "C" }), box("Q", { from: "B", to: "C" })]),
    schedule([{ port: "B", omit: true }], { sentAt: hour(9) }),
  );
  expect(calls).toMatchObject([{ port: "A" }, { port: "C", cranes: 2 }]);
  expect([...entries.keys()].sort()).toEqual(["OLD", "P"]);
});
