import { expect, test } from "vitest";
import { at, HOUR, loads, useSimulation } from "../../service/support.ts";
import { box, ship } from "../../support/build.ts";

const world = useSimulation();
const change = async (id, asked) => {
  const receipt = await world.client.desk.change(id, asked);
  await world.settle();
  return receipt;
};
const undo = async (id) => {
  await world.client.desk.undo(id, (await world.client.status(id)).revision);
  await world.settle();
};
const bayOf = (cell) => Number(cell.slice(0, 3));

test("each undo goes one change further back, through changes that no plan saw", async () => {
  await world.start("U");
  const first = loads(await world.plan("U"));
  await change("U", { update: "block", cells: [first.U1, first.U2] });
  const second = loads(await world.plan("U"));
  expect(second).not.toEqual(first);
  await world.client.desk.change("U", { update: "add", cargo: [box("X", { count: 20, to: "C" })] });
  await change("U", { update: "delete", cargo: [{ id: "U3" }] });
  await undo("U");
  expect(Object.keys(loads(await world.plan("U")))).toHaveLength(24);
  await undo("U");
  expect(loads(await world.plan("U"))).toEqual(second);
  await undo("U");
  expect(loads(await world.plan("U"))).toEqual(first);
});

test("a colleague's later change is neither undone nor overwritten by mistake", async () => {
  await world.start("C");
  const { desk } = world.client;
  const draft = await desk.draft("C", { changes: [{ update: "add", cargo: [box("MINE")] }] });
  await change("C", { update: "add", cargo: [box("THEIRS")] });
  await expect(desk.undo("C", 1)).rejects.toThrow("is at revision 2");
  await expect(desk.apply("C", draft.id)).rejects.toThrow("has changed since this draft");
  await desk.apply("C", draft.id, true);
  await world.settle();
  expect(Object.keys(loads(await world.plan("C")))).toEqual(expect.arrayContaining(["MINE", "THEIRS"]));
});

test("a block is moved in its shape, and two blocks swap cell for cell", async () => {
  const cells = ["0020002", "0020004", "0020102", "0060202", "0060204", "0060206"];
  await world.start("M", { cargo: cells.map((pin, index) => box(`M${index}`, { pin })) });
  const [one, other] = [
    ["M0", "M1", "M2"],
    ["M3", "M4", "M5"],
  ];
  await change("M", { update: "move", containers: one, cell: "0100282" });
  expect(loads(await world.plan("M"))).toMatchObject({ M0: "0100282", M1: "0100284", M2: "0100082" });
  await change("M", { update: "swap", containers: one, with: other });
  expect(loads(await world.plan("M"))).toMatchObject({ M0: "0060202", M1: "0060204", M2: "0060206", M5: "0100082" });
  await expect(change("M", { update: "move", containers: other, cell: "0020188" })).rejects.toThrow("does not fit");
});

test("a reserved block takes only its port's cargo, and what has sailed is not faulted by a later block", async () => {
  // Cargo for C has to make way in the other bays, which takes a search.
  await world.start("R", { cargo: [box("B", { count: 30 }), box("C", { to: "C", count: 30 })] }, { iterations: 3000 });
  await change("R", { update: "reserve", port: "C", stacks: [{ bay: 2 }] });
  const reserved = await world.plan("R");
  const inBay2 = Object.entries(loads(reserved)).filter(([, cell]) => bayOf(cell) === 2);
  expect(inBay2.filter(([id]) => id.startsWith("B"))).toEqual([]);
  expect([reserved.verdict.faults, reserved.totals.leftAshore]).toEqual([[], 0]);

  await world.pass(70);
  await change("R", { update: "block", stacks: [{ bay: 6 }] });
  await change("R", { update: "add", cargo: [box("NEXT", { from: "B", to: "C", count: 5 })] });
  const plan = await world.plan("R");
  expect(plan.verdict.faults).toEqual([]);
  expect(plan.calls[1].moves.filter(({ kind, cell }) => kind === "load" && bayOf(cell) === 6)).toEqual([]);
});

test("cargo that a reservation leaves ashore says so", async () => {
  await world.start("K", { vessel: ship([2], [0]), cargo: [box("NEAR")] });
  await change("K", { update: "reserve", port: "C", stacks: [{ bay: 2 }] });
  const reason = "every free cell is reserved for C";
  expect((await world.plan("K")).calls[0].leftAshore).toEqual([{ container: "NEAR", reason }]);
});

test("a reefer leaves a plug that is dead", async () => {
  await world.start("G", {
    vessel: ship([2], [0, 1], { plugs: 1 }),
    cargo: [box("COLD", { reefer: true, type: "42R1" })],
  });
  const { COLD } = loads(await world.plan("G"));
  await change("G", { update: "block", plugs: [COLD] });
  const plan = await world.plan("G");
  expect([loads(plan).COLD === COLD, plan.totals.leftAshore, plan.verdict.faults]).toEqual([false, 0, []]);
});

