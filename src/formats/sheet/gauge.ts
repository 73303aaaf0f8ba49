/** A row's over-dimensions: in a column each, or together in one, as in "OH/45 OW 20/25". */
import type { OverDimensions } from "../../model/cargo/cargo.ts";
import { compact, unlessEmpty } from "../values/compact.ts";
import { overCentimetres, readDecimal } from "../values/measures.ts";
import { quoted, type Warnings } from "../warnings.ts";
import { type Field, meaningOfTitle } from "./columns.ts";
import { type ListRow, yesOrNo } from "./row.ts";

const SIDES = ["top", "left", "right", "width", "front", "back", "length"] as const satisfies Field[];
type Side = (typeof SIDES)[number];
type Measures = Partial<Record<Side, number>>;

const IN_GAUGE = /^(IG|IN[ -]?GAUGE|NA)$/i;
const MEASURE = /(\d+(?:[.,]\d+)?) ?(CMS?|MM|M|INCH(?:ES)?|IN|FT)?/;
const SHORT_LABELS: Record<string, Side> = {
  H: "top",
  W: "width",
  R: "right",
  F: "front",
  B: "back",
  A: "back",
  OR: "right",
  OF: "front",
  OB: "back",
  OA: "back",
  OWP: "left",
  OWS: "right",
};

function centimetres(number: string, unit: string | undefined, row: ListRow, warnings: Warnings): number | undefined {
  // No cargo is measured to a thousandth of a millimetre, so there the separator sets off thousands.
  const isGrouped = /^MM$/i.test(unit ?? "") && /^[1-9][.,]\d{3}$/.test(number);
  const measure = readDecimal(isGrouped ? number.replace(/[.,]/, "") : number, "a length");
  if (!unit && measure > 0 && measure < 3) {
    warnings.add("a small over-dimension with no unit is read as centimetres: is it in metres?", row.place);
  }
  return overCentimetres(measure, unit?.replace(/^CMS$/i, "CM") ?? "");
}

/** Beside a right side, L is the left one. Anywhere else it is the length. */
function sideOf(label: string, hasRight: boolean): Side | undefined {
  if (/^O?L$/.test(label)) return hasRight ? "left" : "length";
  const fields = [label, `OOG ${label}`, `over ${label}`].map((title) => meaningOfTitle(title)?.field);
  return SHORT_LABELS[label] ?? fields.flatMap((field) => SIDES.filter((side) => side === field))[0];
}

/** Undefined unless every measure in the text has a label that is understood. */
function measuresIn(text: string, unit: string | undefined, row: ListRow, warnings: Warnings): Measures | undefined {
  // Splitting gives the words before the first measure, then for each its number, its unit and the words after it.
  const parts = text
    .slice(0, 200)
    .toUpperCase()
    .replace(/(?<=\d) ?["″”]/g, "IN ")
    .replace(/(?<=\d) ?['′’]/g, "FT ")
    .replace(/(?<![\d.,])2 ?X ?([\d.,]+ ?(?:CM|MM|M\b)?)/g, "$1/$1")
    .split(MEASURE);
  const labelAt = (at: number): string => (parts[at] ?? "").replace(/\b(OOG|AND|X|YES|Y)\b|[^A-Z]/g, "");
  const offset = labelAt(0) ? -1 : 2;
  const starts = parts.flatMap((_, at) => (at % 3 === 1 ? [at] : []));
  const hasRight = starts.some((at) => sideOf(labelAt(at + offset), false) === "right");
  const measures: Measures = {};
  let before: Side | undefined;
  for (const at of starts) {
    const cm = centimetres(parts[at] ?? "", parts[at + 1] ?? unit, row, warnings) ?? 0;
    const label = labelAt(at + offset);
    const side = label ? sideOf(label, hasRight) : undefined;
    // "OW 20/25" gives left and right, and "OL 20/25" front and back.
    if (side) measures[side] = cm;
    else if (!label && before === "width") Object.assign(measures, { left: measures.width, right: cm, width: 0 });
    else if (!label && before === "length") Object.assign(measures, { front: measures.length, back: cm, length: 0 });
    else return undefined;
    before = side;
  }
  return unlessEmpty(measures);
}

function inOneColumn(row: ListRow, warnings: Warnings): Measures | undefined {
  const own = row.read("outOfGauge", (value, { unit }) => measuresIn(String(value), unit, row, warnings));
  const remark = row.texts("remarks").find((text) => /\bO\/?[HWL]\W{0,3}\d/i.test(text));
  if (own || !remark) return own;
  const remarked = measuresIn(remark, undefined, row, warnings);
  warnings.add(`a remark ${remarked ? "is read as" : "may give"} over-dimensions`, `${row.place} ${quoted(remark)}`);
  return remarked;
}

export function saysOutOfGauge(text: string): boolean {
  return text !== "" && yesOrNo(text) !== false && !IN_GAUGE.test(text) && !/^[^1-9]*0[^1-9]*$/.test(text);
}

export function readGauge(row: ListRow, warnings: Warnings): OverDimensions | undefined {
  const together = inOneColumn(row, warnings);
  const cm = (side: Side): number | undefined =>
    row.read(side, (value, column) => {
      if (yesOrNo(String(value)) === false || IN_GAUGE.test(String(value))) return undefined;
      const [, number = "", unit] = /^(.*?)\s*([a-z]*)$/is.exec(String(value).slice(0, 80)) ?? [];
      return centimetres(number || String(value), unit || column.unit, row, warnings);
    }) ??
    (together?.[side] || undefined);
  const [width, length] = [cm("width"), cm("length")];
  if (width || length) warnings.add("over-width or over-length with no side is taken to reach out on both", row.place);
  const [left = width, right = width, front = length, back = length] = (
    ["left", "right", "front", "back"] as const
  ).map(cm);
  const over = unlessEmpty(compact({ top: cm("top"), left, right, front, back }));
  const said = row.text("outOfGauge");
  if (over || together || !saysOutOfGauge(said)) return over;
  if (/[1-9]/.test(said) && !yesOrNo(said)) {
    row.refuse(`expected over-dimensions that name their sides, such as "OH 45 OW 20/25", found ${quoted(said)}`);
  }
  warnings.add("out of gauge with no measures, so planned as in gauge", row.place);
  return undefined;
}
