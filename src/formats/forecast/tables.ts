/** Finds a forecast's tables in a sheet: ports of loading by ports of discharge, crosswise or a row for each pair. */
import type { Row, Sheet } from "../sheet/sheet.ts";
import {
  type Facets,
  facetsOf,
  facetsOfTitle,
  isLocode,
  type LabelColumn,
  labelColumn,
  type Measure,
  saysForecast,
} from "./labels.ts";

/** A forecast starts within so many rows, as a load list does. */
const HEADING_WITHIN = 50;
const FLAG = /^(y|yes|n|no|true|false)$/i;
const NOTES = /^(remarks?|comments?|notes?|week|date|eta|etd|service|#|no\.?)$/i;

interface FigureColumn {
  index: number;
  facets: Facets;
}

export interface ForecastTable {
  labels: Map<number, LabelColumn>;
  columns: FigureColumn[];
  /** Which end of the route the columns' ports are, in a crosswise table. */
  across?: "from" | "to";
  rows: Row[];
}

export const textAt = (row: Row | undefined, index: number): string => String(row?.values[index] ?? "").trim();
const isNumber = (text: string): boolean => /^\d[\d.,'’\s/]*$/.test(text);
const textsOf = (row: Row): string[] => row.values.map((_, index) => textAt(row, index)).filter(Boolean);
const describesFigures = ({ port, type, measure, total }: Facets): boolean =>
  !port && Boolean(type ?? measure ?? total);

/** The columns that label a heading's rows. Ports across the top make even a blank corner, or a type, a heading. */
function labelsOf(row: Row, announced: boolean): Map<number, LabelColumn> | undefined {
  const labels = new Map<number, LabelColumn>();
  row.values.forEach((_, index) => {
    const label = labelColumn(textAt(row, index));
    if (label) labels.set(index, label);
  });
  if ([...labels.values()].some((label) => label === "from" || label === "to")) return labels;

  const facets = row.values.map((_, index) => facetsOf(textAt(row, index)));
  const first = facets.findIndex(({ port }) => port);
  const ports = facets.flatMap(({ port }) => port ?? []);
  const arePorts = announced ? ports.every((port) => /^\p{L}/u.test(port)) : ports.every(isLocode);
  const hasFigures = textsOf(row).some((text, at) => (at > 0 || textAt(row, 0) === "") && /^[\d.,\s/]+$/.test(text));
  if (first < 1 || ports.length < 2 || !arePorts || hasFigures) return undefined;
  return new Map([[first - 1, "from"]]);
}

/** A heading's further row is blank, or repeats a title, above the columns that label the rows. */
function addsToHeading(
  row: Row | undefined,
  labels: Map<number, LabelColumn>,
  fits: (of: Facets) => boolean,
): row is Row {
  if (!row) return false;
  const isLabel = (index: number): boolean => labels.has(index) || labelColumn(textAt(row, index)) !== undefined;
  const above = row.values.map((_, index) => (isLabel(index) ? "" : textAt(row, index))).filter(Boolean);
  const isClear = [...labels.keys()].every((index) => !textAt(row, index) || labelColumn(textAt(row, index)));
  return isClear && above.length > 0 && above.map(facetsOf).every(fits);
}

/** In all but the lowest row of a heading, a name stands over its first column and holds as far as the next. */
function columnsUnder(heading: Row[], labels: Map<number, LabelColumn>, title: Facets): FigureColumn[] {
  const width = Math.max(...heading.map(({ values }) => values.length));
  const standing: Facets[] = [];
  const columns: FigureColumn[] = [];
  const firstLabel = Math.min(...labels.keys());
  for (let index = 0; index < width; index++) {
    if (index === firstLabel) standing.length = 0;
    const texts = heading.map((row) => textAt(row, index));
    const top = texts.findIndex(Boolean);
    if (top < 0 || labels.has(index) || texts.some((text) => NOTES.test(text))) continue;
    standing.length = top;
    standing.push(...texts.slice(top).map((text) => (labelColumn(text) ? {} : facetsOf(text))));
    const own: Facets = Object.assign({}, ...standing);
    // What stands before the ports is mostly the sheet's own business, such as a region.
    if (index < firstLabel && !describesFigures(own) && !isLocode(own.port)) continue;
    columns.push({ index, facets: { ...title, ...own } });
  }
  return columns;
}

/** Without the word "forecast", a row for each pair of ports is a list of bookings, unless only a forecast counts so. */
function countsAsForecast({ labels, columns, rows }: ForecastTable): boolean {
  const exceeds = (least: number, { index }: FigureColumn): boolean =>
    rows.some((row) => isNumber(textAt(row, index)) && Number(textAt(row, index).replace(/\D/g, "")) > least);
  const measured = (measure: Measure): FigureColumn[] => columns.filter(({ facets }) => facets.measure === measure);
  if (columns.some((column) => column.facets.forecast && exceeds(1, column))) return true;
  const hasTypeColumn = [...labels.values()].includes("kind");
  if (!hasTypeColumn && columns.some((column) => column.facets.type && exceeds(0, column))) return true;
  return measured("count").length === 0 && measured("teu").some((column) => exceeds(2, column));
}

function tableAt(
  rows: Row[],
  at: number,
  title: Facets,
  announced: boolean,
): { table: ForecastTable; next: number } | undefined {
  const row = rows[at];
  const labels = row && labelsOf(row, announced);
  if (!row || !labels) return undefined;
  const heading = [row];
  const corner = facetsOf(textAt(row, Math.min(...labels.keys())));
  const [above, below] = [rows[at - 1], rows[at + 1]];
  // With "POD" before the ports across the top, "POL" may head its column from the row below.
  const lower = [...labels.keys()].filter((index) => labelColumn(textAt(below, index)));
  for (const index of lower) labels.set(index, labelColumn(textAt(below, index)) ?? "kind");
  const ends = (["from", "to"] as const).filter((end) => ![...labels.values()].includes(end));
  const [across] = ends;
  if (ends.length > 1) return undefined;

  const namesPorts = columnsUnder(heading, labels, {}).some(({ facets }) => facets.port);
  if (across && !namesPorts && addsToHeading(above, labels, () => true)) heading.unshift(above);
  let next = at + 1;
  for (let more = rows[next]; addsToHeading(more, labels, describesFigures); more = rows[++next]) heading.push(more);
  if (next === at + 1 && lower.length > 0 && below && textsOf(below).every(labelColumn)) next++;
  for (const more of heading) {
    more.values.forEach((_, index) => {
      if (labelColumn(textAt(more, index)) === "kind") labels.set(index, "kind");
    });
  }

  const all = columnsUnder(heading, labels, { ...title, ...(describesFigures(corner) && corner) });
  const columns = all.filter(({ facets }) => (across ? facets.port : !facets.port));
  return columns.length > 0 ? { table: { labels, columns, across, rows: [] }, next } : undefined;
}

/** A column of flags, such as "Reefer", holds none. Nor does one of words before the ports. */
function holdsFigures({ labels, rows }: ForecastTable, { index }: FigureColumn): boolean {
  const cells = rows.map((row) => textAt(row, index));
  return !cells.some((text) => FLAG.test(text)) && (index > Math.min(...labels.keys()) || cells.some(isNumber));
}

export function callsItselfForecast({ name = "", rows }: Sheet): boolean {
  const titles = rows.slice(0, 5).map(textsOf);
  return saysForecast(name) || titles.some((texts) => texts.length < 3 && texts.some(saysForecast));
}

/** The forecast's tables, one under the other, each under its own titles. None if the sheet is no forecast. */
export function forecastTablesIn(sheet: Sheet): {
  tables: ForecastTable[];
  titles: string[];
  announced: boolean;
} {
  const { name = "", rows } = sheet;
  const announced = callsItselfForecast(sheet);
  const tables: ForecastTable[] = [];
  const titles: string[] = [];
  let title = facetsOfTitle(name);
  for (let at = 0; at < (tables.length > 0 ? rows.length : Math.min(rows.length, HEADING_WITHIN)); ) {
    const row = rows[at] as Row;
    const texts = textsOf(row);
    const found = texts.length > 1 ? tableAt(rows, at, title, announced) : undefined;
    if (found) {
      // The row above may have been taken for one of the last table's, and prove to be this one's ports.
      const last = tables.at(-1)?.rows;
      const above = last?.at(-1);
      if (above && !textsOf(above).some(isNumber)) last?.pop();
      tables.push(found.table);
    } else if (texts.length === 1 || tables.length === 0) {
      titles.push(texts.join(" "));
      if (texts.length === 1) title = { ...title, total: undefined, ...facetsOfTitle(texts.join(" ")) };
    }
    if (!found) tables.at(-1)?.rows.push(row);
    at = found?.next ?? at + 1;
  }
  for (const table of tables) table.columns = table.columns.filter((column) => holdsFigures(table, column));
  const isForecast = (table: ForecastTable): boolean => {
    const cells = table.rows.flatMap((row) => table.columns.map(({ index }) => textAt(row, index))).filter(Boolean);
    if (table.across) return announced || cells.filter(isNumber).length > cells.length / 3;
    return announced || countsAsForecast(table);
  };
  return { tables: tables.some(isForecast) ? tables : [], titles, announced };
}
