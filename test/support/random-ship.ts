import fc from "fast-check";
import { placesOf } from "../../src/model/ship/places.ts";
import type { Hydrostatics, Stack, Takes, Vessel } from "../../src/model/ship/vessel.ts";
import { stack } from "./build.ts";

/** Absent in all but about one case in `oneIn`, and the first thing that shrinking drops. */
export function sometimes<Value>(value: fc.Arbitrary<Value>, oneIn = 3): fc.Arbitrary<Value | undefined> {
  const options = [
    { arbitrary: fc.constant(undefined), weight: oneIn - 1 },
    { arbitrary: value, weight: 1 },
  ];
  return fc.oneof({ withCrossShrink: true }, ...options);
}

export const between = (min: number, max: number) => fc.integer({ min, max });

const LENGTHS: Takes[][] = [["fore", "aft", "40"], ["fore", "aft", "40", "45"], ["40"], ["40", "45"], ["fore"]];

const shape = fc.record({
  tiers: between(1, 4),
  takes: fc.constantFrom(...LENGTHS, ...LENGTHS.slice(0, 2)),
  /** The lowest cell has only its aft half, as where the hull narrows. */
  stepped: sometimes(fc.constant(true), 8),
  pluggedTiers: between(0, 2),
  plugs: between(1, 2),
  maxTonnes20: sometimes(between(20, 70)),
  maxTonnes40: sometimes(between(30, 90)),
  maxHeight: sometimes(fc.constantFrom(5.3, 5.8, 8.1, 8.7)),
  maxTop: sometimes(fc.constantFrom(20.5, 23), 6),
});

const section = fc.record({
  rows: fc.array(fc.record({ hold: shape, deck: shape }), { minLength: 1, maxLength: 4 }),
  /** Row 00 is under the port cover, and its deck stack stands on both. */
  twoCovers: fc.boolean(),
  bulkhead: fc.boolean(),
});

function stackOf(bay, row, level, hatches, { stepped, pluggedTiers, plugs, maxTop, ...rest }): Stack {
  const built = stack(bay, row, level, { ...rest, hatches, maxTop: level === "deck" ? maxTop : undefined });
  const cells = built.cells.map(({ tier, takes }, height) => ({
    tier,
    takes: stepped && level === "hold" && height === 0 && takes.includes("aft") ? (["aft"] as Takes[]) : takes,
    plugs: height < pluggedTiers ? plugs : undefined,
  }));
  return { ...built, cells };
}

const SECTION_TONNES = 500;
const hull = fc.record({
  km: fc.constantFrom(7, 8, 12),
  minGm: fc.constantFrom(0.15, 1),
  maxTcg: fc.constantFrom(0.1, 0.5),
});

/** A section for each bay. Her GM is at least 2 m when she is light, and a deck load can use that up. */
function hydrostaticsOf(bays: number[], { km, ...limits }): Hydrostatics {
  const sections = bays.map((bay) => ({ bays: [bay], lcg: stack(bay, 0, "hold").lcg, tonnes: SECTION_TONNES, vcg: 5 }));
  const table = [SECTION_TONNES, 6 * SECTION_TONNES].map((each) => {
    return { displacement: each * bays.length, minLcg: -500, maxLcg: 500, km, buoyancy: bays.map(() => each) };
  });
  return { ...limits, sections, table };
}

export function withoutLimitsAtSea({ hydrostatics, ...vessel }: Vessel): Vessel {
  return { ...vessel, hydrostatics: hydrostatics && { ...hydrostatics, minGm: undefined, maxTcg: 100 } };
}

/** Up to four bays of up to four rows, with hatch covers, mixed lengths, plugs, limits and often hydrostatics. */
export const randomShip: fc.Arbitrary<Vessel> = fc
  .record({
    sections: fc.array(section, { minLength: 1, maxLength: 4 }),
    barred: sometimes(fc.subarray(["2.1", "3", "5.1"], { minLength: 1 })),
    afloat: sometimes(hull, 2),
  })
  .map(({ sections, barred, afloat }) => ({
    stacks: sections.flatMap(({ rows, twoCovers }, index) =>
      rows.flatMap(({ hold, deck }, row) => {
        const bay = 4 * index + 2;
        const cover = twoCovers && row % 2 === 1 ? `S${bay}` : `P${bay}`;
        const covers = twoCovers && row === 0 ? [cover, `S${bay}`] : [cover];
        return [stackOf(bay, row, "hold", [cover], hold), stackOf(bay, row, "deck", covers, deck)];
      }),
    ),
    bulkheads: sections.flatMap(({ bulkhead }, index) => (bulkhead ? [4 * index + 2] : [])),
    hydrostatics:
      afloat &&
      hydrostaticsOf(
        sections.map((_, index) => 4 * index + 2),
        afloat,
      ),
    barredDangerous: barred && [{ classes: barred, bays: [2], level: "hold" }],
  }));

/** Any whole number names one of the vessel's cells. */
export function cellAt(vessel: Vessel, number: number): string {
  const names = [...placesOf(vessel).keys()];
  return names[number % names.length];
}
