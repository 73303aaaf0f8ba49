import type { Amount, MatrixStep, VoyageMatrix } from "../../model/plan/matrix.ts";
import { fixed, formatTable, type TableCell } from "./table.ts";

const BAR_WIDTH = 10;

const percent = (part: number | undefined): string | undefined =>
  part === undefined ? undefined : `${Math.round(part * 100)}%`;

/** The calls that anything is bound for, in the order of the rotation. */
function destinations({ ports, steps }: VoyageMatrix): { call: number; title: string }[] {
  const titleOf = (port: string, call: number): string =>
    ports.indexOf(port) === ports.lastIndexOf(port) ? `to ${port}` : `to ${port} (${call + 1})`;
  return [...ports.map(titleOf), "stays"]
    .map((title, call) => ({ call, title }))
    .filter(({ call }) => steps.some(({ to }) => to[call]?.containers));
}

function remarks({ stretches, overbooked }: VoyageMatrix, { kind, call }: MatrixStep): string | undefined {
  if (kind !== "load") return undefined;
  const stretch = stretches.filter((one) => one.call === call).map((one) => one.kind);
  const over = overbooked.filter((one) => one.call === call).map(({ what }) => `overbooked in ${what}`);
  return [...stretch, ...over].join(", ");
}

/** Two rows a call and a column a destination, as the classic method draws it, and then what to look out for. */
export function matrixTable(matrix: VoyageMatrix, unit: keyof Amount): string {
  const columns = destinations(matrix);
  const titles = columns.map(({ title }) => title);
  const header = ["", ...titles, "free", "containers", "TEU", "lost TEU", "share", "hours", "full", "", ""];
  const rows = matrix.steps.map((step): TableCell[] => [
    `${step.kind} ${step.port}`,
    ...columns.map(({ call }) => step.to[call]?.[unit] || ""),
    step.freeTeu,
    step.total.containers,
    step.total.teu,
    step.aboard.lostTeu || undefined,
    percent(step.share),
    fixed(step.hours, 1),
    percent(step.fill),
    "#".repeat(Math.round(Math.min(1, step.fill) * BAR_WIDTH)),
    remarks(matrix, step),
  ]);
  const { teu, plugs, tonnes } = matrix.capacity;
  const limits = [`${teu.toLocaleString("en")} TEU`, `${plugs.toLocaleString("en")} plugs`];
  if (tonnes !== undefined) limits.push(`${Math.round(tonnes).toLocaleString("en")} tonnes`);
  return [
    formatTable(header, rows),
    "",
    `Destinations are in ${unit === "teu" ? "TEU" : unit}, and free room in TEU. The ship takes ${limits.join(", ")}.`,
    ...matrix.stretches.filter(({ kind }) => kind === "risky").map(({ message }) => message),
    ...matrix.overbooked.map(({ message }) => message),
  ].join("\n");
}

/** The same rows for a spreadsheet, with plain numbers. */
export function matrixRows(matrix: VoyageMatrix, unit: keyof Amount): TableCell[][] {
  const columns = destinations(matrix);
  const short = (value: number | undefined): number | undefined => value && Number(value.toFixed(3));
  const sums = ["free TEU", "containers", "TEU", "lost TEU", "reefers aboard", "tonnes aboard"];
  return [
    ["step", "call", "port", ...columns.map(({ title }) => title), ...sums, "share", "hours", "full", "remarks"],
    ...matrix.steps.map((step) => [
      step.kind,
      step.call + 1,
      step.port,
      ...columns.map(({ call }) => step.to[call]?.[unit]),
      step.freeTeu,
      step.total.containers,
      step.total.teu,
      step.aboard.lostTeu,
      step.aboard.reefers,
      ...[step.aboard.tonnes, step.share, step.hours, step.fill].map(short),
      remarks(matrix, step),
    ]),
  ];
}
