import { utils, write } from "@e965/xlsx";
import { describe, expect, it } from "vitest";
import { loadListCsv } from "../../src/formats/sheet/write-load-list.ts";
import { loadVoyageFrom } from "../../src/formats/voyage-file.ts";
import { box, voyage } from "../support/build.ts";
import { read } from "./reading.ts";

const inWords = ({ from, to, count, type, weightKg, weightAssumed, reefer }) =>
  [`${from}>${to}`, count, type, weightAssumed ? "?" : weightKg / 1000, reefer && "reefer"].filter(Boolean).join(" ");
const linesOf = async (content) => (await read(content)).entries.map(inWords).sort();

function workbook(sheets) {
  const book = utils.book_new();
  for (const [name, text] of Object.entries(sheets)) {
    const cells = text.split("\n").map((row) => row.split(",").map((cell) => (/^\d+$/.test(cell) ? +cell : cell)));
    utils.book_append_sheet(book, utils.aoa_to_sheet(cells), name);
  }
  return write(book, { type: "buffer", bookType: "xlsx" });
}

const SAME = ["DEHAM>SGSIN 5 45G1 20", "NLRTM>DEHAM 10 22G1 15", "NLRTM>SGSIN 30 45G1 20"];

describe("a forecast sheet", () => {
  it.each([
    [
      "a row for each type and measure",
      "POL,Type,Unit,DEHAM,SGSIN,Total\nNLRTM,20DV,TEU,10,,10\n,,tonnes,150,,150\n,40HC,TEU,,60,60\n,,tonnes,,600,600\nDEHAM,40HC,TEU,-,10,10\n,,tonnes,-,100,100\nTotal,,,160,770,930",
    ],
    [
      "types and measures under each port",
      "POL \\ POD;DEHAM;;SGSIN;\n;20';;40HC;\n;Units;Tonnes;Units;Tonnes\nNLRTM;10;150;30;600\nDEHAM;;;5;100,0",
    ],
    [
      "ports above the row that has POL",
      "POD,DEHAM,,SGSIN,\nPOL,20DV,20DV tonnes,40HC,40HC tonnes\nNLRTM,10,150,30,600\nDEHAM,,,5,100",
    ],
    [
      "port, type and measure in one title",
      'From,DEHAM 22G1,DEHAM 22G1 t,SGSIN 45G1 TEU,SGSIN 45G1 (kg),Remarks\nNLRTM,10,150,60,"600,000",firm\nDEHAM,0,0,10,100000,',
    ],
    [
      "a table for each type, with amount and tonnes in a cell",
      "Forecast week 45\n20DV\n,DEHAM,SGSIN\nNLRTM,10/150,\n\n40HC in TEU\n,DEHAM,SGSIN\nNLRTM,,60 / 600\nDEHAM,,10/100",
    ],
    ["ports of discharge down the side", "POD / POL,Type,NLRTM,DEHAM\nDEHAM,20DV,10/150,\nSGSIN,40HC,30/600,5/100"],
    [
      "a row for each pair, in TEU",
      "POL,POD,Type,TEU,Tonnes\nNLRTM,DEHAM,20DV,10,150\nNLRTM,SGSIN,40HC,60,600\nDEHAM,SGSIN,40HC,10,100",
    ],
    [
      "a column for each type",
      "POL,POD,20,40HC,Total TEU,Total tonnes\nNLRTM,DEHAM,10,0,10,150\n,SGSIN,,30,60,600\nDEHAM,SGSIN,,5,10,100",
    ],
    [
      "counts under the word forecast",
      "Cargo forecast\nPOL,POD,Type,Count,Avg weight\nNLRTM,DEHAM,22G1,10,15\nNLRTM,SGSIN,45G1,30,20\nDEHAM,SGSIN,45G1,5,20000",
    ],
    [
      "a heading that calls its figures a forecast",
      "POL,POD,Type,Forecast,Tonnes\nNLRTM,DEHAM,22G1,10,150\nNLRTM,SGSIN,45G1,30,600\nDEHAM,SGSIN,45G1,5,100",
    ],
    [
      "its figures before its ports",
      "Owner,SGSIN,DEHAM,Type,POL\nUs,,10/150,20DV,NLRTM\nUs,30/600,,40HC,NLRTM\nUs,5/100,,40HC,DEHAM",
    ],
    [
      "powers of ten and full-width signs, before each pair",
      "Tonnes,TEU,Type,POD,POL\n1.50E+02,10,20DV,DEHAM,ＮＬＲＴＭ\n600,６０,40HC,SGSIN,NLRTM\n100,10,40HC,SGSIN,DEHAM",
    ],
  ])("is read with %s", async (_, text) => {
    expect(await linesOf(text)).toEqual(SAME);
    expect(await read(text)).toMatchObject({ kind: "forecast", entries: SAME.map(() => ({ forecast: true })) });
  });

  it("is one forecast over a workbook's sheets, which may name the type or the measure", async () => {
    const [twenties, forties] = ["POL,DEHAM,SGSIN\nNLRTM,#,", "POL,DEHAM,SGSIN\nNLRTM,,#\nDEHAM,,%"];
    const sheets = {
      "20DV": twenties.replace("#", "10"),
      "20DV tonnes": twenties.replace("#", "150"),
      "40HC TEU": forties.replace("#", "60").replace("%", "10"),
      "40HC tonnes": forties.replace("#", "600").replace("%", "100"),
    };
    expect(await linesOf(workbook(sheets))).toEqual(SAME);
  });

  it("takes reefers as running, and says what it assumes", async () => {
    expect(await linesOf("POL,Type,B,C\nA,40RH,3,\nA,20RF,,1")).toEqual(["A>B 3 45R1 ? reefer", "A>C 1 22R1 ? reefer"]);
    const { entries, warnings } = await read("Forecast in TEU\nPOL,B,C\nA,5,");
    expect(entries.map(inWords)).toEqual(["A>B 2 45G1 ?", "A>B 1 22G1 ?"]);
    expect(warnings.join()).toMatch(/40 ft high cubes are assumed.*a usual one is assumed/);
  });

  it("names its voyage in a title", async () => {
    const { message } = await read("Forecast,Vessel: NORTH STAR,Voyage 042W\nPOL,B,C\nA,5,1");
    expect(message).toMatchObject({ ship: { name: "NORTH STAR" }, voyageNumbers: ["042W"] });
  });

  it.each([
    ["POL,B,C\nA,4,many\nB,,2", 'row 2, column 3: expected a number, found "many"'],
    ["POL,B,C\nA,4,-2\nB,,2", "row 2, column 3: a forecast must not be negative"],
    ["POL,Type,B,C\nA,barge,4,2", 'row 2: expected a type such as 40HC, or TEU or tonnes, found "barge"'],
    ["POL,Type,B,C\nA,40HC,4/900,2", "4 containers cannot weigh 900 t"],
    ["POL,Type,B,C\nA,40HC tonnes,40,", "there is a weight from A to B, but no containers"],
    ["POL,Type,B,C\nA,40HC,2,\nA,20DV tonnes,40,", "but no containers or TEU of 22G1"],
    ["Forecast\nType,Unit,PLGDN,FIHEL\n40HC,TEU,60,120", "expected a column POL"],
    ["POL,B,C\nA,4,9000000", "more than the limit"],
  ])("refuses %j", async (text, reason) => {
    await expect(read(text)).rejects.toThrow(reason);
  });
});

