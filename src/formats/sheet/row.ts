import { InputError } from "../../model/errors.ts";
import { located } from "../located.ts";
import { quoted } from "../warnings.ts";
import { type Column, type Field, NUMBERED } from "./columns.ts";
import type { Row, Value } from "./sheet.ts";

export const NOTHING = /^([-–—/\\._ ]+|\*{2,}|N\/A|N\.A\.?|NIL|NULL|NONE|NON[ -]?(DG|HAZ\w*))?$/i;
const YES = /^(Y|YES|TRUE|1|X|J|JA|SI|OUI|WAHR|ON)$/i;
const NO = /^(N|NO|FALSE|0|NEIN|NEE|NON|FALSCH|OFF)$/i;

/** East Asian keyboards type full-width letters and digits. */
function typedIn(value: Value = ""): Value {
  return typeof value === "number" ? value : value.replace(/[\uff01-\uff5e]/g, (wide) => wide.normalize("NFKC"));
}

export function yesOrNo(text: string): boolean | undefined {
  return YES.test(text) ? true : NO.test(text) ? false : undefined;
}

const counted = new WeakMap<Row[], number>();

function numbersIn(rows: Row[], column: number): number {
  const count = counted.get(rows) ?? new Set(rows.map(({ values }) => values[column])).size;
  counted.set(rows, count);
  return count;
}

/** A row of a load list, read by field. What it refuses names the row and the column. */
export class ListRow {
  /** The rows under it that only give further substances in its container. */
  readonly continued: ListRow[] = [];
  /** Lone texts that may be about it: the title of its part of the list, or a note under it. */
  readonly notes: string[] = [];

  constructor(
    readonly row: Row,
    private readonly columns: Map<Field, Column[]>,
    private readonly sheet?: string,
  ) {}

  get place(): string {
    return `${this.sheet ? `sheet ${quoted(this.sheet)}, ` : ""}row ${this.row.number}`;
  }

  hasColumn(...fields: Field[]): boolean {
    return fields.some((field) => this.columns.has(field));
  }

  /** The field's columns that say something in this row, the preferred one first. */
  filled(field: Field): Column[] {
    return this.columns.get(field)?.filter(({ index }) => !NOTHING.test(String(this.row.values[index] ?? ""))) ?? [];
  }

  texts(field: Field): string[] {
    return this.filled(field).map(({ index }) => String(typedIn(this.row.values[index])));
  }

  /** The texts under every column that has the preferred one's name, as where a heading is repeated or numbered. */
  joined(field: Field): string {
    const filled = this.filled(field);
    return this.texts(field)
      .filter((_, at) => [filled[0]?.rank, NUMBERED].includes(filled[at]?.rank))
      .join(";");
  }

  text(field: Field): string {
    return this.texts(field)[0] ?? "";
  }

  read<T>(field: Field, reader: (value: Value, column: Column) => T): T | undefined {
    const [column] = this.filled(field);
    return column && this.readColumn(column, reader);
  }

  readColumn<T>(column: Column, reader: (value: Value, column: Column) => T): T {
    const where = (): { place: string } => ({ place: `${this.place}, column ${quoted(column.title)}` });
    return located(where, () => reader(typedIn(this.row.values[column.index]), column));
  }

  /** Refuses a value that `reader` makes nothing of. */
  expect<T>(field: Field, expected: string, reader: (text: string) => T | undefined): T | undefined {
    return this.read(field, (value) => {
      const result = reader(String(value));
      if (result === undefined) throw new InputError(`expected ${expected}, found ${quoted(String(value))}`);
      return result;
    });
  }

  /** How many containers or booking lines share this field's cell, which is merged down over their rows. */
  sharers(field: Field): number {
    const rows = this.row.merged?.get(this.filled(field)[0]?.index ?? -1);
    const id = this.filled("id")[0]?.index;
    if (!rows) return 1;
    return id === undefined ? rows.length : numbersIn(rows, id);
  }

  flag(field: Field): boolean | undefined {
    return this.expect(field, "Y or N", yesOrNo);
  }

  refuse(reason: string): never {
    throw new InputError(reason, { place: this.place });
  }
}
