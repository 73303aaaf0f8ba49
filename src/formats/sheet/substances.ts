/** A user's own entries for single dangerous substances, from a spreadsheet or JSON. */

import {
  packingGroupOf,
  STOWAGE_CATEGORIES,
  type StowageCategory,
  type Substance,
} from "../../model/cargo/substances.ts";
import { InputError } from "../../model/errors.ts";
import { LIMITS } from "../../model/limits.ts";
import { parseJson } from "../json/parse.ts";
import { validate } from "../json/validate.ts";
import { substancesSchema } from "../json/voyage.ts";
import { located } from "../located.ts";
import { decodeText } from "../text.ts";
import { compact } from "../values/compact.ts";
import { readHazardClass, readUnNumber } from "../values/hazard.ts";
import { grouped, quoted, type Warnings } from "../warnings.ts";
import { DELIMITERS, delimitedSheet } from "./csv.ts";
import { MOST_COLUMNS, type Row, type Sheet, type Value } from "./sheet.ts";
import { isWorkbook, workbookSheets } from "./workbook.ts";

/** Headings without their spaces and stops. Where two fit one field, the earlier pattern wins. */
const HEADINGS: Record<keyof Substance, RegExp[]> = {
  un: [/^un(dg)?(no|nr|number|nummer|code|id)?$/],
  packingGroup: [/^(pg|pack(ing|aging)group)$/],
  segregateAs: [/^(classto)?segregat(e|ed|ion)(as|class|asclass)$/, /^(imdg|imo|hazard)?class(ordivision)?$/],
  stowageCategory: [/^(stow(age)?)?cat(egory)?$/, /^stowage(andhandling)?$/],
};
const HEADING_WITHIN = 50;
const BLANK = /^([-–—]+|N\/A)?$/i;

function columnOf(field: keyof Substance, titles: Value[]): number {
  const bare = titles.map((title) =>
    String(title)
      .toLowerCase()
      .replace(/[^a-z]/g, ""),
  );
  const columns = HEADINGS[field].map((heading) => bare.findIndex((title) => heading.test(title)));
  return columns.find((column) => column >= 0) ?? -1;
}

function isHeading(titles: Value[]): boolean {
  const has = (field: keyof Substance): boolean => columnOf(field, titles) >= 0;
  return has("un") && (has("segregateAs") || has("stowageCategory"));
}

/** Also as the Code prints it, "Category B SW2", and a number that has lost its zero. */
function readCategory(text: string): StowageCategory | undefined {
  const [, code = ""] =
    /^(?:CAT(?:EGORY|\.)?\s*)?([A-E]|0?[1-5])(?:[\s.,;]+(?:SW|H)\d+)*\.?$/.exec(text.toUpperCase()) ?? [];
  return STOWAGE_CATEGORIES.find((category) => category === code || category === `0${code}`);
}

function substancesIn({ name, rows }: Sheet, heading: Row, warnings: Warnings): Substance[] {
  const titles = heading.values;
  const columns = new Map(Object.keys(HEADINGS).map((field) => [field, columnOf(field as keyof Substance, titles)]));
  return rows.slice(rows.indexOf(heading) + 1).flatMap(({ number, values }): Substance[] => {
    const row = `${name ? `sheet ${quoted(name)}, ` : ""}row ${number}`;
    const read = <T>(
      field: keyof Substance,
      expected: string,
      reader: (text: string) => T | undefined,
    ): T | undefined => {
      const column = columns.get(field) ?? -1;
      const text = String(values[column] ?? "").trim();
      const value = BLANK.test(text) ? undefined : reader(text);
      if (value !== undefined || BLANK.test(text)) return value;
      const place = `${row}, column ${quoted(String(titles[column]))}`;
      throw new InputError(`expected ${expected}, found ${quoted(text)}`, { place });
    };
    if (isHeading(values)) return [];
    if (values.filter((value) => value !== "").length === 1) {
      warnings.add("a row with only one value says nothing of a substance, and is passed over", row);
      return [];
    }
    const un = read("un", "a UN number such as 1950", readUnNumber);
    if (!un) throw new InputError("this row has no UN number", { place: row });
    return [
      compact({
        un,
        packingGroup: read("packingGroup", "I, II or III", (packingGroup) => packingGroupOf({ packingGroup })),
        segregateAs: read("segregateAs", 'an IMDG class such as "3" or "5.1"', readHazardClass),
        stowageCategory: read("stowageCategory", "a stowage category, A to E or 01 to 05", readCategory),
      }),
    ];
  });
}

function readSheets(sheets: Sheet[], warnings: Warnings): Substance[] {
  const tables = sheets.flatMap((sheet) => {
    const heading = sheet.rows.slice(0, HEADING_WITHIN).find(({ values }) => isHeading(values));
    return heading ? [substancesIn(sheet, heading, warnings)] : [];
  });
  if (tables.length === 0) {
    throw new InputError('expected a heading with "UN number", and "Segregate as" or "Stowage category"');
  }
  const substances = tables.flat();
  if (substances.length === 0) warnings.add("it lists no substances");
  if (substances.length > LIMITS.substances) {
    throw new InputError(`it lists more than the limit of ${grouped(LIMITS.substances)} substances`);
  }
  return substances;
}

export async function readSubstances(bytes: Uint8Array, warnings: Warnings): Promise<Substance[]> {
  const { file } = warnings;
  const workbook = isWorkbook(bytes) ? await workbookSheets(bytes, file) : undefined;
  return located({ file }, () => {
    if (workbook) return readSheets(workbook, warnings);
    const text = decodeText(bytes, warnings);
    if (/^\s*\[/.test(text)) return validate(substancesSchema, parseJson(text, file), file, warnings);
    const lines = text.split("\n", 2 * HEADING_WITHIN);
    const delimiter = DELIMITERS.find((mark) => lines.some((line) => isHeading(line.split(mark, MOST_COLUMNS))));
    return readSheets(delimiter ? [delimitedSheet(text, delimiter)] : [], warnings);
  });
}
