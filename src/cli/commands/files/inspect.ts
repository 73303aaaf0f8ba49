import { Command } from "commander";
import type { Document } from "../../../formats/document.ts";
import { containersOf } from "../../../model/voyage/container.ts";
import { bayTable, callTable, cargoTable, messageLines, tankTable, vesselLine } from "../../display/inspect-summary.ts";
import { counted } from "../../display/table.ts";
import { print, printJson, warn } from "../../display/terminal.ts";

interface Findings {
  json: object;
  summary: string[];
  warnings: string[];
}

async function findingsOf(document: Document, path: string): Promise<Findings> {
  if (document.kind === "vessel") {
    const { gapsOf } = await import("../../../formats/vessel/gaps.ts");
    const { vessel } = document;
    // STAF and OVD warn of their gaps whenever they are read, and a vessel's own JSON only here.
    const warnings = new Set([...document.warnings, ...gapsOf(vessel).map((gap) => `${path}: ${gap}`)]);
    return { json: { vessel }, summary: [vesselLine(vessel), bayTable(vessel)], warnings: [...warnings] };
  }
  if (document.kind === "plan") {
    const { plan, warnings } = document;
    return { json: { plan }, summary: [`Voyage ${plan.voyage}`, callTable(plan)], warnings };
  }
  if (document.kind === "voyage") {
    const { loadVoyage } = await import("../../../formats/voyage-file.ts");
    const { voyage, warnings } = await loadVoyage(path);
    const containers = containersOf(voyage);
    const toLoad = containers.length - voyage.onboard.length;
    const facts = [
      `Voyage ${voyage.id}: ${voyage.calls.map(({ port }) => port).join(", ")}`,
      vesselLine(voyage.vessel),
      `${counted(voyage.onboard.length, "container")} aboard, ${counted(toLoad, "container")} to load`,
    ];
    return { json: { voyage }, summary: [facts.join("\n"), cargoTable(containers)], warnings };
  }
  const { containersIn } = await import("../../../formats/container-numbers.ts");
  const containers = containersIn(document.messages);
  const messages = document.messages.map(({ entries: _, ...header }) => header);
  const table = containers.length > 0 ? [cargoTable(containers)] : [];
  const tanks = messages.flatMap((message) => message.tanks ?? []);
  return {
    json: { messages, containers, ...(tanks.length > 0 && { tanks }) },
    summary: [messageLines(document.messages), ...table, ...(tanks.length > 0 ? [tankTable(tanks)] : [])],
    warnings: document.warnings,
  };
}

async function inspect(path: string, flags: { json?: boolean }): Promise<void> {
  const { described } = await import("../../../formats/document.ts");
  const { loadDocument } = await import("../../../formats/read-document.ts");
  const document = await loadDocument(path);
  const { json, summary, warnings } = await findingsOf(document, path);
  if (flags.json) printJson({ kind: document.kind, ...json, warnings });
  else print(`${path} is ${described(document)}.\n${summary.join("\n\n")}`);
  warn(warnings);
}

export const command: Command = new Command("inspect")
  .description(
    "say what a file holds: a bay plan, a list, a booking, a tank report, a ship profile, a voyage or a plan",
  )
  .argument("<file>", "any supported file, recognised by its content")
  .option("--json", "print everything that was read, as JSON")
  .action(inspect);
