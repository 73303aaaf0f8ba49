/** A row's dangerous goods. */
import type { Hazard } from "../../model/cargo/cargo.ts";
import { packingGroupOf } from "../../model/cargo/substances.ts";
import { compact } from "../values/compact.ts";
import {
  plausibleFlashpoint,
  readHazard,
  readHazardClass,
  readUnNumber,
  saysHarmless,
  saysLimitedQuantity,
} from "../values/hazard.ts";
import { quoted, type Warnings } from "../warnings.ts";
import { type ListRow, yesOrNo } from "./row.ts";
import { degrees } from "./special-cargo.ts";

/** A column headed "IMO" may hold this. */
const SHIP_NUMBER = /^\d{7}$/;
const UN_NUMBER = /(?<![\d.])\d{4}(?![\d.])/g;
const FLASHPOINT = /\b(?:F\.?P\.?|FLASH ?POINT)[\s:=]*([+-]?\d+(?:\.\d+)?\s*°?[CF]?)(?![\dA-Z])/gi;

/** The classes in a cell such as "3", "5,1", "3 (6.1); 8" or "2216,9", each with its bracketed subsidiary hazards. */
function classesIn(text: string): string[] {
  const withoutUn = text
    .replace(/^(\d)[.,]0+$/, "$1")
    .replace(FLASHPOINT, " ")
    .replace(UN_NUMBER, " ")
    .replace(/\b(1[.,][1-6]) ([A-S])\b/g, "$1$2")
    .replace(/(?<![\d.,])0+(?![\d.,])/g, " ")
    .replace(/\b(UN|CLASS|CL|IMDG|IMO)\b\.?|\bPG\s*(I+|\d)\b/gi, " ");
  // A comma parts two classes unless the two digits make a division.
  const pointed = withoutUn.replace(/(?<![\d.])(1,[1-6]|[24],[1-3]|[56],[12])(?![\d.])/g, (pair) =>
    pair.replace(",", "."),
  );
  return pointed.match(/(?<![\d.])\d+(\.\d+)?([A-S]\b)?(\s*\([^)]*\d[^)]*\))*/gi) ?? [];
}

function unNumbersIn(row: ListRow, warnings: Warnings): string[] {
  const texts = row.joined("un").slice(0, 2000).split(";");
  return texts.flatMap((text) => {
    if (saysHarmless(text) || yesOrNo(text) === false) return [];
    // A spreadsheet formats it as any number: 336 for 0336, or 1,942 or 1942.0.
    const lone = readUnNumber(text.replace(/[.,]0{1,2}$/, "").replace(/^(\d)[\s.,'’](?=\d{3}$)/, "$1"));
    const numbers = lone ? [lone] : (text.match(UN_NUMBER) ?? []);
    if (numbers.length === 0) warnings.add("a UN number cannot be read", `${row.place} ${quoted(text)}`);
    return numbers;
  });
}

/** The hazards that one text declares, with the UN numbers that another column gives for it. */
function hazardsIn(text: string, listedUns: string[], row: ListRow, warnings: Warnings): Hazard[] {
  const uns = [...new Set([...(text.match(UN_NUMBER) ?? []), ...listedUns])];
  const classes = classesIn(text);
  const count = Math.max(classes.length, uns.length, 1);
  const labels = classesIn(row.joined("subsidiary").slice(0, 200)).flatMap((label) => readHazardClass(label) ?? []);
  // A mark within the text is for one substance, so beside several it exempts none.
  const own = row.text("limitedQuantity");
  const limited = yesOrNo(own) ?? saysLimitedQuantity(count === 1 ? `${own} ${text}` : own);
  return Array.from({ length: count }, (_, index) => {
    const fields = { class: classes[classes.length === 1 ? 0 : index] ?? "", un: uns[index] ?? "", labels };
    return compact({ ...readHazard(fields, warnings, row.place), limitedQuantity: limited || undefined });
  });
}

function declaredIn(row: ListRow, warnings: Warnings): Hazard[] | undefined {
  // Under "Class", 1 is explosives. Under "Dangerous", it is a yes.
  const flags = row.texts("dangerous").filter((text) => !saysHarmless(text));
  const marks = row.texts("hazardClass").filter((text) => !SHIP_NUMBER.test(text) && !saysHarmless(text));
  const texts = marks.filter((text) => text === "1" || yesOrNo(text) === undefined);
  if (texts.length === 0) texts.push(...flags.filter((text) => yesOrNo(text) === undefined));
  const isRepeated = texts[0] === row.text("hazardClass") && texts.length === marks.length;
  const text = (isRepeated ? row.joined("hazardClass") : (texts[0] ?? "")).slice(0, 2000);
  const uns = unNumbersIn(row, warnings);
  if (text === "" && uns.length === 0 && ![...flags, ...marks].some(yesOrNo)) return undefined;

  // In "3 UN1263 LQ; 8", each part has its own class, and what stands in a part is that part's alone.
  const parts = text.split(/[;\n]/).filter((part) => part.trim() !== "");
  const standAlone = parts.length > 1 && parts.every((part) => classesIn(part).length === 1);
  if (!standAlone || (uns.length > 0 && uns.length !== parts.length)) return hazardsIn(text, uns, row, warnings);
  return parts.flatMap((part, at) => hazardsIn(part, uns.slice(at, at + 1), row, warnings));
}

function flashpointOf(row: ListRow): number | undefined {
  const [column] = row.filled("flashpoint");
  const beside = [...row.text("hazardClass").slice(0, 200).matchAll(FLASHPOINT)][0]?.[1];
  const text = column ? row.joined("flashpoint") : (beside ?? "");
  return /^[^\d.,]*\d{1,3}([.,]\d+)?[^\d.,]*$/.test(text)
    ? plausibleFlashpoint(degrees(text, column?.unit ?? ""))
    : undefined;
}

export function readHazards(row: ListRow, warnings: Warnings): Hazard[] | undefined {
  const hazards = declaredIn(row, warnings);
  // These can ease a rule, so they count only where it is plain which substance they are for.
  if (hazards?.length !== 1) return hazards;
  const packingGroup = packingGroupOf({ packingGroup: row.joined("packingGroup") });
  return hazards.map((hazard) => compact({ ...hazard, packingGroup, flashpointC: flashpointOf(row) }));
}
