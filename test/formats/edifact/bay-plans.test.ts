import { expect, test } from "vitest";
import { baplie, cellOf, edi, fixture, read, readCase } from "../reading.ts";

test("BAPLIE 2.2: VGM before gross weight, handling, hazards, temperature and gauge", async () => {
  const { kind, message, entries } = await read(fixture("baplie-2.2.edi"));
  expect(kind).toBe("baplie");
  expect(message).toMatchObject({
    ship: { name: "LITTLE AUK", callSign: "ZZST2" },
    voyageNumbers: ["118N"],
    nextPort: "NLRTM",
  });
  expect(entries).toMatchObject([
    { cell: "0010102", from: "BEANR", to: "DKAAR", weightKg: 21_450, verified: true, stow: "hold", operator: "STW" },
    { dangerous: [{ class: "3", un: "1992", subsidiary: ["6.1"], flashpointC: 12, packingGroup: "2" }] },
    { type: "45R1", reefer: true, temperatureC: -18.5 },
    { overCm: { top: 45 } },
  ]);
});

test("BAPLIE 1.5: its own places for the ship and ports, pounds and Fahrenheit", async () => {
  const cell = "LOC+147+0020182::5'MEA+WT++LBR:44092'TMP+2+032:FAH'LOC+6+BEANR'LOC+12+DEBRV'EQD+CN+A+4332+++5";
  const { message, entries } = await read(edi("BAPLIE:1:911:UN:SMDG15", "TDT+20+7++ZZST2:103::AUK++STW:172", cell));
  expect(message.ship).toEqual({ name: "AUK", callSign: "ZZST2" });
  expect(entries).toMatchObject([{ from: "BEANR", to: "DEBRV", weightKg: 20_000, reefer: true, temperatureC: 0 }]);
});

test("BAPLIE 3.1: details after EQD, two units in a cell, and a lost slot", async () => {
  const { message, entries } = await read(
    edi(
      "BAPLIE:D:13B:UN:SMDG31",
      "BGM+659+1+9'UNS+D'LOC+147+0020182:9711:5",
      "EQD+CN+A+42P3+++5'NAD+CF+STW'MEA+AAE+AET+KGM:5000'HAN+OD'LOC+11+DEBRV",
      "EQD+CN+B+42P3+++5'MEA+AAE+VGM+KGM:6000'DIM+13+CMT:::90'LOC+11+DKAAR'CNT+8:2",
      "LOC+147+0020184:9711:5'FTX+AGW++LOST'RFF+EQ:B'CNT+8:0",
    ),
  );
  expect(message).toMatchObject({ partial: true, lostSlots: ["0020184"] });
  expect(entries).toMatchObject([
    { id: "A", cell: "0020182", to: "DEBRV", weightKg: 5000, stow: "deck", operator: "STW" },
    { id: "B", cell: "0020182", to: "DKAAR", weightKg: 6000, overCm: { top: 90 } },
  ]);
});

test("a blank number is named after its cell, and a missing type is assumed with a warning", async () => {
  const { entries, warnings } = await read(baplie(cellOf("0010182", "", { type: "" }), cellOf("0060182", "")));
  expect(entries.map(({ id, type }) => `${id} ${type}`)).toEqual(["BEANR-0010182 22G1", "BEANR-0060182 42G1"]);
  expect(warnings).toEqual([
    expect.stringMatching(/no container number.*2 times/),
    expect.stringContaining("no usable size"),
  ]);
});

test.each([
  ["a VGM with no value", ["MEA+VGM++KGM"], { weightKg: 9000 }],
  ["a setting of 000", ["TMP+2+000:CEL"], { reefer: true, temperatureC: 0 }],
  [
    "every side's gauge",
    ["DIM+5+CMT:10'DIM+6+CMT:20'DIM+7+CMT::30'DIM+8+INH::10"],
    { overCm: { front: 10, back: 20, right: 30, left: 25.4 } },
  ],
  ["a handling code in either place", ["FTX+HAN++TS'FTX+HAN+++AB"], { topOfStack: true, handling: ["AB"] }],
  ["a bundle", ["EQA+CN+B'EQA+CN+C'EQA+RG+D"], { bundled: ["B", "C"] }],
])("reads %s", async (_, more, fields) => {
  expect((await read(baplie(cellOf("0020182", "A", { more })))).entries).toMatchObject([fields]);
});

