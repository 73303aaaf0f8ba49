import type { CargoEntry, Hazard } from "../cargo/cargo.ts";
import { classesMeantBy, coversClass, divisionOf, groupOf, isExplosive } from "../cargo/imdg-classes.ts";
import { DEFAULT_SEGREGATION } from "../cargo/segregation-table.ts";
import {
  entriesFor,
  isAerosol,
  isLimitedQuantity,
  isTakenAsSmallAerosol,
  ON_DECK_CATEGORIES,
  statedClasses,
  unOf,
} from "../cargo/substances.ts";
import { type Place, placesOf } from "../ship/places.ts";
import type { DangerousBar, Vessel } from "../ship/vessel.ts";
import type { Rules } from "./voyage.ts";

export type SegregationTerm = 0 | 1 | 2 | 3 | 4;
type Cargo = Pick<CargoEntry, "dangerous">;

const DEFAULT_DECK_ONLY_CLASSES = ["1", "2.3", "5.2"];
/** A liquid that flashes at or above this may stand by a reefer. */
const LOW_FLASHPOINT_C = 23;
/** Counts beside class 9 for aerosols, which stay "separated from" explosives other than 1.4. */
const AEROSOL = "aerosol";

const SHARED_ROWS = new Map([
  ["1.2", "1.1"],
  ["1.5", "1.1"],
  ["1.6", "1.3"],
]);

/** Aerosols are often declared as plain class 2, and are never 2.3. */
function declaredClasses(hazard: Hazard): string[] {
  const classes = classesMeantBy(hazard.class);
  return isAerosol(hazard) ? classes.filter((imdgClass) => imdgClass !== "2.3") : classes;
}

const subsidiaryClasses = ({ subsidiary = [] }: Hazard): string[] => subsidiary.flatMap(classesMeantBy);

function isAmong(hazards: Hazard[], listed: string[]): boolean {
  const classes = hazards.flatMap((hazard) => [...declaredClasses(hazard), ...subsidiaryClasses(hazard)]);
  return classes.some((imdgClass) => listed.some((entry) => coversClass(entry, imdgClass)));
}

function segregatesAs(hazard: Hazard, { substances }: Rules): string[] {
  if (isLimitedQuantity(hazard)) return [];
  const stated = isTakenAsSmallAerosol(hazard, substances) ? ["9"] : statedClasses(hazard, substances);
  const own = stated.length > 0 ? stated.flatMap(classesMeantBy) : declaredClasses(hazard);
  return [...own, ...(isAerosol(hazard) ? [AEROSOL] : []), ...subsidiaryClasses(hazard)];
}

/**
 * The classes that segregation counts, sorted: subsidiary hazards too, limited quantities not.
 * Explosives keep their compatibility group ("1.4G"). Containers with equal lists segregate alike.
 */
export function segregationClasses({ dangerous = [] }: Cargo, rules: Rules = {}): string[] {
  return [...new Set(dangerous.flatMap((hazard) => segregatesAs(hazard, rules)))].sort();
}

/** The term between two entries of `segregationClasses`. */
export function classTerm(a: string, b: string, rules: Rules = {}): SegregationTerm {
  if (a === AEROSOL || b === AEROSOL)
    return [a, b].some((one) => isExplosive(one) && divisionOf(one) !== "1.4") ? 2 : 0;
  const table = rules.segregation ?? DEFAULT_SEGREGATION;
  const rowsOf = (imdgClass: string): string[] => {
    const division = divisionOf(imdgClass);
    // A user's table may name a whole class, or an explosive's group.
    return [imdgClass, division, SHARED_ROWS.get(division) ?? division, division.charAt(0)];
  };
  const listed = rowsOf(a)
    .flatMap((one) => rowsOf(b).flatMap((other) => [table[one]?.[other], table[other]?.[one]]))
    .filter((term) => typeof term === "number");
  if (listed.length > 0) return Math.max(...listed) as SegregationTerm;
  // Some groups of explosives may travel together. Without that list, only the same group does.
  return isExplosive(a) && isExplosive(b) && groupOf(a) !== groupOf(b) ? 2 : 0;
}

/** The strictest term between anything in one container and anything in the other. */
export function segregationTerm(a: Cargo, b: Cargo, rules?: Rules): SegregationTerm {
  const others = segregationClasses(b, rules);
  const terms = segregationClasses(a, rules).flatMap((one) => others.map((other) => classTerm(one, other, rules)));
  return Math.max(0, ...terms) as SegregationTerm;
}

/** A substance's stowage category takes the place of the default classes, but not of a list that the voyage sets. */
export function isDeckOnlyDangerous({ dangerous = [] }: Cargo, rules: Rules = {}): boolean {
  return dangerous.some((hazard) => {
    const { un } = hazard;
    if (un !== undefined && rules.deckOnlyUn?.some((listed) => unOf(listed) === unOf(un))) return true;
    const categories = entriesFor(hazard, rules.substances).map(({ stowageCategory }) => stowageCategory);
    if (!isLimitedQuantity(hazard) && categories.some((one) => one && ON_DECK_CATEGORIES.includes(one))) return true;
    const isCategorised = categories.length > 0 && categories.every(Boolean);
    return isAmong([hazard], rules.deckOnlyClasses ?? (isCategorised ? [] : DEFAULT_DECK_ONLY_CLASSES));
  });
}

/** A running reefer can ignite flammable gases, and liquids that flash low. An unknown flashpoint counts as low. */
export function keepsFromReefers({ dangerous = [] }: Cargo, rules: Rules = {}): boolean {
  return dangerous.some((hazard) => {
    if (isLimitedQuantity(hazard)) return false;
    // Goods burn as they do, whatever class they are segregated as.
    const classes = [...declaredClasses(hazard), ...segregatesAs(hazard, rules)];
    return classes.includes("2.1") || (classes.includes("3") && (hazard.flashpointC ?? -Infinity) < LOW_FLASHPOINT_C);
  });
}

export function isBarred({ dangerous }: Cargo, barredClasses: string[]): boolean {
  return dangerous !== undefined && isAmong(dangerous, barredClasses);
}

/** A bar with `cells` and no `bays` covers only those cells. One that names no place covers the whole ship. */
export function barCovers({ bays, level, cells }: DangerousBar, place: Place, vessel: Vessel): boolean {
  const overlaps = (other: Place | undefined): boolean =>
    other?.stack === place.stack &&
    other.height === place.height &&
    (other.span === place.span || other.span === "both" || place.span === "both");
  if (cells?.some((cell) => overlaps(placesOf(vessel).get(cell)))) return true;
  if (cells && !bays) return false;
  return (bays?.includes(place.stack.bay) ?? true) && (level ?? place.stack.level) === place.stack.level;
}
