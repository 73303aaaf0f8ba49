/** A general cargo ship's four approved conditions, within the tolerances of MSC.1/Circ.1229. */
import { readFileSync } from "node:fs";
import { describe, expect, it } from "vitest";
import { Ship } from "../../src/checks/ship.ts";
import { stabilityOf } from "../../src/checks/stability/hydrostatics.ts";
import { parseVessel } from "../../src/formats/json/vessel.ts";
import { interpolated } from "../../src/model/interpolate.ts";
import { stack } from "../support/build.ts";
import { lacksShared, shared } from "../support/shared.ts";

const lookUp = (rows, by, at, of) =>
  interpolated(
    rows.map((row) => [row[by], of(row)]),
    at,
  );

/** Her booklet as a profile, loaded to one condition. The booklet tables each trim by draught, not by displacement. */
function profileOf(sofia, condition) {
  const { lpp, breadth, depth, angles, table, flooding, windage } = sofia;
  const at = (rows, trim) => rows.filter((row) => row.trim === trim);
  const trims = [...new Set(table.map(({ trim }) => trim))].filter((trim) => trim !== 0);
  const rows = at(table, 0).map(({ draught, displacement, lcb, lcf, mct, km, kn }) => {
    const flooded = (trim) => lookUp(at(flooding, trim), "draught", draught, ({ angle }) => angle);
    const trimmed = trims.map((trim) => {
      const read = (of) => lookUp(at(table, trim), "displacement", displacement, of);
      const levers = angles.map((_, index) => read((row) => row.kn[index]));
      return { trim, km: read((row) => row.km), kn: levers, floodingAngle: flooded(trim) };
    });
    const windHeight = lookUp(windage, "draught", draught, ({ centre }) => centre);
    const sides = { floodingAngle: flooded(0), windArea: condition.windArea, windHeight };
    return { draught, displacement, lcb, lcf, mct, km, kn, trimmed, ...sides, minLcg: 0, maxLcg: lpp, buoyancy: [0] };
  });
  const hydrostatics = {
    perpendiculars: { aft: 0, fore: lpp },
    hull: { breadth, depth },
    angles,
    sections: [{ bays: [2], lcg: condition.lcg, tonnes: condition.displacement, vcg: condition.kgFluid }],
    table: rows,
  };
  return parseVessel({ stacks: [stack(2, 0, "hold")], hydrostatics }, "sofia").vessel;
}

describe.skipIf(lacksShared("Sofia's approved conditions"))("Sofia", () => {
  it.each([0, 1, 2, 3])("comes out as approved in condition %i", (index) => {
    const sofia = JSON.parse(readFileSync(shared("data/stability/sofia.json"), "utf8"));
    const approved = sofia.conditions[index];
    const vessel = profileOf(sofia, approved);
    const found = stabilityOf(new Ship(vessel), vessel.hydrostatics);
    const near = (what, value, wanted, tolerance) =>
      expect(Math.abs(value - wanted), `${what} is ${value}, not ${wanted}`).toBeLessThanOrEqual(tolerance);
    const nearArea = (what, value) => near(what, value, approved[what], Math.max(0.05 * approved[what], 0.0012));

    for (const what of ["draughtAft", "draughtFore", "gm"]) {
      near(what, found[what], approved[what], Math.min(0.01 * approved[what], 0.05));
    }
    const levers = approved.gz.filter(([angle]) => angle > 0 && sofia.angles.includes(angle));
    expect(levers.length).toBeGreaterThan(5);
    for (const [angle, gz] of levers) {
      near(`GZ at ${angle}°`, found.gz[sofia.angles.indexOf(angle)], gz, Math.min(0.05 * gz, 0.05));
    }
    for (const [at, what] of ["area30", "area40", "area30to40"].entries()) nearArea(what, found.criteria[at + 1].value);
    expect(found.criteria.filter(({ met }) => !met)).toEqual([]);
    if (approved.areaA === undefined) return;
    for (const what of ["areaA", "areaB"]) nearArea(what, found.weather[what]);
    for (const what of ["rollAngle", "rollPeriod"])
      near(what, found.weather[what], approved[what], 0.01 * approved[what]);
  });
});
