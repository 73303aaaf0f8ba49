import { randomBytes } from "node:crypto";
import { expect, test, vi } from "vitest";
import { realClock } from "../../infra/local/clock.ts";
import { httpApi } from "../../infra/local/gateway/http-api.ts";
import { answer } from "../../src/service/api/answer.ts";
import { Client } from "../../src/service/client/client.ts";
import { submitVoyage } from "../../src/service/voyage/lifecycle.ts";
import { openTable } from "../store/support.ts";
import { feeder } from "./support.ts";

vi.mock("../../src/service/log.ts");

test("a plan too large for one answer comes in parts, all of one plan", async () => {
  const service = (await openTable()).cold();
  await submitVoyage(service, feeder("BIG", 0), {}, 0);
  const plans = [1, 2].map((number) => ({ number, noise: randomBytes(4_300_000).toString("base64") }));
  async function store(plan) {
    const blob = await service.blobs.put(plan, "BIG");
    await service.logbooks.use("BIG", (logbook) => logbook.append({ head: { plan: { blob } } }, 0));
  }
  await store(plans[0]);

  const sizes = [];
  const api = httpApi(async (event) => {
    const answered = await answer(service, event, () => 29_000);
    // A new plan is stored between the first part and the second.
    if (sizes.push(JSON.stringify(answered).length) === 2) await store(plans[1]);
    return answered;
  }, realClock);
  const fetched = await new Client(api).plan("BIG");
  expect([fetched.number, fetched.noise === plans[1].noise]).toEqual([2, true]);
  expect(Math.max(...sizes)).toBeLessThan(6_000_000);
});
