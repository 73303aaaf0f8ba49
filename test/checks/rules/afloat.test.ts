import { describe, expect, it } from "vitest";
import { checkPlan } from "../../../src/checks/check-plan.ts";
import { leastGmByRow } from "../../../src/planning/least-gm.ts";
import { barge, tank } from "../../support/barge.ts";
import { calls, plan, stack, voyage } from "../../support/build.ts";
import { aboard, rulesOf } from "../judge.ts";

const KM = 25 / 3;
const close = (value, digits = 3) => expect.closeTo(value, digits);

const CARGO_T = 4;

/** With the container's weight and moment taken out of her own, so that the two together are the barge as given. */
function lightened(vessel) {
  const moment = CARGO_T * (vessel.stacks[0].vcg + 2.591 / 2);
  const sections = vessel.hydrostatics.sections.map((section) => {
    const tonnes = section.tonnes - CARGO_T;
    return section.bays.includes(10)
      ? { ...section, tonnes, vcg: (section.tonnes * section.vcg - moment) / tonnes }
      : section;
  });
  return { ...vessel, hydrostatics: { ...vessel.hydrostatics, sections } };
}

/** She sails from each call with a container aboard, so that the limits bind. */
function sail(vessel, { ballasts = [], ...fields } = {}) {
  const onboard = aboard({ "0100002": { weightKg: 1000 * CARGO_T } });
  const trip = voyage({ vessel: lightened(vessel), calls: calls("A"), onboard, ...fields });
  const bare = plan(trip, []);
  for (const [call, ballast] of ballasts.entries()) bare.calls[call].ballast = ballast;
  const checked = checkPlan(trip, bare);
  return { ...checked, ...checked.verdict, ...checked.calls[0].figures, broken: rulesOf(checked.verdict.faults) };
}

describe("the righting lever of a box", () => {
  const areas = ({ stability }) => stability.criteria.filter(({ unit }) => unit === "m rad").map(({ value }) => value);

  it("is that of the wall-sided formula, and so are its areas", () => {
    const upright = sail(barge());
    expect(upright.stability.gm).toBeCloseTo(0.8333, 4);
    expect(upright.stability.gz).toEqual([0, 0.1537, 0.3605, 0.6944, 1.29].map((gz) => close(gz)));
    expect(areas(upright)).toEqual([close(0.1462), close(0.314), close(0.1678)]);
    expect(upright.broken).toEqual([]);
  });

  it("fails the area to 30° at GM 0.15, and meets it from 0.155", () => {
    expect(sail(barge({ kg: KM - 0.15 })).faults).toMatchObject([
      { rule: "righting-lever", message: expect.stringMatching(/to 30° is 0\.054\d m rad.* at least 0\.055/) },
    ]);
    expect(sail(barge({ kg: KM - 0.155 })).broken).toEqual([]);
  });

  it("ends its areas at the flooding angle", () => {
    expect(sail(barge({}, { floodingAngle: 33 })).broken).toEqual([]);
    expect(sail(barge({}, { floodingAngle: 32 })).faults[0].message).toMatch(/from 30° to the flooding angle/);
  });

  it("loses by a list, to either side", () => {
    for (const tcg of [-8.2, 8.2]) {
      const { stability } = sail(barge({ tonnes: 20_000, tanks: [tank("W", 2, { tcg })] }), { ballast: { W: 500 } });
      expect(stability.gz[3]).toBeCloseTo(0.6944 - 0.2 * Math.cos(Math.PI / 6), 3);
    }
  });

  it("takes KM and KN at her trim, where they are tabled", () => {
    const vessel = barge({ tonnes: 20_300, tanks: [tank("AFT", 4)] });
    for (const row of vessel.hydrostatics.table) {
      row.trimmed = [{ trim: -0.936, km: row.km + 0.2, kn: row.kn.map((kn) => kn * 1.02) }];
    }
    const { stability } = sail(vessel, { ballast: { AFT: 200 } });
    expect([stability.gm, stability.gz[3]]).toEqual([close(0.9333), close(0.6944 + 0.0444)]);
  });

  it("says which criteria lack data", () => {
    expect(sail(barge()).notChecked).toContain("The weather criterion: the profile has no windage or hull.");
    const bare = sail(barge({ angles: undefined }, { kn: undefined }));
    expect(bare.notChecked.join()).toContain("the profile has no cross curves");
    expect(bare.stability.gz).toBeUndefined();
  });
});

describe("the weather criterion", () => {
  const hull = { breadth: 20, depth: 20, sharpBilge: true };
  const windy = (fields = {}, windArea = 1000) =>
    barge({ hull, ...fields }, { windArea, windHeight: 15, floodingAngle: 40 });

  it("gives the figures worked by hand", () => {
    const { stability, broken } = sail(windy());
    expect(stability.weather).toEqual({
      windArea: 1000,
      windLever: close(0.0251),
      gustLever: close(0.0376),
      rollPeriod: close(16.48, 1),
      rollAngle: close(11.99, 1),
      windHeel: close(1.72, 1),
      areaA: close(0.0214),
      areaB: close(0.2887),
    });
    expect(broken).toEqual([]);
  });

  it("faults a heel beyond 16°, or beyond four fifths of the deck edge's angle", () => {
    expect(sail(windy({}, 11_000)).faults[0].message).toMatch(/steady wind is 16\.\d degrees.* at most 16 /);
    expect(sail(windy({ hull: { ...hull, depth: 10.3 } })).faults[0].message).toMatch(/at most 1\.4 degrees/);
  });

  it("faults a ship that a gust rolls past her flooding angle", () => {
    const vessel = barge({ hull: { breadth: 20, depth: 20 } }, { windArea: 10_000, windHeight: 15, floodingAngle: 34 });
    expect(sail(vessel).faults).toMatchObject([{ message: expect.stringContaining("area b") }]);
  });

  it("counts the side of the deck cargo", () => {
    const vessel = windy();
    vessel.stacks.push(stack(10, 0, "deck"), stack(10, 1, "deck"));
    const onboard = aboard({ "0100082": {}, "0100084": {}, "0100182": {} });
    expect(sail(vessel, { onboard }).stability.weather.windArea).toBeCloseTo(1000 + 12.192 * 2 * 2.591, 6);
  });

  it.each([1000, 6000, 10_000])("agrees with the search's least GM, at a side of %i m²", (area) => {
    const least = leastGmByRow(windy({}, area))[1];
    expect(sail(windy({ kg: KM - least }, area)).broken).toEqual([]);
    expect(sail(windy({ kg: KM - least + 0.08 }, area)).broken).toEqual(["righting-lever"]);
  });

  it("sets the search no limit without cross curves", () => {
    expect(leastGmByRow(barge({ angles: undefined }))).toEqual([-Infinity, -Infinity, -Infinity]);
  });
});

