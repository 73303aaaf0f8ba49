/** A box of 100 by 20 by 20 m, whose hydrostatics are known exactly. At 10 m she displaces 20,500 t. */
import type { HydrostaticRow, Hydrostatics, Tank, Vessel } from "../../src/model/ship/vessel.ts";
import { stack } from "./build.ts";

const ANGLES = [0, 10, 20, 30, 40];
const LCGS = [40, 20, 0, -20, -40];

function row(draught: number, extra: Partial<HydrostaticRow>): HydrostaticRow {
  const [displacement, bm] = [2050 * draught, 400 / (12 * draught)];
  const km = draught / 2 + bm;
  const kn = ANGLES.map((angle) => (angle * Math.PI) / 180).map(
    (x) => Math.sin(x) * (km + (bm * Math.tan(x) ** 2) / 2),
  );
  const buoyancy = LCGS.map(() => displacement / LCGS.length);
  return { displacement, draught, km, kn, buoyancy, minLcg: -5, maxLcg: 5, lcb: 0, lcf: 0, mct: 170.833, ...extra };
}

/** Her own weight, spread evenly with its centre at `kg`, is `tonnes`. Bay 02 is in the foremost section. */
export function barge(
  { kg = 7.5, tonnes = 20_500, ...fields }: Partial<Hydrostatics> & { kg?: number; tonnes?: number } = {},
  inEachRow: Partial<HydrostaticRow> = {},
): Vessel {
  const hydrostatics: Hydrostatics = {
    perpendiculars: { aft: -50, fore: 50 },
    angles: ANGLES,
    sections: LCGS.map((lcg, index) => ({ bays: [4 * index + 2], lcg, tonnes: tonnes / LCGS.length, vcg: kg })),
    table: [9, 10, 11].map((draught) => row(draught, inEachRow)),
    ...fields,
  };
  return { stacks: [stack(10, 0, "hold", { lcg: 0 })], hydrostatics };
}

/** Of 1,000 t, in one section, with its centre at the barge's own. */
export function tank(name: string, section: number, fields: Partial<Tank> = {}): Tank {
  return { name, maxTonnes: 1000, tcg: 0, vcgEmpty: 7.5, vcgFull: 7.5, shares: [{ section, share: 1 }], ...fields };
}
