/** What a single substance's own entry says, ahead of the general rules for its class. */
import type { Hazard } from "./cargo.ts";
import { classesMeantBy, tidyClass } from "./imdg-classes.ts";

/** The IMDG Code's stowage categories: letters for most goods, numbers for explosives. */
export const STOWAGE_CATEGORIES = ["A", "B", "C", "D", "E", "01", "02", "03", "04", "05"] as const;
export type StowageCategory = (typeof STOWAGE_CATEGORIES)[number];

/** A line of the user's own list of dangerous goods. */
export interface Substance {
  un: string;
  /** Without it, the line holds for every packing group. */
  packingGroup?: string;
  /** In place of the declared class. Subsidiary hazards still count. */
  segregateAs?: string;
  stowageCategory?: StowageCategory;
}

/** On a cargo ship. The others may go under deck too. */
export const ON_DECK_CATEGORIES: StowageCategory[] = ["C", "D", "05"];

const AEROSOLS = 1950;
const ROMAN = ["", "I", "II", "III"];

export const unOf = (text: string): number => Number(text.replace(/\D/g, ""));

/** "I", "II" or "III", however it is spelt. */
export function packingGroupOf({ packingGroup = "" }: Pick<Hazard, "packingGroup">): string | undefined {
  const bare = packingGroup.toUpperCase().replace(/^PG|\s/g, "");
  return ROMAN.find((group, number) => number > 0 && (bare === group || bare === String(number)));
}

const indexed = new WeakMap<Substance[], Map<number, Substance[]>>();

/** Every line that may be about these goods: all of a UN number's, where the packing group is not declared. */
export function entriesFor(hazard: Hazard, substances: Substance[] | undefined): Substance[] {
  if (!substances || hazard.un === undefined) return [];
  let byUn = indexed.get(substances);
  if (!byUn) {
    byUn = new Map();
    for (const entry of substances) if (!byUn.get(unOf(entry.un))?.push(entry)) byUn.set(unOf(entry.un), [entry]);
    indexed.set(substances, byUn);
  }
  const group = packingGroupOf(hazard);
  return (byUn.get(unOf(hazard.un)) ?? []).filter((entry) => !group || (packingGroupOf(entry) ?? group) === group);
}

export function isAerosol(hazard: Hazard): boolean {
  return unOf(hazard.un ?? "") === AEROSOLS && ["2", "2.1", "2.2"].includes(tidyClass(hazard.class));
}

/** The classes that the cargo's entry, or else the list, gives in place of the declared one. */
export function statedClasses(hazard: Hazard, substances: Substance[] | undefined): string[] {
  if (hazard.segregateAs) return [hazard.segregateAs];
  const entries = entriesFor(hazard, substances);
  // Of several lines that may apply, one that names no class leaves the declared one standing.
  return entries.some((entry) => entry.segregateAs) ? entries.map((entry) => entry.segregateAs ?? hazard.class) : [];
}

/** Cans of up to a litre segregate as class 9. Bay plans never give the size, and larger cans are rare. */
export function isTakenAsSmallAerosol(hazard: Hazard, substances: Substance[] | undefined): boolean {
  return isAerosol(hazard) && statedClasses(hazard, substances).length === 0 && !/WASTE/i.test(hazard.name ?? "");
}

/** The mark is void for classes that the Code never allows in limited quantities. */
export function isLimitedQuantity(hazard: Hazard): boolean {
  if (!hazard.limitedQuantity) return false;
  if (isAerosol(hazard)) return true;
  const allows = (imdgClass: string): boolean =>
    imdgClass === "1.4S" || !/^(1\.|2\.3|4\.2|6\.2|7|UNKNOWN)/.test(imdgClass);
  if (packingGroupOf(hazard) === "I" && !hazard.class.startsWith("3")) return false;
  return [hazard.class, ...(hazard.subsidiary ?? [])].flatMap(classesMeantBy).every(allows);
}
