import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { expect, test, vi } from "vitest";
import { digest } from "../../../src/store/blobs.ts";
import { startServing } from "../../service/serving.ts";
import { at, feeder, QUICK } from "../../service/support.ts";
import { grid } from "../../support/build.ts";
import { scratch } from "../../support/scratch.ts";
import { seeded } from "./seeded.mjs";
import { REQUESTS, Stream } from "./stream.ts";

const SEED = Number(process.env.FAULT_SEED ?? 1);
const KILLS = Number(process.env.FAULT_KILLS ?? 15);
/** Each round of kills has one for each of these. */
const MOMENTS = [...REQUESTS, "start"];

async function expectEachChangeOnce(client, stream: Stream) {
  const { revision, plannedRevision, state } = await client.caughtUp("MAIN");
  expect([state, plannedRevision]).toEqual(["active", revision]);
  const { voyage, plan } = await client.plan("MAIN");
  const ids = voyage.cargo.map(({ id }) => id);
  expect(ids.filter((id) => !id.endsWith("/1") || stream.onlyDrafted.has(id.slice(0, -2)))).toEqual([]);
  expect(ids).toEqual(expect.arrayContaining([...stream.booked.keys()].map((booking) => `${booking}/1`)));
  expect(new Set(stream.booked.values()).size).toBe(stream.booked.size);
  const accepted = await client.accepted("MAIN");
  expect([ids.length, plan.totals.containers, accepted.length]).toEqual(Array(3).fill(revision - 1));

  const plans = (await client.plans("MAIN")).reverse();
  expect(plans.map(({ number }) => number)).toEqual(plans.map((_, index) => index + 1));
  for (const [number, totals] of stream.plansRead) expect(plans[number - 1].totals).toEqual(totals);
}

/** Every approval that the log has held, oldest first. */
async function approvalsInLog(client) {
  await client.cancel("MAIN");
  const approvals = new Map();
  for (let after = ""; after !== undefined; ) {
    const { items, next } = await client.exportPart("MAIN", after || undefined);
    for (const { kind, json } of items) {
      for (const each of (kind === "log" && json.head.approvals) || []) approvals.set(`${each.plan} ${each.at}`, each);
    }
    after = next;
  }
  return [...approvals.values()];
}

/** One that a kill cut off may count or not, but only once and with all its files. */
async function expectEachApprovalOnce(client, stream: Stream, outbox: string) {
  const last = await client.desk.approve("MAIN", 1);
  const approvals = await approvalsInLog(client);
  const plans = approvals.map(({ plan }) => plan);
  expect([...new Set(plans)]).toEqual(plans);
  expect(approvals.map(({ replaces }) => replaces)).toEqual([undefined, ...plans.slice(0, -1)]);
  for (const [plan, { at }] of stream.approved) expect(approvals).toContainEqual(expect.objectContaining({ plan, at }));
  const files = readdirSync(join(outbox, "MAIN"));
  const sent = files.flatMap((name) => /plan-(\d+)_.*(movins|baplie)/.exec(name)?.slice(1).join(" ") ?? []);
  expect(sent.sort()).toEqual(plans.flatMap((plan) => [`${plan} baplie`, `${plan} movins`]).sort());
  expect(last.plan).toBe(plans.at(-1));
}

test(`killed ${KILLS} times with a flaky database, the service loses nothing and counts nothing twice`, {
  timeout: 300_000 + KILLS * 60_000,
}, async () => {
  const random = seeded(SEED);
  const data = scratch();
  const NODE_OPTIONS = `--import ${new URL("./flaky-database.mjs", import.meta.url)}`;
  const start = (life: number) => startServing(data, { NODE_OPTIONS, FAULT_SEED: String(SEED * 1000 + life) });

  const started = performance.now();
  let serving = start(0);
  const first = await serving.ready;
  const startMs = performance.now() - started;
  await first.client.submit(feeder("MAIN", Date.now(), { vessel: grid(20, 15, 10), cargo: [] }), QUICK);
  await first.client.planned("MAIN", 1);
  const calls = ["A", "B", "C"].map((port, call) => ({ port, eta: at(Date.now() + 8000 * (call + 1)) }));
  await first.client.submit(feeder("TIMED", 0, { calls, planAheadHours: 0.001, departureWaitHours: 0.001 }), QUICK);

  const stream = new Stream(random);
  const sentFiles = new Map<string, string>();
  const digestOf = (name: string) => digest(readFileSync(join(data, "outbox", name)));
  let throttled = 0;
  for (let life = 1; life <= KILLS; life++) {
    const moment = MOMENTS[(life - 1) % MOMENTS.length];
    const users = serving.ready.then(
      ({ url }) => stream.run(url),
      (error) => (moment === "start" ? undefined : Promise.reject(error)),
    );
    if (life === 1) await Promise.race([stream.eachAnswered(), users]);
    // Not always the first request after a start.
    if (moment !== "start") await Promise.race([stream.during("message"), users]);
    await Promise.race([moment === "start" ? sleep(random() * startMs) : stream.during(moment), users]);
    const ended = serving.kill();
    await serving.ready.then(
      () => stream.stop(),
      () => undefined,
    );
    throttled += (await ended).stderr.split("throttled").length - 1;
    await users;
    // No restart has yet had the chance to make up for a missing file.
    for (const name of [...stream.approved.values()].flatMap(({ files }) => files)) {
      if (!sentFiles.has(name)) sentFiles.set(name, digestOf(name));
    }
    serving = start(life);
  }

  const { client } = await serving.ready;
  await expectEachChangeOnce(client, stream);
  await expectEachApprovalOnce(client, stream, join(data, "outbox"));
  for (const [name, sent] of sentFiles) expect(digestOf(name), name).toBe(sent);
  await vi.waitUntil(async () => (await client.status("TIMED")).state === "completed", {
    timeout: 120_000,
    interval: 500,
  });
  expect((await client.plans("TIMED")).flatMap(({ issued }) => issued).reverse()).toEqual([0, 1, 2]);

  const { answered, cutOff, booked, approved } = stream;
  const figures = { ...answered, booked: booked.size, approved: approved.size, throttled };
  console.info({ ...figures, cutOff });
  for (const [what, count] of Object.entries(figures)) expect(count, what).toBeGreaterThan(0);
  expect(Math.max(...Object.values(cutOff))).toBeGreaterThan(0);
});
