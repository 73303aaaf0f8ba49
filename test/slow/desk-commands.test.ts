/** A planner's day on the command line. */
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { casePath } from "../formats/reading.ts";
import { startServing, TOKEN } from "../service/serving.ts";
import { at, feeder, HOUR, loads } from "../service/support.ts";
import { box, ship } from "../support/build.ts";
import { stowplan } from "../support/cli.ts";
import { scratch } from "../support/scratch.ts";

const QUICK = ["--iterations", "200", "--threads", "1", "--wait"];

/** A service, and a folder of files beside it. */
async function desk(files = {}) {
  const cwd = scratch(files);
  const { url, client } = await startServing(join(cwd, "data")).ready;
  const as = (token, ...args) => stowplan(args, { cwd, env: { STOWPLAN_URL: url, STOWPLAN_TOKEN: token } });
  async function run(...args) {
    const outcome = await as(TOKEN, ...args);
    expect(outcome.code, `${args.join(" ")}: ${outcome.stderr}`).toBe(0);
    return outcome;
  }
  const json = async (...args) => JSON.parse((await run(...args, "--json")).stdout);
  return { cwd, client, as, run, json };
}

test("what-if changes nothing, apply takes its plan, undo brings the cells back, and approve sends", async () => {
  const { cwd, client, run, json } = await desk({
    "voyage.json": feeder("V", Date.now()),
    "more.json": { update: "add", voyage: "V", cargo: [box("MORE", { count: 3, to: "C" })] },
  });
  const cells = async () => loads((await client.plan("V")).plan);
  await run("submit", "voyage.json", ...QUICK);
  const [status, before, room] = [await json("status", "V"), await cells(), await json("room", "V")];

  const { stderr } = await run("what-if", "V", "more.json", "--out", "draft");
  const drafted = loads(JSON.parse(readFileSync(join(cwd, "draft/plan.json"), "utf8")));
  expect(drafted).toHaveProperty("MORE/3");
  expect([await json("status", "V"), await cells()]).toEqual([status, before]);

  await run("apply", "V", /stowplan apply V (\S+)/.exec(stderr)[1], "--wait");
  expect(await cells()).toEqual(drafted);
  expect((await json("room", "V")).legs[0].teu).toBe(room.legs[0].teu - 6);
  await run("undo", "V", "--wait");
  expect(await cells()).toEqual(before);

  await run("approve", "V", "--call", "1");
  const { revision, calls, plan } = await json("status", "V");
  expect([revision, calls.map(({ approvedPlan }) => approvedPlan)]).toEqual([3, [plan.number, undefined, undefined]]);
  expect(readdirSync(join(cwd, "data/outbox/V"))).toContainEqual(expect.stringMatching(/movins\.edi$/));
});

test("the rotation and block messages, and a call marked by hand", async () => {
  const voyage = feeder("V", Date.now());
  const [A, B, C] = voyage.calls;
  const blocked = ["0020002", "0060002", "0100002"];
  const { client, run, json } = await desk({
    "voyage.json": voyage,
    "rotation.json": { update: "rotation", voyage: "V", calls: [A, B, { port: "D" }, C] },
    "block.json": { update: "block", voyage: "V", cells: blocked },
  });
  const calls = async () => (await json("status", "V")).calls.map(({ port, state }) => `${port} ${state}`);
  await run("submit", "voyage.json", ...QUICK);
  await run("send", "rotation.json", "block.json", "--wait");
  expect(await calls()).toEqual(["A planned", "B planned", "D planned", "C planned"]);
  const cells = Object.values(loads((await client.plan("V")).plan));
  expect([cells.length, cells.filter((cell) => blocked.includes(cell))]).toEqual([4, []]);

  for (const state of ["berthed", "departed"]) {
    await run("mark", "V", state, "--call", "1", "--wait");
    expect((await calls())[0]).toBe(`A ${state}`);
  }
  await run("mark", "V", "open", "--call", "1", "--wait");
  expect((await calls())[0]).toMatch(/A (planned|issued)/);
});

test("a voyage starts from a profile and a bay plan, takes a corrected one, and hands on to the next", async () => {
  const arrival = readFileSync(casePath("restow-reefer.edi"), "utf8");
  const { client, run, json } = await desk({
    "ship.json": ship([2], [0, 1, 2], { plugs: 1 }),
    "first.edi": arrival,
    "second.edi": arrival.replace("19000", "18000"),
  });
  const rotation = ["GBFXT", "DEHAM"].map((port, call) => `${port}@${at(Date.now() + 96 * (call + 1) * HOUR)}`);
  await run("start", "first.edi", "ship.json", "--id", "V", "--calls", rotation.join(), ...QUICK);
  expect((await json("ships")).ships).toMatchObject([{ name: "QUIET HERON", voyage: "V" }]);
  await run("arrival", "V", "second.edi", "--wait");
  await run("next", "V", "--call", "1", "--id", "W", ...QUICK);
  expect((await client.plan("W")).voyage.onboard).toMatchObject([{ id: "QZTU0001347", weightKg: 18_000 }]);
});

test("a planner's token signs its changes, a viewer's only reads, and a revoked one does nothing", async () => {
  const { client, as, run, json } = await desk({
    "voyage.json": feeder("V", Date.now()),
    "roll.json": { update: "delete", voyage: "V", cargo: [{ id: "V1" }] },
  });
  await run("submit", "voyage.json", ...QUICK);
  const planner = (await json("colleagues", "--planner", "Duty planner")).token;
  const viewer = (await json("colleagues", "--viewer", "Agent")).token;
  expect((await as(viewer, "status", "V")).code).toBe(0);
  expect(await as(viewer, "send", "roll.json")).toMatchObject({ code: 2, stderr: expect.stringMatching(/viewer/) });
  expect((await as(planner, "send", "roll.json")).code).toBe(0);
  expect(await client.accepted("V")).toMatchObject([{ by: "Duty planner", summary: expect.stringContaining("V1") }]);

  await run("colleagues", "--revoke", "Duty planner");
  expect(await as(planner, "undo", "V")).toMatchObject({ code: 2, stderr: expect.stringMatching(/token/i) });
  expect((await json("status", "V")).revision).toBe(2);
});
