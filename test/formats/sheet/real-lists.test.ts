/** Load lists as shippers and agents really lay them out. */
import { utils, write } from "@e965/xlsx";
import { expect, test } from "vitest";
import { read, readCase } from "../reading.ts";

const IDS = ["QZTU0001012", "QZTU0001028", "QZTU0001033"];
/** A list with these further columns, and a container for each further row. */
const list = (titles, ...rows) =>
  read(
    `Container,POL,POD,Type,Weight (kg),${titles}\n${rows.map((row, at) => `${IDS[at]},NLRTM,GBFXT,42P1,9000,${row}\n`).join("")}`,
  );
const only = async (titles, row) => (await list(titles, row)).entries[0];

function workbook(rows, ...merges) {
  const sheet = Object.assign(utils.aoa_to_sheet(rows), { "!merges": merges.map(utils.decode_range) });
  return read(write(utils.book_new(sheet, "List"), { type: "buffer", bookType: "xlsx" }));
}

test("beside SPOD, POD is the destination", async () => {
  const { entries } = await readCase("spod-beside-pod.csv");
  expect(entries.map(({ to, destination }) => `${to} ${destination}`)).toEqual([
    "SGSIN IDJKT",
    "SGSIN SGSIN",
    "LKCMB INMAA",
  ]);
});

test("cargo leaves at a transhipment port that lies ahead", async () => {
  const { entries, warnings } = await list("T/S port", "BEANR", "NLRTM", "");
  expect(entries.map(({ to }) => to)).toEqual(["BEANR", "GBFXT", "GBFXT"]);
  expect(warnings).toEqual([expect.stringContaining("transhipment port")]);
});

test("filler is no port", async () => {
  await expect(read("Container,POD,Type\nQZTU0001012,XXXXX,22G1\n")).rejects.toThrow(/row 2.*port, found "XXXXX"/);
});

test("a lone slash is no hazard", async () => {
  const { entries } = await readCase("slash-for-no-dg.csv");
  expect(entries.map(({ dangerous }) => dangerous)).toEqual([undefined, [{ class: "3", un: "1263" }], undefined]);
});

test.each(["NOT DANGEROUS", "non-hazardous", "No DG", "- / -", "0/0000", "n.a.", "General cargo", "***"])(
  "%s is no hazard",
  async (text) => {
    for (const title of ["DG", "IMDG class", "UN"]) expect((await only(title, text)).dangerous).toBeUndefined();
  },
);

test.each([
  ["DG", "?"],
  ["DG", "see attached"],
  ["DG,UN", "NOT DANGEROUS,1263"],
])("under %s, %s stays dangerous", async (titles, row) => expect((await only(titles, row)).dangerous).toHaveLength(1));

test.each([
  ["3 LIMITED QUANTITY: FALSE", undefined],
  ["3 LQ=0", undefined],
  ["3 LQ: No.", undefined],
  ["3 LIMITED QUANTITY: TRUE", true],
])("%s", async (text, limited) => {
  expect((await only("IMDG", text)).dangerous).toEqual([{ class: "3", limitedQuantity: limited }]);
});

test("cells that are merged down hold for each of their rows", async () => {
  const paint = { booking: "BK410", dangerous: [{ class: "3", un: "1263" }] };
  const frozen = { booking: "BK411", reefer: true, temperatureC: -18 };
  expect((await readCase("merged-class-and-temp.xlsx")).entries).toMatchObject([paint, paint, frozen, frozen]);
  expect((await readCase("merged-ports.xlsx")).entries).toMatchObject(Array(3).fill({ from: "NLRTM", to: "GBFXT" }));
});

