import { join } from "node:path";
import { Command } from "commander";
import { InputError } from "../../../model/errors.ts";
import type { Vessel } from "../../../model/ship/vessel.ts";
import { vesselLine } from "../../display/inspect-summary.ts";
import { print, printJson, warn } from "../../display/terminal.ts";
import { writeNewFiles } from "../../support/new-files.ts";
import { loadProfile, writeProfile } from "../../support/profile-file.ts";

interface Flags {
  template?: string;
  out?: string;
  force?: boolean;
  json?: boolean;
}

async function templateFiles(vessel: Vessel, path: string): Promise<[string, string | Uint8Array][]> {
  const { templateOf, templateWorkbook } = await import("../../../formats/booklet/template.ts");
  const { toCsv } = await import("../../../formats/sheet/write-csv.ts");
  if (/\.xlsx$/i.test(path)) return [[path, await templateWorkbook(vessel)]];
  if (/\.(csv|xls|ods)$/i.test(path))
    throw new InputError("--template must end in .xlsx, or be a folder for CSV files", { file: path });
  return templateOf(vessel).map(([name, rows]) => [
    join(path, `${name.toLowerCase().replace(" ", "-")}.csv`),
    toCsv(rows),
  ]);
}

async function hydrostatics(profile: string, sheets: string[], { template, out, force, json }: Flags): Promise<void> {
  const { vessel: given } = await loadProfile(profile);
  if (template !== undefined && sheets.length === 0) {
    const files = await templateFiles(given, template);
    writeNewFiles(files, force);
    const paths = files.map(([path]) => path);
    if (json) return printJson({ files: paths });
    const filled = paths.length > 1 ? join(template, "*.csv") : template;
    return print(`Wrote ${template}\nFill it in, then: stowplan hydrostatics ${profile} ${filled} --out vessel.json`);
  }
  if (template !== undefined || sheets.length === 0 || out === undefined) {
    throw new InputError("give either --template, or the filled-in sheets and --out");
  }
  const { addBooklet } = await import("../../../formats/booklet/add-booklet.ts");
  const { readBytes } = await import("../../../formats/read-bytes.ts");
  const files = await Promise.all(sheets.map(async (name) => ({ name, bytes: await readBytes(name) })));
  const { vessel, warnings } = await addBooklet(given, files);
  await writeProfile(out, vessel, force);
  const estimated = vessel.hydrostatics?.estimated ?? [];
  warn([...warnings, ...estimated.map((what) => `estimated, as the tables do not give it: ${what}`)]);
  if (json) printJson({ file: out, estimated, warnings });
  else print(`Wrote ${out}\n  ${vesselLine(vessel)}`);
}

export const command: Command = new Command("hydrostatics")
  .description("add tanks, the hydrostatic table, lightweight and stress limits to a ship profile, from spreadsheets")
  .argument("<profile>", "a ship profile: JSON, STAF or OVD")
  .argument("[sheets...]", "workbooks or CSV files with the tables, recognised by their headings")
  .option("--template <path>", "write empty tables to fill in: a name that ends in .xlsx, or a folder for CSV files")
  .option("--out <file>", "the vessel file to write")
  .option("--force", "replace files that exist")
  .option("--json", "print the paths, and what was estimated, as JSON")
  .action(hydrostatics);
