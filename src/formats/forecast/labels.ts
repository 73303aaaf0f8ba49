/** What the words around a forecast's figures say of them. */
import { readCode } from "../values/names.ts";
import { readSizeType } from "../values/size-type.ts";

/** What a figure counts. Weights are those of the whole line, but for `each`. */
export type Measure = "count" | "teu" | "tonnes" | "kg" | "each";

export interface Facets {
  port?: string;
  type?: string;
  empty?: boolean;
  measure?: Measure;
  /** A sum of other figures, which must not be counted again. */
  total?: boolean;
  forecast?: boolean;
}

/** What a column before the figures holds. */
export type LabelColumn = "from" | "to" | "kind" | "voyage" | "vessel";

const MEASURES: [RegExp, Measure][] = [
  [/\b(AVG|AVERAGE|MEAN|EACH|PER (BOX|UNIT|CONTAINER))\b.*|\b(WEIGHT|TONNES|KG) (AVG|EACH|PER \w+)\b.*/, "each"],
  [/\bTEUS?\b/, "teu"],
  [/\b((GROSS )?(WEIGHT|WGT|WT) (IN )?)?KGS?\b/, "kg"],
  [/\b((GROSS )?(WEIGHT|WGT|WT) (IN )?)?(TONNES?|TONS?|TONNAGE|MTS?|T)\b|\b(GROSS )?(WEIGHT|WGT|WT)\b/, "tonnes"],
  [/\b(COUNTS?|QTY|QUANTITY|UNITS?|BOXES|CONTAINERS|CNTRS|MOVES)\b/, "count"],
];
const TOTAL = /^((GRAND|SUB) ?)?(TOTALS?|TTL|SUM|ALL)\b|\b(TOTALS?|TTL)$/;
const EMPTY = /\b(EMPTY|EMPTIES|MTY)\b/;
const FORECAST = /\b(FORECASTS?|FCST|PROSPECTS?|PROGNOSIS|PROJECTION|EXPECTED)\b/;
const PADDING = /\b(FULL|LADEN|CARGO|IN|TO)\b/g;
/** Words that planners use for a type without giving its length. */
const USUAL_TYPES: Record<string, string> = {
  HC: "45G1",
  HQ: "45G1",
  RF: "45R1",
  RH: "45R1",
  REEFER: "45R1",
  REEFERS: "45R1",
};

const FROM = "POL|LOAD(ING)? ?PORTS?|PORTS? OF LOAD(ING)?|FROM|ORIGIN|LOAD(ING)?";
const TO = "POD|DISCH(ARGE)? ?PORTS?|PORTS? OF DISCHARGE|TO|DESTINATION|DISCH(ARGE)?";
const LABEL_COLUMNS: [RegExp, LabelColumn][] = [
  [new RegExp(`^(${FROM})( ((TO|BY|X|VS) )?(${TO}))?$`), "from"],
  [new RegExp(`^(${TO})( ((FROM|BY|X|VS) )?(${FROM}))?$`), "to"],
  [
    /^((CONTAINER|CNTR|EQUIPMENT|ISO) )?(TYPE|SIZE|SIZE TYPE|SZTP|ISO|EQUIPMENT|LENGTH|MEASURE|UNIT|UOM|STATUS)$/,
    "kind",
  ],
  [/^VOY(AGE)?( (NO|NUMBER))?$/, "voyage"],
  [/^(VESSEL|SHIP)( NAME)?$/, "vessel"],
];

const wordsOf = (text: string): string =>
  text
    .slice(0, 200)
    .normalize("NFKC")
    .toUpperCase()
    .replace(/[^\p{L}\p{N}]+/gu, " ")
    .trim();

export const saysForecast = (text: string): boolean => FORECAST.test(wordsOf(text));
export const isLocode = (port = ""): boolean => /^[A-Z]{2}[A-Z2-9]{3}$/.test(port);

/** A corner such as "POL / POD" names the column under it first. */
export function labelColumn(title: string): LabelColumn | undefined {
  const words = wordsOf(title);
  return LABEL_COLUMNS.find(([names]) => names.test(words))?.[1];
}

/** A word without a digit could be an ISO code by chance, and is more likely a port. */
function typeIn(words: string): string | undefined {
  return /\d/.test(words) ? readSizeType(words) : USUAL_TYPES[words];
}

/** Reads a label such as "HKHKG", "40HC tonnes", "SGSIN 20' TEU" or "Total". What is no type or measure is the port. */
export function facetsOf(label: string): Facets {
  const facets: Facets = {};
  let words = wordsOf(label);
  const take = (pattern: RegExp): boolean => {
    const found = pattern.test(words);
    words = words.replace(pattern, " ").replace(/ +/g, " ").trim();
    return found;
  };
  const before = words;
  // A port may be called by a single letter, and "T" is one.
  if (words.length > 1) {
    if (take(FORECAST)) facets.forecast = true;
    if (take(TOTAL)) facets.total = true;
    if (take(EMPTY)) facets.empty = true;
    const measure = MEASURES.find(([names]) => take(names))?.[1];
    if (measure) facets.measure = measure;
    if (words !== before) words = words.replace(PADDING, "").trim();
  }
  const parts = words.split(" ");
  for (let first = 0; first < parts.length; first++) {
    const type = typeIn(parts.slice(first).join(" "));
    if (!type) continue;
    facets.type = type;
    words = parts.slice(0, first).join(" ");
    break;
  }
  const port = readCode(words === before ? label.normalize("NFKC") : words);
  return port && words ? { ...facets, port } : facets;
}

/** The type and measure that a title such as "Forecast of 40HC, in TEU" gives to all the figures under it. */
export function facetsOfTitle(title: string): Facets {
  const words = wordsOf(title);
  const { type, empty, measure, total } = facetsOf(title);
  // Among other words, a bare number may be a week or a date.
  const written = words.match(/\b(20|40|45) ?(FT|[A-Z]{2})\b|\b[24L][25][A-Z]\d\b/g) ?? [];
  const named =
    written.map(typeIn).find(Boolean) ?? (/\b(WEEK|WK|VOY\w*)\b/.test(words) || words.length > 16 ? undefined : type);
  const isSum = total && !facetsOf(title).port && !saysForecast(title);
  const several = MEASURES.filter(([names]) => names.test(words)).length > 1 && /\bTEUS?\b/.test(words);
  return {
    ...(named && { type: named }),
    ...(empty && { empty }),
    ...(measure && { measure: several ? "teu" : measure }),
    ...(isSum && { total }),
  };
}
