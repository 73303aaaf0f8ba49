/** XLSX, XLS and ODS workbooks, and the HTML or XML that some systems save under those names. */
import { inflateRawSync } from "node:zlib";
import type { CellObject, Range, WorkBook, WorkSheet } from "@e965/xlsx";
import { InputError } from "../../model/errors.ts";
import { LIMITS } from "../../model/limits.ts";
import { located } from "../located.ts";
import { checkSheetSize, MOST_COLUMNS, type Row, type Sheet, type Value } from "./sheet.ts";

const ZIP = "PK\x03\x04";
const COMPOUND_FILE = "\xd0\xcf\x11\xe0";
const MARKUP = /^(\xef\xbb\xbf)?\s*<(\?xml[\s\S]*<(ss:)?Workbook|!doctype html|html|table)/i;

const bufferOf = (bytes: Uint8Array): Buffer => Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);
const startOf = (bytes: Uint8Array): string => bufferOf(bytes).toString("latin1", 0, 1000);

export function isWorkbook(bytes: Uint8Array): boolean {
  const start = startOf(bytes);
  return start.startsWith(ZIP) || start.startsWith(COMPOUND_FILE) || MARKUP.test(start);
}

const tooLarge = (): InputError =>
  new InputError(`the workbook unpacks to more than the limit of ${LIMITS.unpackedWorkbookBytes / 2 ** 20} MB`);

/** A zip's stated sizes can be false, so each part is really unpacked, up to the limit. */
function checkUnpackedSize(zip: Buffer): void {
  const end = zip.lastIndexOf("PK\x05\x06", undefined, "latin1");
  if (end < 0) throw new InputError("the workbook is cut off: its table of contents is missing");
  let room: number = LIMITS.unpackedWorkbookBytes;
  let entry = zip.readUInt32LE(end + 16);
  for (let left = zip.readUInt16LE(end + 8); left > 0; left--) {
    const header = zip.readUInt32LE(entry + 42);
    const data = zip.subarray(header + 30 + zip.readUInt16LE(header + 26) + zip.readUInt16LE(header + 28));
    const stated = Math.max(zip.readUInt32LE(header + 22), zip.readUInt32LE(entry + 24));
    const deflated = zip.readUInt16LE(header + 8) !== 0;
    const part = deflated
      ? inflateRawSync(data, { maxOutputLength: room + 1 })
      : data.subarray(0, zip.readUInt32LE(entry + 20));
    checkSheetSize(part.toString("latin1").split("</row>", LIMITS.items).length, 0);
    // All ones means that the size is given elsewhere.
    room -= Math.max(part.length, stated === 0xffff_ffff ? 0 : stated);
    if (room < 0) throw tooLarge();
    entry += 46 + zip.readUInt16LE(entry + 28) + zip.readUInt16LE(entry + 30) + zip.readUInt16LE(entry + 32);
  }
}

function valueIn({ t, v, w }: CellObject): Value {
  if (t === "e") return w ?? "#ERROR";
  return typeof v === "number" ? v : String(v ?? "").trim();
}

/** A cell that is merged down holds for each of its rows. A row that has nothing of its own is not made a copy. */
function fillMerged(rows: Map<number, Row>, merges: Range[]): void {
  const last = [...rows.keys()].reduce((a, b) => Math.max(a, b), 0);
  let filled = 0;
  for (const { s: start, e: end } of merges) {
    const value = rows.get(start.r + 1)?.values[start.c];
    const height = Math.min(end.r + 1, last) - start.r;
    if (value === undefined || value === "" || height < 2) continue;
    filled += height;
    checkSheetSize(0, filled);
    const spanned = Array.from({ length: height }, (_, step) => rows.get(start.r + 1 + step) ?? []).flat();
    for (const row of spanned.length > 1 ? spanned : []) {
      for (; row.values.length < start.c; filled++) row.values.push("");
      row.values[start.c] = value;
      row.merged = (row.merged ?? new Map()).set(start.c, spanned);
    }
  }
}

/** Goes by the cells that exist: a sheet may claim a million rows and hold ten. */
function sheetOf(name: string, cells: WorkSheet): Sheet {
  const rows = new Map<number, Value[]>();
  const addresses = Object.keys(cells);
  for (const address of addresses) {
    const [, letters = "", digits] = /^([A-Z]+)(\d+)$/.exec(address) ?? [];
    const column = [...letters].reduce((sum, letter) => sum * 26 + letter.charCodeAt(0) - 64, 0) - 1;
    const value = digits && column < MOST_COLUMNS ? valueIn(cells[address]) : "";
    if (value === "") continue;
    const values = rows.get(Number(digits)) ?? [];
    values[column] = value;
    rows.set(Number(digits), values);
  }
  checkSheetSize(
    rows.size,
    [...rows.values()].reduce((sum, { length }) => sum + length, 0),
  );
  const numbered = [...rows].map(([number, values]) => ({
    number,
    values: Array.from(values, (value) => value ?? ""),
  }));
  fillMerged(new Map(numbered.map((row) => [row.number, row])), cells["!merges"] ?? []);
  return { name, rows: numbered.sort((a, b) => a.number - b.number) };
}

function refusal(error: unknown): InputError {
  if (error instanceof InputError) return error;
  const { code, message = "" } = error as NodeJS.ErrnoException;
  if (code === "ERR_BUFFER_TOO_LARGE") return tooLarge();
  if (/password|encrypt/i.test(message)) return new InputError("the workbook has a password: save a copy without one");
  return new InputError("this is no workbook that can be read: it is damaged, cut off, or another kind of archive");
}

/** The visible sheets. */
export async function workbookSheets(bytes: Uint8Array, file: string): Promise<Sheet[]> {
  const { read } = await import("@e965/xlsx");
  return located({ file }, () => {
    let book: WorkBook;
    try {
      if (bytes.length > LIMITS.unpackedWorkbookBytes) throw tooLarge();
      if (startOf(bytes).startsWith(ZIP)) checkUnpackedSize(bufferOf(bytes));
      book = read(bufferOf(bytes), { raw: true, cellFormula: false, cellHTML: false, cellText: false });
    } catch (error) {
      throw refusal(error);
    }
    const visible = book.SheetNames.filter((_, index) => !book.Workbook?.Sheets?.[index]?.Hidden);
    return visible.map((name) => sheetOf(name, book.Sheets[name] ?? {}));
  });
}