test("a rotation message omits, adds and reorders ports, and says what stays behind", async () => {
  const { calls } = await world.start("O");
  const [A, B, C] = calls;
  const receipt = await world.send({ update: "rotation", voyage: "O", calls: [A, { port: "D" }, C] });
  expect(receipt.warnings).toEqual(["1 container for B will stay aboard", "1 container from B will not be loaded"]);
  expect((await world.client.desk.setup("O")).omitted).toMatchObject([{ call: { port: "B" }, containers: 1 }]);
  await world.send({ update: "rotation", voyage: "O", calls: [A, B, { port: "D" }, C] });
  await world.host.runUntil();
  const plan = await world.plan("O");
  expect(plan.calls.map(({ port, figures }) => `${port} ${figures.loaded}`)).toEqual(["A 3", "B 1", "D 0", "C 0"]);
  expect(plan.verdict.faults).toEqual([]);
});

test("cargo that is aboard stays in a cell that is blocked", async () => {
  await world.start("H", { onboard: [box("THROUGH", { to: "C", cell: "0020002" })] });
  expect(await world.send({ update: "block", voyage: "H", cells: ["0020002"] })).toMatchObject({ outcome: "accepted" });
  await world.settle();
  const { verdict, totals } = await world.plan("H");
  expect([verdict.faults, totals.restows, totals.leftAshore]).toEqual([[], 0, 0]);
});

test("a late ship takes a new ETA, and the clock leaves alone a call that a planner has marked", async () => {
  await world.start("T");
  await world.pass(49);
  await change("T", { update: "schedule", calls: [{ port: "A", eta: at(world.host.now() + 5 * HOUR) }] });
  expect(await world.states("T")).toBe("issued planned planned");
  await world.pass(6);
  await change("T", { update: "mark", call: 1, state: "open" });
  await world.pass(3);
  expect((await world.client.status("T")).calls[0]).toMatchObject({ state: "issued", byHand: true });
  await change("T", { update: "mark", call: 1, state: "berthed" });
  await world.pass(50);
  expect(await world.states("T")).toBe("berthed issued planned");
  await change("T", { update: "mark", call: 1, state: "departed" });
  expect(await world.states("T")).toBe("departed berthed planned");
});

test("a completed voyage is reopened, takes a change, and completes again", async () => {
  await world.start("D");
  await world.host.runUntil();
  await expect(change("D", { update: "add", cargo: [box("LATE")] })).rejects.toThrow("is completed");
  await change("D", { update: "mark", call: 2, state: "berthed" });
  await change("D", { update: "delete", cargo: [{ id: "D4" }] });
  expect(await world.states("D")).toBe("departed berthed issued");
  await change("D", { update: "mark", call: 2, state: "departed" });
  await world.host.runUntil();
  const { state } = await world.client.status("D");
  const plan = await world.plan("D");
  expect([state, Object.keys(loads(plan)).sort(), plan.verdict.faults]).toEqual(["completed", ["D1", "D2", "D3"], []]);
});

test("a restow that is on the quay when the call is replanned goes back aboard", async () => {
  const onboard = [box("UNDER", { to: "A", cell: "0020002" }), box("OVER", { cell: "0020004" })];
  await world.start("Q", { onboard });
  await world.host.runUntil(Date.parse((await world.client.status("Q")).calls[0].eta) + 130_000);
  const [first] = (await world.plan("Q")).calls[0].moves;
  expect(first).toMatchObject({ container: "OVER", kind: "restow-off" });
  await change("Q", { update: "add", cargo: [box("EXTRA")] });
  const plan = await world.plan("Q");
  expect(plan.calls[0].moves.filter(({ container }) => container === "OVER")).toMatchObject([
    first,
    { kind: "restow-on" },
  ]);
  expect([plan.totals.restows, plan.totals.leftAshore, plan.verdict.faults]).toEqual([1, 0, []]);
});

test("a message that came before its voyage says that the voyage now exists", async () => {
  const { id } = await world.send({ update: "add", voyageNumber: "N", cargo: [box("SOON")] });
  await world.start("N");
  const kept = (await world.client.unaccepted()).find((message) => message.id === id);
  expect(kept).toMatchObject({ voyage: "N", reason: expect.stringContaining("came before voyage N was started") });
  expect((await world.client.retryMessage(id)).receipts).toMatchObject([{ outcome: "accepted" }]);
});

test("the clock does not search afresh a call that has been approved", async () => {
  const cargo = [box("NEAR", { pin: "0020002" }), box("FAR", { to: "C", pin: "0020004" })];
  await world.start("Y", { mode: "dynamic", cargo });
  await change("Y", { update: "unpin", containers: ["NEAR", "FAR"] });
  await world.client.desk.approve("Y", 1);
  await world.pass(24.1);
  expect(await world.client.desk.sinceApproval("Y", 1)).toEqual({ approvedPlan: 2, plan: 3, differences: [] });
});

test("a voyage says who started it, and who stopped it", async () => {
  await world.start("S");
  const { token } = await world.client.desk.addColleague("Pia", "planner");
  await world.host.api({ method: "POST", path: "/voyages/S/cancel", headers: { authorization: `Bearer ${token}` } });
  expect(await world.client.status("S")).toMatchObject({ state: "cancelled", startedBy: "owner", stateBy: "Pia" });
});
