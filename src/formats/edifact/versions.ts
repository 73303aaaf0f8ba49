/** A container's segments, of whatever version they came in, in the forms and the order of BAPLIE 2.2 or 3.1. */
import type { BaplieVersion } from "../../model/voyage/voyage.ts";
import { find, type Segment } from "../segments.ts";
import { handlingCodes, meaningOf } from "../values/handling.ts";
import { GROSS, instructionsOf, measureOf } from "./cargo-details.ts";
import { LIMITED_QUANTITY, type SubstanceNote, substanceNote, textSegment } from "./cargo-segments.ts";
import type { HazardGroup } from "./hazards.ts";
import { built, type Value } from "./write-segments.ts";

type Conversions = Record<string, (segment: Segment) => Segment | Segment[]>;

const NUMBER = /^\d{1,12}(\.\d+)?$/;
const MARINE_POLLUTANT = "MARINE POLLUTANT";
/** The handling codes of 3.1 that real messages show. Any other instruction goes as text. */
const CODES_3 = ["OND", "UND", "KCO", "NOR", "RFA", "FLX"];
const PORTS_1_5: Record<string, string> = { 6: "9", 12: "11" };

/** The same segment with other first elements. */
const restated = (segment: Segment, ...first: (Value | Value[])[]): Segment =>
  built(segment.tag, ...first, ...segment.elements().slice(first.length));

/** A container's weight is a whole number of kilograms. */
function weighed(mea: Segment, ...kinds: [verified: string[], gross: string[]]): Segment {
  const measure = measureOf(mea);
  if (measure !== "VGM" && !GROSS.includes(measure)) return mea;
  const [unit = "", value = ""] = mea.components(3);
  const weight = unit === "KGM" && NUMBER.test(value) ? [unit, Math.round(Number(value))] : [unit, value];
  return built("MEA", ...kinds[measure === "VGM" ? 0 : 1], weight);
}

function measured(dim: Segment, overHeight: string): Segment {
  const [unit = "", ...measures] = dim.components(2);
  return restated(dim, ["9", "13"].includes(dim.value(1)) ? overHeight : dim.value(1), [
    unit === "CM" ? "CMT" : unit,
    ...measures,
  ]);
}

/** `lists` is how the version names the UN's list of places. */
function placed(loc: Segment, lists: Value[]): Segment {
  const [port, list, agency, name] = loc.components(2);
  const isCoded = (list ?? "139") === "139" && (agency ?? "6") === "6";
  return restated(
    loc,
    PORTS_1_5[loc.value(1)] ?? loc.value(1),
    list && isCoded ? [port, lists[0], lists[1], name] : loc.components(2),
  );
}

function party(nad: Segment, operator: string, list: Value[], foreign: string): Segment {
  const qualifier = ["CA", "CF"].includes(nad.code(1)) ? operator : nad.value(1);
  return restated(nad, qualifier, nad.code(2, 2) === foreign ? [nad.value(2), ...list] : nad.components(2));
}

const attached = (eqd: Segment): Segment => built("EQA", eqd.value(1), eqd.value(2));
const isAttached = (eqd: Segment): boolean => ["RG", "CH"].includes(eqd.code(1));
const inWords = (segment: Segment): string => [segment.tag, ...segment.elements().flat()].filter(Boolean).join(" ");
const asRemark = (segment: Segment): Segment => textSegment("AAI", inWords(segment));

const TO_2: Conversions = {
  MEA: (mea) => weighed(mea, ["VGM", ""], ["WT", ""]),
  DIM: (dim) => measured(dim, "9"),
  LOC: (loc) => placed(loc, [139, 6]),
  NAD: (nad) => party(nad, "CA", [172, 20], "LINES"),
  EQD: (eqd) => (isAttached(eqd) ? attached(eqd) : eqd),
  HAN: (han) => {
    const said = instructionsOf(han).filter(Boolean);
    const codes = said.map((text) =>
      text.length === 3 && meaningOf(text) ? handlingCodes(meaningOf(text) ?? {}).join() : text,
    );
    return textSegment("HAN", codes.join());
  },
  ...Object.fromEntries(["TSR", "TDT", "DTM", "ATT", "CTA", "COM"].map((tag) => [tag, asRemark])),
};

function handlingIn3(instruction: string): Segment[] {
  const text = (words: string): Segment => built("HAN", ["ZZZ", "HANDLING", 306, words]);
  const code = (value: string): Segment => built("HAN", [value, "HANDLING", 306]);
  if (CODES_3.includes(instruction)) return [code(instruction)];
  const { stow, topOfStack, handling } = meaningOf(instruction) ?? { handling: [] };
  if (handling) return [text(instruction)];
  return [...(stow ? [code(stow === "deck" ? "OND" : "UND")] : []), ...(topOfStack ? [text("TOP STOW")] : [])];
}

