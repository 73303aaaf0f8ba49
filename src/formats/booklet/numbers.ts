/** A booklet's numbers, with either decimal mark and with or without marks between thousands. */
import { InputError } from "../../model/errors.ts";
import type { Row, Value } from "../sheet/sheet.ts";
import { readDecimal } from "../values/measures.ts";
import { quoted } from "../warnings.ts";

const THOUSANDS = /^[+-]?[1-9]\d{0,2}([.,]\d{3})+$/;
const MILLIONS = /^[+-]?[1-9]\d{0,2}([.,])\d{3}(\1\d{3})+$/;

const plain = (text: string): string => text.normalize("NFKC").replace(/[\s']/g, "").replace("−", "-");

function markShownBy(text: string): string | undefined {
  const grouping = MILLIONS.exec(text)?.[1];
  if (grouping) return grouping === "." ? "," : ".";
  return THOUSANDS.test(text) ? undefined : /^[+-]?[\d.,]*([.,])\d+$/.exec(text)?.[1];
}

/** The mark that the table's other numbers show to be its decimal one. */
export function decimalMarkOf(rows: Row[]): string | undefined {
  const texts = rows.flatMap(({ values }) => values.filter((value) => typeof value === "string"));
  const seen = new Set(texts.map(plain).map(markShownBy).filter(Boolean));
  return seen.size === 1 ? [...seen][0] : undefined;
}

export function numberOf(value: Value, mark: string | undefined): number {
  if (typeof value === "number") return value;
  const text = plain(value);
  if (/^[+-]?\d(\.\d+)?e[+-]?\d{1,2}$/i.test(text)) return Number(text);
  if (!mark && THOUSANDS.test(text) && text.includes(",")) {
    throw new InputError(`${quoted(value)} could have a decimal comma or thousands: write it without the comma`);
  }
  const [whole = "", ...decimals] = text.split(mark ?? ".");
  return readDecimal([THOUSANDS.test(whole) ? whole.replace(/[.,]/g, "") : whole, ...decimals].join("."), "a number");
}
