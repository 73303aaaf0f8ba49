/** A ship profile in STAF, the tab-separated text that terminal systems exchange. Its "stack" is a row. */
import { InputError } from "../../model/errors.ts";
import type { Level, Vessel } from "../../model/ship/vessel.ts";
import { checkCellCount } from "../consistency/vessel.ts";
import { rounded } from "../values/measures.ts";
import { readWords } from "../values/names.ts";
import type { Warnings } from "../warnings.ts";
import type { Lid } from "./lids.ts";
import type { Section } from "./pairing.ts";
import { type HalfStack, vesselOfProfile, withTweenDecks } from "./profile.ts";
import { type StafLine, stafTables } from "./staf-tables.ts";

/** What each kind of value is multiplied by to give the model's unit and sign. */
type Scales = Record<"length" | "mass" | "lcg" | "tcg", number>;

const SIZES = [20, 24, 40, 45, 48, 53];
const [LAST_BAY, LAST_ROW, LAST_TIER] = [999, 99, 199];
const [FOOT_M, LONG_TON_T] = [0.3048, 1.016047];

function scalesOf(ship: StafLine, warnings: Warnings): Scales {
  const units = ship.code("UNITS") ?? "";
  const metric = units.startsWith("M");
  if (!metric && !/^(BRITISH|IMPERIAL|ENGLISH)$/.test(units)) ship.refuse("UNITS", "METRIC or BRITISH");
  if (!metric) warnings.add("British units are read as feet and long tons: check a stack's weight limit");
  const origin = ship.code("LCG REF PT") ?? "AP";
  if (origin !== "AP") warnings.add(`LCG is measured from the profile's own origin (${origin}), as cargoLcg must be`);
  const length = metric ? 1 : FOOT_M;
  return {
    length,
    mass: metric ? 1 : LONG_TON_T,
    lcg: ship.code("LCG + DIR")?.startsWith("A") ? -length : length,
    tcg: ship.code("TCG + DIR")?.startsWith("P") ? -length : length,
  };
}

function bayOf(line: StafLine): number {
  const bay = line.whole("STAF BAY", LAST_BAY);
  return bay % 2 === 1 ? bay : line.refuse("STAF BAY", "an odd bay");
}

function levelOf(line: StafLine): Level {
  const level = line.code("LEVEL") ?? "";
  return level === "A" ? "deck" : level === "B" || level === "T" ? "hold" : line.refuse("LEVEL", "A, B or T");
}

const sectionKey = (line: StafLine): string => `${bayOf(line)} ${line.code("LEVEL")}`;
const sizesOf = (line: StafLine): number[] => SIZES.filter((size) => line.flag(`ACCEPTS ${size}`));

function sectionOf(line: StafLine): Section {
  const bay = bayOf(line);
  const named = Number(line.text("40 NAME")) - bay;
  const paired = line.code("PAIRED BAY")?.[0] ?? (named === 1 ? "A" : named === -1 ? "F" : undefined);
  const partner = paired === "A" ? "aft" : paired === "F" ? "fore" : undefined;
  return { bay, partner, bulkhead: line.flag("BULKHEAD") };
}

function halfOf(line: StafLine, section: StafLine | undefined, tierVcg: number | undefined, scales: Scales): HalfStack {
  const scaled = (value: number | undefined, scale: number): number | undefined => value && rounded(value * scale, 3);
  const own = (column: string, scale: number, ofSection = column): number | undefined =>
    scaled(line.measure(column, section?.measure(ofSection)), scale);
  const [bottom, top] = [line.whole("BOTTOM TIER", LAST_TIER), line.whole("TOP TIER", LAST_TIER)];
  // Systems with two digits for a tier write 00 and 02 for 100 and 102.
  const last = top < bottom && bottom >= 70 && top < 20 ? top + 100 : top;
  if (last < bottom) line.refuse("TOP TIER", `a tier at or above the bottom tier ${bottom}`);
  const sizes = sizesOf(line);
  return {
    bay: bayOf(line),
    level: levelOf(line),
    row: line.whole("ISO STACK", LAST_ROW),
    tcg: own("TCG", scales.tcg),
    vcg: scaled(tierVcg, scales.length) ?? own("BOTTOM VCG", scales.length),
    lcg20: own("LCG 20", scales.lcg),
    lcg40: own("LCG 40", scales.lcg) ?? own("LCG 45", scales.lcg),
    maxTonnes20: own("STACK WT 20", scales.mass),
    maxTonnes40: own("STACK WT 40", scales.mass) ?? own("STACK WT 45", scales.mass),
    maxHeight: own("MAX HT", scales.length, "MAX HEIGHT") ?? scaled(section?.measure("MAX HEIGHT"), scales.length),
    slots: new Map(Array.from({ length: (last - bottom) / 2 + 1 }, (_, step) => [bottom + 2 * step, { sizes }])),
  };
}

