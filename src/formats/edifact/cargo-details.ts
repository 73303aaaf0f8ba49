/** The segments that describe cargo alike in every message: weight, temperature, gauge and handling. */
import type { OverDimensions } from "../../model/cargo/cargo.ts";
import type { MessageEntry } from "../../model/cargo/message.ts";
import { isReeferType } from "../../model/cargo/size-type.ts";
import { find, type Segment } from "../segments.ts";
import { compact, unlessEmpty } from "../values/compact.ts";
import { codesIn, type Handling, meaningOf, readHandling } from "../values/handling.ts";
import { celsius, kilograms, overCentimetres, readDecimal } from "../values/measures.ts";
import { readWords } from "../values/names.ts";

type Details = Partial<MessageEntry>;

/** The weights of a container with all that is in it. */
export const WHOLE = ["EGW", "AET", "WT"];
/** Best first: strictly, the later ones weigh only the goods, though many senders mean the whole. */
export const GROSS = ["EGW", "AET", "G", "WT", "AAB", "AAD"];

/** A DIM qualifier's side, and the component that holds its measure. */
export const OVERHANGS = new Map<string, [side: keyof OverDimensions, component: number]>([
  ["5", ["front", 2]],
  ["6", ["back", 2]],
  ["7", ["right", 3]],
  ["8", ["left", 3]],
  ["9", ["top", 4]],
  ["13", ["top", 4]],
]);

const textOf = (ftx: Segment): string => ftx.components(4).join(" ");

/** It is named in MEA 2 or, failing that, in MEA 1. */
export const measureOf = (mea: Segment): string => (mea.code(1) === "VGM" ? "VGM" : mea.code(2) || mea.code(1));

/** The weight of the first of these kinds that is given. One of zero counts only if there is no other. */
export function weightIn(segments: Segment[], kinds: string[]): number | undefined {
  const given = segments
    .filter((segment) => segment.tag === "MEA" && kinds.includes(measureOf(segment)) && segment.value(3, 2))
    .sort((a, b) => kinds.indexOf(measureOf(a)) - kinds.indexOf(measureOf(b)));
  const mea = given.length > 1 ? (given.find((one) => /[1-9]/.test(one.value(3, 2))) ?? given[0]) : given[0];
  return mea?.read(() => {
    const [unit = "", value = ""] = mea.components(3);
    if (/^(KG[MS]?|LB[RS]?)?$/i.test(unit) && /^[1-9]\d?[.,]\d{3}$/.test(value)) {
      mea.refuse(`the weight ${value} is ambiguous: EDIFACT has no thousands separator, yet no container is so light`);
    }
    return kilograms(readDecimal(value, "a weight"), unit);
  });
}

export function readWeight(segments: Segment[]): Details {
  const verified = weightIn(segments, ["VGM"]);
  return verified
    ? { weightKg: verified, verified: true }
    : compact({ weightKg: weightIn(segments, GROSS) ?? verified });
}

export function degrees(segment: Segment | undefined, value = "", unit = ""): number | undefined {
  return value ? segment?.read(() => celsius(readDecimal(value, "a temperature"), unit)) : undefined;
}

/** A reefer runs if it has a setting or a range. */
export function readReefer(segments: Segment[], type = ""): Details {
  const [tmp, rng] = [find(segments, "TMP"), find(segments, "RNG")];
  // Some terminals write 999 for a reefer that is switched off.
  if ((!tmp && !rng) || /^\+?999/.test(tmp?.value(2) ?? rng?.value(2, 2) ?? "")) return {};
  const [low, high] = [2, 3].map((component) => degrees(rng, rng?.value(2, component), rng?.value(2)));
  // Others fill an unused range with zeros.
  const isFiller = !isReeferType(type) && !/[1-9]/.test(rng?.components(2).join("") ?? "");
  if (!tmp && ((low ?? high) === undefined || isFiller)) return {};
  return compact<Details>({
    reefer: true,
    temperatureC: degrees(tmp, tmp?.value(2), tmp?.value(2, 2)),
    temperatureRangeC: low !== undefined && high !== undefined ? [low, high] : undefined,
  });
}

export function readGauge(segments: Segment[]): OverDimensions | undefined {
  const over: OverDimensions = {};
  for (const dim of segments) {
    const overhang = dim.tag === "DIM" && OVERHANGS.get(dim.value(1));
    if (!overhang) continue;
    const [side, component] = overhang;
    // Senders miscount the colons, so a lone measure is taken wherever it stands.
    const given = [dim.value(2, component), ...dim.components(2).slice(1)].filter((one) => /[^0.,]/.test(one));
    const value = given.length === 1 ? (given[0] ?? "") : dim.value(2, component) || given[0] || "0";
    over[side] = dim.read(() => overCentimetres(readDecimal(value, "a length"), dim.value(2))) ?? over[side];
  }
  return unlessEmpty(compact(over));
}

/** The text of a remark on handling may be a list. */
const listed = (text: string): string[] => text.split(/[,;]/, 20).flatMap(codesIn);

export function instructionsOf(segment: Segment): string[] {
  if (segment.tag === "HAN") {
    // ZZZ is no instruction: it says that the text is one.
    const [code = "", , , text = ""] = segment.components(1);
    return [code.toUpperCase() === "ZZZ" ? "" : code, ...listed(text)];
  }
  if (segment.tag !== "FTX") return [];
  if (segment.code(1) === "HAN") {
    // One instruction may run over several lines of text.
    const texts = meaningOf(textOf(segment)) ? [textOf(segment)] : segment.components(4).flatMap(listed);
    return [segment.code(3) === "ZZZ" ? "" : segment.value(3), ...texts];
  }
  // Other remarks count only where they spell an instruction out: two letters there could mean anything.
  const remark = ["AAI", "SIN", "LOI", "CLR", "OSI", "ACB"].includes(segment.code(1)) ? textOf(segment).trim() : "";
  return remark.length > 3 && meaningOf(remark) ? [remark] : [];
}

export function readInstructions(segments: Segment[]): Handling {
  return readHandling(segments.flatMap(instructionsOf));
}

export function readGoods(segments: Segment[]): string | undefined {
  const ftx = find(segments, "FTX", "AAA");
  return ftx && readWords(textOf(ftx));
}

/** The remarks by which a value that was assumed goes out as such. */
export const ASSUMED = { weightAssumed: "WEIGHT ASSUMED", typeAssumed: "TYPE ASSUMED" } as const;

export function assumptionIn(segment: Segment): keyof typeof ASSUMED | undefined {
  if (segment.tag !== "FTX") return undefined;
  return (["weightAssumed", "typeAssumed"] as const).find((flag) => segment.code(4) === ASSUMED[flag]);
}
