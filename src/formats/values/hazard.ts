import type { Hazard } from "../../model/cargo/cargo.ts";
import type { Warnings } from "../warnings.ts";
import { compact, unlessEmpty } from "./compact.ts";

export function readHazardClass(text: string): string | undefined {
  const plain = text
    .toUpperCase()
    .replace(/CLASS|IMDG|IMO|\s/g, "")
    // Fields that hold only digits drop the point.
    .replace(/^(1(?=[1-6])|[24](?=[1-3])|[56](?=[12]))(\d[A-S]?)$/, "$1.$2");
  const [, main, division, group = ""] = /^0?([1-9])(?:[.,]([0-6])0?)?([A-S])?$/.exec(plain) ?? [];
  if (!main) return undefined;
  // Classes 3.1 to 3.3 were merged into class 3 long ago, but are still sent.
  const divided = division && division !== "0" && "12456".includes(main);
  return main + (divided ? `.${division}` : "") + (main === "1" ? group : "");
}

export function readUnNumber(text: string): string | undefined {
  const digits = /^(?:UN)?[\s-]*(\d{1,4})$/i.exec(text.trim())?.[1];
  return Number(digits) > 0 ? digits?.padStart(4, "0") : undefined;
}

/** Senders write 999 where they know none, and a high one would let the goods stand by a reefer. */
export function plausibleFlashpoint(degreesC: number | undefined): number | undefined {
  return degreesC !== undefined && degreesC < 500 ? degreesC : undefined;
}

const LIMITED = /\b(?:T?LQ|(?:LTD|LIMITED)\.? ?(?:QTY|QUANTITY|QUANTITIES))\b(.*)/is;
const DENIAL = /\b(FALSE|NONE|NIL|NEIN|EXCEED\w*|PART(LY|IAL\w*)?)\b|\b(NO|NOT|NON|N)\b(?!\.)/i;
/** As in "LQ: 0", "LQ = F" or "LQ: -". */
const DENIAL_AFTER = /^\.?(\s*[:=?-]\s*(-*\s*$|(F|NO?|NA)\b)|[\s:=?]*0(?![.,]?\d))/i;

/** It exempts from segregation, so any sign of a denial counts against it. */
export function saysLimitedQuantity(text: string): boolean {
  const after = LIMITED.exec(text)?.[1];
  return after !== undefined && !DENIAL.test(text) && !DENIAL_AFTER.test(after);
}

const HARMLESS =
  /^((NO|NOT|NON|N)(DG|DGR|DANGEROUS|HAZ|HAZARD|HAZARDOUS|HAZMAT|IMO|IMDG|IMCO|RESTRICTED|REGULATED|CLASSIFIED|APPLICABLE)|NH|NN|NON?|(NA|NIL|NONE){1,2}|GC|GEN|GENERAL|HARMLESS|KEINGEFAHRGUT|0*)(CARGO|GOODS)?$/;

/** Words or filler in the place of a class, such as "not dangerous", "/" or "0/0000". A lone mark may be a tick. */
export function saysHarmless(text: string): boolean {
  return HARMLESS.test(text.toUpperCase().replace(/\*{2,}|[\s/\\.,;:()_–—-]/g, ""));
}

/** Goods that are declared dangerous stay so, even where their class cannot be read. */
export function readHazard(
  fields: { class: string; un: string; labels?: string[] },
  warnings: Warnings,
  where: string,
): Hazard {
  const [first = "", ...bracketed] = fields.class.split(/[()+/]|(?<=[3789]|\.\d),(?!0)/);
  const main = readHazardClass(first);
  if (!main) warnings.add("dangerous goods with no readable IMDG class cannot be segregated", where);
  const labels = [...bracketed, ...(fields.labels ?? [])].flatMap((label) => readHazardClass(label) ?? []);
  return compact({
    class: main ?? "unknown",
    un: readUnNumber(fields.un),
    subsidiary: unlessEmpty([...new Set(labels)].filter((label) => label !== main)),
  });
}
