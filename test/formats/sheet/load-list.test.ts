import { expect, test } from "vitest";
import { COLUMN_NAMES, meaningOfTitle } from "../../../src/formats/sheet/columns.ts";
import { fixture, read } from "../reading.ts";

const CLEAN = fixture("load-list.csv");

/** A list of one container with these further columns. */
async function one(columns, base = { Container: "A", POD: "DEBRV", Type: "45R1" }) {
  const row = { ...base, ...columns };
  const { entries, warnings } = await read(`${Object.keys(row).join(";")}\n${Object.values(row).join(";")}\n`);
  return { entry: entries[0], warnings: warnings.join("\n") };
}

test("a clean list", async () => {
  const { kind, entries, warnings } = await read(CLEAN);
  expect([kind, warnings]).toEqual(["load-list", []]);
  expect(entries).toMatchObject([
    { id: "STWU1000014", from: "NLRTM", to: "DEBRV", type: "22G1", weightKg: 21_450, stow: "hold", cell: "0010102" },
    { weightKg: 18_000.5, dangerous: [{ class: "5.1", un: "1942" }] },
    { reefer: true, temperatureC: -18.5 },
    { overCm: { top: 45.5 }, goods: "Press, used" },
  ]);
});

test.each([
  ["semicolons and decimal commas", CLEAN.replace(/,(?! )/g, ";").replace(/(\d)\.(\d)/g, "$1,$2")],
  [
    "units on a row of their own, and a footer",
    `${CLEAN.replace(" (kg)", "").replace("\n", "\n,,,,(kg)\n")}4 units,,,,81150\nSigned:,JS\n`,
  ],
  ["tabs", CLEAN.replace(/,(?! )/g, "\t")],
  [
    "a title, empty rows and totals",
    `sep=,\nLoad list, Rotterdam\n\n${CLEAN.replace("\nSTWU1000035", "\n,,,\nSTWU1000035")}Total,,,,81150.5\n`,
  ],
  ["the heading again on a second page", CLEAN.replace("STWU1000035", `${CLEAN.split("\n")[0]}\nSTWU1000035`)],
  [
    "small letters and stray spaces",
    CLEAN.replace(/\b[A-Z\d]{2,}\b/g, (word) => word.toLowerCase()).replace(/,(?! )/g, " , "),
  ],
  ["trade sizes and lost zeros", CLEAN.replace("22G1", "20'DV").replace("45R1", "40RH").replaceAll(",00", ",")],
  [
    "other column names",
    CLEAN.replace("Container,POL,POD,Type,Weight (kg)", "Cntr No.,Load Port,PORT_OF_DISCHARGE,Sz/Tp,grossWeightKg"),
  ],
])("reads the same with %s", async (_, text) =>
  expect((await read(text)).entries).toEqual((await read(CLEAN)).entries),
);

test("every column name finds its own field", () => {
  for (const [field, names] of Object.entries(COLUMN_NAMES)) {
    for (const name of names.split(", ")) expect([name, meaningOfTitle(name)?.field]).toEqual([name, field]);
  }
});

test.each([
  [{ "Weight (t)": "24,5" }, 24_500, ""],
  [{ "Weight (t)": "24.000" }, 24_000, ""],
  [{ "Weight lbs": "44092" }, 20_000, ""],
  [{ Weight: "24 500 kg" }, 24_500, ""],
  [{ Weight: "24.5", UOM: "MT" }, 24_500, ""],
  [{ "Weight kg": "24.500,5" }, 24_500.5, ""],
  [{ Weight: "44092", Unit: "lb" }, 20_000, ""],
  [{ Container: "", Booking: "BK1", Qty: "4", "Total weight kg": "40000" }, 10_000, /its whole line/],
  [{ "Weight kg": "9000", "VGM kg": "9100" }, 9100, ""],
  [{ "Net kg": "9000", "Tare kg": "4000" }, 13_000, ""],
  [{ "Weight kg": "24.000" }, 24_000, /ambiguous.*row 2 "24.000"/],
  [{ Weight: "24.5" }, 24_500, /names no unit, so it is read as tonnes/],
  [{ "Net kg": "9000" }, 13_600, /a usual tare/],
  [{ "Weight kg": "" }, 20_600, /no weight, so a usual one/],
])("weight %j is %d kg", async (columns, kg, warning) => {
  const { entry, warnings } = await one({ ...columns, Reefer: "N" });
  expect(entry.weightKg).toBe(kg);
  expect(warnings).toMatch(warning || /^$/);
});

