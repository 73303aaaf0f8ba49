/** Finds a sheet's heading, on one row or two, and what its columns mean. */
import type { ColumnMapping } from "../../model/cargo/column-mapping.ts";
import { KILOGRAMS } from "../values/measures.ts";
import { readWords } from "../values/names.ts";
import { type Column, type Field, meaningOfTitle } from "./columns.ts";
import type { Row, Value } from "./sheet.ts";

const HEADING_WITHIN = 50;
const UNIT = /^[([]?(KGS?|T|MT|TONNES|LBS?|CM|MM|M|IN|FT|°?[CF])[)\]]?$/i;
const UNIT_AT_END = /\s*[([][^()[\]]{1,8}[)\]]$|\s+(KGS?|CM|MM)$/i;

export interface Heading {
  /** One row, or two. */
  rows: Row[];
  titles: string[];
  columns: Column[];
  mapping?: ColumnMapping;
}

/** Titles are alike whatever their case, spaces and line breaks. */
export const titleKey = (title: Value): string =>
  (readWords(String(title)) ?? "").normalize("NFKC").replace(/\s/g, "").toUpperCase();

export function haveSameHeadings(one: ColumnMapping, other: ColumnMapping): boolean {
  const layoutOf = ({ headings = [] }: ColumnMapping): string => JSON.stringify(headings.map(titleKey).sort());
  return layoutOf(one) === layoutOf(other);
}

/** One that is given for any list comes first. Of those for senders, the one that knows most of the titles. */
function mappingFor(titles: string[], mappings: ColumnMapping[]): ColumnMapping | undefined {
  if (mappings.length === 0) return undefined;
  const keys = new Set(titles.map(titleKey));
  const has = (title: string): boolean => keys.has(titleKey(title));
  const size = ({ headings }: ColumnMapping): number => headings?.length ?? Number.MAX_SAFE_INTEGER;
  return mappings
    .filter(({ headings, columns }) => headings?.every(has) ?? Object.keys(columns).some(has))
    .sort((a, b) => size(a) - size(b))
    .at(-1);
}

function headingOf(rows: Row[], titles: string[], mappings: ColumnMapping[]): Heading {
  const mapping = mappingFor(titles, mappings);
  const names = new Map(Object.entries(mapping?.columns ?? {}).map(([title, name]) => [titleKey(title), name]));
  const columns = titles.flatMap((title, index): Column[] => {
    const name = mapping && names.get(titleKey(title));
    const meaning = title === "" ? undefined : meaningOfTitle(name ?? title);
    // What the planner chose comes before a column that only has the name.
    return meaning ? [{ ...meaning, rank: name ? -1 : meaning.rank, index, title: title.slice(0, 80) }] : [];
  });
  return { rows, titles, columns: columns.sort((a, b) => a.rank - b.rank), mapping };
}

/** But for those that the planner chose to ignore. */
export function unreadColumns({ titles, columns, mapping }: Heading): Pick<Column, "title" | "index">[] {
  const mapped = new Set(Object.keys(mapping?.columns ?? {}).map(titleKey));
  const read = new Set(columns.map(({ index }) => index));
  return titles
    .map((title, index) => ({ title, index }))
    .filter(({ title, index }) => title !== "" && !read.has(index) && !mapped.has(titleKey(title)));
}

const scoreOf = ({ columns }: Heading): number => new Set(columns.map(({ field }) => field)).size;

/** The fields that a row would name, were it the heading. */
export function fieldsNamedBy({ values }: Row, mappings: ColumnMapping[]): Set<Field> {
  return new Set(headingOf([], values.map(String), mappings).columns.map(({ field }) => field));
}

/** How many fields a row would name, were it the heading. */
export function headingScore(titles: string[], mappings: ColumnMapping[]): number {
  return scoreOf(headingOf([], titles, mappings));
}

