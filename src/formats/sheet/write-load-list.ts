/** Cargo as a spreadsheet, under column names that the reader knows. */
import type { CargoEntry, Hazard } from "../../model/cargo/cargo.ts";
import { handlingCodes } from "../values/handling.ts";
import { type SheetValue, toCsv } from "./write-csv.ts";

type Entry = Partial<CargoEntry>;
type Column = [title: string, value: (entry: Entry) => SheetValue];

function hazardText({ class: main, subsidiary = [], un, limitedQuantity }: Hazard): string {
  return [main, ...subsidiary.map((label) => `(${label})`), un && `UN${un}`, limitedQuantity && "LQ"]
    .filter(Boolean)
    .join(" ");
}

function assumedText({ weightAssumed, typeAssumed }: Entry): string | undefined {
  return [weightAssumed && "weight", typeAssumed && "type"].filter(Boolean).join(" and ") || undefined;
}

const yesOrNo = (value: boolean | undefined): string | undefined =>
  value === undefined ? undefined : value ? "Y" : "N";

const ALWAYS: Column[] = [
  ["Container", ({ id, count }) => (count === undefined ? id : undefined)],
  ["POL", ({ from }) => from],
  ["POD", ({ to }) => to],
  ["Type", ({ type }) => type],
  ["Weight (kg)", ({ weightKg }) => weightKg],
  ["Reefer", ({ reefer }) => yesOrNo(reefer || undefined)],
];

const WHERE_USED: Column[] = [
  ["Temperature (C)", ({ temperatureC, temperatureRangeC }) => temperatureC ?? temperatureRangeC?.join(" to ")],
  ["VGM (kg)", ({ weightKg, verified, weightAssumed }) => (verified && !weightAssumed ? weightKg : undefined)],
  ["Assumed", assumedText],
  ["Empty", ({ empty }) => yesOrNo(empty)],
  ["Booking", ({ id, count, booking }) => (count === undefined ? booking : id)],
  ["Count", ({ count }) => count],
  ["Cell", ({ cell, position }) => cell ?? position],
  ["IMDG class", ({ dangerous }) => dangerous?.map(hazardText).join("; ")],
  ["Over height (cm)", ({ overCm }) => overCm?.top],
  ["Over left (cm)", ({ overCm }) => overCm?.left],
  ["Over right (cm)", ({ overCm }) => overCm?.right],
  ["Over front (cm)", ({ overCm }) => overCm?.front],
  ["Over back (cm)", ({ overCm }) => overCm?.back],
  ["Stow", (entry) => handlingCodes(entry).join("; ") || undefined],
  ["Pin", ({ pin }) => pin],
  ["Forecast", ({ forecast }) => yesOrNo(forecast || undefined)],
  ["Priority", ({ priority }) => priority],
  ["Operator", ({ operator }) => operator],
  ["Origin", ({ origin }) => origin],
  ["Final destination", ({ destination }) => destination],
  ["Goods", ({ goods }) => goods],
  ["Not read", ({ unread }) => unread?.join("\n")],
];

function rowsOf(entries: Entry[]): SheetValue[][] {
  const columns = [...ALWAYS, ...WHERE_USED.filter(([, value]) => entries.some((entry) => value(entry) !== undefined))];
  return [columns.map(([title]) => title), ...entries.map((entry) => columns.map(([, value]) => value(entry)))];
}

export function loadListCsv(entries: Entry[]): string {
  const csv = toCsv(rowsOf(entries));
  // Without the byte-order mark, Excel reads accents in the local code page.
  return /\P{ASCII}/u.test(csv) ? `\ufeff${csv}` : csv;
}

/** Text goes in string cells, which a spreadsheet never runs as a formula. */
export async function loadListXlsx(entries: Entry[]): Promise<Uint8Array> {
  const { utils, write } = await import("@e965/xlsx");
  const rows = rowsOf(entries);
  const sheet = utils.aoa_to_sheet(rows);
  sheet["!cols"] = rows[0]?.map((title) => ({ wch: Math.max(String(title).length + 2, 13) }));
  return write(utils.book_new(sheet, "Load list"), { type: "buffer", bookType: "xlsx", compression: true });
}
