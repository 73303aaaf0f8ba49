import { describe, expect, test } from "vitest";
import { doneOf } from "../../../src/model/changes/alongside.ts";
import { differences } from "../../../src/model/changes/differences.ts";
import { voyageOf } from "../../../src/model/changes/manifest.ts";
import { box, load, plan, restowOff, restowOn, ship, voyage } from "../../support/build.ts";
import { berthed, dated, departed, hour, manifestAfter, message, schedule } from "./support.ts";

const cargo = [box("AB"), box("AC", { to: "C" }), box("BC", { from: "B", to: "C" })];
const start = voyage({ calls: dated("A B C"), cargo, vessel: ship([2, 6], [0, 1], { plugs: 1 }) });
const [A, B, C] = start.calls;
const changedBy = (...steps) => manifestAfter(start, steps);
const rotation = (calls, fields = {}) => ({ kind: "rotation", calls, ...fields });
const routes = ({ entries }) => [...entries.values()].map(({ id, to }) => `${id} ${to}`).sort();

describe("a rotation", () => {
  test.each([
    ["a rotation", rotation([A, C], { dischargeAt: { B: "C" } })],
    ["a schedule", schedule([{ port: "B", omit: true, dischargeAt: "C" }])],
  ])("restores the cargo of a port that %s left out", (_, omission) => {
    expect(routes(changedBy(omission))).toEqual(["AB C", "AC C"]);
    expect(routes(changedBy(omission, rotation([A, B, C])))).toEqual(["AB B", "AC C", "BC C"]);
  });

  test("must leave a call", () => {
    expect(() => changedBy(rotation([]))).toThrow("that would leave no call");
  });

  test("gives only the calls that have not begun", () => {
    expect(
      changedBy(berthed(0), rotation([C, { port: "D" }, B]))
        .calls.map(({ port }) => port)
        .join(""),
    ).toBe("ACDB");
    expect(() => changedBy(berthed(0), rotation([A, B, C]))).toThrow("has berthed at A");
  });

  test("may not give cargo that has sailed another call to load at", () => {
    expect(() => changedBy(departed(0), rotation([B, A, C]))).toThrow(
      "AC, from A to C, would change a call that is frozen",
    );
  });

  test("keeps what two planners edit at once, unless they edit the same thing", () => {
    const edit = (calls) => rotation(calls, { was: start.calls });
    const first = edit([A, { ...B, cranes: 4 }, C]);
    const { calls } = changedBy(first, edit([A, C, { ...B, maxDraught: 12 }]));
    expect(calls).toEqual([A, C, { ...B, cranes: 4, maxDraught: 12 }]);
    expect(() => changedBy(first, edit([A, { ...B, cranes: 2 }, C]))).toThrow(
      '"cranes" at B has been changed meanwhile',
    );
    expect(() => changedBy(edit([A, C]), first)).toThrow("B has been left out");
  });
});

test("two swapped ETAs are told to change the rotation", () => {
  const swapped = schedule([
    { port: "B", eta: C.eta },
    { port: "C", eta: B.eta },
  ]);
  expect(() => changedBy(swapped)).toThrow(
    "C would be due before B, which comes first: to call there first, change the order",
  );
});

describe("the planner's word", () => {
  const mark = (call, state) => ({ kind: "mark", call, state });
  const late = schedule([{ port: "A", eta: hour(60) }]);

  test("a new ETA reopens a call that only the clock has berthed", () => {
    expect(changedBy(berthed(0), late).closed).toBe(0);
    expect(changedBy(mark(1, "berthed"), late)).toMatchObject({ closed: 1, held: 0 });
  });

  test("reopening a call drops its reports, and reopens those after it", () => {
    const report = message("coarri", "original", [{ id: "AB" }], { port: "A" });
    const reopened = changedBy(report, berthed(1), mark(1, "open"));
    expect([reopened.closed, reopened.departed, reopened.reports.size]).toEqual([0, 0, 0]);
  });

  test("no call can be skipped", () => {
    expect(() => changedBy(mark(2, "berthed"))).toThrow("has not left A");
  });
});