/** "OOG (cm)" above "Left" is "OOG Left (cm)". Where the two make no name together, one of them may alone. */
function joinedTitle(group: string, own: string, isAlone: boolean): string {
  if (own === "" || group === "" || own === group) return own || group;
  const unit = UNIT_AT_END.exec(group)?.[0] ?? "";
  const both = `${group.slice(0, group.length - unit.length)} ${own}${unit}`;
  const short = both.replace(/^out.of.gauge/i, "OOG");
  const names = [short, `${group} ${own}`, ...(UNIT.test(own) ? [] : [own + unit, own]), ...(isAlone ? [group] : [])];
  return names.find(meaningOfTitle) ?? both;
}

/** A group's name stands over its first column, and holds as far as the next one. */
function joinedTitles(upper: Row, lower: Row): string[] {
  const text = ({ values }: Row, at: number): string => String(values[at] ?? "");
  let group = "";
  return Array.from({ length: Math.max(upper.values.length, lower.values.length) }, (_, at) => {
    const [above, own] = [text(upper, at), text(lower, at)];
    if (above || !own) group = above;
    const isAlone = above !== "" && (text(upper, at + 1) !== "" || text(lower, at + 1) === "");
    return joinedTitle(group, own, isAlone);
  });
}

/** Cargo has numbers, types and weights, while a title has a digit at most, as in "POD 1". */
export const holdsOnlyTitles = ({ values }: Row): boolean =>
  values.every((value) => typeof value === "string" && !/\d\d|^\d$/.test(value.replace("6346", "")));

function withSecondRow(single: Heading, upper: Row, lower: Row, mappings: ColumnMapping[]): Heading {
  if (!holdsOnlyTitles(upper) || !holdsOnlyTitles(lower)) return single;
  const double = headingOf([upper, lower], joinedTitles(upper, lower), mappings);
  const differs = double.columns.some((column) => {
    const { field, unit } = single.columns.find(({ index }) => index === column.index) ?? {};
    return column.field !== field || column.unit !== unit;
  });
  return differs && scoreOf(double) >= scoreOf(single) ? double : single;
}

/** A column headed "Unit" holds container numbers, or the units of the weights. */
function withUnitColumn(heading: Heading, below: Row | undefined): Heading {
  const columns = heading.columns.map((column): Column => {
    const first = String(below?.values[column.index] ?? "").toUpperCase();
    return /^units?$/i.test(column.title) && KILOGRAMS.has(first) ? { ...column, field: "weightUnit" } : column;
  });
  return { ...heading, columns };
}

/** The early row that names the most fields, with the row above or below it where that adds to its names. */
export function headingIn(rows: Row[], mappings: ColumnMapping[]): Heading | undefined {
  const candidates = rows.slice(0, HEADING_WITHIN).flatMap((row, at) => {
    const single = headingOf([row], row.values.map(String), mappings);
    if (scoreOf(single) === 0) return [];
    const [above, below] = [rows[at - 1], rows[at + 1]];
    const downwards = below ? withSecondRow(single, row, below, mappings) : single;
    // A lone cell above the heading is the list's title.
    const hasGroups = above?.number === row.number - 1 && above.values.slice(1).some(Boolean);
    return downwards === single && hasGroups ? withSecondRow(single, above, row, mappings) : downwards;
  });
  const scores = candidates.map(scoreOf);
  const heading = candidates[scores.indexOf(Math.max(...scores, 2))];
  return heading && withUnitColumn(heading, rows[rows.indexOf(heading.rows.at(-1) as Row) + 1]);
}

/** Where no row has known names, the first of those with the most titles. */
export function likelyHeading(rows: Row[], mappings: ColumnMapping[]): Heading | undefined {
  const early = rows.slice(0, HEADING_WITHIN);
  const words = early.map(({ values }) => new Set(values.filter((value) => /\p{L}/u.test(String(value)))).size);
  const row = early[words.indexOf(Math.max(...words, 2))];
  return headingIn(rows, mappings) ?? (row && headingOf([row], row.values.map(String), mappings));
}
