/** The forecast that planners keep: ports of loading by ports of discharge, with counts or TEU and tonnes by type. */

import type { CargoMessage } from "../../model/cargo/message.ts";
import { InputError } from "../../model/errors.ts";
import { located } from "../located.ts";
import type { Row, Sheet, Value } from "../sheet/sheet.ts";
import { compact } from "../values/compact.ts";
import { readDecimal } from "../values/measures.ts";
import { readCode, readWords } from "../values/names.ts";
import { quoted, type Warnings } from "../warnings.ts";
import { type Facets, facetsOf, type LabelColumn } from "./labels.ts";
import { entriesOf, type Figure } from "./lines.ts";
import { type ForecastTable, forecastTablesIn, textAt } from "./tables.ts";

const NOTHING = /^([-–—x.]*|n\/?a|nil|none)$/i;
const IN_THOUSANDS = /^[1-9]\d{0,2}([.,])\d{3}(\1\d{3})*((?!\1)[.,]\d+)?$/;
const IN_POWERS = /^\d([.,]\d+)?e[+-]?\d{1,2}$/i;

type Labels = Partial<Record<LabelColumn, string>> & Facets;

function amountOf(value: Value): number {
  const text = String(value)
    .normalize("NFKC")
    .replace(/[\s'’]|(teu|m?t)$/gi, "");
  if (IN_POWERS.test(text)) return Number(text.replace(",", "."));
  const separator = IN_THOUSANDS.exec(text)?.[1];
  const amount =
    typeof value === "number" ? value : readDecimal(separator ? text.replaceAll(separator, "") : text, "a number");
  if (amount < 0) throw new InputError(`a forecast must not be negative, found ${amount}`);
  return amount;
}

/** A blank port or type is that of the row above, as under a merged cell. */
function labelsOf(row: Row, { labels }: ForecastTable, standing: Map<number, string>): Labels {
  const found: Labels = {};
  const kinds: string[] = [];
  let isNew = false;
  for (const [index, label] of [...labels].sort(([a], [b]) => a - b)) {
    const own = textAt(row, index);
    if (own || isNew) standing.set(index, own);
    isNew ||= own !== "" && (label === "from" || label === "to");
    const text = standing.get(index) ?? "";
    if (label === "kind") kinds.push(text);
    else if (label === "voyage" || label === "vessel") found[label] = text;
    else {
      const { port, ...rest } = facetsOf(text);
      Object.assign(found, rest, { [label]: port });
    }
  }
  const { port: unread, ...kind } = facetsOf(kinds.join(" ").replace(/\b(full|laden)\b/i, ""));
  if (unread)
    throw new InputError(`expected a type such as 40HC, or TEU or tonnes, found ${quoted(kinds.join(" ").trim())}`);
  return { ...found, ...kind };
}

function figuresOf(table: ForecastTable, sheet: string, addresses: Labels[]): Figure[] {
  const standing = new Map<number, string>();
  return table.rows.flatMap((row) => {
    const filled = table.columns.filter(({ index }) => !NOTHING.test(textAt(row, index)));
    const rowPlace = `${sheet}row ${row.number}`;
    if (filled.length === 0 && row.values.filter((value) => value !== "").length < 2) return [];
    const labels = located({ place: rowPlace }, () => labelsOf(row, table, standing));
    addresses.push(labels);
    return filled.flatMap(({ index, facets }): Figure[] => {
      const place = `${rowPlace}, column ${index + 1}`;
      const { type, empty, measure = "count" } = { ...facets, ...compact(labels) };
      const [from, to] = (["from", "to"] as const).map((end) => (end === table.across ? facets.port : labels[end]));
      // In a row for each pair of ports, "Total tonnes" is that row's weight.
      if (labels.total || (facets.total && (table.across || !facets.measure || measure === "count"))) return [];
      if (!from || !to)
        throw new InputError(`expected a port of ${from ? "discharge" : "loading"}, found none`, { place });
      const cell = row.values[index] ?? "";
      // "120 / 1,450" is an amount and its tonnes.
      const parts = typeof cell === "string" ? cell.split("/", 2) : [cell];
      const [value = 0, tonnes] = located({ place }, () => parts.map(amountOf));
      const figure: Figure = { from, to, type, empty, measure, value, place };
      if (from === to && value === 0) return [];
      return tonnes === undefined ? [figure] : [figure, { ...figure, measure: "tonnes", value: tonnes }];
    });
  });
}

function addressOf(titles: string[], rows: Labels[]): Pick<CargoMessage, "ship" | "voyageNumbers"> {
  const named = (pattern: RegExp): string[] => titles.flatMap((title) => pattern.exec(title)?.[1] ?? []);
  const voyages = [
    ...named(/\bvoy(?:age)?\b\.?\s*(?:no\b\.?|number)?[\s:#]*([\w-]*\d[\w-]*)/i),
    ...named(/\bvoy(?:age)?\s*:\s*([a-z-]+)(?![\w-])/i),
    ...rows.map(({ voyage }) => voyage),
  ];
  const [ship = ""] = [
    ...named(/\b(?:vessel|ship)\s*:\s*(.+?)(?:[,;]|\s+voy|$)/i),
    ...rows.flatMap(({ vessel }) => vessel || []),
  ];
  return {
    ship: compact({ name: readWords(ship) }),
    voyageNumbers: [...new Set(voyages.flatMap((voyage) => readCode(voyage ?? "") ?? []))].slice(0, 20),
  };
}

/**
 * A workbook's forecast as one message, and its other sheets. Beside a load list, a table of ports is that list's
 * summary, unless it calls itself a forecast.
 */
export function readForecast(
  sheets: Sheet[],
  asList: (sheet: Sheet) => "numbered" | "counted" | undefined,
  warnings: Warnings,
): { forecast?: CargoMessage; others: Sheet[] } {
  const lists = new Map(sheets.map((sheet) => [sheet, asList(sheet)]));
  const all = sheets
    .filter((sheet) => lists.get(sheet) !== "numbered")
    .map((sheet) => ({ sheet, ...forecastTablesIn(sheet) }))
    .filter(({ tables }) => tables.length > 0);
  const hasList = sheets.some((sheet) => lists.get(sheet) && !all.some((own) => own.sheet === sheet));
  const found = all.filter(({ announced }) => announced || !hasList);
  if (found.length === 0) return { others: sheets };

  const addresses: Labels[] = [];
  const figures = found.flatMap(({ sheet, tables }) => {
    const place = sheets.length > 1 ? `sheet ${quoted(sheet.name ?? "")}, ` : "";
    return tables.flatMap((table) => figuresOf(table, place, addresses));
  });
  const address = addressOf(
    found.flatMap(({ titles }) => titles),
    addresses,
  );
  return {
    forecast: {
      kind: "forecast",
      function: "original",
      ...address,
      work: "load",
      entries: entriesOf(figures, warnings),
    },
    others: sheets.filter((sheet) => !found.some((own) => own.sheet === sheet)),
  };
}
