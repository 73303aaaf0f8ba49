import { describe, expect, it } from "vitest";
import { fitRoll } from "../../../src/checks/stability/fit-lashing.ts";
import { seawayOf, strainsOf } from "../../../src/checks/stability/lashing.ts";
import { stowedShip } from "../../../src/checks/stowed-ship.ts";
import { containersOf } from "../../../src/model/voyage/container.ts";
import { barge } from "../../support/barge.ts";
import { stack, voyage } from "../../support/build.ts";
import { aboard, broken, loading, tonnes, warnedOnArrival } from "../judge.ts";

const SETTINGS = { breadth: 42.8, gm: 2, draught: 11 };
const vessel = (settings = {}) => ({
  stacks: [0, 1, 2].map((row) => stack(2, row, "deck", { vcg: 28.64, tiers: 7 })),
  lashing: { ...SETTINGS, ...settings },
});
/** From the bottom up. */
const pile = (row, weights) =>
  Object.fromEntries(weights.map((weight, tier) => [`0020${row}${82 + 2 * tier}`, tonnes(weight)]));
const [HEAVY_LOW, HEAVY_HIGH] = [pile(0, [30, 25, 20, 10, 5]), pile(0, [5, 10, 20, 25, 30])];
const SHELTER = { ...pile(1, [5, 5, 5, 5, 5]), ...pile(2, [5, 5, 5, 5, 5]) };

function strainOf(cells, settings?) {
  const trip = voyage({ vessel: vessel(settings), onboard: aboard(cells) });
  const ship = stowedShip(trip.vessel, containersOf(trip));
  return strainsOf(ship, seawayOf(trip.vessel.lashing))[0];
}

describe("lashing", () => {
  it.each([
    ["heavy low, sheltered", { ...HEAVY_LOW, ...SHELTER }, [92.7, 282.3, 464.3, 0, 69.1]],
    ["heavy low, in the wind", HEAVY_LOW, [136.1, 408.1, 639.9, 107.0, 113.2]],
    ["heavy high, sheltered", { ...HEAVY_HIGH, ...SHELTER }, [92.2, 596.2, 705.9, 173.3, 112.9]],
  ])("gives the forces worked by hand: %s", (_, cells, forces) => {
    expect(Object.values(strainOf(cells).forces).map((force) => Number(force.toFixed(1)))).toEqual(forces);
  });

  it("faults a stack past a limit, and names the force", () => {
    expect(broken(HEAVY_LOW, { vessel: vessel({ limits: { racking: 136.1 } }) })).toEqual([]);
    const { verdict, calls } = loading(HEAVY_LOW, { vessel: vessel({ limits: { racking: 130 } }) });
    expect(verdict.faults).toMatchObject([
      { rule: "lashing", cell: "0020082", message: "in bay 02 row 00 deck, racking is 136 kN, 105% of its limit" },
    ]);
    expect(calls[0].figures.lashing).toEqual({ stacks: 1, beyond: 1, worst: expect.closeTo(136.1 / 130, 2) });
  });

  it("is no rule without the vessel's settings", () => {
    const { verdict } = loading(HEAVY_HIGH, { vessel: { stacks: vessel().stacks } });
    expect(verdict.faults).toEqual([]);
    expect(verdict.notChecked).toContain("Lashing forces: the profile has no lashing settings.");
  });

  it("lets a stack stay as strained as it arrived, but not be built on", () => {
    const weak = { vessel: vessel({ limits: { racking: 80 } }) };
    expect(warnedOnArrival(HEAVY_LOW, weak)).toEqual(["lashing"]);
    expect(broken({ "0020092": tonnes(2) }, { ...weak, onboard: aboard(HEAVY_LOW) })).toEqual(["lashing"]);
  });

  it("takes GM and draught from the departure, where the hydrostatics give them", () => {
    const worst = (kg) => {
      const afloat = { ...barge({ kg }), ...vessel({ gm: 9 }) };
      return loading(HEAVY_LOW, { vessel: afloat }).calls[0].figures;
    };
    for (const { lashing, stability } of [worst(7), worst(4)]) {
      expect(lashing.worst).toBe(strainOf(HEAVY_LOW, { gm: stability.gm, draught: stability.draught }).use);
    }
    expect(worst(4).lashing.worst).toBeGreaterThan(worst(7).lashing.worst);
  });
});

describe("a fit to a stow that has sailed", () => {
  function fitOf(cells, exceptions = 0) {
    const trip = voyage({ vessel: vessel(), onboard: aboard(cells) });
    return fitRoll(stowedShip(trip.vessel, containersOf(trip)), seawayOf(trip.vessel.lashing), exceptions);
  }
  const TALL = pile(0, [30, 30, 30, 30, 30, 30]);

  it("is the largest roll at which her stacks hold", () => {
    const { rollDegrees } = fitOf(TALL);
    expect(strainOf(TALL, { rollDegrees }).use).toBeLessThanOrEqual(1.001);
    expect(strainOf(TALL, { rollDegrees: rollDegrees + 0.5 }).use).toBeGreaterThan(1.001);
  });

  it("is never above the default, and passes over the share of stacks that it is told to", () => {
    expect(fitOf(HEAVY_LOW).rollDegrees).toBe(22);
    expect(fitOf({ ...TALL, ...pile(1, [5]) }, 0.5)).toMatchObject({ rollDegrees: 22, beyond: 1, stacks: 2 });
  });

  it("finds none for a stack that no roll would hold", () => {
    expect(fitOf(pile(0, [60, 60, 60, 60, 60, 60, 60]))).not.toHaveProperty("rollDegrees");
  });
});
