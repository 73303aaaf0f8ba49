/** How the ship floats with those weights: her draughts, GM and the loads on her hull. */

import { interpolated } from "../../model/interpolate.ts";
import type { Stability } from "../../model/plan/stability.ts";
import type { HullSection, HydrostaticRow, Hydrostatics } from "../../model/ship/vessel.ts";
import type { Ship } from "../ship.ts";
import { rightingOf } from "./righting.ts";
import { type Windage, withDeckCargo } from "./weather.ts";
import { sum, type Weights, weightsOf } from "./weights.ts";

/** A sum is NaN when a stack in use has no position. */
export function ifKnown(value: number): number | undefined {
  return Number.isFinite(value) ? value : undefined;
}

/** The two rows of the table around a displacement. */
interface Waterline {
  lighter: HydrostaticRow;
  deeper: HydrostaticRow;
  /** NaN where the rows lack the value. */
  read(of: (row: HydrostaticRow) => number | undefined): number;
}

function waterlineAt(table: HydrostaticRow[], displacement: number): Waterline | undefined {
  const index = table.findIndex((row, at) => at > 0 && row.displacement >= displacement);
  const [lighter, deeper] = [table[index - 1], table[index]];
  if (!lighter || !deeper || displacement < lighter.displacement) return undefined;
  const part = (displacement - lighter.displacement) / (deeper.displacement - lighter.displacement);
  const read: Waterline["read"] = (of) => (1 - part) * (of(lighter) ?? Number.NaN) + part * (of(deeper) ?? Number.NaN);
  return { lighter, deeper, read };
}

type Trimmed = Pick<HydrostaticRow, "km" | "kn" | "floodingAngle">;

/** A row's value at a trim, or the even keel's where it tables no other. */
function atTrim(row: HydrostaticRow, trim: number, of: (values: Trimmed) => number | undefined): number | undefined {
  const points = [{ ...row, trim: 0 }, ...(row.trimmed ?? [])].flatMap((values): [number, number][] => {
    const value = of(values);
    return value === undefined ? [] : [[values.trim, value]];
  });
  points.sort(([one], [other]) => one - other);
  return points.length === 0 ? undefined : interpolated(points, trim);
}

type Draughts = Pick<Stability, "draught" | "draughtAft" | "draughtFore" | "trim" | "propellerImmersion">;

function draughtsOf(hydrostatics: Hydrostatics, { read }: Waterline, displacement: number, lcg: number): Draughts {
  const { perpendiculars, propeller } = hydrostatics;
  if (!perpendiculars) return {};
  const { aft, fore } = perpendiculars;
  const draught = read((row) => row.draught);
  const trim = (displacement * (lcg - read((row) => row.lcb))) / (100 * read((row) => row.mct));
  const draughtAt = (x: number): number => draught + (trim * (x - read((row) => row.lcf))) / (fore - aft);
  const draughts = { draught, draughtAft: draughtAt(aft), draughtFore: draughtAt(fore), trim };
  if (!propeller) return draughts;
  const lowestTip = propeller.shaftHeight - propeller.diameter / 2;
  return { ...draughts, propellerImmersion: (draughtAt(propeller.lcg) - lowestTip) / propeller.diameter };
}

/** Buoyancy that has the weights' moment. Trimming moves it to a section by its waterplane and its arm. */
function tilted(level: number[], sections: HullSection[], { lighter, deeper }: Waterline, moment: number): number[] {
  const area = (index: number): number => (deeper.buoyancy[index] ?? 0) - (lighter.buoyancy[index] ?? 0);
  const pivot = sum(sections, ({ lcg }, index) => area(index) * lcg) / sum(sections, (_, index) => area(index));
  const inertia = sum(sections, ({ lcg }, index) => area(index) * (lcg - pivot) ** 2);
  // A hull of one section cannot tilt.
  if (!(inertia > 1e-9)) return level;
  const unbalanced = moment - sum(sections, ({ lcg }, index) => (level[index] ?? 0) * lcg);
  return sections.map(({ lcg }, index) => (level[index] ?? 0) + (unbalanced * area(index) * (lcg - pivot)) / inertia);
}

type HullLoads = Pick<Stability, "shear" | "bending" | "torsion">;

/** Running sums from the bow. Buoyancy meets the heeling moment evenly, so a list alone twists her little. */
function hullLoads(sections: HullSection[], weights: Weights, buoyancy: number[], tcg: number): HullLoads {
  const [shear, bending, torsion]: [number[], number[], number[]] = [[], [], []];
  weights.sections.forEach(({ tonnes, heeling }, index) => {
    const [lcg = 0, afloat = 0] = [sections[index]?.lcg, buoyancy[index]];
    bending.push((bending.at(-1) ?? 0) + (shear.at(-1) ?? 0) * ((sections[index - 1]?.lcg ?? lcg) - lcg));
    shear.push((shear.at(-1) ?? 0) + tonnes - afloat);
    torsion.push((torsion.at(-1) ?? 0) + heeling - afloat * tcg);
  });
  return { shear, bending, ...(Number.isFinite(tcg) && { torsion }) };
}

export function displacementOf(ship: Ship, hydrostatics: Hydrostatics): number {
  return sum(weightsOf(ship, hydrostatics).sections, ({ tonnes }) => tonnes);
}

function windageOf(ship: Ship, { read }: Waterline): Windage | undefined {
  const bare = { area: read((row) => row.windArea), height: read((row) => row.windHeight) };
  return Number.isFinite(bare.area) ? withDeckCargo(bare, ship) : undefined;
}

/** The ship as loaded. Undefined when her displacement is outside the table, which is never extrapolated. */
export function stabilityOf(ship: Ship, hydrostatics: Hydrostatics): Stability | undefined {
  const { sections, table, perpendiculars, angles, tanks } = hydrostatics;
  const weights = weightsOf(ship, hydrostatics);
  const displacement = sum(weights.sections, ({ tonnes }) => tonnes);
  const waterline = waterlineAt(table, displacement);
  if (!waterline) return undefined;

  const moment = sum(weights.sections, ({ tonnes }, index) => tonnes * (sections[index]?.lcg ?? 0));
  const lcg = moment / displacement;
  const tcg = sum(weights.sections, ({ heeling }) => heeling) / displacement;
  const kg = (weights.vertical + weights.freeSurface) / displacement;
  const draughts = draughtsOf(hydrostatics, waterline, displacement, lcg);
  const trimmed = (of: (values: Trimmed) => number | undefined): number =>
    waterline.read((row) => atTrim(row, draughts.trim ?? 0, of));
  const km = trimmed((values) => values.km);
  const level = sections.map((_, index) => waterline.read((row) => row.buoyancy[index]));
  const stability: Stability = {
    displacement,
    lcg,
    minLcg: waterline.deeper.minLcg,
    maxLcg: waterline.deeper.maxLcg,
    tcg: ifKnown(tcg),
    gm: ifKnown(km - kg),
    ...(tanks && { freeSurface: weights.freeSurface / displacement }),
    ...draughts,
    ...hullLoads(sections, weights, perpendiculars ? tilted(level, sections, waterline, moment) : level, tcg),
  };
  if (!angles || !Number.isFinite(kg + tcg)) return stability;
  const righting = rightingOf(hydrostatics, {
    displacement,
    draught: draughts.draught,
    km,
    kg,
    tcg,
    kn: angles.map((_, index) => trimmed((values) => values.kn?.[index])),
    floodingAngle: ifKnown(trimmed((values) => values.floodingAngle)),
    windage: windageOf(ship, waterline),
  });
  return { ...stability, ...righting };
}
