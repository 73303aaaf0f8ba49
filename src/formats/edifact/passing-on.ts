/**
 * What arrived for a container leaves with it. Segments that say more than its fields are kept in its `edi`, and go out
 * again for as long as they agree with those fields. Where a later message has changed one, it is written afresh.
 */
import { isDeepStrictEqual } from "node:util";
import type { CargoEntry, Hazard } from "../../model/cargo/cargo.ts";
import { InputError } from "../../model/errors.ts";
import { Segment } from "../segments.ts";
import { handlingCodes } from "../values/handling.ts";
import { readCode, UNKNOWN_PORT } from "../values/names.ts";
import { Warnings } from "../warnings.ts";
import { ASSUMED, assumptionIn, GROSS, instructionsOf, measureOf, OVERHANGS } from "./cargo-details.ts";
import { gaugeSegments, hazardSegments, portSegment, reeferSegments, textSegment } from "./cargo-segments.ts";
import { isAccessory, readEquipment } from "./equipment.ts";
import { type HazardGroup, hazardOf, splitHazards } from "./hazards.ts";
import { tidied } from "./tidy.ts";
import { STANDARD } from "./tokenize.ts";
import { built } from "./write-segments.ts";

/** The segments that speak of some fields of an entry. */
interface Topic {
  fields: (keyof CargoEntry)[];
  owns(segment: Segment): boolean;
  /** A lone segment of this form says nothing more than the fields, so it need not be kept. */
  bare?: RegExp;
  write(entry: CargoEntry): Segment[];
}

const among =
  (tag: string, ...qualifiers: string[]) =>
  (segment: Segment): boolean =>
    segment.tag === tag && (qualifiers.length === 0 || qualifiers.includes(segment.code(1)));

/** The qualifiers begin with the one that is written. */
function port(field: "from" | "to" | "origin" | "destination", ...qualifiers: [string, ...string[]]): Topic {
  return {
    fields: [field],
    owns: among("LOC", ...qualifiers),
    bare: /^LOC\+(9|6|11|12|76|83)\+(?!XX|ZZ|UNSET|DUMMY)[A-Z]{2}[A-Z2-9]{3}(:139:6)?$/,
    write: (entry) => portSegment(Number(qualifiers[0]), entry[field]),
  };
}

const TOPICS: Topic[] = [
  {
    fields: ["goods"],
    owns: among("FTX", "AAA"),
    bare: /^FTX\+AAA\+\+\+(?!.* {2})[^+:]{1,70}$/,
    write: ({ goods }) => (goods ? [textSegment("AAA", goods)] : []),
  },
  {
    fields: ["stow", "topOfStack", "handling"],
    owns: (segment) => instructionsOf(segment).length > 0,
    write: (entry) => handlingCodes(entry).map((code) => textSegment("HAN", code)),
  },
  {
    fields: ["weightKg", "verified"],
    // FTX+AAY says who verified the weight, and how.
    owns: (segment) =>
      segment.tag === "MEA" ? ["VGM", ...GROSS].includes(measureOf(segment)) : among("FTX", "AAY")(segment),
    bare: /^MEA\+(WT\+|VGM\+|AAE\+AET|AAE\+VGM)\+KGM:[1-9][\d.]*$/,
    write: ({ weightKg, verified }) => [built("MEA", verified ? "VGM" : "WT", "", ["KGM", Math.round(weightKg)])],
  },
  { fields: ["overCm"], owns: among("DIM", ...OVERHANGS.keys()), write: gaugeSegments },
  {
    fields: ["reefer", "temperatureC", "temperatureRangeC"],
    owns: ({ tag }) => tag === "TMP" || tag === "RNG",
    bare: /^TMP\+2\+-?\d\d\.\d:CEL$/,
    write: reeferSegments,
  },
  port("from", "9", "6"),
  // The optional ports and the next port of discharge go with the port that they stand beside.
  port("to", "11", "12", "152", "97", "64", "68", "70"),
  port("origin", "76"),
  port("destination", "83", "7"),
  {
    fields: ["booking"],
    owns: among("RFF", "BN"),
    bare: /^RFF\+BN:\w+$/,
    write: ({ booking }) => (booking ? [built("RFF", ["BN", booking])] : []),
  },
  {
    fields: ["bundled"],
    owns: among("EQA", "CN"),
    write: ({ bundled = [] }) => bundled.map((id) => built("EQA", "CN", id)),
  },
  {
    fields: ["operator"],
    owns: among("NAD", "CA", "CF"),
    bare: /^NAD\+C[AF]\+[A-Z\d]+:(172:20|LINES:306)$/,
    write: ({ operator }) => (operator ? [built("NAD", "CA", [operator, 172, 20])] : []),
  },
];

const isEquipment = (segment: Segment): boolean => segment.tag === "EQD" && !isAccessory(segment);
const BARE_EQUIPMENT = /^EQD\+CN\+[^+:]*(:6346:5)?\+(?!9999)[24L][02-5E][A-Z\d]\d(:6346:5)?\+\+\+[45]$/;
const CARGO_TAGS = new Set("GDS FTX MEA DIM TMP RNG LOC RFF EQD EQA NAD HAN TSR TDT DTM ATT CTA COM".split(" "));

