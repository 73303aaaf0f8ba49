import { expect, test } from "vitest";
import { History } from "../../../src/model/changes/history.ts";
import { voyageOf } from "../../../src/model/changes/manifest.ts";
import { box, voyage } from "../../support/build.ts";

const HAZARD = { dangerous: [{ class: "5.1" }] };

function cargoAfter(cargo, ...messages) {
  const history = new History(voyage({ cargo }));
  for (const message of messages) history.prepare({ kind: "coprar", ship: {}, voyageNumbers: [], ...message }).commit();
  return voyageOf(history.manifest).cargo;
}

test("a numbered container takes on what is special about its booking", () => {
  const special = { ...HAZARD, reefer: true, temperatureC: -18, stow: "deck" };
  const numbered = { function: "add", entries: [box("X", { booking: "BK" })] };
  expect(cargoAfter([box("BK", { count: 1, ...special })], numbered)).toMatchObject([{ id: "X", ...special }]);
});

test("a container that is listed again keeps its hazard, which only a replacement takes off", () => {
  const again = (action) => cargoAfter([box("X", HAZARD)], { function: action, entries: [box("X")] })[0].dangerous;
  expect(again("original")).toEqual(HAZARD.dangerous);
  expect(again("replace")).toBeUndefined();
});

test("a change recounts the lines of a booking that it lists, and a new type states it anew", () => {
  const line = (type, count) => box("BK", { type, count });
  const booked = { kind: "coparn", function: "original", entries: [line("45G1", 2), line("22G1", 1)] };
  const typesAfter = (changed) =>
    cargoAfter([], booked, { kind: "coparn", function: "change", entries: [changed] }).map(({ type }) => type);
  expect(typesAfter(line("22G1", 2)).sort()).toEqual(["22G1", "22G1", "45G1", "45G1"]);
  expect(typesAfter(line("42G1", 1))).toEqual(["42G1"]);
});

test("cancelling a change is refused, and does not delete its cargo", () => {
  const entries = [{ id: "X", to: "C" }];
  const messages = [
    { function: "change", reference: "2", entries },
    { function: "cancel", reference: "3", amends: "2", entries },
  ];
  expect(() => cargoAfter([box("X")], ...messages)).toThrow("is a change, which cannot be cancelled");
});

test("a replacement that names no list stands for its sender's lists of that port and line", () => {
  const listed = (id, fields, sender = "AGENT") =>
    box(id, { operator: "QZL", source: { reference: "1", sender }, ...fields });
  const cargo = [
    listed("KEPT"),
    listed("DROPPED"),
    listed("OTHER-PORT", { from: "B", to: "C" }),
    listed("OTHER-LINE", { operator: "XYZ" }),
    listed("OTHER-SENDER", {}, "XYZ"),
    listed("BK", { count: 1 }),
    box("OWN"),
  ];
  const entries = [box("KEPT", { operator: "QZL" })];
  const left = (fields) =>
    cargoAfter(cargo, { function: "replace", reference: "2", sender: "AGENT", port: "A", entries, ...fields }).map(
      ({ id }) => id,
    );
  expect(left({ replacesAll: true }).sort()).toEqual([
    "BK/1",
    "KEPT",
    "OTHER-LINE",
    "OTHER-PORT",
    "OTHER-SENDER",
    "OWN",
  ]);
  // As release 1.0.0 logged it: a voyage that is opened again must not lose cargo.
  expect(left({})).toContain("DROPPED");
});
