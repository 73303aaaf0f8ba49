import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { writeBaplie } from "../../../src/formats/edifact/write-baplie.ts";
import { writeMovins } from "../../../src/formats/edifact/write-movins.ts";
import { box, discharge, plan, voyage } from "../../support/build.ts";
import { baplie, casePath, cellOf, edi, read } from "../reading.ts";
import { alike, cellsIn, sentOn } from "./through-cargo.ts";

const caseText = (name) => readFileSync(casePath(name), "utf8");
const written = (onboard, moves = [], fields = {}) => {
  const ship = voyage({ onboard, ...fields });
  return writeBaplie(ship, plan(ship, [moves]), 0);
};

test.each([
  "routing-and-references",
  "reefer-range-only",
  "iso-type-20ud",
  "handling-codes-3.1",
  "handling-text-3.1",
  "written-header-and-weight",
  "break-bulk-stays-aboard",
])("%s leaves as it came", async (name) => {
  const text = caseText(`${name}.edi`);
  const out = cellsIn(await sentOn(text));
  expect([...out.keys()]).toEqual([...cellsIn(text).keys()].sort());
  for (const [cell, segments] of cellsIn(text)) expect(alike(out.get(cell))).toEqual(alike(segments));
});

test("a container goes into 3.1 in its order and forms, and comes back", async () => {
  const text = baplie(
    cellOf("0020182", "STWU1000014", {
      more: ["FTX+HAN+++OD'DIM+9+CMT:::45'RNG+4+CEL:02.0:06.0'LOC+152+SEGOT'RFF+BM:B7"],
    }),
    "NAD+CA+STW:172:20'DGS+IMD+3+1263+023:CEL+2+F-ES-E'FTX+AAD+++N-PAINT:1200::LIMITED QUANTITY; MARINE POLLUTANT; SW1",
  );
  const out = await sentOn(text, "3.1");
  expect(out).toMatch(/BAPLIE:D:13B:UN:SMDG31'\nBGM\+658\+.*UNS\+D'\nLOC\+147\+0020182:9711:5'.*CNT\+8:1'\nUNT/s);
  expect(cellsIn(out).get("0020182")).toEqual([
    "EQD+CN+STWU1000014:6346:5+42G1:6346:5+++5",
    "NAD+CF+STW:LINES:306",
    "MEA+AAE+AET+KGM:9000",
    "HAN+OND:HANDLING:306",
    "DIM+13+CMT:::45",
    "RFF+BM:B7",
    "LOC+9+BEANR",
    "LOC+152+SEGOT",
    "LOC+11+DEBRV",
    "TMP+2",
    "RNG+4+CEL:02.0:06.0",
    "DGS+IMD+3+1263+023:CEL+2+F-ES-E",
    "ATT+26+PSN:DGATT:306+:::N-PAINT",
    "ATT+26+HAZ:DGATT:306+P:DGHAZ:306",
    "ATT+26+QTY:DGATT:306+TLQ:DGQTY:306",
    "MEA+AAE+AAA+KGM:1200",
    "FTX+AAC+++SW1",
  ]);
  expect((await read(out)).warnings).toEqual([]);
  expect(alike(cellsIn(await sentOn(out)).get("0020182"))).toEqual(alike([...cellsIn(text).get("0020182"), "TMP+2"]));
});

test("what a later message has changed is written afresh, and the rest still leaves", async () => {
  const [first, , third] = (await read(caseText("routing-and-references.edi"))).entries;
  const hazard = { ...third.dangerous[0], class: "8" };
  const out = written([{ ...first, to: "B", weightKg: 22_000, dangerous: [hazard] }]);
  expect(out).toMatch(/KGM:22000.*LOC\+11\+B:139:6'\nRFF\+BM:QZL550012.*DGS\+IMD\+8\+1263/s);
  expect(out).not.toMatch(/CTA|SEGOT|F-ES-E/);
});

test("a lost slot leaves with its cause, in either version, and is free once that is ashore", async () => {
  const text = edi(
    "BAPLIE:D:13B:UN:SMDG31",
    "UNS+D'LOC+147+0020182:9711:5'EQD+CN+FLAT+42P3+++5'MEA+AAE+AET+KGM:5000'LOC+11+A'CNT+8:1",
    "LOC+147+0020184:9711:5'FTX+AGW++LOST'RFF+EQ:FLAT'CNT+8:0'LOC+147+0060182:9711:5'FTX+AGW++LOST'CNT+8:0",
  );
  for (const version of ["2.2", "3.1"]) {
    const { message, entries } = await read(await sentOn(text, version));
    expect([message.lostSlots, entries]).toMatchObject([["0020184", "0060182"], [{ lostSlots: ["0020184"] }]]);
  }
  expect(written((await read(text)).entries, [discharge("FLAT", "0020182")])).not.toContain("0020184");
});

test("what was assumed goes out as such, and never as verified", async () => {
  const out = written([box("A", { cell: "0020182", verified: true, weightAssumed: true, typeAssumed: true })]);
  expect(out).not.toContain("VGM");
  expect((await read(out)).entries).toMatchObject([{ weightAssumed: true, typeAssumed: true }]);
});

test("a voyage file's segments cannot add a cell, a container or a message", async () => {
  const forged = [
    "LOC+147+0060182",
    "UNT+1+1",
    "FTX+ZZZ+++A'EQD+CN+B",
    "EQD+CN+C+42G1",
    "EQD+CN+D",
    "MEA+WT++KGM:heavy",
  ];
  for (const edi of [forged, forged.slice(0, -1)]) {
    const { entries, warnings } = await read(written([box("A", { cell: "0020182", edi })]));
    expect([entries.map(({ id, cell }) => [id, cell]), warnings]).toEqual([[["A", "0020182"]], []]);
  }
});

test("the header names the carrier, or else the line with the most cargo", () => {
  const onboard = ["X", "Y", "Y"].map((operator, at) => box(`C${at}`, { operator, position: `P${at}` }));
  expect(written(onboard, [], { carrier: "QZL" })).toMatch(/TDT\+20\+\w+\+\+\+QZL:172:20/);
  expect(written(onboard)).toContain("+++Y:172:20+++");
});

test("MOVINS discharges cargo that has no cell of its own", async () => {
  const ship = voyage({ onboard: [box("ODD", { to: "A", position: "RAMP" })] });
  expect((await read(writeMovins(ship, plan(ship, []), 0))).entries).toMatchObject([{ id: "ODD", work: "discharge" }]);
});
