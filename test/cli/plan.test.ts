import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, it } from "vitest";
import { PRESET_NAMES } from "../../src/model/cost-terms.ts";
import { box } from "../support/build.ts";
import { startStowplan, stowplan } from "../support/cli.ts";
import { folderWith, QUICK, SMALL } from "./small-voyage.ts";

const planIn = (where, out, ...flags) => stowplan(["plan", "voyage.json", "--out", out, ...QUICK, ...flags], where);
const planAt = ({ cwd }, out) => JSON.parse(readFileSync(join(cwd, out, "plan.json"), "utf8"));

describe("plan", () => {
  it("prints a line a call, and writes a folder whose plan and bay plans pass `check`", async () => {
    const where = folderWith();
    const { code, stdout, stderr } = await planIn(where, "out");
    expect(code).toBe(0);
    expect(stdout).toMatch(/^ +1 +A +0 +14 +0 +0 .* ok\n +2 +B +6 +4 +0 +0 .* ok\n +3 +C +12 +0 +0 +0 .* ok$/m);
    expect(stdout).toContain("The plan for TEST passes: 0 restows, 0 left ashore.");
    expect(stderr).toContain(`Wrote ${join("out", "plan.json")}`);
    expect(readdirSync(join(where.cwd, "out"))).toEqual(
      expect.arrayContaining(["report.html", "01-A.baplie.edi", "02-B.movins.edi", "03-C.crane-1.csv"]),
    );
    for (const file of ["plan.json", "02-B.baplie.edi"]) {
      const checked = await stowplan(["check", "voyage.json", join("out", file), "--json"], where);
      expect([checked.code, JSON.parse(checked.stdout).verdict.warnings]).toEqual([0, []]);
    }
  });

  it("repeats itself, and with --previous keeps every cell that it can", async () => {
    const where = folderWith();
    await Promise.all(["one", "two"].map((out) => planIn(where, out, "--seed", "7", "--only", "plan")));
    expect(readdirSync(join(where.cwd, "one"))).toEqual(["plan.json"]);
    expect(planAt(where, "two").calls).toEqual(planAt(where, "one").calls);

    writeFileSync(join(where.cwd, "voyage.json"), JSON.stringify({ ...SMALL, cargo: [...SMALL.cargo, box("LATE")] }));
    const { stdout } = await planIn(where, "one", "--previous", "one/plan.json", "--only", "plan", "--json");
    expect(JSON.parse(stdout)).toMatchObject({ files: ["plan.json"], changes: [{ container: "LATE" }] });
  });

  it("takes --preset in place of the voyage's own, and prints the stow's shape", async () => {
    const where = folderWith({ objective: { preset: "tidiest-stow" } });
    const { stdout } = await planIn(where, "out", "--only", "plan", "--preset", "shortest-stay");
    expect(planAt(where, "out").search.preset).toBe("shortest-stay");
    expect(stdout).toMatch(/Shape of the stow\n {2}Parcel size +[\d.]+ +containers for one port/);
  });

  it("exits 0 with cargo left ashore, and says why", async () => {
    const { code, stdout } = await planIn(
      folderWith({ cargo: [box("COLD", { reefer: true })] }),
      "out",
      "--only",
      "plan",
    );
    expect([code, stdout]).toEqual([0, expect.stringMatching(/Left ashore\n {2}A: COLD: .*plug/)]);
  });

  it("exits 1 for a rule that no plan meets, and still writes the plan", async () => {
    const where = folderWith({ onboard: [box("OLD", { to: "Z", cell: "0020002" })], rules: { cargoLcg: [90, 99] } });
    const { code, stdout, stderr } = await planIn(where, "out", "--only", "plan");
    expect([code, planAt(where, "out").verdict.passed]).toEqual([1, false]);
    expect(stdout).toContain("balance: call 1 A: the cargo's LCG");
    expect(stderr).toContain("error: the plan breaks balance");
  });

  it.skipIf(process.platform === "win32")("on Ctrl-C writes the best plan so far, and ends", async () => {
    const where = folderWith();
    const endless = ["--iterations", String(Number.MAX_SAFE_INTEGER), "--threads", "2"];
    const { child, ended } = startStowplan(["plan", "voyage.json", "--out", "out", ...endless], where);
    child.stderr.once("data", () => child.kill("SIGINT"));
    const { code, stderr } = await ended;
    expect([code, stderr]).toEqual([0, expect.stringContaining("writing the best plan so far")]);
    expect(planAt(where, "out")).toMatchObject({ verdict: { passed: true }, totals: { leftAshore: 0 } });
    expect(readdirSync(join(where.cwd, "out")).filter((name) => name.startsWith("."))).toEqual([]);
  });
});

it("compare sets the four strategies, the search and its presets side by side", async () => {
  const where = folderWith();
  const [table, json] = await Promise.all(
    [[], ["--json"]].map((flags) => stowplan(["compare", "voyage.json", ...QUICK, ...flags], where)),
  );
  expect(table.stdout).toMatch(/^Strategy +Faults +Ashore +Restows +Berth h +Bays worked +U1 ordered +U2 uniform +U3/);
  expect(table.stdout).toMatch(/^Preset +Balanced +Tidiest stow +Shortest stay/m);
  expect(table.stdout).toMatch(/^Heavy on light( +[\d.]+%){4}/m);
  const { strategies, presets } = JSON.parse(json.stdout);
  expect(presets.map(({ preset }) => preset)).toEqual(PRESET_NAMES);
  expect(strategies.map(({ strategy }) => strategy)).toEqual([
    "vertical",
    "horizontal",
    "combined",
    "batched",
    "search",
  ]);
  expect(strategies.at(-1)).toMatchObject({ faults: 0, leftAshore: 0, restows: 0, stacks: { ordered: 1 } });
  expect(readdirSync(where.cwd)).toEqual(["voyage.json"]);
});
