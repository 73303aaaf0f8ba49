/** Finds the booklet's tables in spreadsheets, by their headings, and reads their values in our units. */
import { InputError } from "../../model/errors.ts";
import { located } from "../located.ts";
import { DELIMITERS, delimitedSheet } from "../sheet/csv.ts";
import type { Row, Sheet, Value } from "../sheet/sheet.ts";
import { isWorkbook, workbookSheets } from "../sheet/workbook.ts";
import { decodeText } from "../text.ts";
import type { NamedFile } from "../voyage/parts.ts";
import { quoted, type Warnings } from "../warnings.ts";
import { type ColumnKind, TABLES, type TableName, UNITS } from "./layout.ts";
import { decimalMarkOf, numberOf } from "./numbers.ts";

const HEADING_WITHIN = 30;
const MOST_ROWS = 2000;
const UNIT = /^(.*?)\s*(?:[([]([^)\]]*)[)\]]| in (.+)| \/ ?(\S+)|[ _](m[234]?|t|tm|kn|knm|deg))$/;

/** A heading in lower case, as its name and its unit. */
export function titleOf(value: Value = ""): { name: string; unit?: string } {
  const text = String(value).normalize("NFKC").toLowerCase().replace(/\s+/g, " ").trim();
  const [, name = text, ...units] = UNIT.exec(text) ?? [];
  const signed = name.replace(/ ?\+$/, " plus").replace(/ [-−]$/, " minus");
  return {
    name: signed.replace(/[^\p{L}\p{N}]+/gu, " ").trim(),
    unit: units.find((unit) => unit !== undefined)?.replace(/[^a-z\d]/g, ""),
  };
}

export function scaleOf({ quantity }: ColumnKind, title: Value = ""): number {
  const { name, unit = name === "volume" ? "m3" : undefined } = titleOf(title);
  const units: Record<string, number> = UNITS[quantity];
  if (unit === undefined || Object.keys(units).length === 0) return 1;
  if (Object.hasOwn(units, unit)) return units[unit] ?? 1;
  const known = Object.keys(units).filter(Boolean).join(", ");
  throw new InputError(`the unit of ${quoted(String(title))} is not known: expected one of ${known}`);
}

/** A comment, a total or the heading again. "#1 DB" and "#REF!" start no comment, as their rows have numbers. */
function isAside({ values }: Row, heading: Row): boolean {
  const [first = "", ...rest] = values.filter((value) => value !== "").map(String);
  if (first.startsWith("#")) return !rest.some((value) => /^[+−-]?\d[\d.,]*$/.test(value));
  return /^((sub ?)?totals?\b|sum$)/i.test(first) || values.join() === heading.values.join();
}

/** One table: `Key` names its columns. */
class Table<Key extends string> {
  readonly rows: Row[];
  private readonly mark: string | undefined;

  constructor(
    private readonly kinds: Record<Key, ColumnKind>,
    readonly heading: Row,
    private readonly sheet: Sheet,
    readonly file: string,
  ) {
    this.rows = sheet.rows.filter((row) => row.number > heading.number && !isAside(row, heading));
    this.mark = decimalMarkOf(this.rows);
    if (this.rows.length > MOST_ROWS) this.refuse(heading, `it has more than the limit of ${MOST_ROWS} rows`);
    const wide = this.rows.find(({ values }) => values.slice(heading.values.length).some(Boolean));
    if (wide && !sheet.name) this.refuse(wide, "it has more fields than the heading: is a separator not quoted?");
  }

  /** Each column that has a name of this kind. */
  columnsOf(key: Key): number[] {
    return columnsOf(this.kinds[key], this.heading);
  }

  placeOf(row: Row, column?: number): string {
    const title = column === undefined ? "" : `column ${quoted(String(this.heading.values[column]))}`;
    return [this.sheet.name && `sheet ${quoted(this.sheet.name)}`, `row ${row.number}`, title]
      .filter(Boolean)
      .join(", ");
  }

