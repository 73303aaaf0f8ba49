/** Adds a booklet's tables to a ship's profile. A table that is not given leaves the profile's own as it is. */

import { InputError } from "../../model/errors.ts";
import { rowOffset } from "../../model/ship/cell.ts";
import type { HullSection, Hydrostatics, Stack, Vessel } from "../../model/ship/vessel.ts";
import { parseVessel } from "../json/vessel.ts";
import { located } from "../located.ts";
import { compact } from "../values/compact.ts";
import { rounded } from "../values/measures.ts";
import type { NamedFile } from "../voyage/parts.ts";
import { quoted, Warnings } from "../warnings.ts";
import { hydrostaticRows, withCrossCurves } from "./hydrostatic-table.ts";
import { PARTICULARS, type Particulars } from "./layout.ts";
import { type Stretch, stationsOf } from "./spread.ts";
import { addTables, type Booklet, scaleOf, titleOf } from "./table.ts";
import { extentOf, isOnHull, lightweightOf, offHull, type Setting, stressLimitsOf, tanksOf } from "./weights.ts";

/** Between the centres of two rows, with cell guides. */
const ROW_PITCH_M = 2.5;
/** The stacks of one bay may lie this far apart along the ship. */
const SAME_PLACE_M = 2;

function particularsOf({ Particulars: table }: Booklet): Particulars {
  const given: Record<string, number | undefined> = {};
  for (const row of table?.rows ?? []) {
    const item = table?.text(row, "item") ?? "";
    const value = table?.optional(row, "value");
    if (!table || value === undefined) continue;
    const [key, kind] =
      Object.entries(PARTICULARS).find(([, { names }]) => names.test(titleOf(item).name)) ??
      table.refuse(row, `${quoted(item)} is none of the particulars that the template lists`);
    if (key in given) table.refuse(row, `${quoted(item)} is given twice`);
    given[key] = value * located({ file: table.file, place: table.placeOf(row) }, () => scaleOf(kind, item));
  }
  return given;
}

function needed(value: number | undefined, key: keyof Particulars): number {
  if (value !== undefined && value > 0) return value;
  throw new InputError(`the table "Particulars" must give "${PARTICULARS[key].title}"`);
}

/** A stack keeps the TCG and base that the profile gives it. */
function placedStacks(stacks: Stack[], { Bays: table }: Booklet, estimated: Set<string>): Stack[] {
  const rows = new Map(table?.rows.map((row) => [table.required(row, "bay"), row]));
  const stranger = [...rows].find(([bay]) => !stacks.some((stack) => stack.bay === bay));
  if (stranger) table?.refuse(stranger[1], `the profile has no 40 ft bay ${stranger[0]}`);
  return stacks.map((stack) => {
    const { bay, level, cells } = stack;
    const row = rows.get(bay);
    const lcg = (row && table?.optional(row, "lcg")) ?? stack.lcg;
    const base = row && table?.optional(row, level);
    const tiers = stacks
      .filter((other) => other.bay === bay && other.level === level)
      .map((other) => other.cells[0]?.tier ?? Infinity);
    const raised = ((cells[0]?.tier ?? 0) - Math.min(...tiers)) / 2;
    const vcg = stack.vcg ?? (base === undefined ? undefined : rounded(base + 2.6 * Math.max(0, raised), 2));
    if (lcg === undefined || vcg === undefined) {
      const what = lcg === undefined ? "LCG" : `${level} base`;
      throw new InputError(`the profile gives no ${what} for bay ${bay}: add it to the table "Bays"`);
    }
    if (stack.tcg === undefined) estimated.add("the TCG of the rows");
    return { ...stack, lcg, tcg: stack.tcg ?? rowTcg(stack, stacks), vcg };
  });
}

/** With no row on the centreline, rows 01 and 02 lie half a row to either side of it. */
function rowTcg({ bay, level, row }: Stack, stacks: Stack[]): number {
  const hasCentre = stacks.some((other) => other.bay === bay && other.level === level && other.row === 0);
  return ROW_PITCH_M * (rowOffset(row) - (hasCentre ? 0 : Math.sign(rowOffset(row)) / 2));
}

function newSections(stacks: Stack[], { Lightweight: light }: Booklet, hull: Stretch): HullSection[] {
  const bays = new Map(stacks.map(({ bay, lcg = 0 }) => [bay, lcg]));
  for (const [bay, lcg] of bays) {
    if (!isOnHull(hull, lcg))
      throw new InputError(offHull(hull, `bay ${bay}, at ${lcg} m in the profile or "Bays", is off the hull`));
  }
  const items = [hull, ...(light?.rows.map((row) => extentOf(light, row, hull)) ?? [])];
  const ends = { aft: Math.min(...items.map(({ aft }) => aft)), fore: Math.max(...items.map(({ fore }) => fore)) };
  return stationsOf(bays, ends).map(({ bays, lcg }) => ({ bays, lcg: rounded(lcg, 3), tonnes: 0, vcg: 0 }));
}

function perpendicularsOf({ length, aft }: Particulars, known?: Stretch): Stretch | undefined {
  if (length === undefined) return known;
  const at = aft ?? known?.aft ?? 0;
  return { aft: at, fore: rounded(at + needed(length, "length"), 3) };
}

