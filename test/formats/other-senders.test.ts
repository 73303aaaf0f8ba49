/** The same facts, as other senders write them. */
import { describe, expect, test } from "vitest";
import { loadListCsv } from "../../src/formats/sheet/write-load-list.ts";
import { baplie, cellOf, edi, read } from "./reading.ts";

const listOf = (titles, values) => read(`Container|POL|${titles}\nQZTU0001012|NLRTM|${values}\n`);
const entryOf = async (titles, values) => (await listOf(titles, values)).entries[0];
/** A container with these further columns. */
const row = (titles, values, type = "42P1") =>
  entryOf(`POD|Type|Weight (kg)|${titles}`, `GBFXT|${type}|9000|${values}`);
/** A container of a bay plan with these further segments. */
const stowed = async (...segments) => (await read(baplie(cellOf("0020082", "QZTU0001012"), ...segments))).entries[0];

describe("hazards", () => {
  test.each(["Dangerous Goods Class", "Hazard Class(es)", "IMDG Cl.", "UN No / IMO Class", "DG Details", "IMO1"])(
    "stand under %s",
    async (title) => expect((await row(title, "5.1")).dangerous).toEqual([{ class: "5.1" }]),
  );

  test("may have a numbered set of columns each", async () => {
    const { dangerous } = await row("IMO Class|UN No|FP|IMO Class 2|UN No 2", "3|1263|35|5.1|1942");
    expect(dangerous).toEqual([
      { class: "3", un: "1263" },
      { class: "5.1", un: "1942" },
    ]);
  });

  test.each([
    ["Class|PG|Flash point (F)", "3|III|95", { class: "3", packingGroup: "III", flashpointC: 35 }],
    ["Class|Flash point", "3|<23", { class: "3" }],
    ["Class|Flash point", "3|999", { class: "3" }],
    ["Class", "3, FP -4", { class: "3", flashpointC: -4 }],
    ["Class", "1.4 S", { class: "1.4S" }],
    ["Class", "51", { class: "5.1" }],
    ["Is hazardous", "Y", { class: "unknown" }],
  ])("%s of %s is %j", async (titles, values, hazard) => {
    expect((await row(titles, values)).dangerous).toEqual([hazard]);
  });

  test.each(["NIL/NIL", "N/A / N/A", "Not classified"])("%s is none", async (text) => {
    expect(await row("IMO/UN", text)).not.toHaveProperty("dangerous");
  });

  test("a DGS keeps a second class after a comma, and filler is no flashpoint", async () => {
    const [hazard] = (await stowed("DGS+IMD+8,3+2920+999:CEL")).dangerous;
    expect([hazard.class, hazard.subsidiary, hazard.flashpointC]).toEqual(["8", ["3"], undefined]);
  });

  test.each(["LIMITED QUANTITY - F", "PARTLY LTD QTY"])("%s exempts nothing", async (text) => {
    expect((await stowed("DGS+IMD+3+1263", `FTX+AAC+++${text}`)).dangerous[0]).not.toHaveProperty("limitedQuantity");
  });
});

test.each([
  ["Set Temperature", "–18", { temperatureC: -18 }],
  ["Reefer Setting", "-18℃", { temperatureC: -18 }],
  ["Carriage Temp", "minus 18", { temperatureC: -18 }],
  ["Temp", "2°C - 8°C", { temperatureRangeC: [2, 8] }],
  ["Temp", "-20--18", { temperatureRangeC: [-20, -18] }],
  ["Temp Min|Temp Max", "2|6", { temperatureRangeC: [2, 6] }],
])("a reefer with %s of %s runs", async (titles, values, setting) => {
  expect(await row(titles, values, "45R1")).toMatchObject({ reefer: true, ...setting });
});

test.each([
  ["Stow", "U/D", "hold"],
  ["On deck|Under deck", "X|", "deck"],
  ["On deck|Under deck", "N|Y", "hold"],
  ["Special Instructions", "On deck", "deck"],
])("%s of %s means the %s", async (titles, values, stow) => {
  expect((await row(titles, values)).stow).toBe(stow);
});

test("over-dimensions may be headed by the ship's sides", async () => {
  const { overCm } = await row("OOG Over Height|OW Port|OW Stbd|Over Length (F)", "40|20|25|30");
  expect(overCm).toEqual({ top: 40, left: 20, right: 25, front: 30 });
});

