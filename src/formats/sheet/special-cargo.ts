/** A row's reefer setting and stowage instructions. */
import type { MessageEntry } from "../../model/cargo/message.ts";
import { isReeferType } from "../../model/cargo/size-type.ts";
import { compact } from "../values/compact.ts";
import { codesIn, type Handling, meaningOf, readHandling } from "../values/handling.ts";
import { celsius, readDecimal } from "../values/measures.ts";
import { saysNotRunning } from "../values/size-type.ts";
import { quoted, type Warnings } from "../warnings.ts";
import type { Field } from "./columns.ts";
import { type ListRow, yesOrNo } from "./row.ts";

const SWITCHED_OFF = /^(NOR|DRY|OFF|DR|NA|AMBIENT|NON[ -]?OP\w*|\+?999.*)$/i;
const RUNNING = /^(R|RF|REEFER|LIVE|ACTIVE|RUNNING)$/i;
const TEMPERATURE = /^([+-]?\s*[\d.,]+)\s*(?:°|º|DEG\.?)?\s*([CF])?[A-Z]*$/i;

/** A word processor makes a dash of a minus, and ℃ is one character. */
const plainSigns = (text: string): string =>
  text
    .slice(0, 40)
    .replace(/[−–—]|\bminus\s*/gi, "-")
    .replace(/[℃℉]/g, (sign) => sign.normalize("NFKC"));

export function degrees(text: string, unit: string): number | undefined {
  // Accounting formats write a negative number as (18) or 18-.
  const signed = plainSigns(text).replace(/^\(([\d.,]+)\)$|^([\d.,]+)-$/, "-$1$2");
  const [, number, own] = TEMPERATURE.exec(signed) ?? [];
  return number === undefined ? undefined : celsius(readDecimal(number, "a temperature"), own ?? unit);
}

/** Such as "+2/+6" or "-20 to -18 C". */
function rangeIn(text: string, unit: string): [number, number] | undefined {
  const ends = plainSigns(text).split(/\s*(?:\/|~|\.\.|\bto\b|(?<=\d ?°?[CF]? ?)-(?= ?[+-]?\d))\s*/i);
  const named = /\d[ °]*([CF])$/i.exec(plainSigns(text))?.[1] ?? unit;
  const [one, other] = ends.length === 2 ? ends.map((end) => degrees(end, named)) : [];
  return one === undefined || other === undefined ? undefined : [Math.min(one, other), Math.max(one, other)];
}

/** Exports fill unused number columns with zeros. */
function rangeInColumns(row: ListRow): [number, number] | undefined {
  const fields = ["leastTemperature", "mostTemperature"] as const;
  if (!fields.some((field) => /[1-9]/.test(row.text(field)))) return undefined;
  if (fields.some((field) => SWITCHED_OFF.test(row.text(field)))) return undefined;
  const ends = fields.flatMap((field) => {
    const unit = row.text("temperatureUnit") || (row.filled(field)[0]?.unit ?? "");
    return row.expect(field, "a temperature", (text) => degrees(text, unit)) ?? [];
  });
  return [Math.min(...ends), Math.max(...ends)];
}

export function readReefer(row: ListRow, type: string | undefined, warnings: Warnings): Partial<MessageEntry> {
  const unit = row.text("temperatureUnit") || (row.filled("temperature")[0]?.unit ?? "");
  if (SWITCHED_OFF.test(row.text("temperature")) || SWITCHED_OFF.test(row.text("reefer"))) return {};
  const temperatureRangeC = row.text("temperature")
    ? row.read("temperature", (value) => rangeIn(String(value), unit))
    : rangeInColumns(row);
  if (temperatureRangeC) return yesOrNo(row.text("reefer")) === false ? {} : { reefer: true, temperatureRangeC };
  // A column headed "Reefer" holds a flag or the setting itself.
  const said = row.expect(
    "reefer",
    "Y, N or a temperature",
    (text) => yesOrNo(text) ?? (RUNNING.test(text) || degrees(text, unit)),
  );
  const temperatureC =
    typeof said === "number" ? said : row.expect("temperature", "a temperature", (text) => degrees(text, unit));
  if (said === false) return {};
  const isDry = row.texts("type").concat(row.text("size")).some(saysNotRunning);
  if (isDry && said === undefined && !temperatureC) return {};
  if (isDry) warnings.add("a non-operating reefer has a setting, so it is taken as running", row.place);
  // Exports fill an unused number column with zeros.
  const filler = said === undefined && temperatureC === degrees("0", unit) && !isReeferType(type ?? "");
  if (said !== undefined || (temperatureC !== undefined && !filler)) return compact({ reefer: true, temperatureC });
  if (isReeferType(type ?? "") && !row.hasColumn("reefer", "temperature", "leastTemperature", "mostTemperature")) {
    warnings.add("the list has no reefer or temperature column, so reefer types are taken as not running", row.place);
  }
  return {};
}

/** In free remarks, two letters could mean anything, and so could "hold" alone. */
function instructionsAmong(remarks: string[], row: ListRow, warnings: Warnings): string[] {
  return remarks.filter((remark) => {
    const where = `${row.place} ${quoted(remark.trim())}`;
    const obeyed = remark.replace(/\W/g, "").length > 3 && !/^\W*hold\W*$/i.test(remark) && meaningOf(remark);
    if (obeyed) warnings.add("a remark is obeyed as a stowage instruction", where);
    else if (/\b(deck|hold|top)\b/i.test(remark))
      warnings.add("a remark may be about stowage, but is not obeyed", where);
    return obeyed;
  });
}

export function readInstructions(row: ListRow, warnings: Warnings): Handling {
  const parts = (field: Field): string[] =>
    row.texts(field).flatMap((text) => text.replace(/\b([OU])\/(D)\b/gi, "$1$2").split(/[,;/+]/, 20));
  const tick = (field: Field, code: string): string[] => row.texts(field).map((text) => (yesOrNo(text) ? code : text));
  // A column headed "Stowage" holds cells or instructions.
  const remarks = [...instructionsAmong(parts("remarks"), row, warnings), ...parts("cell").filter(meaningOf)];
  const codes = [...parts("stow"), ...tick("onDeck", "OD"), ...tick("underDeck", "UD")].flatMap(codesIn);
  // Under this heading "No" is an answer, and not the handling code NO.
  const handling = readHandling([...codes.filter((code) => yesOrNo(code.trim()) !== false), ...remarks]);
  for (const code of handling.handling ?? [])
    warnings.add("a stowage instruction is passed on, but not obeyed", `${row.place} ${quoted(code)}`);
  return handling;
}
