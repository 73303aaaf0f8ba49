import { describe, expect, it } from "vitest";
import { parseVoyage } from "../../../src/formats/json/voyage.ts";
import { placesOf } from "../../../src/model/ship/places.ts";
import { containersOf } from "../../../src/model/voyage/container.ts";
import { enlarged } from "./enlarge.ts";
import { generateLiner, LINER_SERVICES } from "./generate-liner.ts";
import { withSpecialCargo } from "./special-cargo.ts";

const [feeder] = LINER_SERVICES;
const voyage = generateLiner(feeder, 1);
const warningsOn = (made) => parseVoyage(JSON.parse(JSON.stringify(made)), "made").warnings;

describe("generated voyages", () => {
  it("repeat for a seed, and differ for another", () => {
    expect(generateLiner(feeder, 1)).toEqual(voyage);
    expect(generateLiner(feeder, 2).cargo).not.toEqual(voyage.cargo);
  });

  it.each(LINER_SERVICES)("of $name are valid, and fill about 80% of the ship at most", (service) => {
    const made = generateLiner(service, 1);
    const slots = [...placesOf(made.vessel).values()].filter(({ span }) => span !== "both").length;
    const containers = containersOf(made);
    const teuAboard = made.calls.map((_, call) =>
      containers
        .filter(({ loadCall, dischargeCall }) => loadCall <= call && call < dischargeCall)
        .reduce((teu, { lengthFt }) => teu + lengthFt / 20, 0),
    );
    expect(warningsOn(made)).toEqual([]);
    expect(Math.max(...teuAboard) / slots).toBeCloseTo(0.8, 1);
  });
});

describe("variants", () => {
  it("enlarge the ship and the rotation", () => {
    const large = enlarged(voyage, 5, 2);
    expect(warningsOn(large)).toEqual([]);
    expect(placesOf(large.vessel).size).toBe(5 * placesOf(voyage.vessel).size);
    expect(containersOf(large)).toHaveLength(10 * containersOf(voyage).length);
  });

  it("make cargo special without adding or losing any", () => {
    const special = withSpecialCargo(voyage, 0.03, 20, 1);
    expect(warningsOn(special)).toEqual([]);
    expect(containersOf(special)).toHaveLength(containersOf(voyage).length);
    expect(containersOf(special).filter(({ overCm }) => overCm)).toHaveLength(20);
    expect(special.cargo.filter(({ dangerous }) => dangerous)).toHaveLength(Math.round(0.03 * voyage.cargo.length));
  });
});
