/** The booklet's lightweight, tanks and stress limits, on a profile's hull sections. */

import { interpolated } from "../../model/interpolate.ts";
import { BALLAST_WORDS, CENTRE_TANK_M } from "../../model/plan/ballast.ts";
import { type HullSection, SEA_WATER, type Tank } from "../../model/ship/vessel.ts";
import type { Row } from "../sheet/sheet.ts";
import { compact } from "../values/compact.ts";
import { rounded } from "../values/measures.ts";
import { readWords } from "../values/names.ts";
import { quoted } from "../warnings.ts";
import { lightshipShape, type Stretch, spread } from "./spread.ts";
import type { TableOf } from "./table.ts";

/** What one reading of a booklet shares: the hull, and what there is to say. */
export interface Setting {
  hull: Stretch;
  /** The LCG of each section. */
  stations: number[];
  /** For the plan's verdict: what was not given, and so is guessed. */
  estimated: Set<string>;
  warn(table: { file: string }, flaw: string, example?: string): void;
}

/** A hull reaches beyond its perpendiculars by no more than this share of their distance. */
const OVERHANG = 0.1;
/** A single item with this share of the lightweight is the hull itself. */
const HULL_SHARE = 0.2;

export function isOnHull({ aft, fore }: Stretch, x: number): boolean {
  return x >= aft - OVERHANG * (fore - aft) && x <= fore + OVERHANG * (fore - aft);
}

export function offHull({ aft, fore }: Stretch, what: string): string {
  const advice = 'measure all from one point, and give "Aft perpendicular at" on that axis';
  return `${what}. The perpendiculars are at ${rounded(aft, 2)} and ${rounded(fore, 2)} m: ${advice}`;
}

/** Where an item lies. Without its ends it has no length. */
export function extentOf(
  table: TableOf<"Lightweight"> | TableOf<"Tanks">,
  row: Row,
  hull: Stretch,
): Stretch & { lcg: number } {
  const [aftEnd, foreEnd] = [table.optional(row, "aftEnd"), table.optional(row, "foreEnd")];
  if ((aftEnd === undefined) !== (foreEnd === undefined)) table.refuse(row, "give both its ends, or neither");
  const ends = [aftEnd, foreEnd].filter((end) => end !== undefined);
  const lcg =
    table.optional(row, "lcg") ?? (ends.length > 0 ? ((aftEnd ?? 0) + (foreEnd ?? 0)) / 2 : table.required(row, "lcg"));
  const [aft, fore] = ends.length > 0 ? [Math.min(...ends), Math.max(...ends)] : [lcg, lcg];
  if (lcg < aft || lcg > fore) {
    table.refuse(
      row,
      `its LCG of ${lcg} m is not between its ends, ${aft} and ${fore}: give metres, not frame numbers`,
    );
  }
  const stray = [aft, fore].find((end) => !isOnHull(hull, end));
  return stray === undefined ? { aft, fore, lcg } : table.refuse(row, offHull(hull, `${stray} m is off the hull`));
}

export function lightweightOf(table: TableOf<"Lightweight">, setting: Setting): Pick<HullSection, "tonnes" | "vcg">[] {
  const { hull, stations } = setting;
  const rows = table.rows.filter((row) => table.required(row, "tonnes") !== 0);
  const whole = rows.reduce((sum, row) => sum + table.positive(row, "tonnes"), 0);
  const items = rows.map((row) => {
    const [tonnes, extent] = [table.positive(row, "tonnes"), extentOf(table, row, hull)];
    const isHull = extent.aft === extent.fore && tonnes > HULL_SHARE * whole;
    if (isHull) setting.estimated.add("the spread of the lightweight along the hull");
    const shares = spread(isHull ? hull : extent, extent.lcg, stations, isHull ? lightshipShape(hull) : undefined);
    return { tonnes: shares.map((share) => share * tonnes), vcg: table.positive(row, "vcg") };
  });
  return stations.map((_, index) => {
    const tonnes = items.reduce((sum, item) => sum + (item.tonnes[index] ?? 0), 0);
    const moment = items.reduce((sum, item) => sum + (item.tonnes[index] ?? 0) * item.vcg, 0);
    return { tonnes: rounded(tonnes, 2), vcg: tonnes > 0 ? rounded(moment / tonnes, 3) : 0 };
  });
}

/** A sheet may give both volume and mass, which must then agree. */
function capacityOf(table: TableOf<"Tanks">, row: Row): number {
  const [first, second] = [table.positive(row, "tonnes"), table.all(row, "tonnes")[1]];
  if (second === undefined || Math.abs(first / second - 1) < 0.03) return Math.min(first, second ?? first);
  const swapped = Math.abs(Math.max(first / second, second / first) - SEA_WATER ** 2) < 0.005;
  return table.refuse(
    row,
    swapped ? "its volume and its mass look swapped" : "its volume and mass are not those of sea water",
  );
}

