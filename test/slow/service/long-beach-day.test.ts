/** A planner's changes to a real call, each judged by the referee and then taken back. */
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { afterEach, beforeAll, describe, expect, test } from "vitest";
import { loadVoyage } from "../../../src/formats/voyage-file.ts";
import type { Plan } from "../../../src/model/plan/plan.ts";
import type { Voyage } from "../../../src/model/voyage/voyage.ts";
import { HOUR, loads, useSimulation } from "../../service/support.ts";
import { scratch } from "../../support/scratch.ts";
import { lacksShared, refereeOf, shared } from "../../support/shared.ts";

const ID = "OBEI-042W";
/** The 40 ft bay, as long as 01 pairs with 03. */
const bayOf = (cell) => Math.floor(Number(cell.slice(0, 3)) / 4) * 4 + 2;

describe.skipIf(lacksShared("a planner's changes to Long Beach"))("Long Beach", () => {
  const world = useSimulation();
  let voyage: Voyage;
  let first: Plan;
  let cells: Record<string, string>;
  const portOf = (id) => voyage.cargo.find((entry) => entry.id === id).to;
  const inBay = (bay, plan) => Object.keys(loads(plan)).filter((id) => bayOf(loads(plan)[id]) === bay);
  const busiestBay = () => {
    const bays = Object.values(cells).map(bayOf);
    const count = (bay) => bays.filter((other) => other === bay).length;
    return [...new Set(bays)].sort((a, b) => count(b) - count(a))[0];
  };

  async function judged() {
    await world.settle();
    const planned = await world.client.plan(ID);
    const referee = await refereeOf(join(scratch({ "voyage.json": planned.voyage }), "voyage.json"));
    expect([planned.plan.verdict.faults, referee(planned.plan).faults]).toEqual([[], []]);
    return planned.plan;
  }
  const change = (asked) => world.client.desk.change(ID, asked).then(judged);
  async function send(message) {
    expect(await world.send({ ...message, voyage: ID })).toMatchObject({ outcome: "accepted" });
    return judged();
  }
  const movedIn = (plan) => Object.entries(loads(plan)).filter(([id, cell]) => (cells[id] ?? cell) !== cell).length;

  beforeAll(async () => {
    ({ voyage } = await loadVoyage(shared("voyages/long-beach/voyage.json")));
    await world.client.submit(voyage, { iterations: 2000 });
    await world.host.quiet();
    first = await world.plan(ID);
    cells = loads(first);
  });

  afterEach(async () => {
    const { desk } = world.client;
    for (let setup = await desk.setup(ID); setup.undoable; setup = await desk.setup(ID))
      await desk.undo(ID, setup.revision);
    const plan = await judged();
    expect([movedIn(plan), Object.keys(loads(plan)).length]).toEqual([0, Object.keys(cells).length]);
  });

  test("blocked cells are emptied, and most others keep their cargo", async () => {
    const blocked = Object.values(cells).filter((_, index) => index % 400 === 0);
    const plan = await send({ update: "block", cells: blocked });
    expect(Object.values(loads(plan)).filter((cell) => blocked.includes(cell))).toEqual([]);
    expect(plan.totals.leftAshore).toBe(0);
    expect(movedIn(plan)).toBeLessThan(Object.keys(cells).length / 5);
  });

  test("a rotation puts two ports the other way round, adds one, and leaves one out", async () => {
    const [lgb, khh, xmn, hkg, ytn] = voyage.calls;
    const calls = [lgb, { ...xmn, eta: khh.eta }, { ...khh, eta: xmn.eta }, hkg, { port: "VNSGN" }, ytn];
    const plan = await send({ update: "rotation", calls });
    expect(plan.calls.map(({ port }) => port)).toEqual(calls.map(({ port }) => port));
    expect(plan.totals.leftAshore).toBe(0);
  });

  test("a reserved bay takes only its port's cargo", async () => {
    const bay = busiestBay();
    const port = portOf(inBay(bay, first)[0]) === "HKHKG" ? "CNYTN" : "HKHKG";
    const plan = await change({ update: "reserve", port, stacks: [{ bay }] });
    expect(inBay(bay, plan).filter((id) => portOf(id) !== port)).toEqual([]);
    expect(plan.totals.leftAshore).toBe(0);
  });

  test("two blocks swap, and keep their cells through the next message", async () => {
    const plain = voyage.cargo.filter(({ type, reefer, dangerous }) => type === "4500" && !reefer && !dangerous);
    const [one, other] = ["TWKHH", "HKHKG"].map((port) => plain.filter(({ to }) => to === port).slice(0, 4));
    const ids = (block) => block.map(({ id }) => id);
    await change({ update: "swap", containers: ids(one), with: ids(other) });
    await world.send(readFileSync(shared("voyages/long-beach/updates/1-coprar-add.edi")));
    const now = loads(await judged());
    const cellsOf = (block, plan) => block.map(({ id }) => plan[id]).sort();
    expect([cellsOf(one, now), cellsOf(other, now)]).toEqual([cellsOf(other, cells), cellsOf(one, cells)]);
  });

  test("60 more reefers fit, and take as many plugs", async () => {
    const reefers = { id: "COLD", count: 60, from: "USLGB", to: "HKHKG", type: "45R1", weightKg: 27_000, reefer: true };
    const draft = await world.client.desk.draft(ID, { changes: [{ update: "add", cargo: [reefers] }] });
    expect(draft).toMatchObject({ fitted: 60, after: { passed: true } });
    const taken = (what) => draft.before.room.map((leg, call) => leg[what] - draft.after.room[call][what]);
    expect([taken("plugs"), taken("teu")]).toEqual([60, 120].map((count) => [count, count, count, 0, 0, 0]));
    await world.client.desk.apply(ID, draft.id);
    expect(loads(await judged())).toEqual(loads((await world.client.desk.draftPlan(ID, draft.id)).plan));
  });

  test("alongside, a broken crane and a rolled container leave the work that is done", async () => {
    await world.host.runUntil(Date.parse(voyage.calls[0].eta) + 17 * HOUR);
    const { moves } = (await world.plan(ID)).calls[0];
    const done = moves.filter(({ end }) => end <= 17 * 3600);
    const rolled = moves.findLast(({ kind }) => kind === "load").container;
    expect(done.some(({ kind }) => kind === "load")).toBe(true);

    await world.client.desk.change(ID, { update: "schedule", calls: [{ port: "USLGB", cranes: 3 }] });
    await world.client.desk.change(ID, { update: "delete", cargo: [{ id: rolled }] });
    await world.settle();
    const plan = await world.plan(ID);
    expect(plan.calls[0].moves.slice(0, done.length)).toEqual(done);
    expect(plan.calls[0].moves.filter(({ crane, start }) => crane > 3 && start > 17 * 3600)).toEqual([]);
    expect([plan.verdict.faults, plan.totals.leftAshore, loads(plan)[rolled]]).toEqual([[], 0, undefined]);
    expect(movedIn(plan)).toBeLessThan(100);
  });
});
