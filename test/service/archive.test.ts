import { cpSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { gunzipSync, gzipSync } from "node:zlib";
import { expect, onTestFinished, test, vi } from "vitest";
import { openDataFolder } from "../../infra/local/data/data-folder.ts";
import { startSimulation } from "../../infra/local/simulation.ts";
import { exportPart } from "../../src/service/archive/export.ts";
import { importPart } from "../../src/service/archive/import.ts";
import { removeVoyage } from "../../src/service/archive/remove.ts";
import { exportVoyage, importVoyage } from "../../src/service/client/export-file.ts";
import { cancelVoyage, retryVoyage, submitVoyage } from "../../src/service/voyage/lifecycle.ts";
import { openTable } from "../store/support.ts";
import { box } from "../support/build.ts";
import { scratch } from "../support/scratch.ts";
import { bytes, feeder, QUICK, useSimulation } from "./support.ts";

vi.mock("../../src/service/log.ts", async (original) => ({ ...(await original()), log() {} }));

const world = useSimulation();
const START = Date.parse("2027-01-03T02:00:00Z");
const plenty = () => Infinity;
const weigh = (voyage: string, id: string) => ({ update: "weigh", voyage, cargo: [{ id, weightKg: 7000 }] });

async function allOf(client, id: string) {
  const revisions = await client.plans(id);
  return {
    status: (await client.voyages()).find((voyage) => voyage.id === id),
    accepted: await client.accepted(id),
    unaccepted: (await client.unaccepted()).filter(({ voyage }) => voyage === id),
    revisions,
    plans: await Promise.all(revisions.map(({ number }) => client.plan(id, number))),
  };
}

test("a removed voyage leaves nothing in the table, and its export brings all of it back", async () => {
  const data = openDataFolder(scratch());
  const host = await startSimulation(START, { data });
  const file = join(scratch(), "gone.jsonl.gz");
  let before: object;
  try {
    const { client } = host;
    await client.submit(feeder("GONE", START), QUICK);
    for (const id of ["GONE1", "NEVER"]) await client.send("weight", bytes(weigh("GONE", id)));
    await client.send("long", bytes({ update: "add", voyage: "GONE", reference: "L", cargo: LONG_LIST }));
    await expect(client.remove("GONE")).rejects.toThrow("has not ended");
    await expect(exportVoyage(client, "GONE", file)).rejects.toThrow("has not ended");
    await host.runUntil();
    before = await allOf(client, "GONE");
    await exportVoyage(client, "GONE", file);
    await client.remove("GONE");
    await expect(client.status("GONE")).rejects.toThrow("there is no voyage");
  } finally {
    await host.close();
  }
  const left = await (await openTable(data.table)).scan();
  // The ship is kept for her next voyages, with her profile.
  const ofTheService = /^(ships|removed|migrations)$/;
  const profiles = left
    .filter(({ pk }) => pk.S === "ships")
    .map(({ json }) => json.S)
    .join();
  expect(left.filter(({ pk }) => !ofTheService.test(pk.S) && !profiles.includes(pk.S.replace("blob#", "")))).toEqual(
    [],
  );

  for (const _ of ["once", "again"]) expect(await importVoyage(world.client, file)).toBe("GONE");
  expect(await allOf(world.client, "GONE")).toEqual(before);
  expect(before).toMatchObject({ accepted: { length: 2 }, unaccepted: [{ outcome: "held" }] });
  expect(await world.send(weigh("GONE", "GONE1"))).toMatchObject({ outcome: "repeat", revision: 2 });
});

/** Too large for a log entry to hold. */
const LONG_LIST = Array.from({ length: 10 }, (_, n) => box(`L${n}`, { goods: "timber ".repeat(25), count: 1 })).flatMap(
  (entry) => Array.from({ length: 7 }, () => ({ ...entry, priority: "optional" })),
);

test("a cancelled voyage of 1.0.0 is exported whole, and sails on where it is imported", async () => {
  const folder = scratch();
  cpSync(new URL("../infra/local/fixtures/data-1.0.0", import.meta.url), folder, { recursive: true });
  const old = await startSimulation(START, { data: openDataFolder(folder) });
  onTestFinished(old.close);
  await old.quiet();
  await old.client.cancel("KEPT");
  const file = join(scratch(), "kept.jsonl.gz");
  await exportVoyage(old.client, "KEPT", file);
  await importVoyage(world.client, file);
  expect(await allOf(world.client, "KEPT")).toEqual(await allOf(old.client, "KEPT"));
  await old.client.remove("KEPT");
  expect((await old.client.fleetPlan("FLEET", 0)).plan.voyage).toBe("IN-FLEET");

  await world.host.runUntil(START);
  await world.client.retry("KEPT");
  await world.send({ voyage: "KEPT", update: "add", cargo: [box("AWAITED", { from: "B", to: "C" })] });
  await world.host.runUntil();
  expect(await world.client.status("KEPT")).toMatchObject({ state: "completed", plannedRevision: 7 });
});

test("a damaged export is refused by name, and an id that is in use is not overwritten", async () => {
  await world.start("TWIN");
  await world.client.cancel("TWIN");
  const [file, bad] = ["twin.gz", "bad.gz"].map((name) => join(scratch(), name));
  await exportVoyage(world.client, "TWIN", file);
  await world.client.remove("TWIN");
  const packed = readFileSync(file);
  const text = gunzipSync(packed).toString();
  for (const [content, cause] of [
    [packed.subarray(0, -20), "cut off"],
    [text, "not written by stowplan"],
    [gzipSync(""), "cut off"],
    [gzipSync("{}\n"), "not an exported voyage"],
    [gzipSync(text.replace('"revision":1', '"revision":2')), "changed since"],
    [gzipSync(text.replace('"format":1', '"format":2')), "later format"],
  ]) {
    writeFileSync(bad, content);
    await expect(importVoyage(world.client, bad)).rejects.toThrow(new RegExp(`bad\\.gz.*${cause}`));
  }

  await world.start("TWIN", { cargo: [box("OTHER")] });
  await expect(importVoyage(world.client, file)).rejects.toThrow("another voyage has the id");
  expect((await world.plan("TWIN")).totals.containers).toBe(1);
});

test("a voyage that is half imported or half removed cannot be used, and the work can be finished", async () => {
  const [from, to] = [(await openTable()).cold(), (await openTable()).cold()];
  const voyage = feeder("HALF", START);
  await submitVoyage(from, voyage, {}, START);
  await from.logbooks.use("HALF", async (logbook) => {
    while (logbook.head.sequence < 310) await logbook.append({}, START);
  });
  await cancelVoyage(from, "HALF", START);
  const first = await exportPart(from, "HALF");
  const last = await exportPart(from, "HALF", first.next);

  await expect(importPart(to, "HALF", last, START)).rejects.toThrow("part before");
  expect(await importPart(to, "HALF", first, START)).toBe(false);
  await expect(submitVoyage(to, voyage, {}, START)).rejects.toThrow("being imported");
  await expect(retryVoyage(to, "HALF", START)).rejects.toThrow();
  expect(await importPart(to, "HALF", last, START)).toBe(true);
  expect(await to.logbooks.use("HALF", ({ head }) => head.sequence)).toBe(311);

  let pages = 2;
  expect(await removeVoyage(to, "HALF", () => (pages-- > 0 ? Infinity : 0))).toBe(false);
  await expect(retryVoyage(to, "HALF", START)).rejects.toThrow("being removed");
  expect(await removeVoyage(to, "HALF", plenty)).toBe(true);
  expect(await to.log.head("HALF")).toBeUndefined();
});

test("after a set time the ended voyages go, counted from an import, and the others stay", async () => {
  const { client, host } = world;
  const far = { calls: [{ port: "A", eta: "2030-01-01T00:00:00Z" }, { port: "B" }], cargo: [] };
  const ids = ["OLD", "BACK", "NEW", "SAILING"];
  for (const id of ids) await world.start(id, far);
  for (const id of ["OLD", "BACK"]) await client.cancel(id);
  const file = join(scratch(), "back.gz");
  await exportVoyage(client, "BACK", file);
  await client.remove("BACK");
  await world.pass(49);
  await client.cancel("NEW");
  await importVoyage(client, file);
  await host.removeEnded(2);
  expect((await client.voyages()).map(({ id }) => id).filter((id) => ids.includes(id))).toEqual([
    "BACK",
    "NEW",
    "SAILING",
  ]);
  expect(world.log.filter(({ level }) => level === "error")).toEqual([]);
});
