/** Small files, each made after a fault that a real one showed. */
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { containersIn } from "../../src/formats/container-numbers.ts";
import { writeBaplie } from "../../src/formats/edifact/write-baplie.ts";
import { firstVoyage } from "../../src/formats/init/first-voyage.ts";
import { inferVessel } from "../../src/formats/init/infer-vessel.ts";
import { loadVoyage } from "../../src/formats/voyage-file.ts";
import { planVoyage } from "../../src/planning/plan-voyage.ts";
import { stowplan } from "../support/cli.ts";
import { scratch } from "../support/scratch.ts";
import { casePath, readCase } from "./reading.ts";

test.each([
  ["spod-beside-pod.csv", 3, 52000, 0, 0],
  ["slash-for-no-dg.csv", 3, 50000, 0, 1],
  ["merged-class-and-temp.xlsx", 4, 86000, 2, 2],
  ["merged-ports.xlsx", 3, 42000, 0, 0],
  ["two-row-heading.xlsx", 2, 38000, 0, 1],
  ["oog-measures-in-one-column.csv", 2, 23000, 0, 0],
  ["reefer-range-only.edi", 2, 35000, 1, 0],
  ["booking-goods-tare-and-gross.edi", 3, 77700, 0, 0],
  ["handling-codes-3.1.edi", 2, 45000, 0, 0],
  ["handling-text-3.1.edi", 2, 30000, 0, 0],
  ["iso-type-20ud.edi", 2, 13200, 0, 0],
  ["iso-type-20ud.csv", 2, 13200, 0, 0],
  ["next-port-stars.edi", 2, 30000, 0, 0],
  ["restow-45ft.edi", 3, 42000, 0, 0],
  ["restow-reefer.edi", 3, 52000, 1, 0],
  ["break-bulk-stays-aboard.edi", 2, 50000, 0, 0],
  ["routing-and-references.edi", 4, 50000, 0, 1],
  ["written-header-and-weight.edi", 2, 20495.6, 0, 1],
])("%s has %d containers of %d kg, %d running and %d dangerous", async (name, ...totals) => {
  const all = containersIn((await readCase(name)).messages);
  const sum = (value) => all.reduce((total, entry) => total + Number(value(entry) ?? 0), 0);
  expect([
    all.length,
    sum((one) => one.weightKg),
    sum((one) => one.reefer),
    sum((one) => Boolean(one.dangerous)),
  ]).toEqual(totals);
});

/** What "init" and then "plan" do. */
async function planned(name) {
  const { messages, entries, message } = await readCase(name);
  const folder = scratch({
    "ship.json": inferVessel([entries], message.ship.name),
    "voyage.json": firstVoyage(messages, [], { vessel: "ship.json", onboard: casePath(name), cargo: [] }),
  });
  const { voyage } = await loadVoyage(join(folder, "voyage.json"));
  const plan = await planVoyage(voyage, { iterations: 200, threads: 1 });
  expect(plan.verdict.faults).toEqual([]);
  return { voyage, plan, sent: writeBaplie(voyage, plan, 0) };
}

test("filler is no call", async () => {
  expect((await planned("next-port-stars.edi")).voyage.calls.map(({ port }) => port)).toEqual(["GBFXT", "DEHAM"]);
});

test.each([
  ["restow-45ft.edi", /1 container relies on .*a guessed place for 45 ft/],
  ["restow-reefer.edi", /1 container relies on .*a guessed reefer plug/],
])("%s comes down a tier, and the verdict says on what guess", async (name, said) => {
  const { warnings } = (await planned(name)).plan.verdict;
  expect(warnings.filter(({ rule }) => rule === "guessed-cell")).toMatchObject([
    { call: 0, message: expect.stringMatching(said) },
  ]);
});

test.each([
  ["reefer-range-only.edi", ["RNG+4+CEL:02.0:06.0'"]],
  ["iso-type-20ud.edi", ["EQD+CN+QZTU0001244+20UD+++4'"]],
  [
    "break-bulk-stays-aboard.edi",
    ["EQD+BB+NLRTM00031'", "DIM+1+CMT:900:470:300'", "0020282::5'\nMEA+WT++KGM:0'\nRFF+ET:0020082'"],
  ],
  [
    "routing-and-references.edi",
    [
      "DEHAM+CTA'",
      "LOC+152+SEGOT'",
      "RFF+BM:QZL550012'",
      "LOC+97+XXOPT'\nLOC+64+DEHAM'\nLOC+68+BEANR'",
      "+F-ES-E'",
      "PAINT:1200'",
    ],
  ],
  [
    "written-header-and-weight.edi",
    ["UNB+UNOA", "+++QZL:172:20+++PQZT7:103:ZZZ:QUIET HERON'", "KGM:11496'", "FTX+AAD+++PERFUMERY LTD QTY'"],
  ],
])("the next bay plan after %s", async (name, segments) => {
  const { sent } = await planned(name);
  for (const segment of segments) expect(sent).toContain(segment);
});

test("plan writes BAPLIE 3.1 on request", async () => {
  const cwd = scratch();
  await stowplan(["init", casePath("handling-codes-3.1.edi")], { cwd });
  await stowplan(["plan", "voyage.json", "--out", "out", "--iterations", "10", "--threads", "1", "--baplie", "3.1"], {
    cwd,
  });
  expect(readFileSync(join(cwd, "out/01-GBFXT.baplie.edi"), "utf8")).toMatch(/SMDG31.*QZL:LINES:306.*HAN\+OND/s);
});