/** The ways to read a slot's digits: a bay or a tier of three digits makes seven of them. */
function readingsOf(line: StafLine, order: string[]): Record<string, number>[] {
  const digits = (line.text("SLOT") ?? "").replace(/[ ./-]/g, "").padStart(6, "0");
  if (!/^\d{6,8}$/.test(digits) || Number(digits) === 0) line.refuse("SLOT", "a cell of six to eight digits");
  const wide = [[[]], [["BAY"], ["TIER"]], [["BAY", "TIER"]]][digits.length - 6] as string[][];
  return wide.map((long) => {
    const parts = RegExp(order.map((part) => (long.includes(part) ? "(...)" : "(..)")).join("")).exec(digits) ?? [];
    return Object.fromEntries(order.map((part, index) => [part, Number(parts[index + 1])]));
  });
}

/** A SLOT line replaces what its stack says of that one cell. */
function applySlots(lines: StafLine[], halves: HalfStack[], ship: StafLine, warnings: Warnings): void {
  const order = (ship.code("POSITION FORMAT") ?? "BAY-STACK-TIER").replace("ROW", "STACK").split(/[^A-Z]+/);
  if (order.toSorted().join() !== "BAY,STACK,TIER") ship.refuse("POSITION FORMAT", "an order such as BAY-STACK-TIER");
  const rows = new Map(halves.map((half) => [`${half.bay} ${half.row} ${half.level}`, half]));
  const find = ({ BAY, STACK, TIER = 0 }: Record<string, number>): { half: HalfStack; tier: number }[] => {
    const both = ["hold", "deck"].flatMap((level) => rows.get(`${BAY} ${STACK} ${level}`) ?? []);
    const within = (tier: number, beyond: number): { half: HalfStack; tier: number }[] =>
      both.filter(({ slots }) => slots.has(tier - beyond) || slots.has(tier + beyond)).map((half) => ({ half, tier }));
    return [...within(TIER, 0), ...within(TIER + 100, 0), ...within(TIER, 2)];
  };
  for (const line of lines) {
    const [found] = readingsOf(line, order).flatMap(find);
    const slot = { sizes: sizesOf(line), plug: !["N", "NO", undefined].includes(line.code("REEFER TYPE")) };
    if (found) found.half.slots.set(found.tier, slot);
    else if (slot.sizes.length > 0) warnings.add("a SLOT line names a cell in no stack, and is left out", line.place);
  }
}

function lidOf(line: StafLine): Lid {
  const bay = line.whole("STAF BAY", LAST_BAY);
  const overlaps = (column: string): boolean => !["N", undefined].includes(line.code(column));
  return {
    firstBay: bay,
    lastBay: bay,
    portRow: line.whole("PORT ISO STACK", LAST_ROW),
    starboardRow: line.whole("STBD ISO STACK", LAST_ROW),
    ofHold: levelOf(line) === "hold",
    overlapsPort: overlaps("OVERLAP PORT"),
    overlapsStarboard: overlaps("OVERLAP STBD"),
  };
}

export function readStaf(text: string, warnings: Warnings): Vessel {
  const tables = stafTables(text, warnings);
  const table = (name: string): StafLine[] => tables.get(name) ?? [];
  const [ship] = table("SHIP");
  if (!ship) throw new InputError("expected a *SHIP section, which gives the units");
  const scales = scalesOf(ship, warnings);
  const sections = new Map(table("SECTION").map((line) => [sectionKey(line), line]));
  const tiers = ship.code("VCG IN USE") === "STACK" ? [] : table("TIER");
  const vcgs = new Map(tiers.map((line) => [`${sectionKey(line)} ${line.whole("ISO TIER", LAST_TIER)}`, line]));

  const listed: HalfStack[] = [];
  let slots = 0;
  for (const line of table("STACK")) {
    if (!line.text("BOTTOM TIER") && !line.text("TOP TIER") && sizesOf(line).length === 0) continue;
    const tier = vcgs.get(`${sectionKey(line)} ${line.whole("BOTTOM TIER", LAST_TIER)}`);
    const half = halfOf(line, sections.get(sectionKey(line)), tier?.measure("TIER VCG"), scales);
    slots += half.slots.size;
    checkCellCount(Math.ceil(slots / 2), { place: line.place });
    listed.push(half);
  }
  const halves = withTweenDecks(listed, warnings);
  applySlots(table("SLOT"), halves, ship, warnings);
  const name = readWords(ship.text("CLASS") ?? "");
  const lids = table("LID").map(lidOf);
  return vesselOfProfile({ name, sections: table("SECTION").map(sectionOf), halves, lids }, warnings);
}
