import { InputError } from "../../model/errors.ts";
import { LIMITS } from "../../model/limits.ts";
import { grouped } from "../warnings.ts";

/** A workbook's numbers are exact, while a number in text depends on who typed it. */
export type Value = string | number;

export interface Row {
  /** As the file's own program shows it. */
  number: number;
  values: Value[];
  /** For each column whose cell is merged over several rows, those rows. */
  merged?: Map<number, Row[]>;
}

/** Empty rows are left out. */
export interface Sheet {
  name?: string;
  rows: Row[];
  /** The last row has no line end, so it may have been cut off. */
  open?: boolean;
}

export const MOST_COLUMNS = 1000;
const MOST_ROWS = LIMITS.containers + 1000;

export function checkSheetSize(rows: number, values: number): void {
  if (rows > MOST_ROWS)
    throw new InputError(`it has more rows than the limit of ${grouped(LIMITS.containers)} containers`);
  if (values > LIMITS.items) throw new InputError(`it holds more than the limit of ${grouped(LIMITS.items)} values`);
}
