import type { CargoEntry } from "../../model/cargo/cargo.ts";
import type { CallSchedule, HatchMove } from "../../model/plan/crane-work.ts";
import { bookedMoves, refuseForecastAboard } from "../../model/plan/forecast.ts";
import type { CallWork, Edition, Move } from "../../model/plan/plan.ts";
import { parseCell } from "../../model/ship/cell.ts";
import { type Container, type Manifest, manifestOf } from "../../model/voyage/container.ts";
import type { Voyage } from "../../model/voyage/voyage.ts";
import { type SheetValue, toCsv } from "./write-csv.ts";

export interface WorkList {
  crane: number;
  csv: string;
}

interface ScheduledPlan extends Edition {
  calls: (CallWork & Partial<CallSchedule>)[];
}

// A spreadsheet drops the leading zeros of a cell's name, so its three parts have columns too.
const HEADER = [
  "step",
  "start",
  "end",
  "move",
  "cell",
  "bay",
  "row",
  "tier",
  "container",
  "type",
  "kg",
  "to",
  "remarks",
];

/** Time from berthing, as H:MM:SS. */
function clock(seconds = 0): string {
  const twoDigits = (value: number): string => String(Math.floor(value) % 60).padStart(2, "0");
  return `${Math.floor(seconds / 3600)}:${twoDigits(seconds / 60)}:${twoDigits(seconds)}`;
}

function remarksOn({ reefer, dangerous = [], overCm = {} }: Partial<CargoEntry>, twin: boolean): string {
  return [
    ...(twin ? ["twin lift"] : []),
    ...(reefer ? ["reefer"] : []),
    ...dangerous.map((hazard) => `class ${hazard.class}${hazard.un ? ` UN ${hazard.un}` : ""}`),
    ...Object.entries(overCm).flatMap(([side, cm]) => (cm ? [`over ${side} ${cm} cm`] : [])),
  ].join(", ");
}

function moveColumns(move: Move, container: Container | undefined, twin: boolean): SheetValue[] {
  const { bay, row, tier } = parseCell(move.cell) ?? {};
  const { type, weightKg, to } = container ?? {};
  return [move.cell, bay, row, tier, move.container, type, weightKg, to, remarksOn(container ?? {}, twin)];
}

function hatchColumns({ bay, hatch }: HatchMove): SheetValue[] {
  return ["", bay, "", "", "", "", "", "", `hatch ${hatch}`];
}

function rowsOf(jobs: (Move | HatchMove)[], manifest: Manifest): SheetValue[][] {
  const together = (a: Move, b: Move | HatchMove | undefined): boolean => !!b && "cell" in b && a.start === b.start;
  let step = 0;
  return jobs.map((job, index) => {
    const when = [clock(job.start), clock(job.end), job.kind];
    if ("hatch" in job) return [++step, ...when, ...hatchColumns(job)];
    const second = together(job, jobs[index - 1]);
    const twin = second || together(job, jobs[index + 1]);
    return [second ? step : ++step, ...when, ...moveColumns(job, manifest.get(job.container), twin)];
  });
}

/** A work list for each crane that works at a call. The two containers of a twin lift share a step. */
export function workLists(voyage: Voyage, plan: ScheduledPlan, callIndex: number): WorkList[] {
  refuseForecastAboard(voyage, plan, callIndex);
  return workListsOf(voyage, manifestOf(voyage), plan, callIndex);
}

/** For writing many calls from one manifest. */
export function workListsOf(voyage: Voyage, manifest: Manifest, plan: ScheduledPlan, callIndex: number): WorkList[] {
  const call = plan.calls[callIndex];
  const jobs = [...(call?.hatchMoves ?? []), ...bookedMoves(call, manifest)].filter(({ crane }) => crane !== undefined);
  if (jobs.length === 0) return [];
  jobs.sort((a, b) => (a.start ?? 0) - (b.start ?? 0) || (a.end ?? 0) - (b.end ?? 0));
  const cranes = [...new Set(jobs.map(({ crane = 0 }) => crane))].sort((a, b) => a - b);
  // A service has many plans of one voyage, and a printed list must say which it is.
  const edition = plan.isDraft ? "draft" : plan.number;
  const stamp = edition ? { ship: voyage.vessel.name, voyage: voyage.voyageNumber ?? voyage.id, plan: edition } : {};
  return cranes.map((crane) => {
    const own = jobs.filter((job) => job.crane === crane);
    const rows = rowsOf(own, manifest).map((row) => [...row, ...Object.values(stamp)]);
    return { crane, csv: toCsv([[...HEADER, ...Object.keys(stamp)], ...rows]) };
  });
}
