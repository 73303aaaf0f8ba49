// Records as numbers. Each starts with its tag, and a list or a text with its length.
import { INPUT, OUTPUT } from "./records.ts";

interface Values {
  int: number;
  real: number;
  flag: boolean;
  text: string;
  ints: number[];
  reals: number[];
}

export type FieldKind = keyof Values;
type Fields = Record<string, FieldKind>;
type RecordOf<F extends Fields> = { -readonly [Name in keyof F]: Values[F[Name]] };

export type Input<Name extends keyof typeof INPUT> = RecordOf<(typeof INPUT)[Name]>;
export type Output<Name extends keyof typeof OUTPUT> = RecordOf<(typeof OUTPUT)[Name]>;
export type Answer = { [Name in keyof typeof OUTPUT]: Output<Name>[] };

export const END_TAG = 0;
const NAMES = Object.keys({ ...INPUT, ...OUTPUT });
/** Far from any field's value, so that a record which has lost a number is noticed at the next. */
const FIRST_TAG = 1_900_000_000;

export const tagOf = (name: string): number => FIRST_TAG + NAMES.indexOf(name);

export function encode<Name extends keyof typeof INPUT>(name: Name, records: Input<Name>[]): Float64Array {
  const tag = tagOf(name);
  const fields = Object.keys(INPUT[name]);
  const numbers: number[] = [];
  for (const record of records as Record<string, Values[FieldKind]>[]) {
    numbers.push(tag);
    for (const field of fields) {
      const value = record[field];
      if (typeof value === "number" || typeof value === "boolean") {
        numbers.push(Number(value));
        continue;
      }
      if (value === undefined) throw new Error(`a ${name} for the core has no ${field}`);
      numbers.push(value.length);
      for (const item of value) numbers.push(typeof item === "string" ? item.charCodeAt(0) : item);
    }
  }
  return Float64Array.from(numbers);
}

export function decode(numbers: Float64Array): Answer {
  const kinds = Object.entries(OUTPUT).map(([name, fields]) => ({
    name,
    fields: Object.entries(fields as Fields),
    records: [] as object[],
  }));
  const byTag = new Map(kinds.map((kind) => [tagOf(kind.name), kind]));
  let at = 0;
  const next = (): number => numbers[at++] ?? 0;
  const nextValue = (kind: FieldKind): Values[FieldKind] => {
    if (kind === "int" || kind === "real") return next();
    if (kind === "flag") return next() !== 0;
    const items = Array.from({ length: next() }, next);
    return kind === "text" ? String.fromCharCode(...items) : items;
  };
  while (at < numbers.length) {
    const kind = byTag.get(next());
    if (!kind) throw new Error(`the core wrote a record of no known kind, at number ${at}`);
    const record: Record<string, unknown> = {};
    for (const [field, fieldKind] of kind.fields) record[field] = nextValue(fieldKind);
    kind.records.push(record);
  }
  return Object.fromEntries(kinds.map(({ name, records }) => [name, records])) as Answer;
}