test("a reefer type with no TMP is not running, and a DIM of 0 is in gauge", async () => {
  const [entry] = (await read(baplie(cellOf("0020182", "A", { type: "45R1", more: ["DIM+9+CMT:::0"] })))).entries;
  expect([entry.reefer, entry.overCm]).toEqual([undefined, undefined]);
});

test("one number in two cells keeps both containers", async () => {
  const { entries } = await read(baplie(cellOf("0020182", "STWU1000014"), cellOf("0020282", "STWU1000014")));
  expect(entries.map(({ id }) => id)).toEqual(["STWU1000014", "STWU1000014#2"]);
});

test("MOVINS: each cell under its kind of move", async () => {
  const restow = cellOf("0020282", "B", { more: ["RFF+DSI:0060282"] });
  const text = edi(
    "MOVINS:D:95B:UN:SMDG20",
    "HAN+DIS",
    cellOf("0020182", "A"),
    "HAN+RES",
    restow,
    "HAN+LOA",
    cellOf("0020182", "C"),
  );
  expect((await read(text)).entries).toMatchObject([
    { work: "discharge" },
    { work: "restow", newCell: "0060282" },
    { work: "load" },
  ]);
});

test.each([
  ["reefer-range-only.edi", [{ reefer: true, temperatureRangeC: [2, 6] }, {}]],
  ["handling-codes-3.1.edi", [{ stow: "deck" }, { stow: "hold" }]],
  ["handling-text-3.1.edi", [{ stow: "hold" }, { handling: ["AWAY FROM BOILER"] }]],
  ["iso-type-20ud.edi", [{ type: "20UD" }, {}]],
  ["booking-goods-tare-and-gross.edi", [{ weightKg: 25_900, count: 3 }]],
])("%s", async (name, entries) => expect(await readCase(name)).toMatchObject({ entries, warnings: [] }));

test.each([
  ["a range of zeros on a dry box", "RNG+4+CEL:0.0:0.0", "reefer"],
  ["filler in a DGS", "DGS+IMD+/+0000", "dangerous"],
])("%s says nothing", async (_, segment, field) => {
  expect((await read(baplie(cellOf("0020182", "A"), segment))).entries[0]).not.toHaveProperty(field);
});

test.each([
  ["LIMITED QUANTITY: FALSE", undefined],
  ["LIMITED QUANTITY?: FALSE", undefined],
  ["PAINT:LTD QTY:N", undefined],
  ["LIMITED QUANTITY: TRUE", true],
])("a substance's remark %s", async (text, limited) => {
  const [entry] = (await read(baplie(cellOf("0020182", "A"), `DGS+IMD+3+1263'FTX+AAC+++${text}`))).entries;
  expect(entry.dangerous[0].limitedQuantity).toBe(limited);
});

test("a substance's weight is not its container's", async () => {
  const text = edi("COPRAR:D:95B:UN", "BGM+45+1+9'EQD+CN+A+22G1'DGS+IMD+3+1263'MEA+AAE+G+KGM:800'MEA+AAE+WT+KGM:9000");
  expect((await read(text)).entries).toMatchObject([{ weightKg: 9000 }]);
});

test.each(["*****", "XXXXX", "ZZOPT", "UNSET", "?????????? "])("%s is no port", async (to) => {
  expect((await read(baplie(cellOf("0020182", "A", { to })))).entries[0].to).toBeUndefined();
});

test("a bay plan that gives no cells is a load list", async () => {
  const { kind, message, warnings } = await read(baplie(cellOf("", "A"), cellOf("", "B")));
  expect([kind, message.kind, message.work, message.port, warnings]).toEqual([
    "baplie",
    "load-list",
    "load",
    "BEANR",
    [],
  ]);
});