  refuse(row: Row, reason: string, column?: number): never {
    throw new InputError(reason, { file: this.file, place: this.placeOf(row, column) });
  }

  /** As it is written, whatever its unit. */
  numberAt(row: Row, column: number): number | undefined {
    const value = row.values[column] ?? "";
    if (/^(-|n\/?a)?$/i.test(String(value))) return undefined;
    return located({ file: this.file, place: this.placeOf(row, column) }, () => numberOf(value, this.mark));
  }

  text(row: Row, key: Key): string {
    return String(row.values[this.columnsOf(key)[0] ?? -1] ?? "");
  }

  /** From each column of this kind that has a value. */
  all(row: Row, key: Key): number[] {
    return this.columnsOf(key).flatMap((column) => {
      const where = { file: this.file, place: this.placeOf(this.heading) };
      const scale = located(where, () => scaleOf(this.kinds[key], this.heading.values[column]));
      const value = this.numberAt(row, column);
      return value === undefined ? [] : value * scale;
    });
  }

  optional(row: Row, key: Key): number | undefined {
    return this.all(row, key)[0];
  }

  required(row: Row, key: Key): number {
    const absent = `${quoted(this.kinds[key].title)} needs a value`;
    return this.optional(row, key) ?? this.refuse(row, absent, this.columnsOf(key)[0]);
  }

  positive(row: Row, key: Key): number {
    const value = this.required(row, key);
    return value > 0 ? value : this.refuse(row, `expected more than 0, found ${value}`, this.columnsOf(key)[0]);
  }
}

function columnsOf({ names }: ColumnKind, { values }: Row): number[] {
  return values.flatMap((title, column) => (names.test(titleOf(title).name) ? column : []));
}

/** The columns whose heading is a number, after this word if any: the angles of KN, or the stations of a Bonjean table. */
export function numberedColumns({ values }: Row, word = ""): { column: number; at: number }[] {
  const pattern = new RegExp(`^(?:${word})?[ _]*(-?\\d+(?:[.,]\\d+)?) ?(?:°|deg)? ?(?:[([].*)?$`, "i");
  return values.flatMap((title, column) => {
    const digits = pattern.exec(String(title))?.[1];
    return digits ? { column, at: Number(digits.replace(",", ".")) } : [];
  });
}

export type TableOf<Name extends TableName> = Table<keyof (typeof TABLES)[Name] & string>;
export type Booklet = { [Name in TableName]?: TableOf<Name> };

const NAMES = Object.keys(TABLES) as TableName[];
const kindsOf = (name: TableName): Record<string, ColumnKind> => TABLES[name];
const matches = (kind: ColumnKind, row: Row): boolean => columnsOf(kind, row).length > 0;

function lacks(name: TableName, row: Row): string[] {
  const absent = Object.values(kindsOf(name)).filter((kind) => kind.needed && !matches(kind, row));
  const hasDisplacement = matches(TABLES.Hydrostatics.displacement, row);
  const own: Partial<Record<TableName, string | false>> = {
    "Cross curves": numberedColumns(row, "kn").length < 3 && "KN 10, KN 20 and so on",
    "Stress limits": Object.values(kindsOf(name)).filter((kind) => matches(kind, row)).length < 2 && "a limit",
    Bonjean: (numberedColumns(row).length < 3 || hasDisplacement) && "a column for each station",
  };
  return [...absent.map(({ title }) => title), ...(own[name] ? [own[name]] : [])];
}

const ANY_UNIT = new Set(Object.values(UNITS).flatMap((units) => Object.keys(units)));

/** Booklets often print the units in a row of their own. It joins the heading, unless the two disagree. */
function withUnits(heading: Row, below?: Row): Row {
  const written = below?.values.map((value) => `(${String(value).replace(/[()[\]]/g, "")})`) ?? [];
  const units = written.map((unit) => titleOf(unit).unit ?? "");
  const own = heading.values.map((title) => titleOf(title).unit);
  const fits = units.every((unit, column) => !unit || (ANY_UNIT.has(unit) && (own[column] ?? unit) === unit));
  if (!below || !fits || !units.some(Boolean)) return heading;
  const values = heading.values.map((title, column) =>
    units[column] && !own[column] ? `${title} ${written[column]}` : title,
  );
  return { ...below, values };
}

