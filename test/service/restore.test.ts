import { cpSync, rmSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { openDataFolder } from "../../infra/local/data/data-folder.ts";
import { startSimulation } from "../../infra/local/simulation.ts";
import { retryVoyage, submitVoyage } from "../../src/service/voyage/lifecycle.ts";
import { executionName, Workflows } from "../../src/service/workflows.ts";
import { openTable } from "../store/support.ts";
import { scratch } from "../support/scratch.ts";
import { feeder, QUICK } from "./support.ts";

const START = Date.parse("2027-01-01T00:00:00Z");

test("after the table is restored, a retry passes over the names of executions that have ended", async () => {
  const data = openDataFolder(scratch());
  const backup = join(scratch(), "table");
  async function serving(work) {
    const host = await startSimulation(START, { data });
    await work(host).finally(host.close);
  }

  await serving(async ({ client, quiet }) => {
    await client.submit(feeder("R", START), QUICK);
    await quiet();
  });
  cpSync(data.table, backup, { recursive: true });
  await serving(async ({ client, quiet }) => {
    for (const action of ["retry", "retry", "cancel"]) {
      await client[action]("R");
      await quiet();
    }
  });
  rmSync(data.table, { recursive: true });
  cpSync(backup, data.table, { recursive: true });

  await serving(async ({ client, runUntil }) => {
    await client.retry("R");
    await runUntil();
    expect((await client.status("R")).state).toBe("completed");
  });
});

test("a retry starts an execution even where a forgotten one of that name is still running", async () => {
  const { cold } = await openTable();
  const running = new Map([[executionName("R", 2), JSON.stringify({ voyage: "R", attempt: 2 })]]);
  // As Step Functions answers: the same name and input as a running execution is a success, and starts nothing.
  async function send({ input: { name, input } }) {
    if ((running.get(name) ?? input) !== input) throw Object.assign(new Error(), { name: "ExecutionAlreadyExists" });
    running.set(name, input);
    return {};
  }
  const store = cold();
  const service = { ...store, workflows: new Workflows({ send }, {}, store.tokens) };
  await submitVoyage(service, feeder("R", START), QUICK, START);
  const { attempt } = await retryVoyage(service, "R", START);
  expect([attempt, JSON.parse(running.get(executionName("R", 3))).attempt]).toEqual([3, 3]);
});
