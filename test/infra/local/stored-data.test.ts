/** Data that a release has stored must open, whole, in every later one. A fixture is never made again. */
import { cpSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { openDataFolder } from "../../../infra/local/data/data-folder.ts";
import { startSimulation } from "../../../infra/local/simulation.ts";
import { bytes, loads } from "../../service/support.ts";
import { box } from "../../support/build.ts";
import { scratch } from "../../support/scratch.ts";

async function openReleased(log = undefined, release = "1.0.0", time = "2027-01-03T02:00:00Z") {
  const folder = scratch();
  cpSync(new URL(`./fixtures/data-${release}`, import.meta.url), folder, { recursive: true });
  const host = await startSimulation(Date.parse(time), { data: openDataFolder(folder), log });
  onTestFinished(host.close);
  return { folder, host };
}

test("a data folder of 1.0.0 opens whole, and its voyage resumes", async () => {
  const { host } = await openReleased();
  const { client } = host;

  // It was stopped between two calls, with one message not yet planned.
  const calls = [{ state: "departed" }, { state: "planned" }, { state: "planned" }];
  expect(await client.voyages()).toMatchObject([{ id: "KEPT", revision: 5, plannedRevision: 4, calls }]);
  const accepted = await client.accepted("KEPT");
  expect(accepted.map(({ name }) => name)).toEqual(["large.json", "departure.json", "pin", "numbered.json"]);
  expect((await client.unaccepted()).map(({ outcome }) => outcome).sort()).toEqual(["held", "unreadable"]);
  const revisions = await client.plans("KEPT");
  expect(revisions.map(({ cause }) => cause)).toEqual(["departure", "arrival", "update", "submitted"]);
  for (const { number, totals } of revisions) expect((await client.plan("KEPT", number)).plan.totals).toEqual(totals);
  expect((await client.fleetPlan("FLEET", 0)).plan.voyage).toBe("IN-FLEET");

  const again = { voyage: "KEPT", update: "add", cargo: [box("NUMBERED", { from: "B", to: "C", booking: "BK" })] };
  expect((await client.send("again", bytes(again))).receipts).toMatchObject([{ outcome: "repeat", revision: 2 }]);
  await client.send("awaited", bytes({ ...again, cargo: [box("AWAITED", { from: "B", to: "C" })] }));
  await host.runUntil();

  expect(await client.status("KEPT")).toMatchObject({ state: "completed", plannedRevision: 7 });
  const { voyage, plan } = await client.plan("KEPT");
  expect(plan.verdict.faults).toEqual([]);
  expect(loads(plan)).toMatchObject({ ONE: "0020002", TWO: "0020102", NUMBERED: "0060102" });
  expect(plan.calls[0].leftAshore).toMatchObject([{ container: "NOSHOW" }]);
  expect(voyage.cargo.find(({ id }) => id === "AWAITED").weightKg).toBe(21_000);
  expect(voyage.cargo.find(({ id }) => id === "BK/1").goods).toContain("timber");
  expect(await client.start({ after: "KEPT" }, { iterations: 200 })).toMatchObject({ id: "KEPT-2", state: "active" });
});

test("a voyage of 1.0.0 takes a draft, approvals and the undoing of its old changes", async () => {
  const events = [];
  const { folder, host } = await openReleased((line) => events.push(JSON.parse(line)));
  const { client } = host;
  const settle = () => host.runUntil(host.now() + 5000);
  await settle();
  const first = await client.desk.approve("KEPT", 2, { name: "Ada" });
  const draft = await client.desk.draft("KEPT", {
    changes: [{ update: "add", cargo: [box("NEW", { from: "B", to: "C" })] }],
  });
  await client.desk.apply("KEPT", draft.id);
  await settle();
  expect((await client.desk.sinceApproval("KEPT", 2)).differences).toContainEqual(
    expect.objectContaining({ container: "NEW", cause: "added" }),
  );
  const second = await client.desk.approve("KEPT", 2);
  await client.desk.approve("KEPT", 2);
  await settle();

  const movins = ({ files }) =>
    readFileSync(
      join(
        folder,
        "outbox",
        files.find((name) => /movins/.test(name)),
      ),
      "utf8",
    );
  expect(movins(first)).toMatch(/BGM\+\+PLAN5-\w+\+9'/);
  expect(movins(second)).toMatch(/BGM\+\+PLAN6-\w+\+5'/);
  expect(readdirSync(join(folder, "outbox/KEPT"))).toHaveLength(first.files.length + second.files.length);
  const approved = events.filter(({ event }) => event === "plan approved");
  expect(approved).toMatchObject([
    { plan: 5, by: "Ada (owner)", files: first.files },
    { plan: 6, replaces: 5 },
  ]);

  // The draft, the large list, and then the departure report.
  for (const revision of [6, 7, 8]) await client.desk.undo("KEPT", revision);
  await settle();
  expect(loads((await client.plan("KEPT")).plan)).toEqual(loads((await client.plan("KEPT", 3)).plan));
});

test("a voyage of 1.0.0 takes a colleague's rotation, block, pin and marks", async () => {
  const { host } = await openReleased();
  const { client } = host;
  const { token } = await client.desk.addColleague("Pia", "planner");
  async function change(asked) {
    const headers = { authorization: `Bearer ${token}` };
    const { status } = await host.api({ method: "POST", path: "/voyages/KEPT/changes", headers, body: bytes(asked) });
    expect(status, asked.update).toBe(200);
    await host.runUntil(host.now() + 5000);
  }
  const states = async () => (await client.status("KEPT")).calls.map(({ port, state }) => `${port} ${state}`);
  await host.runUntil(host.now() + 5000);
  const { teu } = (await client.desk.room("KEPT")).at(-1);

  await change({ update: "rotation", calls: [...(await client.desk.setup("KEPT")).calls.slice(1), { port: "D" }] });
  await change({ update: "block", cells: ["0020086"] });
  await change({ update: "pin", container: "NUMBERED", cell: "0060082" });
  expect((await client.desk.room("KEPT")).at(-1).teu).toBe(teu - 2);
  expect(loads((await client.plan("KEPT")).plan).NUMBERED).toBe("0060082");
  await change({ update: "mark", call: 2, state: "berthed" });
  expect((await states()).join()).toMatch(/^A departed,B berthed,C \w+,D planned$/);
  await change({ update: "mark", call: 1, state: "open" });
  expect((await states()).join()).not.toMatch(/departed|berthed/);
  expect((await client.accepted("KEPT")).filter(({ by }) => by === "Pia")).toHaveLength(5);
});

test("a data folder of 1.1.0 opens whole, with its snapshot, index, draft and approval, and sails on", async () => {
  const { folder, host } = await openReleased(undefined, "1.1.0", "2027-01-01T00:00:30Z");
  const { client } = host;
  const { desk } = client;

  // It was stopped with one message not yet planned and one held. Another voyage had been removed.
  const calls = [{ approvedPlan: 3, approvedBy: "planner (owner)" }, {}, {}];
  expect(await client.voyages()).toMatchObject([{ id: "KEPT", revision: 6, plannedRevision: 5, calls }]);
  expect(await client.accepted("KEPT")).toHaveLength(5);
  expect(await client.unaccepted()).toMatchObject([{ outcome: "held" }]);
  expect(await client.ships()).toMatchObject([{ voyage: "KEPT" }]);
  expect(await desk.colleagues()).toMatchObject([{ name: "viewer", role: "viewer" }]);
  expect(readdirSync(join(folder, "outbox/KEPT"))).toHaveLength(3);

  await desk.apply("KEPT", "0myc88chc-b818e22ee576");
  const byContainer = await client.send("m", bytes({ update: "weigh", cargo: [{ id: "APPLIED", weightKg: 9000 }] }));
  expect(byContainer.receipts).toMatchObject([{ outcome: "accepted", voyage: "KEPT" }]);
  await client.send("awaited", bytes({ update: "add", voyage: "KEPT", cargo: [box("AWAITED")] }));
  await host.runUntil(host.now() + 5000);
  expect(await desk.approve("KEPT", 1)).toMatchObject({ replaces: 3 });
  await host.runUntil();

  expect(await client.status("KEPT")).toMatchObject({ state: "completed", plannedRevision: 10 });
  const { voyage, plan } = await client.plan("KEPT");
  expect(plan.verdict.faults).toEqual([]);
  expect(Object.keys(loads(plan)).sort()).toEqual(["APPLIED", "AWAITED", "DRAFTED", "LATER", "ONE", "TWO"]);
  // Bay 2 was blocked.
  expect(Object.values(loads(plan)).filter((cell) => cell.startsWith("002"))).toEqual([]);
  const weights = Object.fromEntries(voyage.cargo.map(({ id, weightKg }) => [id, weightKg]));
  expect(weights).toMatchObject({ TWO: 12_000, APPLIED: 9000, AWAITED: 21_000 });
});
