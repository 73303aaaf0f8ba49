import { baplieOf } from "../formats/edifact/write-baplie.ts";
import { movinsOf } from "../formats/edifact/write-movins.ts";
import { writeTansta } from "../formats/edifact/write-tansta.ts";
import { workListsOf } from "../formats/sheet/work-list.ts";
import { hasTanks } from "../model/plan/ballast.ts";
import type { Plan } from "../model/plan/plan.ts";
import { type Manifest, manifestOf } from "../model/voyage/container.ts";
import type { Voyage } from "../model/voyage/voyage.ts";
import { callFileName, issuedName } from "./names.ts";

export interface CallDocument {
  kind: "baplie" | "movins" | "tansta" | "crane";
  /** In an output folder. */
  name: string;
  /** On its own: with the ship, the voyage and the plan's number. */
  fileName: string;
  type: string;
  write(): string;
}

/** The files of one call. The EDI is made only when it is asked for. */
export function callDocuments(
  voyage: Voyage,
  plan: Plan,
  call: number,
  now: Date,
  manifest: Manifest = manifestOf(voyage),
): CallDocument[] {
  const document = (kind: CallDocument["kind"], write: () => string, ending = `${kind}.edi`): CallDocument => {
    const name = callFileName(call, plan.calls[call]?.port ?? "", ending);
    const type = kind === "crane" ? "text/csv; charset=utf-8" : "application/edifact";
    return { kind, name, fileName: issuedName(voyage, plan.number, name), type, write };
  };
  return [
    document("baplie", () => baplieOf(voyage, manifest, plan, call, now)),
    document("movins", () => movinsOf(voyage, manifest, plan, call, now)),
    ...(hasTanks(voyage.vessel) ? [document("tansta", () => writeTansta(voyage, plan, call, now))] : []),
    ...workListsOf(voyage, manifest, plan, call).map(({ crane, csv }) =>
      document("crane", () => csv, `crane-${crane}.csv`),
    ),
  ];
}
