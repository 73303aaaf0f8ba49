/** Reads any supported file, recognised by its content and never by its name. */
import type { ColumnMapping } from "../model/cargo/column-mapping.ts";
import type { CargoMessage } from "../model/cargo/message.ts";
import { InputError } from "../model/errors.ts";
import type { Vessel } from "../model/ship/vessel.ts";
import { checkNumbers } from "./container-numbers.ts";
import type { CargoDocument, Document, VesselDocument } from "./document.ts";
import { readEdifact } from "./edifact/read.ts";
import { edifactStart } from "./edifact/tokenize.ts";
import { cargoListIn, readCargoList } from "./json/cargo.ts";
import { dcsaBookingsIn, readDcsaBooking } from "./json/dcsa.ts";
import { isRecord, parseJson } from "./json/parse.ts";
import { parsePlan } from "./json/plan.ts";
import { parseVessel } from "./json/vessel.ts";
import { located } from "./located.ts";
import { checkFileSize, readBytes } from "./read-bytes.ts";
import { readSheets } from "./read-sheets.ts";
import { rememberedColumns } from "./remembered-columns.ts";
import { checkCount } from "./segments.ts";
import { csvSheet } from "./sheet/csv.ts";
import { isWorkbook, workbookSheets } from "./sheet/workbook.ts";
import { decodeText } from "./text.ts";
import { withUsualWeights } from "./values/booked-weight.ts";
import { gapsOf } from "./vessel/gaps.ts";
import { isOvd, readOvd } from "./vessel/ovd.ts";
import { readStaf } from "./vessel/staf.ts";
import { isStaf } from "./vessel/staf-tables.ts";
import { Warnings } from "./warnings.ts";
import { x12Start } from "./x12/interchange.ts";
import { readX12 } from "./x12/read.ts";

export interface ReadOptions {
  /** How to read headings that are not known. A function is called only for a spreadsheet. */
  columns?: ColumnMapping[] | (() => Promise<ColumnMapping[]>);
}

/** What is read from disk is read as the planner has mapped it on this machine. */
export const ON_THIS_MACHINE: ReadOptions = { columns: rememberedColumns };

const UNREADABLE: [start: RegExp, advice: string][] = [
  [/'\s*(LOC|EQD|TDT)\+\w+\+/, "this is EDIFACT whose start is cut off: expected UNB or UNH"],
  [/^%PDF/, "this is a PDF: ask for the EDI file or spreadsheet that it was printed from"],
  [/^\s*(\/[/*]|```).*\n\s*[{[]/, "JSON cannot start with a comment or a code fence: remove it"],
  [/^(.\u2039|7z|Rar!)/, "this is a compressed archive: unpack it first"],
];

function cargoDocument(read: CargoMessage[], warnings: Warnings): CargoDocument {
  const messages = checkNumbers(read, warnings).map((message) => withUsualWeights(message, warnings));
  const listsNothing = messages.every(
    (message) => message.entries.length === 0 && !message.tanks && !message.cancelled && message.function !== "cancel",
  );
  if (listsNothing) warnings.add("it lists no containers");
  return { kind: messages[0]?.sentAs ?? messages[0]?.kind ?? "load-list", messages, warnings: warnings.list() };
}

function profileDocument(vessel: Vessel, warnings: Warnings): VesselDocument {
  for (const gap of gapsOf(vessel)) warnings.add(gap);
  return { kind: "vessel", vessel, warnings: warnings.list() };
}

function jsonDocument(json: unknown, warnings: Warnings): Document {
  const { file } = warnings;
  const has = (...fields: string[]): boolean => isRecord(json) && fields.some((field) => field in json);
  if (isOvd(json)) return profileDocument(readOvd(json, warnings), warnings);
  const bookings = dcsaBookingsIn(json);
  checkCount(bookings?.length ?? 0, "messages");
  if (bookings)
    return cargoDocument(
      bookings.map((booking) => readDcsaBooking(booking, warnings)),
      warnings,
    );
  const list = cargoListIn(json);
  if (list) return cargoDocument([readCargoList(list, warnings)], warnings);
  // What `inspect --json` prints is accepted as input.
  if (isRecord(json) && json.kind === "vessel") return { kind: "vessel", ...parseVessel(json.vessel, file) };
  if (has("stacks", "grid")) return { kind: "vessel", ...parseVessel(json, file) };
  if (has("voyage", "totals") && !has("vessel")) return { kind: "plan", plan: parsePlan(json, file), warnings: [] };
  if (has("vessel", "calls")) return { kind: "voyage", json, warnings: warnings.list() };
  throw new InputError("this JSON is no voyage, vessel, plan, cargo list, OVD profile or DCSA booking");
}

/** Nothing, for what can only be a spreadsheet. */
function textDocument(text: string, warnings: Warnings): Document | undefined {
  if (/^(\{|\[\s*[[{\]"\d]|\[\s*$)/.test(text.trimStart()))
    return jsonDocument(parseJson(text, warnings.file), warnings);
  if (edifactStart(text) >= 0) return cargoDocument(readEdifact(text, warnings), warnings);
  if (x12Start(text) >= 0) return cargoDocument(readX12(text, warnings), warnings);
  if (isStaf(text)) return { ...profileDocument(readStaf(text, warnings), warnings), namesClass: true };
  const [, advice] = UNREADABLE.find(([start]) => start.test(text.slice(0, 1000))) ?? [];
  if (advice) throw new InputError(advice);
  return undefined;
}

/** `file` only names the document in messages. */
export async function readDocument(
  bytes: Uint8Array,
  file: string,
  { columns = [] }: ReadOptions = {},
): Promise<Document> {
  checkFileSize(bytes.length, file);
  const warnings = new Warnings(file);
  const sheets = isWorkbook(bytes) ? await workbookSheets(bytes, file) : undefined;
  const text = sheets ? "" : located({ file }, () => decodeText(bytes, warnings));
  const other = sheets ? undefined : located({ file }, () => textDocument(text, warnings));
  if (other) return other;
  const mappings = Array.isArray(columns) ? columns : await columns();
  return located({ file }, () =>
    cargoDocument(readSheets(sheets ?? [csvSheet(text, mappings)], warnings, mappings), warnings),
  );
}

export async function loadDocument(path: string, options: ReadOptions = ON_THIS_MACHINE): Promise<Document> {
  return readDocument(await readBytes(path), path, options);
}
