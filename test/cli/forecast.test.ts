import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { startServing } from "../service/serving.ts";
import { feeder, HOUR } from "../service/support.ts";
import { box } from "../support/build.ts";
import { stowplan } from "../support/cli.ts";
import { scratch } from "../support/scratch.ts";
import { folderWith, QUICK } from "./small-voyage.ts";

test("plan says how much ashore is only forecast, what the plan costs, and on request how fragile it is", async () => {
  const later = { from: "B", to: "C" };
  const cold = box("COLD", { ...later, count: 2, reefer: true, forecast: true });
  const where = folderWith({
    cargo: [box("NOW"), box("LATER", { ...later, count: 8 }), cold, box("REAL", { reefer: true })],
  });
  const planned = await stowplan(["plan", "voyage.json", "--out", "out", "--fragility", ...QUICK], where);
  expect(planned.stdout).toContain("3 left ashore (2 only forecast)");
  expect(planned.stdout).toMatch(
    /Cost of the calls that the search could change, in restows\n[\s\S]*Time at berth +[\d.]+ +hours +4 /,
  );
  expect(planned.stdout).toMatch(/A fifth lower +8 .*\n +As planned +10 +0 +2 +0\n +A fifth higher +12 /);

  const tried = await stowplan(["fragility", "voyage.json", "out/plan.json", "--json", ...QUICK], where);
  const { fragility } = JSON.parse(readFileSync(join(where.cwd, "out/plan.json"), "utf8"));
  expect(JSON.parse(tried.stdout)).toEqual(fragility);
  expect(await stowplan(["fragility", "voyage.json", "out/plan.json", "--call", "9"], where)).toMatchObject({
    code: 2,
    stderr: expect.stringContaining("has no call 9"),
  });
});

test("forecast adds an earlier voyage's loads to one on a service, once", async () => {
  const { client, run } = await startServing(scratch()).ready;
  await client.submit(feeder("OLD", Date.now(), { cargo: [box("BK", { count: 3 })] }), { iterations: 200 });
  await client.submit(feeder("NEW", Date.now() + 100 * HOUR, { cargo: [] }), { iterations: 200 });
  await client.planned("OLD", 1);
  expect((await run("forecast", "NEW", "--apply", "--wait")).stdout).toMatch(/A +B +\w+ +3 +30\n\nThe load of OLD/);
  expect((await client.plan("NEW")).voyage.cargo.map(({ forecast }) => forecast)).toEqual([true, true, true]);
  expect((await client.forecastOffer("NEW")).cargo).toEqual([]);
});
