/** The IMDG classes, as declarations spell them. */

/** A class given without a division that it has may be any of them, so all count. */
const DIVISIONS = new Map([
  ["1", ["1.1", "1.3", "1.4"]],
  ["2", ["2.1", "2.2", "2.3"]],
  ["4", ["4.1", "4.2", "4.3"]],
  ["5", ["5.1", "5.2"]],
  ["6", ["6.1", "6.2"]],
]);

export const tidyClass = (imdgClass: string): string => imdgClass.replace(/\s/g, "").toUpperCase();
export const divisionOf = (imdgClass: string): string => imdgClass.replace(/(?<=\d)[A-Z]$/, "");
export const groupOf = (imdgClass: string): string => imdgClass.slice(divisionOf(imdgClass).length);
export const isExplosive = (imdgClass: string): boolean => imdgClass.startsWith("1.");

/** Whether it names one of the nine classes at all. */
export function isKnownClass(imdgClass: string): boolean {
  return /^[1-9](\.\d)?[A-S]?$/.test(tidyClass(imdgClass));
}

/** The classes that a spelling may stand for. None escapes by being odd: "3.2" is class 3, and "1D" any 1.xD. */
export function classesMeantBy(spelling: string): string[] {
  const given = tidyClass(spelling);
  if (!isKnownClass(given)) return [given];
  const [main, division] = [given.charAt(0), divisionOf(given)];
  if (main === "1")
    return isExplosive(given) ? [given] : (DIVISIONS.get(main) ?? []).map((one) => one + groupOf(given));
  const divisions = DIVISIONS.get(main) ?? [main];
  return divisions.includes(division) ? [division] : divisions;
}

/** "1" covers every explosive, "1.4" covers "1.4G", and "1.4G" only itself. */
export function coversClass(entry: string, imdgClass: string): boolean {
  const listed = tidyClass(entry);
  return listed === imdgClass || listed === divisionOf(imdgClass) || imdgClass.startsWith(`${listed}.`);
}
