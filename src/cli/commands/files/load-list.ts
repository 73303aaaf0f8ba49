import { Command } from "commander";
import { described, isCargoDocument } from "../../../formats/document.ts";
import type { CargoEntry } from "../../../model/cargo/cargo.ts";
import type { CargoMessage, MessageEntry } from "../../../model/cargo/message.ts";
import { InputError } from "../../../model/errors.ts";
import { writeFileAtomic } from "../../../output/write-file.ts";
import { counted } from "../../display/table.ts";
import { note, printJson, warn } from "../../display/terminal.ts";
import { refuseToReplace } from "../../support/own-input.ts";

interface Listed {
  cargo: Partial<CargoEntry>[];
  warnings: string[];
  files: string[];
}

function loadsOf(message: CargoMessage): MessageEntry[] {
  if (message.function === "delete" || message.function === "cancel") return [];
  return message.entries.filter(({ work }) => (work ?? message.work ?? "load") === "load");
}

async function cargoIn(file: string): Promise<Listed> {
  const { loadDocument } = await import("../../../formats/read-document.ts");
  const { loadVoyage } = await import("../../../formats/voyage-file.ts");
  const document = await loadDocument(file);
  if (isCargoDocument(document) && document.kind !== "tansta") {
    const cargo = document.messages.flatMap(loadsOf);
    const others = document.messages.flatMap(({ entries }) => entries).length - cargo.length;
    const leftOut = others > 0 ? [`${file}: what it deletes, discharges or moves is left out (${others})`] : [];
    return { cargo, warnings: [...document.warnings, ...leftOut], files: [] };
  }
  if (document.kind !== "voyage") throw new InputError(`this is ${described(document)}, and lists no cargo`, { file });
  const { voyage, warnings, files } = await loadVoyage(file);
  return { cargo: voyage.cargo, warnings, files };
}

async function loadList(
  file: string,
  { out, port, json }: { out?: string; port?: string; json?: boolean },
): Promise<void> {
  if (out !== undefined && !/\.(csv|xlsx)$/i.test(out))
    throw new InputError("--out must end in .csv or .xlsx", { file: out });
  const { loadListCsv, loadListXlsx } = await import("../../../formats/sheet/write-load-list.ts");
  const { cargo, warnings, files } = await cargoIn(file);
  if (out) refuseToReplace([file, ...files], out);
  const listed = cargo.filter(({ from }) => port === undefined || from?.toUpperCase() === port.toUpperCase());
  if (port !== undefined && listed.length === 0) throw new InputError(`nothing in it loads at ${port}`, { file });
  warn(warnings);
  if (out === undefined) {
    if (json) printJson({ containers: listed });
    else process.stdout.write(loadListCsv(listed));
    return;
  }
  writeFileAtomic(out, /\.csv$/i.test(out) ? loadListCsv(listed) : await loadListXlsx(listed));
  if (json) printJson({ file: out });
  const containers = listed.reduce((sum, { count = 1 }) => sum + count, 0);
  note(`Wrote ${counted(containers, "container")} to ${out}.`);
}

export const command: Command = new Command("load-list")
  .description("write the cargo of a voyage, a message or a list as a spreadsheet")
  .argument("<file>", "a voyage file, or any file that lists cargo")
  .option("--out <file>", "a name that ends in .csv or .xlsx; without it, CSV is printed")
  .option("--port <port>", "only the cargo that loads at this port")
  .option("--json", "print the cargo as JSON, or with --out the file's path")
  .action(loadList);
