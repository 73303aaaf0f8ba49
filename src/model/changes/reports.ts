/** Departure bay plans and COARRIs: what one adds to the cargo, and to those before it. */
import type { CargoMessage, MessageEntry } from "../message.ts";
import { worseOf } from "../sources.ts";
import type { Draft } from "./draft.ts";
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

function noteLoaded(draft: Draft, report: CargoMessage): void {
  let units: OpenUnits | undefined;
  for (const line of report.entries.filter((line) => workOf(line, report) === "load")) {
    const known = draft.get(line.id);
    if (!known) {
      const container = entryOf(draft, { ...line, from: report.port }, report);
      units ??= new OpenUnits(draft, new Set(report.entries.map(({ id }) => id)));
      takePlaceOfUnit(draft, container, units.candidatesFor(container));
    } else if (known.from === report.port && !draft.manifest.arrived.has(known.id)) {
      draft.set(withoutBlanks(worseOf(known, line)));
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

export function draftReport(draft: Draft, report: CargoMessage): void {
  const { manifest } = draft;
  const call = callOf(manifest, report);
  const reports = [...(manifest.reports.get(call) ?? []), report];
  const stands = report.function !== "delete" && report.function !== "cancel";
  if (stands) noteLoaded(draft, report);
  draft.course.closed = Math.max(manifest.closed, call + 1);
  draft.course.departed = Math.max(manifest.departed, stands && reportsLoading(report) ? call + 1 : call);
  draft.onCommit(() => manifest.reports.set(call, reports));
}