describe("ballast", () => {
  const slack = (water) => {
    const vessel = barge({ tonnes: 20_500 - water, tanks: [tank("DB", 2, { freeSurface: 1708.3 })] });
    return sail(vessel, { ballasts: [{ DB: water }] });
  };

  it("costs its free surface in GM and GZ, unless the tank is empty or 98% full", () => {
    expect(slack(500).stability).toMatchObject({ gm: close(0.75), freeSurface: close(0.0833) });
    expect(slack(500).stability.gz[3]).toBeCloseTo(0.6528, 3);
    expect([0, 1, 979, 980].map((water) => slack(water).ballast.slackTanks)).toEqual([0, 1, 1, 0]);
    expect(slack(980).stability.gm).toBeCloseTo(0.8333, 3);
  });

  it("has its centre between those of the empty and the full tank", () => {
    const vessel = barge({ tonnes: 20_000, tanks: [tank("DB", 2, { vcgEmpty: 1, vcgFull: 5 })] });
    expect(sail(vessel, { ballast: { DB: 500 } }).stability.gm).toBeCloseTo(KM - (150_000 + 1500) / 20_500, 6);
  });

  it("stays as it was until a call names other water", () => {
    const ballasts = [undefined, { AFT: 100 }, undefined, {}];
    const vessel = barge({ tanks: [tank("FORE", 0), tank("AFT", 4)] });
    const sailed = sail(vessel, { calls: calls("A B C D"), ballast: { FORE: 300 }, ballasts });
    expect(sailed.calls.map(({ figures }) => figures.ballast.tonnes)).toEqual([300, 100, 100, 0]);
    expect(sailed.calls.map(({ figures }) => figures.ballast.pumpedTonnes)).toEqual([0, 400, 0, 100]);
    expect(sailed.calls.map(({ ballast }) => ballast)).toEqual(ballasts);
  });

  it.each([{ DB: 1000.1 }, { DB: -1 }, { OTHER: 0 }, { toString: 5 }])("faults %j", (ballast) => {
    expect(sail(barge({ tanks: [tank("DB", 2)] }), { ballasts: [ballast] }).broken).toEqual(["ballast"]);
  });
});

describe("draught", () => {
  const trimmed = (fields = {}, hydrostatics = {}) =>
    sail(barge({ tonnes: 20_300, tanks: [tank("AFT", 4)], ...hydrostatics }), { ballasts: [{ AFT: 200 }], ...fields });

  it("follows from the trimming moment, which the buoyancy then meets", () => {
    const { stability } = trimmed();
    expect(stability).toMatchObject({ trim: close(-0.468), draughtAft: close(10.234), draughtFore: close(9.766) });
    expect(stability.shear).toEqual([40, 40, 0, -80, 0].map((tonnes) => close(tonnes)));
    expect(stability.bending.at(-1)).toBeCloseTo(0, 3);
  });

  it("is held to the limit of this port and the next, at the deeper end", () => {
    const limited = (...limits) => trimmed({ calls: limits.map((maxDraught, at) => ({ port: `P${at}`, maxDraught })) });
    expect(limited(10.23).broken).toEqual([]);
    expect(limited(10.22).faults[0].message).toBe("the draught aft is 10.234 m, against 10.22 m at P0");
    expect(limited(undefined, undefined, 10).faults.map(({ call }) => call)).toEqual([1, 2]);
  });

  it("only warns of a ship that arrives too deep", () => {
    const { faults, warnings } = trimmed({ calls: calls("A", { maxDraught: 10.3 }), ballast: { AFT: 600 } });
    expect([faults, rulesOf(warnings)]).toEqual([[], ["draught"]]);
  });

  it("covers the propeller", () => {
    const propeller = { lcg: -50, diameter: 9, shaftHeight: 6.634 };
    expect(trimmed({}, { propeller }).faults[0].message).toBe("the propeller is 90% under water, against 100%");
    expect(trimmed({}, { propeller: { ...propeller, immersion: 0.9 } }).broken).toEqual([]);
  });

  it("says that a port's limit is not checked where the profile has no draughts", () => {
    const { notChecked } = trimmed({ calls: calls("A", { maxDraught: 5 }) }, { perpendiculars: undefined });
    expect(notChecked.join()).toContain("maxDraught at A does not bind");
  });
});

it("torsion shows between two weights that cancel in the list", () => {
  const tanks = [tank("STARBOARD", 1, { tcg: 10 }), tank("PORT", 3, { tcg: -10 })];
  const { stability } = sail(barge({ tanks }), { ballast: { STARBOARD: 100, PORT: 100 } });
  expect([stability.tcg, stability.torsion]).toEqual([0, [0, 1000, 1000, 0, 0]]);
});