function limitsOf(given: Particulars, known: Partial<Hydrostatics>, { aft }: Stretch): Partial<Hydrostatics> {
  const { minGm, maxGm, maxTcg, breadth, depth, bilgeKeelArea, diameter, shaftHeight, propellerLcg, immersion } = given;
  const hull = { ...known.hull, ...compact({ breadth, depth, bilgeKeelArea }) };
  const propeller = (diameter ?? shaftHeight) && {
    lcg: propellerLcg ?? aft,
    diameter: needed(diameter, "diameter"),
    shaftHeight: needed(shaftHeight, "shaftHeight"),
    // A cell that is formatted as a percentage holds 1 for 100%.
    immersion: immersion && (immersion > 2 ? immersion / 100 : immersion),
  };
  return compact({
    ...{ minGm, maxGm, maxTcg },
    hull: hull.breadth && hull.depth ? { ...hull, breadth: hull.breadth, depth: hull.depth } : undefined,
    propeller: propeller ? compact(propeller) : undefined,
  });
}

/** These take effect only through a new hydrostatic table, and would otherwise be dropped or contradict the old one. */
function refuseWithoutTable({ Bonjean }: Booklet, given: Particulars, { perpendiculars }: Hydrostatics): void {
  const hull = perpendiculars && perpendicularsOf(given, perpendiculars);
  const idle = [
    Bonjean && "Bonjean areas",
    (given.sternTrim ?? given.headTrim) !== undefined && "limits on trim",
    (hull?.aft !== perpendiculars?.aft || hull?.fore !== perpendiculars?.fore) && "other perpendiculars",
  ].find(Boolean);
  if (idle) throw new InputError(`${idle} need the table "Hydrostatics" with them`);
}

function withBooklet(vessel: Vessel, booklet: Booklet, warn: Setting["warn"]): Vessel {
  const known = vessel.hydrostatics;
  const {
    Hydrostatics: floating,
    Lightweight: light,
    Tanks: tanks,
    "Stress limits": stress,
    "Cross curves": curves,
  } = booklet;
  if (!known && !(floating && light)) {
    throw new InputError(
      `the profile has no hydrostatics, so the table "${floating ? "Lightweight" : "Hydrostatics"}" is needed`,
    );
  }
  const given = particularsOf(booklet);
  if (known && !floating) refuseWithoutTable(booklet, given, known);
  const breadth = given.breadth ?? known?.hull?.breadth ?? vessel.lashing?.breadth;
  const perpendiculars = perpendicularsOf(given, known?.perpendiculars);
  if (floating && !perpendiculars) needed(undefined, "length");
  const ends = known?.sections.map(({ lcg }) => lcg) ?? [];
  const hull = perpendiculars ?? { aft: Math.min(...ends), fore: Math.max(...ends) };

  // With new tables of weights and buoyancy, nothing of the old sections is needed but the tanks' shares.
  const isAfresh = floating && light && (tanks || !known?.tanks);
  const estimated = new Set(isAfresh ? [] : known?.estimated);
  const stacks = placedStacks(vessel.stacks, booklet, estimated);
  const moved = stacks.find(({ lcg = 0 }, index) => Math.abs(lcg - (vessel.stacks[index]?.lcg ?? lcg)) > SAME_PLACE_M);
  if (moved && !isAfresh) {
    throw new InputError(`"Bays" moves bay ${moved.bay}, so give "Hydrostatics", "Lightweight" and "Tanks" with it`);
  }
  const bare = isAfresh || !known ? newSections(stacks, booklet, hull) : known.sections;
  const setting: Setting = { hull, stations: bare.map(({ lcg }) => lcg), estimated, warn };
  const [weights, limits] = [light && lightweightOf(light, setting), stress && stressLimitsOf(stress, setting)];
  const sections = bare.map((section, index) => compact({ ...section, ...weights?.[index], ...limits?.[index] }));
  const table = floating
    ? hydrostaticRows(floating, booklet.Bonjean, { ...given, breadth: needed(breadth, "breadth") }, setting)
    : (known?.table ?? []);

  const [lightest, deepest] = [sections.reduce((sum, { tonnes }) => sum + tonnes, 0), table.at(-1)?.displacement ?? 0];
  if (light && lightest >= deepest)
    light.refuse(light.heading, `${Math.round(lightest)} t is beyond the hydrostatic table: check the unit`);
  if (floating && known?.angles && !curves)
    warn(floating, "the profile's cross curves went with its old table: give them again");
  if (isAfresh && known && !stress)
    warn(floating, "the profile's stress limits went with its old sections: give them again");
  const hydrostatics = compact({
    ...known,
    ...limitsOf(given, known ?? {}, hull),
    ...(floating && { perpendiculars, angles: undefined }),
    sections,
    ...(tanks && { tanks: tanksOf(tanks, setting) }),
    table,
    ...(curves && withCrossCurves(table, curves, setting)),
    estimated: estimated.size > 0 ? [...estimated] : undefined,
  });
  const lashed = compact({ bridgeTiers: given.bridgeTiers, rollDegrees: given.rollDegrees });
  const lashing = Object.keys(lashed).length > 0 && {
    ...vessel.lashing,
    breadth: needed(breadth, "breadth"),
    ...lashed,
  };
  return { ...vessel, stacks, hydrostatics, ...(lashing && { lashing }) };
}

export async function addBooklet(vessel: Vessel, files: NamedFile[]): Promise<{ vessel: Vessel; warnings: string[] }> {
  const booklet: Booklet = {};
  const warnings = new Map(files.map(({ name }) => [name, new Warnings(name)]));
  const warningsOf = (file: string): Warnings => warnings.get(file) ?? new Warnings(file);
  for (const file of files) await addTables(booklet, file, warningsOf(file.name));
  const file = booklet.Particulars?.file ?? files[0]?.name ?? "";
  const warn: Setting["warn"] = (table, flaw, example) => warningsOf(table.file).add(flaw, example);
  const whole = parseVessel(
    located({ file }, () => withBooklet(vessel, booklet, warn)),
    file,
  );
  return { vessel: whole.vessel, warnings: [...warnings.values()].flatMap((own) => own.list()) };
}
