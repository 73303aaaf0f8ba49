/** From the figures that a sheet gives for two ports to the lines of cargo that they stand for. */

import type { MessageEntry } from "../../model/cargo/message.ts";
import { isReeferType, lengthOf } from "../../model/cargo/size-type.ts";
import { usualTareKg } from "../../model/cargo/weights.ts";
import { InputError } from "../../model/errors.ts";
import { groupsBy } from "../../model/group-by.ts";
import { LIMITS } from "../../model/limits.ts";
import { forecastId } from "../../model/plan/forecast.ts";
import { compact } from "../values/compact.ts";
import { grouped, type Warnings } from "../warnings.ts";
import type { Measure } from "./labels.ts";

export interface Figure {
  from: string;
  to: string;
  type?: string;
  empty?: boolean;
  measure: Measure;
  value: number;
  place: string;
}

interface Line {
  type: string;
  empty?: boolean;
  count: number;
  weightKg?: number;
}

const [TWENTY, HIGH_FORTY] = ["22G1", "45G1"];
/** No container weighs less, or more. */
const KG_OF_ONE = { least: 1800, most: 60_000 };

const teuOf = (type: string): number => (lengthOf(type) === 20 ? 1 : 2);

function sumOf(figures: Figure[], measure: Measure): number | undefined {
  const own = figures.filter((figure) => figure.measure === measure);
  return own.length > 0 ? own.reduce((sum, { value }) => sum + value, 0) : undefined;
}

/** A count and its TEU together tell the lengths. With only one of them, the commonest container is assumed. */
function untypedLines(figures: Figure[], place: string, warnings: Warnings): Line[] {
  const [count, teu] = [sumOf(figures, "count"), sumOf(figures, "teu")].map((sum) => sum && Math.round(sum));
  if (count && teu && (teu < count || teu > 2.25 * count)) {
    throw new InputError(`${grouped(count)} containers cannot be ${grouped(teu)} TEU`, { place });
  }
  if (!count !== !teu) warnings.add("no type is given, so 40 ft high cubes are assumed", place);
  const forties = count && teu ? Math.min(count, teu - count) : count || Math.floor((teu ?? 0) / 2);
  const twenties = count ? count - forties : (teu ?? 0) % 2;
  const empty = figures[0]?.empty;
  return [
    { type: HIGH_FORTY, empty, count: forties },
    { type: TWENTY, empty, count: twenties },
  ];
}

/** Shares the weight that the figures give among the lines, alike for each container. */
function weigh(lines: Line[], figures: Figure[], warnings: Warnings): void {
  const containers = lines.reduce((sum, { count }) => sum + count, 0);
  const each = figures.find(({ measure, value }) => measure === "each" && value > 0)?.value;
  const stated = each ? each * containers * 1000 : (sumOf(figures, "tonnes") ?? 0) * 1000 + (sumOf(figures, "kg") ?? 0);
  const place = figures.find(({ measure }) => measure !== "count" && measure !== "teu")?.place;
  if (stated === 0 || containers === 0) return;
  const mean = stated / containers;
  const readings: [kg: number, flaw?: string][] = [
    [mean],
    [stated, "a weight too small for its whole line is taken as that of each container"],
    [mean / 1000, each ? undefined : "a weight too large for tonnes is taken as kilograms"],
  ];
  const [kg, flaw] = readings.find(([one]) => one >= KG_OF_ONE.least && one <= KG_OF_ONE.most) ?? [];
  if (kg === undefined) {
    throw new InputError(`${grouped(containers)} containers cannot weigh ${grouped(stated / 1000)} t`, { place });
  }
  if (flaw) warnings.add(flaw, place);
  for (const line of lines) line.weightKg = Math.round(kg);
}

function linesOfRoute(figures: [Figure, ...Figure[]], warnings: Warnings): Line[] {
  const typed = groupsBy(
    figures.filter(({ type }) => type),
    ({ type, empty }) => `${type} ${empty}`,
  ).map((own) => {
    const { from, to, type = "", empty, place } = own[0];
    const gives = (...measures: Measure[]): boolean => measures.some((measure) => sumOf(own, measure));
    if (gives("tonnes", "kg") && !gives("count", "teu")) {
      throw new InputError(`there is a weight from ${from} to ${to}, but no containers or TEU of ${type}`, { place });
    }
    const line: Line = {
      type,
      empty,
      count: Math.round(sumOf(own, "count") ?? (sumOf(own, "teu") ?? 0) / teuOf(type)),
    };
    weigh([line], own, warnings);
    return line;
  });
  const untyped = groupsBy(
    figures.filter(({ type }) => !type),
    ({ empty }) => empty,
  );
  // Beside figures by type, one without a type is their sum.
  const dry = typed.filter(({ type, count }) => count > 0 && !isReeferType(type));
  return [
    ...typed,
    ...untyped.flatMap((own) => {
      const { empty, place } = own[0];
      const isSum = dry.some((line) => line.empty === empty);
      const more = isSum ? [] : untypedLines(own, place, warnings);
      const alike = [...typed.filter((line) => line.empty === empty), ...more];
      if (alike.every(({ weightKg }) => weightKg === undefined)) weigh(alike, own, warnings);
      else if (!isSum) weigh(more, own, warnings);
      return more;
    }),
  ];
}

/** A load port whose figures are all nought keeps a line of none, which withdraws its earlier forecast. */
export function entriesOf(figures: Figure[], warnings: Warnings): MessageEntry[] {
  const entries = groupsBy(figures, ({ from, to }) => JSON.stringify([from, to])).flatMap((own) => {
    const { from, to, place } = own[0];
    const lines = groupsBy(linesOfRoute(own, warnings), ({ type, empty }) => `${type} ${empty}`);
    if (lines.every((same) => same.every(({ count }) => count === 0)) && own.some(({ value }) => value >= 1)) {
      throw new InputError(`there is a weight from ${from} to ${to}, but no containers or TEU`, { place });
    }
    return lines.map((same): MessageEntry => {
      const { type, empty, weightKg = empty ? usualTareKg(type) : undefined } = same[0];
      const count = same.reduce((sum, line) => sum + line.count, 0);
      const id = forecastId(from, to, empty ? `${type}-MTY` : type);
      const reefer = (isReeferType(type) && !empty) || undefined;
      return compact({ id, from, to, type, weightKg, count, reefer, empty, forecast: true });
    });
  });
  if (entries.reduce((sum, { count = 0 }) => sum + count, 0) > LIMITS.containers) {
    throw new InputError(`it forecasts more than the limit of ${grouped(LIMITS.containers)} containers`);
  }
  return groupsBy(entries, ({ from }) => from).flatMap((own) => {
    const some = own.filter(({ count }) => count);
    return some.length > 0 ? some : [{ ...own[0], weightKg: 0 }];
  });
}