test.each([
  ["OH 1,200 mm", { top: 120 }],
  ['OH 18"', { top: 45.7 }],
  ["OH 2'", { top: 61 }],
  ["OW 2x20", { left: 20, right: 20 }],
  ["OWP 20 OWS 25", { left: 20, right: 25 }],
])("%s is out of gauge by %j", async (text, overCm) => {
  expect((await row("OOG", text)).overCm).toEqual(overCm);
});

test("a DIM's lone measure counts among zeros too", async () => {
  expect((await stowed("DIM+9+CMT:45:0:0")).overCm).toEqual({ top: 45 });
});

test.each([
  ["FTX+HAN+++UNDER:DECK", "hold"],
  ["FTX+HAN+++UD AB", "hold"],
  ["FTX+HAN+++OD/TS", "deck"],
  ["FTX+HAN+++NO OD", undefined],
  ["FTX+OSI+++ON DECK", "deck"],
  ["DGS+IMD+3+1263'FTX+AAD+++PAINT'FTX+AAI+++ON DECK", "deck"],
])("%s asks for %s", async (segments, stow) => {
  expect((await stowed(segments)).stow).toBe(stow);
});

test.each([
  ["Status", "Cancelled (customer)", 0],
  ["Bkg Sts", "Cancelled - no VGM", 0],
  ["Status", "Annulé", 0],
  ["Action", "Delete", 0],
  ["Load (Y/N)", "N", 0],
  ["Remarks", "Cancelled by shipper", 0],
  ["Remarks", "Rolled to next vessel", 0],
  ["Load (Y/N)", "Y", 1],
  ["Status", "Cancellation requested", 1],
  ["Status", "Rolled (from 117)", 1],
  ["Remarks", "Rolled over, ex voyage 117", 1],
  ["Remarks", "Cancelled, then rebooked", 1],
])("%s of %s leaves %d to load", async (title, value, count) => {
  expect((await listOf(`POD|Type|${title}`, `GBFXT|22G1|${value}`)).entries).toHaveLength(count);
});

test.each([
  ["Container Weight (kg)|Cargo Weight (kg)", "4000|20000", 24000, true],
  ["Gross Weight (kg)|Total Weight (kg)", "20000|24000", 24000, undefined],
  ["Gross (kg)|Tare (kg)|Net (kg)", "20000|4000|19500", 24000, true],
  ["Gross (kg)|Net (kg)", "20000|19500", 23850, true],
  ["Gross (kg)|Tare (kg)|Net (kg)", "24000|4000|20000", 24000, undefined],
  ["Container Weight (kg)|Cargo Weight (kg)", "6000|2000", 6000, undefined],
  ["Gross|Net", "3900|50", 3900, undefined],
  ["Gross (kg)|Net (kg)", "20000|see B/L", 20000, undefined],
  ["Gross (kg)|Gross (t)", "21450|21.5", 21450, undefined],
])("%s of %s weighs %d kg", async (titles, values, kg, assumed) => {
  const { weightKg, weightAssumed } = await entryOf(`POD|Type|${titles}`, `GBFXT|42G1|${values}`);
  expect([weightKg, weightAssumed]).toEqual([kg, assumed]);
});

test("a VGM counts, but the verdict hears of a gross weight that is far heavier", async () => {
  const weighed = (values) => entryOf("POD|Type|Gross (kg)|VGM (kg)", `GBFXT|42G1|${values}`);
  expect(await weighed("28000|4100")).toMatchObject({ weightKg: 4100, unread: [expect.stringContaining("VGM")] });
  expect((await weighed("28000|21500")).unread).toBeUndefined();
});

test("a COPRAR's gross weight next to its net weight gains the tare", async () => {
  const weights = ["G+KGM:20000", "T+KGM:4000", "AAL+KGM:19500"].map((weight) => `MEA+AAE+${weight}`);
  const { entries } = await read(edi("COPRAR:D:95B:UN", "BGM+45+1+9", "EQD+CN+QZTU0001012+42G1+++5", ...weights));
  expect(entries[0]).toMatchObject({ weightKg: 24000, weightAssumed: true });
});

test.each([
  ["Reefer 40 HC", "45R1"],
  ["45R1 NOR", "45R1"],
  ["40'HC SOC", "45G1"],
  ["20TNK", "22T0"],
])("%s is a %s", async (written, type) => {
  expect((await entryOf("POD|Type", `GBFXT|${written}`)).type).toBe(type);
});