describe("what is no forecast", () => {
  it.each([
    "POL,POD,Type,Count,Weight\nA,B,45G1,4,20000",
    "POL,POD,Type,Count,Weight,Reefer,Forecast\nA,B,45R1,4,20000,1,1",
    "POL,POD,Type,TEU,Weight\nA,B,45G1,2,20000",
    "Forecast\nBooking,POL,POD,Type,Count,TEU,Weight\nBK1,A,B,45G1,4,8,20000",
  ])("stays a load list: %j", async (text) => {
    expect((await read(text)).kind).toBe("load-list");
  });

  it("includes a list's own summary, unless that calls itself a forecast", async () => {
    const [list, table] = ["Container,POL,POD,Type,Weight\nONE,A,B,45G1,9000", "POL,Type,B,C\nA,40HC,1,"];
    const kinds = async (content) => (await read(content)).messages.map(({ kind }) => kind);
    expect(await kinds(workbook({ List: list, Sheet2: table }))).toEqual(["load-list"]);
    expect(await kinds(`${table}\n\n${list}`)).toEqual(["load-list"]);
    expect(await kinds(workbook({ Forecast: table, List: list }))).toEqual(["load-list", "forecast"]);
  });
});

it("a written load list keeps a forecast apart from bookings", async () => {
  const { entries } = await read(loadListCsv([box("FC", { count: 3, forecast: true }), box("REAL")]));
  expect(entries.map(({ forecast }) => forecast)).toEqual([true, undefined]);
});

it("of a voyage's files, only those after a forecast use it up", async () => {
  const files = {
    "sheet.csv": "POL,Type,B,C\nA,40HC,10/200,",
    "list.csv": "Booking,POL,POD,Type,Count,Weight\nBK,A,B,42G1,4,9000",
  };
  const forecastOf = async (cargo) => {
    const all = { ...files, "voyage.json": JSON.stringify(voyage({ cargo })) };
    const loaded = await loadVoyageFrom(
      "voyage.json",
      new Map(Object.entries(all).map(([name, text]) => [name, Buffer.from(text)])),
    );
    return [loaded.voyage.cargo, loaded.voyage.usedForecast ?? []].map(
      (units) => units.filter((unit) => unit.forecast).length,
    );
  };
  expect(await forecastOf(["sheet.csv", "list.csv"])).toEqual([6, 4]);
  expect(await forecastOf(["list.csv", "sheet.csv"])).toEqual([10, 0]);
  expect(await forecastOf([box("INLINE"), "sheet.csv"])).toEqual([10, 0]);
});
