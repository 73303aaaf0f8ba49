/** The tanks of a running voyage. */
import { expect, test } from "vitest";
import { barge, tank } from "../support/barge.ts";
import { box } from "../support/build.ts";
import { edifact, useSimulation } from "./support.ts";

const world = useSimulation();
const vessel = barge({ tanks: [tank("MID", 2), tank("WING", 2, { tcg: 5 })] });
const tansta = (id: string, tonnes: number, port = "A") =>
  Buffer.from(
    `${edifact("TANSTA", id, `+T${tonnes}+9`, ["LOC+ZZZ+MID", `MEA+WT++TNE:${tonnes}`], port)}`.replace(
      "LOC+9",
      "LOC+5",
    ),
  );
const start = (id: string, fields = {}) =>
  world.start(id, { vessel, cargo: [box(`${id}1`, { to: "C" }), box(`${id}2`)], ...fields });
const mark = (id: string, state: string) => world.client.desk.change(id, { update: "mark", call: 1, state });

/** In tonnes, as she leaves A and B. She needs none, so a plan that knows of any pumps it out. */
async function aboard(id: string) {
  await world.settle();
  return (await world.plan(id)).calls.slice(0, 2).map(({ figures }) => figures.ballast.tonnes);
}

test.each(["berthed", "departed"])(
  "a TANSTA gives her tanks on leaving a call %s, until it is undone",
  async (state) => {
    await start(state);
    await mark(state, state);
    expect(await aboard(state)).toEqual([0, 0]);
    const { warnings } = await world.send(tansta(state, 300));
    expect(warnings).toEqual(["it does not list 1 of the profile's tanks"]);
    expect(await aboard(state)).toEqual([300, 0]);

    await world.send({ update: "add", voyage: state, cargo: [box("LATE", { from: "B", to: "C" })] });
    await world.send(tansta(state, 400));
    expect(await aboard(state)).toEqual([400, 0]);
    for (const tonnes of [300, 300, 0]) {
      await world.client.desk.undo(state, (await world.client.status(state)).revision);
      expect(await aboard(state)).toEqual([tonnes, 0]);
    }
  },
);

test("her tanks stand while the call alongside is replanned, and lapse when it is reopened", async () => {
  await start("ROLL");
  await mark("ROLL", "berthed");
  await world.send(tansta("ROLL", 300));
  await world.send({ update: "delete", voyage: "ROLL", cargo: [{ id: "ROLL2" }] });
  expect(await aboard("ROLL")).toEqual([300, 0]);
  await mark("ROLL", "open");
  expect(await aboard("ROLL")).toEqual([0, 0]);
});

test("a TANSTA from a port that is still to come says how it is taken", async () => {
  await start("SOON");
  const { warnings } = await world.send(tansta("SOON", 300, "B"));
  expect(warnings[0]).toBe("the ship has yet to reach B, so these are taken as her tanks on arrival at A");
});

test("a departure that differs from the plan keeps the planned ballast", async () => {
  const listing = barge({ maxTcg: 0.01, tanks: vessel.hydrostatics.tanks });
  await start("SHORT", { vessel: listing, ballast: { WING: 500 } });
  const planned = await aboard("SHORT");
  expect(planned[0]).toBeLessThan(500);
  await world.send({ update: "departure", voyage: "SHORT", port: "A", cargo: [{ id: "SHORT1" }] });
  expect((await aboard("SHORT"))[0]).toBe(planned[0]);
  expect(await world.plan("SHORT")).toMatchObject({ totals: { leftAshore: 1 }, verdict: { faults: [] } });
});
