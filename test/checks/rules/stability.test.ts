import { describe, expect, it } from "vitest";
import { calls, ship } from "../../support/build.ts";
import { aboard, broken, loading, messages, tonnes } from "../judge.ts";

describe("balance", () => {
  // 30 t at LCG 26 and TCG 2.5, and 20 t at LCG 13 and TCG -2.5: the centre is at 20.8 and 0.5.
  const cells = { "0020102": tonnes(30), "0060202": tonnes(20) };

  it.each([
    [{ maxCargoTcg: 0.5 }, { maxCargoTcg: 0.498 }],
    [{ cargoLcg: [20.8, 30] }, { cargoLcg: [20.802, 30] }],
    [{ cargoLcg: [0, 20.8] }, { cargoLcg: [0, 20.798] }],
  ])("passes %j and faults %j", (met, missed) => {
    expect(broken(cells, { rules: met })).toEqual([]);
    expect(broken(cells, { rules: missed })).toEqual(["balance"]);
  });

  it("binds however the ship arrived, but not at an outlook call or on an empty ship", () => {
    const [rules, onboard] = [{ maxCargoTcg: 0.1, cargoLcg: [0, 1] }, aboard({ "0020202": tonnes(5) })];
    expect(messages({}, { rules, onboard })[0]).toBe("the cargo's centre is 2.5 m to port, against 0.1 m");
    expect(broken({}, { rules, onboard, calls: calls("A", { outlook: true }) })).toEqual([]);
    expect(broken({}, { rules })).toEqual([]);
  });
});

describe("stability", () => {
  /** With 50 t in the fore section she displaces 250 t, halfway between the table's first two rows. */
  const hull = ({ fore = {}, aft = {}, window = {}, ...limits } = {}) => ({
    vessel: {
      ...ship([2, 6]),
      hydrostatics: {
        sections: [
          { bays: [2], lcg: 20, tonnes: 100, vcg: 5, ...fore },
          { bays: [6], lcg: 0, tonnes: 100, vcg: 5, ...aft },
        ],
        table: [
          { displacement: 200, minLcg: 90, maxLcg: 99, km: 8, buoyancy: [100, 100] },
          { displacement: 300, minLcg: 0, maxLcg: 20, km: 6, buoyancy: [150, 150], ...window },
        ],
        ...limits,
      },
    },
  });
  const cells = { "0020102": tonnes(50, { type: "42P1" }) };
  const GM = 7 - (200 * 5 + 50 * (2 + 2.591 / 2)) / 250;

  it("gives the figures of a calculation by hand", () => {
    expect(loading(cells, hull()).calls[0].figures.stability).toEqual({
      displacement: 250,
      lcg: 12,
      minLcg: 0,
      maxLcg: 20,
      tcg: 0.5,
      gm: expect.closeTo(GM, 9),
      shear: [25, 0],
      bending: [0, 500],
      torsion: [62.5, 0],
    });
  });

  it.each([
    ["LCG", { window: { maxLcg: 12 } }, { window: { maxLcg: 11.998 } }],
    ["LCG", { window: { minLcg: 12 } }, { window: { minLcg: 12.002 } }],
    ["TCG", { maxTcg: 0.5 }, { maxTcg: 0.498 }],
    ["GM", { minGm: GM }, { minGm: GM + 0.002 }],
    ["GM", { maxGm: GM }, { maxGm: GM - 0.002 }],
    ["torsion", { fore: { maxTorsion: 52.5 } }, { fore: { maxTorsion: 52 } }],
    ["shear", { fore: { maxShear: 24 } }, { fore: { maxShear: 23.9 } }],
    ["shear", { fore: { minShear: 26 } }, { fore: { minShear: 26.1 } }],
    ["bending", { aft: { maxBending: 490 } }, { aft: { maxBending: 489 } }],
  ])("%s passes %j and faults %j", (what, met, missed) => {
    expect(broken(cells, hull(met))).toEqual([]);
    expect(loading(cells, hull(missed)).verdict.faults).toMatchObject([
      { rule: "stability", message: expect.stringContaining(what) },
    ]);
  });

  it("faults a displacement beyond the table", () => {
    expect(broken({ "0020002": tonnes(100) }, hull())).toEqual([]);
    expect(broken({ "0020002": tonnes(100.001) }, hull())).toEqual(["stability"]);
  });

  it("faults a displacement below the table, and gives no GM for it", () => {
    const { verdict, calls } = loading(cells, hull({ aft: { tonnes: 49 } }));
    expect(verdict.faults).toMatchObject([{ rule: "stability", message: expect.stringMatching(/below .* 199 t/) }]);
    expect(calls[0].figures.stability).toBeUndefined();
  });

  it("warns when an outlook call loads and sails beyond a limit", () => {
    const { warnings } = loading(cells, { ...hull({ minGm: 50 }), calls: calls("A", { outlook: true }) }).verdict;
    expect(warnings).toMatchObject([
      { rule: "stability", message: expect.stringMatching(/below 50 m, at an outlook/) },
    ]);
  });

  it("lists a limit that only some sections have as not checked", () => {
    const { notChecked } = loading(cells, hull({ fore: { maxBending: 900, maxShear: 90 } })).verdict;
    expect(notChecked).toContain("Bending: the profile lacks a limit at 1 of 2 sections.");
    expect(notChecked).toContain("Shear: the profile lacks a limit at 2 of 2 sections.");
    expect(notChecked).toContain("Torsion: the profile sets no limits.");
  });

  it("does not bind at an outlook call, or on an empty ship", () => {
    const strict = hull({ minGm: 50 });
    expect(broken(cells, { ...strict, calls: calls("A", { outlook: true }) })).toEqual([]);
    expect(broken({}, strict)).toEqual([]);
  });

  it("warns of a negative GM that no limit forbids", () => {
    const { faults, warnings } = loading(cells, hull({ fore: { vcg: 30 } })).verdict;
    expect(faults).toEqual([]);
    expect(warnings).toMatchObject([{ rule: "stability", message: expect.stringMatching(/^GM is -/) }]);
  });
});
