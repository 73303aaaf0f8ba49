import { forecastFigures } from "../model/plan/forecast.ts";
import type { Plan } from "../model/plan/plan.ts";
import { manifestOf } from "../model/voyage/container.ts";
import type { Voyage } from "../model/voyage/voyage.ts";
import { renderReport } from "../report/render-report.ts";
import { callDocuments } from "./call-documents.ts";
import { REPORT_FILE } from "./names.ts";

/** The files that go beside plan.json, made one at a time so that only one is in memory. */
export function* documentsOf(voyage: Voyage, plan: Plan): Generator<[name: string, content: string]> {
  const now = new Date();
  yield [REPORT_FILE, renderReport(voyage, plan)];
  const manifest = manifestOf(voyage);
  const forecast = forecastFigures(voyage, plan.calls);
  for (const call of plan.calls.keys()) {
    if (forecast[call]?.aboard) continue;
    for (const { name, write } of callDocuments(voyage, plan, call, now, manifest)) yield [name, write()];
  }
}
