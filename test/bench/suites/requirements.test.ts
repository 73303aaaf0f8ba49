import { describe, expect, it } from "vitest";
import { scratch } from "../../support/scratch.ts";
import { faultless } from "../suite.ts";
import { SUITES } from "./all.ts";

const PUBLISHED = {
  "data/shift/published_by_ports.csv": "set,N,instances,grasp_mean\n2,all,2,4.2\n",
  "data/shift/set_2_paper_results.csv": "N,R,C,seed,shifts,type\n4,6,2,1,2,0\n4,6,2,2,9,1\n",
  "data/larsen-pacino/published_results.csv": "file,UL,OV,HO\nVSLow1,1,10,20\n",
};

const TIDY = { parcelSize: 25, strays: 0, heavyOnLight: 0, towers: 0, sealed: 0, torsion: 0 };
const AFLOAT = { meanBallast: 0, firstBallast: 0, slackTanks: 0, firstBerthHours: 1 };
const CLEAN = { containers: 1000, faults: 0, restows: 0, leftAshore: 0, berthHours: 100, idealHours: 100, seconds: 1 };

const resultsOf = (figures) =>
  Object.entries(figures).map(([instance, own]) => ({ instance, figures: { ...CLEAN, ...TIDY, ...AFLOAT, ...own } }));

function missed(name, figures) {
  const { requirements } = SUITES.find((suite) => suite.name === name).summarise(
    resultsOf(figures),
    scratch(PUBLISHED),
  );
  return requirements.filter(({ met }) => !met).map(({ wanted }) => wanted);
}

describe("a requirement is met on its boundary and missed beyond it", () => {
  it.each([
    ["shift-1", "mean restows", 1, 2, (restows) => ({ N4: { restows } })],
    ["shift-2", "% of the proven optima", 2, 3, (restows) => ({ N4_R6_C2_Seed1: { restows }, N4_R6_C2_Seed2: {} })],
    ["liner", "restows, %", 2, 3, (restows) => ({ one: { restows }, other: {} })],
    ["liner", "berth time", 105, 106, (berthHours) => ({ one: { berthHours }, other: {} })],
    ["liner", "torsion", 6000, 6001, (torsion) => ({ one: { torsion }, other: {} })],
    ["long-beach", "parcelSize", 20, 19.9, (parcelSize) => ({ one: { parcelSize } })],
    ["replan", "strays", 4, 4.1, (strays) => ({ updated: { strays, keptPercent: 100, unlisted: 0 } })],
    ["seaworthy", "slack tanks", 4, 5, (slackTanks) => ({ one: { slackTanks }, other: {} })],
    ["singapore", "tonnes of ballast", 2000, 2001, (firstBallast) => ({ one: { firstBallast } })],
    ["rolling", "knowing forecast", 3, 4, (restows) => ({ "a.forecast": { restows }, "a.nothing": { restows: 20 } })],
    ["idle-limit", "with idle limits", 10, 11, (restows) => ({ one: { restows, plainRestows: 8 } })],
    ["quick", "peak MB", 400, 401, (peakMb) => ({ one: { peakMb } })],
    ["larsen-pacino", "our total", 85, 86, (objective) => ({ one: { objective, theirBest: 100, displaced: 0 } })],
    ["load-lists", "our total", 20, 21, (restows) => ({ VSLow1: { leftAshore: 1, restows } })],
    ["replan", "% of the loads", 97, 96.9, (keptPercent) => ({ updated: { keptPercent, unlisted: 0 } })],
    ["replan", "cells changed", 0, 1, (moved) => ({ unchanged: { moved, unlisted: 0 } })],
    ["twin-lift", "% of berth time", 89.9, 90.1, (berthHours) => ({ single: {}, twin: { berthHours } })],
    ["special-cargo", "left ashore", 0, 1, (leftAshore) => ({ one: { leftAshore } })],
    ["time-limit", "time over", 21, 22, (seconds) => ({ one: { seconds, limit: 20 }, "one-short": { limit: 0.1 } })],
    ["memory", "peak MB", 500, 501, (peakMb) => ({ one: { peakMb } })],
    ["scaling", "growth of time", 12, 13, (seconds) => ({ small: { peakMb: 1 }, large: { seconds, peakMb: 1 } })],
  ])("%s: %s", (suite, requirement, within, beyond, figuresFor) => {
    expect(missed(suite, figuresFor(within))).toEqual([]);
    expect(missed(suite, figuresFor(beyond))).toEqual([expect.stringContaining(requirement)]);
  });
});

describe("a requirement is missed", () => {
  it("when its figure was not measured", () => {
    expect(missed("twin-lift", { twin: {} })).toEqual([expect.stringContaining("berth time")]);
  });

  it("when the referee finds a fault that the checker does not", () => {
    expect(faultless(resultsOf({ one: { refereeFaults: 1 } })).map(({ met }) => met)).toEqual([true, false]);
  });
});