test.each([
  [{ IMO_DG: '"""2216,9"""' }, { dangerous: [{ class: "9", un: "2216" }] }],
  [
    { Class: "3 (6.1) / 8", UN: "1992 / 1824" },
    {
      dangerous: [
        { class: "3", un: "1992", subsidiary: ["6.1"] },
        { class: "8", un: "1824" },
      ],
    },
  ],
  [{ Class: "1.4G", UN: "336" }, { dangerous: [{ class: "1.4G", un: "0336" }] }],
  [{ Class: "3.0", UN: "1,263", LQ: "y" }, { dangerous: [{ class: "3", un: "1263", limitedQuantity: true }] }],
  [{ Hazardous: "Yes" }, { dangerous: [{ class: "unknown" }] }],
  [{ "Temp °F": "-4" }, { reefer: true, temperatureC: -20 }],
  [{ Reefer: "-18C" }, { reefer: true, temperatureC: -18 }],
  [{ "OH (in)": "10", OWL: "0.3 m", OWR: "0" }, { overCm: { top: 25.4, left: 30 } }],
  [{ "Special stow": "on deck / top only" }, { stow: "deck", topOfStack: true }],
  [
    { SPECIAL_STOW: "AB TS AFH", REEF_LIVE: "Y" },
    { topOfStack: true, handling: ["AB", "AFH"], reefer: true },
  ],
  [
    { SLOT_POSITION: "90104", "Port discharge": "B", POD: "" },
    { cell: "0090104", to: "B" },
  ],
  [
    { Size: "40", Type: "HC", "F/E": "e" },
    { type: "45G1", empty: true },
  ],
  [{ Bay: "14", Row: "6", Tier: "82" }, { cell: "0140682" }],
  [
    { Container: "", Booking: "BK1", Qty: "5", Priority: "low" },
    { id: "BK1", count: 5, priority: "optional" },
  ],
])("%j", async (columns, fields) => expect((await one(columns)).entry).toMatchObject(fields));

test("a flag that says no outranks a temperature, and N is no hazard", async () => {
  const { entry } = await one({ Reefer: "N", Temp: "5", IMO: "N", OOG: "no" });
  expect([entry.reefer, entry.dangerous, entry.overCm]).toEqual([undefined, undefined, undefined]);
});

test("columns that are not read are named", async () => {
  expect((await one({ Seal: "123" })).warnings).toContain('columns that are not read: "Seal"');
});

test("a container on a row for each substance is one container with both", async () => {
  const { entries } = await read("Container,POD,Type,Class\nSTWU1000014,B,22G1,3\nSTWU1000014,B,22G1,8\n");
  expect(entries).toMatchObject([{ dangerous: [{ class: "3" }, { class: "8" }] }]);
});

test("rows with no number get names that depend on their list, not on its layout", async () => {
  const ids = async (text) => (await read(text)).entries.map(({ id }) => id);
  const list = "POD,Type,Kg\nB,22G1,9000\nB,22G1,9000\n";
  expect(new Set(await ids(list)).size).toBe(2);
  expect(await ids(`Title\n\n${list}`)).toEqual(await ids(list));
  expect(await ids(list.replaceAll("B,", "C,"))).not.toEqual(await ids(list));
});

test.each([
  [CLEAN.replace("21450", "-21450"), 'row 2, column "Weight (kg)": a weight must not be negative'],
  [CLEAN.replace("21450", "#DIV/0!"), 'row 2, column "Weight (kg)": expected a weight'],
  [CLEAN.replace("18000.5", "18000,5"), "row 3: expected 13 fields as in the heading, found 14"],
  [CLEAN.replace("22T0", "barrel"), 'row 3: expected a size and type such as 45G1 or 40HC, found "barrel"'],
  [CLEAN.replace("DKAAR", ""), "row 3: expected a discharge port"],
  [CLEAN.slice(0, CLEAN.indexOf("15200") + 3), "row 5: the file is cut off"],
  [CLEAN.slice(0, CLEAN.indexOf("STWU1000040") + 6), "row 5: the file is cut off"],
  [CLEAN.slice(0, -4), "row 5: a quote is never closed"],
  ["Container,POD,Type,Weight\nA,B,22G1,24\nC,B,22G1,24000\n", 'row 3, column "Weight": the unit is ambiguous'],
])("refuses with the row (%#)", (text, message) => expect(read(text)).rejects.toThrow(message));