/** A cell, a count and a dummy reference are the message's own, and an assumption is written from its flag. */
const describesCargo = (segment: Segment): boolean =>
  CARGO_TAGS.has(segment.tag) && !/^(LOC\+147\b|RFF\+(BM:1$|DSI\b))/i.test(segment.text) && !assumptionIn(segment);

const BARE = new RegExp(
  [BARE_EQUIPMENT, ...TOPICS.flatMap(({ bare }) => bare ?? [])].map(({ source }) => source).join("|"),
);

/** Most segments are bare as they come, and tidying those would only be slow. */
const inOneSpelling = (segment: Segment): Segment =>
  segment.separators === STANDARD && BARE.test(segment.text) && !segment.text.includes("?") ? segment : tidied(segment);

function byTopic(segments: Segment[]): Map<Topic | undefined, Segment[]> {
  const found = new Map<Topic | undefined, Segment[]>();
  for (const segment of segments) {
    const topic = TOPICS.find(({ owns }) => owns(segment));
    found
      .set(topic, found.get(topic) ?? [])
      .get(topic)
      ?.push(segment);
  }
  return found;
}

/** What to keep of a container's segments. Those of its dangerous goods are kept with each hazard. */
export function beyondFields(group: Segment[]): string[] | undefined {
  const segments = splitHazards(group)
    .own.map(inOneSpelling)
    .filter((segment) => describesCargo(segment) && !BARE_EQUIPMENT.test(segment.text));
  const bare = new Set(
    [...byTopic(segments)].flatMap(([topic, own]) =>
      own.length === 1 && topic?.bare?.test(own[0]?.text ?? "") ? own : [],
    ),
  );
  const kept = segments.filter((segment) => !bare.has(segment));
  return kept.length > 0 ? kept.map((segment) => tidied(segment).text) : undefined;
}

/** Whatever a voyage file has put in `edi`, each text is made one segment again. */
const parsed = (texts: string[] = []): Segment[] => texts.map((text) => tidied(new Segment(text, 0, STANDARD)));

/** Segments that cannot be read agree with nothing. */
function unlessRefused<T>(read: (warnings: Warnings) => T): T | undefined {
  try {
    return read(new Warnings(""));
  } catch (error) {
    if (error instanceof InputError) return undefined;
    throw error;
  }
}

function agree<T>(came: T | undefined, now: T, fields: (keyof T)[]): boolean {
  const plain = (value: unknown): unknown =>
    value === UNKNOWN_PORT || value === false ? undefined : typeof value === "string" ? readCode(value) : value;
  return !!came && fields.every((field) => isDeepStrictEqual(plain(came[field]), plain(now[field])));
}

/** A type that did not come is not made up. */
function equipmentSegment(entry: CargoEntry, eqd: Segment | undefined, came: Partial<CargoEntry> | undefined): Segment {
  const state = entry.empty ? 4 : 5;
  if (!eqd || !came) return built("EQD", "CN", entry.id, entry.type, "", "", state);
  const [kind, , type, supplier, status, filled] = eqd.elements();
  const isUnknown = entry.typeAssumed && came.type !== entry.type;
  return built(
    "EQD",
    kind,
    entry.id,
    isUnknown ? type?.[0] : entry.type,
    supplier,
    status,
    came.empty === entry.empty ? filled : state,
  );
}

/** All but its dangerous goods, in no order, and each in the form of the version that it came in. */
export function segmentsOf(given: CargoEntry): Segment[] {
  const entry = given.weightAssumed ? { ...given, verified: false } : given;
  const received = parsed(entry.edi).filter(describesCargo);
  const came = received.length > 0 ? unlessRefused((warnings) => readEquipment(received, warnings)) : undefined;
  const kept = byTopic(came ? received : []);
  const eqd = equipmentSegment(entry, came && received.find(isEquipment), came);
  return [
    ...TOPICS.flatMap((topic) =>
      agree<Partial<CargoEntry>>(came, entry, topic.fields) ? (kept.get(topic) ?? []) : topic.write(entry),
    ),
    ...(entry.weightAssumed ? [textSegment("AAI", ASSUMED.weightAssumed)] : []),
    ...(entry.typeAssumed && eqd.value(3) === entry.type ? [textSegment("AAI", ASSUMED.typeAssumed)] : []),
    eqd,
    ...(kept.get(undefined) ?? []).filter((segment) => segment.tag !== "EQD" || ["RG", "CH"].includes(segment.code(1))),
  ];
}

const HAZARD_FIELDS: (keyof Hazard)[] = [
  "class",
  "un",
  "subsidiary",
  "limitedQuantity",
  "name",
  "packingGroup",
  "flashpointC",
];

export function segmentsOfHazard(hazard: Hazard): HazardGroup {
  const [group] = splitHazards(parsed(hazard.edi)).groups;
  const came = group && unlessRefused((warnings) => hazardOf(group, warnings));
  return group && agree(came, hazard, HAZARD_FIELDS) ? group : hazardSegments(hazard);
}
