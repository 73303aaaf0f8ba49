import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import type { Command } from "commander";
import { COMMANDS } from "../../src/cli/commands/all.ts";
import { QUICK, SMALL } from "../cli/small-voyage.ts";
import { stowplan } from "../support/cli.ts";
import { scratch } from "../support/scratch.ts";
import { valueFields } from "./fields.ts";

function usageOf(command: Command): string[] {
  const needed = command.options.filter(({ mandatory }) => mandatory).map(({ long }) => long);
  const { registeredArguments: parameters } = command;
  return [
    // In one line, so that needing one more thing counts as a change.
    ["needs", parameters.filter(({ required }) => required).length, "arguments", ...needed].join(" "),
    ...parameters.flatMap(({ argChoices = [] }) => argChoices),
    ...command.options.flatMap(({ long, argChoices = [] }) => [
      long,
      ...argChoices.map((choice) => `${long} ${choice}`),
    ]),
  ].map((line) => `command ${command.name()} ${line}`);
}

export const commandSurface = (): string[] => COMMANDS.flatMap(usageOf);

const PRINTERS = [
  ["plan", "voyage.json", "--out", "out", ...QUICK],
  ["check", "voyage.json", "out/plan.json"],
  ["matrix", "voyage.json"],
  ["inspect", "out/01-A.baplie.edi"],
  ["run", "voyage.json", "--out", "sailed", "--only", "plan", ...QUICK],
  ["fleet", "voyage.json", "--out", "fleet", ...QUICK],
];

function columnsOf(csvPath: string): string[] {
  const [header] = readFileSync(csvPath, "utf8").trim().split(/\r?\n/);
  return header.split(",").map((column) => `work list column ${column}`);
}

/** What the commands really print and write for a small voyage. */
export async function outputSurface(): Promise<string[]> {
  const cwd = scratch({ "voyage.json": SMALL });
  const lines: string[] = [];
  for (const args of PRINTERS) {
    const { code, stdout, stderr } = await stowplan([...args, "--json"], { cwd });
    if (code !== 0) throw new Error(`${args[0]} ended with ${code}: ${stderr}`);
    lines.push(...valueFields(JSON.parse(stdout), `output ${args[0]} `));
  }
  const files = readdirSync(join(cwd, "out")).filter((name) => !/^0[2-9]|crane-[2-9]/.test(name));
  return [
    ...lines,
    ...files.map((name) => `file ${name}`),
    ...files.filter((name) => name.endsWith(".csv")).flatMap((name) => columnsOf(join(cwd, "out", name))),
    ...valueFields(JSON.parse(readFileSync(join(cwd, "out/plan.json"), "utf8")), "file plan.json "),
  ];
}