describe("restrictions", () => {
  test("stacks and plugs are blocked, and unblocked in part", () => {
    const block = { kind: "block", stacks: [{ bay: 2, rows: [1], level: "deck" }], plugs: ["0060082"] };
    const { rules, vessel } = voyageOf(changedBy(block, { kind: "unblock", cells: ["0010182"] }));
    expect(rules.blockedCells).toEqual(["0020184", "0020186", "0020188"]);
    expect(vessel.stacks.flatMap(({ cells }) => cells).filter(({ plugs }) => !plugs)).toHaveLength(1);
  });

  test.each([
    [{ kind: "block", cells: ["0990082"] }, "no cell 0990082"],
    [{ kind: "block", stacks: [{ bay: 30 }] }, "no stack in bay 30"],
    [{ kind: "unblock", cells: ["0020082"] }, "none of that is blocked"],
    [{ kind: "reserve", port: "Z", stacks: [{ bay: 6 }] }, "no call to come at Z"],
    [{ kind: "reserve", port: "B", stacks: [{ bay: 2, level: "hold" }] }, "is reserved for C"],
  ])("%j is refused", (step, reason) => {
    expect(() => changedBy({ kind: "reserve", port: "C", stacks: [{ bay: 2 }] }, step)).toThrow(reason);
  });
});

test("a new arrival takes the place of the old, until the ship has left", () => {
  const arrival = (...ids) => ({
    kind: "arrival",
    onboard: ids.map((id) => box(id, { cell: "0020002" })),
    lostSlots: [],
  });
  expect(voyageOf(changedBy(arrival("OLD"), arrival("NEW"))).onboard).toMatchObject([{ id: "NEW" }]);
  expect(() => changedBy(arrival("AB"))).toThrow("is also to load at A");
  expect(() => changedBy(departed(0), arrival("NEW"))).toThrow("too late");
});

test("a rolled container was not loaded, nor what follows it in its bay", () => {
  const due = [load("AB", "0020002"), load("BC", "0060002"), load("AC", "0020004")];
  const before = { ...start, cargo: [cargo[0], cargo[1], box("BC")] };
  expect(doneOf(due, 0, before, before)).toEqual(due);
  expect(doneOf(due, 0, before, { ...before, cargo: before.cargo.slice(1) })).toEqual([due[1]]);
});

test("each difference between two plans has its cause, in the order of the cells", () => {
  const boxes = (ids, changes = {}) =>
    voyage({ cargo: ids.split(" ").map((id) => box(id, changes[id])), onboard: [box("OVER", { to: "C" })] });
  const was = boxes("GONE SAME HEAVY SENT PIN PUSHED");
  const now = boxes("NEW SAME HEAVY SENT PIN PUSHED", {
    HEAVY: { weightKg: 20_000 },
    SENT: { to: "C" },
    PIN: { pin: "0100002" },
  });
  const kept = [load("SAME", "0020002"), load("HEAVY", "0020004"), load("SENT", "0020006")];
  const before = plan(was, [[...kept, load("GONE", "0020008"), load("PIN", "0060002"), load("PUSHED", "0060004")]]);
  const restow = [restowOff("OVER", "0100102"), restowOn("OVER", "0100202")];
  const later = plan(now, [[...restow, load("PIN", "0100002"), load("NEW", "0060002"), ...kept]], [["PUSHED"]]);
  const found = differences({ voyage: was, plan: before }, { voyage: now, plan: later });
  expect(found.map(({ container, cause }) => `${container} ${cause}`)).toEqual([
    "HEAVY weight",
    "SENT diverted",
    "GONE cancelled",
    "NEW added",
    "PUSHED left ashore",
    "PIN pinned",
    "OVER restow",
  ]);
  expect(found.slice(0, 2)).toMatchObject([
    { wasKg: 10_000, weightKg: 20_000 },
    { wasTo: "B", to: "C" },
  ]);
});
