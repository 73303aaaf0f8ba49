/** The booklet's hydrostatic table and cross curves, with each section's buoyancy worked out. */
import { interpolated, type Points } from "../../model/interpolate.ts";
import { type HydrostaticRow, type Hydrostatics, SEA_WATER } from "../../model/ship/vessel.ts";
import type { Row } from "../sheet/sheet.ts";
import { compact } from "../values/compact.ts";
import { rounded } from "../values/measures.ts";
import type { Particulars } from "./layout.ts";
import { hullShape, type Shape, type Stretch, spread } from "./spread.ts";
import { numberedColumns, type TableOf } from "./table.ts";
import { offHull, type Setting } from "./weights.ts";

/** As shares of her length, where the booklet gives no limits. */
const USUAL_TRIM = { stern: 0.01, head: 0.002 };
/** No ship is finer, or fuller than her box. */
const BLOCK_COEFFICIENTS = [0.3, 1.02] as const;

type Line = Record<"draught" | "displacement" | "km" | "lcb" | "mct", number> & { row: Row };

function linesOf(table: TableOf<"Hydrostatics">, hull: Stretch, breadth: number): Line[] {
  const lines = table.rows.map((row) => ({
    row,
    draught: table.positive(row, "draught"),
    displacement: table.positive(row, "displacement"),
    km: table.positive(row, "km"),
    lcb: table.required(row, "lcb"),
    mct: table.positive(row, "mct"),
  }));
  lines.sort((a, b) => a.draught - b.draught);
  if (lines.length < 2) table.refuse(table.heading, "a hydrostatic table needs two rows or more");
  const length = hull.fore - hull.aft;
  lines.forEach(({ row, draught, displacement, lcb, mct }, index) => {
    const before = lines[index - 1];
    if (before && !(draught > before.draught && displacement > before.displacement)) {
      table.refuse(row, `draught and displacement must both rise from those of row ${before.row.number}`);
    }
    const block = displacement / (SEA_WATER * length * breadth * draught);
    if (block < BLOCK_COEFFICIENTS[0] || block > BLOCK_COEFFICIENTS[1]) {
      table.refuse(
        row,
        `${displacement} t at ${draught} m does not fit a hull of ${length} by ${breadth} m: check the units`,
      );
    }
    if (Math.abs(lcb - (hull.aft + hull.fore) / 2) > length / 5) {
      table.refuse(row, offHull(hull, `an LCB of ${lcb} m is far from midships`));
    }
    const mctOfBox = (SEA_WATER * breadth * length ** 2) / 1200;
    if (mct > 2 * mctOfBox || mct < mctOfBox / 10)
      table.refuse(row, `an MCT of ${mct} does not fit this hull: give t m/cm`);
  });
  return lines;
}

/** The centre of the layer between the rows on either side. */
function lcfOf(lines: Line[], index: number, own: Line): number {
  const [below = own, above = own] = [lines[index - 1], lines[index + 1]];
  return (above.displacement * above.lcb - below.displacement * below.lcb) / (above.displacement - below.displacement);
}

function bonjeanShapes(table: TableOf<"Bonjean">, hull: Stretch): (draught: number) => Stretch & { shape: Shape } {
  const stations = numberedColumns(table.heading).sort((a, b) => a.at - b.at);
  const [aft = 0, fore = 0] = [stations[0]?.at, stations.at(-1)?.at];
  const length = hull.fore - hull.aft;
  if (Math.abs(aft - hull.aft) > length / 10 || Math.abs(fore - hull.fore) > length / 10) {
    table.refuse(
      table.heading,
      `its stations run from ${aft} to ${fore}: give metres, from ${hull.aft} to ${hull.fore}`,
    );
  }
  const rows = table.rows.toSorted((a, b) => table.required(a, "draught") - table.required(b, "draught"));
  const curves = stations.map(({ column, at }) => ({
    at,
    areas: rows.map((row) => [table.required(row, "draught"), Math.abs(table.numberAt(row, column) ?? 0)] as const),
  }));
  return (draught) => {
    const areas: Points = curves.map(({ at, areas }) => [at, interpolated(areas, draught)]);
    if (areas.every(([, area]) => area === 0))
      table.refuse(table.heading, `it has no areas at a draught of ${draught} m`);
    return { aft, fore, shape: (x) => interpolated(areas, x) };
  };
}

