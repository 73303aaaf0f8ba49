/** The example ship's stability booklet, worked out from a made-up hull. */

import type { SheetValue } from "../../src/formats/sheet/write-csv.ts";
import { rounded } from "../../src/formats/values/measures.ts";
import { SEA_WATER } from "../../src/model/ship/vessel.ts";

const [LENGTH, BREADTH, DEPTH] = [168, 28.4, 14.4];
const BILGE_RADIUS = 3;
const ANGLES = [5, 10, 15, 20, 25, 30, 40, 50, 60];
const [STRIP_LENGTH, STRIP_HEIGHT] = [4, 0.1];

const steps = (count: number, of: (index: number) => number): number[] =>
  Array.from({ length: count }, (_, at) => of(at));
const DRAUGHTS = steps(16, (step) => 3 + step / 2);
const STATIONS = steps(13, (station) => (station * LENGTH) / 12);

/** A parallel middle body, with ends that fill out towards the deck: the stern more than the bow. */
function halfBreadth(x: number, z: number): number {
  const along = (2 * x) / LENGTH - 1;
  const fullness = along > 0 ? 1.5 + 0.16 * z : 1.3 + 0.04 * z ** 2 + 0.1 * z;
  const bilge = BILGE_RADIUS - Math.sqrt(BILGE_RADIUS ** 2 - Math.max(0, BILGE_RADIUS - z) ** 2);
  return (BREADTH / 2 - bilge) * (1 - Math.abs(along) ** fullness);
}

const heightsTo = (top: number): number[] =>
  steps(Math.round(top / STRIP_HEIGHT), (step) => (step + 0.5) * STRIP_HEIGHT);
const ALONG = steps(LENGTH / STRIP_LENGTH, (step) => (step + 0.5) * STRIP_LENGTH);
const STRIPS = ALONG.flatMap((x) => heightsTo(DEPTH).map((z) => ({ x, z, half: halfBreadth(x, z) })));
const sum = <Item>(items: Item[], of: (item: Item) => number): number => items.reduce((all, item) => all + of(item), 0);

/** What lies under a waterline that is `level` above the keel, measured upright, at this heel. */
function immersed(level: number, heel: number): { volume: number; lcb: number; kb: number; kn: number } {
  const [sin, cos] = [Math.sin(heel), Math.cos(heel)];
  const wet = STRIPS.map(({ x, z, half }) => {
    const from = Math.min(half, Math.max(-half, (z * cos - level) / (sin || 1e-9)));
    return { x, z, y: (from + half) / 2, volume: (half - from) * STRIP_LENGTH * STRIP_HEIGHT };
  });
  const volume = sum(wet, (strip) => strip.volume);
  const centre = (axis: "x" | "y" | "z"): number => sum(wet, (strip) => strip.volume * strip[axis]) / volume;
  return { volume, lcb: centre("x"), kb: centre("z"), kn: centre("y") * cos + centre("z") * sin };
}

function leverAt(volume: number, degrees: number): number {
  const heel = (degrees * Math.PI) / 180;
  let [low, high] = [-BREADTH, BREADTH];
  while (high - low > 1e-4) {
    const level = (low + high) / 2;
    if (immersed(level, heel).volume > volume) high = level;
    else low = level;
  }
  return immersed(high, heel).kn;
}

function floating(draught: number): number[] {
  const { volume, lcb, kb } = immersed(draught, 0);
  const over = (of: (x: number, half: number) => number): number =>
    STRIP_LENGTH * sum(ALONG, (x) => of(x, halfBreadth(x, draught)));
  const lcf = over((x, half) => x * half) / over((_, half) => half);
  const km = kb + over((_, half) => (2 * half ** 3) / 3) / volume;
  const mct = (SEA_WATER * over((x, half) => 2 * half * (x - lcf) ** 2)) / (100 * LENGTH);
  return [
    draught,
    Math.round(SEA_WATER * volume),
    ...[km, lcb, lcf].map((metres) => rounded(metres, 2)),
    rounded(mct, 1),
  ];
}

function crossCurves(draught: number): number[] {
  const { volume } = immersed(draught, 0);
  // Her side up to the hatch covers, and the deckhouse aft. She floods by the engine room's vents.
  const [side, house] = [LENGTH * (16.4 - draught), 14 * 22];
  const windHeight = ((side * (16.4 + draught)) / 2 + house * 27.4) / (side + house);
  const flooding = (Math.atan((21 - draught) / 11) * 180) / Math.PI;
  const levers = ANGLES.map((angle) => rounded(leverAt(volume, angle), 3));
  return [
    Math.round(SEA_WATER * volume),
    rounded(flooding, 1),
    Math.round(side + house),
    rounded(windHeight, 2),
    ...levers,
  ];
}

