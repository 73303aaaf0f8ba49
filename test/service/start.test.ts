import { readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { describe, expect, it, onTestFinished } from "vitest";
import { loadVoyage } from "../../src/formats/voyage-file.ts";
import { following } from "../../src/service/start/handover.ts";
import { box, ship } from "../support/build.ts";
import { bytes, edifact, QUICK, useSimulation } from "./support.ts";

const inBase64 = (files) =>
  Object.fromEntries(Object.entries(files).map(([name, file]) => [name, file.toString("base64")]));
const examples = (...names: string[]) =>
  inBase64(
    Object.fromEntries(names.map((name) => [name, readFileSync(new URL(`../../examples/${name}`, import.meta.url))])),
  );

const unit = (id: string, to: string) => [`EQD+CN+${id}+42G1+++5`, `LOC+11+${to}`, "MEA+AAE+G+KGM:9000"];
const arrival = (number: string) =>
  edifact(
    "BAPLIE",
    number,
    "+1+9",
    ["LOC+61+A", "LOC+147+0020002::5", "MEA+WT++KGM:9000", "LOC+11+B", "EQD+CN+OLD1+42G1+++5"],
    "Z",
  );
const list = (number: string) => edifact("COPRAR", number, "45+L1+9", unit(`NEW${number}`, "C"));

describe("starting a voyage from a planner's files", () => {
  const world = useSimulation();
  async function start(request) {
    const started = await world.client.start(request, QUICK);
    onTestFinished(() => world.client.cancel(started.id).catch(() => undefined));
    await world.host.quiet();
    return { ...started, ...(await world.client.plan(started.id)) };
  }

  it("tells the files apart and proposes a rotation, without starting anything", async () => {
    const files = examples("rotterdam.coprar.edi", "baltic-tern.json", "arrival.baplie.edi");
    const proposal = await world.client.propose({ files });
    expect(proposal).toMatchObject({
      id: "BALTIC-TERN-118N",
      callSign: "ZZST1",
      aboard: 322,
      profile: { from: "file" },
    });
    expect(proposal.files.map(({ use }) => use)).toEqual(["profile", "arrival", "load list"]);
    expect(proposal.calls[0].port).toBe("NLRTM");
    expect(proposal.cargo).toContainEqual({ port: "NLRTM", discharge: 130, load: proposal.files[2].containers });
    expect(await world.client.voyages()).toEqual([]);
  });

  it("says what is missing or unreadable, and starts nothing from it", async () => {
    const shipless = { files: inBase64({ "list.edi": list("1") }) };
    expect((await world.client.propose(shipless)).problem).toMatch(/the ship is not known/);
    const files = inBase64({ "arrival.edi": arrival("1"), "scan.pdf": bytes("%PDF-1.4") });
    await expect(world.client.start({ files })).rejects.toThrow(/scan\.pdf: this is a PDF/);
    expect((await world.client.propose({ files })).profile).toEqual({ from: "bay plans" });
  });

  it("keeps the ship, so that her next files need no profile and her ports keep their cranes", async () => {
    const profile = bytes({ name: "TEST", ...ship() });
    const calls = ["A", "B", "C"].map((port) => ({ port, cranes: 2 }));
    const preferences = { preset: "shortest-stay", lighterOnTop: true };
    const un = bytes("UN number,Segregate as\n1950,9\n");
    const first = await start({ files: inBase64({ profile, a: arrival("7"), l: list("7"), un }), calls, preferences });
    expect(first.plan.totals.containers).toBe(2);
    expect(await world.client.ships()).toMatchObject([{ name: "TEST", callSign: "ZZST9", voyage: "TEST-7" }]);

    const second = await start({ files: inBase64({ a: arrival("8"), l: list("8") }) });
    expect([second.id, second.voyage.vessel, second.voyage.calls]).toEqual(["TEST-8", first.voyage.vessel, calls]);
    expect(second.voyage).toMatchObject({
      objective: { preset: "shortest-stay" },
      rules: { lighterOnTop: true, substances: [{ un: "1950" }] },
    });
    expect(await world.client.ships()).toHaveLength(1);
  });

  it("starts the next voyage with what is aboard in its cells, once however often it is asked", async () => {
    await world.start("LOOP-09", { cargo: [box("OFF"), box("ON", { from: "B", to: "A" }), box("FAR", { to: "X" })] });
    const { plan } = await world.client.plan("LOOP-09");
    const cellOf = (id) => plan.calls.flatMap(({ moves }) => moves).findLast(({ container }) => container === id).cell;
    const next = await start({ after: "LOOP-09" });
    expect(next.voyage.onboard.map(({ id, cell }) => [id, cell])).toEqual(["ON", "FAR"].map((id) => [id, cellOf(id)]));
    expect([next.id, next.voyage.calls.map(({ port }) => port).join("")]).toEqual(["LOOP-10", "XABC"]);
    expect(next.warnings.join()).toMatch(/has not left C yet/);
    expect((await world.client.start({ after: "LOOP-09" })).revision).toBe(1);
    expect((await world.client.propose({ after: "LOOP-09", afterCall: 1 })).aboard).toBe(2);
    await expect(world.client.propose({ after: "LOOP-09", afterCall: 4 })).rejects.toThrow(/no call 4/);
  });

  it("hands on the ballast that she leaves with", async () => {
    const { voyage } = await loadVoyage(fileURLToPath(new URL("../../examples/voyage.json", import.meta.url)));
    const [{ name }] = voyage.vessel.hydrostatics.tanks;
    const calls = voyage.calls.slice(0, 1).map(({ port }) => ({ port }));
    await world.start("WET", { ...voyage, id: "WET", calls, cargo: [], ballast: { [name]: 50 } });
    const { plan } = await world.client.plan("WET");
    expect((await start({ after: "WET" })).voyage.ballast).toEqual(plan.calls[0].ballast ?? { [name]: 50 });
  });

  it("blocks dead plugs again, and keeps them out of the ship's profile", async () => {
    const { vessel } = await world.start("COLD", { vessel: ship([2], [0], { plugs: 1 }) });
    await world.send({ update: "block", voyage: "COLD", plugs: ["0020082"] });
    await world.settle();
    await start({ after: "COLD" });
    await world.settle();
    const plugs = ({ stacks }) => stacks.flatMap(({ cells }) => cells).filter(({ plugs }) => plugs).length;
    expect(plugs((await world.client.plan("COLD-2")).voyage.vessel)).toBe(plugs(vessel) - 1);
    expect(plugs((await start({ ship: "TEST", id: "COLD-3" })).voyage.vessel)).toBe(plugs(vessel));
  });

  it("counts a voyage's number on", () => {
    expect(["042W", "099", "AE7-9E", "SPRING"].map(following)).toEqual(["043W", "100", "AE7-10E", "SPRING-2"]);
  });
});
