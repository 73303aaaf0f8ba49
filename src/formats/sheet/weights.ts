/** Weights as people type them: with thousands separators, decimal commas, and a unit in the cell, the heading or neither. */

import type { MessageEntry } from "../../model/cargo/message.ts";
import { usualTareKg } from "../../model/cargo/weights.ts";
import { InputError } from "../../model/errors.ts";
import { weightOfEach } from "../values/booked-weight.ts";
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

/** Reads the weights of one sheet, since a column with no unit must be judged as a whole. */
export class Scales {
  readonly #firstGuess = new Map<Column, { unit: string; place: string }>();

  constructor(private readonly warnings: Warnings) {}

  weigh(row: ListRow, { type, empty, count = 1 }: Partial<MessageEntry>): Partial<MessageEntry> {
    const all = (field: Field, most?: number): number[] =>
      row
        .filled(field)
        .filter((column) => field !== "vgm" || !isMark(row, column))
        .slice(0, most)
        .map((column) => {
          const kg = this.kg(row, column);
          const sharers = row.sharers(field);
          if (sharers > 1) this.warnings.add("a weight is merged over several rows: is it that of each?", row.place);
          return kg && weightOfEach(kg, count * sharers, /total/i.test(column.title), this.warnings, row.place);
        });
    const [verified] = all("vgm", 1);
    if (verified) return { weightKg: verified, verified: true };
    const [tare] = all("tare", 1);
    const [gross, ...others] = all("gross", tare ? undefined : 1);
    // A list may call the goods gross too. It shows in another column that adds the tare, or in a heavier tare.
    const total =
      gross && tare && (others.find((kg) => Math.abs(gross + tare - kg) < 1) ?? (gross < tare && gross + tare));
    if (total) this.warnings.add("the gross weight is that of the goods, so the tare is added", row.place);
    const isVerified = row.texts("vgm").some((text) => yesOrNo(text) ?? VERIFIED.test(text));
    if (gross) return compact({ weightKg: total || gross, verified: isVerified || undefined });
    const [net] = all("net", 1);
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
