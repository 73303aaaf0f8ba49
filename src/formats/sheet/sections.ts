/** One sheet may hold several lists, such as dry, reefer and dangerous cargo, each under a heading of its own. */
import type { ColumnMapping } from "../../model/cargo/column-mapping.ts";
import { fieldsNamedBy, holdsOnlyTitles } from "./heading.ts";
import type { Row, Sheet } from "./sheet.ts";

/** Reading a row as a heading is slow, and a real sheet has few rows without a figure. */
const MOST_TRIED = 200;

/** Before the next heading. The first row may be the second of its own. */
function listsNumbers(below: Row[]): boolean {
  const end = below.findIndex((row, at) => at > 0 && holdsOnlyTitles(row) && row.values.filter(Boolean).length > 2);
  const own = end < 0 ? below : below.slice(0, end);
  return own.some(({ values }) => values.some((value) => /(\d ?){6}/.test(String(value).slice(0, 40))));
}

/** What names the lines under this row, if it heads a list. */
function listedBy(row: Row, mappings: ColumnMapping[]): "id" | "booking" | undefined {
  const fields = fieldsNamedBy(row, mappings);
  if (fields.size < 3) return undefined;
  if (fields.has("id")) return "id";
  return fields.has("booking") && fields.has("to") && (fields.has("type") || fields.has("size"))
    ? "booking"
    : undefined;
}

/** A heading that is only repeated starts no new list, nor do containers under a summary of their bookings. */
export function sectionsOf(sheet: Sheet, mappings: ColumnMapping[]): Sheet[] {
  const starts = [0];
  const tried = new Map<string, ReturnType<typeof listedBy>>();
  let current: { kind: string; headings: Set<string>; hasCargo: boolean } | undefined;
  sheet.rows.forEach((row, at) => {
    if (!holdsOnlyTitles(row)) {
      if (current) current.hasCargo = true;
      return;
    }
    const key = row.values.join("\n").trimEnd();
    if (!tried.has(key) && tried.size < MOST_TRIED) tried.set(key, listedBy(row, mappings));
    const kind = tried.get(key);
    if (!kind || current?.headings.has(key)) return;
    // A tally by type may be headed "Container" too.
    if (kind === "id" && !listsNumbers(sheet.rows.slice(at + 1, at + 20))) return;
    if (current?.kind === "id" && kind === "booking") return;
    if (current?.kind !== kind || current.hasCargo) {
      if (current?.kind === kind && starts.length < MOST_TRIED) starts.push(at);
      current = { kind, headings: new Set(), hasCargo: false };
    }
    current.headings.add(key);
  });
  if (starts.length === 1) return [sheet];
  return starts.map((start, nth) => {
    const end = starts[nth + 1];
    return { ...sheet, rows: sheet.rows.slice(start, end), open: sheet.open && end === undefined };
  });
}
