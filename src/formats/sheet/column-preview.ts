/** A list's columns as they are read now, for a planner to map. */

import type { ColumnMapping, ColumnPreview } from "../../model/cargo/column-mapping.ts";
import { InputError } from "../../model/errors.ts";
import { edifactStart } from "../edifact/tokenize.ts";
import { located } from "../located.ts";
import { checkFileSize } from "../read-bytes.ts";
import { readDocument } from "../read-document.ts";
import { decodeText } from "../text.ts";
import { readWords } from "../values/names.ts";
import { Warnings } from "../warnings.ts";
import { x12Start } from "../x12/interchange.ts";
import { columnChoices, meaningOfTitle, nameOf } from "./columns.ts";
import { csvSheet } from "./csv.ts";
import { likelyHeading, titleKey } from "./heading.ts";
import { readSubstances } from "./substances.ts";
import { lacksEssentials } from "./table.ts";
import { isWorkbook, workbookSheets } from "./workbook.ts";

const SNIFFED_BYTES = 1024;
const MOST_SHOWN = 200;

/** False for EDI and JSON, which no mapping bears on. */
export function mayBeSheet(bytes: Uint8Array): boolean {
  const start = Buffer.from(bytes.subarray(0, SNIFFED_BYTES)).toString();
  return isWorkbook(bytes) || !(/^\s*(\{|\[\s*\{)/.test(start) || edifactStart(start) >= 0 || x12Start(start) >= 0);
}

const orRefusal = <Value>(reading: Promise<Value>): Promise<Value | InputError> =>
  reading.catch((error) => (error instanceof InputError ? error : Promise.reject(error)));

/** A forecast, a profile or a list of substances has other columns, and needs none mapped. */
async function trialOf(
  bytes: Uint8Array,
  file: string,
  columns: ColumnMapping[],
): Promise<{ isList: boolean; problem?: string }> {
  const read = await orRefusal(readDocument(bytes, file, { columns }));
  if (!(read instanceof InputError)) return { isList: read.kind === "load-list" };
  const substances = await orRefusal(readSubstances(bytes, new Warnings(file)));
  return { isList: substances instanceof InputError, problem: read.message };
}

/** Of a workbook, the sheet with the most rows is shown. */
export async function previewColumns(
  bytes: Uint8Array,
  file: string,
  mappings: ColumnMapping[],
): Promise<ColumnPreview> {
  checkFileSize(bytes.length, file);
  const sheets = isWorkbook(bytes)
    ? await workbookSheets(bytes, file)
    : located({ file }, () => (mayBeSheet(bytes) ? [csvSheet(decodeText(bytes, new Warnings(file)), mappings)] : []));
  const { rows = [] } = sheets.sort((a, b) => b.rows.length - a.rows.length)[0] ?? {};
  const heading = likelyHeading(rows, mappings);
  if (!heading)
    throw new InputError("this is no spreadsheet with a row of headings, so it has no columns to map", { file });
  const below = rows.filter(({ number }) => heading.rows.every((row) => number > row.number));
  const mapped = new Map(
    Object.entries(heading.mapping?.columns ?? {}).map(([title, name]) => [titleKey(title), name]),
  );
  const columns = heading.titles.slice(0, MOST_SHOWN).flatMap((title, at) => {
    const meaning = meaningOfTitle(title);
    const example = readWords(String(below.find(({ values }) => (values[at] ?? "") !== "")?.values[at] ?? ""));
    const shown = readWords(title);
    return shown
      ? { heading: shown, example, readAs: meaning && nameOf(meaning), mappedTo: mapped.get(titleKey(title)) }
      : [];
  });
  const { isList, problem } = await trialOf(bytes, file, mappings);
  const needsMapping = isList && (lacksEssentials(heading) || (problem !== undefined && heading.mapping !== undefined));
  return { sender: heading.mapping?.sender, columns, needsMapping, problem, choices: columnChoices() };
}
