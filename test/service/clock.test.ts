import { expect, test } from "vitest";
import { box, calls } from "../support/build.ts";
import { at, edifact, HOUR, loads, useSimulation } from "./support.ts";

const world = useSimulation();

test("the history has one TerminalCall for each call, and each call has a plan computed for it", async () => {
  await world.start("H");
  await world.host.runUntil();
  expect(await world.client.status("H")).toMatchObject({ state: "completed", revision: 1, plannedRevision: 1 });

  const [{ history }] = world.ended;
  const steps = history.filter((state) => state === "TerminalCall" || state === "Plan");
  expect(steps.join(" ")).toBe("TerminalCall Plan Plan TerminalCall Plan TerminalCall Plan");
  const plans = (await world.client.plans("H")).reverse();
  expect(plans.map(({ cause, issued }) => `${cause} ${issued}`)).toEqual([
    "submitted ",
    "arrival 0",
    "arrival 1",
    "arrival 2",
  ]);
  const announced = world.log.filter(({ event, voyage }) => event === "plan issued" && voyage === "H");
  expect(announced.map(({ plan, calls }) => `${plan} ${calls[0].port}`)).toEqual(["2 A", "3 B", "4 C"]);
});

test("a call is issued, berths and is taken as done, each at its time", async () => {
  await world.start("T", { planAheadHours: 6, departureWaitHours: 3 });
  const states = [];
  for (const hours of [41.9, 0.2, 5.8, 0.2, 2.8, 0.5]) {
    await world.pass(hours);
    states.push((await world.states("T")).split(" ")[0]);
  }
  expect(states).toEqual(["planned", "issued", "issued", "berthed", "berthed", "departed"]);
});

test("the next call is issued on time while the ship is still at this one", async () => {
  await world.start("N", { planAheadHours: 46 });
  await world.pass(50.1);
  expect(await world.states("N")).toBe("berthed issued planned");
});

test("a call without an ETA waits for one, but not for ever", async () => {
  await world.start("U", { calls: calls("A B C") });
  await world.pass(12 * 24);
  expect(await world.states("U")).toBe("planned planned planned");
  await world.pass(2 * 24 + 1);
  expect(await world.states("U")).toBe("berthed planned planned");
});

test("a later ETA takes the issue back, and new cranes are planned for", async () => {
  await world.start("E");
  await world.pass(25);
  expect(await world.states("E")).toBe("issued planned planned");
  const before = await world.plan("E");
  await world.send({
    update: "schedule",
    voyage: "E",
    calls: [{ port: "A", eta: at(world.host.now() + 40 * HOUR), movesPerHour: 10 }],
  });
  await world.pass(15);
  expect(await world.states("E")).toBe("planned planned planned");
  expect((await world.plan("E")).calls[0].figures.berthHours).toBeCloseTo(3 * before.calls[0].figures.berthHours);
  await world.pass(2);
  expect(await world.states("E")).toBe("issued planned planned");
});

test("an omitted port loses its loading, and its cargo goes where it is sent", async () => {
  await world.start("O");
  await world.send({ update: "schedule", voyage: "O", calls: [{ port: "B", omit: true, dischargeAt: "C" }] });
  await world.host.runUntil();
  const plan = await world.plan("O");
  expect(plan.calls.map(({ port, figures }) => `${port} ${figures.loaded} ${figures.discharged}`)).toEqual([
    "A 3 0",
    "C 0 3",
  ]);
  expect(plan.verdict.faults).toEqual([]);
  expect((await world.client.status("O")).state).toBe("completed");
});

test("after departure a change to that call is refused, and one to a later call leaves its moves alone", async () => {
  await world.start("F");
  await world.pass(61);
  const frozen = (await world.plan("F")).calls[0].moves;
  expect(await world.send({ update: "add", voyage: "F", cargo: [box("LATE")] })).toMatchObject({
    outcome: "refused",
    reason: expect.stringContaining("has left A"),
  });
  await world.send({ update: "add", voyage: "F", cargo: [box("NEXT", { from: "B", to: "C" })] });
  await world.settle();
  const plan = await world.plan("F");
  expect(plan.calls[0].moves).toEqual(frozen);
  expect(loads(plan)).toHaveProperty("NEXT");
  expect(plan.verdict.faults).toEqual([]);
});

