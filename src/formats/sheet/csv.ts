import { CsvError, type Options, parse } from "csv-parse/sync";
import type { ColumnMapping } from "../../model/cargo/column-mapping.ts";
import { InputError } from "../../model/errors.ts";
import { headingScore } from "./heading.ts";
import { checkSheetSize, type Row, type Sheet } from "./sheet.ts";
import { withoutGuard } from "./write-csv.ts";

export const DELIMITERS = [",", ";", "\t", "|"];
const LENIENT: Options = { relax_column_count: true, relax_quotes: true, record_delimiter: "\n", max_record_size: 1e5 };

/** The one under which some early line reads best as a row of column names, or else the one on most lines. */
function delimiterOf(text: string, mappings: ColumnMapping[]): string | undefined {
  const lines = text.slice(0, 50_000).split("\n", 100);
  const best = (score: (rows: string[][]) => number): string | undefined => {
    const scores = DELIMITERS.map((mark) => score(lines.map((line) => line.split(mark, 200).map(plain))));
    return DELIMITERS[scores.indexOf(Math.max(...scores, 2))];
  };
  return (
    best((rows) => Math.max(...rows.map((titles) => headingScore(titles, mappings)))) ??
    best((rows) => rows.filter(({ length }) => length > 2).length)
  );
}

/** Counts before parsing, so that a file beyond the limits costs little. */
function checkSize(text: string, delimiter: string): void {
  const [lineEnd, mark] = ["\n".charCodeAt(0), delimiter.charCodeAt(0)];
  let [rows, values, blank] = [0, 0, true];
  for (let at = 0; at < text.length; at++) {
    const char = text.charCodeAt(at);
    if (char === lineEnd && !blank) rows++;
    if (char === lineEnd || char === mark) values++;
    if (char !== mark) blank = char === lineEnd;
  }
  checkSheetSize(rows, values);
}

/** Excel's way to keep leading zeros is ="0140682". Spaces around a field can leave its quotes on. */
const plain = (field: string): string =>
  withoutGuard(
    field
      .trim()
      .replace(/^=?"([^"]*)"$/, "$1")
      .trim(),
  );

export function csvSheet(text: string, mappings: ColumnMapping[] = []): Sheet {
  const delimiter = delimiterOf(text, mappings);
  return delimiter ? delimitedSheet(text, delimiter) : { rows: [] };
}

export function delimitedSheet(text: string, delimiter: string): Sheet {
  checkSize(text, delimiter);
  const rows: Row[] = [];
  const keep = (fields: string[], { lines }: { lines: number }): undefined => {
    const values = fields.map(plain);
    if (values.some(Boolean)) rows.push({ number: lines, values });
  };
  try {
    parse(text, { ...LENIENT, delimiter, ltrim: delimiter !== "\t", skip_empty_lines: true, on_record: keep });
  } catch (error) {
    if (!(error instanceof CsvError)) throw error;

    const place = `row ${(rows.at(-1)?.number ?? 0) + 1}`;
    throw new InputError("a quote is never closed or a row never ends: the file is cut off or malformed", { place });
  }
  return { rows, open: !text.endsWith("\n") };
}
