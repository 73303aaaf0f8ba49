import { expect, test } from "vitest";
import { callDocuments } from "../../src/output/call-documents.ts";
import { ROUTES } from "../../src/service/api/routes.ts";
import { barge } from "../support/barge.ts";
import { box } from "../support/build.ts";
import { at, bytes, HOUR, intercept, loads, useSimulation } from "./support.ts";

const world = useSimulation();
const file = (message) => ({ name: "file.json", base64: bytes(message).toString("base64") });
const undo = async (id) => world.client.desk.undo(id, (await world.client.status(id)).revision);
const change = async (id, asked) => {
  const receipt = await world.client.desk.change(id, asked);
  await world.settle();
  return receipt;
};

test("a draft changes nothing until it is applied, gives the plan that it showed, and is undone as one", async () => {
  await world.start("W");
  const { client } = world;
  const stored = () => Promise.all([client.status("W"), client.plans("W"), client.plan("W"), client.unaccepted()]);
  const before = await stored();
  const weigh = { update: "weigh", voyage: "W", cargo: [{ id: "MORE/1", weightKg: 20_000 }] };
  const files = [weigh, { update: "add", voyage: "W", cargo: [box("MORE", { count: 80 })] }, "UNB+"].map(file);
  const draft = await client.desk.draft("W", { files });
  expect(draft.items.map(({ outcome }) => outcome)).toEqual(["unreadable", "accepted", "accepted"]);
  expect(draft).toMatchObject({ added: 80, fitted: 80 - draft.leftAshore.length, after: { leftAshore: 11 } });
  expect([draft.before.room[0].teu, draft.after.room[0].teu]).toEqual([138, 0]);
  await world.settle();
  expect(await stored()).toEqual(before);

  await client.desk.apply("W", draft.id);
  expect((await client.desk.apply("W", draft.id)).receipts).toMatchObject([
    { outcome: "repeat" },
    { outcome: "repeat" },
  ]);
  await world.settle();
  expect(loads(await world.plan("W"))).toEqual(loads((await client.desk.draftPlan("W", draft.id)).plan));

  expect(await undo("W")).toMatchObject({ revision: 4, undoes: [2, 3], by: "owner" });
  expect(await client.desk.undo("W", 3)).toMatchObject({ outcome: "repeat", revision: 4 });
  await world.settle();
  expect((await world.plan("W")).calls).toEqual(before[2].plan.calls);
  await expect(undo("W")).rejects.toThrow("no change to take back");
  await expect(client.desk.apply("W", draft.id)).rejects.toThrow("has changed since this draft");
});

test("a pin in mid-air is warned of, and releasing it brings the cells back", async () => {
  await world.start("P");
  const before = loads(await world.plan("P"));
  const { warnings } = await change("P", { update: "pin", container: "P1", cell: "0100286" });
  expect(warnings).toEqual([expect.stringContaining("nothing stands under 0100286")]);
  expect(Object.values(loads(await world.plan("P")))).toContain("0100282");
  await change("P", { update: "pin", container: "P1" });
  expect(loads(await world.plan("P"))).toEqual(before);
});

test("an early departure report is held on request, accepted with a warning, undone, and may then come again", async () => {
  await world.start("E", {
    calls: ["A", "B", "C"].map((port, call) => ({ port, eta: at(world.host.now() + (call + 69) * 24 * HOUR) })),
  });
  const before = loads(await world.plan("E"));
  const report = { update: "departure", voyage: "E", port: "A", cargo: [{ id: "E1" }] };
  const asked = await world.host.api({
    method: "POST",
    path: "/messages?earlyDeparture=ask",
    headers: {},
    body: bytes(report),
  });
  expect(JSON.parse(Buffer.from(asked.body).toString()).receipts).toMatchObject([
    { outcome: "held", earlyDeparture: true },
  ]);
  expect((await world.send(report)).warnings[0]).toContain("has left A, 69 days before her ETA");
  await world.settle();
  expect(await world.states("E")).toBe("departed planned planned");

  await undo("E");
  await world.settle();
  expect(await world.states("E")).toBe("planned planned planned");
  expect(loads(await world.plan("E"))).toEqual(before);
  expect(await world.send(report)).toMatchObject({ outcome: "accepted", revision: 4 });
});

