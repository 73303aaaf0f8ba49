import { createHash } from "node:crypto";
import type { Voyage } from "../model/voyage/voyage.ts";

const LONGEST = 48;
/** Windows opens a device for these, whatever follows a dot. */
const DEVICE = /^(con|prn|aux|nul|com\d|lpt\d)(\.|$)/i;

export const PLAN_FILE = "plan.json";
export const REPORT_FILE = "report.html";

/** One part of a path on any system: no separators, and no dot or dash at the start. */
function plainName(text: string): string {
  const kept = [...text.replace(/[^\p{L}\p{N}._-]/gu, "_")].slice(0, LONGEST).join("");
  return kept.replace(/^[.-]|\.$|\.(?=\.)/g, "_") || "_";
}

/** A file or folder name for an id. One that had to be changed gets a digest, so that two ids never share a name. */
export function safeName(id: string): string {
  const name = plainName(id);
  if (name === id && !DEVICE.test(name)) return name;
  return `${name.replaceAll(".", "_")}-${createHash("sha256").update(id).digest("hex").slice(0, 8)}`;
}

/** Such as `01-USLGB.baplie.edi`. */
export function callFileName(callIndex: number, port: string, ending: string): string {
  return `${String(callIndex + 1).padStart(2, "0")}-${plainName(port)}.${ending}`;
}

/** Such as `OOCL_BEIJING_042W_plan-7_01-USLGB.baplie.edi`, for a file that travels alone. */
export function issuedName({ vessel, voyageNumber, id }: Voyage, plan: number | undefined, name: string): string {
  const names = [vessel.name, voyageNumber ?? id].flatMap((text) =>
    text ? plainName([...text].slice(0, LONGEST / 2).join("")) : [],
  );
  return [...names, ...(plan === undefined ? [] : [`plan-${plan}`]), name].join("_");
}

/** Whether an output folder could hold a file of this name beside its plan.json. */
export function isOutputName(name: string): boolean {
  return (
    name === REPORT_FILE ||
    /^\d{2,3}-[\p{L}\p{N}._-]+\.(baplie\.edi|movins\.edi|tansta\.edi|crane-\d+\.csv)$/u.test(name)
  );
}
