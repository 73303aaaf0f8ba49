import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { startServing, TOKEN } from "../service/serving.ts";
import { feeder, HOUR, loads } from "../service/support.ts";
import { stowplan } from "../support/cli.ts";
import { scratch } from "../support/scratch.ts";

const list = (id) => `Kiste;Ab;Ziel;Bauart;Masse\n${id};A;B;40DV;9,5\n`;
const MAP = ["--map", "Kiste=container", "ab=POL", "Ziel=POD", "Bauart=type", "Masse=Weight (t)"];
const QUICK = ["--iterations", "50", "--threads", "1"];

function desk(files = {}) {
  const cwd = scratch({ "list.csv": list("ONE"), ...files });
  const env = { STOWPLAN_COLUMNS: join(cwd, "settings/columns.json"), STOWPLAN_TOKEN: TOKEN };
  return { cwd, file: env.STOWPLAN_COLUMNS, run: (...args) => stowplan(args, { cwd, env }) };
}

test("a sender's columns are mapped once, for a voyage's lists and its updates, until they are forgotten", async () => {
  const voyage = feeder("V", Date.now(), { cargo: ["list.csv"] });
  const { cwd, run } = desk({ "voyage.json": voyage, "updates/next.csv": list("TWO") });
  expect((await run("columns", "list.csv", "--sender", "Nord", ...MAP)).stdout).toMatch(/Masse +9,5 +Weight \(t\)/);
  const sailed = await run("run", "voyage.json", "--updates", "updates", "--out", "out", "--only", "plan", ...QUICK);
  expect(sailed.code, sailed.stderr).toBe(0);
  expect(Object.keys(loads(JSON.parse(readFileSync(join(cwd, "out/plan.json"), "utf8")))).sort()).toEqual([
    "ONE",
    "TWO",
  ]);
  await run("columns", "--forget", "Nord");
  expect(await run("inspect", "list.csv")).toMatchObject({
    code: 2,
    stderr: expect.stringContaining("stowplan columns"),
  });
});

test.each([
  ["Zeil=POD", /no column "Zeil", only Kiste, Ab/],
  ["Ziel=harbour", /Ziel.*a known column name/],
  ["Ziel=type", /row 2.*expected a size and type/],
])("--map %s is refused, and nothing is remembered", async (pair, cause) => {
  const { file, run } = desk();
  const { code, stderr } = await run("columns", "list.csv", "--sender", "Nord", "--map", "Kiste=container", pair);
  expect([code, stderr, existsSync(file)]).toEqual([2, expect.stringMatching(cause), false]);
});

test("send tells the service how a list is mapped here, and it then reads that sender's lists from anyone", async () => {
  const { cwd, run } = desk();
  const { client, url } = await startServing(join(cwd, "data")).ready;
  await client.submit(feeder("V", Date.now() + 100 * HOUR), { iterations: 50 });
  const [unread] = (await client.send("early.csv", Buffer.from(list("TWO")), "V")).receipts;
  expect(unread.outcome).toBe("unreadable");
  await run("columns", "list.csv", "--sender", "Nord/Süd", ...MAP);
  expect((await run("send", "list.csv", "--voyage", "V", "--url", url)).code).toBe(0);
  expect((await client.retryMessage(unread.id)).receipts).toMatchObject([{ outcome: "accepted" }]);

  const [mapping] = await client.columnMappings();
  await client.mapColumns({ ...mapping, sender: "Ost" });
  expect(await client.columnMappings()).toEqual([{ ...mapping, sender: "Ost" }]);
  await client.forgetColumns("Ost");
  expect(await client.columnMappings()).toEqual([]);
});
