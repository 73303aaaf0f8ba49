/** What an ISO 6346 size and type code says: a new one (45G1) or an old one of four digits (4510). */

export type LengthFt = 20 | 40 | 45;

const LENGTHS: Record<string, LengthFt> = { 2: 20, 4: 40, 5: 45, 9: 45, L: 45 };
const STANDARD_HEIGHT_MM = 2591;
const HEIGHTS_MM: { mm: number; newCodes: string; oldCodes: string }[] = [
  { mm: 2438, newCodes: "0", oldCodes: "01" },
  { mm: 2743, newCodes: "4DM", oldCodes: "" },
  { mm: 2896, newCodes: "56EFNP", oldCodes: "45" },
  { mm: 1295, newCodes: "8", oldCodes: "678" },
  { mm: 1219, newCodes: "9", oldCodes: "9" },
];

const isOldCode = (type: string): boolean => /^\d{4}$/.test(type);

/** Undefined for a length that no cell takes, such as 10 or 53 ft. */
export function lengthOf(type: string): LengthFt | undefined {
  return LENGTHS[type.charAt(0)];
}

export function heightMmOf(type: string): number {
  const codes = isOldCode(type) ? "oldCodes" : "newCodes";
  return HEIGHTS_MM.find((height) => height[codes].includes(type[1] ?? "?"))?.mm ?? STANDARD_HEIGHT_MM;
}

export function isReeferType(type: string): boolean {
  return /^(..R.|..H[0-4R]|\d\d[34]\d)$/.test(type);
}

export function isTank(type: string): boolean {
  return /^(..[TK].|\d\d7\d)$/.test(type);
}

/** A flat rack or a platform. */
export function isFlat(type: string): boolean {
  return /^(..P.|\d\d6\d)$/.test(type);
}

/** A bare platform has no corner posts, so nothing can stand on it. */
function isPlatform(type: string): boolean {
  return isOldCode(type) ? type.endsWith("60") : ["P0", "PL"].includes(type.slice(2));
}

/** The height of a flat's floor, with its ends folded. */
const FOLDED_MM = 1295;

/** Whether it has no corner posts where a container on it would need them. Folded flats stack only when empty. */
export function bearsNothing({ type, empty }: { type: string; empty?: boolean }): boolean {
  return isPlatform(type) || lengthOf(type) === undefined || (isFlat(type) && heightMmOf(type) <= FOLDED_MM && !empty);
}