const areaAt = (x: number, draught: number): number =>
  rounded(2 * STRIP_HEIGHT * sum(heightsTo(draught), (z) => halfBreadth(x, z)), 1);

/** Port, then starboard. */
function pair(name: string, tonnes: number, aft: number, fore: number, tcg: number, ...rest: number[]): SheetValue[][] {
  return [-1, 1].map((side) => [`${name} ${side < 0 ? "P" : "S"}`, tonnes, aft, fore, side * tcg, ...rest]);
}

/** The rows of each table, by its file's name. */
export function booklet(): Record<string, SheetValue[][]> {
  return {
    particulars: [
      ["Item", "Value"],
      ["Length between perpendiculars (m)", LENGTH],
      ["Breadth (m)", BREADTH],
      ["Depth (m)", DEPTH],
      ["Min GM (m)", 0.8],
      ["Max GM (m)", 6],
      ["Max TCG (m)", 0.02],
      ["Max trim by the stern (m)", 1.5],
      ["Max trim by the head (m)", 0.2],
      ["Bilge keel area (m2)", 44],
      ["Propeller diameter (m)", 6.2],
      ["Propeller shaft height (m)", 3.3],
      ["Propeller LCG (m)", 4],
      ["Lashing bridge tiers", 1],
      ["Lashing roll angle (deg)", 18],
    ],
    hydrostatics: [
      ["Draught (m)", "Displacement (t)", "KM (m)", "LCB (m)", "LCF (m)", "MCT (t m/cm)"],
      ...DRAUGHTS.map(floating),
    ],
    "cross-curves": [
      [
        "Displacement (t)",
        "Flooding angle (deg)",
        "Wind area (m2)",
        "Wind height (m)",
        ...ANGLES.map((angle) => `KN ${angle}`),
      ],
      ...DRAUGHTS.map(crossCurves),
    ],
    bonjean: [
      ["Draught (m)", ...STATIONS],
      ...DRAUGHTS.map((draught) => [draught, ...STATIONS.map((x) => areaAt(x, draught))]),
    ],
    lightweight: [
      ["Item", "Weight (t)", "LCG (m)", "VCG (m)", "Aft end (m)", "Fore end (m)"],
      ["Aft body", 900, 14, 10, 0, 24],
      ["Cargo length", 4700, 90, 8.2, 24, 160],
      ["Fore body", 260, 163.5, 11.5, 160, 168],
      ["Hatch covers and lashing gear", 900, 90, 15.8, 25, 160],
      ["Machinery", 1000, 18, 6.5, 6, 30],
      ["Deckhouse", 450, 16, 25, 9, 23],
      ["Fuel", 1200, 96, 5, 66, 126],
      ["Fresh water and stores", 250, 14, 12, 6, 22],
    ],
    tanks: [
      [
        "Tank",
        "Capacity (t)",
        "Aft end (m)",
        "Fore end (m)",
        "TCG (m)",
        "VCG full (m)",
        "VCG empty (m)",
        "Free surface (t m)",
      ],
      ["FORE PEAK", 420, 160, 168, 0, 6.2, 0.6, 310],
      ["NO.1 DB", 380, 134, 160, 0, 1, 0.1, 1900],
      ...pair("NO.2 DB", 330, 106, 134, 4.4, 0.9, 0.1, 1250),
      ...pair("NO.3 DB", 480, 79, 106, 5.6, 0.9, 0.1, 3100),
      ...pair("NO.4 DB", 470, 52, 79, 5.5, 0.9, 0.1, 2950),
      ...pair("NO.2 WING", 400, 106, 134, 11.6, 8, 2, 25),
      ...pair("NO.3 WING", 620, 79, 106, 13, 7.4, 1.8, 25),
      ...pair("NO.4 WING", 620, 52, 79, 13, 7.4, 1.8, 25),
      ...pair("NO.5 WING", 430, 25, 52, 12.4, 8.2, 2.4, 25),
      ["AFT PEAK", 460, 0, 8, 0, 10.4, 7.5, 2400],
    ],
    "stress-limits": [
      ["Position (m)", "Shear (kN)", "Bending (kNm)", "Torsion (kNm)"],
      [0, 12_000, 90_000, 30_000],
      [28, 32_000, 620_000, 50_000],
      [56, 32_000, 1_150_000, 50_000],
      [112, 32_000, 1_150_000, 50_000],
      [140, 28_000, 560_000, 50_000],
      [168, 10_000, 80_000, 30_000],
    ],
  };
}