const TO_3: Conversions = {
  MEA: (mea) => weighed(mea, ["AAE", "VGM"], ["AAE", "AET"]),
  DIM: (dim) => measured(dim, "13"),
  LOC: (loc) => placed(loc, []),
  NAD: (nad) => party(nad, "CF", ["LINES", 306], "172"),
  EQD: (eqd) => {
    if (isAttached(eqd)) return attached(eqd);
    const coded = (element: number): Value[] =>
      eqd.code(1) === "CN" && eqd.value(element) ? [eqd.value(element), 6346, 5] : eqd.components(element);
    return restated(eqd, eqd.value(1), coded(2), coded(3));
  },
  FTX: (ftx) =>
    ftx.code(1) === "HAN"
      ? instructionsOf(ftx)
          .map((text) => text.trim())
          .filter(Boolean)
          .flatMap(handlingIn3)
      : ftx,
  ...Object.fromEntries(["ATT", "CTA", "COM"].map((tag) => [tag, asRemark])),
};

/** All that follows a DGS, in the terms of version 2. */
function noteIn(details: Segment[]): SubstanceNote {
  const note: SubstanceNote = { remarks: [] };
  const flags: string[] = [];
  for (const segment of details) {
    const kind = `${segment.tag} ${segment.tag === "FTX" ? segment.code(1) : segment.code(2)}`;
    const texts = segment.tag === "FTX" ? segment.components(4) : segment.components(3);
    const [first = "", second = "", third = ""] = texts;
    if (/^FTX AA[AD]$/.test(kind) && !note.name) {
      const isWeighed = second === "" || NUMBER.test(second);
      Object.assign(note, { name: first }, isWeighed && { netKg: second || note.netKg, reference: third });
      note.remarks.push(
        ...texts
          .slice(isWeighed ? 3 : 1)
          .join(" ")
          .split(/; ?/),
      );
    } else if (kind === "ATT PSN") note.name = texts.at(-1);
    else if (kind === "ATT QTY" && first === "TLQ") flags.unshift(LIMITED_QUANTITY);
    else if (kind === "ATT HAZ" && first === "P") flags.push(MARINE_POLLUTANT);
    else if (segment.tag === "ATT") note.remarks.push(`${segment.value(2)} ${texts[3] || first}`);
    else if (/^MEA (AAA|AAL|N)$/.test(kind) && first === "KGM") note.netKg = second;
    else if (segment.tag === "FTX") note.remarks.push(...[segment.value(3), ...texts].join(" ").trim().split(/; ?/));
    else note.remarks.push(inWords(segment));
  }
  return { ...note, remarks: [...flags, ...note.remarks].filter(Boolean) };
}

function substanceIn2([dgs, ...details]: HazardGroup): Segment[] {
  const isInForm = (ftx: Segment): boolean =>
    ftx.tag === "FTX" && ftx.code(1) !== "AAA" && !(ftx.code(1) === "AAD" && /[A-Z]/i.test(ftx.value(4, 2)));
  return [dgs, ...(details.every(isInForm) ? details : substanceNote(noteIn(details)))];
}

function substanceIn3([dgs, ...details]: HazardGroup): Segment[] {
  if (details.some(({ tag }) => tag === "ATT")) return [dgs, ...details];
  const { name, netKg, reference, remarks } = noteIn(details.filter(({ tag }) => tag === "FTX" || tag === "MEA"));
  const attribute = (kind: string, value: Value[]): Segment => built("ATT", 26, [kind, "DGATT", 306], value);
  const others = [...remarks, reference && `REF ${reference}`].filter(
    (text) => text && ![LIMITED_QUANTITY, MARINE_POLLUTANT].includes(text),
  );
  return [
    dgs,
    ...(name ? [attribute("PSN", ["", "", "", name])] : []),
    ...(remarks.includes(MARINE_POLLUTANT) ? [attribute("HAZ", ["P", "DGHAZ", 306])] : []),
    ...(remarks.includes(LIMITED_QUANTITY) ? [attribute("QTY", ["TLQ", "DGQTY", 306])] : []),
    ...(netKg ? [built("MEA", "AAE", "AAA", ["KGM", netKg])] : []),
    ...(others.length > 0 ? [textSegment("AAC", others.join("; "))] : []),
    ...details.filter(({ tag }) => tag === "CTA" || tag === "COM"),
  ];
}

const VERSIONS = {
  "2.2": { conversions: TO_2, order: "GDS FTX MEA DIM TMP RNG LOC RFF EQD EQA NAD", substance: substanceIn2 },
  "3.1": { conversions: TO_3, order: "EQD NAD MEA HAN DIM RFF GDS FTX LOC TMP RNG DTM EQA", substance: substanceIn3 },
};

/** What a version demands, where nothing else gives it: the manual's dummy reference, or a TMP to carry a range. */
function demanded(segments: Segment[], version: BaplieVersion): Segment[] {
  if (version === "2.2") return find(segments, "RFF", "BM") ? [] : [built("RFF", ["BM", 1])];
  return find(segments, "RNG") && !find(segments, "TMP") ? [built("TMP", 2)] : [];
}

export function inVersion(version: BaplieVersion, segments: Segment[], hazards: HazardGroup[]): Segment[] {
  const { conversions, order, substance } = VERSIONS[version];
  // A TSR or TDT stays with the LOC before it.
  const rank = ({ tag }: Segment): number => order.indexOf(tag === "TSR" || tag === "TDT" ? "LOC" : tag);
  const converted = [...demanded(segments, version), ...segments].flatMap(
    (segment) => conversions[segment.tag]?.(segment) ?? segment,
  );
  return [...converted.sort((a, b) => rank(a) - rank(b)), ...hazards.flatMap(substance)];
}
