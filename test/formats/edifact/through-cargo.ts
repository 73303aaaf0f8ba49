/** Compares a bay plan's containers as they came and as they go out, without the product's own reading of them. */
import { writeBaplie } from "../../../src/formats/edifact/write-baplie.ts";
import { onboardOf, passedOnFrom } from "../../../src/formats/voyage/onboard.ts";
import { Warnings } from "../../../src/formats/warnings.ts";
import { calls, plan, voyage } from "../../support/build.ts";
import { read } from "../reading.ts";

/** The bay plan that leaves a port where nothing was worked. */
export async function sentOn(content, baplieVersion) {
  const { messages } = await read(content);
  const ship = voyage({ calls: calls("NOWHERE"), baplieVersion, ...passedOnFrom(messages) });
  ship.onboard = onboardOf(messages, ship.vessel, new Warnings("in"));
  return writeBaplie(ship, plan(ship, []), 0);
}

/** The segments under each cell. */
export function cellsIn(text) {
  const cells = new Map();
  let open = [];
  for (const segment of text.replace(/[\r\n]/g, "").split(/(?<!\?)'/)) {
    const cell = /^LOC\+147\+(\d*)/.exec(segment)?.[1];
    if (cell !== undefined) open = cells.set(cell, cells.get(cell) ?? []).get(cell);
    else if (!/^(UN[TZ]\+|CNT\+|$)/.test(segment)) open.push(segment);
  }
  return cells;
}

/** What docs/formats.md says may differ, each as a way to spell both sides alike. */
const SPELLINGS = [
  [/ *([+:]) *| +$/g, "$1"],
  [/:139:6|:6346:5|:172:20$|:LINES:306|:HANDLING:306/g, ""],
  [/^(NAD\+\w+\+\w+):172:.*/, "$1"],
  [/[+:]+$/, ""],
  [/:+\+/g, "+"],
  [/^NAD\+CF/, "NAD+CA"],
  [/^LOC\+6\+/, "LOC+9+"],
  [/^LOC\+12\+/, "LOC+11+"],
  [/^DIM\+13/, "DIM+9"],
  [/^(DIM\+\d+)\+CM:/, "$1+CMT:"],
  [/^MEA\+AAE\+AET/, "MEA+WT+"],
  [/^MEA\+AAE\+VGM/, "MEA+VGM+"],
  [/^(MEA\+(?:WT|VGM)\+\+KGM:)([\d.]+)/, (_, start, kg) => start + Math.round(kg)],
  [/^(TMP\+2\+)([-+\d.]+)/, (_, start, degrees) => start + Number(degrees)],
  [/^(EQ[DA]\+CN\+\w{4}) /, "$1"],
  [/^(EQD\+CN\+)(\w+-\d+|TBA:CNID)/, "$1"],
  [/^HAN\+(ZZZ:)?/, "FTX+HAN+++"],
  [/^FTX\+HAN\+\+\+([OU])ND$/, "FTX+HAN+++$1D"],
  [/^RFF\+BM:1$/, ""],
];

export const alike = (segments) =>
  segments
    .map((segment) => SPELLINGS.reduce((text, [from, to]) => text.replace(from, to), segment))
    .filter(Boolean)
    .sort();
