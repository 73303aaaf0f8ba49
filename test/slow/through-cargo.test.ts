/** Each container of each real bay plan, as it came and as it goes out. docs/formats.md lists what may differ. */
import { readdirSync, readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { alike, cellsIn, sentOn } from "../formats/edifact/through-cargo.ts";
import { lacksShared, shared } from "../support/shared.ts";

const absent = lacksShared("the comparison of real bay plans with those sent on");
const NAMES = absent
  ? []
  : readdirSync(shared("data/edi")).filter((name) => /^baplie(?!.*(malformed|load-list))/.test(name));

const isLost = (segments) => !segments.some((segment) => segment.startsWith("EQD"));

/** Parts off what follows each DGS, which the versions lay out differently. */
function substancesIn(segments) {
  const [own, notes] = [[], []];
  for (const segment of segments) {
    if (segment.startsWith("DGS")) notes.push([]);
    (notes.length > 0 && !segment.startsWith("DGS") ? notes.at(-1) : own).push(segment);
  }
  return { own, notes };
}

const wordsIn = (notes) =>
  notes
    .join(" ")
    .replace(/ATT\+26\+HAZ:DGATT:306\+P:DGHAZ:306/g, "MARINE POLLUTANT")
    .replace(/ATT\+26\+QTY:DGATT:306\+TLQ:DGQTY:306/g, "LIMITED QUANTITY")
    .replace(/FTX\+AA[ACD]|ATT\+26\+(PSN)?|:DGATT:306|MEA\+AAE\+AAA\+KGM|:IMDG:54/g, " ")
    .match(/[A-Z\d]/gi)
    ?.sort()
    .join("") ?? "";

describe.skipIf(absent).each(["2.2", "3.1"])("sent on as BAPLIE %s", (version) => {
  test.each(NAMES)("%s", async (name) => {
    const bytes = readFileSync(shared(`data/edi/${name}`));
    const [came, went] = [cellsIn(bytes.toString()), cellsIn(await sentOn(bytes, version))];
    const keepsVersion = name.startsWith(`baplie${version[0]}`);
    expect([...went.keys()]).toEqual([...came.keys()].sort());
    for (const [cell, segments] of came) {
      expect(isLost(went.get(cell)), cell).toBe(isLost(segments));
      if (isLost(segments)) continue;
      const [before, after] = [substancesIn(segments), substancesIn(went.get(cell))];
      expect(alike(after.own), cell).toEqual(alike(before.own));
      const said = keepsVersion ? alike : wordsIn;
      expect(after.notes.map(said), `${cell} ${before.notes} AS ${after.notes}`).toEqual(before.notes.map(said));
    }
  });
});
