/** What AWS does, and a single warm process on one machine would hide. */
import { gzipSync } from "node:zlib";
import { expect, onTestFinished, test, vi } from "vitest";
import { SimulatedClock } from "../../infra/local/clock.ts";
import { startHost } from "../../infra/local/host.ts";
import { awaitChange } from "../../src/service/voyage/await-change.ts";
import { bytes, feeder, HOUR, intercept, QUICK, refuse, useSimulation } from "./support.ts";

const world = useSimulation();
const weight = (voyage: string, reference = "R") =>
  JSON.stringify({ update: "weigh", voyage, reference, cargo: [{ id: `${voyage}1`, weightKg: 9000 }] });

async function post(body: Uint8Array, headers: Record<string, string>) {
  const answer = await world.host.api({ method: "POST", path: "/messages", headers, body });
  return { status: answer.status, ...JSON.parse(Buffer.from(answer.body).toString()) };
}

test("with STOWPLAN_COLD_STARTS, no handler keeps anything from one request to the next", async () => {
  await world.start("COLD");
  vi.stubEnv("STOWPLAN_COLD_STARTS", "1");
  onTestFinished(() => void vi.unstubAllEnvs());
  let reads = 0;
  intercept((operation) => {
    if (operation === "GetItem") reads++;
    return false;
  });
  // A warm one has the voyage as it was submitted, and asks only for the end of its log.
  for (let request = 0; request < 2; request++) {
    reads = 0;
    await world.client.desk.setup("COLD");
    expect(reads).toBeGreaterThan(0);
  }
  vi.stubEnv("STOWPLAN_COLD_STARTS", "");
  await world.client.desk.setup("COLD");
  reads = 0;
  await world.client.desk.setup("COLD");
  expect(reads).toBe(0);
});

test("a body that the gateway has damaged as text is refused with advice, and the same bytes pass as binary", async () => {
  await world.start("TEXT");
  const bodies = [
    [gzipSync(weight("TEXT", "gzip")), { "content-type": "application/json", "content-encoding": "gzip" }],
    [Buffer.from(weight("TEXT", "Göteborg"), "latin1"), { "content-type": "text/plain" }],
    [Buffer.from("\uFEFFContainer,POL,POD,Type,Weight\nT9,A,B,42G1,9000", "utf16le"), { "content-type": "text/csv" }],
  ];
  for (const [body, headers] of bodies) {
    expect(await post(body, headers)).toEqual({
      status: 400,
      error: expect.stringContaining("application/octet-stream"),
    });
  }
  expect([await world.client.unaccepted(), await world.client.accepted("TEXT")]).toEqual([[], []]);
  for (const [body, headers] of bodies) {
    const { receipts } = await post(body, { ...headers, "content-type": "application/octet-stream" });
    expect(receipts[0].outcome).not.toBe("unreadable");
  }
  const sound = await post(bytes(weight("TEXT", "Malmö")), { "content-type": "application/json; charset=utf-8" });
  expect(sound.receipts).toMatchObject([{ outcome: "accepted" }]);
});

test("a request that the table never answers is sent again, and the voyage goes on", async () => {
  await world.start("HUNG");
  let dropped = 0;
  intercept((operation) => operation === "Query" && dropped++ === 0);
  expect(await world.send(bytes(weight("HUNG")))).toMatchObject({ outcome: "accepted", revision: 2 });
  expect(dropped).toBeGreaterThan(1);
});

test("a step that succeeds only after hours of retries goes by the time then", async () => {
  const clock = new SimulatedClock(world.host.now());
  const { client, quiet, close } = await startHost({ clock });
  onTestFinished(close);
  await client.submit(feeder("LATE", clock.now()), QUICK);
  await quiet();
  let failures = 0;
  intercept((_, request, response) => {
    if (failures++ > 0) return false;
    clock.step(clock.now() + 30 * HOUR);
    return refuse(request, response, "AccessDeniedException");
  });
  // The step is entered when the plan is due, 24 hours before the ETA.
  clock.step(Infinity);
  await vi.waitUntil(() => failures > 1, { timeout: 60_000 });
  await quiet();
  expect((await client.status("LATE")).calls[0].state).toBe("berthed");
});

test("a wait that starts late ends at once, so that its length is worked out again", async () => {
  const wake = vi.fn();
  const service = { tokens: { add() {} }, log: { head: () => ({ sequence: 5 }) }, workflows: { wake } };
  const wait = { voyage: "V", sequence: 5, decidedAt: 0 };
  await awaitChange(service, wait, "token", 1000);
  expect(wake).not.toHaveBeenCalled();
  await awaitChange(service, wait, "token", HOUR);
  expect(wake).toHaveBeenCalledOnce();
});
