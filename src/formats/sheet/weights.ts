/** Weights as people type them: with thousands separators, decimal commas, and a unit in the cell, the heading or neither. */

import type { MessageEntry } from "../../model/cargo/message.ts";
import { leastTareKg, usualTareKg } from "../../model/cargo/weights.ts";
import { InputError } from "../../model/errors.ts";
import { omitsTare, weightOfEach } from "../values/booked-weight.ts";
import { compact } from "../values/compact.ts";
import { KILOGRAMS, kilograms, readDecimal } from "../values/measures.ts";
import { quoted, type Warnings } from "../warnings.ts";
import type { Column, Field } from "./columns.ts";
import { type ListRow, yesOrNo } from "./row.ts";
import type { Value } from "./sheet.ts";

/** No container weighs fewer kilograms than this, or more tonnes. */
const DIVIDE = 100;

interface Typed {
  /** With a lone separator before three digits taken as a decimal mark. */
  number: number;
  /** That separator could also set off thousands. */
  twofold?: boolean;
  unit?: string;
}

function typed(value: Value): Typed {
  if (typeof value === "number") return { number: value };
  const [, digits = value, unit] = /^([^a-z]*\d[^a-z]*)([a-z]+)\.?$/i.exec(value.slice(0, 80)) ?? [];
  const text = digits.replace(/[\s'’]/g, "");
  if (/^[1-9]\d{0,2}[.,]\d{3}$/.test(text)) return { number: readDecimal(text, "a weight"), twofold: true, unit };
  const thousands = /^-?\d{1,3}([.,])\d{3}(\1\d{3})*((?!\1)[.,]\d+)?$/.exec(text)?.[1];
  const plain = thousands && !text.startsWith("0") ? text.replaceAll(thousands, "") : text;
  return { number: /^\d(\.\d+)?E\+?\d+$/i.test(text) ? Number(text) : readDecimal(plain, "a weight"), unit };
}

const VERIFIED = /^(VERIFIED|RECEIVED|SUBMITTED|OK|DONE|VGM|(S?M|METHOD) ?[12])$/i;
const NOT_VERIFIED = /^(PENDING|MISSING|OUTSTANDING|NOT .*|UNVERIFIED|NA|TB[ACD])$/i;

/** A column headed "VGM" holds the weight, or says whether the gross weight beside it is verified. */
function isMark({ row }: ListRow, { index }: Column): boolean {
  const text = String(row.values[index]);
  return yesOrNo(text) !== undefined || VERIFIED.test(text) || NOT_VERIFIED.test(text);
}

/** Kilograms, of columns that only check the gross weight: they follow its unit, and are never a reason to refuse. */
function forComparison(row: ListRow, field: Field): number[] {
  const isTonnes = Number.parseFloat(row.text("gross")) < DIVIDE && !/\d[.,\s'’]\d{3}/.test(row.text("gross"));
  const usual = row.text("weightUnit") || (row.filled("gross")[0]?.unit ?? (isTonnes ? "T" : "KG"));
  return row.filled(field).flatMap((column) => {
    if (row.row.merged?.has(column.index)) return [];
    try {
      const { number, twofold, unit = column.unit ?? usual } = typed(row.row.values[column.index] ?? "");
      return kilograms(twofold && KILOGRAMS.get(unit.toUpperCase()) !== 1000 ? number * 1000 : number, unit);
    } catch (error) {
      if (error instanceof InputError) return [];
      throw error;
    }
  });
}

/** A gross weight beside a VGM is mostly the booking's estimate. One that is over twice as much may be the truth. */
function doubtOf(verifiedKg: number, row: ListRow, count: number): string[] | undefined {
  const isFarHeavier = count === 1 && forComparison(row, "gross").some((kg) => kg > 2 * verifiedKg);
  return isFarHeavier ? ["its VGM is used, though its gross weight is over twice as much"] : undefined;
}

interface Weighed {
  gross: number;
  /** Under each heading for a gross weight. */
  others: number[];
  net?: number;
  tare?: number;
  count: number;
}

/** The whole weight, where the row's other columns show that its gross weight is only a part. */
function withTare(
  { gross, others, net = 0, tare, count }: Weighed,
  row: ListRow,
  type = "",
): Partial<MessageEntry> | undefined {
  const isTare = (kg: number): boolean => kg >= leastTareKg(type) && kg <= 2 * usualTareKg(type);
  const total = others.find((kg) => (tare ? Math.abs(gross + tare - kg) < 1 : count === 1 && isTare(kg - gross)));
  if (total) return { weightKg: total };
  if (tare && gross < tare) return { weightKg: gross + tare };
  // Beside "Cargo weight", "Container weight" may be the tare.
  const namesBox = /^(cont|cntr|ctr)/i.test(row.filled("gross")[0]?.title ?? "");
  if (!tare && isTare(gross) && (gross < net || (namesBox && omitsTare(gross, net, type)))) {
    return { weightKg: gross + net, weightAssumed: true };
  }
  // With no tare beside them, two equal weights may be one figure written twice.
  if (!omitsTare(gross, net, type) || (!tare && (gross === net || !type))) return undefined;
  return { weightKg: gross + (tare || usualTareKg(type)), weightAssumed: true };
}

/** Reads the weights of one sheet, since a column with no unit must be judged as a whole. */
export class Scales {
  readonly #firstGuess = new Map<Column, { unit: string; place: string }>();

  constructor(private readonly warnings: Warnings) {}

  weigh(row: ListRow, { type, empty, count = 1 }: Partial<MessageEntry>): Partial<MessageEntry> {
    const first = (field: Field): number | undefined => {
      const column = row.filled(field).find((one) => field !== "vgm" || !isMark(row, one));
      if (!column) return undefined;
      const kg = this.kg(row, column);
      const sharers = row.sharers(field);
      if (sharers > 1) this.warnings.add("a weight is merged over several rows: is it that of each?", row.place);
      return kg && weightOfEach(kg, count * sharers, /total/i.test(column.title), this.warnings, row.place);
    };
    const verified = first("vgm");
    if (verified) return compact({ weightKg: verified, verified: true, unread: doubtOf(verified, row, count) });
    const [tare, gross] = [first("tare"), first("gross")];
    if (gross) {
      const isVerified = row.texts("vgm").some((text) => yesOrNo(text) ?? VERIFIED.test(text));
      const [net] = empty || isVerified || count > 1 ? [] : forComparison(row, "net");
      const whole = withTare({ gross, others: forComparison(row, "gross"), net, tare, count }, row, type);
      if (whole) this.warnings.add("the gross weight lacks the tare or the goods, so both are counted", row.place);
      return compact({ weightKg: gross, ...whole, verified: isVerified || undefined });
    }
    const net = first("net");
    if (tare && (net !== undefined || empty)) return { weightKg: tare + (net ?? 0) };
    if (net === undefined || !type) return {};
    this.warnings.add("only the goods are weighed, so a usual tare is added", row.place);
    return { weightKg: net + usualTareKg(type), weightAssumed: true };
  }

  private kg(row: ListRow, column: Column): number {
    return row.readColumn(column, (value) => {
      const { number, twofold, unit: typedUnit } = typed(value);
      if (number <= 0) return kilograms(number, "KG");
      const stated = typedUnit ?? (row.text("weightUnit") || column.unit);
      // 24.500 t and 24,500 kg are one weight, so such a value says nothing of its column's unit.
      const unit = stated ?? (twofold ? "KG" : this.guess(number, column, row));
      const inTonnes = KILOGRAMS.get(unit.toUpperCase()) === 1000;
      const example = `${row.place} ${quoted(String(value))}`;
      if (twofold && !inTonnes) {
        this.warnings.add(
          "an ambiguous weight: its separator is read as thousands, since no container is so light",
          example,
        );
      } else if (!inTonnes && number < DIVIDE && column.field !== "net") {
        this.warnings.add("a weight too light for a container: is the column in tonnes?", example);
      }
      return kilograms(twofold && !inTonnes ? number * 1000 : number, unit);
    });
  }

  private guess(number: number, column: Column, row: ListRow): string {
    const unit = number < DIVIDE ? "tonnes" : "kilograms";
    const first = this.#firstGuess.get(column);
    if (!first) {
      this.#firstGuess.set(column, { unit, place: row.place });
      this.warnings.add(`column ${quoted(column.title)} names no unit, so it is read as ${unit}`);
    } else if (first.unit !== unit) {
      const cause = `this looks like ${unit}, but ${first.place} like ${first.unit}`;
      throw new InputError(`the unit is ambiguous: ${cause}. Name it in the heading, as in "Weight (kg)"`);
    }
    return unit;
  }
}
