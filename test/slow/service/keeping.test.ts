/** The commands that look after a service's data, as an operator gives them. */
import { existsSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { startServing } from "../../service/serving.ts";
import { bytes, feeder, loads, QUICK } from "../../service/support.ts";
import { box } from "../../support/build.ts";
import { stowplan } from "../../support/cli.ts";
import { scratch } from "../../support/scratch.ts";

async function servingAVoyage() {
  const serving = await startServing(scratch()).ready;
  await serving.client.submit(feeder("V", Date.now()), QUICK);
  await serving.client.planned("V", 1);
  return serving;
}

test("a backup taken while messages come holds all that was acknowledged before it, and sails on", async () => {
  const { client, run, url } = await servingAVoyage();
  let sent = 0;
  const send = (to, update, entry) => to.send("m", bytes({ update, voyage: "V", cargo: [entry] }));
  await send(client, "add", box("BEFORE"));
  const out = join(scratch(), "backup");
  let outcome: object;
  const backup = run("backup", "--out", out).then((ended) => (outcome = ended));
  while (!outcome) await send(client, "weigh", { id: "V1", weightKg: 5000 + sent++ });
  expect(await backup).toMatchObject({ code: 0 });
  expect(await run("backup", "--out", out)).toMatchObject({ code: 2, stderr: expect.stringContaining("new folder") });

  const restored = (await startServing(out).ready).client;
  const kept = await restored.accepted("V");
  expect(kept.length).toBeGreaterThan(0);
  expect(kept).toEqual((await client.accepted("V")).slice(-kept.length));
  await send(restored, "add", box("AFTER"));
  await restored.caughtUp("V");
  expect(Object.keys(loads((await restored.plan("V")).plan))).toEqual(expect.arrayContaining(["BEFORE", "AFTER"]));

  // It holds everything, so a colleague's token is not enough.
  const { token } = await client.desk.addColleague("Vi", "viewer");
  const refused = await stowplan(["backup", "--out", `${out}-2`], {
    env: { STOWPLAN_URL: url, STOWPLAN_TOKEN: token },
  });
  expect([refused.code, existsSync(`${out}-2`)], refused.stderr).toEqual([2, false]);
});

test("an ended voyage is exported, removed and imported again, and one under way is not", async () => {
  const { client, run } = await servingAVoyage();
  const file = join(scratch(), "V.export");
  expect(await run("remove", "V")).toMatchObject({ code: 2 });
  const planned = await client.plan("V");
  await client.cancel("V");
  expect(await run("export", "V", "--out", file)).toMatchObject({ code: 0 });
  expect(await run("remove", "V")).toMatchObject({ code: 0 });
  expect(await client.voyages()).toEqual([]);
  expect(await run("import", file)).toMatchObject({ code: 0 });
  expect(await client.plan("V")).toEqual(planned);
});