export function hydrostaticRows(
  table: TableOf<"Hydrostatics">,
  bonjean: TableOf<"Bonjean"> | undefined,
  { breadth, sternTrim, headTrim }: Particulars & { breadth: number },
  { hull, stations, estimated }: Setting,
): HydrostaticRow[] {
  const lines = linesOf(table, hull, breadth);
  const length = hull.fore - hull.aft;
  const areasAt = bonjean && bonjeanShapes(bonjean, hull);
  if (!areasAt) estimated.add("the spread of the buoyancy along the hull");
  return lines.map((line, index) => {
    const { row, draught, displacement, km, lcb, mct } = line;
    const block = displacement / (SEA_WATER * length * breadth * draught);
    const { shape, ...stretch } = areasAt?.(draught) ?? hullShape(hull, block);
    const lcgAt = (trim: number | undefined, usual: number): number => {
      if (trim === undefined) estimated.add("the limits on trim");
      return rounded(lcb + (100 * mct * Math.sign(usual) * Math.abs(trim ?? usual * length)) / displacement, 3);
    };
    const minLcg = table.optional(row, "minLcg") ?? lcgAt(sternTrim, -USUAL_TRIM.stern);
    const maxLcg = table.optional(row, "maxLcg") ?? lcgAt(headTrim, USUAL_TRIM.head);
    if (minLcg > maxLcg) table.refuse(row, `the least LCG, ${minLcg} m, is above the greatest, ${maxLcg} m`);
    const lcf = table.optional(row, "lcf") ?? rounded(lcfOf(lines, index, line), 3);
    const buoyancy = spread(stretch, lcb, stations, shape).map((share) => rounded(share * displacement, 2));
    return { displacement, draught, minLcg, maxLcg, km, lcb, lcf, mct, buoyancy };
  });
}

/** Read at the displacement of each row. A row that the cross curves do not reach is dropped. */
export function withCrossCurves(
  rows: HydrostaticRow[],
  table: TableOf<"Cross curves">,
  setting: Setting,
): Pick<Hydrostatics, "angles" | "table"> {
  const columns = numberedColumns(table.heading, "kn").sort((a, b) => a.at - b.at);
  const curveOf = (of: (row: Row) => number | undefined): Points => {
    const given = table.rows.filter((row) => of(row) !== undefined);
    const blank = table.rows.find((row) => !given.includes(row));
    if (given.length > 0 && blank) table.refuse(blank, "it lacks a value that other rows have");
    return given.map((row) => [table.positive(row, "displacement"), of(row) ?? 0] as const).sort(([a], [b]) => a - b);
  };
  const levers = columns
    .map(({ column, at }) => ({ at, kn: curveOf((row) => table.numberAt(row, column)) }))
    .filter(({ kn }) => kn.length > 0);
  const displacements = table.rows.map((row) => table.positive(row, "displacement"));
  const [least, most] = [Math.min(...displacements), Math.max(...displacements)];
  const covered = rows.filter(({ displacement }) => displacement >= least && displacement <= most);
  if (covered.length < 2) table.refuse(table.heading, `${least} to ${most} t covers fewer than two hydrostatic rows`);
  if (covered.length < rows.length) {
    setting.warn(
      table,
      `the cross curves cover ${least} to ${most} t, so ${rows.length - covered.length} hydrostatic rows are left out`,
    );
  }
  const others = (["floodingAngle", "windArea", "windHeight"] as const).map(
    (key) => [key, curveOf((row) => table.optional(row, key))] as const,
  );
  return {
    angles: levers.map(({ at }) => at),
    table: covered.map((row) => {
      const read = (curve: Points): number => rounded(interpolated(curve, row.displacement), 4);
      const given = others.filter(([, curve]) => curve.length > 0).map(([key, curve]) => [key, read(curve)]);
      return compact({
        ...row,
        kn: levers.map(({ kn }) => read(kn)),
        trimmed: undefined,
        ...Object.fromEntries(given),
      });
    }),
  };
}