test("a change just before berthing is in the plan that is frozen", async () => {
  const { calls } = await world.start("J");
  await world.host.runUntil(Date.parse(calls[0].eta) - 300);
  await world.send({ update: "add", voyage: "J", cargo: [box("JUST")] });
  await world.settle();
  expect(await world.states("J")).toBe("berthed planned planned");
  expect(loads(await world.plan("J"))).toHaveProperty("JUST");
});

test("a departure BAPLIE says what was loaded and where, and the next call starts from that", async () => {
  await world.start("D");
  await world.pass(48.1);
  const stowed = (id, cell, to) => [
    `LOC+147+${cell}::5`,
    "MEA+WT++KGM:10000",
    "LOC+9+A",
    `LOC+11+${to}`,
    `EQD+CN+${id}+42G1+++5`,
  ];
  const report = edifact("BAPLIE", "D", "+DEP+9", [...stowed("D1", "0100202", "B"), ...stowed("D2", "0100204", "C")]);
  expect(await world.send(report)).toMatchObject({ outcome: "accepted" });
  expect(await world.states("D")).toBe("departed planned planned");
  await world.settle();

  const plan = await world.plan("D");
  expect(loads(plan)).toMatchObject({ D1: "0100202", D2: "0100204" });
  expect(plan.calls[0].leftAshore).toEqual([{ container: "D3", reason: expect.stringContaining("no-show") }]);
  // The terminal put D2 on top of D1, which leaves first.
  expect(plan.calls[1].moves).toContainEqual(expect.objectContaining({ container: "D2", kind: "restow-off" }));
  expect(plan.verdict.faults).toEqual([]);
  expect((await world.client.status("D")).plan.cause).toBe("departure");
});

test("a loading report that comes in parts is read against the plan at berthing", async () => {
  await world.start("P");
  await world.pass(48.1);
  const planned = loads(await world.plan("P"));
  for (const ids of [["P2", "P3"], ["P1"]]) {
    await world.send({ update: "departure", voyage: "P", port: "A", cargo: ids.map((id) => ({ id })) });
    await world.settle();
    expect((await world.plan("P")).totals.leftAshore).toBe(ids.length - 1);
  }
  expect(loads(await world.plan("P"))).toMatchObject({ P1: planned.P1, P2: planned.P2, P3: planned.P3 });
});

test("of two ETAs that come out of order the newer stands, and puts off the calls that it passes", async () => {
  const now = world.host.now();
  await world.start("S");
  for (const [sent, eta] of [
    [-1, 100],
    [-2, 60],
  ]) {
    const calls = [{ port: "A", eta: at(now + eta * HOUR) }];
    await world.send({ update: "schedule", voyage: "S", sentAt: at(now + sent * HOUR), calls });
  }
  await world.pass(99);
  expect(await world.states("S")).toBe("issued planned planned");
  await world.pass(2);
  expect(await world.states("S")).toBe("berthed planned planned");
});

test.each([
  ["the rest comes", "LA", ["2"], 0, 0],
  ["the wait is over", "LB", [], 12, 1],
])("a last call that is reported in part stays open until %s", async (_, id, rest, hours, leftAshore) => {
  await world.start(id, { calls: [{ port: "A", eta: at(world.host.now() + HOUR) }], cargo: [box("1"), box("2")] });
  const report = (container) => world.send({ update: "departure", voyage: id, port: "A", cargo: [{ id: container }] });
  await world.pass(2);
  await report("1");
  await world.pass(11);
  expect((await world.client.status(id)).state).toBe("active");
  for (const container of rest) await report(container);
  await world.pass(hours + 0.01);
  expect(await world.client.status(id)).toMatchObject({ state: "completed", plan: { totals: { leftAshore } } });
});

test("calls without an ETA do not hold up a later call that has one", async () => {
  await world.start("G", { calls: [...calls("A B"), { port: "C", eta: at(world.host.now() + 100 * HOUR) }] });
  await world.pass(51);
  expect(await world.states("G")).toBe("planned planned planned");
  await world.pass(25.1);
  expect(await world.states("G")).toBe("berthed issued issued");
  await world.pass(24);
  expect(await world.states("G")).toBe("departed departed berthed");
});
