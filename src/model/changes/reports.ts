/** Departure bay plans and COARRIs: what one adds to the cargo, and to those before it. */
import type { CargoMessage, MessageEntry } from "../cargo/message.ts";
import { worseOf } from "../cargo/sources.ts";
import type { Edits } from "./edits.ts";
import { entryOf, takePlaceOfUnit, withoutBlanks } from "./entries.ts";
import { OpenUnits } from "./open-units.ts";
import { callOf } from "./report-call.ts";

export function workOf(line: MessageEntry, report: CargoMessage): MessageEntry["work"] {
  return line.work ?? report.work ?? "load";
}

/** Once loading is reported, the ship is taken to have left. */
export function reportsLoading(report: CargoMessage): boolean {
  return report.kind === "baplie" || (report.work ?? "load") === "load";
}

function noteLoaded(edits: Edits, report: CargoMessage): void {
  let units: OpenUnits | undefined;
  for (const line of report.entries.filter((line) => workOf(line, report) === "load")) {
    const known = edits.get(line.id);
    if (!known) {
      const container = entryOf(edits, { ...line, from: report.port }, report);
      units ??= new OpenUnits(edits, new Set(report.entries.map(({ id }) => id)));
      takePlaceOfUnit(edits, container, units.candidatesFor(container));
    } else if (known.from === report.port && !edits.manifest.arrived.has(known.id)) {
      edits.set(withoutBlanks(worseOf(known, line)));
    }
  }
}

function amended(earlier: CargoMessage[], report: CargoMessage): CargoMessage[] {
  if (report.function === "delete") {
    const struck = new Set(report.entries.map(({ id }) => id));
    return earlier.map((other) => ({ ...other, entries: other.entries.filter(({ id }) => !struck.has(id)) }));
  }
  const withdraws = report.function === "cancel" || report.function === "replace";
  const named = report.amends ?? report.reference;
  const standing = earlier.filter(({ reference }) => !withdraws || named === undefined || reference !== named);
  return report.function === "cancel" ? standing : [...standing, report];
}

/** What a call's reports come to, once each has amended those before it. */
export function standingReports(reports: CargoMessage[]): CargoMessage[] {
  return reports.reduce(amended, []);
}

export function editForReport(edits: Edits, report: CargoMessage): void {
  const { manifest } = edits;
  const call = callOf(manifest, report);
  const reports = [...(manifest.reports.get(call) ?? []), report];
  const stands = report.function !== "delete" && report.function !== "cancel";
  if (stands) noteLoaded(edits, report);
  edits.course.closed = Math.max(manifest.closed, call + 1);
  edits.course.departed = Math.max(manifest.departed, stands && reportsLoading(report) ? call + 1 : call);
  edits.onCommit(() => manifest.reports.set(call, reports));
}
