// A rotation as it is typed, and the calls that it stands for.
import type { Call } from "../../model/voyage/voyage.ts";

export const FIGURES = ["cranes", "movesPerHour", "berthHours", "maxDraught"] as const;
export type Figure = (typeof FIGURES)[number];

export interface CallRow extends Record<"port" | "eta" | Figure, string> {
  key: number;
  /** The call that it began as, whose other settings it keeps. */
  was?: Call;
  omitted?: boolean;
  /** Where an omitted port's cargo goes instead. */
  dischargeAt?: string;
}

let lastKey = 0;

export const etaText = (eta: string | undefined): string => eta?.slice(0, 16).replace("T", " ") ?? "";

export function rowOf(call: Call): CallRow {
  const figures = Object.fromEntries(FIGURES.map((name) => [name, `${call[name] ?? ""}`])) as Record<Figure, string>;
  return { key: ++lastKey, was: call, port: call.port, eta: etaText(call.eta), ...figures };
}

/** A new port is taken to be like the last. */
export function newRow(rows: CallRow[]): CallRow {
  const { cranes = "", movesPerHour = "" } = rows.at(-1) ?? {};
  return { ...rowOf({ port: "" }), was: undefined, cranes, movesPerHour };
}

/** The service reads a typed ETA, in any of the ways that it reads a date. */
function callOf(row: CallRow): Call {
  const { was } = row;
  const figures = FIGURES.map((name) => [name, row[name] === "" ? undefined : Number(row[name])]);
  return {
    ...was,
    ...Object.fromEntries(figures),
    port: row.port === was?.port ? row.port : row.port.trim().toUpperCase(),
    eta: row.eta === etaText(was?.eta) ? was?.eta : row.eta.trim() || undefined,
  };
}

export const callsOf = (rows: CallRow[]): Call[] => rows.filter(({ omitted }) => !omitted).map(callOf);

export function moved(rows: CallRow[], row: CallRow, by: number): CallRow[] {
  const to = rows.indexOf(row) + by;
  return to < 0 || to >= rows.length ? rows : rows.filter((other) => other !== row).toSpliced(to, 0, row);
}

/** A restored call goes before the first that is due after it. */
export function withRestored(rows: CallRow[], call: Call): CallRow[] {
  const row = rowOf(call);
  const later = rows.findIndex(({ eta }) => row.eta !== "" && eta > row.eta);
  return rows.toSpliced(later < 0 ? rows.length : later, 0, row);
}

/** Those whose ETA is written as the form writes it, so that the page can compare them as text. */
const datedAmong = (rows: CallRow[]): CallRow[] =>
  rows.filter(({ eta, omitted }) => !omitted && /^\d{4}-\d\d-\d\d( \d\d:\d\d)?$/.test(eta));

export function portsOverdue(rows: CallRow[], now: Date): string[] {
  return datedAmong(rows).flatMap(({ port, eta }) => (eta < etaText(now.toISOString()) ? port : []));
}

/** The same ETAs dealt out again, earliest first. Undefined if they are in order. */
export function withEtasInOrder(rows: CallRow[]): CallRow[] | undefined {
  const dated = datedAmong(rows);
  const etas = dated.map(({ eta }) => eta).sort();
  if (dated.every(({ eta }, at) => eta === etas[at])) return undefined;
  return rows.map((row) => ({ ...row, eta: etas[dated.indexOf(row)] ?? row.eta }));
}

const FIELD_NAMES: Record<string, string> = {
  port: "port",
  eta: "ETA",
  cranes: "cranes",
  movesPerHour: "moves an hour",
  berthHours: "berth window",
  maxDraught: "draught limit",
};

/** The service names a place in its JSON, and the planner sees a form. */
export function inFormWords(reason: string, calls: Call[]): string {
  return reason.replace(/^.*?calls\[(\d+)\]\.(\w+)/, (whole, call, field) => {
    const port = calls[Number(call)]?.port;
    return port ? `${port}, ${FIELD_NAMES[field] ?? field}` : whole;
  });
}

export const refusedInFormWords =
  (calls: Call[]) =>
  (error: Error): never => {
    throw new Error(inFormWords(error.message, calls));
  };