test("alongside, a broken crane and a rolled container replan only the work that is not done", async () => {
  const eta = world.host.now() + HOUR;
  const calls = ["A", "B", "C"].map((port, call) => ({ port, eta: at(eta + 48 * call * HOUR), cranes: 2 }));
  await world.start("L", { calls, cargo: [box("L", { count: 40 })] });
  await world.host.runUntil(eta + 610_000);
  const { moves } = (await world.plan("L")).calls[0];
  const done = moves.filter(({ end }) => end <= 610);
  expect(done.map(({ crane }) => crane)).toContain(2);

  await world.client.desk.change("L", { update: "schedule", calls: [{ port: "A", cranes: 1 }] });
  await change("L", { update: "delete", cargo: [{ id: moves.at(-1).container }] });
  const plan = await world.plan("L");
  const rest = plan.calls[0].moves.slice(done.length);
  expect(plan.calls[0].moves.slice(0, done.length)).toEqual(done);
  expect(rest.filter(({ crane, start }) => crane === 1 && start >= 610)).toHaveLength(39 - done.length);
  expect(plan.verdict.faults).toEqual([]);
  expect(plan.verdict.warnings).toContainEqual(
    expect.objectContaining({ message: expect.stringContaining("taken as done") }),
  );
  expect(await world.states("L")).toBe("berthed planned planned");
});

test("a draft's files say that they are one, and it warns of a file for another voyage", async () => {
  await world.start("F");
  const { desk } = world.client;
  const draft = await desk.draft("F", { files: [file({ update: "add", voyage: "OTHER", cargo: [box("MORE")] })] });
  expect(draft.warnings).toEqual(["file.json is for voyage OTHER, and is taken as for F"]);
  const texts = ({ voyage, plan }) => callDocuments(voyage, plan, 0, new Date()).map(({ write }) => write());
  const isTest = expect.stringMatching(/^UNB.*\+{6}1'\n.*\nBGM\+\+DRAFT-/);
  expect(texts(await desk.draftPlan("F", draft.id))).toEqual([isTest, isTest, expect.stringContaining(",F,draft")]);

  await desk.apply("F", draft.id);
  await world.settle();
  const isOrder = expect.stringMatching(/^UNB.*\+\w{14}'\n.*\nBGM\+\+PLAN2-/);
  expect(texts(await world.client.plan("F"))).toEqual([isOrder, isOrder, expect.stringContaining(",F,2")]);
});

test.each(["owner", "Inbox"])("no colleague can make changes in the name of the %s", async (name) => {
  await expect(world.client.desk.addColleague(name, "planner")).rejects.toThrow("the service itself records changes");
});

test("on no route does a viewer's request write to the table or reach a state machine", async () => {
  await world.start("V");
  const { desk } = world.client;
  const add = { update: "add", voyage: "V", cargo: [box("ASKED")] };
  const { id: draft } = await desk.draft("V", { changes: [add] });
  const { id: message } = await world.send({ ...add, voyage: "NONE" });
  await desk.approve("V", 1);
  const { token } = await desk.addColleague("Vi", "viewer");
  // The first to ask has the ships of an older data folder gathered.
  await world.client.ships();
  await world.settle();

  const operations = new Set();
  intercept((operation) => void operations.add(operation));
  const answered = [];
  for (const { method, path } of ROUTES) {
    const isMessage = path.startsWith("/messages");
    const values = { id: isMessage ? message : "V", draft, name: path.includes("files") ? "01.movins.edi" : "Vi" };
    const { status } = await world.host.api({
      method,
      path: path.replace(/\{(\w+)\}/g, (_, name) => values[name] ?? "1"),
      headers: { authorization: `Bearer ${token}` },
      body: method === "GET" ? undefined : bytes(path === "/proposals" ? { after: "V" } : add),
    });
    if (method !== "GET" && status !== 403) answered.push(path);
    if (method === "GET" && /^\/(voyages|messages)/.test(path) && !/export/.test(path)) expect(status, path).toBe(200);
  }
  expect(answered.sort()).toEqual(["/columns", "/proposals", "/recognitions"]);
  expect([...operations].filter((name) => name !== "BatchGetItem").sort()).toEqual(["GetItem", "Query"]);
});

test("an unstable plan is no plain pass, and is approved only despite that", async () => {
  await world.start("U", {
    vessel: { ...barge({ kg: 9, angles: undefined }, { kn: undefined }) },
    cargo: [box("TOP")],
  });
  expect((await world.client.status("U")).plan).toMatchObject({ passed: true, unstable: true });
  await expect(world.client.desk.approve("U", 1, {})).rejects.toThrow(/unsafe to sail from A \(GM -0.66 m\)/);
  expect(await world.client.desk.approve("U", 1, { despiteFaults: true })).toMatchObject({ plan: 1 });
});
