/** The host fails whatever passes a limit: 256 KiB of state, 25,000 events, 6 MB a payload, 400 KB an item. */
import { readdirSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { sail } from "../../../infra/local/sail.ts";
import { loadVoyage } from "../../../src/formats/voyage-file.ts";
import { digest } from "../../../src/store/blobs.ts";
import { bytes, edifact, feeder, QUICK, refuseLargeWrites, useSimulation } from "../../service/support.ts";
import { box } from "../../support/build.ts";
import { stowplan } from "../../support/cli.ts";
import { scratch } from "../../support/scratch.ts";
import { lacksShared, shared } from "../../support/shared.ts";

const world = useSimulation();
const weight = (voyage: string, n: number) => ({
  update: "weigh",
  voyage,
  cargo: [{ id: `${voyage}1`, weightKg: 5000 + n }],
});

test.skipIf(lacksShared("l-loop through the pipeline"))("l-loop sails within every limit", async () => {
  const { voyage } = await loadVoyage(shared("voyages/liner/l-loop.voyage.json"));
  const update = {
    name: "one less",
    bytes: bytes({ update: "delete", cargo: [{ id: voyage.cargo[0].id, count: 1 }] }),
  };
  const { status, planned } = await sail(voyage, { strategy: "vertical" }, [update]);
  expect(status).toMatchObject({ state: "completed", plannedRevision: 2 });
  expect(planned.plan.totals.containers).toBe(28_897);
});

test("a call that receives 5,000 messages over 20 minutes stays within the history limit", async () => {
  await world.start("BUSY");
  for (let n = 0; n < 5000; n++) {
    await world.send(weight("BUSY", n));
    await world.host.runUntil(world.host.now() + 240);
  }
  await world.host.runUntil();
  expect(await world.client.status("BUSY")).toMatchObject({
    state: "completed",
    revision: 5001,
    plannedRevision: 5001,
  });
  expect((await world.client.plan("BUSY")).voyage.cargo[0].weightKg).toBe(9999);

  const events = world.ended.map((execution) => execution.events);
  console.info({ events, plans: (await world.client.plans("BUSY")).length });
  expect(Math.max(...events)).toBeLessThan(25_000);
  expect(world.ended[0].history).toContain("HandOver");
});

test("a file of more messages than one answer holds is delivered in parts", async () => {
  await world.start("LONG");
  const one = (n) => edifact("VERMAS", "LONG", `749+V${n}+9`, ["EQD+CN+LONG1", `MEA+AAE+VGM+KGM:${5000 + n}`]);
  const { receipts } = await world.client.send(
    "long.edi",
    Buffer.concat(Array.from({ length: 1001 }, (_, n) => one(n))),
  );
  expect(receipts.map(({ revision }) => revision)).toEqual(Array.from({ length: 1001 }, (_, n) => n + 2));
});

test("a fleet of 100 voyages, one of them broken, gives 99 plans", async () => {
  const files = Object.fromEntries(Array.from({ length: 100 }, (_, n) => [`${n}.json`, feeder(`V${n}`, 0)]));
  files["41.json"].cargo[0].weightKg = -1;
  const cwd = scratch(files);
  const { code, stdout, stderr } = await stowplan(
    ["fleet", ...Object.keys(files), "--out", "out", "--iterations", "200"],
    { cwd },
  );
  expect(code).toBe(1);
  expect(stdout).toContain("99 planned, 0 with a broken rule, 1 failed");
  expect(stderr).toMatch(/error: 41.json: cargo\[0\].weightKg/);
  const folders = readdirSync(join(cwd, "out"));
  expect(folders.filter((id) => readdirSync(join(cwd, "out", id)).includes("plan.json"))).toHaveLength(99);
});

test("a fleet of more than one page is handed from execution to execution, and a failure is one voyage's", async () => {
  // Voyages that cannot be read fill the first page quickly.
  for (let index = 0; index < 500; index++) {
    await world.host.api({ method: "PUT", path: `/fleets/BIG/voyages/${index}`, headers: {}, body: bytes("{") });
  }
  // Such ids cannot be packed, so this plan stays many times the size of the other, whatever plans come to hold.
  const cargo = Array.from({ length: 1500 }, (_, n) => box(digest(String(n))));
  await world.client.addToFleet("BIG", 500, feeder("LARGE", 0, { cargo }));
  await world.client.addToFleet("BIG", 501, feeder("SMALL", 0));
  refuseLargeWrites(20_000);
  expect(await world.client.planFleet("BIG", QUICK)).toMatchObject({
    state: "completed",
    summary: { planned: 1, failed: 501 },
  });
  expect((await world.client.fleetVoyages("BIG"))[500]).toMatchObject({
    id: "LARGE",
    reason: "the table refuses this",
  });
});
