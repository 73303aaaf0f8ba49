/** Tells a spreadsheet's load lists from its forecast. */

import type { ColumnMapping } from "../model/cargo/column-mapping.ts";
import type { CargoMessage } from "../model/cargo/message.ts";
import { InputError } from "../model/errors.ts";
import { readForecast } from "./forecast/read.ts";
import { callsItselfForecast } from "./forecast/tables.ts";
import type { Column } from "./sheet/columns.ts";
import { readLoadLists } from "./sheet/load-list.ts";
import type { Sheet } from "./sheet/sheet.ts";
import { type Table, tableIn } from "./sheet/table.ts";
import type { Warnings } from "./warnings.ts";

/** No forecast numbers its cargo, though its "Unit" column, of TEU and tonnes, has the name of one that does. */
function kindOfList(table: Table | undefined): "numbered" | "counted" | undefined {
  if (!table) return undefined;
  const { sheet, heading, columns } = table;
  const below = sheet.rows.filter(({ number }) => number > (heading.rows.at(-1)?.number ?? 0));
  const holdsNumbers = ({ title, index }: Column): boolean =>
    !/^(unit|equipment)$/i.test(title) || below.some(({ values }) => /\d{3}/.test(String(values[index])));
  return [...(columns.get("id") ?? []), ...(columns.get("booking") ?? [])].some(holdsNumbers) ? "numbered" : "counted";
}

/** A forecast beside a list comes after it, since it is what is expected on top of that list. */
export function readSheets(sheets: Sheet[], warnings: Warnings, mappings: ColumnMapping[] = []): CargoMessage[] {
  const asList = (sheet: Sheet): ReturnType<typeof kindOfList> => kindOfList(tableIn(sheet, mappings));
  const { forecast, others } = readForecast(sheets, asList, warnings);
  const isBrokenForecast = (sheet: Sheet): boolean =>
    callsItselfForecast(sheet) && asList(sheet) === "counted" && !tableIn(sheet, mappings)?.columns.has("to");
  if (!forecast && sheets.length > 0 && sheets.every(isBrokenForecast)) {
    throw new InputError("this forecast has no table of ports: expected a column POL, beside the ports of discharge");
  }
  if (!forecast) return readLoadLists(sheets, warnings, mappings);
  return others.some(asList) ? [...readLoadLists(others, warnings, mappings), forecast] : [forecast];
}