test("a container that is merged over its substances is one, and a merged count or total is shared", async () => {
  const titles = ["Container", "POD", "Type", "Qty", "Total weight (kg)", "Class"];
  const rows = [titles, [IDS[0], "GBFXT", "22G1", 2, 30_000, "3"], ["", "", "", "", "", "8"], [IDS[1]]];
  const { entries } = await workbook(rows, "A2:A3", "B2:B4", "C2:C4", "D2:D4", "E2:E4");
  expect(entries).toMatchObject([
    { weightKg: 15_000, dangerous: [{ class: "3" }, { class: "8" }] },
    { id: IDS[1], weightKg: 15_000 },
  ]);
});

test("merged cells that were saved as text are named as a cause", async () => {
  expect((await list("Booking,Class", "BK1,3", ",")).warnings).toEqual([expect.stringContaining("merged")]);
});

test("a ditto mark repeats the cell above", async () => {
  expect((await list("Class", "3", "〃")).entries[1].dangerous).toEqual([{ class: "3" }]);
});

test("a heading on two rows", async () => {
  const expected = [{ overCm: { top: 60, left: 20, right: 25 } }, { dangerous: [{ class: "3", un: "1263" }] }];
  const { entries, warnings } = await readCase("two-row-heading.xlsx");
  expect(entries).toMatchObject(expected);
  expect(warnings).toEqual([]);
  const cargo = `${IDS[0]},GBFXT,42P1,23,,,600,200,250\n${IDS[1]},GBFXT,22G1,15,3,1263,,,\n`;
  for (const heading of [
    "Container,POD,Type,Weight,IMDG,,OOG (mm),,\n,,,(t),Class,UN No,Height,Left,Right",
    ",,,,Dangerous goods,,Out of gauge (mm),,\nContainer,POD,Type,Weight,Class,UN,Height,Left,Right",
    "Container,Port,Container,Weight,DG,,OOG mm,,\nNo.,Discharge,Type,Gross,Class,UN,H,L,R",
  ]) {
    expect((await read(`List 71\n${heading}\n${cargo}`)).entries, heading).toMatchObject(expected);
  }
});

test("over-dimensions in one column", async () => {
  expect((await readCase("oog-measures-in-one-column.csv")).entries[0].overCm).toEqual({ top: 45 });
  await expect(list("OOG", "45/20/25")).rejects.toThrow(/row 2.*name their sides/);
});

test.each([
  ["OH45 OW 20/25", { top: 45, left: 20, right: 25 }],
  ["O/H: 0.45m; OWL 20cm", { top: 45, left: 20 }],
  ["45cm OH / 10 OW", { top: 45, left: 10, right: 10 }],
  ["H45 L20 R25", { top: 45, left: 20, right: 25 }],
  ["over length 30", { front: 30, back: 30 }],
  ["OH/0", undefined],
  ["in gauge", undefined],
])("out of gauge by %s", async (text, over) => expect((await only("OOG", text)).overCm).toEqual(over));

test("a VGM column may only say whether the weight is verified", async () => {
  const { entries } = await list("VGM", "Y", "N", "9100");
  expect(entries.map(({ weightKg, verified }) => [weightKg, verified])).toEqual([
    [9000, true],
    [9000, undefined],
    [9100, true],
  ]);
});

test("the goods are not taken for the whole", async () => {
  expect((await only("Tare (kg),Total weight (kg)", "3900,12900")).weightKg).toBe(12_900);
});

test("a cancelled row is left out, and named", async () => {
  const { entries, warnings } = await list("Status,F/E", "Confirmed,E", "Cancelled,F", "Rolled to next vessel,F");
  expect(entries).toMatchObject([{ id: IDS[0], empty: true }]);
  expect(warnings).toEqual([expect.stringContaining(`cancelled row is left out (2 times: row 3 ${IDS[1]}`)]);
});

test("a non-operating reefer needs no plug", async () => {
  const { entries, warnings } = await read(`Container,POD,Type,Weight (kg)\n${IDS[0]},GBFXT,40NOR,9000\n`);
  expect([entries[0].type, entries[0].reefer, warnings]).toEqual(["45R1", undefined, []]);
});
