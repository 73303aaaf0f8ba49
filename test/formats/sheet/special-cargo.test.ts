import { expect, test } from "vitest";
import { read } from "../reading.ts";

/** Rows of these further columns, each for a reefer container. */
async function list(heading, ...rows) {
  const lines = rows.map((row, at) => `${row.startsWith("STWU") ? "" : `C${at}|`}${row}|DEBRV|45R1|9000`);
  const { entries, warnings } = await read([`Container|${heading}|POD|Type|Weight kg`, ...lines, ""].join("\n"));
  return { entries, warnings: warnings.join("\n") };
}

const [paint, acid] = [
  { class: "3", un: "1263" },
  { class: "8", un: "1824" },
];

test.each([
  ["IMO", "3 UN1263 LQ; 8 UN1824", [{ ...paint, limitedQuantity: true }, acid]],
  ["IMO", "3 LQ / 8", [{ class: "3" }, { class: "8" }]],
  ["IMO", "3; 8 UN1824", [{ class: "3" }, acid]],
  ["IMO|UNNO", "3; 8|1263; 1824", [paint, acid]],
  ["IMO|UNNO|IMO|UNNO", "3|1263|8|1824", [paint, acid]],
  ["IMO|UNNO|IMO|UNNO", "3|1263||", [paint]],
])("under %s, %s gives each substance its own marks", async (heading, row, dangerous) => {
  expect((await list(heading, row)).entries[0].dangerous).toEqual(dangerous);
});

test("a row for each substance is one container, though their goods differ", async () => {
  const { entries } = await list("IMO|UN|Description", "STWU1000014|3|1263|Paint", "STWU1000014|8|1824|Acid");
  expect(entries).toMatchObject([{ id: "STWU1000014", dangerous: [paint, acid] }]);
});

test("under Reefer, 0 is a setting among temperatures and a no among flags", async () => {
  const running = async (...rows) =>
    (await list("Reefer", ...rows)).entries.map(({ reefer, temperatureC }) => [reefer, temperatureC]);
  expect(await running("-18", "0", "1")).toEqual([-18, 0, 1].map((degrees) => [true, degrees]));
  expect(await running("1", "0")).toEqual([
    [true, undefined],
    [undefined, undefined],
  ]);
});

test.each([
  ["Stow under deck", { stow: "hold" }, "a remark is obeyed"],
  ["HOLD", {}, "may be about stowage"],
  ["keep off deck", {}, "may be about stowage"],
  ["No. 5", {}, /^(?!.*remark)/s],
])("the remark %s", async (remark, handling, warning) => {
  const { entries, warnings } = await list("Remarks", remark);
  const { stow, topOfStack } = entries[0];
  expect({ stow, topOfStack }).toEqual(handling);
  expect(warnings).toMatch(warning);
});

test.each([
  ["+2/+6", [2, 6]],
  ["2-6 °C", [2, 6]],
  ["-18 to -20", [-20, -18]],
  ["32~41F", [0, 5]],
])("a temperature of %s is a running reefer's range", async (text, temperatureRangeC) => {
  expect((await list("Temp", text)).entries).toMatchObject([{ reefer: true, temperatureRangeC }]);
});

test.each(["IMO/UN", "Class / UN No.", "IMDG Class/UN Number"])("%s gives both class and number", async (heading) => {
  const { entries } = await list(heading, "3/1263", "/");
  expect(entries.map(({ dangerous }) => dangerous)).toEqual([[paint], undefined]);
});
