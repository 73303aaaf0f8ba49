import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { startServing } from "../service/serving.ts";
import { at, feeder, HOUR, loads } from "../service/support.ts";
import { box } from "../support/build.ts";
import { stowplan } from "../support/cli.ts";
import { scratch } from "../support/scratch.ts";

const QUICK = ["--iterations", "200"];
const planIn = (...path: string[]) => JSON.parse(readFileSync(join(...path, "plan.json"), "utf8"));
const add = (id, fields = {}) => ({ update: "add", voyage: "V", cargo: [box(id)], ...fields });

test("run delivers updates before the first berthing, unless they are dated later", async () => {
  const now = Date.parse("2020-01-01T00:00:00Z");
  const dir = scratch({
    "voyage.json": feeder("V", now),
    "updates/1.json": add("LATE", { sentAt: at(now + 70 * HOUR) }),
    "updates/2.json": add("EARLY", { voyage: undefined }),
    "updates/3.json": add("ASTRAY", { voyage: "OTHER" }),
  });
  const { code, stdout, stderr } = await stowplan(
    ["run", "voyage.json", "--updates", "updates", "--out", "out", ...QUICK],
    { cwd: dir },
  );
  expect(code, stderr).toBe(0);
  expect(stdout).toContain("The plan for V passes");
  expect(stderr).toMatch(/plan 2 \(update\): 1 cell changed/);
  expect(stderr).toMatch(/warning: not applied: 1.json.*too late for LATE/);
  expect(Object.keys(loads(planIn(dir, "out"))).sort()).toEqual(["EARLY", "V1", "V2", "V3", "V4"]);
});

test("fleet plans the others when one voyage is unreadable and one breaks a rule", async () => {
  const lopsided = {
    onboard: [box("SIDE", { cell: "0020102", to: "ZZ" })],
    cargo: [],
    rules: { cargoLcg: [900, 901] },
  };
  const dir = scratch({
    "a.json": feeder("a/1", 0),
    "cut.json": "{",
    "b.json": feeder("B", 0, lopsided),
    "c.json": feeder("a/1", 0),
  });
  const files = ["a.json", "cut.json", "b.json", "c.json"];
  const { code, stdout, stderr } = await stowplan(["fleet", ...files, "--out", "out", "--json", ...QUICK], {
    cwd: dir,
  });
  expect(code).toBe(1);
  expect(JSON.parse(stdout).voyages.map(({ outcome }) => outcome)).toEqual(["planned", "failed", "broken", "failed"]);
  expect(stderr).toMatch(/error: cut.json.*cut off.*\nerror: B: balance.*\nerror: .*c.json: a.json has the same id/);
  expect(readdirSync(join(dir, "out")).sort()).toEqual(["B", expect.stringMatching(/^a_1-/)]);
});

test("serve, submit, send, status and fetch", async () => {
  const dir = scratch({
    "voyage.json": feeder("V", Date.now()),
    "change.json": { update: "change", voyage: "V", cargo: [{ id: "NEW", to: "C" }] },
    "add.json": add("NEW"),
    "junk.edi": "UNB+",
  });
  const serving = startServing(join(dir, "data"));
  const { run } = await serving.ready;
  expect(await run("submit", join(dir, "voyage.json"), "--wait", ...QUICK)).toMatchObject({ code: 0 });
  const sent = await run("send", join(dir, "change.json"), join(dir, "add.json"), join(dir, "junk.edi"), "--wait");
  expect(sent).toMatchObject({ code: 2, stderr: expect.stringMatching(/^error: junk.edi.*kept as/m) });

  const status = JSON.parse((await run("status", "V", "--json")).stdout);
  expect(status).toMatchObject({ id: "V", revision: 3, plannedRevision: 3 });
  expect(status.calls[0]).toMatchObject({ port: "A", state: "planned" });
  expect(await run("fetch", "V", "--out", join(dir, "out"))).toMatchObject({ code: 0 });
  expect(planIn(dir, "out").calls[2].moves).toContainEqual(expect.objectContaining({ container: "NEW" }));
  expect(await serving.kill("SIGTERM")).toMatchObject({ code: 0 });
});