/** Some booklets count positive to port, or aft. A tank's name is what gives that away. */
function wrongWay(name: string, lcg: number, tcg: number, { aft, fore }: Stretch): string | undefined {
  const side = /(?:^|[^a-z])(?:(ps?|port)|s|sb|stbd?|starboard)\W*$/i.exec(name);
  if (side && (side[1] ? tcg : -tcg) > CENTRE_TANK_M) {
    return `${quoted(name)} has a TCG of ${tcg} m: give TCGs positive to starboard`;
  }
  const peak = /\b(?:(fore ?peak|f\.?p\.?tk?)|aft(?:er)? ?peak|a\.?p\.?tk?)\b/i.exec(name);
  if (peak && Boolean(peak[1]) !== lcg > (aft + fore) / 2) {
    return `${quoted(name)} has an LCG of ${lcg} m: give positions that grow towards the bow, in every table`;
  }
  return undefined;
}

function tankOf(table: TableOf<"Tanks">, row: Row, name: string, setting: Setting): Tank {
  const [extent, tcg] = [extentOf(table, row, setting.hull), table.required(row, "tcg")];
  const mirrored = wrongWay(name, extent.lcg, tcg, setting.hull);
  if (mirrored) table.refuse(row, mirrored);
  if (extent.aft === extent.fore) setting.estimated.add("the length of some tanks");
  const shares = spread(extent, extent.lcg, setting.stations).map((share, section) => ({
    section,
    share: rounded(share, 5),
  }));
  const vcgFull = table.positive(row, "vcg");
  // Without the tank's bottom, the water is taken to lie as high as it ever can.
  const vcgEmpty = table.optional(row, "vcgEmpty") ?? vcgFull;
  if (vcgEmpty > vcgFull) table.refuse(row, "its VCG when empty is above that when full");
  const freeSurface = table.optional(row, "freeSurface");
  return compact({
    name,
    maxTonnes: rounded(capacityOf(table, row), 1),
    tcg,
    vcgEmpty,
    vcgFull,
    freeSurface: freeSurface && rounded(Math.abs(freeSurface), 1),
    shares: shares.filter(({ share }) => share > 0),
  });
}

export function tanksOf(table: TableOf<"Tanks">, setting: Setting): Tank[] {
  const tanks = new Map<string, Tank>();
  for (const row of table.rows) {
    const name = readWords(table.text(row, "name").normalize()) ?? table.refuse(row, "this tank has no name");
    const contents = table.text(row, "contents");
    if (contents && !BALLAST_WORDS.test(contents)) {
      setting.warn(
        table,
        "a tank that is not for ballast is left out: put its usual contents in the lightweight",
        name,
      );
    } else if (tanks.has(name)) table.refuse(row, `two tanks are named ${quoted(name)}`);
    else tanks.set(name, tankOf(table, row, name, setting));
  }
  return [...tanks.values()];
}

type StressLimits = Pick<HullSection, "minShear" | "maxShear" | "maxBending" | "maxTorsion">;

/** Shear and torsion are summed to a section's aft end, and bending to its centre. No limit is extrapolated. */
export function stressLimitsOf(table: TableOf<"Stress limits">, { hull, stations }: Setting): StressLimits[] {
  for (const row of table.rows) {
    const position = table.required(row, "position");
    if (!isOnHull(hull, position)) table.refuse(row, offHull(hull, `${position} m is off the hull`));
  }
  const limitOf = (...keys: Parameters<typeof table.all>[1][]): ((x: number) => number | undefined) => {
    const points = table.rows.flatMap((row): [number, number][] => {
      const limits = keys.flatMap((key) => table.all(row, key)).map(Math.abs);
      return limits.length > 0 ? [[table.required(row, "position"), Math.min(...limits)]] : [];
    });
    points.sort(([a], [b]) => a - b);
    const [first = Infinity, last = -Infinity] = [points[0]?.[0], points.at(-1)?.[0]];
    return (x) => (x < first || x > last ? undefined : Math.round(interpolated(points, x)));
  };
  // A booklet sums shear from the stern and a profile from the bow, so their signs are opposite.
  const [up, down] = [limitOf("negativeShear"), limitOf("positiveShear")];
  const [bending, torsion] = [limitOf("hogging", "sagging"), limitOf("torsion")];
  return stations.map((lcg, index) => {
    const aftEnd = (lcg + (stations[index + 1] ?? lcg)) / 2;
    const [maxShear, least] = [up(aftEnd) ?? down(aftEnd), down(aftEnd) ?? up(aftEnd)];
    return { minShear: least && -least, maxShear, maxBending: bending(lcg), maxTorsion: torsion(aftEnd) };
  });
}