test.each([
  ["GBFXT - Felixstowe", "GBFXT"],
  ["Felixstowe (GBFXT)", "GBFXT"],
  ["Ningbo (China)", "NINGBO (CHINA)"],
])("%s is the port %s", async (written, port) => {
  expect((await entryOf("POD|Type", `${written}|22G1`)).to).toBe(port);
});

describe("what could not be used", () => {
  test.each([
    ["ADR category", "3", 'the column "ADR category" is not read'],
    ["Class|DG 2", "3|5.1", 'the column "DG 2" is not read'],
    ["Temp wanted", "-18", 'the column "Temp wanted" is not read'],
    ["OH", "0.6", "its over-dimensions are read as under 3 cm: are they in metres?"],
    ["OH|OOG side", "40|20", 'the column "OOG side" is not read'],
    ["|Line", "UN1263|QZL", 'the remark "UN1263" is not acted on'],
    ["OOG", "Y", "out of gauge with no measures, so planned as in gauge"],
    ["Remarks", "IMO 3 UN 1263", 'the remark "IMO 3 UN 1263" is not acted on'],
    ["Remarks", "Reefer -18C", 'the remark "Reefer -18C" is not acted on'],
    ["Remarks", "Do not load before customs", 'the remark "Do not load before customs" is not acted on'],
  ])("%s of %s stays with the container", async (titles, values, words) => {
    expect((await row(titles, values)).unread).toEqual([words]);
  });

  test.each([
    ["ADR category", "N/A"],
    ["Vessel IMO", "9454436"],
    ["Class|DG contact", "3|Duty desk"],
    ["OOG", "0/0/0"],
    ["Remarks", "Non-DG"],
    ["Remarks", "On deck"],
    ["Temp|Remarks", "-18|Keep at -18C"],
  ])("%s of %s is no alarm", async (titles, values) => {
    expect(await row(titles, values)).not.toHaveProperty("unread");
  });
});

test("a written load list gives no guess as fact", async () => {
  const guessed = { weightAssumed: true, typeAssumed: true, unread: ['the column "ADR" is not read', "and more"] };
  const entry = { id: "QZTU0001012", from: "NLRTM", to: "GBFXT", type: "22G1", weightKg: 18250, ...guessed };
  expect((await read(loadListCsv([entry]))).entries).toEqual([entry]);
});

describe("several lists on one sheet", () => {
  const dry = "Container,POD,Type,Weight (kg)\nQZTU0001012,GBFXT,22G1,9000\n";
  const cold = "REEFERS\nContainer,Type,POD,Weight (kg),Temp\nQZTU0001028,45R1,GBFXT,9000,-18\n";

  test.each([dry + cold, cold + dry])("are each read by their own heading", async (text) => {
    const { entries } = await read(text);
    expect(entries.map(({ type, reefer }) => `${type} ${reefer}`).sort()).toEqual(["22G1 undefined", "45R1 true"]);
  });

  test.each(["Booking,POD,Type\nBK10,GBFXT,22G1", "Container,POD,Count\n20DV,GBFXT,1"])(
    "but not a summary: %j",
    async (summary) => {
      const { entries } = await read(`${summary}\n${dry}`);
      expect(entries.map(({ id }) => id)).toEqual(["QZTU0001012"]);
    },
  );
});

describe("rows that belong to another", () => {
  const top = "Container,POD,Type,Class,UN,Remarks\nQZTU0001012,GBFXT,22G1,3,1263,\n";

  test.each([",,,5.1,1942,", "QZTU0001012,,,5.1,1942,", "QZTU0001012,GBFXT,22G1,5.1,1942,OOG"])(
    "%s gives a second substance",
    async (next) => {
      const { entries } = await read(`${top}${next}\nTotal,,,2,,\n`);
      expect(entries.map(({ dangerous }) => dangerous.map(({ un }) => un))).toEqual([["1263", "1942"]]);
    },
  );

  test("a title speaks of the rows below it, and a UN number of the row above", async () => {
    const rows = ["QZTU0001028,GBFXT,22G1,,,", "UN 1760", "CANCELLED UNITS", "QZTU0001033,GBFXT,22G1,,,"];
    const { entries } = await read(`${top}${rows.join("\n")}\n`);
    expect(entries.map(({ unread }) => unread)).toEqual([
      undefined,
      ['the remark "UN 1760" is not acted on'],
      ['the remark "CANCELLED UNITS" is not acted on'],
    ]);
  });
});
