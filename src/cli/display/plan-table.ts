import type { Plan, PlannedCall } from "../../model/plan/plan.ts";
import { counted, fixed, formatTable, type TableCell } from "./table.ts";

const HEADER = [
  "Call",
  "Port",
  "Discharge",
  "Load",
  "Restows",
  "Ashore",
  "Cranes",
  "Berth h",
  "Ideal h",
  "TEU out",
  "Tonnes",
  "GM m",
  "Check",
];

/** One line for each call, and one of totals. */
export function planTable({ calls, totals, verdict, firstCall = 0 }: Plan): string {
  const checkAt = (call: number): string => {
    const [faults, warnings] = [verdict.faults, verdict.warnings].map((all) => all.filter((one) => one.call === call));
    if (faults?.length) return counted(faults.length, "fault");
    if ((calls[call]?.figures.stability?.gm ?? 0) < 0) return "unstable";
    return warnings?.length ? counted(warnings.length, "warning") : "ok";
  };
  const rows = calls.map(({ port, figures, moves }, index): TableCell[] => [
    firstCall + index + 1,
    port,
    figures.discharged,
    figures.loaded,
    figures.restows,
    figures.leftAshore,
    figures.berthHours === undefined ? undefined : new Set(moves.flatMap(({ crane }) => crane ?? [])).size,
    fixed(figures.berthHours, 1),
    fixed(figures.idealHours, 1),
    figures.aboard.teu,
    Math.round(figures.aboard.tonnes),
    fixed(figures.stability?.gm, 2),
    checkAt(index),
  ]);
  const sum = (of: (call: PlannedCall) => number): number => calls.reduce((total, call) => total + of(call), 0);
  const timed = calls.some(({ figures }) => figures.berthHours !== undefined);
  const total: TableCell[] = [
    "",
    "Total",
    sum(({ figures }) => figures.discharged),
    sum(({ figures }) => figures.loaded),
    totals.restows,
    totals.leftAshore,
    ...(timed ? ["", fixed(totals.berthHours, 1), fixed(totals.idealHours, 1)] : []),
  ];
  return formatTable(HEADER, calls.length > 1 ? [...rows, total] : rows);
}
