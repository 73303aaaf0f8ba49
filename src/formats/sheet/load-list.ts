/** A spreadsheet's load lists, one message each. */

import { createHash } from "node:crypto";
import type { ColumnMapping } from "../../model/cargo/column-mapping.ts";
import type { CargoMessage, MessageEntry } from "../../model/cargo/message.ts";
import { InputError } from "../../model/errors.ts";
import { compact } from "../values/compact.ts";
import { readCode, readWords } from "../values/names.ts";
import { quoted, type Warnings } from "../warnings.ts";
import { isCancelled } from "./cancelled.ts";
import type { Field } from "./columns.ts";
import { namesOf, readEntry } from "./entry.ts";
import { unreadColumns } from "./heading.ts";
import type { ListRow } from "./row.ts";
import { sectionsOf } from "./sections.ts";
import { joinBookings, withoutRecaps } from "./several-sheets.ts";
import type { Sheet } from "./sheet.ts";
import { cargoRows, lacksEssentials, type Table, tableIn } from "./table.ts";
import { watchFor } from "./unread.ts";
import { Scales } from "./weights.ts";

const MAP_THEM = 'Other names can be mapped, on the page or with "stowplan columns"';

/** Names come from the list's content, so they are the same at each reading and differ between lists. */
function named(lines: Partial<MessageEntry>[], warnings: Warnings): MessageEntry[] {
  const blanks = lines.filter(({ id }) => id === undefined);
  const mark = createHash("sha256").update(JSON.stringify(blanks)).digest("hex").slice(0, 6).toUpperCase();
  let serial = 0;
  return lines.map((line) => {
    const id = line.id ?? `LIST-${mark}-${++serial}`;
    if (line.id === undefined) warnings.add("no container or booking number, so named after the list", id);
    return { id, ...line };
  });
}

/** Under "Reefer", 0 and 1 are a no and a yes, unless the column's other values are temperatures. */
function findSettings({ columns }: Table, rows: ListRow[]): void {
  const flags = columns.get("reefer");
  if (!flags || columns.has("temperature")) return;
  const texts = rows.map((row) => row.text("reefer")).filter((text) => !/^[01]?$/.test(text));
  if (texts.length === 0 || !texts.every((text) => /\d/.test(text))) return;
  columns.delete("reefer");
  columns.set("temperature", flags);
}

/** Saved as text, a cell that was merged down keeps its value in its first row only. */
function warnOfLostMerges(rows: ListRow[], warnings: Warnings): void {
  const special: Field[] = ["hazardClass", "un", "temperature"];
  rows.forEach((row, at) => {
    const lost = (field: Field): boolean => !row.text(field) && Boolean(rows[at - 1]?.text(field));
    if (lost("booking") && special.some(lost)) {
      warnings.add(
        "a row lacks the booking and the hazard or temperature of the row above: if those cells were merged, send the workbook",
        row.place,
      );
    }
  });
}

function readTable(table: Table, several: boolean, warnings: Warnings): CargoMessage {
  const { sheet, heading, columns } = table;
  const unread = unreadColumns(heading);
  const titles = unread.slice(0, 30).map(({ title }) => quoted(title));
  if (titles.length > 0) warnings.add(`columns that are not read: ${titles.join(", ")}`);
  if (lacksEssentials(heading))
    warnings.add(`a column of types, discharge ports or weights is not recognised. ${MAP_THEM}`);
  if (heading.mapping?.sender)
    warnings.add(`its columns are read as they were mapped for ${quoted(heading.mapping.sender)}`);

  const listed = cargoRows(table, several ? sheet.name : undefined, warnings);
  const cancelled = new Set<string>();
  const rows = listed.filter((row) => {
    if (!isCancelled(row)) return true;
    const { number, booking } = namesOf(row);
    const name = number ?? booking;
    warnings.add("a cancelled row is left out", `${row.place} ${name ?? ""}`);
    if (name) cancelled.add(name);
    return false;
  });
  if (sheet.name === undefined) warnOfLostMerges(rows, warnings);
  findSettings(table, rows);
  const scales = new Scales(warnings);
  const unreadIn = watchFor(heading);
  const lines = rows.map((row) => {
    const line = readEntry(row, scales, warnings);
    if (!line.to && row.hasColumn("to", "shipTo")) {
      const written = row.text("to") || row.text("shipTo");
      const advice = sheet.name === undefined && row !== rows[0] ? ". If its cells were merged, send the workbook" : "";
      row.refuse(`expected a discharge port, found ${written ? quoted(written) : `none${advice}`}`);
    }
    if (!line.type && row.hasColumn("type", "size")) row.refuse("expected a size and type, found none");
    return compact({ ...line, unread: unreadIn(row, line) });
  });
  const distinct = (field: Field): string[] => [...new Set(rows.flatMap((row) => readCode(row.text(field)) ?? []))];
  for (const { id = "" } of lines) cancelled.delete(id);
  // A list of numbers and weights alone amends containers that are known already.
  const amends = !columns.has("type") && !columns.has("size");
  return {
    kind: "load-list",
    function: amends ? "change" : "original",
    ship: compact({ name: readWords(distinct("vessel")[0] ?? "") }),
    voyageNumbers: distinct("voyage").slice(0, 20),
    work: several && /^disch/i.test(sheet.name ?? "") ? "discharge" : "load",
    ...(cancelled.size > 0 && { cancelled: [...cancelled] }),
    entries: named(lines, warnings),
  };
}

export function readLoadLists(sheets: Sheet[], warnings: Warnings, mappings: ColumnMapping[]): CargoMessage[] {
  const sections = sheets.flatMap((sheet) => sectionsOf(sheet, mappings));
  const tables = withoutRecaps(sections.flatMap((sheet) => tableIn(sheet, mappings) ?? []));
  if (tables.length === 0) {
    const kinds = sheets[0]?.name === undefined ? "no EDIFACT, X12, JSON or STAF, and no load list" : "no load list";
    throw new InputError(
      `this is ${kinds}: expected a row of column names such as Container, POL, POD, Type, Weight. ${MAP_THEM}`,
    );
  }
  for (const sheet of sections) {
    const unread = sheet.rows.length > 0 && !tables.some((table) => table.sheet === sheet);
    if (unread) warnings.add("a sheet with no load list is passed over", quoted(sheet.name ?? ""));
  }
  const messages = tables.map((table) => readTable(table, sheets.length > 1, warnings));
  joinBookings(messages, warnings);
  const filled = messages.filter(({ entries, cancelled }) => entries.length > 0 || cancelled);
  return filled.length > 0 ? filled : messages.slice(0, 1);
}
