/** Finds the table in a sheet: its heading, and which rows are cargo. */
import type { ColumnMapping } from "../../model/cargo/column-mapping.ts";
import { groupBy } from "../../model/group-by.ts";
import { isContainerNumber, readContainerId } from "../values/names.ts";
import type { Warnings } from "../warnings.ts";
import type { Column, Field } from "./columns.ts";
import { type Heading, headingIn, unreadColumns } from "./heading.ts";
import { ListRow } from "./row.ts";
import type { Row, Sheet } from "./sheet.ts";

const TOTAL = /^((GRAND|SUB)[ -]?)?(TOTALS?|SUM|SUMME|GESAMT|TOTAAL|TOTALE)\b/i;
const DITTO = /^(["〃″”]|''|-?DO-|DITTO|(SAME )?AS ABOVE)$/i;

/** The fields that can give the port where this ship discharges. */
const DISCHARGE_FIELDS: Field[] = ["shipTo", "to", "via", "destination"];

export interface Table {
  sheet: Sheet;
  heading: Heading;
  columns: Map<Field, Column[]>;
}

export function tableIn(sheet: Sheet, mappings: ColumnMapping[]): Table | undefined {
  const heading = headingIn(sheet.rows, mappings);
  if (!heading) return undefined;
  const columns = groupBy(heading.columns, ({ field }) => field);
  const has = (...fields: Field[]): boolean => fields.some((field) => columns.has(field));
  return has("id") || (has("type", "size") && has(...DISCHARGE_FIELDS)) ? { sheet, heading, columns } : undefined;
}

/** A list of numbers and weights alone is whole: it amends what is known. */
export function lacksEssentials(heading: Heading): boolean {
  const has = (...fields: Field[]): boolean => heading.columns.some(({ field }) => fields.includes(field));
  const isWhole = has("type", "size") && has(...DISCHARGE_FIELDS) && has("vgm", "gross", "net");
  return !isWhole && !(has("id") && has("vgm")) && !heading.mapping && unreadColumns(heading).length > 0;
}

/** Totals, notes, and the heading again on a later page. */
function isAside(row: ListRow, heading: Heading): boolean {
  const { values } = row.row;
  const cells = values.map(String).filter(Boolean);
  if (cells.some((cell) => cell.length < 20 && isContainerNumber(readContainerId(cell) ?? ""))) return false;
  const repeats = (titles: Row): boolean => values.every((value, index) => value === (titles.values[index] ?? ""));
  if (heading.rows.some(repeats)) return true;
  const [typed, bound] = [row.text("type") || row.text("size"), DISCHARGE_FIELDS.some((field) => row.text(field))];
  if (typed && bound) return false;
  if (TOTAL.test(cells[0] ?? "") || cells.length === 1) return true;
  const name = row.text("id") || row.text("booking");
  return !typed && !bound && (row.hasColumn("type", "size") ? !/^[A-Z]\S*\d\S*$/i.test(name) : !name);
}

/** Only a text file can have fields that slip out of their columns, or stop in the middle of a row. */
function checkShape({ sheet, heading }: Table, all: ListRow[], cargo: ListRow[]): void {
  const width = heading.titles.length;
  const wide = cargo.find(({ row }) => row.values.slice(width).some((value) => value !== ""));
  wide?.refuse(
    `expected ${width} fields as in the heading, found ${wide.row.values.length}: is a separator not quoted?`,
  );

  const last = all.at(-1);
  if (!sheet.open || !last) return;
  const { values } = last.row;
  const isShort = values.length < Math.min(width, all.at(-2)?.row.values.length ?? width);
  if (isShort && (last === cargo.at(-1) || /^[A-Z]{3}U ?\d*$/.test(last.text("id")))) {
    last.refuse(`the file is cut off in this row: expected ${width} fields, found ${values.length}`);
  }
}

/** A container's second substance often has a row to itself, with at most the number repeated. */
function continues(row: ListRow, above: ListRow): boolean {
  const own: Field[] = ["type", "size", "gross", "vgm", "count", ...DISCHARGE_FIELDS];
  const names: Field[] = ["id", "booking"];
  return (
    /\d/.test(row.text("hazardClass") + row.text("un")) &&
    own.some((field) => above.text(field)) &&
    !own.some((field) => row.text(field)) &&
    names.every((field) => ["", above.text(field)].includes(row.text(field))) &&
    !row.row.values.some((value) => TOTAL.test(String(value)))
  );
}

function withoutDittos(rows: Row[]): Row[] {
  let above: Row | undefined;
  return rows.map((row) => {
    const values = row.values.map((value, at) => (DITTO.test(String(value)) ? (above?.values[at] ?? value) : value));
    above = { ...row, values };
    return above;
  });
}

/** `place` is the sheet's name, where messages need it. */
export function cargoRows(table: Table, place: string | undefined, warnings: Warnings): ListRow[] {
  const { sheet, heading, columns } = table;
  const all = withoutDittos(sheet.rows.filter(({ number }) => number > (heading.rows.at(-1)?.number ?? 0))).map(
    (row) => new ListRow(row, columns, place),
  );
  const cargo: ListRow[] = [];
  let title: string[] = [];
  for (const row of all) {
    const above = cargo.at(-1);
    if (above && continues(row, above)) above.continued.push(row);
    else if (!isAside(row, heading)) {
      row.notes.push(...title);
      cargo.push(row);
    } else {
      warnings.add("a row of totals, titles or notes is passed over", row.place);
      const texts = row.row.values.map(String).filter(Boolean);
      if (texts.length > 1) continue;
      if (/\bUN ?\d{4}\b/i.test(texts.join())) above?.notes.push(...texts);
      else title = texts;
    }
  }
  if (sheet.name === undefined) checkShape(table, all, cargo);
  return cargo;
}
