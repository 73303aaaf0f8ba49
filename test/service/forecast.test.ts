import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, it } from "vitest";
import { writePlanFolder } from "../../src/output/folder.ts";
import { box } from "../support/build.ts";
import { scratch } from "../support/scratch.ts";
import { bytes, useSimulation } from "./support.ts";

const world = useSimulation();

const forecast = (id, count, from, to) => box(id, { count, from, to, forecast: true });

/** For each route, the containers that the plan loads: booked, then forecast. */
async function loaded(id) {
  await world.settle();
  const { voyage, plan } = await world.client.plan(id);
  expect([plan.verdict.faults, plan.totals.leftAshore]).toEqual([[], 0]);
  const routes = {};
  for (const { container } of plan.calls.flatMap(({ moves }) => moves).filter(({ kind }) => kind === "load")) {
    const entry = voyage.cargo.find((one) => one.id === container);
    routes[entry.from + entry.to] ??= [0, 0];
    routes[entry.from + entry.to][entry.forecast ? 1 : 0]++;
  }
  return routes;
}

/** The calls that have a BAPLIE. No file for a terminal may name a forecast. */
async function callsWithFiles(id) {
  const [dir, { voyage, plan }] = [scratch(), await world.client.plan(id)];
  await writePlanFolder(dir, voyage, plan);
  const outgoing = readdirSync(dir).filter((name) => /\.(edi|csv)$/.test(name));
  for (const name of outgoing) expect(readFileSync(join(dir, name), "utf8"), name).not.toContain("FC-");
  return outgoing.filter((name) => name.endsWith("baplie.edi")).map((name) => name[3]);
}

describe("a voyage that starts from a forecast alone", () => {
  it("counts nothing twice as bookings come and go, and sends no forecast out", async () => {
    await world.start("GUESS", { cargo: [] });
    await world.send("Forecast for voyage: GUESS\nPOL,Type,B,C\nA,40DV,8/80,6/60\nB,40DV,,4/40");
    expect(await loaded("GUESS")).toEqual({ AB: [0, 8], AC: [0, 6], BC: [0, 4] });
    expect(await callsWithFiles("GUESS")).toEqual(["C"]);

    const update = (kind, ...cargo) => world.send({ update: kind, voyage: "GUESS", cargo });
    await update(
      "add",
      box("BELOW", { count: 5 }),
      box("ABOVE", { count: 7, to: "C" }),
      box("EXTRA", { count: 2, to: "C" }),
    );
    expect(await loaded("GUESS")).toEqual({ AB: [5, 3], AC: [9, 0], BC: [0, 4] });
    await update("delete", { id: "ABOVE" });
    expect(await loaded("GUESS")).toEqual({ AB: [5, 3], AC: [2, 4], BC: [0, 4] });

    await world.pass(25);
    expect(await world.states("GUESS")).toBe("issued planned planned");
    expect(await loaded("GUESS")).toEqual({ AB: [5, 0], AC: [2, 0], BC: [0, 4] });
    expect(await callsWithFiles("GUESS")).toEqual(["A", "C"]);
    await update("delete", { id: "EXTRA" });
    expect(await loaded("GUESS")).toEqual({ AB: [5, 0], BC: [0, 4] });

    await update("add", box("LAST", { from: "B", to: "C" }));
    await world.pass(48);
    expect(await loaded("GUESS")).toEqual({ AB: [5, 0], BC: [1, 0] });
    expect(await callsWithFiles("GUESS")).toEqual(["A", "B", "C"]);
  });

  it("loses it at issue even in static mode", async () => {
    await world.start("FIXED", { mode: "static", cargo: [forecast("FC-1", 4, "A", "C"), box("REAL")] });
    await world.pass(25);
    expect(await loaded("FIXED")).toEqual({ AB: [1, 0] });
  });

  it("loses it when the terminal reports before the plan was issued", async () => {
    await world.start("EARLY", { cargo: [forecast("FC-1", 30, "A", "C"), box("REAL", { count: 3 })] });
    await world.send({
      update: "departure",
      voyage: "EARLY",
      port: "A",
      cargo: [{ id: "REAL/1" }, { id: "REAL/2" }, { id: "REAL/3" }],
    });
    expect(await loaded("EARLY")).toEqual({ AB: [3, 0] });
  });
});

it("earlier voyages' loads are offered as a forecast, less what is booked, and a plan is tried against more", async () => {
  const calls = (hours) =>
    ["X", "Y", "Z"].map((port, call) => ({
      port,
      eta: new Date(world.host.now() + (hours + 48 * call) * 3.6e6).toISOString(),
    }));
  const line = (id, count, weightKg = 10_000) => box(id, { from: "Y", to: "Z", count, weightKg });
  await world.start("FIRST", { calls: calls(48), cargo: [line("ONE", 6), forecast("FC-1", 9, "X", "Z")] });
  await world.start("SECOND", { calls: calls(96), cargo: [line("TWO", 12, 13_000)] });
  await world.start("THIRD", { calls: calls(144), cargo: [line("THREE", 4)] });
  expect(await world.client.forecastOffer("FIRST")).toEqual({ voyages: [], cargo: [] });

  const { voyages, cargo } = await world.client.forecastOffer("THIRD");
  expect([voyages, cargo]).toMatchObject([["SECOND", "FIRST"], [{ from: "Y", to: "Z", count: 5, weightKg: 12_000 }]]);
  await world.client.send("offer", bytes({ update: "add", voyage: "THIRD", cargo }));
  expect(await loaded("THIRD")).toEqual({ YZ: [4, 5] });
  expect((await world.client.forecastOffer("THIRD")).cargo).toEqual([]);

  const before = await world.client.status("THIRD");
  const { port, outcomes } = await world.client.fragility("THIRD");
  expect([port, outcomes.map(({ containers }) => containers)]).toEqual(["X", [7, 9, 11]]);
  expect(await world.client.status("THIRD")).toEqual(before);
});