/** One heading can be that of two tables: some booklets have the cross curves in the hydrostatic table. */
function headingIn({ rows }: Sheet): { heading: Row; names: TableName[] } | undefined {
  for (const [index, row] of rows.slice(0, HEADING_WITHIN).entries()) {
    const heading = withUnits(row, rows[index + 1]);
    const names = NAMES.filter((name) => lacks(name, heading).length === 0);
    if (names.length > 0) return { heading, names: names.includes("Tanks") ? ["Tanks"] : names };
  }
  return undefined;
}

/** Names the table that the sheet comes nearest to, and what it lacks. */
function whyNoTable(sheets: Sheet[]): string {
  const tries = sheets
    .flatMap(({ rows }) => rows.slice(0, HEADING_WITHIN))
    .flatMap((row) =>
      NAMES.map((name) => ({
        name,
        row,
        found: Object.values(kindsOf(name)).filter((kind) => matches(kind, row)).length,
      })),
    );
  const [best] = tries.sort((a, b) => b.found - a.found);
  if (!best || best.found < 2) return "it has no heading that is known";
  return `as the table "${best.name}", row ${best.row.number} lacks ${lacks(best.name, best.row).join(", ")}`;
}

async function sheetsIn({ name: file, bytes }: NamedFile, warnings: Warnings): Promise<Sheet[]> {
  if (isWorkbook(bytes)) return workbookSheets(bytes, file);
  const text = decodeText(bytes, warnings);
  const tries = DELIMITERS.filter((mark) => text.includes(mark)).map((mark) =>
    located({ file }, () => delimitedSheet(text, mark)),
  );
  const sheet = tries.find(headingIn);
  if (!sheet) throw new InputError(whyNoTable(tries), { file });
  return [sheet];
}

function warnOfUnusedColumns(heading: Row, names: TableName[], warnings: Warnings): void {
  const used = new Set(
    names.flatMap((name) => Object.values(kindsOf(name)).flatMap((kind) => columnsOf(kind, heading))),
  );
  for (const { column } of numberedColumns(heading, "kn")) used.add(column);
  heading.values.forEach((title, column) => {
    if (!used.has(column) && !/^(notes?|remarks?|)$/i.test(String(title)))
      warnings.add("a column is not used", String(title));
  });
}

/** Adds a file's tables to the booklet. A table with no rows is one that was not filled in. */
export async function addTables(booklet: Booklet, source: NamedFile, warnings: Warnings): Promise<void> {
  const tables: Partial<Record<TableName, unknown>> = booklet;
  const sheets = await sheetsIn(source, warnings);
  if (!sheets.some(headingIn)) throw new InputError(whyNoTable(sheets), { file: source.name });
  for (const sheet of sheets.filter(({ rows }) => rows.length > 0)) {
    const found = headingIn(sheet);
    if (!found) {
      const [place, why] = [`sheet ${quoted(sheet.name ?? "")}`, whyNoTable([sheet])];
      // One that bears the name of the table that it nearly is was meant to be read.
      if (why.toLowerCase().includes(`"${titleOf(sheet.name).name}"`)) {
        throw new InputError(why, { file: source.name, place });
      }
      warnings.add(`${place} is passed over: ${why}`);
      continue;
    }
    warnOfUnusedColumns(found.heading, found.names, warnings);
    for (const name of found.names) {
      const table = new Table(kindsOf(name), found.heading, sheet, source.name);
      if (table.rows.length === 0) continue;
      if (booklet[name]) table.refuse(table.heading, `the table "${name}" is in ${booklet[name].file} already`);
      tables[name] = table;
    }
  }
}
