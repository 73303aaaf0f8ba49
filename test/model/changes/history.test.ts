import fc from "fast-check";
import { expect, test } from "vitest";
import { History } from "../../../src/model/changes/history.ts";
import { voyageOf } from "../../../src/model/changes/manifest.ts";
import { NotThereYet } from "../../../src/model/changes/refusal.ts";
import { box, voyage } from "../../support/build.ts";
import { message } from "./support.ts";

const coprar = (action, entries, fields = {}) => message("coprar", action, entries, fields);
const booking = (action, count, fields = {}) =>
  message("coparn", action, count ? [box("BK", { count })] : [], { booking: "BK", ...fields });

function after(steps, start = voyage({ cargo: [box("OLD")] })) {
  const history = new History(start);
  for (const step of steps) history.prepare(step).commit();
  return history;
}
const cargoOf = (history) => voyageOf(history.manifest).cargo.toSorted((a, b) => a.id.localeCompare(b.id));
const ids = (...steps) => cargoOf(after(steps)).map(({ id }) => id);

test("add, delete and change touch only what they list", () => {
  expect(ids(coprar("add", [box("NEW")]))).toEqual(["NEW", "OLD"]);
  expect(ids(coprar("delete", [{ id: "OLD" }]))).toEqual([]);
  const hazard = { dangerous: [{ class: "3" }] };
  const changed = after([coprar("change", [{ id: "OLD", to: "C" }])], voyage({ cargo: [box("OLD", hazard)] }));
  expect(cargoOf(changed)).toEqual([box("OLD", { ...hazard, to: "C" })]);
});

test("replace and cancel withdraw a list together with its additions", () => {
  const list = [
    coprar("original", [box("A")], { reference: "1" }),
    coprar("add", [box("B")], { reference: "2", amends: "1" }),
  ];
  expect(ids(...list, coprar("replace", [box("C")], { reference: "3", amends: "1" }))).toEqual(["C", "OLD"]);
  expect(ids(...list, coprar("cancel", [], { reference: "3", amends: "1" }))).toEqual(["OLD"]);
});

test("a booking is recounted, and its count includes the containers that have numbers", () => {
  const numbered = coprar("add", [box("N", { booking: "BK" })]);
  expect(ids(booking("original", 3), numbered)).toEqual(["BK/1", "BK/2", "N", "OLD"]);
  expect(ids(booking("original", 3), numbered, booking("change", 2))).toEqual(["BK/1", "N", "OLD"]);
  expect(ids(booking("original", 3), numbered, booking("cancel", 0))).toEqual(["OLD"]);
});

test.each([
  ["an unknown load port", coprar("add", [box("GOOD"), box("BAD", { from: "Z" })]), "not in the rotation"],
  ["a missing weight", coprar("add", [box("GOOD"), box("BAD", { weightKg: undefined })]), "BAD has no weight"],
  ["an unknown container", coprar("delete", [{ id: "OLD" }, { id: "BAD" }]), "no container BAD"],
  ["a billion containers", booking("original", 1e9), "limit"],
  ["an unknown port", { kind: "schedule", calls: [{ port: "A", omit: true }, { port: "Z" }] }, "does not call at Z"],
])("a message with %s is refused whole", (_, step, reason) => {
  const history = after([]);
  expect(() => history.prepare(step)).toThrow(reason);
  expect(voyageOf(history.manifest)).toEqual(voyage({ cargo: [box("OLD")] }));
});

test("cargo that is aboard may be diverted, but not changed", () => {
  const history = after([{ kind: "milestone", closed: 1, departed: 1 }]);
  expect(() => history.prepare(message("vermas", "original", [{ id: "OLD", weightKg: 1 }]))).toThrow("too late");
  history.prepare(coprar("change", [{ id: "OLD", to: "C" }])).commit();
  expect(cargoOf(history)[0].to).toBe("C");
});

test("dated messages end in one state in whatever order they come", () => {
  const meant = [
    coprar("original", [box("A"), box("B")], { reference: "1" }),
    coprar("change", [{ id: "A", to: "C" }], { reference: "2", amends: "1" }),
    message("vermas", "original", [{ id: "A", weightKg: 20_000 }]),
    message("vermas", "original", [{ id: "A", weightKg: 21_000 }]),
    coprar("delete", [{ id: "B" }], { reference: "3", amends: "1" }),
    booking("original", 4, { reference: "4" }),
    booking("change", 2, { reference: "5" }),
  ].map((step, hour) => ({ ...step, sentAt: `2027-01-01T0${hour}:00:00Z` }));

  const property = fc.property(fc.shuffledSubarray(meant, { minLength: meant.length }), (order) => {
    const history = after([]);
    // As the service does: what amends something absent is held, and tried again after each message.
    const applies = (step) => {
      try {
        history.prepare(step).commit();
        return true;
      } catch (error) {
        if (error instanceof NotThereYet) return false;
        throw error;
      }
    };
    let held = [];
    for (const step of order) held = [step, ...held].filter((waiting) => !applies(waiting));
    expect(cargoOf(history)).toEqual(cargoOf(after(meant)));
  });
  fc.assert(property, { seed: 1, numRuns: 300 });
});
