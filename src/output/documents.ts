import { baplieOf } from "../formats/edifact/write-baplie.ts";
import { movinsOf } from "../formats/edifact/write-movins.ts";
import { writeTansta } from "../formats/edifact/write-tansta.ts";
import { workListsOf } from "../formats/sheet/work-list.ts";
import { hasTanks } from "../model/ballast.ts";
import { manifestOf } from "../model/container.ts";
import { forecastFigures } from "../model/forecast.ts";
import type { Plan } from "../model/plan.ts";
import type { Voyage } from "../model/voyage.ts";
import { renderReport } from "../report/render-report.ts";
import { callFileName, REPORT_FILE } from "./names.ts";

/** The files that go beside plan.json, made one at a time so that only one is in memory. */
export function* documentsOf(voyage: Voyage, plan: Plan): Generator<[name: string, content: string]> {
  const now = new Date();
  yield [REPORT_FILE, renderReport(voyage, plan)];
  const manifest = manifestOf(voyage);
  const forecast = forecastFigures(voyage, plan.calls);
  for (const [index, { port }] of plan.calls.entries()) {
    if (forecast[index]?.aboard) continue;
    yield [callFileName(index, port, "baplie.edi"), baplieOf(voyage, manifest, plan, index, now)];
    yield [callFileName(index, port, "movins.edi"), movinsOf(voyage, manifest, plan, index, now)];
    if (hasTanks(voyage.vessel)) yield [callFileName(index, port, "tansta.edi"), writeTansta(voyage, plan, index, now)];
    for (const { crane, csv } of workListsOf(manifest, plan, index)) {
      yield [callFileName(index, port, `crane-${crane}.csv`), csv];
    }
  }
}
