import { describe, expect, it } from "vitest";
import { containersOf } from "../../../src/model/voyage/container.ts";
import { colouringsOf } from "../../../src/report/scene/colours.ts";
import { box, calls, voyage } from "../../support/build.ts";

const portLetters = (ports: string) =>
  colouringsOf(voyage({ calls: calls(ports) }), [])
    .discharge.keys.slice(0, -1)
    .map(({ letter }) => letter);

describe("colours", () => {
  it("give a port the first free letter of its place", () => {
    expect(portLetters("USLGB USLAX TWKHH USLGB")).toEqual(["L", "A", "K"]);
  });

  it("give each of 50 ports its own letter", () => {
    const ports = Array.from({ length: 50 }, (_, index) => `PORT${index}`).join(" ");
    expect(new Set(portLetters(ports)).size).toBe(50);
  });

  it.each([
    [{ weightKg: 4999 }, "weight", "0 to 5 t"],
    [{ weightKg: 5000 }, "weight", "5 to 10 t"],
    [{ weightKg: 60_000 }, "weight", "25 t and over"],
    [{ type: "45G1" }, "type", "40 ft high cube"],
    [{ type: "4532" }, "type", "Reefer"],
    [{ type: "22T6" }, "type", "Tank"],
    [{ to: "BEYOND" }, "discharge", "BEYOND"],
    [{ from: undefined }, "load", "Not stated"],
  ] as const)("put %o by %s under %s", (fields, scheme, label) => {
    const one = voyage({ onboard: [box("X", fields)] });
    const containers = containersOf(one);
    expect(colouringsOf(one, containers)[scheme].keyOf(containers[0]).label).toBe(label);
  });
});
