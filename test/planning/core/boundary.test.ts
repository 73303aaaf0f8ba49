import { readFileSync } from "node:fs";
import { expect, it } from "vitest";
import { assetPath } from "../../../src/assets.ts";
import { runCore } from "../../../src/planning/boundary/core.ts";
import { encode } from "../../../src/planning/boundary/wire.ts";
import { Problem } from "../../../src/planning/problem.ts";
import { box, calls, voyage } from "../../support/build.ts";
import { portableCore } from "../../support/portable-core.ts";
import { lashedBarge } from "../lashed-barge.ts";

const wasm = new WebAssembly.Module(readFileSync(assetPath("core.wasm")));
const cargo = [box("N", { to: "C", count: 60 }), box("M", { type: "22G1", weightKg: 24_000, count: 30 })];
const trip = voyage({ vessel: lashedBarge(), calls: calls("A B C", { cranes: 2 }), cargo });
const input = new Problem(trip, { iterations: 3000 }).inputFor(0);

it("refuses to write a record that lacks a field", () => {
  expect(() => encode("Placing", [{ box: 0, call: 0 }])).toThrow("a Placing for the core has no seat");
});

it("fails on a record that has lost a number, rather than read the next in its place", () => {
  const [settings, ...rest] = input;
  expect(() => runCore(wasm, [settings.slice(0, -1), ...rest], () => 0)).toThrow(/the core/);
});

it("gives the same answer as plain JavaScript", async () => {
  const inJavaScript = await portableCore();
  expect(inJavaScript(input, () => 0)).toEqual(runCore(wasm, input, () => 0));
});
